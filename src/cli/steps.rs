//! `entropane steps`

use serde_json::json;

use super::options::{CodeOptions, SourceOptions};
use super::output::FormatOption;
use super::progress_bar::with_bar;
use crate::engine::{AnalysisQuery, ConstructionQuery, Engine};
use crate::explain::steps::{Working, solution};
use crate::explain::{ColumnKind, Page, Table, report};
use crate::export::subjects::MAX_STEPS;
use crate::support::Choice;
use crate::support::Failure;

/// Print a worked solution: each step of the construction, the code, and the sums
#[derive(clap::Args)]
pub(super) struct Steps {
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    code: CodeOptions,
    #[command(flatten)]
    format: FormatOption,
    /// List at most this many steps and codewords
    #[arg(long, value_name = "N", default_value_t = MAX_STEPS, help_heading = "Output")]
    rows: usize,
}

impl Steps {
    pub fn run(self) -> Result<(), Failure> {
        let (document, engine) = (self.code.apply(self.source.require()?)?, Engine::default());
        let construction = with_bar("Building the code", |progress| {
            let code = AnalysisQuery::of(&document);
            report::check_rows(
                &engine
                    .ask(&code, &progress.stage(0.0, 0.5))?
                    .require()?
                    .code,
                self.rows,
            )?;
            engine.ask(
                &ConstructionQuery {
                    code,
                    wanted: 0..self.rows,
                },
                &progress.stage(0.5, 1.0),
            )
        })?;
        let working = Working::new(&construction);
        let count = working.last() - 1;
        let page = || {
            if !self.format.is_csv() {
                return solution(&document, &construction, self.rows);
            }
            let rows = (1..=count.min(self.rows))
                .map(|step| vec![step.to_string().into(), working.sentence(step).into()]);
            Page::default()
                .table(Table::new(
                    &[("step", ColumnKind::Number), ("text", ColumnKind::Text)],
                    rows,
                ))
                .clone()
        };
        let json = || {
            json!({
                "method": document.design.method.name(),
                "dummies": construction.coded.code.dummies(),
                "steps": working.steps(self.rows),
                "truncated": count > self.rows,
            })
        };
        self.format.print(page, json)
    }
}
