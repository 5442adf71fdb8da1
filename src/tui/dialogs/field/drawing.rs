//! How a field is drawn: over a cell of a table, or in a box at the top of the screen.
//!
//! Each function returns the place of the text cursor.

use ratatui::layout::{Position, Rect};

use super::Field;
use crate::support::printable;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Notice;
use crate::tui::widgets::frame;

/// The width to which a field in a cell grows with its text.
const MAX_CELL_WIDTH: usize = 200;

impl Field {
    pub(super) fn draw_in_cell(&self, pane: &mut Canvas<'_>, cell: Rect) -> Option<Position> {
        if let Some(feedback) = &self.feedback {
            let cell_row = usize::from(cell.y - pane.area.y);
            draw_feedback(pane, feedback, cell_row);
        }
        let text_and_cursor = pane.look.width(self.input.value()) + 1;
        let width = text_and_cursor.max(cell.width.into()).min(MAX_CELL_WIDTH) as u16;
        self.draw_text(&mut pane.within(Rect { width, ..cell }))
    }

    /// The box is at the top, so that the stream at the foot of the screen stays in sight.
    pub(super) fn draw_in_box(&self, screen: &mut Canvas<'_>) -> Option<Position> {
        let (remark, style) = match &self.feedback {
            Some(feedback) => feedback.styled(),
            None => (self.hint.to_owned(), theme::MUTED),
        };
        let mut height = 3;
        if !remark.is_empty() {
            let text_width = screen.width().saturating_sub(frame::DIALOG_SIDES);
            height += screen.part(0, 0, text_width, 1).wrap(&remark).len();
        }
        let max_height = screen.height().max(8) / 2 + 2;
        let mut outer = screen.part(0, 0, usize::MAX, height.min(max_height));
        let mut inner = frame::dialog(&mut outer, &self.label, "");
        inner.paragraph(1, &remark, style);
        self.draw_text(&mut inner.part(0, 0, usize::MAX, 1))
    }

    fn draw_text(&self, row: &mut Canvas<'_>) -> Option<Position> {
        row.clear();
        let cursor = self.input.cursor();
        let first = self.first_in_sight(row);
        let style = if self.is_replaceable {
            theme::LIT
        } else {
            theme::STRONG
        };
        let ellipsis = if first > 0 { "…" } else { "" };
        let text_x = row.put(0, 0, ellipsis, style);
        let cursor_x = row.put(text_x, 0, &self.excerpt(first, cursor - first), style);
        row.put(cursor_x, 0, &self.excerpt(cursor, row.width()), style);
        if self.is_in_cell {
            let is_wrong = matches!(self.feedback, Some(Notice::Problem(_)));
            let emphasis = theme::MARKED.patch(theme::when(is_wrong, theme::BAD));
            row.restyle(0, 0, row.width(), emphasis);
        }
        row.position(cursor_x, 0)
    }

    /// The first character to show: the text scrolls just far enough to keep the cursor in `row`.
    fn first_in_sight(&self, row: &Canvas<'_>) -> usize {
        let cursor = self.input.cursor();
        for first in cursor.saturating_sub(row.width())..cursor {
            let ellipsis_width = usize::from(first > 0);
            let text_width = row.look.width(&self.excerpt(first, cursor - first));
            if ellipsis_width + text_width < row.width() {
                return first;
            }
        }
        cursor
    }

    /// Up to `count` characters of the text from the `first` on, made safe to print.
    fn excerpt(&self, first: usize, count: usize) -> String {
        let text: String = self.input.value().chars().skip(first).take(count).collect();
        printable(&text)
    }
}

/// Writes the feedback at the foot of the pane, or at its top if the edited cell is in the way.
fn draw_feedback(pane: &mut Canvas<'_>, feedback: &Notice, cell_row: usize) {
    let (text, style) = feedback.styled();
    let rows = pane.wrap(&text).len();
    let top_if_below = pane.height().saturating_sub(rows).max(cell_row + 1);
    let fits_below = top_if_below + rows <= pane.height();
    let mut strip = if fits_below || cell_row < pane.height() / 2 {
        pane.part(0, top_if_below, usize::MAX, rows)
    } else {
        pane.part(0, 0, usize::MAX, rows.min(cell_row))
    };
    strip.clear();
    strip.paragraph(0, &text, style);
}
