//! Blocks sorted by falling probability and held as runs of equally likely ones.
//!
//! A block's *rank* is its place in that order, and its *weight* is its probability times the
//! common denominator. Invariant: weights fall strictly from run to run, and no run is empty.

use dashu_base::BitTest;
use dashu_int::UBig;

use crate::support::{Fraction, Natural};

/// The runs, in the narrowest integers that hold their denominator.
#[derive(Debug)]
pub(crate) enum Runs {
    Narrow(RunColumns<u64>),
    Wide(RunColumns<u128>),
    Big(RunColumns<UBig>),
}

/// Evaluates `$body` on the [`RunColumns`] of `$runs`, compiled once for each integer type.
macro_rules! with_columns {
    ($runs:expr, $columns:ident => $body:expr) => {
        match $runs {
            $crate::source::Runs::Narrow($columns) => $body,
            $crate::source::Runs::Wide($columns) => $body,
            $crate::source::Runs::Big($columns) => $body,
        }
    };
}
pub(crate) use with_columns;

#[derive(Debug)]
pub(crate) struct RunColumns<N> {
    weights: Vec<N>,
    /// How many blocks come before each run, and last how many there are.
    ranks: Vec<N>,
    /// The weight of the blocks before each run, and last the denominator.
    masses: Vec<N>,
}

/// One run: `count` blocks of this `weight`.
#[derive(Debug, Clone)]
pub(crate) struct Run {
    pub weight: UBig,
    pub count: UBig,
}

impl<N: Natural> RunColumns<N> {
    pub fn with_capacity(runs: usize) -> Self {
        let from_zero = || {
            let mut column = Vec::with_capacity(runs + 1);
            column.push(N::default());
            column
        };
        Self {
            weights: Vec::with_capacity(runs),
            ranks: from_zero(),
            masses: from_zero(),
        }
    }

    /// Appends blocks that are no likelier than those before, and tells whether they began a run.
    pub fn push(&mut self, weight: N, count: &N) -> bool {
        let mass = weight.times(count);
        let is_new = self.weights.last() != Some(&weight);
        if is_new {
            self.ranks.push(self.ranks[self.len()].clone());
            self.masses.push(self.masses[self.len()].clone());
            self.weights.push(weight);
        }
        let end = self.len();
        self.ranks[end].add(count);
        self.masses[end].add(&mass);
        is_new
    }

    pub fn len(&self) -> usize {
        self.weights.len()
    }

    pub fn weight(&self, run: usize) -> &N {
        &self.weights[run]
    }

    pub fn first(&self, run: usize) -> &N {
        &self.ranks[run]
    }

    pub fn count(&self, run: usize) -> N {
        self.ranks[run + 1].minus(&self.ranks[run])
    }

    /// The last run whose entry in `column` is at most `value`.
    fn last_at_most(&self, column: &[N], value: &UBig) -> usize {
        let value = N::from_big(value);
        column[1..self.len()].partition_point(|entry| *entry <= value)
    }
}

impl Runs {
    /// Runs from (weight, count) pairs in any order. Both must be positive.
    pub fn new(mut pairs: Vec<(UBig, UBig)>) -> Self {
        pairs.sort_unstable_by(|a, b| b.0.cmp(&a.0));
        let mut columns = RunColumns::with_capacity(pairs.len());
        for (weight, count) in pairs {
            columns.push(weight, &count);
        }
        Self::Big(columns)
    }

    pub fn len(&self) -> usize {
        with_columns!(self, columns => columns.len())
    }

    /// How many blocks there are.
    pub fn blocks(&self) -> UBig {
        self.first(self.len())
    }

    /// The weight of all blocks together.
    pub fn denominator(&self) -> UBig {
        with_columns!(self, columns => columns.masses[columns.len()].to_big())
    }

    pub fn probability(&self, weight: UBig) -> Fraction {
        Fraction::new(weight, self.denominator())
    }

    pub fn weight(&self, run: usize) -> UBig {
        with_columns!(self, columns => columns.weights[run].to_big())
    }

    /// The rank of the first block of `run`; for one past the last run, the number of blocks.
    pub fn first(&self, run: usize) -> UBig {
        with_columns!(self, columns => columns.first(run).to_big())
    }

    pub fn get(&self, run: usize) -> Run {
        let count = with_columns!(self, columns => columns.count(run).to_big());
        Run {
            weight: self.weight(run),
            count,
        }
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Run> + ExactSizeIterator {
        (0..self.len()).map(|run| self.get(run))
    }

    /// How many runs weigh more than `weight`: the run of that weight, if there is one.
    pub fn heavier_than(&self, weight: &UBig) -> usize {
        with_columns!(self, columns => {
            let weight = Natural::from_big(weight);
            columns.weights.partition_point(|other| *other > weight)
        })
    }

    /// The run that holds the block of this rank.
    pub fn holding(&self, rank: &UBig) -> usize {
        with_columns!(self, columns => columns.last_at_most(&columns.ranks, rank))
    }

    /// The weight of the first `rank` blocks.
    pub fn mass_before(&self, rank: &UBig) -> UBig {
        let run = self.holding(rank);
        with_columns!(self, columns => columns.masses[run].to_big())
            + (rank - self.first(run)) * self.weight(run)
    }

    /// The most blocks, from the first on, that together weigh at most `mass`.
    pub fn blocks_within(&self, mass: &UBig) -> UBig {
        let (run, before) = with_columns!(self, columns => {
            let run = columns.last_at_most(&columns.masses, mass);
            (run, columns.masses[run].to_big())
        });
        (self.first(run) + (mass - before) / self.weight(run)).min(self.blocks())
    }

    /// Roughly the memory that the runs take.
    pub fn bytes(&self) -> usize {
        self.len() * 3 * (8 + self.denominator().bit_len() / 8)
    }
}
