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

/// The runs as a table with a row for each, in integers of type `N`.
#[derive(Debug)]
pub(crate) struct RunColumns<N> {
    /// The weight of one block of each run.
    weights: Vec<N>,
    /// The number of blocks before each run, and last the number of all blocks.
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
        let mut columns = Self {
            weights: Vec::with_capacity(runs),
            ranks: Vec::with_capacity(runs + 1),
            masses: Vec::with_capacity(runs + 1),
        };
        columns.ranks.push(N::from_small(0));
        columns.masses.push(N::from_small(0));
        columns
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

    /// The number of runs.
    pub fn len(&self) -> usize {
        self.weights.len()
    }

    /// The weight of one block of `run`.
    pub fn weight(&self, run: usize) -> &N {
        &self.weights[run]
    }

    /// The rank of the first block of `run`.
    pub fn first(&self, run: usize) -> &N {
        &self.ranks[run]
    }

    /// The number of blocks in `run`.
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
    /// Sorts `runs`, and joins those of equal weight. Weights and counts must be positive.
    pub fn new(mut runs: Vec<Run>) -> Self {
        runs.sort_unstable_by(|a, b| b.weight.cmp(&a.weight));
        let mut columns = RunColumns::with_capacity(runs.len());
        for run in runs {
            columns.push(run.weight, &run.count);
        }
        Self::Big(columns)
    }

    /// The number of runs.
    pub fn len(&self) -> usize {
        with_columns!(self, columns => columns.len())
    }

    /// The number of blocks.
    pub fn blocks(&self) -> UBig {
        self.first(self.len())
    }

    /// The weight of all blocks together.
    pub fn denominator(&self) -> UBig {
        self.mass_before_run(self.len())
    }

    /// The weight of all runs before `run`.
    pub fn mass_before_run(&self, run: usize) -> UBig {
        with_columns!(self, columns => columns.masses[run].to_big())
    }

    /// `weight` over the denominator.
    pub fn probability(&self, weight: UBig) -> Fraction {
        Fraction::new(weight, self.denominator())
    }

    /// The weight of one block of `run`.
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

    /// The number of runs that weigh more than `weight`: the run of that weight, if there is one.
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
        let blocks_of_run = rank - self.first(run);
        self.mass_before_run(run) + blocks_of_run * self.weight(run)
    }

    /// The run in which the weight of the blocks so far passes `mass`, or else the last.
    pub fn holding_mass(&self, mass: &UBig) -> usize {
        with_columns!(self, columns => columns.last_at_most(&columns.masses, mass))
    }

    /// The most blocks, from the first on, that together weigh at most `mass`.
    pub fn blocks_within(&self, mass: &UBig) -> UBig {
        let run = self.holding_mass(mass);
        let blocks_of_run = (mass - self.mass_before_run(run)) / self.weight(run);
        (self.first(run) + blocks_of_run).min(self.blocks())
    }

    /// Roughly the memory that the runs take.
    pub fn bytes(&self) -> usize {
        self.len() * 3 * (8 + self.denominator().bit_len() / 8)
    }
}
