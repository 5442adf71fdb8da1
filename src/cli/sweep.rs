//! `entropane sweep`

use serde_json::{Value, json};

use super::options::{CodeOptions, SourceOptions, positive};
use super::output::FormatOption;
use super::progress_bar::with_bar;
use crate::engine::{self, Engine, SweepPoint, TargetEfficiency, TargetSize};
use crate::explain::sweep;
use crate::support::Failure;

/// Print L, efficiency and redundancy for every block size from 1 to K
#[derive(clap::Args)]
pub(super) struct Sweep {
    /// The last block size
    #[arg(long, value_name = "K", value_parser = positive())]
    to: usize,
    /// Also name the first block size that reaches this efficiency, such as 99%
    #[arg(long, value_name = "EFFICIENCY", value_parser = |text: &str| text.parse::<TargetEfficiency>().map_err(|failure| failure.to_string()))]
    target: Option<TargetEfficiency>,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    code: CodeOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl Sweep {
    pub fn run(self) -> Result<(), Failure> {
        let document = self.code.apply(self.source.require()?)?;
        let (source, design) = (&document.source, &document.design);
        crate::code::Design {
            n: self.to.min(if design.takes_blocks() { 1 } else { 2 }),
            ..design.clone()
        }
        .check(source)?;
        let largest = engine::SweepQuery::largest(source, design);
        if self.to > largest {
            let to = self.to;
            return Err(Failure::new(format!(
                "a sweep to {to} is past the limit on work: the largest that fits is --to {largest}"
            )));
        }
        let query = engine::SweepQuery::new(source, [design.clone()], self.to);
        let curves = with_bar("Sweeping", |progress| {
            Engine::default().ask(&query, progress)
        })?;
        let points = || curves.curves[0].points.iter().flatten();
        let first = self.target.as_ref().map(|target| {
            (
                target,
                points().find(|point| target.is_met_by(&point.metrics)),
            )
        });

        let page = || {
            let mut page = sweep::page(&curves);
            if let Some((target, point)) = first {
                page.text(
                    sweep::verdict(
                        &point
                            .cloned()
                            .map_or(TargetSize::NotBy(self.to), TargetSize::At),
                        target,
                        design,
                    ) + ".",
                );
            }
            page
        };
        let json = || {
            let mut json = json!({ "entropy": curves.entropy, "rows": points().map(|point| row(point)).collect::<Value>() });
            if let Some((_, point)) = first {
                json["first_n"] = json!(point.map(|point| point.n));
            }
            json
        };
        self.format.print(page, json)
    }
}

fn row(
    SweepPoint {
        n, blocks, metrics, ..
    }: &SweepPoint,
) -> Value {
    json!({
        "n": n,
        "blocks": blocks.to_string(),
        "length": metrics.length.to_f64(),
        "length_exact": metrics.length.to_string(),
        "block_length": metrics.block_length.to_f64(),
        "efficiency": metrics.efficiency,
        "redundancy": metrics.redundancy,
    })
}
