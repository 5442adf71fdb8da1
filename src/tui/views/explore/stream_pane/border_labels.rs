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
    let ranges = match in_sight {
        Some(digits) if encoded.len() > 0 => range_wordings(digits, transmission),
        Some(_) | None => Vec::new(),
    };
    let Some(origin) = StreamOrigin::of(transmission, document) else {
        return canvas.first_fitting(&ranges, TITLE_WIDTH);
    };
    let mut wordings = Vec::new();
    if let Some(fullest) = ranges.first() {
        wordings.push(format!("{} · {fullest}", origin.in_full));
    }
    for range in &ranges {
        wordings.push(format!("{} · {range}", origin.in_brief));
    }
    wordings.extend([origin.in_full.into(), origin.in_brief.into()]);
    canvas.first_fitting(&wordings, TITLE_WIDTH)
}

/// The words for where the digits come from.
struct StreamOrigin {
    in_full: &'static str,
    in_brief: &'static str,
}

impl StreamOrigin {
    /// The user's own message needs none.
    fn of(transmission: &Transmission, document: &Document) -> Option<Self> {
        if transmission.typed.is_some() {
            Some(Self {
                in_full: "decoding what you typed",
                in_brief: "decoding",
            })
        } else if document.message.given().is_none() {
            Some(Self {
                in_full: "sampled; i types your own",
                in_brief: "sampled",
            })
        } else {
            None
        }
    }
}

/// "bits 1-60 of 114", and then ever shorter ways to say it.
fn range_wordings(digits: &Range<u64>, transmission: &Transmission) -> Vec<String> {
    let encoded = &transmission.encoded;
    let first = figures::count(digits.start + 1);
    let last = figures::count(digits.end);
    let typed = transmission.typed.as_ref();
    let all = typed.map_or(encoded.len(), |typed| typed.digits.len() as u64);
    let whole = format!("{first}-{last} of {}", figures::count(all));
    let unit = encoded.code().radix().unit();
    vec![format!("{unit} {whole}"), whole, format!("{first}-{last}")]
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
    canvas.first_fitting(&wordings, 2)
}
