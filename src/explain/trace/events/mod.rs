//! How each kind of event is told: its sentence and its JSON, a file for each coder's.

mod adaptive_tree;
mod arithmetic;
mod fault;
mod huffman;
mod phrases;
mod rans;
mod rans_unbounded;
mod run_length;
mod window;

use serde_json::Value;

use super::traced_step::TracedStep;
use crate::stream::coders::{CoderStep, Pass, StepEvent, Trace};

/// The words for one kind of event.
pub(super) trait EventWording {
    /// What happens in the step, in a sentence or two.
    fn sentence(&self, at: TracedStep<'_>) -> String;

    /// Adds the fields that only this kind of step has to the step's JSON.
    fn add_step_fields(&self, at: TracedStep<'_>, json: &mut Value);

    /// Adds fields to the JSON of a whole trace that has this event.
    fn add_result_fields(&self, _json: &mut Value) {}
}

pub(super) fn wording_of(event: &StepEvent) -> &dyn EventWording {
    match event {
        StepEvent::Codeword(lookup) => lookup,
        StepEvent::TreeUpdate(update) => update,
        StepEvent::Narrowing(narrowing) => narrowing.as_ref(),
        StepEvent::FinalInterval(interval) => interval.as_ref(),
        StepEvent::StateChange(change) => change.as_ref(),
        StepEvent::FinalState(state) => state,
        StepEvent::StateGrowth(growth) => growth.as_ref(),
        StepEvent::WholeState(state) => state,
        StepEvent::Window(token) => token,
        StepEvent::Lz78(token) => token,
        StepEvent::Lzw(token) => token,
        StepEvent::Run(token) => token,
        StepEvent::Fault(fault) => fault,
    }
}

/// What happens in a step, in a sentence or two.
pub(crate) fn sentence(trace: &Trace, pass: Pass, step: &CoderStep) -> String {
    wording_of(&step.event).sentence(TracedStep { trace, pass, step })
}

/// The token of a dictionary or run-length coder: `(2,4,z)`.
pub(crate) fn token(trace: &Trace, pass: Pass, step: &CoderStep) -> Option<String> {
    TracedStep { trace, pass, step }.token()
}
