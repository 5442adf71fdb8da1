//! What a coder's `encode` writes its bits to, and marks its steps on.

use super::bits::Bits;
use super::step::{StepLog, mirrored};
use super::{Agreement, Coder, CoderResult, CoderStep, StepEvent};
use crate::source::Symbol;

pub(super) struct Encoder<'a> {
    pub bits: Bits,
    /// Whether the coder worked from the end of the message to its start.
    pub is_backward: bool,
    symbol_width: u32,
    log: StepLog<'a>,
}

impl<'a> Encoder<'a> {
    /// Encodes `message`, and appends the steps to `steps` if there is such a list.
    pub fn run(
        coder: Coder,
        agreement: &Agreement<'a>,
        message: &[Symbol],
        steps: Option<Vec<CoderStep>>,
    ) -> CoderResult<Self> {
        agreement.tuning.check()?;
        let mut encoder = Self {
            bits: Bits::default(),
            is_backward: false,
            symbol_width: agreement.symbol_width(),
            log: StepLog::new(steps, message.len(), agreement.progress),
        };
        (coder.recipe().encode)(agreement, message, &mut encoder)?;
        Ok(encoder)
    }

    /// Sends a symbol as it is.
    pub fn put_symbol(&mut self, symbol: Symbol) {
        self.bits.put(symbol.into(), self.symbol_width);
    }

    /// Ends a step that took in this many more `symbols`.
    pub fn step(&mut self, symbols: usize, event: impl FnOnce() -> StepEvent) -> CoderResult {
        let symbols_end = self.log.symbols_done + symbols;
        self.log.end_step(symbols_end, self.bits.len(), event)
    }

    /// Takes back all bits after the first `length`, also from the steps that wrote them.
    pub fn keep_bits(&mut self, length: usize) {
        self.bits.truncate(length);
        self.log.bits_done = self.log.bits_done.min(length);
        for step in self.log.steps.iter_mut().flatten() {
            step.bits = step.bits.start.min(length)..step.bits.end.min(length);
        }
    }

    /// Reverses the bits, for a coder that worked from the end of the message and so wrote the
    /// last bit first.
    pub fn turn_round(&mut self) {
        self.is_backward = true;
        let backward = std::mem::take(&mut self.bits);
        self.bits.extend(backward.digits(0..backward.len()).rev());
        for step in self.log.steps.iter_mut().flatten() {
            step.symbols = mirrored(&step.symbols, self.log.symbols_done);
            step.bits = mirrored(&step.bits, backward.len());
        }
    }

    pub fn take_steps(&mut self) -> Vec<CoderStep> {
        self.log.steps.take().unwrap_or_default()
    }
}
