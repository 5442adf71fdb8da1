//! Typical sets, and fixed-length codes that may fail, from the runs of an extension.
//!
//! A block's *rate* is −(1/n) log₂ P. It rises from run to run, so the typical blocks are those of
//! consecutive runs, and the best set of any size is the first so many blocks.

use std::ops::Range;

use dashu_int::UBig;

use super::information;
use crate::code::Radix;
use crate::source::{Runs, Source, SymbolClass};
use crate::support::{Fraction, log2};

/// A rate this close to the edge of the band, relative to its size, is on the edge and so outside.
/// Rounding errors are a thousand times smaller, and would otherwise decide each side differently.
const EDGE: f64 = 1e-12;
/// The most bars of a histogram, and the most points of a curve.
const DETAIL: usize = 1200;

/// The variance of −log₂ p.
pub(crate) fn information_variance(source: &Source, entropy: f64) -> f64 {
    let term = |SymbolClass { weight, members }| {
        let probability = Fraction::new(weight.clone(), source.total().clone());
        members.len() as f64 * probability.to_f64() * (information(&probability) - entropy).powi(2)
    };
    source.classes().map(term).sum()
}

pub(crate) struct TypicalSet<'a> {
    runs: &'a Runs,
    n: usize,
    log_denominator: f64,
    /// The typical runs.
    members: Range<usize>,
}

/// Some neighbouring runs, drawn as one bar.
pub(crate) struct HistogramBar {
    /// Midway between the rates of the first run and the last.
    pub rate: f64,
    pub probability: f64,
    pub is_typical: bool,
}

/// The least probability of error of a fixed-length code with codewords of `bits`.
pub(crate) struct ErrorPoint {
    pub bits: usize,
    pub error: f64,
}

impl<'a> TypicalSet<'a> {
    pub fn new(runs: &'a Runs, n: usize, entropy: f64, epsilon: f64) -> Self {
        let mut set = Self {
            runs,
            n,
            log_denominator: log2(&runs.denominator()),
            members: 0..0,
        };
        let margin = epsilon - (EDGE * (1.0 + set.log_denominator / n as f64)).min(epsilon / 2.0);
        set.members = set.first_above(entropy - margin)..set.first_above(entropy + margin);
        set
    }

    pub fn rate(&self, run: usize) -> f64 {
        (self.log_denominator - log2(&self.runs.weight(run))) / self.n as f64
    }

    fn first_above(&self, rate: f64) -> usize {
        let (mut low, mut high) = (0, self.runs.len());
        while low < high {
            let middle = low.midpoint(high);
            (low, high) = if self.rate(middle) > rate {
                (low, middle)
            } else {
                (middle + 1, high)
            };
        }
        low
    }

    fn mass(&self, runs: Range<usize>) -> Fraction {
        let before = |run| self.runs.mass_before(&self.runs.first(run));
        self.runs.probability(before(runs.end) - before(runs.start))
    }

    pub fn count(&self) -> UBig {
        self.runs.first(self.members.end) - self.runs.first(self.members.start)
    }

    pub fn probability(&self) -> Fraction {
        self.mass(self.members.clone())
    }

    pub fn holds_likeliest(&self) -> bool {
        self.members.contains(&0)
    }

    /// The runs with rates in `shown`, those closer than a screen can tell taken together.
    pub fn bars(&self, shown: &Range<f64>) -> Vec<HistogramBar> {
        let (mut bars, mut run) = (Vec::new(), self.first_above(shown.start - 1e-9));
        while run < self.runs.len() && self.rate(run) <= shown.end + 1e-9 {
            let edge = [self.members.start, self.members.end]
                .into_iter()
                .find(|&edge| edge > run)
                .unwrap_or(usize::MAX);
            let end = self
                .first_above(self.rate(run) + (shown.end - shown.start) / DETAIL as f64)
                .clamp(run + 1, edge);
            bars.push(HistogramBar {
                rate: self.rate(run).midpoint(self.rate(end - 1)),
                probability: self.mass(run..end).to_f64(),
                is_typical: self.members.contains(&run),
            });
            run = end;
        }
        bars
    }
}

/// The fewest bits that number a set of blocks with probability 1 − `error` or more.
pub(crate) fn fixed_length_bits(runs: &Runs, error: &Fraction) -> usize {
    let allowed = runs.denominator() * error.numerator() / error.denominator();
    Radix::BINARY.digits_for(&(runs.blocks_within(&(runs.denominator() - allowed - 1u8)) + 1u8))
}

/// For each number of bits up to enough for all blocks, the least probability of a block without a
/// codeword.
pub(crate) fn error_curve(runs: &Runs) -> Vec<ErrorPoint> {
    let most = Radix::BINARY.digits_for(&runs.blocks());
    let error = |bits: usize| {
        runs.probability(
            runs.denominator() - runs.mass_before(&(UBig::ONE << bits).min(runs.blocks())),
        )
        .to_f64()
    };
    (0..most)
        .step_by(most / DETAIL + 1)
        .chain([most])
        .map(|bits| ErrorPoint {
            bits,
            error: error(bits),
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::source::{DictionaryOrder, Extension};
    use crate::support::Progress;
    use crate::testing::seeded;
    use crate::theory::entropy;

    #[test]
    fn both_edges_of_the_band_are_outside() {
        // With k of the rarer symbol the rate is H + 2(k/n − 1/5), so k = 10 and k = 30 are on the edges.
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
        fn sets_and_errors_equal_those_from_listing_every_block(
            weights in prop::collection::vec(1u64..20, 1..=3),
            n in 1usize..=6,
            epsilon in 0.01f64..0.8,
            percent in 0u64..100,
        ) {
            let source = Source::counted(&weights);
            let extension = Extension::new(&source, n, &Progress::default()).unwrap();
            let (runs, h) = (extension.runs(), entropy(&source));
            let mut all: Vec<u64> = DictionaryOrder::of_all(&source, n).weights().iter().map(|weight| weight.try_into().unwrap()).collect();
            all.sort_unstable_by(|a, b| b.cmp(a));
            let total: u64 = all.iter().sum();
            let typical: Vec<u64> = all.iter().copied().filter(|&weight| ((total as f64 / weight as f64).log2() / n as f64 - h).abs() < epsilon).collect();

            let set = TypicalSet::new(runs, n, h, epsilon);
            prop_assert_eq!((set.count(), set.probability()), (typical.len().into(), Fraction::new(typical.iter().sum::<u64>(), total)));
            prop_assert_eq!(set.holds_likeliest(), typical.first() == all.first());
            prop_assert!(typical.len() as f64 <= (n as f64 * (h + epsilon)).exp2());
            prop_assert!(set.probability().to_f64() >= 1.0 - information_variance(&source, h) / (n as f64 * epsilon * epsilon) - 1e-12);
            let in_bars: f64 = set.bars(&(0.0..9.0)).iter().filter(|bar| bar.is_typical).map(|bar| bar.probability).sum();
            prop_assert!((in_bars - set.probability().to_f64()).abs() < 1e-12);

            let missed = |bits: usize| all.iter().skip(1 << bits).sum::<u64>();
            prop_assert_eq!(fixed_length_bits(runs, &Fraction::new(percent, 100u8)), (0..).find(|&bits| 100 * missed(bits) <= percent * total).unwrap());
            prop_assert!(error_curve(runs).iter().all(|point| (point.error - missed(point.bits) as f64 / total as f64).abs() < 1e-12));
        }
    }
}
