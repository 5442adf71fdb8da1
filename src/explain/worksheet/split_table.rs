//! Fano's table of splits: a column for each digit, and a rule where each group was split.
//!
//! ```text
//!   p    1       2       code
//! A 0.40 0 0.40          0
//!        ────────────────
//! B 0.35 1 0.60  0 0.35  10
//!                ────────
//! C 0.25 1       1 0.25  11
//! ```

use std::ops::Range;

use super::strip::{Ink, Strip};
use super::{SheetColumns, SheetFocus, SheetForm};
use crate::source::Symbol;

#[derive(Debug, Clone)]
pub(crate) struct SplitTable {
    /// The blocks, likeliest first.
    pub rows: Vec<SplitRow>,
    /// One for each step, in order.
    pub splits: Vec<TabledSplit>,
}

#[derive(Debug, Clone)]
pub(crate) struct SplitRow {
    pub name: String,
    pub probability: String,
    /// The first symbol of the block.
    pub symbol: Symbol,
    pub codeword: String,
}

#[derive(Debug, Clone)]
pub(crate) struct TabledSplit {
    /// The number of digits that the group had before.
    pub depth: usize,
    /// The rows that get 0, and those that get 1.
    pub sides: [Range<usize>; 2],
    /// The probability of each side.
    pub sums: [String; 2],
}

impl SplitTable {
    /// The length of the longest codeword.
    pub fn depth(&self) -> usize {
        let depths = self.splits.iter().map(|split| split.depth + 1);
        depths.max().unwrap_or(0)
    }

    /// For each row, its digit at this depth with its side's sum if it is the side's first row.
    pub fn cells(&self, depth: usize, with_sums: bool) -> Vec<Option<SplitCell<'_>>> {
        let mut cells = vec![None; self.rows.len()];
        for (step, split) in self.splits.iter().enumerate() {
            if split.depth != depth {
                continue;
            }
            for (digit, side) in split.sides.iter().enumerate() {
                for row in side.clone() {
                    let has_sum = with_sums && row == side.start;
                    let sum = if has_sum { &split.sums[digit] } else { "" };
                    cells[row] = Some(SplitCell { step, digit, sum });
                }
            }
        }
        cells
    }

    fn digits(&self, depth: usize, form: SheetForm) -> Strip {
        let mut strip = Strip::titled(&(depth + 1).to_string());
        for (row, cell) in self.cells(depth, form.is_wide).into_iter().enumerate() {
            let Some(SplitCell { step, digit, sum }) = cell else {
                continue;
            };
            let text = if sum.is_empty() {
                format!("{digit} ")
            } else {
                format!("{digit} {sum} ")
            };
            match ink_of(step, form, Ink::Plain) {
                Some(ink) => strip.write(form.line(row), &text, ink),
                None => strip.reserve(form.line(row), &text),
            }
        }
        for (step, split) in self.splits.iter().enumerate() {
            if form.is_tall
                && split.depth <= depth
                && let Some(ink) = ink_of(step, form, Ink::Faint)
            {
                strip.rule(form.line(split.sides[1].start) - 1, ink);
            }
        }
        strip
    }

    /// The codeword of each block that has a side to itself.
    fn codewords(&self, form: SheetForm) -> Strip {
        let mut strip = Strip::titled("code");
        for (step, split) in self.splits.iter().enumerate() {
            for side in split.sides.iter().filter(|side| side.len() == 1) {
                let codeword = &self.rows[side.start].codeword;
                match ink_of(step, form, Ink::Digits) {
                    Some(ink) => strip.write(form.line(side.start), codeword, ink),
                    None => strip.reserve(form.line(side.start), codeword),
                }
            }
        }
        strip
    }
}

/// The digit that one step gave one row.
#[derive(Clone)]
pub(crate) struct SplitCell<'a> {
    pub step: usize,
    pub digit: usize,
    pub sum: &'a str,
}

/// The ink for what a step writes: none before it is done, and `later` once others have followed.
fn ink_of(step: usize, form: SheetForm, later: Ink) -> Option<Ink> {
    if step >= form.done {
        None
    } else if step + 1 == form.done {
        Some(Ink::Fresh)
    } else {
        Some(later)
    }
}

impl SheetColumns for SplitTable {
    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn column_count(&self) -> usize {
        self.depth() + 1
    }

    fn margin(&self, _: usize, form: SheetForm) -> Vec<Strip> {
        let mut names = Strip::default();
        let mut probabilities = Strip::titled("p");
        for (index, row) in self.rows.iter().enumerate() {
            let ink = Ink::Symbol(row.symbol);
            names.write(form.line(index), &row.name, ink);
            probabilities.write(form.line(index), &format!("{} ", row.probability), ink);
        }
        vec![names, probabilities]
    }

    fn strips(&self, column: usize, form: SheetForm) -> Vec<Strip> {
        if column == self.depth() {
            return vec![self.codewords(form)];
        }
        vec![self.digits(column, form)]
    }

    fn focus(&self, form: SheetForm) -> SheetFocus {
        let latest = form.done.checked_sub(1);
        let Some(split) = latest.and_then(|step| self.splits.get(step)) else {
            return SheetFocus::default();
        };
        let [first, second] = &split.sides;
        let wanted_rows = [second.end - 1, first.start, first.end - 1, second.start];
        SheetFocus {
            columns: split.depth..split.depth + 1,
            lines: wanted_rows.map(|row| form.line(row)).into(),
        }
    }
}
