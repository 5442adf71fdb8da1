//! A trace for programs. `docs/coders.md` lists the fields.

use serde_json::{Value, json};

use super::events::wording_of;
use super::traced_step::TracedStep;
use crate::stream::coders::{CoderOutput, Pass, Trace};
use crate::support::Choice;

pub(crate) fn json(trace: &Trace, pass: Pass) -> Value {
    let alphabet = trace.source.alphabet();
    let mut json = json!({
        "coder": trace.coder.name(),
        "alphabet": if trace.message.is_empty() && trace.given.is_none() { &[] } else { alphabet.names() },
        "bits": trace.bits.text(0..trace.bits.len()),
        "decoded": alphabet.spell(&trace.decoded),
    });
    let mut steps = Vec::new();
    let mut tokens = Vec::new();
    for step in trace.steps(pass) {
        let step_json = step_json(TracedStep { trace, pass, step });
        if let Some(token) = step_json.get("token") {
            tokens.push(token.clone());
        }
        steps.push(step_json);
    }
    if matches!(trace.coder.output(), CoderOutput::Tokens(_)) {
        json["tokens"] = tokens.into();
    }
    for step in trace.steps(pass) {
        wording_of(&step.event).add_result_fields(&mut json);
    }
    if let Some(given) = &trace.given {
        json["left_over"] = given.left_over.into();
    }
    json["steps"] = steps.into();
    json
}

fn step_json(at: TracedStep<'_>) -> Value {
    let TracedStep { trace, step, .. } = at;
    let wording = wording_of(&step.event);
    let mut json = json!({
        "position": step.symbols.start,
        "symbols": at.spell(step.symbols.clone()),
        "bits": trace.bits.text(step.bits.clone()),
        "text": wording.sentence(at),
    });
    wording.add_step_fields(at, &mut json);
    json
}
