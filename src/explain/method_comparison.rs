//! The table of all methods on one source.

use super::{Cell, ColumnKind, Page, Table, report};
use crate::code::{Codeword, Design};
use crate::engine::{Document, MethodResult};
use crate::source::Source;
use crate::support::figures;
use crate::theory::Metrics;

pub(crate) fn page(document: &Document, results: &[MethodResult]) -> Page {
    let mut rows = Vec::new();
    let mut refusals = Vec::new();
    // Every code's metrics have the same entropy: the source's.
    let mut entropy = None;
    for result in results {
        let title = title(&result.design, &document.source);
        match &result.metrics {
            Ok(metrics) => {
                entropy = Some(metrics.entropy);
                rows.push(row(title, metrics, &result.codewords));
            }
            Err(error) => refusals.push((title, error.to_string())),
        }
    }
    let design = &document.design;
    let mut heading = format!("All methods, {}, n = {}", design.radix, design.n);
    if let Some(entropy) = entropy {
        heading += &format!(": H = {}", figures::figure(entropy));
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
    page.heading(heading);
    page.table(Table::new(&columns, rows));
    page.text("One-to-one can beat H only because it cannot be decoded.");
    if !refusals.is_empty() {
        page.facts(refusals);
    }
    page
}

/// The method's name, with its number if it takes one: "Golomb (2)".
fn title(design: &Design, source: &Source) -> String {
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
    vec![
        title.into(),
        Cell::new(
            figures::decimal(&metrics.length, 4),
            metrics.length.to_f64(),
        ),
        Cell::new(figures::percent(metrics.efficiency), metrics.efficiency),
        Cell::new(figures::small(metrics.redundancy), metrics.redundancy),
        Cell::new(figures::brief(&metrics.kraft), metrics.kraft.to_f64()),
        words.join(" ").into(),
    ]
}
