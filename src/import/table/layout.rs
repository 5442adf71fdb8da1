//! Where in a sheet the names and weights are. A layout is plain data: guessed, told, or both.

use std::borrow::Cow;
use std::ops::{Range, RangeInclusive};

use super::delimiter::Delimiter;
use super::sheet::{SAMPLE_ROWS, Sheet, SheetCell, SheetRow};
use crate::import::number_convention::NumberConvention;
use crate::import::numerals::is_numeral;

/// What the user says of the layout. The rest is guessed.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct LayoutChoices {
    pub delimiter: Option<Delimiter>,
    /// From 1.
    pub lines: Option<RangeInclusive<usize>>,
    pub across: Option<bool>,
    pub header: Option<bool>,
    pub names: Option<FieldChoice>,
    pub weights: Option<FieldChoice>,
    pub decimal_mark: Option<NumberConvention>,
}

/// A column, or a row if the symbols run across.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum FieldChoice {
    /// A heading, or else a number from 1.
    Typed(String),
    /// From 0.
    Index(usize),
    /// None at all, so that the symbols are A, B, C…
    Absent,
}

/// A part of a sheet, seen in one direction. An *entry* is a symbol's row, and a *field* is a
/// column. If the symbols run across, it is the other way round.
#[derive(Clone)]
pub(super) struct TableEntries<'a> {
    pub sheet: &'a Sheet<'a>,
    /// The sheet's rows that are no titles and no notes.
    pub rows: Range<usize>,
    pub across: bool,
    /// Whether the first row, or the first column if `across`, holds headings.
    pub header: bool,
    /// Whether the first row lacks its first cell, which spaces cannot show.
    pub lacks_corner: bool,
    /// If `across`, the columns that hold anything.
    columns: Vec<usize>,
}

/// All that is needed to take a source from a sheet.
pub(super) struct TableLayout<'a> {
    pub entries: TableEntries<'a>,
    pub names: Option<usize>,
    pub weights: usize,
    /// Whether the last entry is the total of the others.
    pub total: bool,
}

impl LayoutChoices {
    /// An export and the output of `uniq -c` have their columns in known places.
    pub(super) fn completed_by(&self, delimiter: Delimiter) -> Self {
        let mut choices = self.clone();
        let names = match delimiter {
            Delimiter::Exported => 0,
            Delimiter::Uniq => 1,
            _ => return choices,
        };
        if self.across != Some(true) && self.names.is_none() && self.weights.is_none() {
            choices.names = Some(FieldChoice::Index(names));
            choices.weights = Some(FieldChoice::Index(1 - names));
            choices.across = Some(false);
        }
        choices
    }
}

impl<'a> TableEntries<'a> {
    pub fn down(sheet: &'a Sheet<'a>, rows: Range<usize>, header: bool) -> Self {
        Self {
            sheet,
            rows,
            across: false,
            header,
            lacks_corner: false,
            columns: Vec::new(),
        }
    }

    /// The same cells, with a symbol in each column.
    pub fn turned(mut self, header: bool) -> Self {
        for column in 0..self.width() {
            if (0..self.rows.len()).any(|row| !self.at(row, column).text().is_empty()) {
                self.columns.push(column);
            }
        }
        Self {
            across: true,
            header,
            ..self
        }
    }

    fn width(&self) -> usize {
        let sample = self.sheet.rows(self.rows.clone()).take(SAMPLE_ROWS);
        sample.map(SheetRow::len).max().unwrap_or(0)
    }

    fn at(&self, row: usize, column: usize) -> SheetCell<'a> {
        let missing = usize::from(row == 0 && self.lacks_corner);
        let column = column.checked_sub(missing).unwrap_or(usize::MAX);
        self.sheet.row(self.rows.start + row).cell(column)
    }

    /// `position` counts the header too.
    fn in_field(&self, position: usize, field: usize) -> SheetCell<'a> {
        if self.across {
            self.at(field, self.columns[position])
        } else {
            self.at(position, field)
        }
    }

    pub fn len(&self) -> usize {
        let positions = if self.across {
            self.columns.len()
        } else {
            self.rows.len()
        };
        positions.saturating_sub(usize::from(self.header))
    }

    pub fn fields(&self) -> usize {
        if self.across {
            self.rows.len()
        } else {
            self.width()
        }
    }

    /// What a field is called in a message.
    pub fn field_noun(&self) -> &'static str {
        if self.across { "row" } else { "column" }
    }

    /// Whether an empty line stands before this entry's row.
    pub fn follows_gap(&self, entry: usize) -> bool {
        let index = self.rows.start + usize::from(self.header) + entry;
        !self.across && self.sheet.follows_gap(index)
    }

    pub fn get(&self, entry: usize, field: usize) -> SheetCell<'a> {
        self.in_field(entry + usize::from(self.header), field)
    }

    /// It is empty if there is no header.
    pub fn heading(&self, field: usize) -> &'a str {
        if self.header {
            self.in_field(0, field).text()
        } else {
            ""
        }
    }

    /// The texts of one field in the first `count` entries.
    pub fn texts(&self, field: usize, count: usize) -> Vec<&'a str> {
        (0..count)
            .map(|entry| self.get(entry, field).text())
            .collect()
    }

    /// Whether the last row may lack its name, so that among spaces its numbers slid to the left.
    pub fn ends_in_short_row(&self) -> bool {
        let end = self.rows.end;
        let last = self.sheet.row(end - 1);
        if self.across || !self.sheet.delimiter.is_loose() || !is_numeral(last.label()) {
            return false;
        }
        let mut others = self.sheet.rows(end - self.len()..end - 1);
        others.all(|row| row.len() > last.len())
    }

    /// Whether the last of several entries has a cell that `says` so.
    pub fn last_says(&self, says: fn(&str) -> bool) -> bool {
        let last = self.len() - 1;
        last > 0 && (0..self.fields()).any(|field| says(self.get(last, field).text()))
    }
}

impl<'a> TableLayout<'a> {
    pub fn symbols(&self) -> usize {
        self.entries.len() - usize::from(self.total)
    }

    /// It is the weight if the symbols have no names.
    pub fn name(&self, entry: usize) -> Cow<'a, str> {
        let field = self.names.unwrap_or(self.weights);
        self.entries.get(entry, field).name()
    }

    /// The line of an entry's weight.
    pub fn line(&self, entry: usize) -> usize {
        self.entries.get(entry, self.weights).line
    }
}

/// Reads a range of lines: `2-27`, `2-`, or `2` for that line alone.
pub(crate) fn read_line_range(text: &str) -> Option<RangeInclusive<usize>> {
    let (first, last) = text.split_once(['-', '–']).unwrap_or((text, text));
    let first = first.trim().parse().ok()?;
    let last = match last.trim() {
        "" => usize::MAX,
        last => last.parse().ok()?,
    };
    (1 <= first && first <= last).then_some(first..=last)
}
