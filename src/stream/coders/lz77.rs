//! LZ77: say how far back the coming symbols were seen, how many of them, and the symbol after.
//!
//! A token takes ⌈log₂(window + 1)⌉ + ⌈log₂ lookahead⌉ + ⌈log₂ m⌉ bits. A match starts in the window
//! but may run on into the lookahead, as the decoder copies one symbol at a time.

use super::given::TokenShape;
use super::matcher::{Matcher, WindowMatch};
use super::window::{MatchWidths, WindowToken, after_history, copy_match};
use super::{
    Agreement, CoderError, CoderOutput, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent,
};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZ77",
    short_title: None,
    gist: "copies from a window",
    file_number: 7,
    output: CoderOutput::Tokens(TokenShape::MatchAndSymbol),
    uses_weights: false,
    encode,
    decode,
    cost: None,
    reach: None,
};

fn event(found: WindowMatch, symbol: Option<Symbol>) -> StepEvent {
    StepEvent::Window(WindowToken {
        found,
        symbol,
        is_flagged: false,
    })
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let widths = MatchWidths::of_lz77(&agreement.tuning);
    let text = after_history(agreement.history, message);
    let mut matcher = Matcher::new(&text, agreement);
    let mut at = agreement.history.len();
    while at < text.len() {
        let found = matcher.longest_at(at);
        let symbol = text[at + found.length];
        encoder.bits.put(found.distance as u64, widths.distance);
        encoder.bits.put(found.length as u64, widths.length);
        encoder.put_symbol(symbol);
        encoder.step(found.length + 1, || event(found, Some(symbol)))?;
        at += found.length + 1;
    }
    Ok(())
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let lookahead = agreement.tuning.lookahead;
    let widths = MatchWidths::of_lz77(&agreement.tuning);
    while decoder.has_more() {
        let distance = decoder.take_number(widths.distance)?;
        let length = decoder.take_number(widths.length)?;
        let found = WindowMatch { distance, length };
        if length >= lookahead {
            return Err(CoderError::LongMatch { length, lookahead });
        }
        if length > 0 {
            copy_match(agreement, found, decoder)?;
        } else {
            CoderError::malformed_unless(
                distance == 0,
                "a match of no symbols has the distance 0",
            )?;
        }
        // Some books end with a token that has no symbol.
        if length > 0 && decoder.is_token_used_up() {
            decoder.step(|| event(found, None))?;
            continue;
        }
        decoder.check_room(1)?;
        let symbol = decoder.take_symbol()?;
        decoder.message.push(symbol);
        decoder.step(|| event(found, Some(symbol)))?;
    }
    Ok(())
}
