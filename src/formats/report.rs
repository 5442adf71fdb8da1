//! A code and its metrics, in words and as a table.

use super::{Cell, Kind, Page, Table, number};
use crate::code::{Code, Design, Labelling, Labels, Method, Radix, Ties};
use crate::engine::{Coded, Document};
use crate::source::{Choice, Fraction, Symbol, printable};
use crate::stream::Encoded;
use crate::theory::{Metrics, information};

/// "Huffman, binary, least variance".
pub(crate) fn design_title(design: &Design) -> String {
    let mut title = format!("{}, {}", design.method.title(), design.radix);
    if design.method == Method::Huffman {
        title += if design.ties == Ties::MinVariance { ", least variance" } else { ", most variance" };
        if design.labels != Labels::default() {
            title += &format!(", {} labels", design.labels.name());
        }
    }
    title
}

/// The source coding theorem for this radix and block size.
pub(crate) fn theorem(design: &Design) -> String {
    let floor = if design.radix == Radix::BINARY { "H".into() } else { format!("H/log2 {}", design.radix.get()) };
    format!("{floor} ≤ L < {floor} + {}", if design.n == 1 { "1".into() } else { format!("1/{}", design.n) })
}

/// −log₂ p, which for p = 0 is left blank.
pub(crate) fn information_text(bits: f64, places: usize) -> String {
    if bits.is_finite() { format!("{bits:.places$}") } else { String::new() }
}

/// A block's probability and its whole codeword.
pub(crate) fn block_summary(code: &Code, block: &[Symbol]) -> String {
    let probability = number::probability(&code.source().probability(block), 4);
    match code.codeword(block) {
        Some(codeword) => format!(
            "p = {probability}, {}: {}",
            number::counted(codeword.len(), code.radix().unit()),
            codeword_text(&codeword)
        ),
        None => "p = 0, so it has no codeword".into(),
    }
}

/// The first line of a page about the document's code.
pub(crate) fn heading(document: &Document) -> String {
    let of = if document.title.is_empty() { String::new() } else { format!(", for {}", printable(&document.title)) };
    format!("{}, n = {}{of}", design_title(&document.design), document.design.n)
}

/// The label, the value and the unit of each metric.
pub(crate) fn figures(metrics: &Metrics, radix: Radix) -> [(&'static str, String, String); 7] {
    let (unit, rounded) = (radix.unit(), |value| number::decimal(value, 4));
    let hidden = Some(number::small(metrics.redundancy)).filter(|small| small.contains('e'));
    [
        ("Entropy H", number::figure(metrics.entropy), "bits/symbol".into()),
        ("Length L", rounded(&metrics.length), format!("{unit}/symbol")),
        ("Efficiency", number::percent(metrics.efficiency), String::new()),
        ("Redundancy", hidden.unwrap_or_else(|| number::figure(metrics.redundancy)), "bits/symbol".into()),
        ("Kraft sum", number::brief(&metrics.kraft), String::new()),
        ("Per block", rounded(&metrics.block_length), format!("{unit}/codeword")),
        ("Variance", rounded(&metrics.variance), format!("{unit}²")),
    ]
}

/// " = 19/10", where the fraction is short and says more than the decimals do.
pub(crate) fn exactly(value: &Fraction) -> String {
    number::exact(value, 24).filter(|text| text.contains('/')).map_or(String::new(), |text| format!(" = {text}"))
}

/// The first `rows` blocks in dictionary order, with their codewords.
pub(crate) fn codeword_table(code: &Code, rows: usize) -> Table {
    let source = code.source();
    let row = |block: Vec<_>| {
        let (probability, codeword) = (source.probability(&block), code.codeword(&block));
        let ideal = Some(information(&probability)).filter(|bits| bits.is_finite());
        let weight = if let [symbol] = block[..] {
            source.typed()[symbol as usize].to_string()
        } else {
            probability.to_string()
        };
        vec![
            Cell::symbols(source.alphabet(), &block),
            Cell::new(
                if block.len() == 1 { weight.clone() } else { number::exact(&probability, 16).unwrap_or_default() },
                weight,
            ),
            Cell::new(number::probability(&probability, 4), probability.to_f64()),
            ideal.map_or(Cell::default(), |bits| Cell::new(number::figure(bits), bits)),
            codeword.as_ref().map_or(Cell::default(), |codeword| codeword.len().to_string().into()),
            codeword.map_or(Cell::new("none", ""), |codeword| Cell::new(codeword_text(&codeword), &codeword)),
        ]
    };
    let columns = [
        ("symbol", Kind::Name),
        ("weight", Kind::Number),
        ("p", Kind::Number),
        ("information", Kind::Number),
        ("length", Kind::Number),
        ("codeword", Kind::Digits),
    ];
    Table::new(&columns, code.all_blocks().take(rows).map(row))
}

/// A codeword's digits; ε for the empty one.
pub(crate) fn codeword_text(digits: &[u8]) -> String {
    if digits.is_empty() { "ε".into() } else { crate::code::digits_text(digits) }
}

/// "10 symbols, 19 bits: 1.9000 a symbol", and the comparison with a fixed length.
pub(crate) fn totals(encoded: &Encoded) -> (String, String) {
    let (symbols, digits, unit) = (encoded.message().len(), encoded.len(), encoded.code().radix().unit());
    let (whole, each) = (encoded.message().whole_length(), Fraction::new(digits, symbols.max(1)));
    let held = if whole > symbols as u64 {
        format!("only the first {} of {}", number::count(symbols), number::counted(whole, "symbols"))
    } else {
        number::counted(symbols, "symbols")
    };
    let ratio = number::decimal(&Fraction::new(encoded.fixed_len(), digits.max(1)), 2);
    (
        format!("{held}, {}: {} a symbol", number::counted(digits, unit), number::decimal(&each, 4)),
        format!("fixed length {}, ratio {ratio}", number::count(encoded.fixed_len())),
    )
}

pub(crate) fn page(document: &Document, Coded { code, metrics }: &Coded, rows: usize) -> Page {
    let mut page = Page::default();
    page.heading(format!("{}: {}", heading(document), number::counted(code.blocks(), "blocks")));
    if rows > 0 {
        page.table(codeword_table(code, rows));
        if code.blocks() > rows.into() {
            page.text(format!("These are the first {}.", number::counted(rows, "blocks")));
        }
        if code.labelling() == Labelling::ByRun {
            page.text("At this size the labels are canonical: by length, then by falling probability.");
        }
    }
    let mut facts = figures(metrics, code.radix())
        .map(|(label, value, unit)| (label, format!("{value} {unit}").trim_end().to_owned()));
    facts[1].1 += &exactly(&metrics.length);
    page.facts(facts);
    page
}
