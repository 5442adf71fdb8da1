//! What a coder writes to and reads from, and the steps that it marks on the way.
//!
//! Invariant: the steps of one pass share out all of the message and all of the bits.

use std::ops::Range;

use super::bits::{BitReader, Bits};
use super::{Agreement, Coder, CoderError, CoderResult, StepEvent};
use crate::source::Symbol;
use crate::support::Progress;

/// One of the two ways through a message.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Pass {
    #[default]
    Encoding,
    Decoding,
}

impl Pass {
    pub fn word(self) -> &'static str {
        match self {
            Self::Encoding => "encoding",
            Self::Decoding => "decoding",
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Encoding => Self::Decoding,
            Self::Decoding => Self::Encoding,
        }
    }
}

/// One step of a pass: a symbol, a token, or the bits that open or close the code.
#[derive(Clone)]
pub(crate) struct CoderStep {
    /// The part of the message that it took in or gave out.
    pub symbols: Range<usize>,
    /// The bits that it wrote or read.
    pub bits: Range<usize>,
    pub event: StepEvent,
}

/// Counts the steps, and keeps them if that is wanted.
struct StepLog<'a> {
    steps: Option<Vec<CoderStep>>,
    count: usize,
    /// The number of symbols that the steps so far cover.
    symbols_done: usize,
    /// The number of bits that the steps so far cover.
    bits_done: usize,
    message_length: usize,
    progress: &'a Progress,
}

impl<'a> StepLog<'a> {
    fn new(steps: Option<Vec<CoderStep>>, message_length: usize, progress: &'a Progress) -> Self {
        Self {
            steps,
            count: 0,
            symbols_done: 0,
            bits_done: 0,
            message_length,
            progress,
        }
    }

    /// Ends a step at these places in the message and in the bits. The `event` is made only if
    /// the steps are kept, so coding a file pays nothing for it.
    fn end_step(
        &mut self,
        symbols_end: usize,
        bits_end: usize,
        event: impl FnOnce() -> StepEvent,
    ) -> CoderResult {
        if let Some(steps) = &mut self.steps {
            steps.push(CoderStep {
                symbols: self.symbols_done..symbols_end,
                bits: self.bits_done..bits_end,
                event: event(),
            });
        }
        self.symbols_done = symbols_end;
        self.bits_done = bits_end;
        self.count += 1;
        if self.count.is_multiple_of(256) {
            self.progress.reached(symbols_end, self.message_length)?;
        }
        Ok(())
    }
}

/// Where `range` lies once a sequence of this `length` is reversed.
fn mirrored(range: &Range<usize>, length: usize) -> Range<usize> {
    length - range.end..length - range.start
}

/// What a coder's `encode` writes its bits to, and marks its steps on.
pub(super) struct Encoder<'a> {
    pub bits: Bits,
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
            log: StepLog::new(steps, message.len(), agreement.progress),
        };
        (coder.recipe().encode)(agreement, message, &mut encoder)?;
        Ok(encoder)
    }

    /// Ends a step that took in this many more `symbols`.
    pub fn step(&mut self, symbols: usize, event: impl FnOnce() -> StepEvent) -> CoderResult {
        let symbols_end = self.log.symbols_done + symbols;
        self.log.end_step(symbols_end, self.bits.len(), event)
    }

    /// Reverses the bits, for a coder that worked from the end of the message and so wrote the
    /// last bit first.
    pub fn turn_round(&mut self) {
        let backward = std::mem::take(&mut self.bits);
        self.bits.extend(backward.digits(0..backward.len()).rev());
        if let Some(steps) = &mut self.log.steps {
            for step in steps {
                step.symbols = mirrored(&step.symbols, self.log.message_length);
                step.bits = mirrored(&step.bits, backward.len());
            }
        }
    }

    pub fn take_steps(&mut self) -> Vec<CoderStep> {
        self.log.steps.take().unwrap_or_default()
    }
}

/// What a coder's `decode` reads its bits from, writes its symbols to, and marks its steps on.
pub(super) struct Decoder<'a> {
    pub bits: BitReader<'a>,
    pub message: Vec<Symbol>,
    alphabet_size: usize,
    symbol_width: u32,
    log: StepLog<'a>,
}

impl<'a> Decoder<'a> {
    /// Decodes `length` symbols, and appends the steps to `steps` if there is such a list.
    pub fn run(
        coder: Coder,
        agreement: &Agreement<'a>,
        bits: BitReader<'a>,
        length: usize,
        steps: Option<Vec<CoderStep>>,
    ) -> CoderResult<Self> {
        agreement.tuning.check()?;
        let mut decoder = Self {
            bits,
            message: Vec::with_capacity(length),
            alphabet_size: agreement.source.len(),
            symbol_width: agreement.symbol_width(),
            log: StepLog::new(steps, length, agreement.progress),
        };
        (coder.recipe().decode)(agreement, &mut decoder)?;
        Ok(decoder)
    }

    /// How many symbols are still to come.
    pub fn missing(&self) -> usize {
        self.log.message_length - self.message.len()
    }

    /// Reads a symbol that was sent as it is.
    pub fn take_symbol(&mut self) -> CoderResult<Symbol> {
        let symbol = self.bits.take(self.symbol_width)?;
        CoderError::malformed_unless(
            (symbol as usize) < self.alphabet_size,
            "a symbol is not in the alphabet",
        )?;
        Ok(symbol)
    }

    /// Repeats a stretch of the message, which may run on into what it adds.
    pub fn copy(&mut self, stretch: Range<usize>) -> CoderResult {
        CoderError::malformed_unless(
            stretch.len() <= self.missing(),
            "a token runs past the end of the message",
        )?;
        for at in stretch {
            self.message.push(self.message[at]);
        }
        Ok(())
    }

    /// Ends a step.
    pub fn step(&mut self, event: impl FnOnce() -> StepEvent) -> CoderResult {
        self.log
            .end_step(self.message.len(), self.bits.position(), event)
    }

    pub fn take_steps(&mut self) -> Vec<CoderStep> {
        self.log.steps.take().unwrap_or_default()
    }
}
