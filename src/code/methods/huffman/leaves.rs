//! What Huffman's algorithm starts from: the blocks, as runs of equal weight.
//!
//! `N` is the type of weights and counts: a machine integer where they fit one, for speed.

use dashu_int::UBig;

use crate::source::RunColumns;
use crate::support::Natural;

/// `count` nodes that each have this `weight`.
pub(crate) struct EqualNodes<N> {
    pub weight: N,
    pub count: N,
}

/// The blocks as the algorithm sees them.
pub(super) trait Leaves<N> {
    /// The number of blocks.
    fn blocks(&self) -> UBig;
    /// At least the number of runs: an upper bound will do where counting them takes time.
    fn run_count_bound(&self) -> usize;
    /// The runs, lightest first.
    fn runs(&self) -> impl DoubleEndedIterator<Item = EqualNodes<N>>;
}

impl<N: Natural> Leaves<N> for RunColumns<N> {
    fn blocks(&self) -> UBig {
        // The rank at which one more run would start.
        self.first(self.len()).to_big()
    }

    fn run_count_bound(&self) -> usize {
        self.len()
    }

    fn runs(&self) -> impl DoubleEndedIterator<Item = EqualNodes<N>> {
        (0..self.len()).rev().map(|run| EqualNodes {
            weight: self.weight(run).clone(),
            count: self.count(run),
        })
    }
}

/// Positive weights in rising order.
impl Leaves<u64> for [u64] {
    fn blocks(&self) -> UBig {
        self.len().into()
    }

    fn run_count_bound(&self) -> usize {
        self.len()
    }

    fn runs(&self) -> impl DoubleEndedIterator<Item = EqualNodes<u64>> {
        self.chunk_by(u64::eq).map(|run| EqualNodes {
            weight: run[0],
            count: run.len() as u64,
        })
    }
}
