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

/// A prefix code whose codewords are numbered in dictionary order, from 0.
pub(crate) trait Ordered: Send + Sync {
    fn radix(&self) -> Radix;
    fn count(&self) -> UBig;
    fn longest(&self) -> usize;
    fn position(&self, block: &[Symbol]) -> UBig;
    fn block_at(&self, position: &UBig) -> Vec<Symbol>;
    fn codeword_at(&self, position: &UBig) -> Codeword;
    /// The weight of the first `position` codewords.
    fn mass_before(&self, position: &UBig) -> UBig;
    /// How many codewords lie before the point 0.`digits`, which has at most [`Self::longest`]
    /// digits. A codeword whose interval holds the point, not at its start, may count or not.
    fn before(&self, digits: &[Digit]) -> UBig;
    fn lengths(&self, run: usize) -> Vec<(usize, UBig)>;

    fn length(&self, block: &[Symbol]) -> usize {
        self.codeword_at(&self.position(block)).len()
    }
}

impl<T: Ordered> Codebook for T {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.codeword_at(&self.position(block))
    }

    fn length(&self, block: &[Symbol]) -> usize {
        Ordered::length(self, block)
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let first = self.before(path);
        let end = self
            .radix()
            .next_sibling(path)
            .map_or_else(|| self.count(), |next| self.before(&next));
        let codewords = &end - &first;
        let is_leaf = codewords.is_one() && *self.codeword_at(&first) == *path;
        Subtree {
            weight: self.mass_before(&end) - self.mass_before(&first),
            blocks: if is_leaf {
                vec![self.block_at(&first)]
            } else {
                Vec::new()
            },
            codewords,
        }
    }

    fn read(&self, digits: &[Digit]) -> Reading {
        let digits = &digits[..digits.len().min(self.longest())];
        let after = self.before(digits);
        let neighbours = [
            (!after.is_zero()).then(|| &after - 1u8),
            (after < self.count()).then_some(after),
        ];
        let mut shared = 0;
        for position in neighbours.into_iter().flatten() {
            let codeword = self.codeword_at(&position);
            if digits.starts_with(&codeword) {
                return Reading::Block {
                    block: self.block_at(&position),
                    length: codeword.len(),
                };
            }
            shared = shared.max(common_prefix(digits, &codeword));
        }
        if shared == digits.len() {
            Reading::Unfinished
        } else {
            Reading::Unused { length: shared + 1 }
        }
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        Ordered::lengths(self, run)
    }
}

/// ⌈numerator / denominator⌉.
pub(crate) fn div_ceil(numerator: UBig, denominator: &UBig) -> UBig {
    (numerator + denominator - 1u8) / denominator
}
