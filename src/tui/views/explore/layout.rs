//! Where Explore's four panes go. Only the size of the screen decides, so no edit moves a pane.

use ratatui::layout::Rect;

use super::ExplorePane::{self, Metrics, Source, Stream, Tree};
use crate::tui::views::split::{Fixed, side_by_side, stacked};

/// The heights of the Metrics pane, border included: with its five main figures, with all of
/// them, and with the chart below them.
const MAIN_FIGURES: u16 = 7;
const ALL_FIGURES: u16 = 11;
const WITH_CHART: u16 = 21;
/// Past this width the Source pane has nothing to add, and the tree can use every column.
const MAX_LEFT_WIDTH: u16 = 94;

pub(super) fn place_panes(area: Rect) -> Vec<(ExplorePane, Rect)> {
    let left_width = match area.width {
        0..120 => area.width / 2 + 2,
        120.. => (area.width / 2 - 2).min(MAX_LEFT_WIDTH),
    };
    let metrics_height = match area.height {
        0..31 => MAIN_FIGURES,
        31..44 => ALL_FIGURES,
        44.. => WITH_CHART,
    };
    let stream_height = match area.height {
        0..44 => metrics_height,
        44.. => area.height / 3 - 1,
    };
    let [left, right] = side_by_side(area, Fixed::First(left_width));
    let [source, metrics] = stacked(left, Fixed::Second(metrics_height));
    let [tree, stream] = stacked(right, Fixed::Second(stream_height));
    vec![
        (Source, source),
        (Tree, tree),
        (Metrics, metrics),
        (Stream, stream),
    ]
}
