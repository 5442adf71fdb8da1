//! The third stage: a layout is applied to a sheet. Nothing is guessed here.

use super::delimiter::{Delimiter, EXPORTED_HEADER};
use super::layout::{LayoutChoices, TableEntries, TableLayout};
use super::reading::{FileReading, LayoutSummary, at_line};
use super::words::{self, Heading};
use crate::import::number_convention::NumberConvention;
use crate::import::numerals::{CellError, DecimalMark, is_numeral, read_column, read_column_by};
use crate::source::{Alphabet, SourceError, Weight};
use crate::support::{Failure, quoted, unguarded};

/// The number of symbols, at each end of a table, whose cells a preview can light.
const LIT_ENTRIES: usize = 1000;

pub(super) fn weights(
    layout: &TableLayout<'_>,
    choices: &LayoutChoices,
) -> Result<Vec<Weight>, Failure> {
    let entries = &layout.entries;
    let cells = entries.texts(layout.weights, layout.symbols());
    let heading = entries.heading(layout.weights);
    let error = match read_cells(&cells, heading, entries.sheet.delimiter, choices) {
        Ok(weights) if choices.weights.is_some() => return Ok(weights),
        Ok(weights) => return check_none_spills(layout).map(|()| weights),
        Err(error) => error,
    };
    let line = layout.line(error.index);
    if Heading::of(cells[error.index]).is_surely_of_weights() {
        let advice = "choose one with --lines, or delete this header to join them";
        return Err(at_line(
            line,
            format!("a second table starts here: {advice}"),
        ));
    }
    if !cells[error.index].is_empty() {
        return Err(at_line(line, with_advice(&error, &cells)));
    }
    let name = quoted(&entries.get(error.index, layout.names.unwrap_or(0)).name());
    let advice = "write 0 if it never occurs, or choose the lines with --lines";
    Err(at_line(line, format!("{name} has no weight: {advice}")))
}

/// Reads the `cells` under one `heading` as weights.
pub(super) fn read_cells(
    cells: &[&str],
    heading: &str,
    delimiter: Delimiter,
    choices: &LayoutChoices,
) -> Result<Vec<Weight>, CellError> {
    if let Some(convention) = choices.decimal_mark {
        return read_column_by(cells, convention);
    }
    let mark = match delimiter {
        Delimiter::COMMA | Delimiter::Brackets | Delimiter::Exported => DecimalMark::Decimal,
        _ => DecimalMark::Unknown,
    };
    match read_column(cells, mark) {
        // Under a heading such as "count", the mark in "12,000" sets thousands apart.
        Err(error) if error.is_ambiguous && words::means_counts(heading) => {
            if cells[error.index].contains('.') {
                read_column_by(cells, NumberConvention::COMMA)
            } else {
                read_column_by(cells, NumberConvention::POINT)
            }
        }
        read => read,
    }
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

/// Digits right after the weight, where no column is, are a part of it that was cut off.
fn check_none_spills(layout: &TableLayout<'_>) -> Result<(), Failure> {
    let TableEntries { sheet, rows, .. } = &layout.entries;
    let can_cut = sheet.delimiter == Delimiter::COMMA || sheet.delimiter.is_loose();
    if !can_cut || layout.entries.across {
        return Ok(());
    }
    let columns = if layout.entries.header {
        sheet.row(rows.start).len() + usize::from(layout.entries.lacks_corner)
    } else {
        sheet
            .rows(rows.clone())
            .map(|row| row.len())
            .min()
            .unwrap_or(0)
    };
    for row in sheet.rows(rows.clone()).filter(|row| row.len() > columns) {
        let whole = row.text(layout.weights);
        let rest = row.text(layout.weights + 1);
        if whole.ends_with(char::is_numeric)
            && is_numeral(rest)
            && !row.text(row.len() - 1).is_empty()
        {
            let advice = "put it in quotes, or give --weights";
            let problem = format!("{whole} and {rest} may be one number that was cut in two");
            return Err(at_line(row.line, format!("{problem}: {advice}")));
        }
    }
    Ok(())
}

/// Beside `50%`, a bare `25` is almost surely not 2,500 %.
pub(super) fn check_percent_signs(
    layout: &TableLayout<'_>,
    weights: &[Weight],
) -> Result<(), Failure> {
    let has_sign = |weight: &Weight| weight.text().ends_with('%');
    let lacks_sign = |weight: &Weight| !has_sign(weight) && weight.to_f64() > 1.0;
    if weights.iter().any(has_sign)
        && let Some(entry) = weights.iter().position(lacks_sign)
    {
        let weight = &weights[entry];
        let problem = format!("{weight} has no % sign, though other weights have one");
        return Err(at_line(layout.line(entry), problem));
    }
    Ok(())
}

pub(super) fn names(layout: &TableLayout<'_>) -> Result<Alphabet, Failure> {
    let count = layout.symbols();
    let Some(field) = layout.names else {
        return Ok(Alphabet::new(Alphabet::default_names().take(count))?);
    };
    // A table with this program's own columns has guarded names, even if a spreadsheet moved them.
    let headings = headings(&layout.entries);
    let is_heading = |title| headings.iter().any(|own| own.eq_ignore_ascii_case(title));
    let is_guarded = EXPORTED_HEADER.split(',').all(is_heading);
    let mut alphabet = Alphabet::with_room(count);
    for entry in 0..count {
        let cell = layout.entries.get(entry, field);
        let name = cell.name();
        let name = if is_guarded { unguarded(&name) } else { &name };
        alphabet
            .push(name.into())
            .map_err(|error| at_line(cell.line, error))?;
    }
    Ok(alphabet)
}

fn headings(entries: &TableEntries<'_>) -> Vec<String> {
    (0..entries.fields())
        .map(|field| entries.heading(field).to_owned())
        .collect()
}

/// Whether a header says in known words what its columns are, and so cannot be a symbol's row.
fn are_known(headings: &[String]) -> bool {
    let has_digit = headings.concat().contains(char::is_numeric);
    !has_digit && headings.iter().any(|one| Heading::of(one).is_of_weights())
}

/// Enters the layout in `reading`, with the cells that it uses and every row that it does not.
pub(super) fn account(layout: &TableLayout<'_>, reading: &mut FileReading) {
    let entries = &layout.entries;
    let sheet = entries.sheet;
    let headings = headings(entries);
    let count = layout.symbols();
    for entry in (0..count).filter(|&entry| entry.min(count - entry) < LIT_ENTRIES) {
        reading.light(sheet, entries.get(entry, layout.weights), false);
        if let Some(names) = layout.names {
            reading.light(sheet, entries.get(entry, names), true);
        }
    }
    let may_be_title = sheet.follows_empty_line(entries.rows.start + 1);
    if entries.across {
        for (field, row) in sheet.rows(entries.rows.clone()).enumerate() {
            if field != layout.weights && Some(field) != layout.names && !reading.is_ambiguous {
                reading.skip(row, "another row holds the weights (--weights chooses it)");
            }
        }
    } else if entries.header && (!are_known(&headings) || may_be_title) {
        let why = "it seems a header (--header no takes it as a symbol)";
        reading.skip(sheet.row(entries.rows.start), why);
    }
    if layout.total && entries.across {
        let total = quoted(entries.get(count, layout.weights).text());
        let doubt = format!("the last column, {total}, is left out as the total");
        reading.doubt(layout.line(count), doubt);
    } else if layout.total {
        let why = "the total of the rows above (--lines can take it in)";
        reading.skip(sheet.row(entries.rows.end - 1), why);
    }
    reading.layout = Some(LayoutSummary {
        names: layout.names,
        weights: Some(layout.weights),
        headings,
        ..account_for_rows(entries, reading)
    });
}

/// Reports the titles, notes and comments, and returns what a table and a matrix have in common.
pub(super) fn account_for_rows(
    entries: &TableEntries<'_>,
    reading: &mut FileReading,
) -> LayoutSummary {
    let TableEntries { sheet, rows, .. } = entries;
    for row in sheet.rows(0..rows.start) {
        reading.skip(row, "above the table (--lines can take it in)");
    }
    for comment in &sheet.comments {
        reading.skip_text(comment.line, comment.text, "a comment");
    }
    for row in sheet.rows(rows.end..sheet.len()) {
        reading.skip(row, "below the table (--lines can take it in)");
    }
    LayoutSummary {
        delimiter: sheet.delimiter,
        lines: sheet.row(rows.start).line..=sheet.row(rows.end - 1).line,
        across: entries.across,
        header: entries.header,
        names: None,
        weights: None,
        headings: Vec::new(),
    }
}
