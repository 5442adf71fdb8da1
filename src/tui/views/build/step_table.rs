//! The table that goes with a step, and under it the unit interval where the method has one.

use ratatui::text::Line;

use crate::explain::steps::StepTable;
use crate::explain::{ColumnKind, Table};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::drawing::interval_width;
use crate::tui::widgets::{
    Column, Grid, GridCell, Motion, Scroll, Stretch, draw_labelled_interval,
};

#[derive(Default)]
pub(super) struct StepTablePane {
    /// A cursor past the end of the table stands for the last of the rows that the step marks.
    scroll: Scroll,
}

impl StepTablePane {
    pub fn go(&mut self, motion: Motion, rows: usize) {
        self.scroll.go(motion, rows);
    }

    /// Has the next frame scroll to the rows that its step is about.
    pub fn go_to_marked_rows(&mut self) {
        self.scroll.cursor = usize::MAX;
    }

    pub fn draw(&mut self, canvas: &mut Canvas<'_>, step: &StepTable) -> BorderLabels {
        let mut height = canvas.height();
        if !step.taken.is_empty() && height > 7 {
            // The interval takes two rows, under a blank one.
            height -= 3;
            draw_taken_stretches(&mut canvas.below(height + 1), step);
        }
        let row_count = step.table.rows.len();
        if self.scroll.cursor >= row_count {
            self.scroll.cursor = step.marked.end.saturating_sub(1);
        }
        let window = self.scroll.window(row_count, height.saturating_sub(1));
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
        BorderLabels::noted(step.title).footed(self.scroll.range_label(row_count))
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
fn draw_taken_stretches(canvas: &mut Canvas<'_>, step: &StepTable) {
    let mut stretches = Vec::new();
    for (index, (range, symbol)) in step.taken.iter().enumerate() {
        let is_newest = index + 1 == step.taken.len();
        let colour = theme::symbol(*symbol);
        stretches.push(Stretch::patterned(range.clone(), index, colour, is_newest));
    }
    let width = interval_width(canvas.width().saturating_sub(4), 32);
    draw_labelled_interval(&mut canvas.part(2, 0, width, 2), &stretches);
}
