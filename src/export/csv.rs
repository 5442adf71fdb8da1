//! A page's table as CSV, at full precision.

use crate::explain::{Cell, ColumnKind, Page, Part};
use crate::support::guarded;

impl Page {
    /// The first table; the rest of the page has no place in CSV.
    pub fn to_csv(&self) -> String {
        let Some(table) = self.parts.iter().find_map(|part| {
            if let Part::Table(table) = part {
                Some(table)
            } else {
                None
            }
        }) else {
            return String::new();
        };
        let field = |(cell, (_, kind)): (&Cell, &(String, ColumnKind))| {
            let text = cell.raw.as_ref().unwrap_or(&cell.shown);
            if matches!(kind, ColumnKind::Name | ColumnKind::Text) {
                guarded(text)
            } else {
                text.clone()
            }
        };
        let titles = table
            .columns
            .iter()
            .map(|(title, _)| guarded(title))
            .collect::<Vec<_>>();
        let rows = table
            .rows
            .iter()
            .map(|row| row.iter().zip(&table.columns).map(field).collect());
        let mut writer = ::csv::Writer::from_writer(Vec::new());
        // Writing to memory cannot fail.
        std::iter::once(titles)
            .chain(rows)
            .for_each(|row| _ = writer.write_record(row));
        String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
    }
}
