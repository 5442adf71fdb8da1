//! The narrow interface through which every code is read, whatever its number of codewords.

pub(super) mod by_rank;
pub(super) mod canonical;
pub(super) mod levels;
pub(super) mod listed;
pub(super) mod numbering;
pub(super) mod ordered;

use std::collections::BTreeMap;

use dashu_int::UBig;

use super::{Codeword, Digit, Radix};
use crate::source::Symbol;
use crate::support::Fraction;

pub(crate) trait Codebook: Send + Sync {
    /// The codeword of a block that the code covers.
    fn codeword(&self, block: &[Symbol]) -> Codeword;

    fn length(&self, block: &[Symbol]) -> usize {
        self.codeword(block).len()
    }

    /// The node of the code tree at the end of `path`. The path must not go on past a leaf.
    fn node(&self, path: &[Digit]) -> Subtree;

    /// Reads one codeword from the start of `digits`.
    fn read(&self, digits: &[Digit]) -> Reading;

    /// How many blocks of `run` have each length, shortest first.
    fn lengths(&self, run: usize) -> Vec<(usize, UBig)>;
}

/// What hangs from one node of the code tree.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Subtree {
    /// How many codewords start with the node's path; 0 for an unused branch.
    pub codewords: UBig,
    /// Their weight together.
    pub weight: UBig,
    /// The blocks whose codeword is the path itself: at most one, unless the code is singular.
    pub blocks: Vec<Vec<Symbol>>,
}

impl Subtree {
    pub fn is_unused(&self) -> bool {
        self.codewords.is_zero()
    }

    pub fn has_children(&self) -> bool {
        self.codewords > UBig::from(self.blocks.len())
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Reading {
    /// The first `length` digits are this block's codeword.
    Block { block: Vec<Symbol>, length: usize },
    /// The first `length` digits lead to an unused branch.
    Unused { length: usize },
    /// The digits end inside a codeword.
    Unfinished,
}

/// For each length, how many codewords have it and what they weigh. Every metric follows from it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Profile {
    by_length: BTreeMap<usize, (UBig, UBig)>,
}

impl Profile {
    pub(crate) fn new() -> Self {
        Self {
            by_length: BTreeMap::new(),
        }
    }

    pub(crate) fn add(&mut self, length: usize, count: UBig, weight: UBig) {
        let entry = self.by_length.entry(length).or_default();
        entry.0 += count;
        entry.1 += weight;
    }

    /// Each length, shortest first, with its number of codewords and their weight.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &UBig, &UBig)> {
        self.by_length
            .iter()
            .map(|(&length, (count, weight))| (length, count, weight))
    }

    pub fn shortest(&self) -> usize {
        self.by_length.keys().next().copied().unwrap_or(0)
    }

    pub fn longest(&self) -> usize {
        self.by_length.keys().next_back().copied().unwrap_or(0)
    }

    pub fn codewords(&self) -> UBig {
        self.iter().map(|(_, count, _)| count).sum()
    }

    /// The sum of weight × length to the power `power`; for 0, the denominator of the weights.
    pub fn moment(&self, power: u32) -> UBig {
        self.iter()
            .map(|(length, _, weight)| weight * (length as u64).pow(power))
            .sum()
    }

    /// The mean length of a codeword.
    pub fn mean(&self) -> Fraction {
        Fraction::new(self.moment(1), self.moment(0))
    }

    pub fn kraft_sum(&self, radix: Radix) -> Fraction {
        kraft_sum(
            self.iter()
                .map(|(length, count, _)| (length, count.clone())),
            radix,
        )
    }
}

/// Σ count × D^−length, for lengths that do not fall.
pub(crate) fn kraft_sum(lengths: impl Iterator<Item = (usize, UBig)>, radix: Radix) -> Fraction {
    let (sum, longest) = lengths.fold((UBig::ZERO, 0), |(sum, before), (length, count)| {
        (sum * radix.pow(length - before) + count, length)
    });
    Fraction::new(sum, radix.pow(longest))
}
