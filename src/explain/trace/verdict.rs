//! What is said of the user's own answer.

use serde_json::{Value, json};

use super::convention::changes_text;
use super::events::sentence;
use super::number_text::whole_text;
use crate::code::Radix;
use crate::explain::Page;
use crate::stream::coders::bits::Bits;
use crate::stream::coders::given::{CodedInput, GivenTokens, InputForm, token_text};
use crate::stream::coders::{AnswerVerdict, Pass, StepEvent, Trace, TuningChange};
use crate::support::{Fraction, ValueForm, figures};

/// "Right, if entries are numbered from 1.", or where the answer first differs.
pub(crate) fn headline(verdict: &AnswerVerdict) -> String {
    let condition = changes_text(&verdict.nearest.tuning, &verdict.asked_under);
    let Some(position) = verdict.first_difference else {
        if condition.is_empty() {
            return "Right.".into();
        }
        return format!("Right, if {condition}.");
    };
    let difference = difference_text(verdict, position);
    if lies_in_interval(verdict) {
        format!("Yours lies in the interval too, but by the coder's rule {difference}.")
    } else if condition.is_empty() {
        format!("Not right: {difference}.")
    } else {
        format!("Not right, but nearest if {condition}: then {difference}.")
    }
}

/// Whether the answer is bits that arithmetic coding decodes to the message, as they are.
fn lies_in_interval(verdict: &AnswerVerdict) -> bool {
    let CodedInput::Bits(bits) = &verdict.answer else {
        return false;
    };
    let last = verdict.nearest.steps(Pass::Encoding).last();
    let Some(StepEvent::FinalInterval(interval)) = last.map(|step| &step.event) else {
        return false;
    };
    let point = Fraction::new(bits.to_number(), Radix::BINARY.pow(bits.len()));
    let has_same_model = verdict.nearest.tuning.context == verdict.asked_under.context;
    has_same_model && interval.low <= point && point < interval.high
}

fn difference_text(verdict: &AnswerVerdict, position: usize) -> String {
    let trace = &verdict.nearest;
    match &verdict.answer {
        CodedInput::Bits(bits) if verdict.form == InputForm::State => {
            let theirs = state_text(bits);
            format!(
                "the state should be {}, not {theirs}",
                state_text(&trace.bits)
            )
        }
        CodedInput::Bits(bits) => {
            let theirs = bit_at(bits, position);
            mismatch("bit", position, theirs, bit_at(&trace.bits, position))
        }
        CodedInput::Tokens(given) => token_mismatch(given, trace, position),
        CodedInput::Tag(_) => {
            let symbols = &trace.message[..=position];
            let start = trace.source.alphabet().brief(symbols, 20);
            format!(
                "your tag lies outside the interval of {start}, at symbol {}",
                position + 1
            )
        }
    }
}

fn state_text(bits: &Bits) -> String {
    whole_text(&bits.to_number(), 20)
}

fn bit_at(bits: &Bits, position: usize) -> Option<String> {
    (position < bits.len()).then(|| bits.text(position..position + 1))
}

fn token_mismatch(given: &GivenTokens, trace: &Trace, position: usize) -> String {
    let theirs = given.tokens.get(position).map(|token| token.fields.clone());
    let step = trace.steps(Pass::Encoding).get(position);
    let ours = step.and_then(|step| step.event.token(trace.source.alphabet()));
    let [theirs, ours] = [theirs, ours].map(|fields| Some(token_text(&fields?, given.shape)));
    mismatch("token", position, theirs, ours)
}

/// What the answer and the coder each have at `position`, where one of them may have ended.
fn mismatch(unit: &str, position: usize, theirs: Option<String>, ours: Option<String>) -> String {
    let number = figures::count(position + 1);
    let agreed = figures::counted(position, &format!("{unit}s"));
    match (theirs, ours) {
        (Some(theirs), Some(ours)) => format!("{unit} {number} should be {ours}, not {theirs}"),
        (None, _) => format!("yours agrees for {agreed}, but ends too soon"),
        (Some(theirs), None) => {
            format!("the code ends after {agreed}, but yours goes on with {theirs}")
        }
    }
}

/// The options that turn the convention in force into the nearest one.
fn arguments(verdict: &AnswerVerdict) -> Vec<String> {
    let mut arguments = Vec::new();
    for TuningChange { setting, value } in verdict.nearest.tuning.changes_from(&verdict.asked_under)
    {
        let is_switch = matches!(setting.form, ValueForm::Switch);
        if value.is_empty() || (is_switch && value == "false") {
            // No argument undoes an option, so it has to be left out.
            arguments.push(format!("without {}", setting.flag()));
            continue;
        }
        arguments.push(setting.flag());
        if !is_switch {
            arguments.push(value);
        }
    }
    arguments
}

/// Adds the verdict, the options for it, and the step at which the answer goes wrong.
pub(crate) fn add_to_page(page: &mut Page, verdict: &AnswerVerdict) {
    page.heading("Your answer");
    page.text(headline(verdict));
    let mut facts = Vec::new();
    let arguments = arguments(verdict);
    if !arguments.is_empty() {
        facts.push(("Options".to_owned(), arguments.join(" ")));
    }
    if let Some(index) = verdict.differing_step() {
        let step = &verdict.nearest.steps(Pass::Encoding)[index];
        let text = sentence(&verdict.nearest, Pass::Encoding, step);
        facts.push((format!("Step {}", index + 1), text));
    }
    if !facts.is_empty() {
        page.facts(facts);
    }
}

pub(crate) fn json(verdict: &AnswerVerdict) -> Value {
    json!({
        "matches": verdict.is_right(),
        "options": arguments(verdict),
        "first_difference": verdict.first_difference,
    })
}
