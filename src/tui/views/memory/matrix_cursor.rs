//! The cursor in a matrix, and which of its rows and columns are in sight.

use std::ops::Range;

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, Scroll};

/// The place of one weight. In a chain it is that of the symbol `column` right after `row`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct MatrixCell {
    pub row: usize,
    pub column: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct MatrixSize {
    pub rows: usize,
    pub columns: usize,
}

#[derive(Default)]
pub(super) struct MatrixCursor {
    rows: Scroll,
    columns: Scroll,
    places: Vec<ColumnPlace>,
}

/// Where a column of weights was drawn, for a click to find it.
struct ColumnPlace {
    left: u16,
    column: usize,
}

impl MatrixCursor {
    /// The cell under the cursor, kept inside a matrix that may have shrunk.
    pub fn cell(&self, size: MatrixSize) -> MatrixCell {
        MatrixCell {
            row: self.rows.cursor.min(size.rows - 1),
            column: self.columns.cursor.min(size.columns - 1),
        }
    }

    pub fn move_in_column(&mut self, motion: Motion, size: MatrixSize) {
        self.rows.go(motion, size.rows);
    }

    /// Stops at the start of the row.
    pub fn move_left(&mut self, size: MatrixSize) {
        self.columns.cursor = self.cell(size).column.saturating_sub(1);
    }

    /// Goes on from the end of a row to the next row, so that a matrix is typed as it is read.
    pub fn move_right(&mut self, size: MatrixSize) {
        let cell = self.cell(size);
        if cell.column + 1 < size.columns {
            self.columns.cursor = cell.column + 1;
        } else if cell.row + 1 < size.rows {
            self.rows.cursor = cell.row + 1;
            self.columns.cursor = 0;
        }
    }

    pub fn click(&mut self, at: Position) {
        let Some(row) = self.rows.row_at(at) else {
            return;
        };
        self.rows.cursor = row;
        if let Some(place) = self.places.iter().rfind(|place| place.left <= at.x) {
            self.columns.cursor = place.column;
        }
    }

    pub fn rows_in_sight(&mut self, size: MatrixSize, height: usize) -> Range<usize> {
        self.rows.window(size.rows, height)
    }

    /// The most columns around the cursor that fit in `room` cells, and at least one.
    pub fn fitting_columns(
        &self,
        size: MatrixSize,
        room: usize,
        width_of: impl Fn(usize) -> usize,
    ) -> usize {
        // Measuring a column is slow, and most are in several trials.
        let mut widths = vec![None; size.columns];
        for count in (1..=size.columns.min(room / 2)).rev() {
            let mut total = 0;
            // A trial must not move the real window.
            for column in self.columns.clone().window(size.columns, count) {
                total += *widths[column].get_or_insert_with(|| width_of(column));
                if total > room {
                    break;
                }
            }
            if total <= room {
                return count;
            }
        }
        1
    }

    pub fn columns_in_sight(&mut self, size: MatrixSize, count: usize) -> Range<usize> {
        self.columns.window(size.columns, count)
    }

    /// Remembers where the rows were drawn, and where each column in sight starts.
    pub fn drawn_in(&mut self, rows: Rect, columns: Range<usize>, left_of: impl Fn(usize) -> u16) {
        self.rows.drawn_in(rows);
        self.places.clear();
        for column in columns {
            let left = left_of(column);
            self.places.push(ColumnPlace { left, column });
        }
    }

    /// Says which columns and which rows are in sight, where not all are.
    pub fn range_label(&self, size: MatrixSize) -> String {
        let across = self.columns.range_label(size.columns);
        let across = across.replace('↑', "←").replace('↓', "→");
        let down = self.rows.range_label(size.rows);
        if across.is_empty() || down.is_empty() {
            across + &down
        } else {
            format!("{across}, {down}")
        }
    }
}

/// Puts brackets in the gaps beside the selected cell. An open field has the text cursor instead.
pub(super) fn bracket_cell(canvas: &mut Canvas<'_>, cell: Rect, session: &Session) {
    if cell.is_empty() || session.is_typing() {
        return;
    }
    let x = usize::from(cell.x - canvas.area.x);
    let y = usize::from(cell.y - canvas.area.y);
    canvas.set(x.saturating_sub(1), y, '[', theme::KEY);
    canvas.set(x + usize::from(cell.width), y, ']', theme::KEY);
}

/// The style of the selected cell.
pub(super) fn cell_style(is_focused: bool) -> Style {
    if is_focused {
        theme::LIT
    } else {
        theme::MARKED
    }
}
