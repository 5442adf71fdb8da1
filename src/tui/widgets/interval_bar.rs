//! The unit interval as one row, with the stretches that are taken.

use std::ops::Range;

use ratatui::style::Style;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

pub(in crate::tui) struct Stretch {
    pub range: Range<f64>,
    pub glyph: char,
    pub style: Style,
    /// Shown even where it is narrower than a cell.
    pub is_lit: bool,
}

impl Stretch {
    /// Neighbours get different patterns, so that they stay apart without colour.
    pub fn patterned(range: Range<f64>, index: usize, style: Style, is_lit: bool) -> Self {
        Self {
            range,
            glyph: if is_lit {
                '█'
            } else {
                ['▒', '▓'][index % 2]
            },
            style,
            is_lit,
        }
    }
}

/// What reaches past 1 is drawn to scale, behind a bar. Returns the column where 1 is.
pub(in crate::tui) fn draw_interval(row: &mut Canvas<'_>, stretches: &[Stretch]) -> usize {
    let (width, whole) = (
        row.width(),
        stretches
            .iter()
            .map(|stretch| stretch.range.end)
            .fold(1.0, f64::max),
    );
    let column = |point: f64| point / whole * width as f64;
    let mut cells = vec![('·', theme::MUTED); width];
    for Stretch {
        range,
        glyph,
        style,
        ..
    } in stretches
    {
        let (first, end) = (
            column(range.start).round() as usize,
            column(range.end).round() as usize,
        );
        cells[first.min(width)..end.min(width)].fill((*glyph, *style));
    }
    let within = |point: f64| (column(point) as usize).min(width.saturating_sub(1));
    let lit = stretches
        .iter()
        .filter(|stretch| stretch.is_lit)
        .map(|lit| {
            (
                within(lit.range.start.midpoint(lit.range.end)),
                (lit.glyph, lit.style),
            )
        });
    for (x, cell) in lit.chain((whole > 1.0 + 1e-9).then(|| (within(1.0), ('┃', theme::BAD)))) {
        cells.get_mut(x).into_iter().for_each(|old| *old = cell);
    }
    cells
        .into_iter()
        .enumerate()
        .for_each(|(x, (glyph, style))| row.set(x, 0, glyph, style));
    within(1.0)
}

/// The same, with 0 and 1 marked in the row below.
pub(in crate::tui) fn draw_labelled_interval(rows: &mut Canvas<'_>, stretches: &[Stretch]) {
    let one = draw_interval(rows, stretches);
    rows.put(0, 1, "0", theme::MUTED);
    rows.put(one, 1, "1", theme::MUTED);
}
