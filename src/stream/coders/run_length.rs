//! Run-length coding: each run of equal symbols is the symbol, in ⌈log₂ m⌉ bits, and its count in
//! Elias's gamma code, so that no run is too long for one token.

use super::{Agreement, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Run-length",
    encode,
    decode,
    cost: None,
    reach: None,
};

fn encode(task: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    for run in message.chunk_by(|a, b| a == b) {
        encoder.bits.put(run[0].into(), task.symbol_width());
        encoder.bits.put_gamma(run.len() as u32);
        encoder.step(run.len(), || StepEvent::Run)?;
    }
    Ok(())
}

fn decode(_: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    while decoder.missing() > 0 {
        let (at, symbol, count) = (
            decoder.message.len(),
            decoder.take_symbol()?,
            decoder.bits.take_gamma()?,
        );
        decoder.message.push(symbol);
        decoder.copy(at..at.saturating_add(count as usize - 1))?;
        decoder.step(|| StepEvent::Run)?;
    }
    Ok(())
}
