//! The unit interval as one row, with the stretches that are taken.

use std::ops::Range;

use ratatui::style::Style;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// A part of the interval, such as the one that a codeword takes.
pub(in crate::tui) struct Stretch {
    pub range: Range<f64>,
    pub glyph: char,
    pub style: Style,
    /// A lit stretch is always shown: as a thin line, if it is narrower than half a cell.
    pub is_lit: bool,
}

impl Stretch {
    /// Neighbours get different patterns, so that they stay apart without colour.
    pub fn patterned(range: Range<f64>, index: usize, style: Style, is_lit: bool) -> Self {
        let glyph = if is_lit {
            '█'
        } else if index.is_multiple_of(2) {
            '▒'
        } else {
            '▓'
        };
        Self {
            range,
            glyph,
            style,
            is_lit,
        }
    }
}

/// Maps the numbers from 0 to `end` to the `width` cells of a row.
struct RowScale {
    end: f64,
    width: usize,
}

impl RowScale {
    fn column(&self, point: f64) -> f64 {
        point / self.end * self.width as f64
    }

    /// The boundary between cells that is nearest to `point`.
    fn boundary(&self, point: f64) -> usize {
        (self.column(point).round() as usize).min(self.width)
    }

    /// The cell that holds `point`.
    fn cell(&self, point: f64) -> usize {
        (self.column(point) as usize).min(self.width.saturating_sub(1))
    }
}

/// Draws the stretches in one row, and returns the column where 1 is. If they reach past 1, all
/// are drawn to scale, and a bar marks 1.
pub(in crate::tui) fn draw_interval(row: &mut Canvas<'_>, stretches: &[Stretch]) -> usize {
    if row.width() == 0 {
        return 0;
    }
    let ends = stretches.iter().map(|stretch| stretch.range.end);
    let scale = RowScale {
        end: ends.fold(1.0, f64::max),
        width: row.width(),
    };

    let mut cells = vec![('·', theme::MUTED); scale.width];
    for stretch in stretches {
        let covered = scale.boundary(stretch.range.start)..scale.boundary(stretch.range.end);
        cells[covered].fill((stretch.glyph, stretch.style));
    }
    for stretch in stretches {
        if stretch.is_lit {
            let middle = stretch.range.start.midpoint(stretch.range.end);
            let is_sliver = scale.column(stretch.range.end - stretch.range.start) < 0.5;
            let glyph = if is_sliver { '│' } else { stretch.glyph };
            cells[scale.cell(middle)] = (glyph, stretch.style);
        }
    }
    let one = scale.cell(1.0);
    if scale.end > 1.0 + 1e-9 {
        cells[one] = ('┃', theme::BAD);
    }

    for (x, (glyph, style)) in cells.into_iter().enumerate() {
        row.set(x, 0, glyph, style);
    }
    one
}

/// Draws the stretches in the first row, and marks 0 and 1 in the second.
pub(in crate::tui) fn draw_labelled_interval(rows: &mut Canvas<'_>, stretches: &[Stretch]) {
    let one = draw_interval(rows, stretches);
    rows.put(0, 1, "0", theme::MUTED);
    rows.put(one, 1, "1", theme::MUTED);
}
