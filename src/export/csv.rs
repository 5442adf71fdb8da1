//! A page's table as CSV, at full precision.

use std::borrow::Cow;

use crate::explain::{Cell, ColumnKind, Page};
use crate::support::guarded;

impl Page {
    /// The first table; the rest of the page has no place in CSV.
    pub fn to_csv(&self) -> String {
        let Some(table) = self.first_table() else {
            return String::new();
        };
        let columns: Vec<_> = table.titles().zip(table.kinds()).collect();
        let mut csv = CsvTable::new(&columns);
        for row in &table.rows {
            csv.add_row(row);
        }
        csv.into_text()
    }
}

/// A table that takes its rows one at a time, so that their cells never take memory together.
pub(crate) struct CsvTable {
    kinds: Vec<ColumnKind>,
    /// It writes to memory, which cannot fail.
    writer: ::csv::Writer<Vec<u8>>,
    /// Room for one row.
    record: ::csv::ByteRecord,
}

impl CsvTable {
    pub fn new(columns: &[(&str, ColumnKind)]) -> Self {
        let mut writer = ::csv::Writer::from_writer(Vec::new());
        _ = writer.write_record(columns.iter().map(|(title, _)| guarded(title)));
        Self {
            kinds: columns.iter().map(|&(_, kind)| kind).collect(),
            writer,
            record: ::csv::ByteRecord::new(),
        }
    }

    pub fn add_row<'a>(&mut self, cells: impl IntoIterator<Item = &'a Cell>) {
        self.record.clear();
        for (cell, &kind) in cells.into_iter().zip(&self.kinds) {
            self.record.push_field(field(cell, kind).as_bytes());
        }
        _ = self.writer.write_byte_record(&self.record);
    }

    pub fn into_text(self) -> String {
        String::from_utf8(self.writer.into_inner().unwrap_or_default()).unwrap_or_default()
    }
}

/// A cell at full precision. Text is guarded, so that no spreadsheet takes it for a formula.
fn field(cell: &Cell, kind: ColumnKind) -> Cow<'_, str> {
    let text = cell.raw.as_ref().unwrap_or(&cell.shown);
    match kind {
        ColumnKind::Name | ColumnKind::Text => guarded(text).into(),
        ColumnKind::Number | ColumnKind::Digits => text.into(),
    }
}
