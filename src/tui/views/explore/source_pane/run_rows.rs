//! The columns and the cells of the list of runs.

use std::ops::Range;

use dashu_int::UBig;
use ratatui::text::{Line, Span};

use crate::code::Code;
use crate::explain::report;
use crate::source::Runs;
use crate::support::{figures, log2};
use crate::theory::information;
use crate::tui::draw::theme;
use crate::tui::widgets::{Column, GridCell};

/// The most lengths of a run that are given with their numbers of blocks.
const MAX_SPLIT: usize = 2;

pub(super) fn run_columns(code: &Code) -> Vec<Column> {
    vec![
        Column::left("counts").whole(),
        Column::right("blocks").drop_order(3),
        Column::right("p each").drop_order(4),
        Column::right("total p").drop_order(1),
        Column::left("").drop_order(2),
        Column::right("-log2 p").drop_order(5),
        Column::right(code.radix().unit()),
        Column::left("").drop_order(6),
    ]
}

/// The run in the middle of the probability, with half of it on each side.
pub(super) fn middle_run(runs: &Runs) -> usize {
    runs.holding(&runs.blocks_within(&(runs.denominator() / 2u8)))
}

pub(super) fn run_rows(code: &Code, window: Range<usize>) -> Vec<Vec<GridCell>> {
    let runs = code.extension().runs();
    // The middle run counts too, so that the bars shrink as the window moves into the tails.
    let mut full_bar = mass(runs, middle_run(runs));
    for index in window.clone() {
        full_bar = full_bar.max(mass(runs, index));
    }
    let rows = window.map(|index| run_row(code, index, &full_bar));
    rows.collect()
}

/// The weight of all blocks of a run.
fn mass(runs: &Runs, index: usize) -> UBig {
    runs.mass_before_run(index + 1) - runs.mass_before_run(index)
}

fn run_row(code: &Code, index: usize, full_bar: &UBig) -> Vec<GridCell> {
    let runs = code.extension().runs();
    let run = runs.get(index);
    let mass = mass(runs, index);
    let bar_share = (log2(&mass) - log2(full_bar)).exp2();
    let each = runs.probability(run.weight);
    let lengths = code.lengths(index);
    vec![
        run_name(code, index).into(),
        figures::count(run.count).into(),
        figures::probability(&each, 4).into(),
        figures::probability(&runs.probability(mass), 4).into(),
        GridCell::Bar(bar_share, theme::ACCENT),
        report::information_text(information(&each), 2).into(),
        length_range(&lengths).into(),
        Line::styled(length_split(&lengths), theme::MUTED).into(),
    ]
}

/// How often each symbol occurs in the blocks of a run, in the symbols' colours.
fn run_name(code: &Code, index: usize) -> Line<'static> {
    let mut name = Line::default();
    for report::RunPart { symbol, text } in report::run_parts(code, index) {
        let gap = if name.spans.is_empty() { "" } else { " " };
        name.push_span(Span::styled(format!("{gap}{text}"), theme::symbol(symbol)));
    }
    name
}

/// The lengths of a run's codewords: `47`, or `47-48`.
fn length_range(lengths: &[(usize, UBig)]) -> String {
    match lengths {
        [] => String::new(),
        [(only, _)] => only.to_string(),
        [(shortest, _), .., (longest, _)] => format!("{shortest}-{longest}"),
    }
}

/// How many blocks have each length, where the lengths differ: `(5+3)`.
fn length_split(lengths: &[(usize, UBig)]) -> String {
    if !(2..=MAX_SPLIT).contains(&lengths.len()) {
        return String::new();
    }
    let mut counts = Vec::new();
    for (_, count) in lengths {
        counts.push(figures::count(count.clone()));
    }
    format!("({})", counts.join("+"))
}
