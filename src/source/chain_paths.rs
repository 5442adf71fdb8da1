//! The blocks that a Markov chain can emit, counted without listing them.

use std::collections::HashMap;

use dashu_base::Gcd;
use dashu_int::UBig;

use super::runs::Run;
use super::{Chain, Runs, Source, Symbol};
use crate::support::{Cancelled, Progress};

/// The blocks of one length that a chain can emit, in groups.
pub(crate) struct ChainPaths {
    /// The number of blocks in each group.
    counts: HashMap<PathGroup, UBig>,
    /// The weight of all blocks together.
    denominator: UBig,
}

/// All that the weights of longer blocks depend on: a block's last symbol, and its weight.
#[derive(PartialEq, Eq, Hash)]
struct PathGroup {
    last: Symbol,
    weight: UBig,
}

impl ChainPaths {
    /// The blocks of one symbol, drawn from `start`.
    pub fn starting(start: &Source) -> Self {
        let mut counts = HashMap::new();
        for &last in start.sorted() {
            let weight = start.weight(last).clone();
            counts.insert(PathGroup { last, weight }, UBig::ONE);
        }
        Self {
            counts,
            denominator: start.total().clone(),
        }
    }

    pub fn denominator(&self) -> &UBig {
        &self.denominator
    }

    /// The number of blocks.
    pub fn blocks(&self) -> UBig {
        self.counts.values().sum()
    }

    /// The least common multiple of the rows' totals. Every row is scaled to it, so that all blocks
    /// of one length share a denominator.
    pub fn common_total(chain: &Chain) -> UBig {
        let mut common = UBig::ONE;
        for row in chain.rows() {
            common *= row.total() / (&common).gcd(row.total());
        }
        common
    }

    /// The number of pairs of a group and a next symbol, which [`Self::longer`] has to look at.
    pub fn continuations(&self, chain: &Chain) -> usize {
        let mut pairs = 0;
        for group in self.counts.keys() {
            pairs += chain.rows()[group.last as usize].sorted().len();
        }
        pairs
    }

    /// The blocks that are one symbol longer.
    pub fn longer(&self, chain: &Chain, progress: &Progress) -> Result<Self, Cancelled> {
        let common = Self::common_total(chain);
        let scales: Vec<UBig> = chain
            .rows()
            .iter()
            .map(|row| &common / row.total())
            .collect();
        let mut counts: HashMap<PathGroup, UBig> = HashMap::new();
        for (done, (group, count)) in self.counts.iter().enumerate() {
            progress.step(done, self.counts.len())?;
            let row = &chain.rows()[group.last as usize];
            let scaled = &group.weight * &scales[group.last as usize];
            for &next in row.sorted() {
                let longer = PathGroup {
                    last: next,
                    weight: &scaled * row.weight(next),
                };
                *counts.entry(longer).or_default() += count;
            }
        }
        Ok(Self {
            counts,
            denominator: &self.denominator * common,
        })
    }

    /// The blocks by falling probability, whatever their last symbols.
    pub fn runs(&self) -> Runs {
        let mut runs = Vec::with_capacity(self.counts.len());
        for (group, count) in &self.counts {
            runs.push(Run {
                weight: group.weight.clone(),
                count: count.clone(),
            });
        }
        Runs::new(runs)
    }
}
