//! LZSS: LZ77 with a flag, so that a token is a symbol or a match and never both.
//!
//! A 0 is followed by a symbol. A 1 is followed by the distance less 1, and the length less that
//! of the shortest match. A match may fill the lookahead, and may end the message.

use super::given::TokenShape;
use super::matcher::{Matcher, WindowMatch};
use super::window::{MatchWidths, WindowToken, copy_match};
use super::{
    Agreement, CoderError, CoderOutput, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent,
    Tuning,
};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZSS",
    short_title: None,
    gist: "a symbol or a copy",
    file_number: 12,
    output: CoderOutput::Tokens(TokenShape::Flagged),
    uses_weights: false,
    encode,
    decode,
    cost: None,
    reach: None,
};

fn literal_event(symbol: Symbol) -> StepEvent {
    StepEvent::Window(WindowToken {
        found: WindowMatch::default(),
        symbol: Some(symbol),
        is_flagged: true,
    })
}

fn match_event(found: WindowMatch) -> StepEvent {
    StepEvent::Window(WindowToken {
        found,
        symbol: None,
        is_flagged: true,
    })
}

fn checked_widths(tuning: &Tuning) -> CoderResult<MatchWidths> {
    CoderError::check_range("the shortest match", tuning.min_match, 1..=tuning.lookahead)?;
    Ok(MatchWidths::of_lzss(tuning))
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let min_match = agreement.tuning.min_match;
    let widths = checked_widths(&agreement.tuning)?;
    // The matcher leaves a symbol for LZ77's token, so both the text and the lookahead get one more.
    let text = [agreement.history, message, &[0]].concat();
    let mut widened = *agreement;
    widened.tuning.lookahead += 1;
    let mut matcher = Matcher::new(&text, &widened);

    let mut at = agreement.history.len();
    while at < text.len() - 1 {
        let found = matcher.longest_at(at);
        if found.length < min_match {
            encoder.bits.put(0, 1);
            encoder.put_symbol(text[at]);
            encoder.step(1, || literal_event(text[at]))?;
            at += 1;
        } else {
            encoder.bits.put(1, 1);
            encoder.bits.put(found.distance as u64 - 1, widths.distance);
            encoder
                .bits
                .put((found.length - min_match) as u64, widths.length);
            encoder.step(found.length, || match_event(found))?;
            at += found.length;
        }
    }
    Ok(())
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let Tuning {
        lookahead,
        min_match,
        ..
    } = agreement.tuning;
    let widths = checked_widths(&agreement.tuning)?;
    while decoder.has_more() {
        if decoder.take_number(1)? == 0 {
            let symbol = decoder.take_symbol()?;
            decoder.message.push(symbol);
            decoder.step(|| literal_event(symbol))?;
            continue;
        }
        let distance = decoder.take_number_from(1, widths.distance)?;
        let length = decoder.take_number_from(min_match, widths.length)?;
        if length > lookahead {
            return Err(CoderError::LongMatch { length, lookahead });
        }
        CoderError::malformed_unless(length >= min_match, "the match is below the shortest")?;
        let found = WindowMatch { distance, length };
        copy_match(agreement, found, decoder)?;
        decoder.step(|| match_event(found))?;
    }
    Ok(())
}
