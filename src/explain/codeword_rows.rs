//! The rows of a code's table of codewords.

use std::collections::HashMap;
use std::rc::Rc;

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

pub(crate) struct CodewordRow {
    symbol: Cell,
    /// All blocks of a run share these.
    probability: Rc<ProbabilityCells>,
    length: Cell,
    codeword: Cell,
}

impl CodewordRow {
    /// Its cells in the order of [`COLUMNS`].
    pub fn cells(&self) -> [&Cell; 6] {
        let [weight, p, information] = &*self.probability;
        [
            &self.symbol,
            weight,
            p,
            information,
            &self.length,
            &self.codeword,
        ]
    }
}

/// A row for each block, in dictionary order.
pub(crate) fn rows(code: &Code) -> impl Iterator<Item = CodewordRow> {
    let mut by_run = HashMap::new();
    code.walk().map(move |block| row(code, block, &mut by_run))
}

/// `by_run` keeps the cells of each run that has come so far.
fn row(
    code: &Code,
    block: WalkedBlock,
    by_run: &mut HashMap<usize, Rc<ProbabilityCells>>,
) -> CodewordRow {
    let new_cells = || Rc::new(probability_cells(code, &block.symbols));
    // Single symbols share nothing, since equal weights may be typed in different ways.
    let probability = match block.run {
        Some(run) if block.symbols.len() > 1 => {
            Rc::clone(by_run.entry(run).or_insert_with(new_cells))
        }
        _ => new_cells(),
    };
    let length = match &block.codeword {
        Some(codeword) => codeword.len().to_string().into(),
        None => Cell::default(),
    };
    let codeword = match &block.codeword {
        Some(codeword) if codeword.is_empty() => Cell::new("ε", ""),
        Some(codeword) => digits_text(codeword).into(),
        None => Cell::new("none", ""),
    };
    CodewordRow {
        symbol: Cell::symbols(code.source().alphabet(), &block.symbols),
        probability,
        length,
        codeword,
    }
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
        Cell::figure(bits)
    } else {
        Cell::default()
    };
    let p = Cell::new(figures::probability(&probability, 4), probability.to_f64());
    [weight, p, information]
}
