//! `entropane methods`

use serde_json::{Value, json};

use super::code_options::CodeOptions;
use super::output::FormatOption;
use super::progress_bar::answer;
use super::source_options::SourceOptions;
use crate::engine::{Engine, MethodComparisonQuery, MethodResult};
use crate::explain::method_comparison;
use crate::support::{Choice, Failure};

/// Print the metrics of every method on one source, side by side
#[derive(clap::Args)]
pub(super) struct MethodsCommand {
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    code: CodeOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl MethodsCommand {
    pub fn run(self) -> Result<(), Failure> {
        let document = self.code.apply(self.source.require()?)?;
        let query = MethodComparisonQuery::of(&document);
        let results = answer("Building the codes", &Engine::default(), &query)?;
        self.format.print_about(
            &document.source,
            || method_comparison::page(&document, &results),
            || self.source.reading.added_to(to_json(&results)),
        )
    }
}

fn to_json(results: &[MethodResult]) -> Value {
    json!({ "methods": results.iter().map(method_json).collect::<Value>() })
}

fn method_json(result: &MethodResult) -> Value {
    let design = &result.design;
    match &result.metrics {
        Ok(metrics) => json!({
            "method": design.method.name(),
            "length": metrics.length.to_f64(),
            "length_exact": metrics.length.to_string(),
            "efficiency": metrics.efficiency,
            "redundancy": metrics.redundancy,
            "kraft_exact": metrics.kraft.to_string(),
        }),
        Err(error) => json!({ "method": design.method.name(), "error": error.to_string() }),
    }
}
