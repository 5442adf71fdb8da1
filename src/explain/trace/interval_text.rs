//! The ends of an arithmetic coder's interval as text.

use std::f64::consts::LOG10_2;
use std::ops::Range;

use crate::support::{Fraction, figures};

/// "[2/5, 7/10)", or with decimals where the fractions are long.
pub(super) fn interval_text(ends: &Range<Fraction>, information: f64) -> String {
    if let Some(low) = figures::exact(&ends.start, 13)
        && let Some(high) = figures::exact(&ends.end, 13)
    {
        return format!("[{low}, {high})");
    }
    let [low, high] = decimal_ends(ends, information, 12);
    format!("about [{low}, {high})")
}

/// The ends of an interval of width 2^−`information`, with enough decimals to tell them apart.
/// Where that takes more than `room` characters, `…` stands for the leading ones.
pub(crate) fn decimal_ends(ends: &Range<Fraction>, information: f64, room: usize) -> [String; 2] {
    let room = room.max(7);
    let places = (information * LOG10_2) as usize + 4;
    let low = figures::decimal(&ends.start, places);
    let high = figures::decimal(&ends.end, places);
    let length = low.len() - trailing_zeros(&low).min(trailing_zeros(&high));
    if length > room {
        let kept = length + 1 - room..length;
        [low, high].map(|text| format!("…{}", &text[kept.clone()]))
    } else {
        [low, high].map(|text| text.trim_end_matches('0').trim_end_matches('.').into())
    }
}

fn trailing_zeros(text: &str) -> usize {
    text.len() - text.trim_end_matches('0').len()
}
