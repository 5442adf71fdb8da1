//! A code with every codeword written out. It need not be prefix-free, nor even non-singular.

use std::collections::BTreeMap;
use std::ops::Range;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::codebook::Codebook;
use super::codeword::common_prefix;
use super::{Codeword, Digit, Node, Profile, Reading};
use crate::source::{Dictionary, Extension, Symbol};

/// The most blocks that are ever written out.
pub(crate) const MAX_LISTED: usize = 1 << 16;
const MAX_BYTES: usize = 1 << 27;

/// The blocks of an extension, written out in dictionary order.
pub(super) struct Listing {
    dictionary: Dictionary,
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

    pub fn new(extension: &Extension, dictionary: Dictionary) -> Self {
        let (runs, weights) = (extension.runs(), dictionary.weights());
        let run_starts: Vec<usize> = (0..=runs.len()).map(|run| runs.first(run).try_into().unwrap_or(0)).collect();
        let (mut next, mut by_rank) = (run_starts.clone(), vec![0; run_starts[runs.len()]]);
        for (index, weight) in (0..).zip(&weights).filter(|(_, weight)| !weight.is_zero()) {
            let rank = &mut next[runs.heavier_than(weight)];
            by_rank[*rank] = index;
            *rank += 1;
        }
        Self { dictionary, weights, by_rank, run_starts }
    }

    pub fn of_possible(extension: &Extension) -> Self {
        Self::new(extension, Dictionary::of_possible(extension.source(), extension.n()))
    }

    /// Puts values that are in the order of ranks into dictionary order.
    pub fn arrange<T: Clone + Default>(&self, by_rank: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut arranged = vec![T::default(); self.weights.len()];
        self.by_rank.iter().zip(by_rank).for_each(|(&index, value)| arranged[index as usize] = value);
        arranged
    }
}

pub(super) struct Table {
    listing: Listing,
    /// In the dictionary order of their blocks.
    codewords: Vec<Codeword>,
    /// Indices into `codewords`, in the dictionary order of the codewords.
    sorted: Vec<u32>,
    /// The weight of the codewords before each of `sorted`, and last of all of them.
    masses: Vec<UBig>,
}

impl Table {
    pub fn new(listing: Listing, codewords: Vec<Codeword>) -> Self {
        let mut sorted: Vec<u32> = (0..codewords.len() as u32).collect();
        sorted.sort_by_key(|&index| &codewords[index as usize]);
        let mut masses = vec![UBig::ZERO];
        for (before, &index) in sorted.iter().enumerate() {
            masses.push(&masses[before] + &listing.weights[index as usize]);
        }
        Self { listing, codewords, sorted, masses }
    }

    pub fn profile(&self) -> Profile {
        let mut profile = Profile::new();
        for (codeword, weight) in self.codewords.iter().zip(&self.listing.weights) {
            profile.add(codeword.len(), UBig::ONE, weight.clone());
        }
        profile
    }

    fn of(&self, block: &[Symbol]) -> &Codeword {
        &self.codewords[usize::try_from(self.listing.dictionary.index(block)).unwrap_or(0)]
    }

    fn at(&self, position: usize) -> &[Digit] {
        &self.codewords[self.sorted[position] as usize]
    }

    fn block_at(&self, position: usize) -> Vec<Symbol> {
        self.listing.dictionary.block_at(&self.sorted[position].into())
    }

    /// The positions of the codewords that start with `path`.
    fn under(&self, path: &[Digit]) -> Range<usize> {
        let first = self.sorted.partition_point(|&index| *self.codewords[index as usize] < *path);
        first..first + self.sorted[first..].partition_point(|&index| self.codewords[index as usize].starts_with(path))
    }
}

impl Codebook for Table {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.of(block).clone()
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.of(block).len()
    }

    fn node(&self, path: &[Digit]) -> Node {
        let under = self.under(path);
        let here = under.clone().take_while(|&position| self.at(position).len() == path.len());
        Node {
            codewords: under.len().into(),
            weight: &self.masses[under.end] - &self.masses[under.start],
            blocks: here.map(|position| self.block_at(position)).collect(),
        }
    }

    fn read(&self, digits: &[Digit]) -> Reading {
        let after = self.sorted.partition_point(|&index| *self.codewords[index as usize] <= *digits);
        if let Some(position) = after.checked_sub(1).filter(|&position| digits.starts_with(self.at(position))) {
            return Reading::Block { block: self.block_at(position), length: self.at(position).len() };
        }
        let neighbours = after.saturating_sub(1)..self.sorted.len().min(after + 1);
        match neighbours.map(|position| common_prefix(digits, self.at(position))).max().unwrap_or(0) {
            shared if shared == digits.len() => Reading::Unfinished,
            shared => Reading::Unused { length: shared + 1 },
        }
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        let Listing { by_rank, run_starts, .. } = &self.listing;
        let mut counts = BTreeMap::<usize, usize>::new();
        for &index in &by_rank[run_starts[run]..run_starts[run + 1]] {
            *counts.entry(self.codewords[index as usize].len()).or_default() += 1;
        }
        counts.into_iter().map(|(length, count)| (length, count.into())).collect()
    }
}
