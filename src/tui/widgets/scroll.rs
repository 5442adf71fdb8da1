//! A cursor in a list, and the window of rows around it.

use std::ops::Range;

use ratatui::layout::{Position, Rect};

use crate::support::figures;
use crate::tui::ViewId;
use crate::tui::keymap::action::Action;
use crate::tui::keymap::key::Key;

/// A move through a list.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Motion {
    Up,
    Down,
    PageUp,
    PageDown,
    First,
    Last,
}

impl Motion {
    /// The motion that `action` asks for, if it asks for one.
    pub fn of(action: Action) -> Option<Self> {
        Some(match action {
            Action::Up => Self::Up,
            Action::Down => Self::Down,
            Action::PageUp => Self::PageUp,
            Action::PageDown => Self::PageDown,
            Action::First => Self::First,
            Action::Last => Self::Last,
            _ => return None,
        })
    }

    /// The motions are the same in every view.
    pub fn of_key(key: Key) -> Option<Self> {
        Action::of(key, ViewId::default()).and_then(Self::of)
    }

    /// Where the motion leads from `from`, among the places 0 to `last`.
    pub fn apply(self, from: usize, last: usize, page: usize) -> usize {
        let page = page.max(1);
        let to = match self {
            Self::Up => from.saturating_sub(1),
            Self::Down => from.saturating_add(1),
            Self::PageUp => from.saturating_sub(page),
            Self::PageDown => from.saturating_add(page),
            Self::First => 0,
            Self::Last => last,
        };
        to.min(last)
    }
}

/// A position in a list. It holds no rows, so each method is told the list's length, `len`.
#[derive(Debug, Clone, Default)]
pub(in crate::tui) struct Scroll {
    pub cursor: usize,
    /// The first row in sight.
    offset: usize,
    /// The number of rows that the last frame had room for.
    height: usize,
    /// Where the last frame drew the rows.
    area: Rect,
}

impl Scroll {
    pub fn at(cursor: usize) -> Self {
        Self {
            cursor,
            ..Self::default()
        }
    }

    /// Moves the cursor.
    pub fn go(&mut self, motion: Motion, len: usize) {
        let last = len.saturating_sub(1);
        self.cursor = motion.apply(self.cursor.min(last), last, self.height);
    }

    /// The rows to draw. The window moves just far enough to include the cursor's row.
    pub fn window(&mut self, len: usize, height: usize) -> Range<usize> {
        self.cursor = self.cursor.min(len.saturating_sub(1));
        let least_offset = (self.cursor + 1).saturating_sub(height.max(1));
        self.offset = self.offset.clamp(least_offset, self.cursor);
        self.visible(len, height)
    }

    /// Moves the window itself, in a list without a cursor.
    pub fn slide(&mut self, motion: Motion, len: usize) {
        self.offset = motion.apply(self.offset, len.saturating_sub(self.height), self.height);
    }

    /// The rows to draw, wherever the cursor is.
    pub fn visible(&mut self, len: usize, height: usize) -> Range<usize> {
        self.offset = self.offset.min(len.saturating_sub(height));
        self.height = height;
        self.offset..len.min(self.offset + height)
    }

    /// "↑ 7-12 of 73 ↓", or nothing when all rows are in sight.
    pub fn range_label(&self, len: usize) -> String {
        if len <= self.height || self.height == 0 {
            return String::new();
        }
        let end = len.min(self.offset + self.height);
        let up = if self.offset > 0 { "↑ " } else { "" };
        let down = if end < len { " ↓" } else { "" };
        let first = figures::count(self.offset + 1);
        let last = figures::count(end);
        format!("{up}{first}-{last} of {}{down}", figures::count(len))
    }

    /// Remembers where the rows were drawn, for [`Self::row_at`].
    pub fn drawn_in(&mut self, area: Rect) {
        self.area = area;
    }

    /// The row of the list that the last frame drew at this place on the screen.
    pub fn row_at(&self, at: Position) -> Option<usize> {
        if !self.area.contains(at) {
            return None;
        }
        Some(self.offset + usize::from(at.y - self.area.y))
    }
}
