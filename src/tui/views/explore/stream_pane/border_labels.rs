//! What the border of the Bit stream pane says, in the longest wording that fits.

use std::ops::Range;

use crate::engine::{Document, Transmission};
use crate::explain::message_size;
use crate::stream::EncodedMessage;
use crate::support::{Fraction, figures};
use crate::tui::draw::canvas::Canvas;

/// The columns of the upper border that the pane's title and the gaps around the note take.
const TITLE_WIDTH: usize = 15;

/// Where the digits come from and which are in sight: "sampled · bits 1-60 of 114".
pub(super) fn note(
    canvas: &Canvas<'_>,
    transmission: &Transmission,
    document: &Document,
    in_sight: Option<&Range<u64>>,
) -> String {
    let encoded = &transmission.encoded;
    let origins: &[&str] = if transmission.typed.is_some() {
        &["decoding what you typed", "decoding"]
    } else if document.message.given().is_none() {
        &["sampled; i types your own", "sampled"]
    } else {
        &[]
    };
    let mut ranges = Vec::new();
    if let Some(digits) = in_sight.filter(|_| encoded.len() > 0) {
        let first = figures::count(digits.start + 1);
        let last = figures::count(digits.end);
        let typed = transmission.typed.as_ref();
        let all = typed.map_or(encoded.len(), |typed| typed.digits.len() as u64);
        let whole = format!("{first}-{last} of {}", figures::count(all));
        let unit = encoded.code().radix().unit();
        ranges = vec![format!("{unit} {whole}"), whole, format!("{first}-{last}")];
    }
    let mut wordings = Vec::new();
    for (place, origin) in origins.iter().enumerate() {
        // Only the last, shortest origin goes with the shorter ranges.
        let tried = if place + 1 < origins.len() {
            1
        } else {
            ranges.len()
        };
        for range in ranges.iter().take(tried) {
            wordings.push(format!("{origin} · {range}"));
        }
    }
    if origins.is_empty() {
        wordings.extend(ranges);
    }
    wordings.extend(origins.iter().map(|&origin| origin.to_owned()));
    first_that_fits(wordings, canvas.width().saturating_sub(TITLE_WIDTH), canvas)
}

/// The length of the stream, and if it fits, how that compares with a fixed-length code.
pub(super) fn foot(canvas: &Canvas<'_>, encoded: &EncodedMessage) -> String {
    let totals = message_size::totals(encoded);
    let against_fixed = message_size::against_fixed_length(encoded);
    let message = encoded.message();
    let each = figures::decimal(&Fraction::new(encoded.len(), message.len().max(1)), 4);
    let unit = encoded.code().radix().unit();
    let digits = figures::counted(encoded.len(), unit);
    let mut wordings = vec![format!("{totals} ({against_fixed})"), totals];
    if message.whole_length() > message.len() as u64 {
        let count = figures::count(message.len());
        let whole = figures::count(message.whole_length());
        wordings.push(format!("first {count} of {whole}"));
    } else {
        wordings.push(format!(
            "{}, {digits}: {each} each",
            message_size::in_symbols(message)
        ));
        wordings.push(format!("{digits}: {each} a symbol"));
    }
    first_that_fits(wordings, canvas.width().saturating_sub(2), canvas)
}

/// The last wording is taken even if it does not fit.
fn first_that_fits(mut wordings: Vec<String>, room: usize, canvas: &Canvas<'_>) -> String {
    let mut widths = wordings.iter().map(|wording| canvas.look.width(wording));
    match widths.position(|width| width <= room) {
        Some(place) => wordings.swap_remove(place),
        None => wordings.pop().unwrap_or_default(),
    }
}
