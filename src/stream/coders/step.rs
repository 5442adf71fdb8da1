//! The steps that a coder marks on its way through a message.
//!
//! Invariant: the steps of one pass share out all of the message and all of the bits.

use std::ops::Range;

use super::{CoderResult, StepEvent};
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
pub(super) struct StepLog<'a> {
    pub steps: Option<Vec<CoderStep>>,
    count: usize,
    /// The number of symbols that the steps so far cover.
    pub symbols_done: usize,
    /// The number of bits that the steps so far cover.
    pub bits_done: usize,
    /// The number of symbols at which the progress is complete.
    message_length: usize,
    progress: &'a Progress,
}

impl<'a> StepLog<'a> {
    pub fn new(
        steps: Option<Vec<CoderStep>>,
        message_length: usize,
        progress: &'a Progress,
    ) -> Self {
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
    pub fn end_step(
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
pub(super) fn mirrored(range: &Range<usize>, length: usize) -> Range<usize> {
    length - range.end..length - range.start
}
