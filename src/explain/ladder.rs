//! A text's conditional entropies, order by order: in words, as a table and as a chart.

use super::chart::{Chart, Mark, Scale, Series, SeriesRole};
use super::{Cell, ColumnKind, Page, Table, message_size};
use crate::engine::Ladder;
use crate::support::{figures, printable};
use crate::theory::Rung;

/// The remark on a rung that rests on too little data.
const THIN: &str = "too thin";

pub(crate) const HUFFMAN_REMARK: &str = "Huffman is the cost with a code for each context, without the codes themselves. \
     It is never below 1.";

/// The entropies from log₂ m down through the orders.
pub(crate) fn table(ladder: &Ladder) -> Table {
    let columns = [
        ("order", ColumnKind::Number),
        ("bits", ColumnKind::Number),
        ("saves", ColumnKind::Number),
        ("Huffman", ColumnKind::Number),
        ("contexts", ColumnKind::Number),
        ("", ColumnKind::Text),
    ];
    let mut top = vec![Cell::from("log2 m"), Cell::figure(ladder.max_entropy)];
    top.resize(columns.len(), Cell::default());
    let mut rows = vec![top];
    for (order, rung) in ladder.rungs.iter().enumerate() {
        let remark = if rung.is_thin() { THIN } else { "" };
        rows.push(vec![
            Cell::from(order.to_string()),
            Cell::figure(rung.entropy),
            saving_cell(ladder, order),
            Cell::decimal(&rung.huffman_length()),
            Cell::new(figures::count(rung.contexts), rung.contexts),
            Cell::from(remark),
        ]);
    }
    Table::new(&columns, rows)
}

/// The same table for CSV, whose columns have a fixed order in which Huffman's comes last.
pub(crate) fn csv_table(ladder: &Ladder) -> Table {
    let mut reordered = table(ladder);
    reordered.keep_columns(&["order", "bits", "saves", "contexts", "", "Huffman"]);
    reordered
}

/// The share of the bits of order 0 that `order` saves.
fn saving_cell(ladder: &Ladder, order: usize) -> Cell {
    let saving = 1.0 - ladder.rungs[order].entropy / ladder.rungs[0].entropy;
    if order > 0 && saving.is_finite() {
        Cell::percent(saving)
    } else {
        Cell::default()
    }
}

/// Why the thin rungs are not to be believed, if there are any.
pub(crate) fn warning(ladder: &Ladder) -> Option<String> {
    let order = ladder.rungs.iter().position(Rung::is_thin)?;
    Some(format!(
        "From order {order} on the data is too thin: the figure falls towards 0 for any source."
    ))
}

/// Adds the ladder of the text called `title`, which may be empty, to `page`.
pub(crate) fn add_to(page: &mut Page, ladder: &Ladder, title: &str) {
    let length = message_size::in_symbols(&ladder.message);
    if title.is_empty() {
        page.heading(format!("Conditional entropy: {length}"));
    } else {
        let title = printable(title);
        page.heading(format!("Conditional entropy of {title}: {length}"));
    }
    page.table(table(ladder));
    page.chart(chart(ladder));
    page.text(HUFFMAN_REMARK);
    if let Some(warning) = warning(ladder) {
        page.text(warning);
    }
}

/// The entropy and the cost of Huffman's codes against the order. A rule marks the first thin rung.
pub(crate) fn chart(ladder: &Ladder) -> Chart {
    let mut entropies = Vec::new();
    let mut lengths = Vec::new();
    let mut bottom = f64::INFINITY;
    let mut top: f64 = 0.0;
    for (order, rung) in ladder.rungs.iter().enumerate() {
        let length = rung.huffman_length().to_f64();
        bottom = bottom.min(rung.entropy);
        top = top.max(length);
        entropies.push((order as f64, rung.entropy));
        lengths.push((order as f64, length));
    }
    let mut series = Vec::new();
    if let Some(order) = ladder.rungs.iter().position(Rung::is_thin) {
        let name = format!("{THIN} from here");
        series.push(Series::rules(name, SeriesRole::Bound, &[order as f64]));
    }
    series.push(Series::new(
        "Huffman",
        SeriesRole::Rival,
        Mark::LinkedPoints,
        lengths,
    ));
    series.push(Series::new(
        "entropy",
        SeriesRole::Main,
        Mark::LinkedPoints,
        entropies,
    ));
    let orders = Scale::whole("order", 0.0..=(ladder.rungs.len() - 1) as f64);
    Chart::new(orders, Scale::linear("bits", bottom..=top), series)
}
