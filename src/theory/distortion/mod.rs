//! The rate-distortion function R(D), with the source's own symbols as the reproductions.

mod best_outputs;
mod hamming;
mod point;
mod squared;

use hamming::HammingDistortion;
pub(crate) use point::DistortionPoint;
use squared::{DistortionError, SquaredDistortion};

use crate::source::Source;
use crate::support::{Cancelled, Progress, choices};

/// The number of equal steps in a curve that has a closed form.
const STEPS: usize = 50;

choices! {
    /// What it costs to reproduce one symbol as another.
    pub(crate) enum DistortionMeasure {
        Hamming = "hamming": "1 for any wrong symbol",
        Squared = "squared": "The square of the difference, where the names are numbers",
    }
}

/// R(D) for one source and one measure: the fewest bits a symbol that keep the mean cost within D.
pub(crate) enum RateDistortion {
    Hamming(HammingDistortion),
    Squared(SquaredDistortion),
}

impl RateDistortion {
    pub fn new(source: &Source, measure: DistortionMeasure) -> Result<Self, DistortionError> {
        match measure {
            DistortionMeasure::Hamming => Ok(Self::Hamming(HammingDistortion::new(source))),
            DistortionMeasure::Squared => Ok(Self::Squared(SquaredDistortion::new(source)?)),
        }
    }

    /// The distortion of always giving the one best answer. From there on the rate is 0.
    pub fn largest(&self) -> f64 {
        match self {
            Self::Hamming(hamming) => hamming.largest(),
            Self::Squared(squared) => squared.largest(),
        }
    }

    /// R(D), in bits.
    pub fn rate(&self, distortion: f64, progress: &Progress) -> Result<f64, Cancelled> {
        if distortion >= self.largest() {
            return Ok(0.0);
        }
        match self {
            Self::Hamming(hamming) => Ok(hamming.rate(distortion)),
            Self::Squared(squared) => squared.rate(distortion, progress),
        }
    }

    /// Points of the curve, by rising distortion from 0 to [`Self::largest`].
    pub fn curve(&self, progress: &Progress) -> Result<Vec<DistortionPoint>, Cancelled> {
        if self.largest() == 0.0 {
            return Ok(vec![DistortionPoint {
                distortion: 0.0,
                rate: 0.0,
            }]);
        }
        match self {
            Self::Hamming(_) => self.evenly_spaced_curve(progress),
            Self::Squared(squared) => squared.curve(progress),
        }
    }

    fn evenly_spaced_curve(&self, progress: &Progress) -> Result<Vec<DistortionPoint>, Cancelled> {
        let largest = self.largest();
        let mut curve = Vec::with_capacity(STEPS + 1);
        for step in 0..=STEPS {
            let distortion = largest * step as f64 / STEPS as f64;
            let rate = self.rate(distortion, progress)?;
            curve.push(DistortionPoint { distortion, rate });
        }
        Ok(curve)
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::LN_2;

    use proptest::prelude::*;

    use super::*;
    use crate::support::Choice;
    use crate::testing::seeded;
    use crate::theory::entropy;

    fn source(values: &[i32], weights: &[u64]) -> Source {
        let mut rows = Vec::new();
        for (value, &weight) in values.iter().zip(weights) {
            rows.push((Some(value.to_string()), weight.into()));
        }
        Source::from_rows(rows).unwrap()
    }

    /// The cost of each answer to each value.
    fn costs(values: &[i32], measure: DistortionMeasure) -> Vec<Vec<f64>> {
        let mut costs = vec![Vec::new(); values.len()];
        for (row, value) in costs.iter_mut().zip(values) {
            for answer in values {
                row.push(match measure {
                    DistortionMeasure::Hamming => f64::from(value != answer),
                    DistortionMeasure::Squared => f64::from(value - answer).powi(2),
                });
            }
        }
        costs
    }

    /// A distortion, and bounds on the rate there.
    struct RateBounds {
        distortion: f64,
        lower: f64,
        upper: f64,
    }

    /// Blahut and Arimoto's iteration at one slope.
    fn iterate(p: &[f64], costs: &[Vec<f64>], slope: f64) -> RateBounds {
        let symbols = p.len();
        let mut q = vec![1.0 / symbols as f64; symbols];
        for round in 0.. {
            let mut growth = vec![0.0; symbols];
            let mut distortion = 0.0;
            let mut surprise = 0.0;
            for (p, costs) in p.iter().zip(costs) {
                let kernel: Vec<f64> = costs.iter().map(|cost| (-slope * cost).exp()).collect();
                let total: f64 = (0..symbols).map(|j| q[j] * kernel[j]).sum();
                surprise -= p * total.ln();
                for j in 0..symbols {
                    growth[j] += p * kernel[j] / total;
                    distortion += p * q[j] * kernel[j] / total * costs[j];
                }
            }
            let gap = growth.iter().copied().fold(0.0, f64::max).ln();
            if gap < 1e-9 || round == 3000 {
                let upper = surprise - slope * distortion;
                return RateBounds {
                    distortion,
                    lower: (upper - gap) / LN_2,
                    upper: upper / LN_2,
                };
            }
            for (output, factor) in q.iter_mut().zip(growth) {
                *output *= factor;
            }
        }
        unreachable!()
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn the_rate_lies_within_the_bounds_of_blahut_and_arimoto(
            values in prop::sample::subsequence((-4..=6).collect::<Vec<i32>>(), 2..=5),
            weights in prop::collection::vec(1u64..40, 5),
            measure in prop::sample::select(DistortionMeasure::ALL),
            slope in 0.05f64..5.0,
        ) {
            let source = source(&values, &weights);
            let p: Vec<f64> = source.probabilities().map(|(_, p)| p.to_f64()).collect();
            let function = RateDistortion::new(&source, measure).unwrap();
            let rate_at = |distortion| function.rate(distortion, &Progress::default()).unwrap();
            let RateBounds { distortion, lower, upper } =
                iterate(&p, &costs(&values, measure), slope);
            let rate = rate_at(distortion);
            prop_assert!(lower - 1e-7 <= rate && rate <= upper + 1e-7, "{lower} {rate} {upper}");
            prop_assert!((rate_at(0.0) - entropy(&source)).abs() < 1e-7);
            prop_assert!(rate_at(function.largest() * (1.0 - 1e-9)) < 1e-7);
        }
    }

    fn binary_entropy(p: f64) -> f64 {
        if p > 0.0 {
            -p * p.log2() - (1.0 - p) * (1.0 - p).log2()
        } else {
            0.0
        }
    }

    #[test]
    fn a_binary_source_follows_its_closed_form_under_both_measures() {
        for (measure, scale) in [
            (DistortionMeasure::Hamming, 1.0),
            (DistortionMeasure::Squared, 9.0),
        ] {
            let function = RateDistortion::new(&source(&[-1, 2], &[7, 3]), measure).unwrap();
            let curve = function.curve(&Progress::default()).unwrap();
            assert!(curve.len() > 30);
            assert_eq!(curve[0].distortion, 0.0);
            assert!((curve[curve.len() - 1].distortion - 0.3 * scale).abs() < 1e-12);
            for point in curve {
                let expected = binary_entropy(0.3) - binary_entropy(point.distortion / scale);
                assert!((expected - point.rate).abs() < 1e-7, "{point:?}");
            }
        }
    }
}
