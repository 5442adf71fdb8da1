//! The step that the view shows, within its trace.

use std::sync::Arc;

use crate::engine::queries::coders::CoderTrace;
use crate::source::{Alphabet, Symbol};
use crate::stream::coders::{CoderStep, Pass, Trace};

/// One step of a trace, which is what the Picture and Step panes draw.
#[derive(Clone, Copy)]
pub(super) struct Moment<'a> {
    /// The engine's answer, which holds `trace`.
    pub answer: &'a Arc<CoderTrace>,
    pub trace: &'a Trace,
    pub pass: Pass,
    /// The place of `step` in the pass, from 0.
    pub index: usize,
    pub step: &'a CoderStep,
}

impl<'a> Moment<'a> {
    /// There is no moment past the last step, and so none in a trace without steps.
    pub fn new(answer: &'a Arc<CoderTrace>, pass: Pass, index: usize) -> Option<Self> {
        let trace = &answer.trace;
        let step = trace.steps(pass).get(index)?;
        Some(Self {
            answer,
            trace,
            pass,
            index,
            step,
        })
    }

    /// The steps up to and with this one.
    pub fn so_far(&self) -> &'a [CoderStep] {
        &self.trace.steps(self.pass)[..=self.index]
    }

    /// All steps of the pass, also those to come.
    pub fn steps(&self) -> &'a [CoderStep] {
        self.trace.steps(self.pass)
    }

    /// The moment before this one, if there is one.
    pub fn previous(&self) -> Option<Self> {
        Self::new(self.answer, self.pass, self.index.checked_sub(1)?)
    }

    /// The symbols that `step` covers.
    pub fn symbols(&self, step: &CoderStep) -> &'a [Symbol] {
        &self.trace.message[step.symbols.clone()]
    }

    pub fn alphabet(&self) -> &'a Alphabet {
        self.trace.source.alphabet()
    }
}
