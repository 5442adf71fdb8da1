//! The third stage: a layout is applied to a sheet. Nothing is guessed here.

use super::delimiter::{Delimiter, EXPORTED_HEADER};
use super::layout::{TableEntries, TableExtent, TableLayout};
use super::reading::{FileReading, LayoutSummary, UsedCell, at_line};
use super::sheet::{Sheet, SheetRowKind};
use super::words;
use crate::import::numerals::{CellError, is_numeral};
use crate::source::{Alphabet, SourceError, Weight};
use crate::support::{Failure, quoted, unguarded};

/// The number of symbols, at each end of a table, whose cells a preview can light.
const LIT_ENTRIES: usize = 1000;

/// The weights of all entries but a total.
pub(super) fn weights(
    entries: &TableEntries<'_>,
    layout: &TableLayout,
) -> Result<Vec<Weight>, Failure> {
    let cells = entries.texts(layout.weights, entries.len() - usize::from(layout.total));
    entries.read(&cells, layout.decimal_mark).map_err(|error| {
        let row = entries.get(error.index, layout.weights).row;
        if !cells[error.index].is_empty() {
            return at_line(row.line, with_advice(&error, &cells));
        }
        let name = match layout.names {
            Some(names) => entries.get(error.index, names).name(),
            None => row.label(),
        };
        let advice = "write 0 if it never occurs, or choose the lines with --lines";
        at_line(
            row.line,
            format!("{} has no weight: {advice}", quoted(name)),
        )
    })
}

/// The problem with one of `cells`, and what may mend it.
pub(super) fn with_advice(error: &CellError, cells: &[&str]) -> String {
    let failure = &error.failure;
    let is_logarithm = |cell: &&str| cell.starts_with(['-', '−']) || cell.parse() == Ok(0.0);
    if error.is_ambiguous {
        format!("{failure}, or give --decimal-mark")
    } else if matches!(failure.cause(), Some(SourceError::Negative(_)))
        && cells.len() > 1
        && cells.iter().all(is_logarithm)
    {
        format!("{failure}. These look like logarithms: write the probabilities themselves")
    } else {
        failure.to_string()
    }
}

/// The names of the first `count` entries.
pub(super) fn names(
    entries: &TableEntries<'_>,
    layout: &TableLayout,
    count: usize,
) -> Result<Alphabet, Failure> {
    let Some(field) = layout.names else {
        return Ok(Alphabet::new(Alphabet::default_names().take(count))?);
    };
    let is_guarded = was_exported(entries);
    let mut alphabet = Alphabet::with_room(count);
    for entry in 0..count {
        let cell = entries.get(entry, field);
        let name = if is_guarded {
            unguarded(cell.name())
        } else {
            cell.name()
        };
        alphabet
            .push(name.into())
            .map_err(|error| at_line(cell.row.line, error))?;
    }
    Ok(alphabet)
}

/// Whether the table has this program's own columns, even if a spreadsheet has moved them.
fn was_exported(entries: &TableEntries<'_>) -> bool {
    let has = |title: &str| {
        (0..entries.fields()).any(|field| entries.heading(field).eq_ignore_ascii_case(title))
    };
    entries.sheet.delimiter == Delimiter::Exported || EXPORTED_HEADER.split(',').all(has)
}

/// Enters the layout in `reading`, with the cells that it uses and every row that it does not.
pub(super) fn account(entries: &TableEntries<'_>, layout: &TableLayout, reading: &mut FileReading) {
    let sheet = entries.sheet;
    let headings = (0..entries.fields().min(LIT_ENTRIES)).map(|field| entries.heading(field));
    reading.layout = Some(LayoutSummary {
        across: layout.across,
        header: layout.header,
        names: layout.names,
        weights: Some(layout.weights),
        headings: headings.map(str::to_owned).collect(),
        ..summary_of(sheet, &layout.extent)
    });
    let count = entries.len() - usize::from(layout.total);
    for entry in (0..count).filter(|entry| entry.min(&(count - entry)) < &LIT_ENTRIES) {
        for field in layout.names.into_iter().chain([layout.weights]) {
            reading.used.push(UsedCell {
                place: entries.get(entry, field).place(),
                is_name: field != layout.weights,
            });
        }
    }

    skip_rows_around(sheet, &layout.extent, reading);
    if layout.across {
        skip_other_fields(entries, layout, reading);
    } else if layout.header && !has_known_heading(entries) {
        let header = layout.extent.heading.unwrap_or(layout.extent.body.start);
        let why = "it seems a header (--header no takes it as a symbol)";
        reading.skip(sheet.row(header), why);
    }
    if layout.total {
        skip_total(entries, layout, reading);
    }
    reading.skipped.sort_by_key(|skipped| skipped.line);
}

/// What any layout with this extent has in common.
pub(super) fn summary_of(sheet: &Sheet<'_>, extent: &TableExtent) -> LayoutSummary {
    let first = extent.heading.unwrap_or(extent.body.start);
    LayoutSummary {
        delimiter: sheet.delimiter,
        lines: sheet.row(first).line..=sheet.row(extent.body.end - 1).line,
        across: false,
        header: extent.heading.is_some(),
        names: None,
        weights: None,
        headings: Vec::new(),
    }
}

/// Reports the titles, notes and comments.
pub(super) fn skip_rows_around(sheet: &Sheet<'_>, extent: &TableExtent, reading: &mut FileReading) {
    for (index, row) in sheet.rows().enumerate() {
        if Some(index) == extent.heading {
            continue;
        }
        if row.kind == SheetRowKind::Comment {
            reading.skip(row, "a comment");
        } else if index < extent.body.start {
            reading.skip(row, "above the table (--lines can take it in)");
        } else if index >= extent.body.end {
            reading.skip(row, "below the table (--lines can take it in)");
        }
    }
}

/// Whether the header says in known words what its columns are, and so cannot be a symbol's row.
fn has_known_heading(entries: &TableEntries<'_>) -> bool {
    let headings = || (0..entries.fields()).map(|field| entries.heading(field));
    let has_digit = headings().any(|heading| heading.contains(char::is_numeric));
    !has_digit && headings().any(words::may_mean_weights)
}

fn skip_other_fields(entries: &TableEntries<'_>, layout: &TableLayout, reading: &mut FileReading) {
    for field in 0..entries.fields() {
        let row = entries.get(0, field).row;
        let is_used = field == layout.weights || Some(field) == layout.names;
        if !is_used && !reading.is_ambiguous && row.cells().any(is_numeral) {
            reading.skip(row, "another row holds the weights (--weights chooses it)");
        }
    }
}

fn skip_total(entries: &TableEntries<'_>, layout: &TableLayout, reading: &mut FileReading) {
    let total = entries.get(entries.len() - 1, layout.weights);
    if layout.across {
        let doubt = format!(
            "the last column, {}, is left out as the total",
            quoted(total.text())
        );
        reading.doubt(total.row.line, doubt);
    } else {
        reading.skip(
            total.row,
            "the total of the rows above (--lines can take it in)",
        );
    }
}
