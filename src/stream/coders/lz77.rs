//! LZ77: say how far back the coming symbols were seen, how many of them, and the symbol after.
//!
//! A token takes ⌈log₂(window + 1)⌉ + ⌈log₂ lookahead⌉ + ⌈log₂ m⌉ bits. A match starts in the window
//! but may run on into the lookahead, as the decoder copies one symbol at a time.

use super::bits::width_for;
use super::matcher::{Matcher, WindowMatch};
use super::{Agreement, CoderError, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent, Tuning};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZ77",
    tuning_note: Some(tuning_note),
    short_title: None,
    file_number: 7,
    has_tokens: true,
    encodes_backward: false,
    encode,
    decode,
    cost: None,
    reach: None,
};

impl WindowMatch {
    /// The number of bits in which a distance is sent.
    pub fn distance_width(tuning: &Tuning) -> u32 {
        width_for(tuning.window + 1)
    }

    /// The number of bits in which a length is sent.
    pub fn length_width(tuning: &Tuning) -> u32 {
        width_for(tuning.lookahead)
    }
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let distance_width = WindowMatch::distance_width(&agreement.tuning);
    let length_width = WindowMatch::length_width(&agreement.tuning);
    let mut matcher = Matcher::new(message, agreement);
    let mut at = 0;
    while at < message.len() {
        let found = matcher.enter(at);
        let symbol = message[at + found.length];
        encoder.bits.put(found.distance as u64, distance_width);
        encoder.bits.put(found.length as u64, length_width);
        encoder.bits.put(symbol.into(), agreement.symbol_width());
        encoder.step(found.length + 1, || StepEvent::WindowMatch(found))?;
        at += found.length + 1;
    }
    Ok(())
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let tuning = &agreement.tuning;
    let distance_width = WindowMatch::distance_width(tuning);
    let length_width = WindowMatch::length_width(tuning);
    while decoder.missing() > 0 {
        let distance = decoder.bits.take(distance_width)? as usize;
        let length = decoder.bits.take(length_width)? as usize;
        let at = decoder.message.len();
        if distance > at.min(tuning.window) || (distance == 0) != (length == 0) {
            return Err(CoderError::Malformed("a match starts outside the window"));
        }
        if length >= tuning.lookahead.min(decoder.missing()) {
            return Err(CoderError::Malformed("a match is too long"));
        }
        let start = at - distance;
        decoder.copy(start..start + length)?;
        let symbol = decoder.take_symbol()?;
        decoder.message.push(symbol);
        decoder.step(|| StepEvent::WindowMatch(WindowMatch { distance, length }))?;
    }
    Ok(())
}

fn tuning_note(tuning: &Tuning) -> Option<String> {
    Some(format!(
        "window {}, lookahead {}",
        tuning.window, tuning.lookahead
    ))
}
