//! The rows of a code's table of codewords.

use std::collections::HashMap;

use super::{Cell, ColumnKind};
use crate::code::{Code, WalkedBlock, digits_text};
use crate::source::Symbol;
use crate::support::figures;
use crate::theory::information;

pub(crate) const COLUMNS: [(&str, ColumnKind); 6] = [
    ("symbol", ColumnKind::Name),
    ("weight", ColumnKind::Number),
    ("p", ColumnKind::Number),
    ("information", ColumnKind::Number),
    ("length", ColumnKind::Number),
    ("codeword", ColumnKind::Digits),
];

/// The cells for a block's weight, its probability and its information.
type ProbabilityCells = [Cell; 3];

/// A row for each block, in dictionary order.
pub(crate) fn rows(code: &Code) -> impl Iterator<Item = Vec<Cell>> {
    let mut by_run = HashMap::new();
    code.walk().map(move |block| row(code, block, &mut by_run))
}

/// `by_run` keeps the cells that all blocks of a run share.
fn row(
    code: &Code,
    block: WalkedBlock,
    by_run: &mut HashMap<usize, ProbabilityCells>,
) -> Vec<Cell> {
    let mut cells = Vec::with_capacity(COLUMNS.len());
    cells.push(Cell::symbols(code.source().alphabet(), &block.symbols));
    // Single symbols share nothing, since equal weights may be typed in different ways.
    if let Some(run) = block.run
        && block.symbols.len() > 1
    {
        let shared = by_run
            .entry(run)
            .or_insert_with(|| probability_cells(code, &block.symbols));
        cells.extend_from_slice(shared);
    } else {
        cells.extend(probability_cells(code, &block.symbols));
    }
    match block.codeword {
        Some(codeword) if codeword.is_empty() => cells.extend(["0".into(), Cell::new("ε", "")]),
        Some(codeword) => {
            cells.push(codeword.len().to_string().into());
            cells.push(digits_text(&codeword).into());
        }
        None => cells.extend([Cell::default(), Cell::new("none", "")]),
    }
    cells
}

fn probability_cells(code: &Code, block: &[Symbol]) -> ProbabilityCells {
    let source = code.source();
    let probability = source.probability(block);
    // A symbol's weight is shown as it was typed. A block's is its probability, if that is short.
    let weight = if code.longest_block() == 1 {
        let typed = &source.typed()[block[0] as usize];
        Cell::new(typed.shown(), typed)
    } else {
        Cell::new(
            figures::exact(&probability, 16).unwrap_or_default(),
            &probability,
        )
    };
    let bits = information(&probability);
    let information = if bits.is_finite() {
        Cell::new(figures::figure(bits), bits)
    } else {
        Cell::default()
    };
    let p = Cell::new(figures::probability(&probability, 4), probability.to_f64());
    [weight, p, information]
}
