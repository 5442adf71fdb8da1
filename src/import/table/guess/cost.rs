//! The price list: what a layout leaves unexplained, in points. Each oddity adds to its cost, and
//! each sign that it is the one meant takes some off.

use super::delimiter::cuts_numbers;
use super::field::{FieldContent, FieldSample};
use super::table_sample::TableSample;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::TableEntries;
use crate::import::table::words::{DERIVED, Heading, REMARKS};

/// A rival that costs less than this much more is as good, and the user must choose.
pub(super) const TIE: i32 = 3;
/// One that costs less than this much more gets a note.
pub(super) const DOUBT: i32 = 6;
/// The cost of each field of numbers that is neither used nor follows from those that are.
pub(super) const UNEXPLAINED_FIELD: i32 = 8;

/// `price` if the finding `holds`.
pub(super) fn points(price: i32, holds: bool) -> i32 {
    if holds { price } else { 0 }
}

/// The cost of a delimiter and a direction.
pub(super) fn of_table(table: &TableSample<'_>) -> i32 {
    let entries = &table.entries;
    let mut cost = points(18, entries.len() == 1);
    cost += points(13, has_title_for_header(entries));
    if entries.across {
        // Most tables run down, and have more symbols than fields.
        cost += 1 + points(8, entries.len() + 1 < table.fields.len());
    }
    if cuts_numbers(entries.sheet) {
        cost += 5;
        // A colon between digits is mostly that of a time.
        cost += points(4, entries.sheet.delimiter != Delimiter::COMMA);
        cost += points(6, are_all_cut_after_zero(entries));
        // "sun 0" is less likely a name than "s0" is.
        cost += points(4, entries.get(0, 0).text().contains(' '));
    }
    cost
}

/// Whether several rows all start with the cell "0", as decimals that were cut at their comma do.
fn are_all_cut_after_zero(entries: &TableEntries<'_>) -> bool {
    let rows = entries.sheet.rows(entries.rows.clone());
    let mut body = rows.skip(entries.header.into());
    entries.rows.len() > 1 && body.all(|row| row.text(0) == "0")
}

/// Whether spaces have made headings of the words of a title, such as "Letter frequencies".
fn has_title_for_header(entries: &TableEntries<'_>) -> bool {
    let sheet = entries.sheet;
    let top = entries.rows.start;
    let is_known = |text: &str| Heading::of(text) != Heading::Unknown;
    sheet.delimiter.is_loose()
        && sheet.follows_empty_line(top + 1)
        && sheet.row(top).texts().skip(1).any(is_known)
}

pub(super) fn of_weights(table: &TableSample<'_>, weights: &FieldSample<'_>) -> i32 {
    let mut cost = match weights.kind {
        Heading::Weight => -30,
        // Counts with a bad cell are to be refused, and not passed over for another column.
        Heading::LikeWeight if !weights.is_intact => -12,
        Heading::LikeWeight => -7,
        Heading::MaybeWeight => -5,
        Heading::Names | Heading::Unknown => 0,
    };
    cost += points(-4, weights.is_whole());
    cost += points(10, weights.content != FieldContent::Numbers);
    cost += points(
        4,
        weights.is_like_labels() || DERIVED.occur_in(weights.heading),
    );
    cost += points(20, table.entries.across && !weights.is_intact);
    // Counts say more than their shares, whatever the headings.
    let fields = || table.fields.iter();
    cost += points(14, fields().any(|other| other.are_counts_of(weights)));
    cost += points(-2, fields().any(|other| weights.are_counts_of(other)));
    cost
}

pub(super) fn of_names(
    table: &TableSample<'_>,
    names: Option<&FieldSample<'_>>,
    weights: &FieldSample<'_>,
) -> i32 {
    // Words make better names than numbers, unless they are notes.
    let are_unused_words = |field: &FieldSample<'_>| {
        field.content == FieldContent::Words && !are_notes(field, weights)
    };
    let unused_words = points(14, table.fields.iter().any(are_unused_words));
    let Some(names) = names else {
        return 9 + unused_words;
    };
    let mut cost = match names.kind {
        Heading::Names => -6,
        Heading::Unknown => 0,
        Heading::MaybeWeight => 3,
        Heading::Weight | Heading::LikeWeight => 12,
    };
    cost += points(12, !names.is_distinct || are_notes(names, weights));
    if names.content == FieldContent::Numbers && names.kind != Heading::Names {
        cost += 2 + unused_words;
        cost += points(3, !names.is_counting);
        // Digits among other characters are no fractions.
        cost += points(7, names.is_intact && !names.is_integral);
        cost += points(5, names.index > weights.index);
    }
    cost
}

/// Whether a field comes after the weights, and either repeats or is headed as notes.
fn are_notes(field: &FieldSample<'_>, weights: &FieldSample<'_>) -> bool {
    field.index > weights.index && (!field.is_distinct || REMARKS.has(field.heading))
}
