//! A trace as a page: a row for each step, and the totals.

use super::convention::title;
use super::events::sentence;
use super::number_text::tag_text;
use super::outcome::{leftover, numbers, tokens_text};
use super::totals;
use super::traced_step::{SHOWN_BITS, TracedStep, step_bits};
use crate::explain::{Cell, ColumnKind, Page, Table};
use crate::stream::coders::given::CodedInput;
use crate::stream::coders::{DictionaryStart, Pass, Trace};
use crate::support::{Choice, figures, visible};

const COLUMNS: [(&str, ColumnKind); 4] = [
    ("step", ColumnKind::Number),
    ("symbols", ColumnKind::Name),
    ("bits", ColumnKind::Digits),
    ("what happens", ColumnKind::Text),
];

/// The most characters of an interval's end, a tag or a state.
const NUMBER_ROOM: usize = 60;
/// The most symbols of an alphabet that is listed.
const LISTED_SYMBOLS: usize = 64;

pub(crate) fn page(trace: &Trace, pass: Pass) -> Page {
    let mut rows = Vec::new();
    for (index, step) in trace.steps(pass).iter().enumerate() {
        rows.push(row(index + 1, TracedStep { trace, pass, step }));
    }
    let mut page = Page::default();
    let title = title(trace.coder, &trace.tuning, trace.has_chain);
    match &trace.given {
        Some(given) => page.heading(format!("{title}; decoding the given {}", given.form.name())),
        None => page.heading(format!("{title}; {}", pass.word())),
    }
    page.table(Table::new(&COLUMNS, rows));
    page.facts(facts(trace));
    if let Some(remark) = leftover(trace) {
        page.text(format!("The message has ended before the input: {remark}."));
    }
    page
}

/// What the coder started from, and what it came to.
fn facts(trace: &Trace) -> Vec<(&'static str, String)> {
    let alphabet = trace.source.alphabet();
    let mut facts = Vec::new();
    if trace.tuning.start == DictionaryStart::Alphabet && alphabet.len() <= LISTED_SYMBOLS {
        facts.push(("Alphabet", alphabet_text(trace)));
    }
    if !trace.history.is_empty() {
        facts.push(("History", alphabet.show(&trace.history)));
    }
    if let Some(given) = &trace.given
        && let CodedInput::Tag(tag) = &given.input
    {
        facts.push(("Given", tag_text(tag, 64.0, NUMBER_ROOM)));
    }
    facts.push(("Message", totals(trace.message.len(), trace.bits.len())));
    let tokens = tokens_text(trace);
    if !tokens.is_empty() {
        facts.push(("Tokens", tokens));
    }
    facts.extend(numbers(trace, NUMBER_ROOM));
    facts.push(("Encoded", trace.bits.text(0..trace.bits.len())));
    facts.push(("Decoded", alphabet.show(&trace.decoded)));
    facts
}

/// The symbols in order, each with its probability if the coder takes that as its model.
fn alphabet_text(trace: &Trace) -> String {
    let source = &trace.source;
    let mut entries = Vec::new();
    for symbol in source.symbols() {
        let mut entry = visible(source.alphabet().name(symbol));
        if trace.coder.uses_weights() {
            entry += &format!("={}", figures::share(source.weight(symbol), source.total()));
        }
        entries.push(entry);
    }
    entries.join(" ")
}

fn row(number: usize, at: TracedStep<'_>) -> Vec<Cell> {
    let TracedStep { trace, pass, step } = at;
    vec![
        number.to_string().into(),
        Cell::new(at.symbols(), at.spell(step.symbols.clone())),
        Cell::new(
            step_bits(trace, step, SHOWN_BITS),
            trace.bits.text(step.bits.clone()),
        ),
        sentence(trace, pass, step).into(),
    ]
}
