//! Codes that may fail: what it saves to give up the least likely blocks.

use dashu_int::UBig;

use super::bounds::one_to_one_floor;
use crate::code::Radix;
use crate::source::Runs;
use crate::support::{Fraction, log2};

/// The most points of a curve.
const MAX_POINTS: usize = 1200;

/// The least probability of error of a fixed-length code with codewords of `bits`.
pub(crate) struct ErrorPoint {
    pub bits: usize,
    pub error: f64,
}

/// The size of the smallest set of blocks with probability 1 − `error` or more. The set is that
/// many of the likeliest.
pub(crate) fn smallest_likely_set(runs: &Runs, error: &Fraction) -> UBig {
    let allowed_weight = runs.denominator() * error.numerator() / error.denominator();
    let needed_weight = runs.denominator() - allowed_weight;
    let too_few_blocks = runs.blocks_within(&(needed_weight - 1u8));
    too_few_blocks + 1u8
}

/// The bits for each symbol when the `kept` likeliest blocks take the strings ε, 0, 1, 00, 01…,
/// and all others are sent as ε too.
pub(crate) fn variable_length(runs: &Runs, n: usize, kept: &UBig) -> Fraction {
    let kept_weight = runs.mass_before(kept);
    let mut weighted_bits = UBig::ZERO;
    // Each round adds one bit for every kept block from the first of the next length on.
    let mut first_longer = UBig::ONE;
    while first_longer < *kept {
        weighted_bits += &kept_weight - runs.mass_before(&first_longer);
        first_longer = first_longer * 2u8 + 1u8;
    }
    Fraction::new(weighted_bits, runs.denominator() * n)
}

/// The bits for each symbol that no code with this `error` can go below. None is known above an
/// error of 1/2.
///
/// A block costs nH − log₂(nH + 1) − log₂ e or more in a one-to-one code, and by Fano's inequality
/// errors save at most P·n·log₂ m + h(P) of that.
pub(crate) fn variable_length_bound(
    runs: &Runs,
    n: usize,
    entropy: f64,
    error: &Fraction,
) -> Option<f64> {
    if *error > Fraction::new(1u8, 2u8) {
        return None;
    }
    let error = error.to_f64();
    let one_to_one = one_to_one_floor(n as f64 * entropy);
    let saving = error * log2(&runs.blocks()) + binary_entropy(error);
    Some((one_to_one - saving).max(0.0) / n as f64)
}

/// `p` is below 1.
fn binary_entropy(p: f64) -> f64 {
    if p == 0.0 {
        return 0.0;
    }
    -p * p.log2() - (1.0 - p) * (1.0 - p).log2()
}

/// The least error for each number of bits, up to enough for all blocks.
pub(crate) fn error_curve(runs: &Runs) -> Vec<ErrorPoint> {
    let enough = Radix::BINARY.digits_for(&runs.blocks());
    let mut curve = Vec::new();
    for bits in (0..enough).step_by(enough / MAX_POINTS + 1) {
        curve.push(least_error(runs, bits));
    }
    curve.push(least_error(runs, enough));
    curve
}

/// The probability of the blocks that get no codeword, when the likeliest get those of `bits`.
fn least_error(runs: &Runs, bits: usize) -> ErrorPoint {
    let numbered = (UBig::ONE << bits).min(runs.blocks());
    let missed_weight = runs.denominator() - runs.mass_before(&numbered);
    ErrorPoint {
        bits,
        error: runs.probability(missed_weight).to_f64(),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::source::{DictionaryOrder, Extension, Source};
    use crate::support::Progress;
    use crate::testing::seeded;
    use crate::theory::entropy;

    #[test]
    fn the_bound_is_the_theorems_and_lies_below_the_cost() {
        let source = Source::of("0.75 0.25");
        let extension = Extension::new(&source, 200, &Progress::default()).unwrap();
        let runs = extension.runs();
        let error = Fraction::new(1u8, 20u8);
        let bound = variable_length_bound(runs, 200, entropy(&source), &error).unwrap();
        // (162.2556 − 7.3510 − 1.4427 − 10 − 0.2864) / 200
        assert!((bound - 0.715_878).abs() < 1e-6, "{bound}");
        assert!(bound < variable_length(runs, 200, &smallest_likely_set(runs, &error)).to_f64());
        assert_eq!(
            variable_length_bound(runs, 200, 0.8, &Fraction::new(3u8, 5u8)),
            None
        );
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn sets_costs_and_errors_equal_those_from_listing_every_block(
            weights in prop::collection::vec(1u64..20, 1..=3),
            n in 1usize..=6,
            percent in 0u64..100,
        ) {
            let source = Source::counted(&weights);
            let mut all = Vec::new();
            for weight in DictionaryOrder::of_all(&source, n).weights() {
                all.push(u64::try_from(weight).unwrap());
            }
            all.sort_unstable_by(|a, b| b.cmp(a));
            let total: u64 = all.iter().sum();
            let missed = |kept: usize| all.iter().skip(kept).sum::<u64>();
            let kept = (0..).find(|&kept| 100 * missed(kept) <= percent * total).unwrap();
            let mut bits = 0;
            for (rank, weight) in all[..kept].iter().enumerate() {
                bits += weight * u64::from((rank + 1).ilog2());
            }

            let extension = Extension::new(&source, n, &Progress::default()).unwrap();
            let runs = extension.runs();
            let error = Fraction::new(percent, 100u8);
            prop_assert_eq!(smallest_likely_set(runs, &error), kept.into());
            let cost = variable_length(runs, n, &kept.into());
            prop_assert_eq!(&cost, &Fraction::new(bits, total * n as u64));
            let bound = variable_length_bound(runs, n, entropy(&source), &error);
            prop_assert!(bound.unwrap_or(0.0) <= cost.to_f64());
            for point in error_curve(runs) {
                let expected = missed(1 << point.bits) as f64 / total as f64;
                prop_assert!((point.error - expected).abs() < 1e-12);
            }
        }
    }
}
