//! `entropane typical`

use serde_json::{Value, json};

use super::output::{FormatOption, with_svg};
use super::progress_bar::answer;
use super::setting_options::{OptionGroup, SettingOptions, only};
use super::source_options::SourceOptions;
use crate::code::Design;
use crate::engine::{Engine, LimitSettings, TypicalSetQuery, Typicality};
use crate::explain::limits;
use crate::support::{Failure, Setting};

struct BlockSizeGroup;

impl OptionGroup for BlockSizeGroup {
    type Owner = Design;

    fn settings() -> Vec<Setting<Design>> {
        only(&["n"])
    }
}

struct ToleranceGroup;

impl OptionGroup for ToleranceGroup {
    type Owner = LimitSettings;

    fn settings() -> Vec<Setting<LimitSettings>> {
        only(&["epsilon", "error"])
    }
}

/// Print the size and probability of the typical set, and the cost of codes that may fail
#[derive(clap::Args)]
#[command(mut_arg("format", with_svg))]
pub(super) struct TypicalCommand {
    #[command(flatten)]
    block_size: SettingOptions<BlockSizeGroup>,
    #[command(flatten)]
    tolerances: SettingOptions<ToleranceGroup>,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl TypicalCommand {
    pub fn run(self) -> Result<(), Failure> {
        let mut document = self.source.require()?;
        self.block_size.apply(&mut document.design)?;
        self.tolerances.apply(&mut document.limits)?;
        let typical = answer(
            "Counting blocks",
            &Engine::default(),
            &TypicalSetQuery::of(&document),
        )?;
        self.format.print_about(
            &document.source,
            || limits::typical_page(&typical),
            || self.source.reading.added_to(to_json(&typical)),
        )
    }
}

fn to_json(typical: &Typicality) -> Value {
    json!({
        "n": typical.n,
        "entropy": typical.entropy,
        "blocks": typical.blocks.to_string(),
        "typical_count": typical.count.to_string(),
        "typical_probability": typical.probability.to_f64(),
        "likeliest_is_typical": typical.holds_likeliest,
        "fixed_length_bits": typical.bits,
        "information_variance": typical.variance,
        "log_count_lower_bound": typical.log_count_floor,
        "typical_counts": counts_json(typical),
        "smallest_set": typical.smallest_set.to_string(),
        "variable_length": typical.variable_length.to_f64(),
        "variable_length_bound": typical.variable_length_bound,
    })
}

/// For each symbol, the first and the last count of each stretch of typical ones.
fn counts_json(typical: &Typicality) -> Value {
    let mut symbols = Vec::new();
    for one in &typical.counts {
        let ends = one
            .counts
            .iter()
            .map(|counts| [*counts.start(), *counts.end()]);
        symbols.push(json!({
            "symbol": typical.source.alphabet().name(one.symbol),
            "counts": ends.collect::<Vec<_>>(),
        }));
    }
    symbols.into()
}
