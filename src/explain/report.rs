//! A code and its metrics, in words and as a table.

use super::metric_text::{MetricText, MetricTexts};
use super::{Page, Table, codeword_rows};
use crate::code::{Code, Design, Digit, Labelling, Labels, Method, Radix, Ties, digits_text};
use crate::engine::{Document, MeasuredCode};
use crate::source::{Source, Symbol, TypePart, Weight};
use crate::support::{Choice, Failure, Fraction, KeptEnds, figures, first_few, log2, printable};

/// The number of rows that a table has unless the user asks for another.
pub(crate) const DEFAULT_ROWS: usize = 4096;
/// The most characters that a table or a stream may take, since it is built in memory.
pub(crate) const MAX_OUTPUT: f64 = 2e8;

/// "Huffman, binary, least variance".
pub(crate) fn design_title(Document { source, design, .. }: &Document) -> String {
    let mut title = format!("{}, {}", design.method.title(), design.radix);
    if let Some(parameter) = design.method.parameter() {
        title += &format!(", {} {}", parameter.name, parameter.value(design, source));
    }
    if design.method == Method::Huffman {
        title += match design.ties {
            Ties::MinVariance => ", least variance",
            Ties::MaxVariance => ", most variance",
            Ties::MergedLow => ", merged nodes low",
        };
        if design.labels != Labels::default() {
            title += &format!(", {} labels", design.labels.name());
        }
    }
    let chosen = design.chosen_ways(source).len();
    if chosen > 0 {
        title += &format!(", {} chosen", figures::counted(chosen, "ties"));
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
pub(crate) fn length_bounds(design: &Design, from: usize) -> String {
    format!(
        "{} ≤ L < {}",
        above_floor(design, from),
        above_floor(design, from + 1)
    )
}

/// "H + 2/n": the entropy and so many digits a block, as a formula.
fn above_floor(design: &Design, digits: usize) -> String {
    let floor = floor_name(design.radix);
    if digits == 0 {
        floor
    } else if design.n == 1 {
        format!("{floor} + {digits}")
    } else {
        format!("{floor} + {digits}/{}", design.n)
    }
}

/// One of the things that the blocks of a run are made of, such as `H×998`.
pub(crate) struct RunPart {
    pub symbol: Symbol,
    pub text: String,
}

/// What the blocks of a run are made of. A `+` stands for equally likely symbols, and a last `…`
/// for other blocks of the same probability.
pub(crate) fn run_parts(code: &Code, run: usize) -> Vec<RunPart> {
    let mut types = code.extension().types(run);
    let mut parts = Vec::new();
    for TypePart { class, times } in types.next().unwrap_or_default() {
        let mut text = code.source().alphabet().show(&class[..1]);
        if class.len() > 1 {
            text += "+";
        }
        if times > 1 {
            text += &format!("×{times}");
        }
        parts.push(RunPart {
            symbol: class[0],
            text,
        });
    }
    let has_other_types = types.len() > 0;
    if has_other_types && let Some(last) = parts.last_mut() {
        last.text += " …";
    }
    parts
}

/// The parts of a run as one name.
pub(crate) fn run_name(code: &Code, run: usize) -> String {
    run_parts(code, run)
        .into_iter()
        .map(|part| part.text)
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

/// The first few weights of a source, between spaces.
pub(crate) fn weights_brief(source: &Source) -> String {
    const MOST: usize = 12;
    first_few(source.typed().iter().map(Weight::shown), MOST, " ")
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

/// " = 19/10", where the fraction is short and says more than the decimals do.
pub(crate) fn exact_suffix(value: &Fraction) -> String {
    match figures::exact(value, 24) {
        Some(text) if text.contains('/') => format!(" = {text}"),
        _ => String::new(),
    }
}

/// The first `rows` blocks in dictionary order, with their codewords.
pub(crate) fn codeword_table(code: &Code, rows: usize) -> Table {
    let rows = codeword_rows::rows(code).take(rows);
    let cells = rows.map(|row| row.cells().into_iter().cloned().collect());
    Table::new(&codeword_rows::COLUMNS, cells)
}

/// The same with only the columns for the symbol, p, the length and the codeword.
pub(super) fn brief_codeword_table(code: &Code, rows: usize) -> Table {
    let mut table = codeword_table(code, rows);
    table.keep_columns(&["symbol", "p", "length", "codeword"]);
    table
}

/// A codeword's digits; ε for the empty one.
pub(crate) fn codeword_text(digits: &[Digit]) -> String {
    if digits.is_empty() {
        "ε".into()
    } else {
        digits_text(digits)
    }
}

/// The same, with the middle of a long codeword left out.
pub(crate) fn codeword_brief(digits: &[Digit]) -> String {
    const MAX_WHOLE: usize = 40;
    const ENDS: KeptEnds = KeptEnds { start: 12, end: 12 };
    let text = codeword_text(digits);
    if digits.len() <= MAX_WHOLE {
        return text;
    }
    ENDS.of_text(&text, str::len)
}

/// The most rows about this code that can be printed.
pub(crate) fn most_rows(code: &Code) -> usize {
    let names = code.source().alphabet().names();
    let longest_name = names.iter().map(|name| name.len() + 1).max().unwrap_or(0);
    let text = 100 + code.longest_block() * longest_name + code.profile().longest();
    // A fraction has two numbers, each of about 0.3 decimal digits a bit.
    let fraction = 0.61 * log2(&code.denominator());
    (MAX_OUTPUT / (text as f64 + fraction)) as usize
}

/// Refuses a table that would be too large to print.
pub(crate) fn check_rows(code: &Code, rows: usize) -> Result<(), Failure> {
    let most = most_rows(code);
    if rows > most && code.blocks() > most.into() {
        return Err(Failure::new(format!(
            "{rows} rows are too many to print at this size: --rows {most} or fewer would work"
        )));
    }
    Ok(())
}

/// Adds the table of the first `rows` codewords, with notes on what it leaves out.
pub(super) fn add_codewords(page: &mut Page, code: &Code, rows: usize) {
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
        if code.design().ties == Ties::MergedLow {
            page.text("The ties go as for max-variance, which gives the same L.");
        }
    }
}

/// The report on a code: its first `rows` codewords, and its metrics.
pub(crate) fn page(
    document: &Document,
    MeasuredCode { code, metrics }: &MeasuredCode,
    rows: usize,
) -> Page {
    let mut page = Page::default();
    let kind = if code.has_runs() { "blocks" } else { "phrases" };
    let count = figures::counted(code.blocks(), kind);
    page.heading(format!("{}: {count}", heading(document)));
    if let Some(q) = code.designed_for() {
        let weights = weights_brief(q);
        page.text(format!("The code was designed for the weights {weights}."));
    }
    add_codewords(&mut page, code, rows);
    let mut texts = MetricTexts::new(metrics, code.radix());
    texts.length.unit += &exact_suffix(&metrics.length);
    let mut facts = Vec::new();
    for MetricText { label, value, unit } in texts.in_order() {
        facts.push((label, format!("{value} {unit}").trim_end().to_owned()));
    }
    page.facts(facts);
    page
}
