//! Pairs of texts, one over the other, that run on from row to row like words.
//!
//! Invariant: the row of the focus is in sight, and `…` stands wherever rows are left out.

use ratatui::text::Line;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

pub(super) struct Pair {
    pub top: Line<'static>,
    pub bottom: Line<'static>,
    /// Room to keep for a text that is not shown yet, so that nothing moves when it is.
    pub least: usize,
}

pub(super) struct Flow {
    pub gap: usize,
    pub focus: usize,
    /// An earlier pair to keep in sight too, if there are two rows.
    pub pinned: Option<usize>,
}

impl Flow {
    /// Returns the number of lines that it took.
    pub fn draw(&self, canvas: &mut Canvas<'_>, pairs: impl Iterator<Item = Pair>) -> usize {
        // The first and the last column are for the marks.
        let (room, most) = (
            canvas.width().saturating_sub(2).max(1),
            (canvas.height() / 2).max(1),
        );
        let (mut rows, mut x) = (Vec::<Vec<(usize, Pair)>>::new(), room);
        let (mut focus, mut pinned, mut has_more) = (None, None, false);
        for (index, pair) in pairs.enumerate() {
            let width = canvas
                .measure(&pair.top)
                .max(canvas.measure(&pair.bottom))
                .max(pair.least)
                .clamp(1, room);
            if x + width > room {
                has_more = focus.is_some_and(|focus| rows.len() >= most.max(focus + 1 + most / 3));
                if has_more {
                    break;
                }
                rows.push(Vec::new());
                x = 0;
            }
            let row = rows.len() - 1;
            focus = focus.or((index == self.focus).then_some(row));
            pinned = pinned.or((Some(index) == self.pinned).then_some(row));
            rows[row].push((x, pair));
            x += width + self.gap;
        }
        let mut shown: Vec<usize> = (rows.len().saturating_sub(most)..rows.len()).collect();
        if let (Some(pinned), [first, _, ..]) = (pinned, &mut shown[..]) {
            *first = pinned.min(*first);
        }
        for (place, &row) in shown.iter().enumerate() {
            if row > 0 && !shown.contains(&(row - 1)) {
                canvas.put(0, 2 * place, "…", theme::MUTED);
            }
            if (row + 1 < rows.len() || has_more) && !shown.contains(&(row + 1)) {
                canvas.put(room + 1, 2 * place, "…", theme::MUTED);
            }
            let mut strip = canvas.part(1, 2 * place, room, 2);
            for (x, pair) in &rows[row] {
                strip.line(*x, 0, &pair.top);
                strip.line(*x, 1, &pair.bottom);
            }
        }
        2 * shown.len()
    }
}
