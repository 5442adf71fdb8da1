//! A chain's figures and a text's ladder, in words and tables.

use super::chart::{Chart, Mark, Scale, Series, SeriesRole};
use super::sweep::length_cell;
use super::{Cell, ColumnKind, Page, Table, message_size, normalisation, report};
use crate::code::Code;
use crate::engine::{ChainAnalysis, ChainCurve, Ladder, MeasuredCode};
use crate::source::Symbol;
use crate::support::{figures, first_few, printable, visible};
use crate::theory::Rung;

/// The remark on a rung that rests on too little data.
pub(crate) const THIN: &str = "too thin";

pub(crate) const HUFFMAN_REMARK: &str = "Huffman is the cost with a code for each context, without the codes themselves. \
     It is never below 1.";

/// The entropies, and what each way of coding costs, all in bits for each symbol.
pub(crate) fn costs(analysis: &ChainAnalysis) -> [(&'static str, String); 4] {
    let memoryless = &analysis.single.metrics;
    let per_state = &analysis.context_length;
    [
        ("Memoryless H", figures::figure(memoryless.entropy)),
        ("Entropy rate", figures::figure(analysis.entropy_rate)),
        ("One code", figures::decimal(&memoryless.length, 4)),
        ("Code per state", figures::decimal(per_state, 4)),
    ]
}

/// Adds a chain's states, its costs and its block codes to `page`.
pub(crate) fn add_chain(page: &mut Page, curve: &ChainCurve) {
    let analysis = &curve.analysis;
    let states = figures::counted(analysis.chain.len(), "states");
    page.heading(format!("A Markov chain of {states}"));
    page.table(state_table(analysis));
    page.facts(costs(analysis).map(|(label, value)| (label, value + " bits/symbol")));
    page.table(block_table(curve));
    page.chart(chain_chart(curve, None));
}

/// How the entropy and the Huffman code of ever longer blocks approach the entropy rate.
pub(crate) fn chain_chart(curve: &ChainCurve, cursor: Option<usize>) -> Chart {
    let mut lengths = Vec::new();
    let mut block_entropies = Vec::new();
    let mut top: f64 = 0.0;
    for (n, length) in (1..).zip(&curve.lengths) {
        let length = length.to_f64();
        lengths.push((n as f64, length));
        block_entropies.push((n as f64, curve.analysis.block_entropy(n)));
        top = top.max(length);
    }
    let last_n = curve.lengths.len() as f64;
    let rate = curve.analysis.entropy_rate;
    let rate_line = [(1.0, rate), (last_n, rate)];
    let series = vec![
        Series::new("rate", SeriesRole::Limit, Mark::Line, rate_line),
        Series::new("H(X1…Xn)/n", SeriesRole::Rival, Mark::Line, block_entropies),
        Series::new("L", SeriesRole::Main, Mark::LinkedPoints, lengths),
    ];
    Chart {
        x: Scale::whole("n", 1.0..=last_n),
        y: Scale::linear("bits/symbol", rate..=top),
        series,
        cursor: cursor.map(|n| n as f64),
    }
}

/// A row for each state, with its share of the time and the code that is used after it.
fn state_table(analysis: &ChainAnalysis) -> Table {
    let any_normalised = analysis.chain.rows().iter().any(|row| !row.sum().is_one());
    let mut columns = vec![
        ("state", ColumnKind::Name),
        ("stationary", ColumnKind::Number),
    ];
    if any_normalised {
        columns.push(("normalised", ColumnKind::Text));
    }
    columns.push(("H", ColumnKind::Number));
    columns.push(("L", ColumnKind::Number));
    columns.push(("code of the next symbol", ColumnKind::Name));

    let stationary = analysis.stationary();
    let mut rows = Vec::new();
    for (symbol, state) in stationary.symbols().zip(&analysis.states) {
        let share = stationary.probability(&[symbol]);
        let mut row = vec![
            Cell::symbols(analysis.chain.alphabet(), &[symbol]),
            Cell::new(figures::brief(&share), &share),
        ];
        if any_normalised {
            row.push(Cell::from(normalisation::mark(state.code.source())));
        }
        row.push(entropy_cell(state.metrics.entropy));
        row.push(length_cell(&state.metrics.length));
        row.push(Cell::from(codewords(state, usize::MAX)));
        rows.push(row);
    }
    Table::new(&columns, rows)
}

/// The codeword of each symbol that can follow a state: "A:0 B:10 C:11". After the first `most`
/// it breaks off.
pub(super) fn codewords(state: &MeasuredCode, most: usize) -> String {
    let symbols = state.code.source().symbols();
    let entries = symbols.filter_map(|next| named_codeword(&state.code, next));
    first_few(entries, most, " ")
}

fn named_codeword(code: &Code, symbol: Symbol) -> Option<String> {
    let codeword = report::codeword_brief(&code.codeword(&[symbol])?);
    let name = visible(code.source().alphabet().name(symbol));
    Some(format!("{name}:{codeword}"))
}

/// A row for each block size, with its entropy and the length of its Huffman code.
fn block_table(curve: &ChainCurve) -> Table {
    let columns = [
        ("n", ColumnKind::Number),
        ("H(X1…Xn)/n", ColumnKind::Number),
        ("block Huffman L", ColumnKind::Number),
    ];
    let mut rows = Vec::new();
    for (n, length) in (1..).zip(&curve.lengths) {
        let entropy = curve.analysis.block_entropy(n);
        rows.push(vec![
            Cell::from(n.to_string()),
            entropy_cell(entropy),
            length_cell(length),
        ]);
    }
    Table::new(&columns, rows)
}

pub(super) fn entropy_cell(bits: f64) -> Cell {
    Cell::new(figures::figure(bits), bits)
}

/// The entropies from log₂ m down through the orders.
pub(crate) fn ladder_table(ladder: &Ladder) -> Table {
    let columns = [
        ("order", ColumnKind::Number),
        ("bits", ColumnKind::Number),
        ("saves", ColumnKind::Number),
        ("Huffman", ColumnKind::Number),
        ("contexts", ColumnKind::Number),
        ("", ColumnKind::Text),
    ];
    let mut top = vec![Cell::from("log2 m"), entropy_cell(ladder.max_entropy)];
    top.resize(columns.len(), Cell::default());
    let mut rows = vec![top];
    for (order, rung) in ladder.rungs.iter().enumerate() {
        let remark = if rung.is_thin() { THIN } else { "" };
        rows.push(vec![
            Cell::from(order.to_string()),
            entropy_cell(rung.entropy),
            saving_cell(ladder, order),
            length_cell(&rung.huffman_length()),
            Cell::new(figures::count(rung.contexts), rung.contexts),
            Cell::from(remark),
        ]);
    }
    Table::new(&columns, rows)
}

/// The same table for CSV, whose columns have a fixed order in which Huffman's comes last.
pub(crate) fn ladder_csv_table(ladder: &Ladder) -> Table {
    let mut table = ladder_table(ladder);
    table.keep_columns(&[0, 1, 2, 4, 5, 3]);
    table
}

/// The share of the bits of order 0 that `order` saves.
fn saving_cell(ladder: &Ladder, order: usize) -> Cell {
    let saving = 1.0 - ladder.rungs[order].entropy / ladder.rungs[0].entropy;
    if order > 0 && saving.is_finite() {
        Cell::new(figures::percent(saving), saving)
    } else {
        Cell::default()
    }
}

/// Why the thin rungs are not to be believed, if there are any.
pub(crate) fn warning(ladder: &Ladder) -> Option<String> {
    let order = ladder.rungs.iter().position(Rung::is_thin)?;
    Some(format!(
        "From order {order} on the data is too thin: the figure falls towards 0 for any source."
    ))
}

/// Adds the ladder of the text called `title`, which may be empty, to `page`.
pub(crate) fn add_ladder(page: &mut Page, ladder: &Ladder, title: &str) {
    let length = message_size::in_symbols(&ladder.message);
    if title.is_empty() {
        page.heading(format!("Conditional entropy: {length}"));
    } else {
        let title = printable(title);
        page.heading(format!("Conditional entropy of {title}: {length}"));
    }
    page.table(ladder_table(ladder));
    page.chart(ladder_chart(ladder));
    page.text(HUFFMAN_REMARK);
    if let Some(warning) = warning(ladder) {
        page.text(warning);
    }
}

/// The entropy and the cost of Huffman's codes against the order. A rule marks the first thin rung.
pub(crate) fn ladder_chart(ladder: &Ladder) -> Chart {
    let mut entropies = Vec::new();
    let mut lengths = Vec::new();
    let mut bottom = f64::INFINITY;
    let mut top: f64 = 0.0;
    for (order, rung) in ladder.rungs.iter().enumerate() {
        let length = rung.huffman_length().to_f64();
        bottom = bottom.min(rung.entropy);
        top = top.max(length);
        entropies.push((order as f64, rung.entropy));
        lengths.push((order as f64, length));
    }
    let mut series = Vec::new();
    if let Some(order) = ladder.rungs.iter().position(Rung::is_thin) {
        let name = format!("{THIN} from here");
        series.push(Series::rules(name, SeriesRole::Bound, &[order as f64]));
    }
    series.push(Series::new(
        "Huffman",
        SeriesRole::Rival,
        Mark::LinkedPoints,
        lengths,
    ));
    series.push(Series::new(
        "entropy",
        SeriesRole::Main,
        Mark::LinkedPoints,
        entropies,
    ));
    let orders = Scale::whole("order", 0.0..=(ladder.rungs.len() - 1) as f64);
    Chart::new(orders, Scale::linear("bits", bottom..=top), series)
}
