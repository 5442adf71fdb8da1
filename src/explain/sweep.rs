//! The table of L against the block size.

use dashu_int::UBig;

use super::{Cell, ColumnKind, Page, Table, sweep_charts};
use crate::code::Design;
use crate::engine::{Curve, Curves, SweepPoint, TargetEfficiency, TargetSize};
use crate::support::figures;

pub(crate) const COLUMNS: [&str; 7] = [
    "n",
    "blocks",
    "tree nodes",
    "L/block",
    "L/symbol",
    "efficiency",
    "redundancy",
];

/// The cells of one block size, in the order of [`COLUMNS`].
pub(crate) fn row(point: &SweepPoint) -> Vec<Cell> {
    let metrics = &point.metrics;
    let tree_nodes = match &point.tree_nodes {
        Some(nodes) => count_cell(nodes),
        None => Cell::new("–", ""),
    };
    vec![
        Cell::from(point.n.to_string()),
        count_cell(&point.blocks),
        tree_nodes,
        Cell::decimal(&metrics.block_length),
        Cell::decimal(&metrics.length),
        Cell::percent(metrics.efficiency),
        Cell::small(metrics.redundancy),
    ]
}

fn count_cell(count: &UBig) -> Cell {
    Cell::new(figures::count(count.clone()), count)
}

/// The table of the first curve.
pub(crate) fn page(curves: &Curves) -> Page {
    let Curve { design, points } = curves.main();
    let mut page = Page::default();
    page.heading(format!(
        "{}, {}: H = {} bits/symbol",
        design.method.title(),
        design.radix,
        figures::figure(curves.entropy)
    ));
    let columns = COLUMNS.map(|title| (title, ColumnKind::Number));
    let rows = points.iter().flatten().map(|point| row(point));
    page.table(Table::new(&columns, rows));
    page.chart(sweep_charts::length_chart(curves, 1).without_cursor());
    if sweep_charts::has_redundancy(curves) {
        page.chart(sweep_charts::redundancy_chart(curves, 1).without_cursor());
    }
    page
}

/// The answer to "which is the first n that reaches the target?"
pub(crate) fn verdict(reached: &TargetSize, target: &TargetEfficiency, design: &Design) -> String {
    let method = design.method.title();
    let target = target.to_string().replace('%', " %");
    match reached {
        TargetSize::At(point) => format!(
            "{method} first reaches {target} at n = {}, with {}",
            point.n,
            figures::percent(point.metrics.efficiency)
        ),
        TargetSize::NotBy(n) => format!(
            "{method} does not reach {target} up to n = {}",
            figures::count(*n)
        ),
    }
}
