//! The blocks of a small extension, written out one by one.

use dashu_base::BitTest;
use dashu_int::UBig;

use crate::source::{DictionaryOrder, Extension, ExtensionSize, Source, Symbol};

/// The most blocks that are ever written out.
pub(crate) const MAX_LISTED: usize = 1 << 16;
/// The most memory that a listed code may take.
pub(crate) const MAX_LISTED_BYTES: usize = 1 << 27;

/// Whether blocks of `n` symbols suit a method that cannot work on runs. Given how many of them can
/// occur, `longest` tells the length of its longest codeword.
pub(crate) fn fits(
    source: &Source,
    size: &ExtensionSize,
    n: usize,
    longest: impl FnOnce(usize) -> usize,
) -> bool {
    if !size.fits(n, size.work(n)) || (n > 1 && size.blocks(n) > MAX_LISTED as f64) {
        return false;
    }
    let blocks = source.sorted().len().pow(n as u32);
    blocks <= MAX_LISTED && is_within_memory(blocks, longest(blocks), &source.total().pow(n))
}

/// Whether there is room for the codewords of so many blocks, and for their weights.
fn is_within_memory(blocks: usize, longest: usize, denominator: &UBig) -> bool {
    let bytes_each = longest + denominator.bit_len() / 2;
    blocks.saturating_mul(bytes_each) <= MAX_LISTED_BYTES
}

/// The blocks of an extension. A block's *index* is its position in dictionary order.
pub(crate) struct Listing {
    dictionary: DictionaryOrder,
    /// The weight of the block at each index.
    weights: Vec<UBig>,
    /// The index of the block of each rank.
    pub by_rank: Vec<u32>,
    /// The rank at which each run starts, and last the number of ranks.
    run_starts: Vec<usize>,
}

impl Listing {
    /// Whether `extension` is small enough to list with codewords of up to `longest` digits.
    pub fn fits(extension: &Extension, longest: usize) -> bool {
        let Ok(blocks) = usize::try_from(extension.runs().blocks()) else {
            return false;
        };
        blocks <= MAX_LISTED && is_within_memory(blocks, longest, &extension.runs().denominator())
    }

    pub fn new(extension: &Extension, dictionary: DictionaryOrder) -> Self {
        let runs = extension.runs();
        let weights = dictionary.weights();
        let mut run_starts = Vec::with_capacity(runs.len() + 1);
        for run in 0..=runs.len() {
            run_starts.push(usize::try_from(runs.first(run)).unwrap_or(0));
        }
        // Each block that can occur takes the next free rank of its run.
        let mut next_rank = run_starts.clone();
        let mut by_rank = vec![0; run_starts[runs.len()]];
        for (index, weight) in weights.iter().enumerate() {
            if !weight.is_zero() {
                let run = runs.heavier_than(weight);
                by_rank[next_rank[run]] = index as u32;
                next_rank[run] += 1;
            }
        }
        Self {
            dictionary,
            weights,
            by_rank,
            run_starts,
        }
    }

    /// The listing of only those blocks that can occur.
    pub fn of_possible(extension: &Extension) -> Self {
        let dictionary = DictionaryOrder::of_possible(extension.source(), extension.n());
        Self::new(extension, dictionary)
    }

    pub fn index_of(&self, block: &[Symbol]) -> usize {
        usize::try_from(self.dictionary.index(block)).unwrap_or(0)
    }

    pub fn block_at(&self, index: usize) -> Vec<Symbol> {
        self.dictionary.block_at(&index.into())
    }

    pub fn weight(&self, index: usize) -> &UBig {
        &self.weights[index]
    }

    /// The indices of the blocks of a run.
    pub fn in_run(&self, run: usize) -> &[u32] {
        &self.by_rank[self.run_starts[run]..self.run_starts[run + 1]]
    }

    /// The weights by rank, so heaviest first.
    pub fn sorted_weights(&self) -> Vec<UBig> {
        self.by_rank
            .iter()
            .map(|&index| self.weights[index as usize].clone())
            .collect()
    }
}
