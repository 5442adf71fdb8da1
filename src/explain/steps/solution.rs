//! A worked solution: the steps, the code, and each figure with its values put in.

use dashu_int::UBig;

use super::Working;
use crate::code::{Code, Radix, Steps};
use crate::engine::{Construction, Document, MeasuredCode};
use crate::explain::{Page, Sketch, report};
use crate::source::Source;
use crate::support::{Fraction, figures};
use crate::theory::Metrics;

/// The most terms of a sum that are written out.
const MAX_TERMS: usize = 40;
/// A longer sum cannot be checked from its start, so only this many terms show its pattern.
const FIRST_TERMS: usize = 3;
/// The most nodes of the tree in a handout.
const MAX_HANDOUT_NODES: usize = 130;
/// The most rows of a worksheet in a handout, which is what a page of paper holds.
const MAX_WORKSHEET_ROWS: usize = 44;

/// The worked solution, with at most `rows` steps and as many codewords.
pub(crate) fn solution(document: &Document, construction: &Construction, rows: usize) -> Page {
    let code = &construction.coded.code;
    let mut page = Page::default();
    page.heading(report::heading(document));
    add_steps(&mut page, &Working::new(construction), rows);
    page.heading("The code");
    report::add_codewords(&mut page, code, rows);
    if Steps::is_small(code) {
        page.tree(Sketch::of_code(code, MAX_HANDOUT_NODES));
    }
    page.heading("The figures");
    add_figures(&mut page, &construction.coded);
    page
}

/// The last part of the worked solution alone.
pub(crate) fn figures_page(coded: &MeasuredCode) -> Page {
    let mut page = Page::default();
    add_figures(&mut page, coded);
    page
}

fn add_steps(page: &mut Page, working: &Working<'_>, rows: usize) {
    let count = working.step_count();
    page.text(working.sentence(0));
    let mut steps = Vec::new();
    for position in 1..=count.min(rows) {
        steps.push((format!("{position}."), working.sentence(position)));
    }
    if !steps.is_empty() {
        page.facts(steps);
    }
    if count > rows {
        let all = figures::counted(count, "steps");
        page.text(format!("These are the first {rows} of {all}."));
    }
    if let Some(sheet) = working.worksheet()
        && sheet.row_count() <= MAX_WORKSHEET_ROWS
        && count <= rows
    {
        page.text(sheet.caption());
        page.worksheet(sheet);
    }
    if let Some(table) = working.narrator.summary(rows) {
        page.table(table);
    }
    page.text(working.sentence(working.last()));
}

fn add_figures(page: &mut Page, coded: &MeasuredCode) {
    let sums = FigureSums::new(coded);
    page.facts([
        ("Entropy", sums.entropy),
        ("Length", sums.length),
        ("Efficiency", sums.efficiency),
        ("Redundancy", sums.redundancy),
        ("Kraft sum", sums.kraft),
    ]);
}

/// Each metric as a formula, then with its values put in, then as a result.
pub(crate) struct FigureSums {
    pub entropy: String,
    pub length: String,
    pub efficiency: String,
    pub redundancy: String,
    pub kraft: String,
}

impl FigureSums {
    pub fn new(MeasuredCode { code, metrics }: &MeasuredCode) -> Self {
        let radix = code.radix();
        let entropy = figures::figure(metrics.entropy);
        let length = figures::decimal(&metrics.length, 4);
        let exact_length = report::exact_suffix(&metrics.length);
        let efficiency = figures::percent(metrics.efficiency);
        let redundancy = figures::small(metrics.redundancy);
        let kraft = figures::brief(&metrics.kraft);
        // The length in bits: its formula, and the same with its values.
        let mut formula = "L".to_owned();
        let mut bits = length.clone();
        if radix != Radix::BINARY {
            formula = format!("(L log2 {})", radix.get());
            bits = format!("({length} × {:.4})", radix.bits());
        }
        Self {
            entropy: format!(
                "H = −Σ p log2 p = −({}) = {entropy} bits/symbol",
                entropy_sum(code.source())
            ),
            length: format!(
                "L = {}{exact_length} = {length} {}/symbol",
                length_formula(code),
                radix.unit()
            ),
            efficiency: format!("H / {formula} = {entropy} / {bits} = {efficiency}"),
            redundancy: format!(
                "{formula} − H = {} = {redundancy} bits/symbol",
                difference(metrics).unwrap_or(format!("{bits} − {entropy}"))
            ),
            kraft: format!("Σ 1/{}^len = {} = {kraft}", radix.get(), kraft_sum(code)),
        }
    }
}

/// "0.4692803 − 0.4689956", if the redundancy is too small to be seen in four decimals of L and H.
fn difference(metrics: &Metrics) -> Option<String> {
    let redundancy = metrics.redundancy;
    if !figures::small(redundancy).contains('e') {
        return None;
    }
    // One digit more than the three of the redundancy, as far as a float has them.
    let places = (3.0 - redundancy.abs().log10().floor()).min(14.0) as usize;
    let entropy = metrics.entropy;
    Some(format!(
        "{:.places$} − {entropy:.places$}",
        entropy + redundancy
    ))
}

/// "a + b + …". Only the terms that are shown are worked out.
fn written_sum(terms: impl Iterator<Item = String>) -> String {
    let mut terms: Vec<String> = terms.take(MAX_TERMS + 1).collect();
    if terms.len() > MAX_TERMS {
        terms.truncate(FIRST_TERMS);
        terms.push("…".into());
    }
    terms.join(" + ")
}

/// A probability in full where a few decimals or a short fraction do, so that a sum can be checked.
fn checkable(probability: &Fraction) -> String {
    if figures::has_four_decimals_at_most(probability) {
        figures::plain(probability)
    } else {
        figures::brief(probability)
    }
}

/// The terms of Σ p log2 p.
fn entropy_sum(source: &Source) -> String {
    let probabilities = source.symbols().map(|symbol| source.probability(&[symbol]));
    written_sum(probabilities.filter_map(entropy_term))
}

fn entropy_term(probability: Fraction) -> Option<String> {
    if probability.is_zero() {
        return None;
    }
    let p = checkable(&probability);
    Some(format!("{p} log2 {p}"))
}

/// The formula for L, and the same with its values put in.
fn length_formula(code: &Code) -> String {
    let block_size = code.block_size();
    if block_size == Fraction::ONE {
        format!("Σ p·len = {}", length_sum(code))
    } else if code.has_runs() {
        format!("Σ p·len / n = ({}) / {block_size}", length_sum(code))
    } else {
        format!(
            "word length / mean phrase length = {} / {}",
            code.profile().longest(),
            figures::decimal(&block_size, 4)
        )
    }
}

/// The terms of Σ p·len: block by block if they are few, else by length.
fn length_sum(code: &Code) -> String {
    if code.blocks() > MAX_TERMS.into() {
        let lengths = code.profile().iter();
        return written_sum(lengths.map(|level| length_term(code, level.length, &level.weight)));
    }
    let mut terms = Vec::new();
    for block in code.all_blocks() {
        if let Some(codeword) = code.codeword(&block) {
            let probability = checkable(&code.source().probability(&block));
            terms.push(format!("{probability} × {}", codeword.len()));
        }
    }
    terms.join(" + ")
}

/// The term for all codewords of one length, which together have this weight.
fn length_term(code: &Code, length: usize, weight: &UBig) -> String {
    let probability = Fraction::new(weight.clone(), code.denominator());
    format!("{} × {length}", checkable(&probability))
}

/// The terms of the Kraft sum, one for each length.
fn kraft_sum(code: &Code) -> String {
    let lengths = code.profile().iter();
    written_sum(lengths.map(|level| kraft_term(code.radix(), level.length, &level.count)))
}

/// "3/16", or "3/2^40" where the power would be long.
fn kraft_term(radix: Radix, length: usize, count: &UBig) -> String {
    let count = figures::count(count.clone());
    if length as f64 * radix.bits() < 20.0 {
        format!("{count}/{}", radix.pow(length))
    } else {
        format!("{count}/{}^{length}", radix.get())
    }
}
