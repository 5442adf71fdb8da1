//! How good a code is.

use crate::code::{Code, Radix};
use crate::support::Fraction;

/// The figures that describe a code for a source. D is the radix.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Metrics {
    /// H, in bits per source symbol.
    pub entropy: f64,
    /// L, the mean number of code digits per source symbol.
    pub length: Fraction,
    /// The mean length of a codeword: n·L for blocks of n symbols.
    pub block_length: Fraction,
    /// H / (L log₂ D), as a ratio.
    pub efficiency: f64,
    /// L log₂ D − H, in bits per source symbol.
    pub redundancy: f64,
    /// The variance of the length of one codeword.
    pub variance: Fraction,
    /// Σ D^−ℓ over the codewords.
    pub kraft: Fraction,
}

impl Metrics {
    /// `entropy` is that of the code's source.
    pub(crate) fn new(code: &Code, entropy: f64) -> Self {
        let profile = code.profile();
        let total_weight = profile.moment(0);
        let weighted_lengths = profile.moment(1);
        let weighted_squares = profile.moment(2);
        let block_size = code.block_size();
        let length = Fraction::new(
            &weighted_lengths * block_size.denominator(),
            &total_weight * block_size.numerator(),
        );
        // The mean of the squares, less the square of the mean.
        let variance = Fraction::new(
            weighted_squares * &total_weight - weighted_lengths.sqr(),
            total_weight.sqr(),
        );
        let bits = length.to_f64() * code.radix().bits();
        // A code that meets the entropy must say so, whatever the logarithms' last digits.
        let is_perfect = (bits - entropy).abs() <= bits * 1e-14;
        Self {
            entropy,
            length,
            block_length: Fraction::new(weighted_lengths, total_weight),
            efficiency: if is_perfect { 1.0 } else { entropy / bits },
            redundancy: if is_perfect { 0.0 } else { bits - entropy },
            variance,
            kraft: profile.kraft_sum(code.radix()),
        }
    }
}

/// The source coding theorem: the best code on blocks of `n` has an L in this range.
pub(crate) fn length_range(entropy: f64, radix: Radix, n: usize) -> std::ops::Range<f64> {
    let least = entropy / radix.bits();
    least..least + 1.0 / n as f64
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::code::{Design, Method};
    use crate::source::Source;
    use crate::support::Progress;
    use crate::testing::seeded;
    use crate::theory::entropy;

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn huffman_and_shannon_come_within_one_digit_a_block_of_the_entropy(
            weights in prop::collection::vec(1u64..1000, 2..=4),
            n in 1usize..=9,
            radix in 2u32..=16,
            method in prop::sample::select(&[Method::Huffman, Method::Shannon][..]),
        ) {
            let total = weights.iter().sum::<u64>() as f64;
            let by_floats: f64 = weights.iter().map(|&weight| weight as f64 / total).map(|p| -p * p.log2()).sum();
            let source = Source::counted(&weights);
            let design = Design { method, n, radix: Radix::new(radix).unwrap(), ..Design::default() };
            let metrics = Metrics::new(&Code::new(&source, &design, &Progress::default()).unwrap(), entropy(&source));
            let (bits, digit) = (metrics.length.to_f64() * f64::from(radix).log2(), f64::from(radix).log2());
            prop_assert!((metrics.entropy - by_floats).abs() < 1e-12);
            prop_assert!(by_floats - 1e-12 <= bits && bits < by_floats + digit / n as f64);
        }
    }
}
