//! `entropane steps`

use std::sync::Arc;

use serde_json::{Value, json};

use super::code_options::CodeOptions;
use super::output::FormatOption;
use super::progress_bar::with_bar;
use super::source_options::SourceOptions;
use crate::engine::{AnalysisQuery, Construction, ConstructionQuery, Document, Engine};
use crate::explain::steps::{Working, solution};
use crate::explain::{ColumnKind, Page, Table, report};
use crate::export::subjects::MAX_STEPS;
use crate::support::{Choice, Failure, Progress};

/// Print a worked solution: each step of the construction, the code, and the sums
#[derive(clap::Args)]
pub(super) struct StepsCommand {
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

impl StepsCommand {
    pub fn run(self) -> Result<(), Failure> {
        let document = self.code.apply(self.source.require()?)?;
        let construction = with_bar("Building the code", |progress| {
            self.construct(&document, progress)
        })?;
        self.format.print(
            || self.page(&document, &construction),
            || self.json(&document, &construction),
        )
    }

    /// Builds the code first, to refuse early what is too large to print.
    fn construct(
        &self,
        document: &Document,
        progress: &Progress,
    ) -> Result<Arc<Construction>, Failure> {
        let engine = Engine::default();
        let code = AnalysisQuery::of(document);
        let analysis = engine.ask(&code, &progress.stage(0.0, 0.5))?;
        report::check_rows(&analysis.require()?.code, self.rows)?;
        let query = ConstructionQuery {
            code,
            wanted: 0..self.rows,
        };
        engine.ask(&query, &progress.stage(0.5, 1.0))
    }

    fn page(&self, document: &Document, construction: &Construction) -> Page {
        if !self.format.is_csv() {
            return solution(document, construction, self.rows);
        }
        let working = Working::new(construction);
        let mut rows = Vec::new();
        for step in 1..=step_count(&working).min(self.rows) {
            rows.push(vec![step.to_string().into(), working.sentence(step).into()]);
        }
        let mut page = Page::default();
        page.table(Table::new(
            &[("step", ColumnKind::Number), ("text", ColumnKind::Text)],
            rows,
        ));
        page
    }

    fn json(&self, document: &Document, construction: &Construction) -> Value {
        let working = Working::new(construction);
        json!({
            "method": document.design.method.name(),
            "dummies": construction.coded.code.dummies(),
            "steps": working.steps(self.rows),
            "truncated": step_count(&working) > self.rows,
        })
    }
}

/// The number of steps between the opening and the finished code.
fn step_count(working: &Working<'_>) -> usize {
    working.last() - 1
}
