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

pub(crate) struct Phrases {
    /// In dictionary order.
    pub leaves: Vec<Vec<Symbol>>,
    /// The leaves that were split, in that order.
    pub splits: Vec<Vec<Symbol>>,
    /// The weight of the leaves before each, and last the denominator.
    masses: Vec<UBig>,
    pub longest: usize,
    pub mean_length: Fraction,
}

impl Phrases {
    /// None if the phrases would grow too long to hold.
    pub(crate) fn grow(
        source: &Source,
        room: usize,
        progress: &Progress,
    ) -> Result<Option<Self>, Cancelled> {
        let (symbols, total) = (source.sorted(), source.total());
        let (mut heap, mut splits, mut longest) = (
            BinaryHeap::from([(Fraction::ONE, Reverse(Vec::new()))]),
            Vec::new(),
            0,
        );
        while splits.is_empty() || (symbols.len() > 1 && heap.len() + symbols.len() - 1 <= room) {
            progress.step(splits.len(), room / symbols.len())?;
            let Some((probability, Reverse(phrase))) = heap.pop() else {
                break;
            };
            longest = longest.max(phrase.len() + 1);
            if room * longest * (32 + total.bit_len()) > MAX_BITS {
                return Ok(None);
            }
            for &symbol in symbols {
                let longer = Fraction::new(
                    probability.numerator() * source.weight(symbol),
                    probability.denominator() * total,
                );
                heap.push((longer, Reverse([&phrase[..], &[symbol]].concat())));
            }
            splits.push(phrase);
        }
        let mut leaves: Vec<Vec<Symbol>> = heap
            .into_iter()
            .map(|(_, Reverse(phrase))| phrase)
            .collect();
        leaves.sort_unstable();
        let (mut masses, mut moment) = (vec![UBig::ZERO], UBig::ZERO);
        for (index, phrase) in leaves.iter().enumerate() {
            progress.silent().step(index, 1)?;
            let weight = source.block_weight(phrase) * total.pow(longest - phrase.len());
            moment += &weight * phrase.len();
            masses.push(&masses[index] + weight);
        }
        // The first was the empty phrase.
        splits.remove(0);
        Ok(Some(Self {
            leaves,
            splits,
            masses,
            longest,
            mean_length: Fraction::new(moment, total.pow(longest)),
        }))
    }

    /// The phrase that `symbols` start with. If one of them cannot occur, the symbols up to it.
    pub(crate) fn first(&self, symbols: impl Iterator<Item = Symbol>) -> Vec<Symbol> {
        let (mut phrase, mut leaves) = (Vec::new(), &self.leaves[..]);
        for (place, symbol) in symbols.enumerate() {
            phrase.push(symbol);
            leaves = &leaves[leaves.partition_point(|leaf| leaf[place] < symbol)
                ..leaves.partition_point(|leaf| leaf[place] <= symbol)];
            if leaves.first().is_none_or(|leaf| leaf.len() == phrase.len()) {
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
