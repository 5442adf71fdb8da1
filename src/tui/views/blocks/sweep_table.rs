//! The figures for each n, and the first n that reaches the target.

use ratatui::text::Line;

use crate::engine::{Curves, Document, Live, Status, TargetSize, TargetSizeQuery};
use crate::explain::sweep;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Column, Grid, GridCell, Scroll};

/// The place of the ✓, right after the efficiency.
const MARK: usize = 6;

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    curves: &Curves,
    reach: &Live<TargetSizeQuery>,
    document: &Document,
    scroll: &mut Scroll,
) -> BorderLabels {
    let (curve, rival, target) = (&curves.curves[0], &curves.curves[1], &document.sweep.target);
    let (verdict, style) = match (reach.answer(), reach.status()) {
        (Some(reached), Status::Fresh) => (
            sweep::verdict(reached, target, &curve.design),
            if let TargetSize::At(_) = **reached {
                theme::GOOD
            } else {
                theme::PLAIN
            },
        ),
        (Some(reached), Status::Partial(_)) => (
            sweep::verdict(reached, target, &curve.design) + ", so far…",
            theme::MUTED,
        ),
        (_, Status::Failed(failure)) => (failure.to_string(), theme::BAD),
        _ => (
            format!("Looking for the first n that reaches {target}…"),
            theme::MUTED,
        ),
    };
    let end = canvas.put(1, 0, &verdict, style.patch(theme::STRONG));
    if reach.fresh().is_some_and(
        |reached| matches!(&**reached, TargetSize::At(point) if point.n != document.design.n),
    ) {
        canvas
            .part(0, 0, canvas.width().saturating_sub(1), 1)
            .right(end + 2, 0, &Line::styled("Enter goes there", theme::MUTED));
    }

    let mut table = canvas.below(1 + usize::from(canvas.height() > 10));
    scroll.cursor = document.design.n - 1;
    let window = scroll.window(curve.points.len(), table.height().saturating_sub(1));
    let worst = curve
        .points
        .iter()
        .flatten()
        .map(|point| point.metrics.redundancy)
        .fold(1e-9, f64::max);
    let row = |index: usize| -> Vec<GridCell> {
        let beside = rival
            .points
            .get(index)
            .and_then(Option::as_ref)
            .map(|point| figures::decimal(&point.metrics.length, 4));
        let Some(point) = &curve.points[index] else {
            return std::iter::once((index + 1).to_string().into())
                .chain(vec![Line::styled("…", theme::MUTED).into(); 9])
                .collect();
        };
        let mark = Line::styled(
            if target.is_met_by(&point.metrics) {
                "✓"
            } else {
                " "
            },
            theme::GOOD,
        );
        let mut cells: Vec<GridCell> = sweep::row(point)
            .into_iter()
            .map(|cell| cell.shown.into())
            .collect();
        cells.insert(MARK, mark.into());
        cells.extend([
            beside.unwrap_or_default().into(),
            GridCell::Bar(point.metrics.redundancy / worst, theme::ACCENT),
        ]);
        cells
    };
    let spare = [0, 3, 5, 4, 0, 0, 1];
    let mut columns: Vec<_> = sweep::COLUMNS
        .iter()
        .zip(spare)
        .map(|(title, spare)| Column::right(*title).drop_order(spare))
        .collect();
    columns.insert(MARK, Column::left("").drop_order(2));
    columns.push(Column::right(format!("{}'s L", rival.design.method.title())).drop_order(6));
    columns.push(Column::left("redundancy").wanted(table.width() >= 110));
    let cursor = (document.design.n <= curve.points.len()).then(|| scroll.cursor - window.start);
    let rows: Vec<_> = window.map(row).collect();
    Grid {
        columns: &columns,
        rows: &rows,
        cursor,
    }
    .draw(&mut table);
    scroll.drawn_in(table.part(0, 1, usize::MAX, rows.len()).area);
    BorderLabels::noted(curve.design.method.title()).footed(scroll.range_label(curve.points.len()))
}
