//! A step within its trace, and the pieces of text that sentences about it are made of.

use std::ops::Range;

use crate::source::Symbol;
use crate::stream::coders::given::token_text;
use crate::stream::coders::{CoderOutput, CoderStep, Pass, Trace};

/// The most symbols and the most bits that a sentence or a cell spells out.
const SHOWN_SYMBOLS: usize = 20;
pub(super) const SHOWN_BITS: usize = 40;

/// A step's bits, with `…` for those past the first `most`.
pub(crate) fn step_bits(trace: &Trace, step: &CoderStep, most: usize) -> String {
    let end = step.bits.end.min(step.bits.start + most);
    let mut text = trace.bits.text(step.bits.start..end);
    if end < step.bits.end {
        text.push('…');
    }
    text
}

/// One step, with the trace and the pass that it belongs to.
#[derive(Clone, Copy)]
pub(super) struct TracedStep<'a> {
    pub trace: &'a Trace,
    pub pass: Pass,
    pub step: &'a CoderStep,
}

impl<'a> TracedStep<'a> {
    /// A stretch of the message for a reader, with `…` for the symbols past the first few.
    pub fn show(&self, place: Range<usize>) -> String {
        let symbols = &self.trace.message[place];
        self.trace.source.alphabet().brief(symbols, SHOWN_SYMBOLS)
    }

    /// A stretch of the message for a program: whole, and as it is.
    pub fn spell(&self, place: Range<usize>) -> String {
        self.trace
            .source
            .alphabet()
            .spell(&self.trace.message[place])
    }

    /// A symbol's name for a program.
    pub fn name(&self, symbol: Symbol) -> &'a str {
        self.trace.source.alphabet().name(symbol)
    }

    /// The step's symbols, for a reader.
    pub fn symbols(&self) -> String {
        self.show(self.step.symbols.clone())
    }

    /// The step's symbols but the last, for a reader. The step must have some.
    pub fn leading_symbols(&self) -> String {
        self.show(self.step.symbols.start..self.step.symbols.end - 1)
    }

    /// The step's last symbol, for a reader. The step must have one.
    pub fn last_symbol(&self) -> String {
        self.show(self.step.symbols.end - 1..self.step.symbols.end)
    }

    /// The token as books print it, if the step has one.
    pub fn token(&self) -> Option<String> {
        let CoderOutput::Tokens(shape) = self.trace.coder.output() else {
            return None;
        };
        let fields = self.step.event.token(self.trace.source.alphabet())?;
        Some(token_text(&fields, shape))
    }

    /// The step's bits, for a sentence.
    pub fn bits(&self) -> String {
        if self.step.bits.is_empty() {
            "no bits".into()
        } else {
            step_bits(self.trace, self.step, SHOWN_BITS)
        }
    }
}
