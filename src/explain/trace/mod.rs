//! The message coders' results in words, as pages and as JSON.

pub(crate) mod comparison;
mod json;
mod sentence;

pub(crate) use json::json;
pub(crate) use sentence::sentence;

use super::{Cell, ColumnKind, Page, Table};
use crate::source::Symbol;
use crate::stream::coders::{Coder, CoderStep, Match, Pass, Phrase, StepEvent, Trace, Tuning};
use crate::support::Fraction;
use crate::support::figures;

/// "LZ77, window 255, lookahead 16".
pub(crate) fn coder_title(coder: Coder, tuning: Tuning) -> String {
    let title = coder.title();
    match (coder, tuning.index_bits) {
        (Coder::Lz77, _) => format!(
            "{title}, window {}, lookahead {}",
            tuning.window, tuning.lookahead
        ),
        (Coder::Lz78Primed, Some(width)) => format!("{title}, {width}-bit indexes"),
        _ => title.into(),
    }
}

/// Symbols for a reader, with `…` for those past the first few.
fn shown(trace: &Trace, symbols: &[Symbol]) -> String {
    trace.source.alphabet().brief(symbols, 20)
}

/// A step's bits, with `…` for those past the first `most`.
pub(crate) fn step_bits(trace: &Trace, step: &CoderStep, most: usize) -> String {
    let end = step.bits.end.min(step.bits.start + most);
    trace.bits.text(step.bits.start..end) + if end < step.bits.end { "…" } else { "" }
}

/// The token of a dictionary or run-length coder: `(2,4,z)`.
pub(crate) fn token(trace: &Trace, step: &CoderStep) -> Option<String> {
    let last = || {
        shown(
            trace,
            &trace.message[step.symbols.end - 1..step.symbols.end],
        )
    };
    Some(match step.event {
        StepEvent::Match(Match { distance, length }) => format!("({distance},{length},{})", last()),
        StepEvent::Phrase(Phrase { entry, .. }) if trace.coder == Coder::Lzw => entry.to_string(),
        StepEvent::Phrase(Phrase {
            entry,
            symbol: None,
            ..
        }) => format!("({entry})"),
        StepEvent::Phrase(Phrase { entry, .. }) => format!("({entry},{})", last()),
        StepEvent::Run => format!("({},{})", last(), step.symbols.len()),
        _ => return None,
    })
}

/// The ends of an interval of width 2^−`information`, with enough decimals to tell them apart.
/// Where that takes more than `room` characters, `…` stands for the leading ones.
pub(crate) fn decimal_ends(
    low: &Fraction,
    high: &Fraction,
    information: f64,
    room: usize,
) -> [String; 2] {
    let places = (information * std::f64::consts::LOG10_2) as usize + 4;
    let [low, high] = [low, high].map(|end| figures::decimal(end, places));
    let zeros = |text: &str| text.len() - text.trim_end_matches('0').len();
    let length = low.len() - zeros(&low).min(zeros(&high));
    [low, high].map(|text| {
        if length > room.max(7) {
            format!("…{}", &text[length + 1 - room.max(7)..length])
        } else {
            text.trim_end_matches('0').trim_end_matches('.').into()
        }
    })
}

/// "11 symbols, 23 bits: 2.0909 a symbol".
pub(crate) fn totals(symbols: usize, bits: usize) -> String {
    let counts = format!(
        "{}, {}",
        figures::counted(symbols, "symbols"),
        figures::counted(bits, "bits")
    );
    if symbols == 0 {
        counts
    } else {
        format!(
            "{counts}: {} a symbol",
            figures::decimal(&Fraction::new(bits, symbols), 4)
        )
    }
}

pub(crate) fn page(trace: &Trace, pass: Pass) -> Page {
    let row = |(index, step): (usize, &CoderStep)| -> Vec<Cell> {
        let symbols = &trace.message[step.symbols.clone()];
        vec![
            (index + 1).to_string().into(),
            Cell::new(
                shown(trace, symbols),
                trace.source.alphabet().spell(symbols),
            ),
            Cell::new(
                step_bits(trace, step, 40),
                trace.bits.text(step.bits.clone()),
            ),
            sentence(trace, pass, step).into(),
        ]
    };
    let columns = [
        ("step", ColumnKind::Number),
        ("symbols", ColumnKind::Name),
        ("bits", ColumnKind::Digits),
        ("what happens", ColumnKind::Text),
    ];
    let mut page = Page::default();
    page.heading(format!(
        "{}: {}",
        coder_title(trace.coder, trace.tuning),
        pass.word()
    ));
    page.table(Table::new(
        &columns,
        trace.steps(pass).iter().enumerate().map(row),
    ));
    let tokens: Vec<String> = trace
        .steps(pass)
        .iter()
        .filter_map(|step| token(trace, step))
        .collect();
    let facts = [
        Some(("Message", totals(trace.message.len(), trace.bits.len()))),
        (!tokens.is_empty()).then(|| ("Tokens", tokens.join(" "))),
        Some(("Encoded", trace.bits.text(0..trace.bits.len()))),
        Some(("Decoded", trace.source.alphabet().show(&trace.decoded))),
    ];
    page.facts(facts.into_iter().flatten());
    page
}
