//! Run-length coding: each run of equal symbols is the symbol, in ⌈log₂ m⌉ bits, and its count in
//! Elias's gamma code, so that no run is too long for one token.

use super::{Decoder, Encoder, Event, Outcome, Recipe, Task};
use crate::source::Symbol;

pub(super) const RECIPE: Recipe = Recipe { title: "Run-length", encode, decode, cost: None, reach: None };

fn encode(task: &Task<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> Outcome {
    for run in message.chunk_by(|a, b| a == b) {
        encoder.bits.put(run[0].into(), task.symbol_width());
        encoder.bits.put_gamma(run.len() as u32);
        encoder.step(run.len(), || Event::Run)?;
    }
    Ok(())
}

fn decode(_: &Task<'_>, decoder: &mut Decoder<'_>) -> Outcome {
    while decoder.missing() > 0 {
        let (at, symbol, count) = (decoder.message.len(), decoder.take_symbol()?, decoder.bits.take_gamma()?);
        decoder.message.push(symbol);
        decoder.copy(at..at.saturating_add(count as usize - 1))?;
        decoder.step(|| Event::Run)?;
    }
    Ok(())
}
