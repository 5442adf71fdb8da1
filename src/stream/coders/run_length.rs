//! Run-length coding: each run of equal symbols is the symbol, in ⌈log₂ m⌉ bits, and its count in
//! Elias's gamma code, so that no run is too long for one token.

use super::given::TokenShape;
use super::{Agreement, CoderOutput, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Run-length",
    short_title: None,
    gist: "symbol and count",
    file_number: 11,
    output: CoderOutput::Tokens(TokenShape::Run),
    uses_weights: false,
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

fn encode(_: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    for run in message.chunk_by(|a, b| a == b) {
        let symbol = run[0];
        let count = run.len();
        encoder.put_symbol(symbol);
        encoder.bits.put_gamma(count as u32);
        encoder.step(count, || StepEvent::Run(RunToken { symbol, count }))?;
    }
    Ok(())
}

fn decode(_: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    while decoder.has_more() {
        let at = decoder.message.len();
        let symbol = decoder.take_symbol()?;
        let count = decoder.take_count()?;
        decoder.message.push(symbol);
        // A copy that starts one symbol back repeats that symbol.
        decoder.copy(at..at.saturating_add(count - 1))?;
        decoder.step(|| StepEvent::Run(RunToken { symbol, count }))?;
    }
    Ok(())
}
