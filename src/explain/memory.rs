//! A chain's figures and a text's ladder, in words and tables.

use super::{Cell, ColumnKind, Page, Table, report};
use crate::engine::{ChainAnalysis, ChainCurve, Ladder};
use crate::support::figures;
use crate::support::{Fraction, visible};

pub(crate) const THIN: &str = "too thin";

/// The entropies, and what each way of coding costs, all in bits for each symbol.
pub(crate) fn costs(analysis: &ChainAnalysis) -> [(&'static str, String); 4] {
    [
        (
            "Memoryless H",
            figures::figure(analysis.single.metrics.entropy),
        ),
        ("Entropy rate", figures::figure(analysis.entropy_rate)),
        (
            "One code",
            figures::decimal(&analysis.single.metrics.length, 4),
        ),
        (
            "Code per state",
            figures::decimal(&analysis.context_length, 4),
        ),
    ]
}

/// "÷ 1.2" for a row that had to be normalised.
pub(crate) fn normaliser(row: &crate::source::Source) -> String {
    if row.sum().is_one() {
        String::new()
    } else {
        format!("÷ {}", figures::plain(&Fraction::of(row.sum().clone())))
    }
}

pub(crate) fn add_chain(
    page: &mut Page,
    ChainCurve {
        analysis, lengths, ..
    }: &ChainCurve,
) {
    let (alphabet, pi) = (analysis.chain.alphabet(), analysis.stationary());
    let state = |(symbol, coded): (u32, &crate::engine::MeasuredCode)| {
        let (code, share) = (&coded.code, pi.probability(&[symbol]));
        let word = |next| {
            Some(format!(
                "{}:{}",
                visible(alphabet.name(next)),
                report::codeword_brief(&code.codeword(&[next])?)
            ))
        };
        vec![
            Cell::symbols(alphabet, &[symbol]),
            Cell::new(figures::brief(&share), &share),
            normaliser(code.source()).into(),
            Cell::new(
                figures::figure(coded.metrics.entropy),
                coded.metrics.entropy,
            ),
            Cell::new(
                figures::decimal(&coded.metrics.length, 4),
                coded.metrics.length.to_f64(),
            ),
            pi.symbols()
                .filter_map(word)
                .collect::<Vec<_>>()
                .join(" ")
                .into(),
        ]
    };
    let columns = [
        ("state", ColumnKind::Name),
        ("stationary", ColumnKind::Number),
        ("normalised", ColumnKind::Text),
        ("H", ColumnKind::Number),
        ("L", ColumnKind::Number),
        ("code of the next symbol", ColumnKind::Name),
    ];
    let mut states = Table::new(&columns, pi.symbols().zip(&analysis.states).map(state));
    if analysis.chain.rows().iter().all(|row| row.sum().is_one()) {
        states.keep_columns(&[0, 1, 3, 4, 5]);
    }
    let block = |(n, length): (usize, &Fraction)| {
        let entropy = analysis.block_entropy(n);
        vec![
            n.to_string().into(),
            Cell::new(figures::figure(entropy), entropy),
            Cell::new(figures::decimal(length, 4), length.to_f64()),
        ]
    };
    page.heading(format!(
        "A Markov chain of {}",
        figures::counted(pi.len(), "states")
    ))
    .table(states);
    page.facts(costs(analysis).map(|(label, value)| (label, value + " bits/symbol")));
    page.table(Table::new(
        &["n", "H(X1…Xn)/n", "block Huffman L"].map(|title| (title, ColumnKind::Number)),
        (1..).zip(lengths).map(block),
    ));
}

/// From log₂ m down through the orders. The saving is against order 0.
pub(crate) fn ladder_table(ladder: &Ladder) -> Table {
    let rung = |(order, rung): (usize, &crate::theory::Rung)| {
        let saving = Some(1.0 - rung.entropy / ladder.rungs[0].entropy)
            .filter(|saving| order > 0 && saving.is_finite());
        vec![
            order.to_string().into(),
            Cell::new(figures::figure(rung.entropy), rung.entropy),
            saving.map_or(Cell::default(), |saving| {
                Cell::new(figures::percent(saving), saving)
            }),
            Cell::new(figures::count(rung.contexts), rung.contexts),
            if rung.is_thin() { THIN } else { "" }.into(),
        ]
    };
    let mut top = vec![Cell::default(); 5];
    (top[0], top[1]) = (
        "log2 m".into(),
        Cell::new(figures::figure(ladder.max_entropy), ladder.max_entropy),
    );
    let columns = [
        ("order", ColumnKind::Number),
        ("bits", ColumnKind::Number),
        ("saves", ColumnKind::Number),
        ("contexts", ColumnKind::Number),
        ("", ColumnKind::Text),
    ];
    Table::new(
        &columns,
        std::iter::once(top).chain(ladder.rungs.iter().enumerate().map(rung)),
    )
}

/// Why the thin rungs are not to be believed, if there are any.
pub(crate) fn warning(ladder: &Ladder) -> Option<String> {
    let order = ladder.rungs.iter().position(crate::theory::Rung::is_thin)?;
    Some(format!(
        "From order {order} on the data is too thin: the figure falls towards 0 for any source."
    ))
}

pub(crate) fn add_ladder(page: &mut Page, ladder: &Ladder, title: &str) {
    let of = if title.is_empty() {
        String::new()
    } else {
        format!(" of {}", crate::support::printable(title))
    };
    page.heading(format!(
        "Conditional entropy{of}: {}",
        report::held(&ladder.message)
    ))
    .table(ladder_table(ladder));
    warning(ladder)
        .into_iter()
        .for_each(|warning| _ = page.text(warning));
}
