//! A trace as a page: a row for each step, and the totals.

use super::events::{sentence, token};
use super::totals;
use super::traced_step::{SHOWN_BITS, TracedStep, step_bits};
use crate::explain::{Cell, ColumnKind, Page, Table};
use crate::stream::coders::{Pass, Trace};

const COLUMNS: [(&str, ColumnKind); 4] = [
    ("step", ColumnKind::Number),
    ("symbols", ColumnKind::Name),
    ("bits", ColumnKind::Digits),
    ("what happens", ColumnKind::Text),
];

pub(crate) fn page(trace: &Trace, pass: Pass) -> Page {
    let mut rows = Vec::new();
    let mut tokens = Vec::new();
    for (index, step) in trace.steps(pass).iter().enumerate() {
        rows.push(row(index + 1, TracedStep { trace, pass, step }));
        if let Some(token) = token(trace, pass, step) {
            tokens.push(token);
        }
    }

    let mut facts = vec![("Message", totals(trace.message.len(), trace.bits.len()))];
    if !tokens.is_empty() {
        facts.push(("Tokens", tokens.join(" ")));
    }
    facts.push(("Encoded", trace.bits.text(0..trace.bits.len())));
    facts.push(("Decoded", trace.source.alphabet().show(&trace.decoded)));

    let mut page = Page::default();
    let title = trace.coder.title_with(&trace.tuning);
    page.heading(format!("{title}: {}", pass.word()));
    page.table(Table::new(&COLUMNS, rows));
    page.facts(facts);
    page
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
