//! How many codewords a code has of each length, and what they weigh.

use std::collections::BTreeMap;

use dashu_int::UBig;

use crate::code::Radix;
use crate::support::{Fraction, Natural};

/// For each length, how many codewords have it and what they weigh. Every metric follows from it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Profile {
    by_length: BTreeMap<usize, LengthTotals>,
}

/// The codewords of one length: their number, and their weight together.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct LengthTotals {
    pub length: usize,
    pub count: UBig,
    pub weight: UBig,
}

impl Profile {
    pub(crate) fn new() -> Self {
        Self {
            by_length: BTreeMap::new(),
        }
    }

    /// Adds `count` codewords of this length, which together have this `weight`.
    pub(crate) fn add(&mut self, length: usize, count: UBig, weight: UBig) {
        let totals = self.by_length.entry(length).or_default();
        totals.length = length;
        totals.count += count;
        totals.weight += weight;
    }

    /// The totals of each length, shortest first.
    pub fn iter(&self) -> impl Iterator<Item = &LengthTotals> {
        self.by_length.values()
    }

    pub fn shortest(&self) -> usize {
        self.by_length.keys().next().copied().unwrap_or(0)
    }

    pub fn longest(&self) -> usize {
        self.by_length.keys().next_back().copied().unwrap_or(0)
    }

    /// The number of codewords.
    pub fn codewords(&self) -> UBig {
        self.by_length.values().map(|totals| &totals.count).sum()
    }

    /// The sum of weight × length to the power `power`; for 0, the denominator of the weights.
    pub fn moment(&self, power: u32) -> UBig {
        let mut sum = UBig::ZERO;
        for (&length, totals) in &self.by_length {
            sum.add_times(&totals.weight, (length as u64).pow(power));
        }
        sum
    }

    /// The mean length of a codeword.
    pub fn mean(&self) -> Fraction {
        Fraction::new(self.moment(1), self.moment(0))
    }

    /// Σ D^−length over the codewords.
    pub fn kraft_sum(&self, radix: Radix) -> Fraction {
        // The sum so far is `numerator` / D^`depth`.
        let mut numerator = UBig::ZERO;
        let mut depth = 0;
        for (&length, totals) in &self.by_length {
            numerator = numerator * radix.pow(length - depth) + &totals.count;
            depth = length;
        }
        Fraction::new(numerator, radix.pow(depth))
    }
}
