//! A table that fits itself to its width: it drops its least needed columns, then cuts the widest.

mod strips;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
pub(in crate::tui) use strips::{GridPlaces, Strips};

/// The width left of the first column, where the cursor's mark goes.
pub(in crate::tui) const MARK_WIDTH: usize = 2;
/// The least width of a column of bars.
const MIN_BAR: usize = 4;
/// The width that the bars must be able to grow by, before the gaps between columns widen.
const BAR_GROWTH: usize = 6;
/// The width to which text may always run before it is cut to make room for other columns.
const MIN_CUT: usize = 10;

/// A column's title, and how the column behaves when space is short.
#[derive(Debug, Clone)]
pub(in crate::tui) struct Column {
    title: String,
    is_right_aligned: bool,
    drop_order: u8,
    least_width: usize,
    is_wanted: bool,
    is_whole: bool,
}

impl Column {
    /// A column of text, which is cut when space is short.
    pub fn left(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            is_right_aligned: false,
            drop_order: 0,
            least_width: 0,
            is_wanted: true,
            is_whole: false,
        }
    }

    /// A column of numbers, which keeps its width while text is cut.
    pub fn right(title: impl Into<String>) -> Self {
        Self {
            is_right_aligned: true,
            ..Self::left(title)
        }
    }

    /// When space is short, the column with the highest order is dropped first. Order 0 never is.
    pub fn drop_order(self, drop_order: u8) -> Self {
        Self { drop_order, ..self }
    }

    /// A column that is not wanted is left out whatever the width.
    pub fn wanted(self, is_wanted: bool) -> Self {
        Self { is_wanted, ..self }
    }

    /// Text that is never dropped, and is cut only when no other column is left to drop.
    pub fn whole(self) -> Self {
        Self {
            is_whole: true,
            drop_order: 0,
            ..self
        }
    }

    pub fn at_least(self, least_width: usize) -> Self {
        Self {
            least_width,
            ..self
        }
    }
}

#[derive(Debug, Clone)]
pub(in crate::tui) enum GridCell {
    Text(Line<'static>),
    /// A bar that fills this share of its column. The column takes the width that is left over.
    Bar(f64, Style),
}

impl<T: Into<Line<'static>>> From<T> for GridCell {
    fn from(text: T) -> Self {
        Self::Text(text.into())
    }
}

/// The rows of a table that are in sight, each with a cell for every column.
pub(in crate::tui) struct Grid<'a> {
    pub columns: &'a [Column],
    pub rows: &'a [Vec<GridCell>],
    /// The row that gets the cursor's mark.
    pub cursor: Option<usize>,
}

/// How a grid shares out its width.
struct Spacing {
    /// The width of each column, or 0 if it is dropped.
    widths: Vec<usize>,
    gap: usize,
}

/// Where a column starts, and its width, which is 0 if it is dropped.
#[derive(Debug, Clone, Copy)]
struct ColumnSpan {
    x: usize,
    width: usize,
}

impl Spacing {
    fn spans(&self) -> Vec<ColumnSpan> {
        let mut spans = Vec::new();
        let mut x = MARK_WIDTH;
        for &width in &self.widths {
            spans.push(ColumnSpan { x, width });
            if width > 0 {
                x += width + self.gap;
            }
        }
        spans
    }
}

impl Grid<'_> {
    /// Draws the titles and then the rows. Returns where the cells of the cursor's row are.
    pub fn draw(&self, canvas: &mut Canvas<'_>) -> Vec<Rect> {
        let places = self.draw_in_strips(canvas, Strips::ONE);
        let mut cursor_cells = vec![Rect::default(); self.columns.len()];
        if let Some(row) = self.cursor {
            for (column, cell) in cursor_cells.iter_mut().enumerate() {
                *cell = places.cell(row, column);
            }
        }
        cursor_cells
    }

    fn draw_titles(&self, canvas: &mut Canvas<'_>, spans: &[ColumnSpan]) {
        for (column, span) in self.columns.iter().zip(spans) {
            let title = Line::styled(column.title.as_str(), theme::MUTED);
            let x = indent(column, span.width, canvas.measure(&title));
            canvas.part(span.x, 0, span.width, 1).line(x, 0, &title);
        }
    }

    /// Draws one of the grid's rows on line `y` of the canvas.
    fn draw_row(&self, canvas: &mut Canvas<'_>, spans: &[ColumnSpan], row: usize, y: usize) {
        let has_cursor = self.cursor == Some(row);
        if has_cursor {
            canvas.put(0, y, ">", theme::KEY);
        }
        for (index, span) in spans.iter().enumerate() {
            if span.width == 0 {
                continue;
            }
            // The cell is narrower than its span where the canvas ends inside the column.
            let mut cell = canvas.part(span.x, y, span.width, 1);
            match &self.rows[row][index] {
                GridCell::Text(line) => {
                    let x = indent(&self.columns[index], span.width, cell.measure(line));
                    cell.line(x, 0, line);
                    if has_cursor {
                        cell.restyle(0, 0, span.width, theme::STRONG);
                    }
                }
                GridCell::Bar(share, style) => {
                    cell.put(0, 0, &glyphs::bar(*share, span.width), *style);
                }
            }
        }
    }

    fn fit(&self, canvas: &Canvas<'_>) -> Spacing {
        let room = canvas.width().saturating_sub(MARK_WIDTH);
        let mut widths = Vec::with_capacity(self.columns.len());
        for index in 0..self.columns.len() {
            widths.push(self.natural_width(index, canvas));
        }
        self.drop_columns(&mut widths, room);
        self.cut_columns(&mut widths, room);
        self.share_leftover(widths, room)
    }

    /// The width that shows all of a column.
    fn natural_width(&self, index: usize, canvas: &Canvas<'_>) -> usize {
        let column = &self.columns[index];
        let mut widest = 0;
        for row in self.rows {
            widest = widest.max(match &row[index] {
                GridCell::Text(line) => canvas.measure(line),
                GridCell::Bar(..) => MIN_BAR,
            });
        }
        // A column with nothing in it is not worth its title.
        let is_blank = widest == 0 && !self.rows.is_empty();
        if is_blank || !column.is_wanted {
            return 0;
        }
        widest
            .max(canvas.look.width(&column.title))
            .max(column.least_width)
    }

    /// The width of the table with these gaps, if no column of text is wider than `text_limit`.
    fn total_width(&self, widths: &[usize], gap: usize, text_limit: usize) -> usize {
        let mut total = 0;
        for (&width, column) in widths.iter().zip(self.columns) {
            let width = if column.is_right_aligned {
                width
            } else {
                width.min(text_limit)
            };
            if width > 0 {
                total += width + gap;
            }
        }
        total.saturating_sub(gap)
    }

    /// Drops columns, in their order, until the rest fit or none may go.
    fn drop_columns(&self, widths: &mut [usize], room: usize) {
        // Long text is cut to a third of the table before any column goes for its sake.
        let text_limit = MIN_CUT.max(room / 3);
        let mut kept_whole = 0;
        for (&width, column) in widths.iter().zip(self.columns) {
            if column.is_whole {
                kept_whole += width.saturating_sub(text_limit);
            }
        }
        while self.total_width(widths, 1, text_limit) + kept_whole > room {
            let shown = (0..widths.len()).filter(|&index| widths[index] > 0);
            match shown.max_by_key(|&index| self.columns[index].drop_order) {
                Some(index) if self.columns[index].drop_order > 0 => widths[index] = 0,
                _ => break,
            }
        }
    }

    /// Cuts the widest columns of text, by as little as makes the table fit.
    fn cut_columns(&self, widths: &mut [usize], room: usize) {
        let text_limit = (1..=room)
            .rfind(|&limit| self.total_width(widths, 1, limit) <= room)
            .unwrap_or(3);
        let number_limit = room / 2 + 4;
        for (width, column) in widths.iter_mut().zip(self.columns) {
            let limit = if column.is_right_aligned {
                number_limit
            } else {
                text_limit
            };
            *width = limit.min(*width);
        }
    }

    /// Gives the room that is left to the gaps, and then to the bars if there are any.
    fn share_leftover(&self, mut widths: Vec<usize>, room: usize) -> Spacing {
        let bars = (0..widths.len()).find(|&index| widths[index] > 0 && self.has_bars(index));
        let widest_gap = if bars.is_some() { 2 } else { 3 };
        let reserved = if bars.is_some() { BAR_GROWTH } else { 0 };
        let mut gap = widest_gap;
        while gap > 1 && self.total_width(&widths, gap, usize::MAX) + reserved > room {
            gap -= 1;
        }
        if let Some(index) = bars {
            widths[index] += room.saturating_sub(self.total_width(&widths, gap, usize::MAX));
        }
        Spacing { widths, gap }
    }

    fn has_bars(&self, index: usize) -> bool {
        self.rows
            .iter()
            .any(|row| matches!(row[index], GridCell::Bar(..)))
    }
}

/// Where a text starts in its column.
fn indent(column: &Column, column_width: usize, text_width: usize) -> usize {
    if column.is_right_aligned {
        column_width.saturating_sub(text_width)
    } else {
        0
    }
}
