//! Where in a sheet the names and weights are. A layout is plain data: guessed, told, or both.

use std::ops::{Range, RangeInclusive};

use super::delimiter::Delimiter;
use super::sheet::{SAMPLE_ROWS, Sheet, SheetRow, SheetRowKind};
use crate::import::number_convention::NumberConvention;
use crate::import::numerals::{CellError, DecimalMark, read_column, read_column_by};
use crate::source::Weight;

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

/// The rows that make up the table, apart from its titles and notes.
#[derive(Debug, Clone)]
pub(super) struct TableExtent {
    /// The row of words on top.
    pub heading: Option<usize>,
    /// The number of cells that the heading lacks at its start, as spaces cannot show them.
    pub corner: usize,
    pub body: Range<usize>,
}

#[derive(Debug, Clone)]
pub(super) struct TableLayout {
    pub extent: TableExtent,
    /// Whether each symbol has a column, rather than a row.
    pub across: bool,
    /// Whether the first row, or the first column if `across`, holds headings.
    pub header: bool,
    pub names: Option<usize>,
    pub weights: usize,
    /// Whether the last entry is the total of the others.
    pub total: bool,
    /// None leaves it to the numbers themselves.
    pub decimal_mark: Option<NumberConvention>,
}

/// A table seen in its direction. An *entry* is a symbol's row, and a *field* is a column. If the
/// symbols run across, it is the other way round.
pub(super) struct TableEntries<'a> {
    pub sheet: &'a Sheet<'a>,
    pub across: bool,
    pub header: bool,
    /// The sheet's rows that take part, the heading first.
    rows: Vec<u32>,
    corner: usize,
    /// If `across`, the columns that hold anything.
    columns: Vec<usize>,
}

/// A cell of the sheet.
#[derive(Clone, Copy)]
pub(super) struct EntryCell<'a> {
    pub row: SheetRow<'a>,
    pub column: usize,
}

impl<'a> TableEntries<'a> {
    pub fn new(sheet: &'a Sheet<'a>, extent: &TableExtent, across: bool, header: bool) -> Self {
        let body = extent.body.clone();
        let body = body.filter(|&index| sheet.row(index).kind != SheetRowKind::Comment);
        let rows = extent.heading.into_iter().chain(body);
        let mut entries = Self {
            sheet,
            across,
            header,
            rows: rows.map(|index| index as u32).collect(),
            corner: extent.corner,
            columns: Vec::new(),
        };
        if across {
            let is_filled = |&column: &usize| {
                (0..entries.rows.len()).any(|row| !entries.at(row, column).text().is_empty())
            };
            entries.columns = (0..entries.widest()).filter(is_filled).collect();
        }
        entries
    }

    pub fn of(sheet: &'a Sheet<'a>, layout: &TableLayout) -> Self {
        Self::new(sheet, &layout.extent, layout.across, layout.header)
    }

    fn widest(&self) -> usize {
        let rows = self.rows.iter().take(SAMPLE_ROWS);
        let widths = rows.map(|&index| self.sheet.row(index as usize).len());
        widths.max().unwrap_or(0)
    }

    fn at(&self, row: usize, column: usize) -> EntryCell<'a> {
        let corner = if row == 0 { self.corner } else { 0 };
        EntryCell {
            row: self.sheet.row(self.rows[row] as usize),
            column: column.checked_sub(corner).unwrap_or(usize::MAX),
        }
    }

    /// `position` counts the header too.
    fn turned(&self, position: usize, field: usize) -> EntryCell<'a> {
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
            self.widest()
        }
    }

    /// What a field is called in a message.
    pub fn field_noun(&self) -> &'static str {
        if self.across { "row" } else { "column" }
    }

    pub fn get(&self, entry: usize, field: usize) -> EntryCell<'a> {
        self.turned(entry + usize::from(self.header), field)
    }

    /// Whether an empty line or a rule stands before this entry's row.
    pub fn is_set_apart(&self, entry: usize) -> bool {
        let position = entry + usize::from(self.header);
        !self.across && self.sheet.is_set_apart(self.rows[position] as usize)
    }

    /// It is empty if there is no header.
    pub fn heading(&self, field: usize) -> &'a str {
        if self.header {
            self.turned(0, field).text()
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

    /// Reads `cells`, all of one field, as weights.
    pub fn read(
        &self,
        cells: &[&str],
        decimal_mark: Option<NumberConvention>,
    ) -> Result<Vec<Weight>, CellError> {
        if let Some(convention) = decimal_mark {
            return read_column_by(cells, convention);
        }
        match self.sheet.delimiter {
            Delimiter::COMMA | Delimiter::Brackets | Delimiter::Exported => {
                read_column(cells, DecimalMark::Decimal)
            }
            _ => read_column(cells, DecimalMark::Unknown),
        }
    }
}

impl<'a> EntryCell<'a> {
    pub fn text(self) -> &'a str {
        self.row.cell(self.column)
    }

    pub fn name(self) -> &'a str {
        self.row.name(self.column)
    }

    pub fn place(self) -> Range<usize> {
        self.row.place(self.column)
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
