//! Run-length coding: each run of equal symbols is the symbol, in ⌈log₂ m⌉ bits, and its count in
//! Elias's gamma code, so that no run is too long for one token.

use super::{Agreement, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Run-length",
    tuning_note: None,
    short_title: None,
    file_number: 11,
    has_tokens: true,
    encodes_backward: false,
    encode,
    decode,
    cost: None,
    reach: None,
};

/// One token: a symbol, and the number of times that it comes in a row.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RunToken {
    pub symbol: Symbol,
    pub count: usize,
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    for run in message.chunk_by(|a, b| a == b) {
        let symbol = run[0];
        let count = run.len();
        encoder.bits.put(symbol.into(), agreement.symbol_width());
        encoder.bits.put_gamma(count as u32);
        encoder.step(count, || StepEvent::Run(RunToken { symbol, count }))?;
    }
    Ok(())
}

fn decode(_: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    while decoder.missing() > 0 {
        let at = decoder.message.len();
        let symbol = decoder.take_symbol()?;
        let count = decoder.bits.take_gamma()? as usize;
        decoder.message.push(symbol);
        // A copy that starts one symbol back repeats that symbol.
        decoder.copy(at..at.saturating_add(count - 1))?;
        decoder.step(|| StepEvent::Run(RunToken { symbol, count }))?;
    }
    Ok(())
}
