//! What a coder writes to and reads from, and the steps that it marks on the way.
//!
//! Invariant: the steps of one pass share out all of the message and all of the bits.

use std::ops::Range;

use super::bits::{BitReader, Bits};
use super::{Agreement, Coder, CoderError, CoderResult, StepEvent};
use crate::source::Symbol;
use crate::support::Progress;

#[derive(Clone)]
pub(crate) struct CoderStep {
    /// The part of the message that it took in or gave out.
    pub symbols: Range<usize>,
    /// The bits that it wrote or read.
    pub bits: Range<usize>,
    pub event: StepEvent,
}

/// Counts the steps, and keeps them if that is wanted.
struct Log<'a> {
    steps: Option<Vec<CoderStep>>,
    count: usize,
    /// The symbols and the bits that the steps so far cover.
    covered: (usize, usize),
    length: usize,
    progress: &'a Progress,
}

impl<'a> Log<'a> {
    fn new(steps: Option<Vec<CoderStep>>, length: usize, progress: &'a Progress) -> Self {
        Self {
            steps,
            count: 0,
            covered: (0, 0),
            length,
            progress,
        }
    }

    fn mark(
        &mut self,
        symbols: usize,
        bits: usize,
        event: impl FnOnce() -> StepEvent,
    ) -> CoderResult {
        let before = std::mem::replace(&mut self.covered, (symbols, bits));
        if let Some(steps) = &mut self.steps {
            steps.push(CoderStep {
                symbols: before.0..symbols,
                bits: before.1..bits,
                event: event(),
            });
        }
        self.count += 1;
        if self.count.is_multiple_of(256) {
            self.progress.reached(symbols, self.length)?;
        }
        Ok(())
    }
}

pub(super) struct Encoder<'a> {
    pub bits: Bits,
    log: Log<'a>,
}

impl<'a> Encoder<'a> {
    /// Encodes `message`, and appends the steps to `steps` if there is such a list.
    pub fn run(
        coder: Coder,
        task: &Agreement<'a>,
        message: &[Symbol],
        steps: Option<Vec<CoderStep>>,
    ) -> CoderResult<Self> {
        task.tuning.check()?;
        let mut encoder = Self {
            bits: Bits::default(),
            log: Log::new(steps, message.len(), task.progress),
        };
        (coder.recipe().encode)(task, message, &mut encoder)?;
        Ok(encoder)
    }

    /// Ends a step that took in this many more `symbols`.
    pub fn step(&mut self, symbols: usize, event: impl FnOnce() -> StepEvent) -> CoderResult {
        self.log
            .mark(self.log.covered.0 + symbols, self.bits.len(), event)
    }

    /// For a coder that worked from the end of the message, and wrote the last bit first.
    pub fn turn_round(&mut self) {
        let (backward, length) = (std::mem::take(&mut self.bits), self.log.length);
        self.bits.extend(backward.digits(0..backward.len()).rev());
        let mirrored = |range: &Range<usize>, end: usize| end - range.end..end - range.start;
        for step in self.log.steps.iter_mut().flatten() {
            (step.symbols, step.bits) = (
                mirrored(&step.symbols, length),
                mirrored(&step.bits, backward.len()),
            );
        }
    }

    pub fn take_steps(&mut self) -> Vec<CoderStep> {
        self.log.steps.take().unwrap_or_default()
    }
}

pub(super) struct Decoder<'a> {
    pub bits: BitReader<'a>,
    pub message: Vec<Symbol>,
    alphabet: usize,
    symbol_width: u32,
    log: Log<'a>,
}

impl<'a> Decoder<'a> {
    /// Decodes `length` symbols, and appends the steps to `steps` if there is such a list.
    pub fn run(
        coder: Coder,
        task: &Agreement<'a>,
        bits: BitReader<'a>,
        length: usize,
        steps: Option<Vec<CoderStep>>,
    ) -> CoderResult<Self> {
        task.tuning.check()?;
        let (alphabet, symbol_width, log) = (
            task.source.len(),
            task.symbol_width(),
            Log::new(steps, length, task.progress),
        );
        let mut decoder = Self {
            bits,
            message: Vec::with_capacity(length),
            alphabet,
            symbol_width,
            log,
        };
        (coder.recipe().decode)(task, &mut decoder)?;
        Ok(decoder)
    }

    /// How many symbols are still to come.
    pub fn missing(&self) -> usize {
        self.log.length - self.message.len()
    }

    /// Reads a symbol that was sent as it is.
    pub fn take_symbol(&mut self) -> CoderResult<Symbol> {
        let symbol = self.bits.take(self.symbol_width)?;
        CoderError::unless(
            (symbol as usize) < self.alphabet,
            "a symbol is not in the alphabet",
        )?;
        Ok(symbol)
    }

    /// Repeats a stretch of the message, which may run on into what it adds.
    pub fn copy(&mut self, stretch: Range<usize>) -> CoderResult {
        CoderError::unless(
            stretch.len() <= self.missing(),
            "a token runs past the end of the message",
        )?;
        stretch.for_each(|at| self.message.push(self.message[at]));
        Ok(())
    }

    /// Ends a step.
    pub fn step(&mut self, event: impl FnOnce() -> StepEvent) -> CoderResult {
        self.log
            .mark(self.message.len(), self.bits.position(), event)
    }

    pub fn take_steps(&mut self) -> Vec<CoderStep> {
        self.log.steps.take().unwrap_or_default()
    }
}
