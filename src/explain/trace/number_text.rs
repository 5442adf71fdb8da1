//! The long numbers of arithmetic coding and rANS as text.

use std::f64::consts::LOG10_2;
use std::ops::Range;

use dashu_int::UBig;

use crate::support::{Fraction, KeptEnds, figures};

/// The most characters of an end in a sentence.
const SENTENCE_ROOM: usize = 14;

/// The two ends of an interval, as text.
pub(crate) struct EndTexts {
    pub low: String,
    pub high: String,
    pub is_exact: bool,
}

impl EndTexts {
    /// The ends of an interval of width 2^−`information`, in at most `room` characters each: as
    /// exact decimals, or else as fractions, or else rounded.
    pub fn new(ends: &Range<Fraction>, information: f64, room: usize) -> Self {
        for exactly in [exact_decimal, figures::exact] {
            if let Some(low) = exactly(&ends.start, room)
                && let Some(high) = exactly(&ends.end, room)
            {
                return Self {
                    low,
                    high,
                    is_exact: true,
                };
            }
        }
        Self::rounded(ends, information, room.max(7))
    }

    /// Enough decimals to tell the ends apart. Past `room`, `…` stands for the leading ones.
    fn rounded(ends: &Range<Fraction>, information: f64, room: usize) -> Self {
        let mut low = figures::decimal(&ends.start, places_for(information));
        let mut high = figures::decimal(&ends.end, places_for(information));
        if low.len() > room {
            let dropped = low.len() + 1 - room;
            low.replace_range(..dropped, "…");
            high.replace_range(..dropped, "…");
        }
        Self {
            low,
            high,
            is_exact: false,
        }
    }
}

/// The decimals that tell apart the ends of an interval of width 2^−`information`.
fn places_for(information: f64) -> usize {
    (information * LOG10_2) as usize + 4
}

/// All decimals of a `value` of at most 1, if they end within `room` characters.
fn exact_decimal(value: &Fraction, room: usize) -> Option<String> {
    let places = room.saturating_sub(2).max(1);
    let scaled = value.numerator() * UBig::from(10u8).pow(places);
    if !(&scaled % value.denominator()).is_zero() {
        return None;
    }
    let text = figures::with_decimal_point(&(scaled / value.denominator()), places);
    Some(text.trim_end_matches('0').trim_end_matches('.').into())
}

/// "[0.4, 0.7)", "[1/3, 2/3)" or "about [0.33333, 0.33414)".
pub(super) fn interval_text(ends: &Range<Fraction>, information: f64) -> String {
    interval_text_in(ends, information, SENTENCE_ROOM)
}

/// The same, with `room` characters for each end.
pub(super) fn interval_text_in(ends: &Range<Fraction>, information: f64, room: usize) -> String {
    let EndTexts {
        low,
        high,
        is_exact,
    } = EndTexts::new(ends, information, room);
    let about = if is_exact { "" } else { "about " };
    format!("{about}[{low}, {high})")
}

/// A `tag` in decimals: all of them, or enough to stay in an interval of width 2^−`information`.
pub(super) fn tag_text(tag: &Fraction, information: f64, room: usize) -> String {
    if let Some(exact) = exact_decimal(tag, room) {
        return exact;
    }
    let rounded = shortened(&figures::decimal(tag, places_for(information)), room);
    match figures::exact(tag, SENTENCE_ROOM) {
        Some(fraction) => format!("{fraction} ≈ {rounded}"),
        None => format!("about {rounded}"),
    }
}

/// A whole number, with `…` for its middle digits if it has more than `room`.
pub(crate) fn whole_text(number: &UBig, room: usize) -> String {
    shortened(&number.to_string(), room)
}

fn shortened(digits: &str, room: usize) -> String {
    KeptEnds::within(room.max(3)).of_text(digits, str::len)
}
