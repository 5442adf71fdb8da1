//! Where Build's panes go. It depends on the code, and not on the step, so nothing moves while
//! the user steps.

use ratatui::layout::{Rect, Size};

use super::spec::BuildPane;
use crate::tui::views::split::{Fixed, side_by_side, stacked};

/// What a pane's border and the blank column inside it add to the size of its table.
const FRAME: Size = Size::new(3, 2);
/// The least room in which a small tree is worth drawing, beside the table or below it.
const LEAST_TREE: Size = Size::new(26, 8);
/// From this size on, the Step pane lists all the steps.
const LARGE_SCREEN: Size = Size::new(120, 32);

/// The room that the table would like inside its pane.
#[derive(Clone, Copy)]
pub(super) struct TableNeeds {
    /// With less than this it scrolls, or drops columns.
    pub least: Size,
    /// It has no use for more than this.
    pub most: Size,
    /// Whether the tree is small enough to draw. Its levels need less room.
    pub has_tree: bool,
}

impl Default for TableNeeds {
    fn default() -> Self {
        Self {
            least: Size::new(40, 8),
            most: Size::new(40, 8),
            has_tree: true,
        }
    }
}

impl TableNeeds {
    /// The width of the pane, if it may have up to `room`.
    fn width(self, room: u16) -> u16 {
        roomiest(
            self.least.width + FRAME.width,
            self.most.width + FRAME.width,
            room,
        )
    }

    fn height(self, room: u16) -> u16 {
        roomiest(
            self.least.height + FRAME.height,
            self.most.height + FRAME.height,
            room,
        )
    }
}

fn roomiest(least: u16, most: u16, room: u16) -> u16 {
    if most <= room { most } else { least.min(room) }
}

pub(super) fn panes(area: Rect, needs: TableNeeds) -> Vec<(BuildPane, Rect)> {
    if area.width >= LARGE_SCREEN.width && area.height >= LARGE_SCREEN.height {
        large(area, needs)
    } else {
        small(area, needs)
    }
}

/// One sentence on top. The tree is beside the table, unless the table needs the whole width.
fn small(area: Rect, needs: TableNeeds) -> Vec<(BuildPane, Rect)> {
    let step_height = if area.width >= 120 { 4 } else { 5 };
    let [step, rest] = stacked(area, Fixed::First(step_height));
    let width_beside = rest.width.saturating_sub(LEAST_TREE.width);
    let height_above = rest.height.saturating_sub(LEAST_TREE.height);
    let fits_beside = needs.least.width + FRAME.width <= width_beside;
    let fits_above = needs.least.height + FRAME.height <= height_above;
    let [table, tree] = if !needs.has_tree {
        side_by_side(rest, Fixed::Second(rest.width / 4 + 2))
    } else if fits_above && !fits_beside {
        stacked(rest, Fixed::First(needs.height(height_above)))
    } else {
        let width = needs.width(width_beside).max(rest.width * 2 / 5);
        side_by_side(rest, Fixed::First(width))
    };
    placed(step, table, tree)
}

/// The table above the list of steps. The tree is beside both, or beside the steps alone.
fn large(area: Rect, needs: TableNeeds) -> Vec<(BuildPane, Rect)> {
    let table_height = Fixed::First(needs.height(area.height * 2 / 3));
    if !needs.has_tree {
        let [left, tree] = side_by_side(area, Fixed::Second(area.width / 3));
        let [table, step] = stacked(left, table_height);
        return placed(step, table, tree);
    }
    let width_beside = area.width * 3 / 5;
    if needs.least.width + FRAME.width > width_beside {
        let [table, below] = stacked(area, table_height);
        let [step, tree] = side_by_side(below, Fixed::First(area.width * 2 / 5));
        return placed(step, table, tree);
    }
    let width = needs.width(width_beside).max(area.width / 2);
    let [left, tree] = side_by_side(area, Fixed::First(width));
    let [table, step] = stacked(left, table_height);
    placed(step, table, tree)
}

fn placed(step: Rect, table: Rect, tree: Rect) -> Vec<(BuildPane, Rect)> {
    vec![
        (BuildPane::Step, step),
        (BuildPane::Table, table),
        (BuildPane::Tree, tree),
    ]
}
