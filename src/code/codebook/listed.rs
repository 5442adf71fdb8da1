//! A code with every codeword written out. It need not be prefix-free, nor even non-singular.

use std::collections::BTreeMap;
use std::ops::Range;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::Codebook;
use crate::code::codeword::common_prefix;
use crate::code::{Codeword, Digit, Profile, Reading, Subtree};
use crate::source::{DictionaryOrder, Extension, ExtensionSize, Symbol};

/// The most blocks that are ever written out.
pub(crate) const MAX_LISTED: usize = 1 << 16;
const MAX_BYTES: usize = 1 << 27;

/// For the methods that cannot work on runs.
pub(crate) fn fits(size: &ExtensionSize, n: usize) -> bool {
    size.fits(n, 1.0) && size.blocks(n) <= MAX_LISTED as f64
}

/// The blocks of an extension, written out in dictionary order.
pub(crate) struct Listing {
    dictionary: DictionaryOrder,
    weights: Vec<UBig>,
    /// The dictionary index of the block of each rank.
    pub by_rank: Vec<u32>,
    /// The rank at which each run starts, and last the number of ranks.
    run_starts: Vec<usize>,
}

impl Listing {
    /// Whether `extension` is small enough to list with codewords of up to `longest` digits.
    pub fn fits(extension: &Extension, longest: usize) -> bool {
        let bytes = longest + extension.runs().denominator().bit_len() / 2;
        usize::try_from(extension.runs().blocks())
            .is_ok_and(|blocks| blocks <= MAX_LISTED && blocks * bytes <= MAX_BYTES)
    }

    pub fn new(extension: &Extension, dictionary: DictionaryOrder) -> Self {
        let (runs, weights) = (extension.runs(), dictionary.weights());
        let run_starts: Vec<usize> = (0..=runs.len())
            .map(|run| runs.first(run).try_into().unwrap_or(0))
            .collect();
        let (mut next, mut by_rank) = (run_starts.clone(), vec![0; run_starts[runs.len()]]);
        for (index, weight) in (0..).zip(&weights).filter(|(_, weight)| !weight.is_zero()) {
            let rank = &mut next[runs.heavier_than(weight)];
            by_rank[*rank] = index;
            *rank += 1;
        }
        Self {
            dictionary,
            weights,
            by_rank,
            run_starts,
        }
    }

    pub fn sorted_weights(&self) -> Vec<UBig> {
        self.by_rank
            .iter()
            .map(|&index| self.weights[index as usize].clone())
            .collect()
    }

    pub fn of_possible(extension: &Extension) -> Self {
        Self::new(
            extension,
            DictionaryOrder::of_possible(extension.source(), extension.n()),
        )
    }
}

pub(crate) struct ListedCode {
    listing: Listing,
    /// Each codeword with the dictionary index of its block, in the order of the codewords.
    entries: Vec<(Codeword, usize)>,
    /// The position of each block's entry.
    positions: Vec<u32>,
    /// The weight of the entries before each, and last of all of them.
    masses: Vec<UBig>,
}

impl ListedCode {
    /// `entries` may come in any order.
    pub fn new(listing: Listing, mut entries: Vec<(Codeword, usize)>) -> Self {
        entries.sort_unstable();
        let (mut positions, mut masses) = (
            vec![0; entries.len()],
            Vec::with_capacity(entries.len() + 1),
        );
        masses.push(UBig::ZERO);
        for (position, &(_, index)) in entries.iter().enumerate() {
            positions[index] = position as u32;
            masses.push(&masses[position] + &listing.weights[index]);
        }
        Self {
            listing,
            entries,
            positions,
            masses,
        }
    }

    pub fn profile(&self) -> Profile {
        let mut profile = Profile::new();
        self.entries.iter().for_each(|(codeword, index)| {
            profile.add(
                codeword.len(),
                UBig::ONE,
                self.listing.weights[*index].clone(),
            )
        });
        profile
    }

    fn of(&self, block: &[Symbol]) -> &Codeword {
        let index = usize::try_from(self.listing.dictionary.index(block)).unwrap_or(0);
        &self.entries[self.positions[index] as usize].0
    }

    fn at(&self, position: usize) -> &[Digit] {
        &self.entries[position].0
    }

    fn block_at(&self, position: usize) -> Vec<Symbol> {
        self.listing
            .dictionary
            .block_at(&self.entries[position].1.into())
    }

    /// The positions of the codewords that start with `path`.
    fn under(&self, path: &[Digit]) -> Range<usize> {
        let first = self
            .entries
            .partition_point(|(codeword, _)| **codeword < *path);
        first
            ..first
                + self.entries[first..].partition_point(|(codeword, _)| codeword.starts_with(path))
    }
}

impl Codebook for ListedCode {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.of(block).clone()
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.of(block).len()
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let under = self.under(path);
        let here = under
            .clone()
            .take_while(|&position| self.at(position).len() == path.len());
        Subtree {
            codewords: under.len().into(),
            weight: &self.masses[under.end] - &self.masses[under.start],
            blocks: here.map(|position| self.block_at(position)).collect(),
        }
    }

    fn read(&self, digits: &[Digit]) -> Reading {
        let after = self
            .entries
            .partition_point(|(codeword, _)| **codeword <= *digits);
        if let Some(position) = after
            .checked_sub(1)
            .filter(|&position| digits.starts_with(self.at(position)))
        {
            return Reading::Block {
                block: self.block_at(position),
                length: self.at(position).len(),
            };
        }
        let neighbours = after.saturating_sub(1)..self.entries.len().min(after + 1);
        match neighbours
            .map(|position| common_prefix(digits, self.at(position)))
            .max()
            .unwrap_or(0)
        {
            shared if shared == digits.len() => Reading::Unfinished,
            shared => Reading::Unused { length: shared + 1 },
        }
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        let Listing {
            by_rank,
            run_starts,
            ..
        } = &self.listing;
        let mut counts = BTreeMap::<usize, usize>::new();
        for &index in &by_rank[run_starts[run]..run_starts[run + 1]] {
            *counts
                .entry(self.at(self.positions[index as usize] as usize).len())
                .or_default() += 1;
        }
        counts
            .into_iter()
            .map(|(length, count)| (length, count.into()))
            .collect()
    }
}
