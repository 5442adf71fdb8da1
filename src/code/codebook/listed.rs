//! A code with every codeword written out. It need not be prefix-free, nor even non-singular.

use std::collections::BTreeMap;
use std::ops::Range;

use dashu_int::UBig;

use super::listing::Listing;
use super::{Codebook, canonical};
use crate::code::codeword::common_prefix;
use crate::code::{Codeword, Digit, Profile, Radix, Reading, Subtree};
use crate::source::Symbol;

/// A codeword, with the index of its block in the listing.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ListedWord {
    codeword: Codeword,
    index: usize,
}

/// The codewords in dictionary order, so that those under one node of the tree stand together.
/// A codeword's *position* is its number in that order.
pub(crate) struct ListedCode {
    listing: Listing,
    words: Vec<ListedWord>,
    /// The position of the codeword of the block at each index.
    positions: Vec<u32>,
    /// The weight of the codewords before each position, and last of all of them.
    masses: Vec<UBig>,
}

impl ListedCode {
    /// `codewords` has one for each block of `listing`, in its order.
    pub fn new(listing: Listing, codewords: Vec<Codeword>) -> Self {
        let mut words = Vec::with_capacity(codewords.len());
        for (index, codeword) in codewords.into_iter().enumerate() {
            words.push(ListedWord { codeword, index });
        }
        Self::of_words(listing, words)
    }

    /// The code that gives the block of each rank the codeword `codeword_of(rank)`.
    pub fn ranked(listing: Listing, codeword_of: impl Fn(usize) -> Vec<Digit>) -> Self {
        let mut words = Vec::with_capacity(listing.by_rank.len());
        for (rank, &index) in listing.by_rank.iter().enumerate() {
            words.push(ListedWord {
                codeword: Codeword(codeword_of(rank)),
                index: index as usize,
            });
        }
        Self::of_words(listing, words)
    }

    /// The code with these lengths whose codewords count up by length, then in dictionary order.
    pub fn canonical(listing: Listing, lengths_by_rank: &[usize], radix: Radix) -> Self {
        let mut lengths = vec![0; lengths_by_rank.len()];
        for (rank, &index) in listing.by_rank.iter().enumerate() {
            lengths[index as usize] = lengths_by_rank[rank];
        }
        Self::new(listing, canonical::codewords(&lengths, radix))
    }

    fn of_words(listing: Listing, mut words: Vec<ListedWord>) -> Self {
        words.sort_unstable();
        let mut positions = vec![0; words.len()];
        let mut masses = Vec::with_capacity(words.len() + 1);
        masses.push(UBig::ZERO);
        for (position, word) in words.iter().enumerate() {
            positions[word.index] = position as u32;
            masses.push(&masses[position] + listing.weight(word.index));
        }
        Self {
            listing,
            words,
            positions,
            masses,
        }
    }

    pub fn profile(&self) -> Profile {
        let mut profile = Profile::new();
        for word in &self.words {
            let weight = self.listing.weight(word.index).clone();
            profile.add(word.codeword.len(), UBig::ONE, weight);
        }
        profile
    }

    /// The codeword of the block at this index of the listing.
    fn codeword_of(&self, index: usize) -> &Codeword {
        self.codeword_at(self.positions[index] as usize)
    }

    fn codeword_at(&self, position: usize) -> &Codeword {
        &self.words[position].codeword
    }

    fn block_at(&self, position: usize) -> Vec<Symbol> {
        self.listing.block_at(self.words[position].index)
    }

    /// The positions of the codewords that start with `path`.
    fn positions_under(&self, path: &[Digit]) -> Range<usize> {
        let first = self.words.partition_point(|word| *word.codeword < *path);
        let count = self.words[first..].partition_point(|word| word.codeword.starts_with(path));
        first..first + count
    }
}

impl Codebook for ListedCode {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.codeword_of(self.listing.index_of(block)).clone()
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.codeword_of(self.listing.index_of(block)).len()
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let under = self.positions_under(path);
        // Codewords that are the path itself come before the longer ones.
        let mut blocks = Vec::new();
        for position in under.clone() {
            if self.codeword_at(position).len() > path.len() {
                break;
            }
            blocks.push(self.block_at(position));
        }
        Subtree {
            codewords: under.len().into(),
            weight: &self.masses[under.end] - &self.masses[under.start],
            blocks,
        }
    }

    /// Only the two codewords between which `digits` would be sorted need a look.
    fn read(&self, digits: &[Digit]) -> Reading {
        let after = self.words.partition_point(|word| *word.codeword <= *digits);
        let mut shared = 0;
        if after > 0 {
            let codeword = self.codeword_at(after - 1);
            if digits.starts_with(codeword) {
                return Reading::Block {
                    block: self.block_at(after - 1),
                    length: codeword.len(),
                };
            }
            shared = common_prefix(digits, codeword);
        }
        if after < self.words.len() {
            shared = shared.max(common_prefix(digits, self.codeword_at(after)));
        }
        Reading::without_codeword(digits, shared)
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        let mut counts = BTreeMap::<usize, UBig>::new();
        for &index in self.listing.in_run(run) {
            let length = self.codeword_of(index as usize).len();
            *counts.entry(length).or_default() += 1u8;
        }
        counts.into_iter().collect()
    }
}
