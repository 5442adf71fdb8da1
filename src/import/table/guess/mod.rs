//! The second stage: a guess at each part of the layout that the user left open.
//!
//! Each part goes to the candidate that explains most of a sample of the rows. Where a guess could
//! have gone the other way it leaves a doubt in the reading, or refuses and names the option that
//! settles it.

pub(super) mod delimiter;
mod edges;
pub(super) mod extent;
mod field_sample;
mod fields;
pub(super) mod shares;
pub(super) mod totals;

pub(super) use edges::check_edges;

use super::delimiter::Delimiter;
use super::layout::{LayoutChoices, TableEntries, TableExtent, TableLayout};
use super::reading::{FileReading, at_line};
use super::sheet::{SAMPLE_ROWS, Sheet};
use super::words;
use crate::import::number_convention::NumberConvention;
use crate::import::numerals::is_numeral;
use crate::support::Failure;
use fields::{ChosenFields, MAX_FIELDS};

/// A layout, and why it cannot be taken without the user's word.
pub(super) struct LayoutGuess {
    pub layout: TableLayout,
    pub ambiguity: Option<Failure>,
}

/// One direction in which to read the table, with the best fields for it.
struct TriedDirection<'a> {
    entries: TableEntries<'a>,
    extent: TableExtent,
    fields: ChosenFields,
}

pub(super) fn layout(
    sheet: &Sheet<'_>,
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<LayoutGuess, Failure> {
    let extent = extent::find(sheet, choices, reading)?;
    let is_export = sheet.delimiter == Delimiter::Exported;
    let TriedDirection {
        entries,
        extent,
        fields,
    } = match choices.across.or(is_export.then_some(false)) {
        Some(true) => across(sheet, &extent, choices)?,
        Some(false) => down(sheet, &extent, choices)?,
        None => likelier_direction(sheet, &extent, choices, reading)?,
    };
    let line = entries.get(0, fields.weights).row.line;
    for doubt in &fields.doubts {
        reading.doubt(line, doubt);
    }
    let layout = TableLayout {
        extent,
        across: entries.across,
        header: entries.header,
        names: fields.names,
        weights: fields.weights,
        total: totals::ends_in_empty_total(&entries, fields.weights),
        decimal_mark: choices
            .decimal_mark
            .or_else(|| mark_of_counts(&entries, fields.weights)),
    };
    let ambiguity = fields.ambiguity.map(|problem| at_line(line, problem));
    Ok(LayoutGuess { layout, ambiguity })
}

/// The symbols run down, unless across explains more.
fn likelier_direction<'a>(
    sheet: &'a Sheet<'a>,
    extent: &TableExtent,
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<TriedDirection<'a>, Failure> {
    let down = down(sheet, extent, choices);
    let Ok(across) = across(sheet, extent, choices) else {
        return down;
    };
    let Ok(down) = down else {
        let has_symbols = across.entries.len() > 1 && across.fields.evidence > 0;
        return if has_symbols { Ok(across) } else { down };
    };
    // The numbers of columns say nothing of the direction, unless the user meant rows.
    let has_fields = choices.names.is_some() || choices.weights.is_some();
    let is_doubtful = has_fields || !across.fields.is_intact;
    if across.entries.len() < 2
        || across.fields.evidence <= down.fields.evidence
        || (is_doubtful && down.entries.len() > 1)
    {
        return Ok(down);
    }
    if down.entries.len() > 1 && down.fields.ambiguity.is_none() && !across.entries.header {
        let line = sheet.row(extent.body.start).line;
        let doubt = "the symbols seem to run across (--down takes one from each row)";
        reading.doubt(line, doubt);
    }
    Ok(across)
}

fn down<'a>(
    sheet: &'a Sheet<'a>,
    extent: &TableExtent,
    choices: &LayoutChoices,
) -> Result<TriedDirection<'a>, Failure> {
    let header = choices.header.unwrap_or(extent.heading.is_some());
    let entries = TableEntries::new(sheet, extent, false, header);
    tried(entries, extent.clone(), choices)
}

fn across<'a>(
    sheet: &'a Sheet<'a>,
    extent: &TableExtent,
    choices: &LayoutChoices,
) -> Result<TriedDirection<'a>, Failure> {
    if extent.body.len() > MAX_FIELDS {
        return Err(Failure::new(format!(
            "a table whose symbols run across may have at most {MAX_FIELDS} rows"
        )));
    }
    let mut extent = extent.clone();
    let is_labelled = extent
        .body
        .clone()
        .all(|index| !is_numeral(sheet.row(index).label()));
    if let Some(heading) = extent.heading {
        let names = sheet.row(heading);
        let first = sheet.row(extent.body.start);
        extent.corner = usize::from(is_labelled && names.len() + 1 == first.len());
        // With far fewer cells than the weights, it is a title.
        if names.filled().count() + 2 < first.filled().count().max(4) {
            extent.heading = None;
            extent.corner = 0;
        }
    }
    let header = choices.header.unwrap_or(is_labelled);
    let entries = TableEntries::new(sheet, &extent, true, header);
    tried(entries, extent, choices)
}

fn tried<'a>(
    entries: TableEntries<'a>,
    extent: TableExtent,
    choices: &LayoutChoices,
) -> Result<TriedDirection<'a>, Failure> {
    if entries.len() == 0 {
        let line = entries.sheet.row(extent.body.start).line;
        return Err(at_line(line, "nothing follows the header"));
    }
    let fields = fields::choose(&entries, choices)?;
    Ok(TriedDirection {
        entries,
        extent,
        fields,
    })
}

/// Under a heading such as "count", the mark in "12,000" sets thousands apart.
fn mark_of_counts(entries: &TableEntries<'_>, field: usize) -> Option<NumberConvention> {
    if !words::means_counts(entries.heading(field)) {
        return None;
    }
    let mut cells = entries.texts(field, entries.len().min(SAMPLE_ROWS));
    cells.retain(|cell| is_numeral(cell));
    let error = entries.read(&cells, None).err()?;
    if !error.is_ambiguous {
        None
    } else if cells[error.index].contains('.') {
        Some(NumberConvention::COMMA)
    } else {
        Some(NumberConvention::POINT)
    }
}

/// Whether the cells are 1, 2, 3… from any start.
fn is_counting(cells: &[&str]) -> bool {
    let Some(Ok(first)) = cells.first().map(|cell| cell.parse::<u32>()) else {
        return false;
    };
    let mut numbered = cells.iter().zip(u64::from(first)..);
    numbered.all(|(cell, number)| cell.parse() == Ok(number))
}
