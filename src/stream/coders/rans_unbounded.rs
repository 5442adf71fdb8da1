//! rANS as it is first taught: the state starts at 0, takes the symbols from first to last, and
//! grows without bound. The code is the last state in binary. The decoder finds the symbols from
//! last to first.

use dashu_base::{BitTest, DivRem};
use dashu_int::UBig;

use super::bits::Bits;
use super::rans_slots::Slots;
use super::shares::{Partition, SymbolSpan};
use super::{CoderError, CoderResult, Decoder, Encoder, Pass, StepEvent};
use crate::code::Radix;
use crate::source::Symbol;
use crate::support::{Progress, log2};

/// The most bits of a state that is traced, since every step keeps its own.
const MAX_STATE_BITS: usize = 10_000;

/// What one symbol did to the state.
#[derive(Debug, Clone)]
pub(crate) struct StateGrowth {
    /// M, the number of all slots.
    pub total: u64,
    pub span: SymbolSpan,
    pub partition: Partition,
    /// The state before the symbol is in it.
    pub without: UBig,
    /// The state with the symbol in it.
    pub with: UBig,
}

impl StateGrowth {
    /// The state in which this `pass` leaves the step.
    pub fn last(&self, pass: Pass) -> &UBig {
        match pass {
            Pass::Encoding => &self.with,
            Pass::Decoding => &self.without,
        }
    }
}

/// The state that holds the whole message.
#[derive(Debug, Clone)]
pub(crate) struct WholeState {
    pub state: UBig,
}

/// The `state`-th number that `symbol` owns.
fn push(slots: &Slots, state: &UBig, symbol: Symbol) -> UBig {
    let SymbolSpan { start, size } = slots.span(symbol);
    let (rounds, place) = state.div_rem(size);
    rounds * slots.total + start + place
}

fn growth_event(slots: &Slots, symbol: Symbol, without: &UBig, with: &UBig) -> StepEvent {
    StepEvent::StateGrowth(Box::new(StateGrowth {
        total: slots.total,
        span: slots.span(symbol),
        partition: slots.partition(symbol),
        without: without.clone(),
        with: with.clone(),
    }))
}

pub(super) fn encode(slots: &Slots, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let mut state = UBig::ZERO;
    for &symbol in message {
        let grown = push(slots, &state, symbol);
        encoder.step(1, || growth_event(slots, symbol, &state, &grown))?;
        state = grown;
    }
    encoder.bits.extend(Bits::of_number(&state).to_digits());
    encoder.step(0, || StepEvent::WholeState(WholeState { state }))
}

pub(super) fn decode(slots: &Slots, decoder: &mut Decoder<'_>) -> CoderResult {
    decoder.is_backward = true;
    let digits = decoder.bits.peek_all();
    CoderError::malformed_unless(
        digits.len() <= MAX_STATE_BITS,
        "a state of more than 10,000 bits is past the limit",
    )?;
    decoder.bits.skip(digits.len())?;
    let mut state = Radix::BINARY.value(&digits);
    let whole = WholeState {
        state: state.clone(),
    };
    decoder.step(|| StepEvent::WholeState(whole))?;
    while !decoder.is_complete() {
        let (rounds, slot) = (&state).div_rem(slots.total);
        let symbol = slots.owner_of(slot);
        let SymbolSpan { start, size } = slots.span(symbol);
        let shrunk = rounds * size + (slot - u64::from(start));
        decoder.message.push(symbol);
        decoder.step(|| growth_event(slots, symbol, &shrunk, &state))?;
        state = shrunk;
    }
    Ok(())
}

/// The number of bits that [`encode`] writes. Once the state is long, each symbol multiplies it by
/// M/f so nearly that the rest is a sum of logarithms.
pub(super) fn code_length(
    slots: &Slots,
    message: &[Symbol],
    progress: &Progress,
) -> CoderResult<u64> {
    let mut state = UBig::ZERO;
    let mut later_bits = 0.0;
    for (done, &symbol) in message.iter().enumerate() {
        if state.bit_len() <= MAX_STATE_BITS {
            state = push(slots, &state, symbol);
        } else {
            later_bits += (slots.total as f64 / f64::from(slots.span(symbol).size)).log2();
        }
        progress.step(done, message.len())?;
    }
    if later_bits > 0.0 {
        Ok((log2(&state) + later_bits) as u64 + 1)
    } else {
        Ok(state.bit_len().max(1) as u64)
    }
}

/// No symbol adds more than log₂ M + 1 bits to the state.
pub(super) fn reach(slots: &Slots) -> usize {
    (MAX_STATE_BITS as f64 / ((slots.total as f64).log2() + 1.0)) as usize
}
