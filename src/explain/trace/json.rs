//! A trace for programs. `docs/coders.md` lists the fields.

use serde_json::{Value, json};

use super::sentence;
use crate::source::Symbol;
use crate::stream::coders::{Coder, CoderStep, Pass, StepEvent, Trace};
use crate::support::Choice;

pub(crate) fn json(trace: &Trace, pass: Pass) -> Value {
    let (alphabet, steps) = (trace.source.alphabet(), trace.steps(pass));
    let mut json = json!({
        "coder": trace.coder.name(),
        "alphabet": if trace.message.is_empty() { &[] } else { alphabet.names() },
        "bits": trace.bits.text(0..trace.bits.len()),
        "decoded": alphabet.spell(&trace.decoded),
    });
    if matches!(
        trace.coder,
        Coder::Lz77 | Coder::Lz78 | Coder::Lz78Primed | Coder::Lzw | Coder::RunLength
    ) {
        json["tokens"] = steps.iter().filter_map(|step| token(trace, step)).collect();
    }
    if let Some(StepEvent::Ending(ending)) = steps.last().map(|step| &step.event) {
        (json["low"], json["high"]) = (
            ending.low.to_string().into(),
            ending.high.to_string().into(),
        );
    }
    json["steps"] = steps.iter().map(|one| step(trace, pass, one)).collect();
    json
}

fn token(trace: &Trace, step: &CoderStep) -> Option<Value> {
    let name = |symbol: Symbol| trace.source.alphabet().name(symbol);
    let last = || name(trace.message[step.symbols.end - 1]);
    Some(match &step.event {
        StepEvent::Match(found) => json!([found.distance, found.length, last()]),
        StepEvent::Phrase(phrase) if trace.coder == Coder::Lzw => phrase.entry.into(),
        StepEvent::Phrase(phrase) => json!([phrase.entry, phrase.symbol.map(name)]),
        StepEvent::Run => json!([last(), step.symbols.len()]),
        _ => return None,
    })
}

fn step(trace: &Trace, pass: Pass, step: &CoderStep) -> Value {
    let spell = |place| trace.source.alphabet().spell(&trace.message[place]);
    let mut json = json!({
        "position": step.symbols.start,
        "symbols": spell(step.symbols.clone()),
        "bits": trace.bits.text(step.bits.clone()),
        "text": sentence(trace, pass, step),
    });
    if let Some(token) = token(trace, step) {
        json["token"] = token;
    }
    match &step.event {
        StepEvent::Update(update) => {
            let moves = update.moves.iter().map(
                |one| json!({ "kind": if one.is_slide { "slide" } else { "swap" }, "from": one.from, "to": one.to }),
            );
            (json["new"], json["moves"]) = (update.escape.is_some().into(), moves.collect());
        }
        StepEvent::Narrowing(narrowing) => {
            let (low, high) = narrowing
                .ends
                .as_ref()
                .map(|(low, high)| (low.to_string(), high.to_string()))
                .unzip();
            json["probability"] = narrowing.probability.to_string().into();
            (json["low"], json["high"], json["pending"]) =
                (low.into(), high.into(), narrowing.pending.into());
        }
        StepEvent::Transition(transition) => {
            json["state"] = (if pass == Pass::Encoding {
                transition.with
            } else {
                transition.without
            })
            .into();
        }
        StepEvent::State { state, .. } => json["state"] = (*state).into(),
        StepEvent::Phrase(phrase) => {
            let added = phrase
                .added
                .clone()
                .map(|(entry, place)| json!({ "entry": entry, "phrase": spell(place) }));
            json["added"] = added.into();
        }
        StepEvent::Codeword(_) | StepEvent::Ending(_) | StepEvent::Match(_) | StepEvent::Run => {}
    }
    json
}
