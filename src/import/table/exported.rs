//! A table that this program exported. Its names may hold any character, so its cells are taken
//! exactly as they are.

use super::body::weights;
use super::cells::{Row, Sheet};
use super::rows::{EXPORTED, source};
use super::totals;
use crate::import::numerals::DecimalMark;
use crate::source::{Source, Weight};
use crate::support::Failure;
use crate::support::unguarded;

/// The source in `text`, if that is an exported table which no spreadsheet has written anew.
pub(super) fn read_untouched(text: &[u8]) -> Option<Result<Source, Failure>> {
    let header = text.split(|&byte| byte == b'\n').next()?;
    if !header.starts_with(EXPORTED.join(",").as_bytes()) || header.contains(&b'\r') {
        return None;
    }
    let row = |record: csv::Result<csv::StringRecord>| {
        let record = record.ok()?;
        let is_full = record.iter().take(3).all(|cell| !cell.is_empty());
        is_full.then_some(Row {
            line: record.position()?.line() as usize,
            cells: record.iter().take(3).map(String::from).collect(),
        })
    };
    let rows: Vec<Row> = csv::Reader::from_reader(text)
        .into_records()
        .map(row)
        .collect::<Option<_>>()?;
    Some(read(rows))
}

pub(super) fn is_one(sheet: &Sheet) -> bool {
    sheet
        .rows
        .first()
        .is_some_and(|first| first.cells.iter().take(4).eq(EXPORTED))
}

/// `rows` are those below the header.
pub(super) fn read(mut rows: Vec<Row>) -> Result<Source, Failure> {
    // While the column of p sums to 1, no row was added, and even one called Total is a symbol.
    let p = weights(&rows, 2, DecimalMark::Decimal).unwrap_or_default();
    let is_as_written = (p.iter().map(Weight::to_f64).sum::<f64>() - 1.0).abs() < 1e-6;
    let weights = if is_as_written {
        weights(&rows, 1, DecimalMark::Decimal)?
    } else {
        totals::weights_without(&mut rows, Some(0), 1, DecimalMark::Decimal)?
    };
    source(
        &rows,
        rows.iter().map(|row| unguarded(&row.cells[0])),
        weights,
    )
}
