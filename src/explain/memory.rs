//! A chain's figures: in words, as tables and as a chart.

use super::chart::{Chart, Mark, Scale, Series, SeriesRole};

use super::{Cell, ColumnKind, Page, Table, normalisation, report};
use crate::code::Code;
use crate::engine::{ChainAnalysis, ChainCurve, MeasuredCode};
use crate::source::Symbol;
use crate::support::{figures, first_few, visible};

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
        row.push(Cell::figure(state.metrics.entropy));
        row.push(Cell::decimal(&state.metrics.length));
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
            Cell::figure(entropy),
            Cell::decimal(length),
        ]);
    }
    Table::new(&columns, rows)
}
