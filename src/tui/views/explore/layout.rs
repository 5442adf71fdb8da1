//! Where Explore's four panes go.

use ratatui::layout::Rect;

use super::ExplorePane::{self, Metrics, Source, Stream, Tree};
use crate::engine::Document;
use crate::tui::views::split::{Fixed, side_by_side, stacked};

/// The height of the Metrics pane with its five main figures and its border.
const METRICS_HEIGHT: u16 = 7;

pub(super) fn place_panes(area: Rect, document: &Document) -> Vec<(ExplorePane, Rect)> {
    // Flipped bits need a row for what the decoder reads instead.
    let least_stream_height = if document.flips.is_empty() { 5 } else { 6 };
    let stream_height = (area.height / 4).max(least_stream_height);
    let [top, stream] = stacked(area, Fixed::Second(stream_height));
    let [left, right] = side_by_side(top, Fixed::First((area.width / 2 + 2).min(78)));

    // A row for each symbol, one for the titles, and the border.
    let table_height = document.source.len().min(999) as u16 + 3;
    let above_metrics = top.height.saturating_sub(METRICS_HEIGHT);
    let is_cramped = table_height > above_metrics && area.height < 32;
    if is_cramped && table_height + METRICS_HEIGHT <= area.height {
        // A table that is just too long gains rows, and so does its tree: the stream moves beside
        // the metrics.
        let [top, foot] = stacked(area, Fixed::First(area.height - METRICS_HEIGHT));
        let [source, tree] = side_by_side(top, Fixed::First(left.width));
        let [metrics, stream] = side_by_side(foot, Fixed::First(36));
        return vec![
            (Source, source),
            (Tree, tree),
            (Metrics, metrics),
            (Stream, stream),
        ];
    }
    if is_cramped {
        // A long table gets the whole column, and the metrics move under the tree.
        let [tree, metrics] = stacked(right, Fixed::First(above_metrics));
        return vec![
            (Source, left),
            (Tree, tree),
            (Metrics, metrics),
            (Stream, stream),
        ];
    }
    // Where there is room for the chart, the metrics keep it unless the symbols need it more.
    let source_height = if top.height < 28 {
        above_metrics
    } else {
        table_height.clamp(top.height - 21, top.height - 10)
    };
    let [source, metrics] = stacked(left, Fixed::First(source_height));
    vec![
        (Source, source),
        (Tree, right),
        (Metrics, metrics),
        (Stream, stream),
    ]
}
