//! Two sources together: their entropies as one diagram, and as a worked solution.

use std::ops::Range;

use super::memory::codewords;

use super::{Cell, ColumnKind, Page, Table, normalisation};
use crate::engine::{JointAnalysis, MeasuredCode};
use crate::source::{Source, Symbol};
use crate::support::{figures, visible};

/// The width of the longest bar on a page.
const PAGE_BAR_WIDTH: usize = 48;
/// A sum with more terms than this is not written out.
const MAX_TERMS: usize = 8;

/// One bar of the diagram. H(X,Y) falls into three parts: H(X|Y), I(X;Y) and H(Y|X), in that
/// order. Each quantity is some neighbouring ones among them.
pub(crate) struct EntropyBar {
    pub name: &'static str,
    pub bits: f64,
    pub parts: Range<usize>,
}

pub(crate) fn entropy_bars(analysis: &JointAnalysis) -> [EntropyBar; 6] {
    let bar = |name, bits, parts| EntropyBar { name, bits, parts };
    [
        bar("H(X,Y)", analysis.joint_entropy, 0..3),
        bar("H(X)", analysis.entropy_x(), 0..2),
        bar("H(Y)", analysis.entropy_y, 1..3),
        bar("H(X|Y)", analysis.x_given_y, 0..1),
        bar("I(X;Y)", analysis.mutual_information, 1..2),
        bar("H(Y|X)", analysis.y_given_x, 2..3),
    ]
}

/// The columns of the three parts, in a diagram that is at most `width` wide. A part that is not 0
/// has at least one.
pub(crate) fn part_columns(analysis: &JointAnalysis, width: usize) -> [Range<usize>; 3] {
    let parts = [
        analysis.x_given_y,
        analysis.mutual_information,
        analysis.y_given_x,
    ];
    let shared_width = width.saturating_sub(parts.len()) as f64;
    let width_of = |bits: f64| (shared_width * bits / analysis.joint_entropy).ceil() as usize;
    let [left, middle, right] = parts.map(width_of);
    let right_start = left + middle;
    [0..left, left..right_start, right_start..right_start + right]
}

/// The diagram in one sentence.
pub(crate) fn reading(analysis: &JointAnalysis) -> String {
    let entropy = figures::figure(analysis.entropy_x());
    if analysis.is_independent {
        "X and Y are independent: neither tells anything about the other.".into()
    } else if analysis.x_given_y == 0.0 {
        format!("Y tells all {entropy} bits of X: once Y is known, X is certain.")
    } else {
        format!(
            "Y tells {} of the {entropy} bits of X, and leaves {} open.",
            figures::figure(analysis.mutual_information),
            figures::figure(analysis.x_given_y)
        )
    }
}

/// The whole worked solution.
pub(crate) fn page(analysis: &JointAnalysis) -> Page {
    let joint = &analysis.joint;
    let mut page = Page::default();
    page.heading(format!(
        "A joint distribution: {} of X and {} of Y",
        figures::counted(joint.xs().len(), "values"),
        joint.ys().len()
    ));
    if let Some(sum) = normalisation::divisor(&analysis.pairs) {
        page.text(format!(
            "The weights sum to {sum}, so each is divided by that."
        ));
    }
    page.table(probability_table(analysis));
    page.heading("Entropies, in bits");
    page.facts(workings(analysis));
    page.lines(diagram_lines(analysis));
    page.text(reading(analysis));
    page.heading("Huffman codes for X");
    add_codes(&mut page, analysis, usize::MAX);
    page
}

/// Each entropy with the sum that gives it.
pub(crate) fn workings(analysis: &JointAnalysis) -> Vec<(&'static str, String)> {
    let joint = figures::figure(analysis.joint_entropy);
    let x = figures::figure(analysis.entropy_x());
    let y = figures::figure(analysis.entropy_y);
    let x_given_y = figures::figure(analysis.x_given_y);
    let y_given_x = figures::figure(analysis.y_given_x);
    let mutual = figures::figure(analysis.mutual_information);
    vec![
        (
            "H(X)",
            format!("{} = {x}", entropy_of(analysis.x(), "the row sums")),
        ),
        (
            "H(Y)",
            format!("{} = {y}", entropy_of(&analysis.y, "the column sums")),
        ),
        (
            "H(X,Y)",
            format!("{} = {joint}", entropy_of(&analysis.pairs, "all pairs")),
        ),
        (
            "H(X|Y)",
            format!("H(X,Y) − H(Y) = {joint} − {y} = {x_given_y}"),
        ),
        (
            "H(Y|X)",
            format!("H(X,Y) − H(X) = {joint} − {x} = {y_given_x}"),
        ),
        (
            "I(X;Y)",
            format!("H(X) − H(X|Y) = {x} − {x_given_y} = {mutual}"),
        ),
    ]
}

/// "H(1/2, 1/4, 1/4)", or "H(`words`)" if that is too long.
fn entropy_of(source: &Source, words: &str) -> String {
    if source.sorted().len() > MAX_TERMS {
        return format!("H({words})");
    }
    let mut terms = Vec::new();
    for symbol in source.symbols() {
        if !source.weight(symbol).is_zero() {
            terms.push(figures::brief(&source.probability(&[symbol])));
        }
    }
    format!("H({})", terms.join(", "))
}

/// Adds what X costs with and without Y, and the codes. Each lists at most `most_codewords`.
pub(crate) fn add_codes(page: &mut Page, analysis: &JointAnalysis, most_codewords: usize) {
    let alone = JointAnalysis::length_of(&analysis.alone);
    let saving = analysis.saving();
    let mut saves = figures::decimal(&saving, 4);
    if !saving.is_zero() {
        saves += &format!(
            ", or {}",
            figures::percent(saving.to_f64() / alone.to_f64())
        );
    }
    page.facts([
        ("Without Y", figures::decimal(&alone, 4) + " bits"),
        (
            "With Y",
            figures::decimal(&analysis.length_given_y, 4) + " bits",
        ),
        ("Y saves", saves),
    ]);

    let mut rows = vec![code_row("unknown".into(), &analysis.alone, most_codewords)];
    for (y, code) in analysis.y.symbols().zip(&analysis.given) {
        if let Some(code) = code {
            let name = Cell::symbols(analysis.joint.ys(), &[y]);
            rows.push(code_row(name, code, most_codewords));
        }
    }
    let columns = [
        ("Y", ColumnKind::Name),
        ("H", ColumnKind::Number),
        ("L", ColumnKind::Number),
        ("codewords", ColumnKind::Name),
    ];
    page.table(Table::new(&columns, rows));
    page.text(
        "With Y, both ends use the code for its value, so the cost is the mean of those L. \
         It is at least H(X|Y). Over long blocks the saving tends to I(X;Y).",
    );
}

fn code_row(name: Cell, code: &MeasuredCode, most_codewords: usize) -> Vec<Cell> {
    let source = code.code.source();
    let listing = match source.sorted() {
        &[only] => format!("always {}", visible(source.alphabet().name(only))),
        _ => codewords(code, most_codewords),
    };
    vec![
        name,
        Cell::figure(code.metrics.entropy),
        Cell::decimal(&JointAnalysis::length_of(code)),
        listing.into(),
    ]
}

/// The probability of each pair, with the marginals in the last column and the last row.
fn probability_table(analysis: &JointAnalysis) -> Table {
    let joint = &analysis.joint;
    let mut columns = vec![("X\\Y".to_owned(), ColumnKind::Name)];
    let mut last_row = vec![Cell::from("P(Y)")];
    for y in analysis.y.symbols() {
        columns.push((visible(joint.ys().name(y)), ColumnKind::Number));
        last_row.push(probability_cell(&analysis.y, y));
    }
    columns.push(("P(X)".to_owned(), ColumnKind::Number));
    last_row.push("1".into());

    let mut rows = Vec::new();
    for x in analysis.x().symbols() {
        let mut row = vec![Cell::symbols(joint.xs(), &[x])];
        for y in 0..joint.ys().len() {
            row.push(probability_cell(&analysis.pairs, joint.pair(x as usize, y)));
        }
        row.push(probability_cell(analysis.x(), x));
        rows.push(row);
    }
    rows.push(last_row);
    Table { columns, rows }
}

fn probability_cell(source: &Source, symbol: Symbol) -> Cell {
    let probability = source.probability(&[symbol]);
    Cell::new(figures::brief(&probability), probability.to_f64())
}

fn diagram_lines(analysis: &JointAnalysis) -> Vec<String> {
    let columns = part_columns(analysis, PAGE_BAR_WIDTH);
    let mut lines = Vec::new();
    for bar in entropy_bars(analysis) {
        let indent = " ".repeat(columns[bar.parts.start].start);
        let mut line = format!("{:<6}  {:>7.4}  {indent}", bar.name, bar.bits);
        for part in bar.parts {
            line += &["#", "=", ":"][part].repeat(columns[part].len());
        }
        lines.push(line.trim_end().to_owned());
    }
    lines
}
