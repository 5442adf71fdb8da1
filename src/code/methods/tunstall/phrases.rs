//! Tunstall's phrases.
//!
//! Start with the symbols as leaves. While the leaves would still fit the codewords, replace the
//! likeliest (the first in dictionary order, on a tie) with its extensions by each symbol.
//! Invariant: every long enough message starts with exactly one leaf.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;

use crate::code::codebook::numbering::Numbering;
use crate::source::{Source, Symbol};
use crate::support::{Cancelled, Fraction, Progress};

/// The most bits that the phrases and their weights may take together.
const MAX_BITS: usize = 1 << 29;

/// Whether `count` phrases of up to `longest` symbols may pass that limit.
fn are_too_large(count: usize, longest: usize, source: &Source) -> bool {
    let bits_per_symbol = Symbol::BITS as usize + source.total().bit_len();
    count * longest * bits_per_symbol > MAX_BITS
}

/// The tree of phrases that a message is cut into.
pub(crate) struct Phrases {
    /// The phrases, in dictionary order.
    pub leaves: Vec<Vec<Symbol>>,
    /// The leaves that were split, in that order.
    pub splits: Vec<Vec<Symbol>>,
    /// The weight of the leaves before each, and last the denominator.
    masses: Vec<UBig>,
    /// The number of symbols in the longest phrase.
    pub longest: usize,
    /// The mean number of symbols in a phrase.
    pub mean_length: Fraction,
}

/// A leaf of the growing tree. The greatest is the one to split next.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PhraseLeaf {
    probability: Fraction,
    phrase: Reverse<Vec<Symbol>>,
}

impl PhraseLeaf {
    /// The leaf for this phrase with one more symbol.
    fn extended(&self, symbol: Symbol, source: &Source) -> Self {
        let Reverse(phrase) = &self.phrase;
        Self {
            probability: Fraction::new(
                self.probability.numerator() * source.weight(symbol),
                self.probability.denominator() * source.total(),
            ),
            phrase: Reverse([&phrase[..], &[symbol]].concat()),
        }
    }

    fn into_phrase(self) -> Vec<Symbol> {
        self.phrase.0
    }
}

impl Phrases {
    /// The phrases for `room` codewords, or `None` if they would grow too long to hold.
    pub(crate) fn grow(
        source: &Source,
        room: usize,
        progress: &Progress,
    ) -> Result<Option<Self>, Cancelled> {
        let symbols = source.sorted();
        let root = PhraseLeaf {
            probability: Fraction::ONE,
            phrase: Reverse(Vec::new()),
        };
        let mut heap = BinaryHeap::from([root]);
        let mut splits = Vec::new();
        let mut longest = 0;
        // The root is always split. After that, a split must add leaves, and they must fit.
        let added_by_a_split = symbols.len() - 1;
        while splits.is_empty() || (added_by_a_split > 0 && heap.len() + added_by_a_split <= room) {
            progress.step(splits.len(), room / symbols.len())?;
            let Some(likeliest) = heap.pop() else {
                break;
            };
            for &symbol in symbols {
                heap.push(likeliest.extended(symbol, source));
            }
            let phrase = likeliest.into_phrase();
            longest = longest.max(phrase.len() + 1);
            if are_too_large(room, longest, source) {
                return Ok(None);
            }
            splits.push(phrase);
        }
        // The split of the root is no step of its own.
        splits.remove(0);
        let mut leaves: Vec<_> = heap.into_iter().map(PhraseLeaf::into_phrase).collect();
        leaves.sort_unstable();
        Self::weighed(leaves, splits, longest, source, progress).map(Some)
    }

    /// The same phrases under the weights of `source`, or `None` if those are too long to hold.
    pub(crate) fn reweighed(
        &self,
        source: &Source,
        progress: &Progress,
    ) -> Result<Option<Self>, Cancelled> {
        if are_too_large(self.leaves.len(), self.longest, source) {
            return Ok(None);
        }
        let leaves = self.leaves.clone();
        Self::weighed(leaves, self.splits.clone(), self.longest, source, progress).map(Some)
    }

    /// Weighs the finished leaves, all over the denominator of the longest.
    fn weighed(
        leaves: Vec<Vec<Symbol>>,
        splits: Vec<Vec<Symbol>>,
        longest: usize,
        source: &Source,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let total = source.total();
        let mut masses = vec![UBig::ZERO];
        let mut weighted_lengths = UBig::ZERO;
        for (index, phrase) in leaves.iter().enumerate() {
            progress.silent().step(index, 1)?;
            let weight = source.block_weight(phrase) * total.pow(longest - phrase.len());
            weighted_lengths += &weight * phrase.len();
            masses.push(&masses[index] + weight);
        }
        Ok(Self {
            leaves,
            splits,
            masses,
            longest,
            mean_length: Fraction::new(weighted_lengths, total.pow(longest)),
        })
    }

    /// The phrase that `symbols` start with. If one of them cannot occur, the symbols up to it.
    pub(crate) fn first(&self, symbols: impl Iterator<Item = Symbol>) -> Vec<Symbol> {
        let mut phrase = Vec::new();
        // The leaves that start with `phrase`.
        let mut candidates = &self.leaves[..];
        for (place, symbol) in symbols.enumerate() {
            phrase.push(symbol);
            let first = candidates.partition_point(|leaf| leaf[place] < symbol);
            let end = candidates.partition_point(|leaf| leaf[place] <= symbol);
            candidates = &candidates[first..end];
            if candidates.is_empty() || candidates[0].len() == phrase.len() {
                break;
            }
        }
        phrase
    }
}

impl Numbering for Arc<Phrases> {
    fn count(&self) -> UBig {
        self.leaves.len().into()
    }

    fn index(&self, phrase: &[Symbol]) -> UBig {
        self.leaves
            .partition_point(|leaf| leaf[..] < *phrase)
            .min(self.leaves.len() - 1)
            .into()
    }

    fn block_at(&self, index: &UBig) -> Vec<Symbol> {
        self.leaves[usize::try_from(index).unwrap_or(0)].clone()
    }

    fn mass_before(&self, index: &UBig) -> UBig {
        self.masses[usize::try_from(index).unwrap_or(0)].clone()
    }
}
