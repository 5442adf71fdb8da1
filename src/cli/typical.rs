//! `entropane typical`

use serde_json::json;

use super::options::{SourceOptions, block_size};
use super::output::FormatOption;
use super::progress_bar::with_bar;
use crate::engine::{Engine, TypicalSetQuery};
use crate::explain::limits;
use crate::import::read_weight;
use crate::support::Failure;

/// Print the size and probability of the typical set, and the bits that a fixed length needs
#[derive(clap::Args)]
pub(super) struct Typical {
    /// The number of symbols in a block [default: 1]
    #[arg(short, value_parser = block_size())]
    n: Option<usize>,
    /// How far a typical block's rate may be from H [default: 0.1]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    epsilon: Option<String>,
    /// The chance of a block without a codeword that is allowed [default: 0.05]
    #[arg(long, value_name = "P", allow_hyphen_values = true)]
    error: Option<String>,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl Typical {
    pub fn run(self) -> Result<(), Failure> {
        let mut document = self.source.require()?;
        document.design.n = self.n.unwrap_or(document.design.n);
        self.epsilon
            .iter()
            .try_for_each(|text| document.limits.set_epsilon(read_weight(text)?))
            .map_err(|failure| failure.at("--epsilon"))?;
        self.error
            .iter()
            .try_for_each(|text| document.limits.set_error(read_weight(text)?))
            .map_err(|failure| failure.at("--error"))?;
        let typical = with_bar("Counting blocks", |progress| {
            Engine::default().ask(&TypicalSetQuery::of(&document), progress)
        })?;
        let json = || {
            json!({
                "n": typical.n,
                "entropy": typical.entropy,
                "blocks": typical.blocks.to_string(),
                "typical_count": typical.count.to_string(),
                "typical_probability": typical.probability.to_f64(),
                "likeliest_is_typical": typical.holds_likeliest,
                "fixed_length_bits": typical.bits,
            })
        };
        self.format.print(|| limits::typical_page(&typical), json)
    }
}
