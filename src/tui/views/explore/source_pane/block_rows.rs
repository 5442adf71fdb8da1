//! The columns and the cells of the list of blocks, and of the list of runs.

use ratatui::text::{Line, Span};

use super::codeword_cell::codeword_cell;
use crate::code::Code;
use crate::explain::report;
use crate::source::Symbol;
use crate::support::{Fraction, figures};
use crate::theory::information;
use crate::tui::draw::theme;
use crate::tui::widgets::{Column, GridCell, block_name};

/// The most codeword lengths that a run's row names.
const MAX_LENGTHS: usize = 8;

pub(super) fn block_columns() -> [Column; 5] {
    [
        Column::left("block"),
        Column::right("p"),
        Column::left("").drop_order(2),
        Column::right("-log2 p").drop_order(1),
        Column::left(" code"),
    ]
}

pub(super) fn block_row(
    code: &Code,
    block: &[Symbol],
    earlier_code: Option<&Code>,
) -> Vec<GridCell> {
    let source = code.source();
    let probability = source.probability(block);
    let bar_share = if code.has_runs() {
        let heaviest = code.extension().runs().weight(0);
        Fraction::new(source.block_weight(block), heaviest).to_f64()
    } else {
        probability.to_f64()
    };
    vec![
        block_name(source.alphabet(), block, 200).into(),
        figures::probability(&probability, figures::places_for(&code.denominator())).into(),
        GridCell::Bar(bar_share, theme::symbol(block[0])),
        report::information_text(information(&probability), 2).into(),
        codeword_cell(code, block, code.codeword(block), earlier_code),
    ]
}

pub(super) fn run_columns() -> [Column; 5] {
    [
        Column::left("run"),
        Column::right("p each"),
        Column::right("blocks"),
        Column::right("p in all").drop_order(1),
        Column::left("lengths"),
    ]
}

pub(super) fn run_row(code: &Code, index: usize) -> Vec<GridCell> {
    let runs = code.extension().runs();
    let run = runs.get(index);
    let in_all = runs.probability(&run.weight * &run.count);
    let each = runs.probability(run.weight);
    vec![
        run_name(code, index).into(),
        figures::probability(&each, 4).into(),
        figures::count(run.count).into(),
        figures::probability(&in_all, 4).into(),
        run_lengths(code, index).into(),
    ]
}

/// How often each symbol occurs in the blocks of a run, in the symbols' colours.
fn run_name(code: &Code, index: usize) -> Line<'static> {
    let mut name = Line::default();
    for (symbol, text) in report::run_parts(code, index) {
        let gap = if name.spans.is_empty() { "" } else { " " };
        name.push_span(Span::styled(format!("{gap}{text}"), theme::symbol(symbol)));
    }
    name
}

/// The lengths of a run's codewords. If they differ, each comes with the number that have it.
fn run_lengths(code: &Code, index: usize) -> String {
    let lengths = code.lengths(index);
    if let [(only, _)] = &lengths[..] {
        return only.to_string();
    }
    let mut parts = Vec::new();
    for (length, count) in lengths.iter().take(MAX_LENGTHS) {
        parts.push(format!("{length} ({})", figures::count(count.clone())));
    }
    parts.join(", ")
}
