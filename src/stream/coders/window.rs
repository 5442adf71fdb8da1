//! The sliding window that LZ77 and LZSS share: the history, and then the message so far.

use std::borrow::Cow;

use super::bits::width_for;
use super::matcher::WindowMatch;
use super::{Agreement, CoderError, CoderResult, Decoder, Tuning};
use crate::source::Symbol;

/// One token of LZ77 or LZSS.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct WindowToken {
    /// The match that is copied. Its length is 0 if none is.
    pub found: WindowMatch,
    /// The symbol that is sent as it is, after the copy.
    pub symbol: Option<Symbol>,
    /// Whether a first bit tells a symbol from a match, as in LZSS.
    pub is_flagged: bool,
}

impl WindowToken {
    /// The numbers that stand before the symbol: a flag if it has one, a match if it sends one.
    pub fn numbers(&self) -> Vec<usize> {
        let WindowMatch { distance, length } = self.found;
        if !self.is_flagged {
            vec![distance, length]
        } else if length == 0 {
            vec![0]
        } else {
            vec![1, distance, length]
        }
    }
}

/// The bits in which a match is sent.
pub(crate) struct MatchWidths {
    pub distance: u32,
    pub length: u32,
}

impl MatchWidths {
    /// Distances run from 0 to the window, and lengths from 0 to below the lookahead.
    pub fn of_lz77(tuning: &Tuning) -> Self {
        Self {
            distance: width_for(tuning.window + 1),
            length: width_for(tuning.lookahead),
        }
    }

    /// Distances run from 1 to the window, and lengths from the shortest to the lookahead.
    pub fn of_lzss(tuning: &Tuning) -> Self {
        Self {
            distance: width_for(tuning.window),
            length: width_for(tuning.lookahead + 1 - tuning.min_match),
        }
    }
}

/// The text in which an encoder looks for matches.
pub(super) fn after_history<'a>(history: &[Symbol], message: &'a [Symbol]) -> Cow<'a, [Symbol]> {
    if history.is_empty() {
        Cow::Borrowed(message)
    } else {
        Cow::Owned([history, message].concat())
    }
}

/// Appends the symbols of a match, which may start in the history and run on into what it adds.
pub(super) fn copy_match(
    agreement: &Agreement<'_>,
    WindowMatch { distance, length }: WindowMatch,
    decoder: &mut Decoder<'_>,
) -> CoderResult {
    let history = agreement.history;
    let known = history.len() + decoder.message.len();
    let window = agreement.tuning.window;
    for (bound, most) in [
        ("the length of the text so far", known),
        ("the window", window),
    ] {
        if distance > most {
            return Err(CoderError::FarMatch {
                distance,
                bound,
                most,
            });
        }
    }
    CoderError::malformed_unless(distance > 0, "a match cannot start 0 back")?;
    decoder.check_room(length)?;
    let start = known - distance;
    for place in start..start + length {
        let symbol = match place.checked_sub(history.len()) {
            Some(at) => decoder.message[at],
            None => history[place],
        };
        decoder.message.push(symbol);
    }
    Ok(())
}
