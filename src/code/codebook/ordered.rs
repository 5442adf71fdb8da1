//! Prefix codes that are computed on demand and never listed.
//!
//! Read a codeword c of length ℓ as the interval [0.c, 0.c + D^−ℓ). If a code can number its
//! codewords from left to right and say how many lie before a point, then the codewords under a
//! node are a range of those numbers, and decoding is a look at two neighbours.

use dashu_int::UBig;

use super::Codebook;
use crate::code::codeword::common_prefix;
use crate::code::{Codeword, Digit, Radix, Reading, Subtree};
use crate::source::Symbol;

/// How the blocks stand when their codewords are in dictionary order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum BlockOrder {
    /// By rank.
    Rank,
    /// By rank, and no codeword is shorter than the one before.
    RankAndLength,
    /// In dictionary order themselves.
    Dictionary,
}

/// A prefix code whose codewords are numbered in dictionary order, from 0. That number is a
/// codeword's *position*.
pub(crate) trait Ordered: Send + Sync {
    fn radix(&self) -> Radix;
    fn order(&self) -> BlockOrder;
    /// The number of codewords.
    fn count(&self) -> UBig;
    /// The length of the longest codeword.
    fn longest(&self) -> usize;
    fn position(&self, block: &[Symbol]) -> UBig;
    fn block_at(&self, position: &UBig) -> Vec<Symbol>;
    fn codeword_at(&self, position: &UBig) -> Codeword;
    /// The weight of the first `position` codewords.
    fn mass_before(&self, position: &UBig) -> UBig;
    /// How many codewords lie before the point 0.`digits`, which has at most [`Self::longest`]
    /// digits. A codeword whose interval holds the point, not at its start, may count or not.
    fn count_before(&self, digits: &[Digit]) -> UBig;
    /// How many blocks of `run` have each length, shortest first.
    fn lengths(&self, run: usize) -> Vec<(usize, UBig)>;

    fn length(&self, block: &[Symbol]) -> usize {
        self.codeword_at(&self.position(block)).len()
    }
}

impl<T: Ordered> Codebook for T {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.codeword_at(&self.position(block))
    }

    fn ranked_codeword(&self, block: &[Symbol], rank: &UBig) -> Codeword {
        match self.order() {
            BlockOrder::Rank | BlockOrder::RankAndLength => self.codeword_at(rank),
            BlockOrder::Dictionary => self.codeword(block),
        }
    }

    fn length(&self, block: &[Symbol]) -> usize {
        Ordered::length(self, block)
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let first = self.count_before(path);
        let end = match self.radix().next_sibling(path) {
            Some(sibling) => self.count_before(&sibling),
            None => self.count(),
        };
        let codewords = &end - &first;
        let mut blocks = Vec::new();
        if codewords.is_one() && *self.codeword_at(&first) == *path {
            blocks.push(self.block_at(&first));
        }
        Subtree {
            codewords,
            weight: self.mass_before(&end) - self.mass_before(&first),
            blocks,
        }
    }

    fn read(&self, digits: &[Digit]) -> Reading {
        let digits = &digits[..digits.len().min(self.longest())];
        let after = self.count_before(digits);
        let left = (!after.is_zero()).then(|| &after - 1u8);
        let right = (after < self.count()).then_some(after);
        let mut shared = 0;
        for position in [left, right].into_iter().flatten() {
            let codeword = self.codeword_at(&position);
            if digits.starts_with(&codeword) {
                return Reading::Block {
                    block: self.block_at(&position),
                    length: codeword.len(),
                };
            }
            shared = shared.max(common_prefix(digits, &codeword));
        }
        Reading::without_codeword(digits, shared)
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        Ordered::lengths(self, run)
    }

    fn as_ordered(&self) -> Option<&dyn Ordered> {
        Some(self)
    }
}

/// ⌈numerator / denominator⌉.
pub(crate) fn div_ceil(numerator: UBig, denominator: &UBig) -> UBig {
    (numerator + denominator - 1u8) / denominator
}
