//! LZ77: say how far back the coming symbols were seen, how many of them, and the symbol after.
//!
//! A token takes ⌈log₂(window + 1)⌉ + ⌈log₂ lookahead⌉ + ⌈log₂ m⌉ bits. A match starts in the window
//! but may run on into the lookahead, as the decoder copies one symbol at a time.

use super::bits::width_for;
use super::matcher::Matcher;
use super::{
    Agreement, CoderError, CoderRecipe, CoderResult, Decoder, Encoder, Match, StepEvent, Tuning,
};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZ77",
    encode,
    decode,
    cost: None,
    reach: None,
};

impl Match {
    /// The bits of the distance and of the length.
    pub fn widths(tuning: &Tuning) -> (u32, u32) {
        (width_for(tuning.window + 1), width_for(tuning.lookahead))
    }
}

fn encode(task: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let (mut matcher, widths, mut next) =
        (Matcher::new(message, task), Match::widths(&task.tuning), 0);
    for at in 0..message.len() {
        let found = matcher.enter(at);
        task.progress.step(at, message.len())?;
        if at == next {
            encoder.bits.put(found.distance as u64, widths.0);
            encoder.bits.put(found.length as u64, widths.1);
            encoder
                .bits
                .put(message[at + found.length].into(), task.symbol_width());
            encoder.step(found.length + 1, || StepEvent::Match(found))?;
            next += found.length + 1;
        }
    }
    Ok(())
}

fn decode(task: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let (
        Tuning {
            window, lookahead, ..
        },
        widths,
    ) = (task.tuning, Match::widths(&task.tuning));
    while decoder.missing() > 0 {
        let (distance, length) = (
            decoder.bits.take(widths.0)? as usize,
            decoder.bits.take(widths.1)? as usize,
        );
        let at = decoder.message.len();
        CoderError::unless(
            distance <= at.min(window) && (distance == 0) == (length == 0),
            "a match starts outside the window",
        )?;
        CoderError::unless(
            length < lookahead.min(decoder.missing()),
            "a match is too long",
        )?;
        decoder.copy(at - distance..at - distance + length)?;
        let symbol = decoder.take_symbol()?;
        decoder.message.push(symbol);
        decoder.step(|| StepEvent::Match(Match { distance, length }))?;
    }
    Ok(())
}
