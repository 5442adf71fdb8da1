//! A grid whose rows run down one strip and on into the next, as the columns of a newspaper do.

use ratatui::layout::{Position, Rect};

use super::{ColumnSpan, Grid};
use crate::tui::draw::canvas::Canvas;

/// How a canvas is cut into strips of equal width.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) struct Strips {
    pub count: usize,
    /// The blank columns between two strips.
    pub gap: usize,
    /// Whether each strip has the columns' titles above it.
    pub has_titles: bool,
}

impl Strips {
    pub const ONE: Self = Self {
        count: 1,
        gap: 0,
        has_titles: true,
    };

    /// The width of each strip, on a canvas this wide.
    pub fn width(self, canvas_width: usize) -> usize {
        ((canvas_width + self.gap) / self.count).saturating_sub(self.gap)
    }
}

/// Where a grid's rows and cells were drawn on the screen.
#[derive(Debug, Default)]
pub(in crate::tui) struct GridPlaces {
    rows: Vec<Rect>,
    spans: Vec<ColumnSpan>,
    /// The lines that the grid took, with its titles.
    pub height: usize,
}

impl GridPlaces {
    /// It is empty if the cell was not drawn.
    pub fn cell(&self, row: usize, column: usize) -> Rect {
        let (Some(row), Some(span)) = (self.rows.get(row), self.spans.get(column)) else {
            return Rect::default();
        };
        if span.width == 0 {
            return Rect::default();
        }
        let x = row.x + span.x.min(row.width.into()) as u16;
        let width = span.width.min(usize::from(row.right() - x)) as u16;
        Rect { x, width, ..*row }
    }

    pub fn row_at(&self, at: Position) -> Option<usize> {
        self.rows.iter().position(|row| row.contains(at))
    }
}

impl Grid<'_> {
    /// Shares the rows out evenly among the strips, which all have the same columns.
    pub fn draw_in_strips(&self, canvas: &mut Canvas<'_>, strips: Strips) -> GridPlaces {
        let width = strips.width(canvas.width());
        let spans = self.fit(&canvas.part(0, 0, width, 1)).spans();
        let rows_each = self.rows.len().div_ceil(strips.count);
        let top = usize::from(strips.has_titles);
        let mut rows = Vec::new();
        for number in 0..strips.count {
            let mut strip = canvas.part(number * (width + strips.gap), 0, width, usize::MAX);
            let first = number * rows_each;
            let end = self.rows.len().min(first + rows_each);
            if strips.has_titles && (number == 0 || first < end) {
                self.draw_titles(&mut strip, &spans);
            }
            for row in first..end {
                let y = top + row - first;
                self.draw_row(&mut strip, &spans, row, y);
                rows.push(strip.part(0, y, width, 1).area);
            }
        }
        GridPlaces {
            rows,
            spans,
            height: top + rows_each,
        }
    }
}
