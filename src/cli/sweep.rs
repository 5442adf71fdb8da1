//! `entropane sweep`

use std::sync::Arc;

use serde_json::{Value, json};

use super::code_options::CodeOptions;
use super::output::{FormatOption, with_svg};
use super::progress_bar::answer;
use super::source_options::SourceOptions;
use super::value_parsers::positive;
use crate::code::Design;
use crate::engine::{Curves, Engine, SweepPoint, SweepQuery, TargetEfficiency, TargetSize};
use crate::explain::{Page, sweep};
use crate::source::Source;
use crate::support::Failure;

/// Print L, efficiency and redundancy for every block size from 1 to K
#[derive(clap::Args)]
#[command(mut_arg("format", with_svg))]
pub(super) struct SweepCommand {
    /// The last block size
    #[arg(long, value_name = "K", value_parser = positive())]
    to: usize,
    /// Also name the first block size that reaches this efficiency, such as 99%
    #[arg(long, value_name = "EFFICIENCY", value_parser = read_target)]
    target: Option<TargetEfficiency>,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    code: CodeOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl SweepCommand {
    pub fn run(self) -> Result<(), Failure> {
        let document = self.code.apply(self.source.require()?)?;
        let design = &document.design;
        self.check(&document.source, design)?;
        let query = SweepQuery::new(&document.source, [design.clone()], self.to);
        let curves = answer("Sweeping", &Engine::default(), &query)?;
        self.format.print_about(
            &document.source,
            || self.page(&curves, design),
            || self.source.reading.added_to(self.json(&curves)),
        )
    }

    /// Refuses at once a design that cannot be built, and a sweep that would take too long.
    fn check(&self, source: &Source, design: &Design) -> Result<(), Failure> {
        // A method that takes no blocks fails at n = 2, with the reason.
        let n = if design.takes_blocks() {
            1
        } else {
            self.to.min(2)
        };
        Design {
            n,
            ..design.clone()
        }
        .check(source)?;
        let largest = SweepQuery::largest(source, design);
        if self.to > largest {
            return Err(Failure::new(format!(
                "a sweep to {} is past the limit on work: the largest that fits is --to {largest}",
                self.to
            )));
        }
        Ok(())
    }

    fn page(&self, curves: &Curves, design: &Design) -> Page {
        let mut page = sweep::page(curves);
        if let Some(target) = &self.target {
            let size = match first_to_reach(target, curves) {
                Some(point) => TargetSize::At(Arc::clone(point)),
                None => TargetSize::NotBy(self.to),
            };
            page.text(sweep::verdict(&size, target, design) + ".");
        }
        page
    }

    fn json(&self, curves: &Curves) -> Value {
        let rows: Value = points(curves).map(|point| point_json(point)).collect();
        let mut json = json!({ "entropy": curves.entropy, "rows": rows });
        if let Some(target) = &self.target {
            json["first_n"] = first_to_reach(target, curves).map(|point| point.n).into();
        }
        json
    }
}

/// The points of the one curve that the command asks for.
fn points(curves: &Curves) -> impl Iterator<Item = &Arc<SweepPoint>> {
    curves.main().points.iter().flatten()
}

fn first_to_reach<'a>(
    target: &TargetEfficiency,
    curves: &'a Curves,
) -> Option<&'a Arc<SweepPoint>> {
    points(curves).find(|point| target.is_met_by(&point.metrics))
}

fn point_json(point: &SweepPoint) -> Value {
    let metrics = &point.metrics;
    json!({
        "n": point.n,
        "blocks": point.blocks.to_string(),
        "length": metrics.length.to_f64(),
        "length_exact": metrics.length.to_string(),
        "block_length": metrics.block_length.to_f64(),
        "efficiency": metrics.efficiency,
        "redundancy": metrics.redundancy,
    })
}

fn read_target(text: &str) -> Result<TargetEfficiency, String> {
    text.parse().map_err(|failure: Failure| failure.to_string())
}
