//! Cutting an area in two, which is all that a view's layout needs.

use ratatui::layout::{Constraint, Layout, Rect};

/// Which of the two parts has a fixed size, in cells. The other part takes the rest.
#[derive(Clone, Copy)]
pub(super) enum Fixed {
    /// The upper or the left part.
    First(u16),
    /// The lower or the right part.
    Second(u16),
}

impl Fixed {
    fn constraints(self) -> [Constraint; 2] {
        match self {
            Self::First(size) => [Constraint::Length(size), Constraint::Fill(1)],
            Self::Second(size) => [Constraint::Fill(1), Constraint::Length(size)],
        }
    }
}

/// The upper and the lower part of `area`.
pub(super) fn stacked(area: Rect, height: Fixed) -> [Rect; 2] {
    Layout::vertical(height.constraints()).areas(area)
}

/// The left and the right part of `area`.
pub(super) fn side_by_side(area: Rect, width: Fixed) -> [Rect; 2] {
    Layout::horizontal(width.constraints()).areas(area)
}
