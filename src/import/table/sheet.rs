//! A text's rows of cells. A cell is a slice of the text, so a million rows take little room.

use std::borrow::Cow;
use std::ops::Range;

use super::delimiter::Delimiter;
use crate::import::numerals::is_numeral;
use crate::source::MAX_SYMBOLS;
use crate::support::{Failure, figures};

pub(in crate::import) const MAX_BYTES: usize = 32 << 20;
const MAX_CELLS: usize = 8_000_000;
/// The most rows, and the most cells in a row: one for each symbol, and some for titles and notes.
pub(super) const MAX_SIDE: usize = MAX_SYMBOLS + 10_000;
/// The number of rows that a guess looks at.
pub(super) const SAMPLE_ROWS: usize = 1000;

/// The rows that hold anything. Empty lines and rules are left out.
pub(super) struct Sheet<'a> {
    pub text: &'a str,
    pub delimiter: Delimiter,
    pub comments: Vec<SheetComment<'a>>,
    rows: Vec<StoredRow>,
    cells: Vec<&'a str>,
}

#[derive(Clone)]
pub(super) struct SheetComment<'a> {
    pub line: usize,
    pub text: &'a str,
}

struct StoredRow {
    line: u32,
    cells: Range<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct SheetRow<'a> {
    pub line: usize,
    /// The cells with their quotes, and the spaces around them.
    pub written: &'a [&'a str],
    pub delimiter: Delimiter,
}

#[derive(Clone, Copy)]
pub(super) struct SheetCell<'a> {
    pub line: usize,
    pub written: &'a str,
    pub delimiter: Delimiter,
}

impl<'a> Sheet<'a> {
    pub fn empty(text: &'a str, delimiter: Delimiter) -> Self {
        // Room that is never used costs nothing, but growing would leave holes in memory.
        let most_cells = (text.len() / 2).min(MAX_CELLS);
        Self {
            text,
            delimiter,
            comments: Vec::new(),
            rows: Vec::with_capacity(most_cells),
            cells: Vec::with_capacity(most_cells),
        }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> SheetRow<'_> {
        let StoredRow { line, cells } = &self.rows[index];
        SheetRow {
            line: *line as usize,
            written: &self.cells[cells.start as usize..cells.end as usize],
            delimiter: self.delimiter,
        }
    }

    pub fn rows(&self, indices: Range<usize>) -> impl DoubleEndedIterator<Item = SheetRow<'_>> {
        indices.map(|index| self.row(index))
    }

    /// The first of these rows that hold a number.
    pub fn sample(&self, indices: Range<usize>) -> Vec<SheetRow<'_>> {
        let numbered = self.rows(indices).filter(|row| row.has_numeral());
        numbered.take(SAMPLE_ROWS).collect()
    }

    /// The number of rows that stand above `line`.
    pub fn rows_above(&self, line: usize) -> usize {
        self.rows.partition_point(|row| (row.line as usize) < line)
    }

    /// Whether a line that is no row stands between this row and the one before it.
    pub fn is_set_apart(&self, index: usize) -> bool {
        (1..self.len()).contains(&index) && self.rows[index - 1].line + 1 < self.rows[index].line
    }

    /// Whether this row is set apart, though the rows are not all so.
    pub fn follows_gap(&self, index: usize) -> bool {
        let neighbour = if index > 1 { index - 1 } else { index + 1 };
        self.is_set_apart(index) && !self.is_set_apart(neighbour)
    }

    /// Whether the line above this row is empty, unlike a rule or a comment.
    pub fn follows_empty_line(&self, index: usize) -> bool {
        if !self.is_set_apart(index) {
            return false;
        }
        let line_above = self.text_before(self.row(index)).rsplit('\n').nth(1);
        line_above.is_some_and(|line| line.trim().is_empty())
    }

    /// All the text up to the first cell of a row.
    pub fn text_before(&self, row: SheetRow<'_>) -> &'a str {
        &self.text[..self.place(row.written[0]).start]
    }

    /// The bytes that `part`, a slice of the text, takes in it.
    pub fn place(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }

    /// Adds a row, unless it holds nothing.
    pub fn add_row(&mut self, line: usize, cells: &[&'a str]) -> Result<(), Failure> {
        self.check_room(cells.len())?;
        if cells
            .iter()
            .any(|cell| !self.delimiter.unquoted(cell).trim().is_empty())
        {
            let line = line as u32;
            self.rows.push(StoredRow { line, cells: 0..0 });
            self.set_cells(self.len() - 1, cells);
        }
        Ok(())
    }

    pub fn add_comment(&mut self, line: usize, text: &'a str) -> Result<(), Failure> {
        self.comments.push(SheetComment { line, text });
        self.check_room(0)
    }

    pub fn set_cells(&mut self, index: usize, cells: &[&'a str]) {
        let start = self.cells.len() as u32;
        self.cells.extend(cells);
        self.rows[index].cells = start..self.cells.len() as u32;
    }

    /// Fails if there is no room for a row of `width` cells.
    fn check_room(&self, width: usize) -> Result<(), Failure> {
        let most = if width >= MAX_SIDE || self.len().max(self.comments.len()) >= MAX_SIDE {
            figures::counted(MAX_SYMBOLS, "symbols")
        } else if self.cells.len() + width > MAX_CELLS {
            figures::counted(MAX_CELLS, "cells")
        } else {
            return Ok(());
        };
        Err(Failure::new(format!("a table may have at most {most}")))
    }
}

impl<'a> SheetRow<'a> {
    pub fn len(self) -> usize {
        self.written.len()
    }

    /// It is empty past the end of the row.
    pub fn cell(self, column: usize) -> SheetCell<'a> {
        SheetCell {
            line: self.line,
            written: self.written.get(column).unwrap_or(&""),
            delimiter: self.delimiter,
        }
    }

    pub fn text(self, column: usize) -> &'a str {
        self.cell(column).text()
    }

    pub fn texts(self) -> impl Iterator<Item = &'a str> {
        (0..self.len()).map(move |column| self.text(column))
    }

    pub fn filled(self) -> impl Iterator<Item = &'a str> {
        self.texts().filter(|text| !text.is_empty())
    }

    /// The first cell that holds anything.
    pub fn label(self) -> &'a str {
        self.filled().next().unwrap_or_default()
    }

    pub fn numeral_columns(self) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(move |&column| is_numeral(self.text(column)))
    }

    pub fn has_numeral(self) -> bool {
        self.texts().any(is_numeral)
    }

    /// Its first cells with spaces between them, for a message.
    pub fn summary(self) -> String {
        self.filled().take(30).collect::<Vec<_>>().join(" ")
    }
}

impl<'a> SheetCell<'a> {
    /// The cell without quotes and spaces around it.
    pub fn text(self) -> &'a str {
        self.delimiter.unquoted(self.written).trim()
    }

    /// The cell as the name of a symbol, which may be a blank itself.
    pub fn name(self) -> Cow<'a, str> {
        self.delimiter.meaning(self.written)
    }
}

/// The value that comes most often. Of several, it is the greatest.
pub(super) fn commonest<T: Ord + Copy>(mut values: Vec<T>) -> Option<T> {
    values.sort();
    let runs = values.chunk_by(|one, other| one == other);
    Some(runs.max_by_key(|run| run.len())?[0])
}
