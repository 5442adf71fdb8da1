//! The steps of rANS in words.

use serde_json::Value;

use super::{EventWording, TracedStep};
use crate::stream::coders::{FinalState, Pass, StateChange, ThreeStates};

impl EventWording for StateChange {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        match at.pass {
            Pass::Encoding => push_sentence(self, at),
            Pass::Decoding => pop_sentence(self, at),
        }
    }

    fn add_step_fields(&self, at: TracedStep<'_>, json: &mut Value) {
        json["state"] = self.states.last(at.pass).into();
    }
}

fn push_sentence(change: &StateChange, at: TracedStep<'_>) -> String {
    let ThreeStates {
        without,
        reduced,
        with,
    } = change.states;
    let symbol = at.symbols();
    if at.step.bits.is_empty() {
        return format!("The state {without} has room for {symbol}, which takes it to {with}.");
    }
    let bits = at.bits();
    format!(
        "To make room, the state {without} sheds {bits} and is {reduced}. \
         Then {symbol} takes it to {with}."
    )
}

fn pop_sentence(change: &StateChange, at: TracedStep<'_>) -> String {
    let ThreeStates {
        without,
        reduced,
        with,
    } = change.states;
    let symbol = at.symbols();
    let slot = with % change.system.total;
    let found = format!("The state {with} is in slot {slot}, which is {symbol}'s.");
    if at.step.bits.is_empty() {
        return format!("{found} Taking {symbol} out leaves {without}.");
    }
    let bits = at.bits();
    format!(
        "{found} Taking {symbol} out leaves {reduced}, too small, \
         so it takes in {bits} and is {without}."
    )
}

impl EventWording for FinalState {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let Self { state, floor } = self;
        let bits = at.bits();
        match at.pass {
            Pass::Encoding => format!(
                "The last state, {state}, goes in front of all the bits shed, \
                 as {state} − {floor} = {bits}."
            ),
            Pass::Decoding => format!(
                "The first bits, {bits}, give the encoder's last state: {floor} + {} = {state}.",
                state - floor
            ),
        }
    }

    fn add_step_fields(&self, _: TracedStep<'_>, json: &mut Value) {
        json["state"] = self.state.into();
    }
}
