//! The step that the view shows, within its trace.

use std::sync::Arc;

use crate::engine::Live;
use crate::engine::queries::coders::{CoderTrace, CoderTraceQuery};
use crate::source::{Alphabet, Symbol};
use crate::stream::coders::{CoderStep, Pass, Trace};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, present};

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

/// Draws a pane that shows the step at `index` of this `pass`, or says why there is none.
pub(super) fn present_step(
    trace: &Live<CoderTraceQuery>,
    pass: Pass,
    index: usize,
    canvas: &mut Canvas<'_>,
    draw: impl FnOnce(&mut Canvas<'_>, Moment<'_>) -> BorderLabels,
) -> BorderLabels {
    present(trace, canvas, |answer, canvas| {
        match Moment::new(answer, pass, index) {
            Some(moment) => draw(canvas, moment),
            None => draw_empty(canvas),
        }
    })
}

fn draw_empty(canvas: &mut Canvas<'_>) -> BorderLabels {
    let advice = "The message is empty, so there is nothing to code. Press i to type one.";
    canvas.placeholder(advice, theme::MUTED);
    BorderLabels::default()
}
