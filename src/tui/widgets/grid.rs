//! A table that fits itself to its width: it drops its least needed columns, then cuts the widest.

use ratatui::layout::Rect;
use ratatui::text::Line;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};

const MIN_BAR: usize = 4;
/// What a column that may be cut keeps, before a needed column gives way to it.
const MIN_CUT: usize = 10;

#[derive(Debug, Clone)]
pub(in crate::tui) struct Column {
    title: String,
    right: bool,
    /// The order in which columns are dropped, highest first. 0 never is.
    spare: u8,
    least: usize,
    is_wanted: bool,
}

impl Column {
    pub fn left(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            right: false,
            spare: 0,
            least: 0,
            is_wanted: true,
        }
    }

    pub fn right(title: impl Into<String>) -> Self {
        Self {
            right: true,
            ..Self::left(title)
        }
    }

    pub fn drop_order(self, spare: u8) -> Self {
        Self { spare, ..self }
    }

    /// A column that is not wanted is left out whatever the width.
    pub fn wanted(self, is_wanted: bool) -> Self {
        Self { is_wanted, ..self }
    }

    pub fn at_least(self, least: usize) -> Self {
        Self { least, ..self }
    }
}

#[derive(Debug, Clone)]
pub(in crate::tui) enum GridCell {
    Text(Line<'static>),
    /// Takes the width that is left over.
    Bar(f64, ratatui::style::Style),
}

impl<T: Into<Line<'static>>> From<T> for GridCell {
    fn from(text: T) -> Self {
        Self::Text(text.into())
    }
}

pub(in crate::tui) struct Grid<'a> {
    pub columns: &'a [Column],
    pub rows: &'a [Vec<GridCell>],
    /// The row that gets the cursor's mark.
    pub cursor: Option<usize>,
}

impl Grid<'_> {
    /// Draws the titles and then the rows. Returns the cells of the cursor's row.
    pub fn draw(&self, canvas: &mut Canvas<'_>) -> Vec<Rect> {
        let (widths, gap) = self.fit(canvas);
        let mut cells = vec![Rect::default(); self.columns.len()];
        let mut x = 2;
        for (index, (column, width)) in self
            .columns
            .iter()
            .zip(widths)
            .enumerate()
            .filter(|(_, (_, width))| *width > 0)
        {
            let mut strip = canvas.part(x, 0, width, usize::MAX);
            let title = GridCell::Text(Line::styled(column.title.clone(), theme::MUTED));
            for (y, entry) in std::iter::once(&title)
                .chain(self.rows.iter().map(|row| &row[index]))
                .enumerate()
            {
                match entry {
                    GridCell::Text(line) => strip.line(
                        if column.right {
                            width.saturating_sub(strip.measure(line))
                        } else {
                            0
                        },
                        y,
                        line,
                    ),
                    GridCell::Bar(share, style) => {
                        strip.put(0, y, &glyphs::bar(*share, width), *style)
                    }
                };
            }
            if let Some(row) = self.cursor {
                cells[index] = strip.part(0, row + 1, width, 1).area;
                if self
                    .rows
                    .get(row)
                    .is_some_and(|row| matches!(row[index], GridCell::Text(_)))
                {
                    strip.restyle(0, row + 1, width, theme::STRONG);
                }
            }
            x += width + gap;
        }
        if let Some(row) = self.cursor {
            canvas.put(0, row + 1, ">", theme::KEY);
        }
        cells
    }

    /// Each column's width, 0 if it is dropped, and the gap between columns.
    fn fit(&self, canvas: &Canvas<'_>) -> (Vec<usize>, usize) {
        let is_bar = |index: usize| {
            self.rows
                .iter()
                .any(|row| matches!(row[index], GridCell::Bar(..)))
        };
        let natural = |(index, column): (usize, &Column)| {
            let widths = self.rows.iter().map(|row| {
                if let GridCell::Text(line) = &row[index] {
                    canvas.measure(line)
                } else {
                    MIN_BAR
                }
            });
            let widest = widths.max().unwrap_or(0);
            // A column with nothing in it is not worth its title.
            if !column.is_wanted || (widest == 0 && !self.rows.is_empty()) {
                0
            } else {
                widest
                    .max(canvas.look.width(&column.title))
                    .max(column.least)
            }
        };
        let mut widths: Vec<usize> = self.columns.iter().enumerate().map(natural).collect();
        let room = canvas.width().saturating_sub(2);
        let total = |widths: &[usize], gap: usize, cap: usize| {
            let capped = widths
                .iter()
                .zip(self.columns)
                .map(|(&width, column)| if column.right { width } else { width.min(cap) });
            capped
                .filter(|&width| width > 0)
                .map(|width| width + gap)
                .sum::<usize>()
                .saturating_sub(gap)
        };
        // Long text is cut to a third of the table before any column goes for its sake.
        while total(&widths, 1, MIN_CUT.max(room / 3)) > room {
            let droppable = (0..widths.len())
                .filter(|&index| widths[index] > 0 && self.columns[index].spare > 0);
            let Some(index) = droppable.max_by_key(|&index| self.columns[index].spare) else {
                break;
            };
            widths[index] = 0;
        }
        let cap = (1..=room)
            .rev()
            .find(|&cap| total(&widths, 1, cap) <= room)
            .unwrap_or(3);
        for (width, column) in widths.iter_mut().zip(self.columns) {
            *width = (*width).min(if column.right { room / 2 + 4 } else { cap });
        }
        let bar = (0..widths.len()).find(|&index| widths[index] > 0 && is_bar(index));
        let reserve = if bar.is_some() { 6 } else { 0 };
        let gap = (2..=if bar.is_some() { 2 } else { 3 })
            .rev()
            .find(|&gap| total(&widths, gap, usize::MAX) + reserve <= room)
            .unwrap_or(1);
        if let Some(bar) = bar {
            widths[bar] += room.saturating_sub(total(&widths, gap, usize::MAX));
        }
        (widths, gap)
    }
}
