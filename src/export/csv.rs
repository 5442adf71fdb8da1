//! A page's table as CSV, at full precision.

use crate::explain::{Cell, ColumnKind, Page};
use crate::support::guarded;

impl Page {
    /// The first table; the rest of the page has no place in CSV.
    pub fn to_csv(&self) -> String {
        let Some(table) = self.first_table() else {
            return String::new();
        };
        // Writing to memory cannot fail.
        let mut writer = ::csv::Writer::from_writer(Vec::new());
        _ = writer.write_record(table.titles().map(guarded));
        for row in &table.rows {
            let cells = row.iter().zip(table.kinds());
            _ = writer.write_record(cells.map(|(cell, kind)| field(cell, kind)));
        }
        String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
    }
}

/// A cell at full precision. Text is guarded, so that no spreadsheet takes it for a formula.
fn field(cell: &Cell, kind: ColumnKind) -> String {
    let text = cell.raw.as_ref().unwrap_or(&cell.shown);
    match kind {
        ColumnKind::Name | ColumnKind::Text => guarded(text),
        ColumnKind::Number | ColumnKind::Digits => text.clone(),
    }
}
