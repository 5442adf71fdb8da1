//! Range asymmetric numeral systems: the message is one whole number, the state.
//!
//! Of every M numbers in a row, a symbol owns f: its slots. Encoding takes the state x to the x-th
//! number that the symbol owns, about x·M/f. Decoding undoes that, so the last symbol in is the
//! first out, and the encoder goes through the message backwards.
//!
//! Invariant: between symbols the state is at least the floor, a multiple of M, and less than one
//! digit longer. The encoder sheds low digits to keep it so, and the decoder takes them back.

use super::bits::width_for;
use super::rans_slots::Slots;
use super::shares::{Partition, SymbolSpan};
use super::{
    Agreement, Coder, CoderError, CoderOutput, CoderRecipe, CoderResult, Cost, Decoder, Encoder,
    Pass, RansSystem, StepEvent, rans_unbounded,
};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "rANS",
    short_title: None,
    gist: "one growing number",
    file_number: 6,
    output: CoderOutput::State,
    uses_weights: true,
    encode,
    decode,
    cost: Some(cost),
    reach: Some(reach),
};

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

fn system_of(slots: &Slots) -> RansSystem {
    RansSystem {
        total: slots.total,
        floor: FLOOR_FACTOR * slots.total,
        digit: 1,
    }
}

fn change_event(slots: &Slots, symbol: Symbol, states: ThreeStates) -> StepEvent {
    StepEvent::StateChange(Box::new(StateChange {
        system: system_of(slots),
        span: slots.span(symbol),
        partition: slots.partition(symbol),
        states,
    }))
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    agreement.source.check_possible(message)?;
    let slots = Slots::new(agreement.source);
    if agreement.tuning.unbounded {
        return rans_unbounded::encode(&slots, message, encoder);
    }
    let system = system_of(&slots);
    let floor = system.floor;
    let mut state = floor;
    for &symbol in message.iter().rev() {
        let span = slots.span(symbol);
        let reduced = system.shed(state, span, |bit| encoder.bits.extend([bit as u8]));
        let states = ThreeStates {
            without: state,
            reduced,
            with: system.push(reduced, span),
        };
        encoder.step(1, || change_event(&slots, symbol, states))?;
        state = states.with;
    }
    // Lowest bit first, like all that was shed: everything is turned round at the end.
    for place in 0..width_for(floor as usize) {
        encoder.bits.put((state - floor) >> place & 1, 1);
    }
    encoder.step(0, || StepEvent::FinalState(FinalState { state, floor }))?;
    encoder.turn_round();
    Ok(())
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let slots = Slots::new(agreement.source);
    if agreement.tuning.unbounded {
        return rans_unbounded::decode(&slots, decoder);
    }
    let system = system_of(&slots);
    let RansSystem { floor, digit, .. } = system;
    let mut state = floor + u64::from(decoder.bits.take(width_for(floor as usize))?);
    CoderError::malformed_unless(state < floor << digit, "the state is out of range")?;
    decoder.step(|| StepEvent::FinalState(FinalState { state, floor }))?;
    // The last symbols may need no more bits: all are out once the state is where the encoder began.
    while decoder.has_more() || (decoder.is_open_ended() && state != floor) {
        let with = state;
        let symbol = slots.owner_of(with % slots.total);
        let reduced = system.pop(with, slots.span(symbol));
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
        decoder.step(|| change_event(&slots, symbol, states))?;
    }
    Ok(())
}

/// The model is the number of each symbol's slots.
fn cost(agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    let slots = Slots::new(agreement.source);
    let length = if agreement.tuning.unbounded {
        agreement.source.check_possible(message)?;
        rans_unbounded::code_length(&slots, message, agreement.progress)?
    } else {
        Coder::Rans.encode(agreement, message)?.len() as u64
    };
    Ok(Cost {
        message: length,
        model: slots.model_bits(),
    })
}

fn reach(agreement: &Agreement<'_>) -> usize {
    if agreement.tuning.unbounded {
        rans_unbounded::reach(&Slots::new(agreement.source))
    } else {
        usize::MAX
    }
}
