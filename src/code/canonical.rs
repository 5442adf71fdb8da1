//! The canonical prefix code for given lengths: Kraft's construction.
//!
//! Going from the shortest length to the longest, each codeword is the one before plus 1, with
//! zeros appended to reach its length. Their intervals thus tile [0, 1) from the left.

use std::sync::Arc;

use dashu_int::UBig;

use super::levels::Levels;
use super::ordered::{Ordered, div_ceil};
use super::{Codeword, Digit, Radix};
use crate::source::{Extension, Symbol};

/// The canonical codewords for `lengths`, in their order. Their Kraft sum must be at most 1.
pub(crate) fn codewords(lengths: &[usize], radix: Radix) -> Vec<Codeword> {
    let mut order: Vec<usize> = (0..lengths.len()).collect();
    order.sort_by_key(|&index| lengths[index]);
    let (mut codewords, mut next) = (vec![Codeword::default(); lengths.len()], Vec::new());
    for index in order {
        next.resize(lengths[index], 0);
        codewords[index] = Codeword(next.clone());
        next = radix.next_sibling(&next).unwrap_or_default();
    }
    codewords
}

/// The same construction on runs: by length, then by rank.
pub(super) struct Canonical {
    extension: Arc<Extension>,
    levels: Levels,
    radix: Radix,
    /// The first codeword of each level, as a number.
    firsts: Vec<UBig>,
}

impl Canonical {
    pub fn new(extension: &Arc<Extension>, levels: Levels, radix: Radix) -> Self {
        let (mut next, mut length) = (UBig::ZERO, 0);
        let first = |level: &super::levels::Level| {
            let first = &next * radix.pow(level.length - length);
            (next, length) = (&first + level.count(), level.length);
            first
        };
        Self { extension: Arc::clone(extension), firsts: levels.as_slice().iter().map(first).collect(), levels, radix }
    }

    /// The first string of `length` digits that is not before the point `value` / D^`places`.
    fn round_up(&self, value: &UBig, places: usize, length: usize) -> UBig {
        match length.checked_sub(places) {
            Some(more) => value * self.radix.pow(more),
            None => div_ceil(value.clone(), &self.radix.pow(places - length)),
        }
    }
}

impl Ordered for Canonical {
    fn radix(&self) -> Radix {
        self.radix
    }

    fn count(&self) -> UBig {
        self.levels.blocks()
    }

    fn longest(&self) -> usize {
        self.levels.longest()
    }

    fn position(&self, block: &[Symbol]) -> UBig {
        self.extension.rank(block)
    }

    fn block_at(&self, position: &UBig) -> Vec<Symbol> {
        self.extension.block_at(position)
    }

    fn codeword_at(&self, position: &UBig) -> Codeword {
        let index = self.levels.holding(position);
        let level = &self.levels.as_slice()[index];
        Codeword::from_value(&(&self.firsts[index] + position - &level.first), level.length, self.radix)
    }

    fn mass_before(&self, position: &UBig) -> UBig {
        self.extension.runs().mass_before(position)
    }

    fn before(&self, digits: &[Digit]) -> UBig {
        let (value, levels) = (self.radix.value(digits), self.levels.as_slice());
        let rounded = |index: usize| self.round_up(&value, digits.len(), levels[index].length);
        // Bisect for the last level that starts before the point.
        let (mut index, mut past) = (0, levels.len());
        while past - index > 1 {
            let middle = index.midpoint(past);
            *(if self.firsts[middle] < rounded(middle) { &mut index } else { &mut past }) = middle;
        }
        (&levels[index].first + rounded(index) - &self.firsts[index]).min(levels[index].end.clone())
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        self.levels.in_run(run, self.extension.runs())
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.levels.length_of(block, &self.extension)
    }
}
