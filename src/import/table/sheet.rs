//! A text's rows of cells. A cell is a span of the text, so a million rows take little room.

use std::num::NonZeroU32;
use std::ops::Range;

use super::delimiter::Delimiter;
use crate::import::numerals::is_numeral;
use crate::source::MAX_SYMBOLS;
use crate::support::{Failure, figures};

const MAX_CELLS: usize = 8_000_000;
/// The most rows, and the most cells in a row: one for each symbol, and some for titles and notes.
const MAX_SIDE: usize = MAX_SYMBOLS + 10_000;
/// The number of rows that a guess looks at.
pub(super) const SAMPLE_ROWS: usize = 1000;

/// The rows that hold anything. Empty lines and rules are left out.
pub(super) struct Sheet<'a> {
    pub text: &'a str,
    pub delimiter: Delimiter,
    rows: Vec<StoredRow>,
    cells: Vec<StoredCell>,
    /// The texts of the cells that the file writes with escapes.
    unescaped: Vec<String>,
    /// Where in `cells` the row starts that is being added.
    row_start: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum SheetRowKind {
    /// It has the form that the delimiter expects.
    Delimited,
    /// It lacks that form, as a title does.
    Other,
    Comment,
}

struct StoredRow {
    line: u32,
    cells: Range<u32>,
    kind: SheetRowKind,
}

#[derive(Clone, Copy)]
struct StoredCell {
    start: u32,
    end: u32,
    /// Its place in [`Sheet::unescaped`], from 1.
    unescaped: Option<NonZeroU32>,
}

#[derive(Clone, Copy)]
pub(super) struct SheetRow<'a> {
    sheet: &'a Sheet<'a>,
    cells: &'a [StoredCell],
    pub line: usize,
    pub kind: SheetRowKind,
}

impl<'a> Sheet<'a> {
    pub fn empty(text: &'a str, delimiter: Delimiter) -> Self {
        Self {
            text,
            delimiter,
            rows: Vec::new(),
            cells: Vec::new(),
            unescaped: Vec::new(),
            row_start: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> SheetRow<'_> {
        let row = &self.rows[index];
        SheetRow {
            sheet: self,
            cells: &self.cells[row.cells.start as usize..row.cells.end as usize],
            line: row.line as usize,
            kind: row.kind,
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = SheetRow<'_>> {
        (0..self.len()).map(|index| self.row(index))
    }

    /// The first rows that hold a number.
    pub fn sample(&self) -> impl Iterator<Item = SheetRow<'_>> {
        self.rows()
            .filter(|row| row.kind != SheetRowKind::Comment && row.has_numeral())
            .take(SAMPLE_ROWS)
    }

    /// The number of rows that stand above `line`.
    pub fn rows_above(&self, line: usize) -> usize {
        self.rows.partition_point(|row| (row.line as usize) < line)
    }

    /// Whether a line that is no row stands between this row and the one before it.
    pub fn is_set_apart(&self, index: usize) -> bool {
        index > 0 && self.rows[index - 1].line + 1 < self.rows[index].line
    }

    /// The byte at which `part`, a slice of the text, starts.
    pub fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.text.as_ptr().addr()
    }

    fn stored(&self, part: &str) -> StoredCell {
        let start = self.offset(part) as u32;
        StoredCell {
            start,
            end: start + part.len() as u32,
            unescaped: None,
        }
    }

    /// Adds `part`, a slice of the text, to the row that is being added.
    pub fn push(&mut self, part: &'a str) -> Result<(), Failure> {
        if self.cells.len() >= MAX_CELLS {
            let most = figures::count(MAX_CELLS);
            return Err(Failure::new(format!(
                "a table may have at most {most} cells"
            )));
        }
        if self.rows.len() >= MAX_SIDE || self.cells.len() - self.row_start >= MAX_SIDE {
            let most = figures::count(MAX_SYMBOLS);
            return Err(Failure::new(format!(
                "a table may have at most {most} symbols"
            )));
        }
        self.cells.push(self.stored(part));
        Ok(())
    }

    /// Adds a cell that is written as `part` and stands for `meaning`.
    pub fn push_escaped(&mut self, part: &'a str, meaning: String) -> Result<(), Failure> {
        self.push(part)?;
        self.unescaped.push(meaning);
        let last = self.cells.len() - 1;
        self.cells[last].unescaped = NonZeroU32::new(self.unescaped.len() as u32);
        Ok(())
    }

    /// The cells that were pushed since the last row ended.
    pub fn open_row(&self) -> SheetRow<'_> {
        SheetRow {
            sheet: self,
            cells: &self.cells[self.row_start..],
            line: 0,
            kind: SheetRowKind::Other,
        }
    }

    /// Takes back all that was pushed for `line`.
    pub fn discard_rows_on(&mut self, line: usize) {
        while let Some(row) = self.rows.pop_if(|row| row.line as usize == line) {
            self.row_start = row.cells.start as usize;
        }
        self.cells.truncate(self.row_start);
    }

    /// Ends the row that is being added. One that holds nothing is left out.
    pub fn end_row(&mut self, line: usize, kind: SheetRowKind) {
        if self.open_row().filled().next().is_none() {
            self.cells.truncate(self.row_start);
            return;
        }
        self.rows.push(StoredRow {
            line: line as u32,
            cells: self.row_start as u32..self.cells.len() as u32,
            kind,
        });
        self.row_start = self.cells.len();
    }

    /// Puts one cell, the text's bytes at `place`, where the row has these `columns`.
    pub fn splice(&mut self, index: usize, columns: Range<usize>, place: Range<usize>) {
        let mut cells = self.row(index).cells.to_vec();
        cells.splice(columns, [self.stored(&self.text[place])]);
        self.cells.extend(cells);
        self.rows[index].cells = self.row_start as u32..self.cells.len() as u32;
        self.row_start = self.cells.len();
    }
}

impl<'a> SheetRow<'a> {
    pub fn len(self) -> usize {
        self.cells.len()
    }

    /// A cell with the spaces around it. It is empty past the end of the row.
    fn untrimmed(self, column: usize) -> &'a str {
        match self.cells.get(column) {
            None => "",
            Some(cell) => match cell.unescaped {
                Some(place) => &self.sheet.unescaped[place.get() as usize - 1],
                None => &self.sheet.text[cell.start as usize..cell.end as usize],
            },
        }
    }

    /// A cell without the spaces around it.
    pub fn cell(self, column: usize) -> &'a str {
        self.untrimmed(column).trim()
    }

    /// A cell as the name of a symbol, which may be a blank itself.
    pub fn name(self, column: usize) -> &'a str {
        let trimmed = self.cell(column);
        if trimmed.is_empty() || self.sheet.delimiter.keeps_spaces() {
            self.untrimmed(column)
        } else {
            trimmed
        }
    }

    /// The bytes of the text that a cell takes.
    pub fn place(self, column: usize) -> Range<usize> {
        match self.cells.get(column) {
            Some(cell) => cell.start as usize..cell.end as usize,
            None => 0..0,
        }
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        (0..self.len()).map(move |column| self.cell(column))
    }

    pub fn filled(self) -> impl Iterator<Item = &'a str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The first cell that holds anything.
    pub fn label(self) -> &'a str {
        self.filled().next().unwrap_or_default()
    }

    pub fn has_numeral(self) -> bool {
        self.cells().any(is_numeral)
    }

    /// Its first cells with spaces between them, for a message.
    pub fn summary(self) -> String {
        self.filled().take(30).collect::<Vec<_>>().join(" ")
    }
}

/// The value that comes most often. Of several, it is the least.
pub(super) fn commonest<T: Ord + Clone>(mut values: Vec<T>) -> Option<T> {
    values.sort();
    let runs = values.chunk_by(|one, other| one == other);
    let longest = runs.rev().max_by_key(|run| run.len())?;
    Some(longest[0].clone())
}
