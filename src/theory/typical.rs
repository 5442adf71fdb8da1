//! Typical sets, from the runs of an extension.
//!
//! A block's *rate* is −(1/n) log₂ P. It rises from run to run, so the typical blocks are those of
//! consecutive runs.

use std::ops::Range;

use dashu_int::UBig;

use super::{RateBin, information};
use crate::source::{Runs, Source};
use crate::support::{Fraction, log2};

/// A rate this close to the edge of the band, relative to its size, is on the edge and so outside.
/// Rounding errors are a thousand times smaller, and would otherwise decide each side differently.
const EDGE: f64 = 1e-12;
/// The most different rates that a histogram is made from.
const MAX_RATES: usize = 1200;

/// The variance of −log₂ p.
pub(crate) fn information_variance(source: &Source, entropy: f64) -> f64 {
    let mut variance = 0.0;
    for class in source.classes() {
        let probability = Fraction::new(class.weight.clone(), source.total().clone());
        let deviation = information(&probability) - entropy;
        variance += class.members.len() as f64 * probability.to_f64() * deviation.powi(2);
    }
    variance
}

/// The blocks of `n` symbols whose rate is less than ε away from the entropy.
pub(crate) struct TypicalSet<'a> {
    runs: &'a Runs,
    n: usize,
    log_denominator: f64,
    /// The typical runs.
    members: Range<usize>,
}

impl<'a> TypicalSet<'a> {
    pub fn new(runs: &'a Runs, n: usize, entropy: f64, epsilon: f64) -> Self {
        let mut set = Self {
            runs,
            n,
            log_denominator: log2(&runs.denominator()),
            members: 0..0,
        };
        let edge_width = EDGE * (1.0 + set.log_denominator / n as f64);
        let margin = epsilon - edge_width.min(epsilon / 2.0);
        set.members = set.first_above(entropy - margin)..set.first_above(entropy + margin);
        set
    }

    /// The rate of the blocks of `run`.
    pub fn rate(&self, run: usize) -> f64 {
        (self.log_denominator - log2(&self.runs.weight(run))) / self.n as f64
    }

    /// The first run with more than this rate, or else the number of runs.
    fn first_above(&self, rate: f64) -> usize {
        let mut low = 0;
        let mut high = self.runs.len();
        while low < high {
            let middle = low.midpoint(high);
            if self.rate(middle) > rate {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        low
    }

    fn probability_of(&self, runs: Range<usize>) -> Fraction {
        let weight = self.runs.mass_before_run(runs.end) - self.runs.mass_before_run(runs.start);
        self.runs.probability(weight)
    }

    /// The typical runs.
    pub fn members(&self) -> Range<usize> {
        self.members.clone()
    }

    /// The number of typical blocks.
    pub fn count(&self) -> UBig {
        self.runs.first(self.members.end) - self.runs.first(self.members.start)
    }

    /// The probability that a block is typical.
    pub fn probability(&self) -> Fraction {
        self.probability_of(self.members.clone())
    }

    /// Whether the likeliest block is typical.
    pub fn holds_likeliest(&self) -> bool {
        self.members.contains(&0)
    }

    /// The runs with rates in `shown`, those closer than a screen can tell taken together.
    pub fn rates(&self, shown: &Range<f64>) -> Vec<RateBin> {
        let bar_width = (shown.end - shown.start) / MAX_RATES as f64;
        let mut bars = Vec::new();
        let mut run = self.first_above(shown.start - 1e-9);
        while run < self.runs.len() && self.rate(run) <= shown.end + 1e-9 {
            let end = self
                .first_above(self.rate(run) + bar_width)
                .clamp(run + 1, self.next_edge(run));
            let probability = self.probability_of(run..end).to_f64();
            let is_typical = self.members.contains(&run);
            bars.push(RateBin {
                rate: self.rate(run).midpoint(self.rate(end - 1)),
                typical: if is_typical { probability } else { 0.0 },
                others: if is_typical { 0.0 } else { probability },
            });
            run = end;
        }
        bars
    }

    /// The first run after `run` at which the set begins or ends. No bar reaches across it.
    fn next_edge(&self, run: usize) -> usize {
        if run < self.members.start {
            self.members.start
        } else if run < self.members.end {
            self.members.end
        } else {
            self.runs.len()
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::source::{DictionaryOrder, Extension};
    use crate::support::Progress;
    use crate::testing::seeded;
    use crate::theory::{RateHistogram, entropy};

    #[test]
    fn both_edges_of_the_band_are_outside() {
        // With k of the rarer symbol the rate is H + 2(k/n − 1/5), so the edges are k = 10 and 30.
        let source = Source::of("0.8 0.2");
        let extension = Extension::new(&source, 100, &Progress::default()).unwrap();
        assert_eq!(
            TypicalSet::new(extension.runs(), 100, entropy(&source), 0.2).members,
            11..30
        );
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn sets_equal_those_from_listing_every_block(
            weights in prop::collection::vec(1u64..20, 1..=3),
            n in 1usize..=6,
            epsilon in 0.01f64..0.8,
        ) {
            let source = Source::counted(&weights);
            let extension = Extension::new(&source, n, &Progress::default()).unwrap();
            let runs = extension.runs();
            let h = entropy(&source);
            let all = falling_weights(&source, n);
            let total: u64 = all.iter().sum();
            let rate = |weight: u64| (total as f64 / weight as f64).log2() / n as f64;
            let mut typical = all.clone();
            typical.retain(|&weight| (rate(weight) - h).abs() < epsilon);

            let set = TypicalSet::new(runs, n, h, epsilon);
            prop_assert_eq!(set.count(), typical.len().into());
            prop_assert_eq!(set.probability(), Fraction::new(typical.iter().sum::<u64>(), total));
            prop_assert_eq!(set.holds_likeliest(), typical.first() == all.first());
            prop_assert!(typical.len() as f64 <= (n as f64 * (h + epsilon)).exp2());
            let chebyshev = 1.0 - information_variance(&source, h) / (n as f64 * epsilon * epsilon);
            prop_assert!(set.probability().to_f64() >= chebyshev - 1e-12);
            prop_assert!(typical.len() as f64 >= chebyshev * (n as f64 * (h - epsilon)).exp2());
            let shown = 0.0..9.0;
            let histogram = RateHistogram::new(set.rates(&shown), &shown, &(h - epsilon..h + epsilon));
            let in_bars: f64 = histogram.bins.iter().map(|bin| bin.typical).sum();
            prop_assert!((in_bars - set.probability().to_f64()).abs() < 1e-12);
        }
    }

    /// The weight of every block of `n` symbols, heaviest first.
    fn falling_weights(source: &Source, n: usize) -> Vec<u64> {
        let mut weights = Vec::new();
        for weight in DictionaryOrder::of_all(source, n).weights() {
            weights.push(u64::try_from(weight).unwrap());
        }
        weights.sort_unstable();
        weights.reverse();
        weights
    }
}
