//! Range asymmetric numeral systems: the message is one whole number, the state.
//!
//! Of every M numbers in a row, a symbol owns f: its slots. Encoding takes the state x to the x-th
//! number that the symbol owns, about x·M/f. Decoding undoes that, so the last symbol in is the
//! first out, and the encoder goes through the message backwards.
//!
//! Invariant: between symbols the state is at least the floor, a multiple of M, and less than one
//! digit longer. The encoder sheds low digits to keep it so, and the decoder takes them back.

use std::ops::Range;

use dashu_base::BitTest;

use super::RansSystem;
use super::bits::{table_entry_length, width_for};
use super::shares::{Partition, SymbolSpan, quantise, spans};
use super::{
    Agreement, Coder, CoderError, CoderRecipe, CoderResult, Cost, Decoder, Encoder, Pass, StepEvent,
};
use crate::source::{Source, Symbol};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "rANS",
    tuning_note: None,
    short_title: None,
    file_number: 6,
    has_tokens: false,
    encodes_backward: true,
    encode,
    decode,
    cost: Some(cost),
    reach: None,
};

/// Weights whose total is larger are rounded to this one.
const MAX_TOTAL: u32 = 1 << 24;
/// The floor is this many times M: small enough to follow by hand, large enough to waste little.
const FLOOR_FACTOR: u64 = 16;

/// What one symbol did to the state.
#[derive(Debug, Clone)]
pub(crate) struct StateChange {
    pub system: RansSystem,
    pub span: SymbolSpan,
    pub partition: Partition,
    pub states: ThreeStates,
}

/// The states that the encoder passes for one symbol. The decoder passes them in reverse.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ThreeStates {
    /// The state before the symbol is in it.
    pub without: u64,
    /// The same, less the bits that were shed to make room.
    pub reduced: u64,
    /// The state with the symbol in it.
    pub with: u64,
}

impl ThreeStates {
    /// The state in which this `pass` leaves the step.
    pub fn last(&self, pass: Pass) -> u64 {
        match pass {
            Pass::Encoding => self.with,
            Pass::Decoding => self.without,
        }
    }
}

/// The state in which encoding ends and decoding starts. It is from `floor` to twice that.
#[derive(Debug, Clone, Copy)]
pub(crate) struct FinalState {
    pub state: u64,
    pub floor: u64,
}

/// The slots that each symbol of a source owns.
struct Slots {
    system: RansSystem,
    spans: Vec<SymbolSpan>,
}

impl Slots {
    fn new(source: &Source) -> Self {
        // The leading 48 bits of the weights are enough to round by. No weight may vanish.
        let dropped = source.total().bit_len().saturating_sub(48);
        let mut weights = Vec::with_capacity(source.len());
        for weight in source.weights() {
            let leading = u64::try_from(weight >> dropped).unwrap_or(0);
            weights.push(leading.max(u64::from(!weight.is_zero())));
        }
        let total = u32::try_from(source.total())
            .unwrap_or(MAX_TOTAL)
            .min(MAX_TOTAL);
        let system = RansSystem {
            total: total.into(),
            floor: FLOOR_FACTOR * u64::from(total),
            digit: 1,
        };
        Self {
            system,
            spans: spans(&quantise(&weights, total)),
        }
    }

    /// The symbol that owns the slot of `state`.
    fn owner_of(&self, state: u64) -> Symbol {
        let slot = state % self.system.total;
        let started = self
            .spans
            .partition_point(|span| u64::from(span.start) <= slot);
        started as Symbol - 1
    }

    /// The symbol's slots as a part of [0, 1).
    fn share_of(&self, symbol: Symbol) -> Range<f64> {
        let SymbolSpan { start, size } = self.spans[symbol as usize];
        let total = self.system.total as f64;
        f64::from(start) / total..f64::from(start + size) / total
    }

    /// The bits in which the last state is sent, less the floor.
    fn state_width(&self) -> u32 {
        width_for(self.system.floor as usize)
    }

    fn event(&self, symbol: Symbol, states: ThreeStates) -> StepEvent {
        StepEvent::StateChange(Box::new(StateChange {
            system: self.system,
            span: self.spans[symbol as usize],
            partition: Partition::new(self.spans.len(), symbol, |other| self.share_of(other)),
            states,
        }))
    }
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    agreement.source.check_possible(message)?;
    let slots = Slots::new(agreement.source);
    let system = slots.system;
    let floor = system.floor;
    let mut state = floor;
    for &symbol in message.iter().rev() {
        let span = slots.spans[symbol as usize];
        let reduced = system.shed(state, span, |bit| encoder.bits.extend([bit as u8]));
        let states = ThreeStates {
            without: state,
            reduced,
            with: system.push(reduced, span),
        };
        encoder.step(1, || slots.event(symbol, states))?;
        state = states.with;
    }
    // Lowest bit first, like all that was shed: everything is turned round at the end.
    for place in 0..slots.state_width() {
        encoder.bits.put((state - floor) >> place & 1, 1);
    }
    encoder.step(0, || StepEvent::FinalState(FinalState { state, floor }))?;
    encoder.turn_round();
    Ok(())
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let slots = Slots::new(agreement.source);
    let RansSystem { floor, digit, .. } = slots.system;
    let mut state = floor + u64::from(decoder.bits.take(slots.state_width())?);
    CoderError::malformed_unless(state < floor << digit, "the state is out of range")?;
    decoder.step(|| StepEvent::FinalState(FinalState { state, floor }))?;
    while decoder.missing() > 0 {
        let with = state;
        let symbol = slots.owner_of(with);
        let reduced = slots.system.pop(with, slots.spans[symbol as usize]);
        state = reduced;
        while state < floor {
            state = state << digit | u64::from(decoder.bits.take(digit)?);
        }
        decoder.message.push(symbol);
        let states = ThreeStates {
            without: state,
            reduced,
            with,
        };
        decoder.step(|| slots.event(symbol, states))?;
    }
    CoderError::malformed_unless(
        state == floor,
        "the state does not end where the encoder began",
    )
}

/// The model is the number of each symbol's slots.
fn cost(agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    let mut model = 0;
    for span in Slots::new(agreement.source).spans {
        model += table_entry_length(span.size.into());
    }
    Ok(Cost {
        message: Coder::Rans.encode(agreement, message)?.len() as u64,
        model,
    })
}
