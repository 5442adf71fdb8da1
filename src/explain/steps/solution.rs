//! A worked solution: the steps, the code, and each figure with its values put in.

use super::Working;
use crate::code::{Code, Steps};
use crate::engine::{Construction, Document, MeasuredCode};
use crate::explain::{Page, Sketch, report};
use crate::support::Fraction;
use crate::support::figures;

/// The most terms of a sum that are written out.
const TERMS: usize = 40;
/// The most nodes of the tree in a handout.
const NODES: usize = 130;

/// With at most `rows` steps, and as many codewords.
pub(crate) fn solution(document: &Document, construction: &Construction, rows: usize) -> Page {
    let (working, code) = (Working::new(construction), &construction.coded.code);
    let count = working.narrator.count();
    let mut page = Page::default();
    page.heading(report::heading(document))
        .text(working.sentence(0));
    if count > 0 && rows > 0 {
        page.facts(
            (1..=count.min(rows))
                .map(|position| (format!("{position}."), working.sentence(position))),
        );
    }
    if count > rows {
        page.text(format!(
            "These are the first {rows} of {}.",
            figures::counted(count, "steps")
        ));
    }
    working
        .narrator
        .summary(rows)
        .into_iter()
        .for_each(|table| _ = page.table(table));
    page.text(working.sentence(working.last()))
        .heading("The code");
    report::add_codewords(&mut page, code, rows);
    if Steps::is_small(code) {
        page.tree(Sketch::of_code(code, NODES));
    }
    page.heading("The figures").facts(sums(&construction.coded));
    page
}

fn sum(terms: impl Iterator<Item = String>) -> String {
    let mut terms: Vec<String> = terms.take(TERMS + 1).collect();
    if terms.len() > TERMS {
        terms[TERMS] = "…".into();
    }
    terms.join(" + ")
}

/// In full where a few decimals or a short fraction do, so that the sum can be checked.
fn value(probability: &Fraction) -> String {
    let is_short = (probability.numerator() * 10_000u16 % probability.denominator()).is_zero();
    if is_short {
        figures::plain(probability)
    } else {
        figures::brief(probability)
    }
}

/// Block by block if they are few, else by length.
fn mean_terms(code: &Code) -> String {
    if code.blocks() <= TERMS.into() {
        let term = |block: Vec<_>| {
            Some(format!(
                "{} × {}",
                value(&code.source().probability(&block)),
                code.codeword(&block)?.len()
            ))
        };
        return sum(code.all_blocks().filter_map(term));
    }
    sum(code.profile().iter().map(|(length, _, weight)| {
        format!(
            "{} × {length}",
            value(&Fraction::new(weight.clone(), code.denominator()))
        )
    }))
}

fn sums(MeasuredCode { code, metrics }: &MeasuredCode) -> Vec<(&'static str, String)> {
    let (source, radix, unit) = (code.source(), code.radix(), code.radix().unit());
    let (entropy, length) = (
        figures::figure(metrics.entropy),
        figures::decimal(&metrics.length, 4),
    );
    let possible = source
        .symbols()
        .map(|symbol| source.probability(&[symbol]))
        .filter(|probability| !probability.is_zero());
    let terms = sum(possible
        .map(|probability| value(&probability))
        .map(|p| format!("{p} log2 {p}")));
    let mean = match code.block_size() {
        size if size == Fraction::ONE => format!("Σ p·len = {}", mean_terms(code)),
        size if code.has_runs() => format!("Σ p·len / n = ({}) / {size}", mean_terms(code)),
        size => {
            format!(
                "word length / mean phrase length = {} / {}",
                code.profile().longest(),
                figures::decimal(&size, 4)
            )
        }
    };
    let (bits, in_bits) = if radix.get() == 2 {
        ("L".into(), length.clone())
    } else {
        (
            format!("(L log2 {})", radix.get()),
            format!("({length} × {:.4})", radix.bits()),
        )
    };
    let power = |length| {
        if length as f64 * radix.bits() < 20.0 {
            radix.pow(length).to_string()
        } else {
            format!("{}^{length}", radix.get())
        }
    };
    let powers = sum(code
        .profile()
        .iter()
        .map(|(length, count, _)| format!("{}/{}", figures::count(count.clone()), power(length))));
    vec![
        (
            "Entropy",
            format!("H = −Σ p log2 p = −({terms}) = {entropy} bits/symbol"),
        ),
        (
            "Length",
            format!(
                "L = {mean}{} = {length} {unit}/symbol",
                report::exactly(&metrics.length)
            ),
        ),
        (
            "Efficiency",
            format!(
                "H / {bits} = {entropy} / {in_bits} = {}",
                figures::percent(metrics.efficiency)
            ),
        ),
        (
            "Redundancy",
            format!(
                "{bits} − H = {in_bits} − {entropy} = {} bits/symbol",
                figures::small(metrics.redundancy)
            ),
        ),
        (
            "Kraft sum",
            format!(
                "Σ 1/{}^len = {powers} = {}",
                radix.get(),
                figures::brief(&metrics.kraft)
            ),
        ),
    ]
}
