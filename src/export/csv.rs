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
        csv_text(&columns, &table.rows)
    }
}

/// A table whose rows may be made one at a time, so that they never take memory together.
pub(crate) fn csv_text(
    columns: &[(&str, ColumnKind)],
    rows: impl IntoIterator<Item = impl AsRef<[Cell]>>,
) -> String {
    // Writing to memory cannot fail.
    let mut writer = ::csv::Writer::from_writer(Vec::new());
    _ = writer.write_record(columns.iter().map(|(title, _)| guarded(title)));
    let mut record = ::csv::ByteRecord::new();
    for row in rows {
        record.clear();
        for (cell, &(_, kind)) in row.as_ref().iter().zip(columns) {
            record.push_field(field(cell, kind).as_bytes());
        }
        _ = writer.write_byte_record(&record);
    }
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}

/// A cell at full precision. Text is guarded, so that no spreadsheet takes it for a formula.
fn field(cell: &Cell, kind: ColumnKind) -> Cow<'_, str> {
    let text = cell.raw.as_ref().unwrap_or(&cell.shown);
    match kind {
        ColumnKind::Name | ColumnKind::Text => guarded(text).into(),
        ColumnKind::Number | ColumnKind::Digits => text.into(),
    }
}
