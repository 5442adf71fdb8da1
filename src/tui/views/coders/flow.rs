//! Pairs of texts, one over the other, that run on from row to row like words.
//!
//! Invariant: the row of the focus is in sight, and `…` stands wherever rows are left out.

use ratatui::text::Line;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// One text over another.
pub(super) struct TextPair {
    pub top: Line<'static>,
    pub bottom: Line<'static>,
    /// Room to keep for a text that is not shown yet, so that nothing moves when it is.
    pub least_width: usize,
}

/// How to lay out some pairs.
pub(super) struct Flow {
    /// The number of columns between two pairs.
    pub gap: usize,
    /// The index of the pair that must be in sight.
    pub focus: usize,
    /// An earlier pair to keep in sight too, if there are two rows.
    pub pinned: Option<usize>,
}

struct PlacedPair {
    x: usize,
    pair: TextPair,
}

/// The pairs in rows, from the first to a little past the focus.
#[derive(Default)]
struct FlowRows {
    rows: Vec<Vec<PlacedPair>>,
    pinned_row: Option<usize>,
    /// Whether more pairs follow the last row.
    has_more: bool,
}

impl Flow {
    /// Returns the number of lines that it took.
    pub fn draw(&self, canvas: &mut Canvas<'_>, pairs: impl Iterator<Item = TextPair>) -> usize {
        // The first and the last column are for the marks.
        let width = canvas.width().saturating_sub(2).max(1);
        let max_rows = (canvas.height() / 2).max(1);
        let FlowRows {
            rows,
            pinned_row,
            has_more,
        } = self.break_into_rows(canvas, pairs, width, max_rows);

        let mut shown: Vec<usize> = (rows.len().saturating_sub(max_rows)..rows.len()).collect();
        if let Some(pinned_row) = pinned_row
            && shown.len() >= 2
        {
            shown[0] = shown[0].min(pinned_row);
        }
        for (place, &row) in shown.iter().enumerate() {
            let y = 2 * place;
            if row > 0 && !shown.contains(&(row - 1)) {
                canvas.put(0, y, "…", theme::MUTED);
            }
            if (row + 1 < rows.len() || has_more) && !shown.contains(&(row + 1)) {
                canvas.put(width + 1, y, "…", theme::MUTED);
            }
            let mut strip = canvas.part(1, y, width, 2);
            for PlacedPair { x, pair } in &rows[row] {
                strip.line(*x, 0, &pair.top);
                strip.line(*x, 1, &pair.bottom);
            }
        }
        2 * shown.len()
    }

    /// Stops once the rows fill the pane, and a third of a pane lies past the focus.
    fn break_into_rows(
        &self,
        canvas: &Canvas<'_>,
        pairs: impl Iterator<Item = TextPair>,
        width: usize,
        max_rows: usize,
    ) -> FlowRows {
        let mut laid = FlowRows::default();
        let mut rows_wanted = usize::MAX;
        // As if a row were full, so that the first pair opens one.
        let mut x = width;
        for (index, pair) in pairs.enumerate() {
            let text_width = canvas.measure(&pair.top).max(canvas.measure(&pair.bottom));
            let pair_width = text_width.max(pair.least_width).clamp(1, width);
            if x + pair_width > width {
                if laid.rows.len() >= rows_wanted {
                    laid.has_more = true;
                    break;
                }
                laid.rows.push(Vec::new());
                x = 0;
            }
            let row = laid.rows.len() - 1;
            if index == self.focus {
                rows_wanted = max_rows.max(row + 1 + max_rows / 3);
            }
            if Some(index) == self.pinned {
                laid.pinned_row = Some(row);
            }
            laid.rows[row].push(PlacedPair { x, pair });
            x += pair_width + self.gap;
        }
        laid
    }
}
