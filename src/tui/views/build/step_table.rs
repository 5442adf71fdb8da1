//! The table that goes with a step, and under it the unit interval where the method has one.

use ratatui::layout::Size;
use ratatui::text::Line;

use super::layout::TableNeeds;
use super::step_scroll::StepScroll;
use crate::code::Steps;
use crate::engine::Construction;
use crate::explain::steps::{StepTable, Working};
use crate::explain::{ColumnKind, Table};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::drawing::interval_width;
use crate::tui::widgets::{Column, Grid, GridCell, Stretch, draw_labelled_interval};

/// The rows that the interval takes, with a blank one above it.
const INTERVAL_ROWS: usize = 3;
/// The fewest rows of a pane that shows the interval too.
const MIN_ROWS: usize = 8;

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    step: &StepTable,
    scroll: &mut StepScroll,
) -> BorderLabels {
    let mut height = canvas.height();
    if !step.stretches.is_empty() && height >= MIN_ROWS {
        height -= INTERVAL_ROWS;
        draw_stretches(&mut canvas.below(height + 1), step);
    }
    let last_marked = step.marked.end.saturating_sub(1);
    let window = scroll.window(
        step.table.rows.len(),
        height.saturating_sub(1),
        &[last_marked],
    );
    let mut rows = Vec::new();
    for index in window.clone() {
        rows.push(row(step, index));
    }
    let first_marked = window
        .clone()
        .position(|index| step.marked.contains(&index));
    let grid = Grid {
        columns: &columns(&step.table),
        rows: &rows,
        cursor: first_marked,
    };
    grid.draw(&mut canvas.part(0, 0, usize::MAX, height));
    BorderLabels::noted(step.title).footed(scroll.range_label())
}

/// The room that the steps' tables need. They grow to a row for each codeword.
pub(super) fn needs(construction: &Construction) -> TableNeeds {
    let code = &construction.coded.code;
    let Some(opening) = Working::new(construction).table(0) else {
        return TableNeeds::default();
    };
    let width = match opening.table.columns.len() {
        0..=3 => 26,
        4 => 33,
        5.. => 47,
    };
    let rows = u8::try_from(code.blocks()).unwrap_or(u8::MAX);
    let height = (1 + usize::from(rows) + INTERVAL_ROWS).max(MIN_ROWS) as u16;
    TableNeeds {
        least: Size::new(width, height),
        most: Size::new(width, height),
        has_tree: Steps::is_small(code),
    }
}

fn columns(table: &Table) -> Vec<Column> {
    let mut columns = Vec::new();
    for (title, kind) in &table.columns {
        if *kind == ColumnKind::Number {
            columns.push(Column::right(title));
        } else {
            columns.push(Column::left(title));
        }
    }
    columns
}

fn row(step: &StepTable, index: usize) -> Vec<GridCell> {
    let style = theme::when(step.marked.contains(&index), theme::KEY);
    let mut cells = Vec::new();
    for cell in &step.table.rows[index] {
        cells.push(Line::styled(cell.shown.clone(), style).into());
    }
    cells
}

/// Draws the unit interval with the codewords so far, the newest lit.
fn draw_stretches(canvas: &mut Canvas<'_>, step: &StepTable) {
    let mut stretches = Vec::new();
    for (index, taken) in step.stretches.iter().enumerate() {
        let is_newest = index + 1 == step.stretches.len();
        let colour = theme::symbol(taken.symbol);
        stretches.push(Stretch::patterned(
            taken.range.clone(),
            index,
            colour,
            is_newest,
        ));
    }
    let width = interval_width(canvas.width().saturating_sub(4), 32);
    draw_labelled_interval(&mut canvas.part(2, 0, width, 2), &stretches);
}
