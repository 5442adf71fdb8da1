//! The table of all methods on one source.

use super::{Cell, ColumnKind, Page, Table, report};
use crate::code::{Codeword, Design};
use crate::engine::{Document, MethodResult};
use crate::source::Source;
use crate::support::figures;
use crate::theory::Metrics;

pub(crate) const FIGURE_LABELS: [&str; 4] = ["L", "efficiency", "redundancy", "Kraft sum"];
pub(crate) const ONE_TO_ONE_NOTE: &str = "One-to-one can beat H only because it cannot be decoded.";

/// The figures that [`FIGURE_LABELS`] name.
pub(crate) fn figure_texts(metrics: &Metrics) -> [String; 4] {
    [
        figures::decimal(&metrics.length, 4),
        figures::percent(metrics.efficiency),
        figures::small(metrics.redundancy),
        figures::brief(&metrics.kraft),
    ]
}

/// "All methods, binary, n = 1: H = 1.8464".
pub(crate) fn heading(document: &Document, results: &[MethodResult]) -> String {
    let design = &document.design;
    let mut heading = format!("All methods, {}, n = {}", design.radix, design.n);
    // Every code's metrics have the same entropy: the source's.
    if let Some(metrics) = results
        .iter()
        .find_map(|result| result.metrics.as_ref().ok())
    {
        heading += &format!(": H = {}", figures::figure(metrics.entropy));
    }
    heading
}

pub(crate) fn page(document: &Document, results: &[MethodResult]) -> Page {
    let mut rows = Vec::new();
    let mut refusals = Vec::new();
    for result in results {
        let title = title(&result.design, &document.source);
        match &result.metrics {
            Ok(metrics) => rows.push(row(title, metrics, &result.codewords)),
            Err(error) => refusals.push((title, error.to_string())),
        }
    }
    let columns = [
        ("method", ColumnKind::Text),
        ("L", ColumnKind::Number),
        ("efficiency", ColumnKind::Number),
        ("redundancy", ColumnKind::Number),
        ("Kraft", ColumnKind::Number),
        ("codewords", ColumnKind::Digits),
    ];

    let mut page = Page::default();
    page.heading(heading(document, results));
    page.table(Table::new(&columns, rows));
    page.text(ONE_TO_ONE_NOTE);
    if !refusals.is_empty() {
        page.facts(refusals);
    }
    page
}

/// The method's name, with its number if it takes one: "Golomb (2)".
pub(crate) fn title(design: &Design, source: &Source) -> String {
    match design.method.parameter() {
        Some(parameter) => format!(
            "{} ({})",
            design.method.title(),
            parameter.value(design, source)
        ),
        None => design.method.title().to_owned(),
    }
}

fn row(title: String, metrics: &Metrics, codewords: &[Option<Codeword>]) -> Vec<Cell> {
    let mut words = Vec::new();
    for codeword in codewords {
        match codeword {
            Some(codeword) => words.push(report::codeword_brief(codeword)),
            None => words.push("none".into()),
        }
    }
    let [length, efficiency, redundancy, kraft] = figure_texts(metrics);
    vec![
        title.into(),
        Cell::new(length, metrics.length.to_f64()),
        Cell::new(efficiency, metrics.efficiency),
        Cell::new(redundancy, metrics.redundancy),
        Cell::new(kraft, metrics.kraft.to_f64()),
        words.join(" ").into(),
    ]
}
