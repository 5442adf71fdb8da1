//! `entropane steps`

use std::sync::Arc;

use serde_json::{Value, json};

use super::code_options::CodeOptions;
use super::output::FormatOption;
use super::progress_bar::with_bar;
use super::source_options::SourceOptions;
use crate::code::Steps;
use crate::engine::{AnalysisQuery, Construction, ConstructionQuery, Document, Engine};
use crate::explain::steps::{Working, solution};
use crate::explain::{ColumnKind, Page, Table, report};
use crate::export::MAX_STEPS;
use crate::support::{Choice, Failure, Fraction, Progress};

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
        self.format.print_about(
            &document.source,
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
        Steps::check(&document.source, &document.design)?;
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
        for step in 1..=working.step_count().min(self.rows) {
            let stage = stage_texts(&working, step - 1).unwrap_or_default();
            rows.push(vec![
                step.to_string().into(),
                working.sentence(step).into(),
                stage.join(" ").into(),
            ]);
        }
        let mut page = Page::default();
        page.table(Table::new(
            &[
                ("step", ColumnKind::Number),
                ("text", ColumnKind::Text),
                ("stage", ColumnKind::Text),
            ],
            rows,
        ));
        page
    }

    fn json(&self, document: &Document, construction: &Construction) -> Value {
        let working = Working::new(construction);
        self.source.reading.added_to(json!({
            "method": document.design.method.name(),
            "dummies": construction.coded.code.dummies(),
            "steps": working.steps_json(self.rows),
            "stages": stages(&working, self.rows),
            "truncated": working.step_count() > self.rows,
        }))
    }
}

/// The exact probabilities of Huffman's sorted list after so many merges, if the code has one.
fn stage_texts(working: &Working<'_>, merges: usize) -> Option<Vec<String>> {
    let stage = working.stage(merges)?;
    Some(stage.iter().map(Fraction::to_string).collect())
}

/// The list before each of the first `rows` merges.
fn stages(working: &Working<'_>, rows: usize) -> Option<Vec<Vec<String>>> {
    working.stage(0)?;
    let merges = 0..working.step_count().min(rows);
    merges.map(|done| stage_texts(working, done)).collect()
}
