//! The rate-distortion function R(D), with the source's own symbols as the reproductions.
//!
//! Hamming distortion has a closed form. Squared error goes by the slope −β of the curve, as in
//! Blahut and Arimoto's method: R(D) is the greatest F(β) − βD, where F(β) is the least value of
//! −Σᵢ pᵢ ln Σⱼ qⱼ e^(−β dᵢⱼ) over output distributions q.

mod best_outputs;

use std::f64::consts::LN_2;

use crate::source::Source;
use crate::support::{Cancelled, Progress, choices, quoted};
use best_outputs::least_surprise;

const MAX_VALUES: usize = 128;
const POINTS: usize = 50;

choices! {
    /// What it costs to reproduce one symbol as another.
    pub(crate) enum DistortionMeasure {
        Hamming = "hamming": "1 for any wrong symbol",
        Squared = "squared": "The square of the difference, where the names are numbers",
    }
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum DistortionError {
    #[error("squared error needs names that are numbers up to 1e50, and {} is not one", quoted(.0))]
    NotANumber(String),
    #[error("squared error takes at most {MAX_VALUES} symbols, and there are {0}")]
    TooMany(usize),
}

/// A point of the curve R(D).
#[derive(Debug, Clone, Copy)]
pub(crate) struct DistortionPoint {
    pub distortion: f64,
    /// In bits for each symbol.
    pub rate: f64,
}

pub(crate) struct RateDistortion {
    /// For Hamming distortion in falling order; otherwise one for each value.
    probabilities: Vec<f64>,
    /// The symbols as numbers, for squared error.
    values: Option<Vec<f64>>,
}

impl RateDistortion {
    pub fn new(source: &Source, measure: DistortionMeasure) -> Result<Self, DistortionError> {
        let probability = |symbol| source.probability(&[symbol]).to_f64();
        if measure == DistortionMeasure::Hamming {
            return Ok(Self {
                probabilities: source.sorted().iter().copied().map(probability).collect(),
                values: None,
            });
        }
        let value = |name: &std::sync::Arc<str>| {
            let number = name
                .replace('−', "-")
                .parse::<f64>()
                .ok()
                .filter(|value| *value == 0.0 || (1e-50..=1e50).contains(&value.abs()));
            number.ok_or_else(|| DistortionError::NotANumber(name.to_string()))
        };
        let values: Vec<f64> = source
            .alphabet()
            .names()
            .iter()
            .map(value)
            .collect::<Result<_, _>>()?;
        if values.len() > MAX_VALUES {
            return Err(DistortionError::TooMany(values.len()));
        }
        Ok(Self {
            probabilities: source.symbols().map(probability).collect(),
            values: Some(values),
        })
    }

    /// The distortion of always giving the one best answer. From there on the rate is 0.
    pub fn largest(&self) -> f64 {
        let Some(values) = &self.values else {
            return self.probabilities[1..].iter().sum::<f64>() + 0.0;
        };
        let always = |answer: &f64| {
            values
                .iter()
                .zip(&self.probabilities)
                .map(|(value, p)| p * (value - answer).powi(2))
                .sum()
        };
        values.iter().map(always).fold(f64::INFINITY, f64::min)
    }

    /// R(D), in bits.
    pub fn rate(&self, distortion: f64, progress: &Progress) -> Result<f64, Cancelled> {
        if distortion >= self.largest() {
            return Ok(0.0);
        }
        let Some(values) = &self.values else {
            return Ok(self.hamming(distortion));
        };
        // The distortion falls as β rises. Every β gives a lower bound, and the best is R(D) itself.
        let ((mut low, mut high), mut rate) = (slopes(values), 0.0);
        const HALVINGS: usize = 40;
        for round in 0..HALVINGS {
            progress.reached(round, HALVINGS)?;
            let slope = (low * high).sqrt();
            let (reached, lagrangian) = self.at_slope(values, slope);
            rate = f64::max(rate, (lagrangian - slope * distortion) / LN_2);
            *(if reached > distortion {
                &mut low
            } else {
                &mut high
            }) = slope;
        }
        Ok(rate)
    }

    /// Points (D, R) of the curve, by rising D from 0 to [`Self::largest`].
    pub fn curve(&self, progress: &Progress) -> Result<Vec<DistortionPoint>, Cancelled> {
        let largest = self.largest();
        let Some(values) = self.values.as_ref().filter(|_| largest > 0.0) else {
            let steps = if largest > 0.0 { 0..=POINTS } else { 0..=0 };
            return steps
                .map(|step| largest * step as f64 / POINTS as f64)
                .map(|at| {
                    Ok(DistortionPoint {
                        distortion: at,
                        rate: self.rate(at, progress)?,
                    })
                })
                .collect();
        };
        // Each slope gives a point of the curve. Put the next one into the widest gap.
        let ((gentle, steep), top) = (slopes(values), self.rate(0.0, &progress.stage(0.0, 0.4))?);
        let mut points = vec![(steep, (0.0, top)), (gentle, (largest, 0.0))];
        for round in 0..POINTS + 20 {
            progress.stage(0.4, 1.0).reached(round, POINTS + 20)?;
            let gap = |&index: &usize| {
                let ((steeper, left), (gentler, right)) = (points[index - 1], points[index]);
                // A straight part of the curve has one slope, and needs no points.
                if steeper / gentler < 1.001 {
                    0.0
                } else {
                    ((right.0 - left.0) / largest).hypot((right.1 - left.1) / top.max(1e-300))
                }
            };
            let widest = (1..points.len())
                .max_by(|a, b| gap(a).total_cmp(&gap(b)))
                .unwrap_or(1);
            let slope = (points[widest - 1].0 * points[widest].0).sqrt();
            let (at, lagrangian) = self.at_slope(values, slope);
            points.insert(
                widest,
                (slope, (at, ((lagrangian - slope * at) / LN_2).max(0.0))),
            );
        }
        let inner = points
            .into_iter()
            .map(|(_, point)| point)
            .filter(|(at, _)| *at > 1e-9 * largest && *at < (1.0 - 1e-6) * largest);
        let mut curve: Vec<_> = [(0.0, top)]
            .into_iter()
            .chain(inner)
            .chain([(largest, 0.0)])
            .collect();
        curve.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(curve
            .into_iter()
            .map(|(distortion, rate)| DistortionPoint { distortion, rate })
            .collect())
    }

    /// Reverse water-filling: symbols rarer than a level λ are never given as the answer, and each
    /// of the others stands wrongly for any one of them with probability λ. Then R is H(X) less
    /// H(X | answer).
    fn hamming(&self, distortion: f64) -> f64 {
        let (p, bits) = (&self.probabilities, |p: f64| {
            if p > 0.0 { -p * p.log2() } else { 0.0 }
        });
        let (mut used, mut dropped) = (p.len(), 0.0);
        while used > 2 && (distortion - dropped) / (used - 1) as f64 > p[used - 1] {
            used -= 1;
            dropped += p[used];
        }
        let level = (distortion - dropped) / (used - 1) as f64;
        (p[..used].iter().copied().map(bits).sum::<f64>()
            - bits(1.0 - distortion)
            - (used - 1) as f64 * bits(level))
        .max(0.0)
    }

    /// The distortion where the curve has this slope, and F there.
    fn at_slope(&self, values: &[f64], slope: f64) -> (f64, f64) {
        let kernel: Vec<Vec<f64>> = values
            .iter()
            .map(|from| {
                values
                    .iter()
                    .map(|to| (-slope * (from - to).powi(2)).exp())
                    .collect()
            })
            .collect();
        let (outputs, lagrangian) = least_surprise(&self.probabilities, &kernel);
        let mean_error = |(from, row): (&f64, &Vec<f64>)| {
            let chances = || {
                row.iter()
                    .zip(&outputs)
                    .map(|(likelihood, output)| likelihood * output)
            };
            chances()
                .zip(values)
                .map(|(chance, to)| chance * (from - to).powi(2))
                .sum::<f64>()
                / chances().sum::<f64>()
        };
        (
            values
                .iter()
                .zip(&kernel)
                .map(mean_error)
                .zip(&self.probabilities)
                .map(|(error, p)| p * error)
                .sum(),
            lagrangian,
        )
    }
}

/// The slopes beyond which the curve has reached its ends, to the precision of floats.
fn slopes(values: &[f64]) -> (f64, f64) {
    let errors = || {
        values
            .iter()
            .flat_map(|from| values.iter().map(move |to| (from - to).powi(2)))
            .filter(|&error| error > 0.0)
    };
    (
        1e-8 / errors().fold(0.0, f64::max),
        40.0 / errors().fold(f64::INFINITY, f64::min),
    )
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::Choice;
    use crate::testing::seeded;
    use crate::theory::entropy;

    fn source(values: &[i32], weights: &[u64]) -> Source {
        Source::from_rows(
            values
                .iter()
                .zip(weights)
                .map(|(value, &weight)| (Some(value.to_string()), weight.into()))
                .collect(),
        )
        .unwrap()
    }

    /// Blahut and Arimoto's iteration at one slope: a distortion, and bounds on the rate there.
    fn iterate(p: &[f64], error: &dyn Fn(usize, usize) -> f64, slope: f64) -> (f64, f64, f64) {
        let symbols = || 0..p.len();
        let kernel: Vec<Vec<f64>> = symbols()
            .map(|i| symbols().map(|j| (-slope * error(i, j)).exp()).collect())
            .collect();
        let mut q = vec![1.0 / p.len() as f64; p.len()];
        for round in 0.. {
            let y: Vec<f64> = symbols()
                .map(|i| symbols().map(|j| q[j] * kernel[i][j]).sum())
                .collect();
            let c: Vec<f64> = symbols()
                .map(|j| symbols().map(|i| p[i] * kernel[i][j] / y[i]).sum())
                .collect();
            let gap = c.iter().copied().fold(0.0, f64::max).ln();
            if gap < 1e-9 || round == 3000 {
                let distortion: f64 = symbols()
                    .map(|i| {
                        symbols()
                            .map(|j| p[i] * q[j] * kernel[i][j] / y[i] * error(i, j))
                            .sum::<f64>()
                    })
                    .sum();
                let upper = -slope * distortion - symbols().map(|i| p[i] * y[i].ln()).sum::<f64>();
                return (distortion, (upper - gap) / LN_2, upper / LN_2);
            }
            symbols().for_each(|j| q[j] *= c[j]);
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
            let error = |i: usize, j: usize| if measure == DistortionMeasure::Hamming { f64::from(i != j) } else { f64::from(values[i] - values[j]).powi(2) };
            let (function, progress) = (RateDistortion::new(&source, measure).unwrap(), Progress::default());
            let (distortion, lower, upper) = iterate(&p, &error, slope);
            let rate = function.rate(distortion, &progress).unwrap();
            prop_assert!(lower - 1e-7 <= rate && rate <= upper + 1e-7, "{lower} {rate} {upper}");
            prop_assert!((function.rate(0.0, &progress).unwrap() - entropy(&source)).abs() < 1e-7);
            prop_assert!(function.rate(function.largest() * (1.0 - 1e-9), &progress).unwrap() < 1e-7);
        }
    }

    #[test]
    fn a_binary_source_follows_its_closed_form_under_both_measures() {
        let h = |p: f64| {
            if p > 0.0 {
                -p * p.log2() - (1.0 - p) * (1.0 - p).log2()
            } else {
                0.0
            }
        };
        for (measure, scale) in [
            (DistortionMeasure::Hamming, 1.0),
            (DistortionMeasure::Squared, 9.0),
        ] {
            let curve = RateDistortion::new(&source(&[-1, 2], &[7, 3]), measure)
                .unwrap()
                .curve(&Progress::default())
                .unwrap();
            assert!(
                curve.len() > 30
                    && curve[0].distortion == 0.0
                    && (curve[curve.len() - 1].distortion - 0.3 * scale).abs() < 1e-12
            );
            assert!(
                curve
                    .iter()
                    .all(|point| (h(0.3) - h(point.distortion / scale) - point.rate).abs() < 1e-7),
                "{curve:?}"
            );
        }
    }
}
