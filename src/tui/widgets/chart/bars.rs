//! Bars, to a fraction of a cell in height.

use super::axis::Axis;
use super::pen::Pen;
use crate::explain::chart::{Series, SeriesRole};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::look::{ChartDots, Look};

/// A bar below this share of the scale is not drawn. Any other leaves at least a trace.
const LEAST_SHARE: f64 = 0.002;

/// The characters of a bar's top cell, from the lowest to the full one.
pub(super) fn fills(role: SeriesRole, look: Look) -> &'static [char] {
    let is_solid = role == SeriesRole::Main;
    match (look.ascii, look.dots, is_solid) {
        (true, _, true) => &['_', '#'],
        (true, _, false) => &['.', ':'],
        (false, ChartDots::Blocks, true) => &['▄', '█'],
        (false, ChartDots::Blocks, false) => &['_', '▒'],
        (false, ChartDots::Braille, true) => &['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'],
        (false, ChartDots::Braille, false) => &['⣀', '⣤', '⣶', '⣿'],
    }
}

/// Draws bars that are `width` wide. The first cell of `y` lies below the canvas, on the x axis.
pub(super) fn draw(canvas: &mut Canvas<'_>, series: &Series, width: f64, x: &Axis, y: &Axis) {
    let fills = fills(series.role, canvas.look);
    let style = Pen::of(series.role).style;
    let rows = canvas.height();
    let rival_fills = self::fills(SeriesRole::Rival, canvas.look);
    let is_bar = |symbol: &str| symbol.starts_with(rival_fills);
    for (column, height) in column_heights(series, width, x).into_iter().enumerate() {
        if y.scale.share(height) < LEAST_SHARE {
            continue;
        }
        let cells = (y.place(height) - 1.0).min(rows as f64);
        let mut parts_left = (cells * fills.len() as f64).round().max(1.0) as usize;
        for row in (0..rows).rev() {
            let parts = parts_left.min(fills.len());
            if parts == 0 {
                break;
            }
            // Part of a cell would leave a hole in a higher bar behind.
            let is_covering = row > 0
                && canvas
                    .position(column, row - 1)
                    .is_some_and(|above| is_bar(canvas.buffer[above].symbol()));
            let fill = if is_covering { fills.len() } else { parts };
            canvas.set(column, row, fills[fill - 1], style);
            parts_left -= parts;
        }
    }
}

/// The height of each column: that of the highest bar in it. Sums would show false spikes where a
/// column happens to hold one bar more than its neighbours.
fn column_heights(series: &Series, width: f64, x: &Axis) -> Vec<f64> {
    let mut heights = vec![0.0f64; x.cells];
    for point in &series.points {
        let first = x.place(point.x - width / 2.0).round() as usize;
        let end = x.place(point.x + width / 2.0).round() as usize;
        for height in heights.iter_mut().take(end).skip(first) {
            *height = height.max(point.y);
        }
        // A bar that covers the middle of no column is still shown.
        if first == end
            && let Some(column) = x.cell(point.x)
        {
            heights[column] = heights[column].max(point.y);
        }
    }
    heights
}
