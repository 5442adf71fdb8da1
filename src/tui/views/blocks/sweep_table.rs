//! The figures for each n, and the first n that reaches the target.

use ratatui::style::Style;
use ratatui::text::Line;

use crate::code::Design;
use crate::engine::{Curve, Curves, Document, Live, Status, TargetSize, TargetSizeQuery};
use crate::explain::sweep;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Column, Grid, GridCell, Scroll};

/// The place of the ✓ among the columns: right after the efficiency.
const TICK_COLUMN: usize = 6;
const COLUMN_COUNT: usize = 10;

/// The first n that reaches the target, if the search has found one.
pub(super) fn target_n(target_size: &Live<TargetSizeQuery>) -> Option<usize> {
    if let TargetSize::At(point) = target_size.fresh()?.as_ref() {
        Some(point.n)
    } else {
        None
    }
}

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    curves: &Curves,
    target_size: &Live<TargetSizeQuery>,
    document: &Document,
    scroll: &mut Scroll,
) -> BorderLabels {
    let main = &curves.curves[0];
    let rival = &curves.curves[1];
    draw_verdict(canvas, target_size, &main.design, document);

    let gap = usize::from(canvas.height() > 10);
    let mut table = canvas.below(1 + gap);
    let row_count = main.points.len();
    scroll.cursor = document.design.n - 1;
    let window = scroll.window(row_count, table.height().saturating_sub(1));
    let worst = worst_redundancy(main);
    let mut rows = Vec::new();
    for index in window.clone() {
        rows.push(row(index, main, rival, document, worst));
    }
    let is_n_listed = document.design.n <= row_count;
    let grid = Grid {
        columns: &columns(rival, table.width()),
        rows: &rows,
        cursor: is_n_listed.then_some(scroll.cursor - window.start),
    };
    grid.draw(&mut table);
    scroll.drawn_in(table.part(0, 1, usize::MAX, rows.len()).area);
    BorderLabels::noted(main.design.method.title()).footed(scroll.range_label(row_count))
}

/// Says in the first row which n reaches the target, and how to go there.
fn draw_verdict(
    canvas: &mut Canvas<'_>,
    target_size: &Live<TargetSizeQuery>,
    design: &Design,
    document: &Document,
) {
    let (text, style) = verdict(target_size, design, document);
    let end = canvas.put(1, 0, &text, style.patch(theme::STRONG));
    if let Some(n) = target_n(target_size)
        && n != document.design.n
    {
        let mut row = canvas.part(0, 0, canvas.width().saturating_sub(1), 1);
        row.right(end + 2, 0, &Line::styled("Enter goes there", theme::MUTED));
    }
}

fn verdict(
    target_size: &Live<TargetSizeQuery>,
    design: &Design,
    document: &Document,
) -> (String, Style) {
    let target = &document.sweep.target;
    match (target_size.answer(), target_size.status()) {
        (Some(found), Status::Fresh) => {
            let style = theme::when(target_n(target_size).is_some(), theme::GOOD);
            (sweep::verdict(found, target, design), style)
        }
        (Some(found), Status::Partial(_)) => {
            let text = sweep::verdict(found, target, design);
            (format!("{text}, so far…"), theme::MUTED)
        }
        (_, Status::Failed(failure)) => (failure.to_string(), theme::BAD),
        (None, _) | (_, Status::Stale(_)) => {
            let text = format!("Looking for the first n that reaches {target}…");
            (text, theme::MUTED)
        }
    }
}

/// The redundancy that fills a bar. It is never 0, since the others are divided by it.
fn worst_redundancy(curve: &Curve) -> f64 {
    let mut worst: f64 = 1e-9;
    for point in curve.points.iter().flatten() {
        worst = worst.max(point.metrics.redundancy);
    }
    worst
}

fn columns(rival: &Curve, width: usize) -> [Column; COLUMN_COUNT] {
    let [
        n,
        blocks,
        nodes,
        per_block,
        per_symbol,
        efficiency,
        redundancy,
    ] = sweep::COLUMNS;
    let rival_length = format!("{}'s L", rival.design.method.title());
    [
        Column::right(n),
        Column::right(blocks).drop_order(3),
        Column::right(nodes).drop_order(5),
        Column::right(per_block).drop_order(4),
        Column::right(per_symbol),
        Column::right(efficiency),
        Column::left("").drop_order(2),
        Column::right(redundancy).drop_order(1),
        Column::right(rival_length).drop_order(6),
        Column::left("redundancy").wanted(width >= 110),
    ]
}

fn row(
    index: usize,
    main: &Curve,
    rival: &Curve,
    document: &Document,
    worst_redundancy: f64,
) -> Vec<GridCell> {
    let Some(point) = &main.points[index] else {
        return pending_row(index + 1);
    };
    let mut cells: Vec<GridCell> = Vec::new();
    for cell in sweep::row(point) {
        cells.push(cell.shown.into());
    }
    let is_on_target = document.sweep.target.is_met_by(&point.metrics);
    let tick = if is_on_target { "✓" } else { " " };
    cells.insert(TICK_COLUMN, Line::styled(tick, theme::GOOD).into());

    let rival_length = match rival.points.get(index) {
        Some(Some(rival_point)) => figures::decimal(&rival_point.metrics.length, 4),
        _ => String::new(),
    };
    cells.push(rival_length.into());
    let share = point.metrics.redundancy / worst_redundancy;
    cells.push(GridCell::Bar(share, theme::ACCENT));
    cells
}

/// The row for an `n` whose code is still being built.
fn pending_row(n: usize) -> Vec<GridCell> {
    let mut cells = vec![n.to_string().into()];
    cells.resize(COLUMN_COUNT, Line::styled("…", theme::MUTED).into());
    cells
}
