//! What a layout leaves unexplained, in points. Each oddity adds to its cost, and each sign that it
//! is the one meant takes some off.

use super::delimiter::cuts_numbers;
use super::fields::{FieldContent, FieldSample, TableSample};
use crate::import::table::delimiter::Delimiter;
use crate::import::table::words::Heading;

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
    let is_comma = entries.sheet.delimiter == Delimiter::COMMA;
    let cuts_numbers = cuts_numbers(entries.sheet);
    let has_spaces = entries.get(0, 0).text().contains(' ');
    points(5, cuts_numbers)
        // "sun 0" is less likely a name than "s0" is, and a colon between digits is mostly a time's.
        + points(4, cuts_numbers && (has_spaces || !is_comma))
+ points(1, entries.across)
+ points(8, entries.across && entries.len() + 1 < table.fields.len())
        + points(18, entries.len() == 1)
}

pub(super) fn of_weights(table: &TableSample<'_>, weights: &FieldSample<'_>) -> i32 {
    let heading = match weights.kind {
        Heading::Weight => -24,
        Heading::LikeWeight => -7,
        Heading::MaybeWeight => -5,
        Heading::Names | Heading::Unknown => 0,
    };
    let mut counts = table
        .fields
        .iter()
        .filter(|one| !one.is_whole() && !one.is_counting);
    let are_shares =
        counts.any(|counts| counts.index != weights.index && weights.are_shares_of(counts));
    heading
        // Counts say more than their shares.
        + points(10, are_shares)
        // Counts with a bad cell are refused, rather than passed over for another column.
        + points(-5, weights.kind == Heading::LikeWeight && !weights.is_intact)
+ points(10, weights.content != FieldContent::Numbers)
        + points(20, table.entries.across && !weights.is_intact)
        + points(-4, weights.is_whole())
}

pub(super) fn of_names(
    table: &TableSample<'_>,
    names: Option<&FieldSample<'_>>,
    weights: &FieldSample<'_>,
) -> i32 {
    let unused_words = points(14, table.has_names_in_words());
    let Some(names) = names else {
        return 9 + unused_words;
    };
    let heading = match names.kind {
        Heading::Names => -6,
        Heading::Weight | Heading::LikeWeight => 12,
        Heading::MaybeWeight => 3,
        Heading::Unknown => 0,
    };
    let mut cost = heading + points(12, !names.is_distinct);
    if names.content == FieldContent::Numbers && names.kind != Heading::Names {
        cost += unused_words
            + 2
            + points(3, !names.is_counting)
            + points(7, !names.is_integral)
            + points(5, names.index > weights.index);
    }
    cost
}
