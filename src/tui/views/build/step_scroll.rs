//! The rows of a table that are in sight: those that the step is about, until the user scrolls.

use std::ops::Range;

use crate::tui::widgets::{Motion, Scroll};

#[derive(Default)]
pub(super) struct StepScroll {
    scroll: Scroll,
    is_scrolled_by_user: bool,
    /// The number of rows in the last frame.
    row_count: usize,
}

impl StepScroll {
    pub fn slide(&mut self, motion: Motion) {
        self.is_scrolled_by_user = true;
        self.scroll.slide(motion, self.row_count);
    }

    pub fn follow_step(&mut self) {
        self.is_scrolled_by_user = false;
    }

    /// The rows to draw. `wanted` are the step's own, the most important last.
    pub fn window(&mut self, row_count: usize, height: usize, wanted: &[usize]) -> Range<usize> {
        self.row_count = row_count;
        if !self.is_scrolled_by_user {
            self.scroll = Scroll::default();
            for &row in wanted {
                self.scroll.cursor = row;
                self.scroll.window(row_count, height);
            }
        }
        self.scroll.visible(row_count, height)
    }

    pub fn range_label(&self) -> String {
        self.scroll.range_label(self.row_count)
    }
}
