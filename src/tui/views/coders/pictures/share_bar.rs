//! A model as one bar that the symbols share, with the coded symbol's part solid.

use std::ops::Range;

use ratatui::style::Style;

use crate::source::{Alphabet, Symbol};
use crate::stream::coders::shares::Partition;
use crate::support::visible;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// The cells of a row of `width` that stand for a part of [0, 1): at least one, if there are any.
pub(in crate::tui::views::coders) fn cells((start, end): (f64, f64), width: usize) -> Range<usize> {
    let cell = |point: f64| (point * width as f64).round() as usize;
    let start = cell(start).min(width.saturating_sub(1));
    start..cell(end).max(start + 1).min(width)
}

/// Draws the bar in row `y`, and returns the cells of the `chosen` symbol.
pub(in crate::tui::views::coders) fn draw(
    canvas: &mut Canvas<'_>,
    y: usize,
    partition: &Partition,
    chosen: Symbol,
    alphabet: &Alphabet,
) -> Range<usize> {
    let width = canvas.width();
    canvas.put(0, y, &"░".repeat(width), theme::MUTED);
    let mut part = |symbol: Symbol, cells: Range<usize>, fill: &str, name_style| {
        let (name, style) = (
            visible(alphabet.name(symbol)),
            Style::reset().patch(theme::symbol(symbol)),
        );
        canvas.put(cells.start, y, &fill.repeat(cells.len()), style);
        if let Some(spare) = cells.len().checked_sub(canvas.look.width(&name)) {
            canvas.put(cells.start + spare / 2, y, &name, style.patch(name_style));
        }
    };
    let (mut start, mut drawn, own) = (0, 0, cells(partition.chosen, width));
    for (symbol, &end) in (0..).zip(&partition.ends) {
        let end = ((f64::from(end) * width as f64).round() as usize).min(width);
        // The chosen symbol may have taken a cell of its neighbour's.
        let part_cells = if symbol < chosen {
            start..end.min(own.start)
        } else {
            start.max(own.end)..end
        };
        if !part_cells.is_empty() && symbol != chosen {
            part(symbol, part_cells, ["░", "▒"][drawn % 2], theme::PLAIN);
            drawn += 1;
        }
        start = end;
    }
    part(chosen, own.clone(), "█", theme::LIT);
    own
}
