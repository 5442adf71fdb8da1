//! The table of all methods on one source.

use super::{Cell, ColumnKind, Page, Table, report};
use crate::engine::{Document, MethodResult};
use crate::support::figures;

pub(crate) fn page(document: &Document, entrants: &[MethodResult]) -> Page {
    let title = |design: &crate::code::Design| match design.parameter(&document.source) {
        Some((_, value)) => format!("{} ({value})", design.method.title()),
        None => design.method.title().to_owned(),
    };
    let row = |(design, result): &MethodResult| {
        let (metrics, codewords) = result.as_ref().ok()?;
        let codewords = codewords.iter().map(|word| {
            word.as_ref()
                .map_or("none".into(), |word| report::codeword_brief(word))
        });
        Some(vec![
            title(design).into(),
            Cell::new(
                figures::decimal(&metrics.length, 4),
                metrics.length.to_f64(),
            ),
            Cell::new(figures::percent(metrics.efficiency), metrics.efficiency),
            Cell::new(figures::small(metrics.redundancy), metrics.redundancy),
            Cell::new(figures::brief(&metrics.kraft), metrics.kraft.to_f64()),
            codewords.collect::<Vec<_>>().join(" ").into(),
        ])
    };
    let numbers =
        ["L", "efficiency", "redundancy", "Kraft"].map(|title| (title, ColumnKind::Number));
    let columns = [
        &[("method", ColumnKind::Text)],
        &numbers[..],
        &[("codewords", ColumnKind::Digits)],
    ]
    .concat();
    let entropy = entrants
        .iter()
        .find_map(|(_, result)| result.as_ref().ok())
        .map_or(String::new(), |(metrics, _)| {
            format!(": H = {}", figures::figure(metrics.entropy))
        });
    let mut page = Page::default();
    page.heading(format!(
        "All methods, {}, n = {}{entropy}",
        document.design.radix, document.design.n
    ));
    page.table(Table::new(&columns, entrants.iter().filter_map(row)));
    page.text("One-to-one can beat H only because it cannot be decoded.");
    let refusals: Vec<_> = entrants
        .iter()
        .filter_map(|(design, result)| Some((title(design), result.as_ref().err()?.to_string())))
        .collect();
    if !refusals.is_empty() {
        page.facts(refusals);
    }
    page
}
