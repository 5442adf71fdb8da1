//! A code and its metrics, in words and as a table.

use super::{Cell, ColumnKind, Page, Table};
use crate::code::{Code, Design, Labelling, Labels, Method, Radix, Ties};
use crate::engine::{Document, MeasuredCode};
use crate::source::{Message, Symbol, TypePart};
use crate::stream::EncodedMessage;
use crate::support::Failure;
use crate::support::figures;
use crate::support::{Choice, Fraction, log2, printable};
use crate::theory::{Metrics, information};

pub(crate) const DEFAULT_ROWS: usize = 4096;
/// The most characters that a table or a stream may take, since it is built in memory.
pub(crate) const MAX_OUTPUT: f64 = 2e8;

/// "Huffman, binary, least variance".
pub(crate) fn design_title(Document { source, design, .. }: &Document) -> String {
    let mut title = format!("{}, {}", design.method.title(), design.radix);
    title.extend(
        design
            .parameter(source)
            .map(|(name, value)| format!(", {name} {value}")),
    );
    if design.method == Method::Huffman {
        title += if design.ties == Ties::MinVariance {
            ", least variance"
        } else {
            ", most variance"
        };
        if design.labels != Labels::default() {
            title += &format!(", {} labels", design.labels.name());
        }
    }
    title
}

/// The entropy in the code's own digits, as a formula.
pub(crate) fn floor_name(radix: Radix) -> String {
    if radix == Radix::BINARY {
        "H".into()
    } else {
        format!("H/log2 {}", radix.get())
    }
}

/// "H ≤ L < H + 1/n" for `from` = 0: L lies `from` to `from` + 1 digits a block above the entropy.
pub(crate) fn window(design: &Design, from: usize) -> String {
    let above = |digits: usize| match (floor_name(design.radix), digits, design.n) {
        (floor, 0, _) => floor,
        (floor, _, 1) => format!("{floor} + {digits}"),
        (floor, _, n) => format!("{floor} + {digits}/{n}"),
    };
    format!("{} ≤ L < {}", above(from), above(from + 1))
}

/// "a, b and c".
pub(crate) fn listed(items: impl Iterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() {
        last
    } else {
        format!("{} {conjunction} {last}", items.join(", "))
    }
}

/// What the blocks of a run are made of, such as `H×998` and `T×2`, each with its symbol. A `+`
/// stands for equally likely symbols, and a last `…` for other blocks of the same probability.
pub(crate) fn run_parts(code: &Code, run: usize) -> Vec<(Symbol, String)> {
    let mut types = code.extension().types(run);
    let part = |TypePart { class, times }: TypePart<'_>| {
        let (name, others) = (
            code.source().alphabet().show(&class[..1]),
            if class.len() > 1 { "+" } else { "" },
        );
        (
            class[0],
            if times > 1 {
                format!("{name}{others}×{times}")
            } else {
                format!("{name}{others}")
            },
        )
    };
    let mut parts: Vec<_> = types
        .next()
        .unwrap_or_default()
        .into_iter()
        .map(part)
        .collect();
    parts
        .last_mut()
        .filter(|_| types.len() > 0)
        .into_iter()
        .for_each(|(_, last)| *last += " …");
    parts
}

pub(crate) fn run_name(code: &Code, run: usize) -> String {
    run_parts(code, run)
        .into_iter()
        .map(|(_, part)| part)
        .collect::<Vec<_>>()
        .join(" ")
}

/// −log₂ p, which for p = 0 is left blank.
pub(crate) fn information_text(bits: f64, places: usize) -> String {
    if bits.is_finite() {
        format!("{bits:.places$}")
    } else {
        String::new()
    }
}

/// A block's probability and its whole codeword.
pub(crate) fn block_summary(code: &Code, block: &[Symbol]) -> String {
    let probability = figures::probability(&code.source().probability(block), 4);
    match code.codeword(block) {
        Some(codeword) => format!(
            "p = {probability}, {}: {}",
            figures::counted(codeword.len(), code.radix().unit()),
            codeword_text(&codeword)
        ),
        None => "p = 0, so it has no codeword".into(),
    }
}

/// The first line of a page about the document's code.
pub(crate) fn heading(document: &Document) -> String {
    let of = if document.title.is_empty() {
        String::new()
    } else {
        format!(", for {}", printable(&document.title))
    };
    format!("{}, n = {}{of}", design_title(document), document.design.n)
}

/// The label, the value and the unit of each metric.
pub(crate) fn figures(metrics: &Metrics, radix: Radix) -> [(&'static str, String, String); 7] {
    let (unit, rounded) = (radix.unit(), |value| figures::decimal(value, 4));
    let hidden = Some(figures::small(metrics.redundancy)).filter(|small| small.contains('e'));
    [
        (
            "Entropy H",
            figures::figure(metrics.entropy),
            "bits/symbol".into(),
        ),
        (
            "Length L",
            rounded(&metrics.length),
            format!("{unit}/symbol"),
        ),
        (
            "Efficiency",
            figures::percent(metrics.efficiency),
            String::new(),
        ),
        (
            "Redundancy",
            hidden.unwrap_or_else(|| figures::figure(metrics.redundancy)),
            "bits/symbol".into(),
        ),
        ("Kraft sum", figures::brief(&metrics.kraft), String::new()),
        (
            "Per block",
            rounded(&metrics.block_length),
            format!("{unit}/codeword"),
        ),
        ("Variance", rounded(&metrics.variance), format!("{unit}²")),
    ]
}

/// " = 19/10", where the fraction is short and says more than the decimals do.
pub(crate) fn exactly(value: &Fraction) -> String {
    figures::exact(value, 24)
        .filter(|text| text.contains('/'))
        .map_or(String::new(), |text| format!(" = {text}"))
}

/// The first `rows` blocks in dictionary order, with their codewords.
pub(crate) fn codeword_table(code: &Code, rows: usize) -> Table {
    let source = code.source();
    let row = |block: Vec<_>| {
        let (probability, codeword) = (source.probability(&block), code.codeword(&block));
        let ideal = Some(information(&probability)).filter(|bits| bits.is_finite());
        let is_symbol = code.longest_block() == 1;
        let weight = if let (true, &[symbol]) = (is_symbol, &block[..]) {
            source.typed()[symbol as usize].to_string()
        } else {
            probability.to_string()
        };
        vec![
            Cell::symbols(source.alphabet(), &block),
            Cell::new(
                if is_symbol {
                    weight.clone()
                } else {
                    figures::exact(&probability, 16).unwrap_or_default()
                },
                weight,
            ),
            Cell::new(figures::probability(&probability, 4), probability.to_f64()),
            ideal.map_or(Cell::default(), |bits| {
                Cell::new(figures::figure(bits), bits)
            }),
            codeword.as_ref().map_or(Cell::default(), |codeword| {
                codeword.len().to_string().into()
            }),
            codeword.map_or(Cell::new("none", ""), |codeword| {
                Cell::new(codeword_text(&codeword), &codeword)
            }),
        ]
    };
    let columns = [
        ("symbol", ColumnKind::Name),
        ("weight", ColumnKind::Number),
        ("p", ColumnKind::Number),
        ("information", ColumnKind::Number),
        ("length", ColumnKind::Number),
        ("codeword", ColumnKind::Digits),
    ];
    Table::new(&columns, code.all_blocks().take(rows).map(row))
}

/// The same with only the columns for the symbol, p, the length and the codeword.
pub(crate) fn brief_codeword_table(code: &Code, rows: usize) -> Table {
    let mut table = codeword_table(code, rows);
    table.keep_columns(&[0, 2, 4, 5]);
    table
}

/// A codeword's digits; ε for the empty one.
pub(crate) fn codeword_text(digits: &[u8]) -> String {
    if digits.is_empty() {
        "ε".into()
    } else {
        crate::code::digits_text(digits)
    }
}

/// The same, with the middle of a long codeword left out.
pub(crate) fn codeword_brief(digits: &[u8]) -> String {
    if digits.len() <= 40 {
        codeword_text(digits)
    } else {
        format!(
            "{}…{}",
            codeword_text(&digits[..12]),
            codeword_text(&digits[digits.len() - 12..])
        )
    }
}

/// The most rows about this code that can be printed.
pub(crate) fn most_rows(code: &Code) -> usize {
    let longest_name = code
        .source()
        .alphabet()
        .names()
        .iter()
        .map(|name| name.len() + 1)
        .max()
        .unwrap_or(0);
    let fraction = 0.61 * log2(&code.denominator());
    (MAX_OUTPUT
        / ((100 + code.longest_block() * longest_name + code.profile().longest()) as f64
            + fraction)) as usize
}

pub(crate) fn check_rows(code: &Code, rows: usize) -> Result<(), Failure> {
    let most = most_rows(code);
    if rows > most && code.blocks() > most.into() {
        return Err(Failure::new(format!(
            "{rows} rows are too many to print at this size: --rows {most} or fewer would work"
        )));
    }
    Ok(())
}

/// The length of a message, and whether it is only the start of its file.
pub(crate) fn held(message: &Message) -> String {
    match figures::counted(message.whole_length(), "symbols") {
        whole if message.whole_length() > message.len() as u64 => {
            format!(
                "only the first {} of {whole}",
                figures::count(message.len())
            )
        }
        whole => whole,
    }
}

/// "10 symbols, 19 bits: 1.9000 a symbol", and the comparison with a fixed length.
pub(crate) fn totals(encoded: &EncodedMessage) -> (String, String) {
    let (symbols, digits, unit) = (
        encoded.message().len(),
        encoded.len(),
        encoded.code().radix().unit(),
    );
    let (held, each) = (
        held(encoded.message()),
        Fraction::new(digits, symbols.max(1)),
    );
    let ratio = figures::decimal(&Fraction::new(encoded.fixed_len(), digits.max(1)), 2);
    (
        format!(
            "{held}, {}: {} a symbol",
            figures::counted(digits, unit),
            figures::decimal(&each, 4)
        ),
        format!(
            "fixed length {}, ratio {ratio}",
            figures::count(encoded.fixed_len())
        ),
    )
}

pub(crate) fn add_codewords(page: &mut Page, code: &Code, rows: usize) {
    if rows == 0 {
        return;
    }
    page.table(codeword_table(code, rows));
    if code.blocks() > rows.into() {
        page.text(format!(
            "These are the first {}.",
            figures::counted(rows, "blocks")
        ));
    }
    if code.labelling() == Labelling::ByRun {
        page.text("At this size the labels are canonical: by length, then by falling probability.");
    }
}

pub(crate) fn page(
    document: &Document,
    MeasuredCode { code, metrics }: &MeasuredCode,
    rows: usize,
) -> Page {
    let mut page = Page::default();
    page.heading(format!(
        "{}: {}",
        heading(document),
        figures::counted(
            code.blocks(),
            if code.has_runs() { "blocks" } else { "phrases" }
        )
    ));
    add_codewords(&mut page, code, rows);
    let mut facts = figures(metrics, code.radix())
        .map(|(label, value, unit)| (label, format!("{value} {unit}").trim_end().to_owned()));
    facts[1].1 += &exactly(&metrics.length);
    page.facts(facts);
    page
}
