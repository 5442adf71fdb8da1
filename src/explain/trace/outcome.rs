//! What a whole trace comes to: the interval, the state, the tokens or the decoded message.

use dashu_int::UBig;

use super::events::token;
use super::fault_text::fault_text;
use super::number_text::{interval_text_in, tag_text, whole_text};
use crate::stream::coders::given::CodedInput;
use crate::stream::coders::{Pass, StepEvent, Trace};
use crate::support::figures;

/// The interval and its tag, or the state, for the coders that have them. Each number has at most
/// `room` characters.
pub(super) fn numbers(trace: &Trace, room: usize) -> Vec<(&'static str, String)> {
    let mut facts = Vec::new();
    for step in trace.steps(Pass::Decoding) {
        if let StepEvent::FinalInterval(last) = &step.event {
            let ends = last.low.clone()..last.high.clone();
            facts.push(("Interval", interval_text_in(&ends, last.information, room)));
            facts.push(("Tag", tag_text(&last.tag(), last.information, room)));
        } else if let StepEvent::WholeState(whole) = &step.event {
            facts.push(("State", whole_text(&whole.state, room)));
        }
    }
    facts
}

/// The tokens as books print them. There are none for a coder that has no tokens.
pub(super) fn tokens_text(trace: &Trace) -> String {
    let mut tokens = Vec::new();
    for step in trace.steps(Pass::Decoding) {
        tokens.extend(token(trace, Pass::Decoding, step));
    }
    tokens.join(" ")
}

/// The result in a few words, for a border: "interval [0.62, 0.635), tag 0.6275". It is empty for
/// a coder whose result is only its tokens or bits.
pub(crate) fn summary(trace: &Trace) -> String {
    const SHOWN_SYMBOLS: usize = 24;
    const MOST_BITS: usize = 64;
    if trace.given.is_none() {
        if trace.bits.len() > MOST_BITS {
            return String::new();
        }
        let mut parts = Vec::new();
        for (label, value) in numbers(trace, 12) {
            // A number that has lost digits says nothing in so few words.
            if !value.contains('…') {
                parts.push(format!("{} {value}", label.to_lowercase()));
            }
        }
        return parts.join(", ");
    }
    let mut decoded = trace.source.alphabet().brief(&trace.decoded, SHOWN_SYMBOLS);
    if decoded.is_empty() {
        decoded = "nothing".into();
    }
    if trace.fault().is_some() {
        return format!("✗ decodes to {decoded}, then stops");
    }
    match leftover(trace) {
        Some(remark) => format!("decodes to {decoded}; {remark}"),
        None => format!("decodes to {decoded}"),
    }
}

/// The fault that stopped the decoder, and what it had decoded until then.
pub(crate) fn fault_report(trace: &Trace) -> Option<String> {
    const SHOWN_SYMBOLS: usize = 200;
    let fault = fault_text(trace, trace.fault()?);
    if trace.decoded.is_empty() {
        return Some(format!("decoding stops at {fault}"));
    }
    let decoded = trace.source.alphabet().brief(&trace.decoded, SHOWN_SYMBOLS);
    Some(format!(
        "decoding stops at {fault}. Decoded so far: {decoded}"
    ))
}

/// What is left of a given input once the message has ended, if anything is.
pub(super) fn leftover(trace: &Trace) -> Option<String> {
    let given = trace.given.as_ref()?;
    if given.left_over > 0 {
        let unit = match given.input {
            CodedInput::Tokens(_) => "tokens",
            CodedInput::Bits(_) | CodedInput::Tag(_) => "bits",
        };
        return Some(format!(
            "{} left over",
            figures::counted(given.left_over, unit)
        ));
    }
    let last = &trace.steps(Pass::Decoding).last()?.event;
    if let StepEvent::StateGrowth(growth) = last {
        return state_remark(&growth.without, 0);
    }
    if let StepEvent::StateChange(change) = last {
        return state_remark(&change.states.without.into(), change.system.floor);
    }
    None
}

/// A decoder of rANS that has found every symbol is in the state in which the encoder `began`.
fn state_remark(state: &UBig, began: u64) -> Option<String> {
    let is_back = *state == UBig::from(began);
    (!is_back).then(|| format!("the state ends at {}, not {began}", whole_text(state, 12)))
}
