//! The table of L against the block size.

use super::{Cell, ColumnKind, Page, Table};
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

pub(crate) fn row(point: &SweepPoint) -> Vec<Cell> {
    let metrics = &point.metrics;
    vec![
        point.n.to_string().into(),
        Cell::new(figures::count(point.blocks.clone()), &point.blocks),
        point
            .tree_nodes
            .as_ref()
            .map_or(Cell::new("–", ""), |nodes| {
                Cell::new(figures::count(nodes.clone()), nodes)
            }),
        Cell::new(
            figures::decimal(&metrics.block_length, 4),
            metrics.block_length.to_f64(),
        ),
        Cell::new(
            figures::decimal(&metrics.length, 4),
            metrics.length.to_f64(),
        ),
        Cell::new(figures::percent(metrics.efficiency), metrics.efficiency),
        Cell::new(figures::small(metrics.redundancy), metrics.redundancy),
    ]
}

/// The table of the first curve.
pub(crate) fn page(curves: &Curves) -> Page {
    let Curve { design, points } = &curves.curves[0];
    let mut page = Page::default();
    page.heading(format!(
        "{}, {}: H = {} bits/symbol",
        design.method.title(),
        design.radix,
        figures::figure(curves.entropy)
    ));
    page.table(Table::new(
        &COLUMNS.map(|title| (title, ColumnKind::Number)),
        points.iter().flatten().map(|point| row(point)),
    ));
    page
}

/// The answer to "which is the first n that reaches the target?"
pub(crate) fn verdict(reached: &TargetSize, target: &TargetEfficiency, design: &Design) -> String {
    let (method, target) = (design.method.title(), target.to_string().replace('%', " %"));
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
