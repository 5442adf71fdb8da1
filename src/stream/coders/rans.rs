//! Range asymmetric numeral systems: the message is one whole number, the state.
//!
//! Of every M numbers in a row, a symbol owns f: its slots. Encoding takes the state x to the x-th
//! number that the symbol owns, about x·M/f. Decoding undoes that, so the last symbol in is the
//! first out, and the encoder goes through the message backwards.
//!
//! Invariant: between symbols the state is at least the floor, a multiple of M, and less than one
//! digit longer. The encoder sheds low digits to keep it so, and the decoder takes them back.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::System;
use super::bits::{gamma_length, width_for};
use super::shares::{Partition, Span, quantise, spans};
use super::{
    Agreement, Coder, CoderError, CoderRecipe, CoderResult, Cost, Decoder, Encoder, StepEvent,
    Transition,
};
use crate::source::{Source, Symbol};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "rANS",
    encode,
    decode,
    cost: Some(cost),
    reach: None,
};

/// Weights whose total is larger are rounded to this one.
const MAX_TOTAL: u32 = 1 << 24;
/// The floor is this many times M: small enough to follow by hand, large enough to waste little.
const FLOOR_FACTOR: u64 = 16;

struct Slots {
    system: System,
    spans: Vec<Span>,
}

impl Slots {
    fn new(source: &Source) -> Self {
        let dropped = source.total().bit_len().saturating_sub(48);
        let leading = |weight: &UBig| {
            u64::try_from(weight >> dropped)
                .unwrap_or(0)
                .max((!weight.is_zero()).into())
        };
        let total = u32::try_from(source.total()).map_or(MAX_TOTAL, |total| total.min(MAX_TOTAL));
        let sizes = quantise(
            &source.weights().iter().map(leading).collect::<Vec<_>>(),
            total,
        );
        let system = System {
            total: total.into(),
            floor: FLOOR_FACTOR * u64::from(total),
            digit: 1,
        };
        Self {
            system,
            spans: spans(&sizes).collect(),
        }
    }

    /// The bits in which the last state is sent, less the floor.
    fn state_width(&self) -> u32 {
        width_for(self.system.floor as usize)
    }

    fn event(&self, symbol: Symbol, [without, reduced, with]: [u64; 3]) -> StepEvent {
        let (system, span) = (self.system, self.spans[symbol as usize]);
        let share = |symbol: Symbol| {
            let Span { start, size } = self.spans[symbol as usize];
            (
                f64::from(start) / system.total as f64,
                f64::from(start + size) / system.total as f64,
            )
        };
        let partition = Partition::new(self.spans.len(), symbol, share);
        StepEvent::Transition(Box::new(Transition {
            system,
            span,
            partition,
            without,
            reduced,
            with,
        }))
    }
}

fn encode(task: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    task.source.check_possible(message)?;
    let slots = Slots::new(task.source);
    let System { floor, .. } = slots.system;
    let mut state = floor;
    for &symbol in message.iter().rev() {
        let (without, span) = (state, slots.spans[symbol as usize]);
        let reduced = slots
            .system
            .shed(without, span, |bit| encoder.bits.extend([bit as u8]));
        state = slots.system.push(reduced, span);
        encoder.step(1, || slots.event(symbol, [without, reduced, state]))?;
    }
    encoder
        .bits
        .extend((0..slots.state_width()).map(|place| ((state - floor) >> place & 1) as u8));
    encoder.step(0, || StepEvent::State { state, floor })?;
    encoder.turn_round();
    Ok(())
}

fn decode(task: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let slots = Slots::new(task.source);
    let System {
        total,
        floor,
        digit,
    } = slots.system;
    let mut state = floor + u64::from(decoder.bits.take(slots.state_width())?);
    CoderError::unless(state < floor << digit, "the state is out of range")?;
    decoder.step(|| StepEvent::State { state, floor })?;
    while decoder.missing() > 0 {
        let symbol = slots
            .spans
            .partition_point(|span| u64::from(span.start) <= state % total)
            - 1;
        let (with, reduced) = (state, slots.system.pop(state, slots.spans[symbol]));
        state = reduced;
        while state < floor {
            state = state << digit | u64::from(decoder.bits.take(digit)?);
        }
        decoder.message.push(symbol as Symbol);
        decoder.step(|| slots.event(symbol as Symbol, [state, reduced, with]))?;
    }
    CoderError::unless(
        state == floor,
        "the state does not end where the encoder began",
    )
}

/// The model is the number of each symbol's slots.
fn cost(task: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    let model = Slots::new(task.source)
        .spans
        .iter()
        .map(|span| gamma_length((span.size + 1).ilog2() as usize + 1))
        .sum();
    Ok(Cost {
        message: Coder::Rans.encode(task, message)?.len() as u64,
        model,
    })
}
