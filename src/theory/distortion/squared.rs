//! R(D) where the symbols are numbers, and an answer costs the square of its error.
//!
//! It goes by the slope −β of the curve, as in Blahut and Arimoto's method: R(D) is the greatest
//! F(β) − βD, where F(β) is the least value of −Σᵢ pᵢ ln Σⱼ qⱼ e^(−β dᵢⱼ) over output
//! distributions q. Below, a *slope* is β.

use std::f64::consts::LN_2;

use super::best_outputs::OutputProblem;
use super::point::DistortionPoint;
use crate::source::Source;
use crate::support::{Cancelled, Progress, quoted};

/// The most symbols. The work grows with the cube of their number.
const MAX_VALUES: usize = 128;
/// The most rounds of the bisection for the slope at one distortion.
const HALVINGS: usize = 40;
/// The bisection ends once it knows the rate to within this many bits.
const PRECISION: f64 = 1e-12;
/// The number of slopes that are tried for a curve.
const SLOPES: usize = 70;

/// Why a source has no R(D) under squared error.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum DistortionError {
    #[error("squared error needs names that are numbers up to 1e50, and {} is not one", quoted(.0))]
    NotANumber(String),
    #[error("squared error takes at most {MAX_VALUES} symbols, and there are {0}")]
    TooMany(usize),
}

/// A source of numbers under squared error.
pub(crate) struct SquaredDistortion {
    values: Vec<f64>,
    /// The probability of each value.
    probabilities: Vec<f64>,
}

/// The line of one slope that touches the curve from below.
struct Tangent {
    slope: f64,
    /// The distortion at which it touches.
    distortion: f64,
    /// F(β): the line's height at D = 0, in nats.
    intercept: f64,
}

impl Tangent {
    /// The line's height at `distortion`, in bits: a lower bound on R(D).
    fn rate_at(&self, distortion: f64) -> f64 {
        (self.intercept - self.slope * distortion) / LN_2
    }
}

/// A point of the curve, with the slope there.
struct SlopedPoint {
    slope: f64,
    point: DistortionPoint,
}

/// The slopes between which a search goes on.
struct SlopeRange {
    gentle: f64,
    steep: f64,
}

impl SquaredDistortion {
    pub(super) fn new(source: &Source) -> Result<Self, DistortionError> {
        let mut values = Vec::with_capacity(source.len());
        for name in source.alphabet().names() {
            values.push(value_named(name)?);
        }
        if values.len() > MAX_VALUES {
            return Err(DistortionError::TooMany(values.len()));
        }
        let mut probabilities = Vec::with_capacity(source.len());
        for symbol in source.symbols() {
            probabilities.push(source.probability(&[symbol]).to_f64());
        }
        Ok(Self {
            values,
            probabilities,
        })
    }

    /// The distortion of always giving the one best answer.
    pub(super) fn largest(&self) -> f64 {
        let mut least = f64::INFINITY;
        for answer in &self.values {
            let mut distortion = 0.0;
            for (value, p) in self.values.iter().zip(&self.probabilities) {
                distortion += p * (value - answer).powi(2);
            }
            least = least.min(distortion);
        }
        least
    }

    /// R(D) in bits, for a distortion below [`Self::largest`].
    pub(super) fn rate(&self, distortion: f64, progress: &Progress) -> Result<f64, Cancelled> {
        let mut slopes = self.slope_range();
        if distortion == 0.0 {
            return Ok(self.tangent(slopes.steep).rate_at(0.0).max(0.0));
        }
        // The distortion falls as β rises. Every β gives a lower bound, and the best is R(D).
        let mut rate = 0.0;
        for round in 0..HALVINGS {
            progress.reached(round, HALVINGS)?;
            let tangent = self.tangent((slopes.gentle * slopes.steep).sqrt());
            rate = f64::max(rate, tangent.rate_at(distortion));
            // From where this line touches it, the curve turns by no more than the slopes differ.
            let miss = (tangent.distortion - distortion).abs();
            if miss * (slopes.steep - slopes.gentle) / LN_2 < PRECISION {
                break;
            }
            if tangent.distortion > distortion {
                slopes.gentle = tangent.slope;
            } else {
                slopes.steep = tangent.slope;
            }
        }
        Ok(rate)
    }

    /// Points of the curve by rising distortion, from 0 to [`Self::largest`], which is positive.
    pub(super) fn curve(&self, progress: &Progress) -> Result<Vec<DistortionPoint>, Cancelled> {
        let first = DistortionPoint {
            distortion: 0.0,
            rate: self.rate(0.0, progress)?,
        };
        let last = DistortionPoint {
            distortion: self.largest(),
            rate: 0.0,
        };
        let slopes = self.slope_range();
        let mut found = vec![
            SlopedPoint {
                slope: slopes.steep,
                point: first,
            },
            SlopedPoint {
                slope: slopes.gentle,
                point: last,
            },
        ];

        // Each slope gives a point of the curve. Put the next one into the widest gap.
        for round in 0..SLOPES {
            progress.reached(round, SLOPES)?;
            let gap = widest_gap(&found, last.distortion, first.rate);
            let slope = (found[gap - 1].slope * found[gap].slope).sqrt();
            let tangent = self.tangent(slope);
            let point = DistortionPoint {
                distortion: tangent.distortion,
                rate: tangent.rate_at(tangent.distortion).max(0.0),
            };
            found.insert(gap, SlopedPoint { slope, point });
        }

        let mut curve = vec![first];
        for SlopedPoint { point, .. } in found {
            let is_apart_from_ends = point.distortion > 1e-9 * last.distortion
                && point.distortion < (1.0 - 1e-6) * last.distortion;
            if is_apart_from_ends {
                curve.push(point);
            }
        }
        curve.push(last);
        curve.sort_by(|a, b| a.distortion.total_cmp(&b.distortion));
        Ok(curve)
    }

    fn tangent(&self, slope: f64) -> Tangent {
        let kernel = self.kernel(slope);
        let problem = OutputProblem {
            p: &self.probabilities,
            kernel: &kernel,
        };
        let outputs = problem.best_outputs();
        let mut distortion = 0.0;
        for (input, row) in kernel.iter().enumerate() {
            distortion +=
                self.probabilities[input] * self.mean_error(self.values[input], row, &outputs);
        }
        Tangent {
            slope,
            distortion,
            intercept: problem.surprise(&outputs),
        }
    }

    /// The matrix of e^(−β dᵢⱼ).
    fn kernel(&self, slope: f64) -> Vec<Vec<f64>> {
        let mut kernel = Vec::with_capacity(self.values.len());
        for value in &self.values {
            let mut row = Vec::with_capacity(self.values.len());
            for answer in &self.values {
                row.push((-slope * (value - answer).powi(2)).exp());
            }
            kernel.push(row);
        }
        kernel
    }

    /// The mean squared error of the answers to `value`, which has this `row` of the kernel.
    fn mean_error(&self, value: f64, row: &[f64], outputs: &[f64]) -> f64 {
        let mut weighted_errors = 0.0;
        let mut total = 0.0;
        for (index, answer) in self.values.iter().enumerate() {
            let chance = row[index] * outputs[index];
            weighted_errors += chance * (value - answer).powi(2);
            total += chance;
        }
        weighted_errors / total
    }

    /// The slopes beyond which the curve has reached its ends, to the precision of floats.
    fn slope_range(&self) -> SlopeRange {
        let mut least_error = f64::INFINITY;
        let mut greatest_error: f64 = 0.0;
        for value in &self.values {
            for answer in &self.values {
                let error = (value - answer).powi(2);
                if error > 0.0 {
                    least_error = least_error.min(error);
                    greatest_error = greatest_error.max(error);
                }
            }
        }
        SlopeRange {
            gentle: 1e-8 / greatest_error,
            steep: 40.0 / least_error,
        }
    }
}

/// The number that a symbol's name stands for.
fn value_named(name: &str) -> Result<f64, DistortionError> {
    match name.replace('−', "-").parse::<f64>() {
        Ok(value) if value == 0.0 || (1e-50..=1e50).contains(&value.abs()) => Ok(value),
        _ => Err(DistortionError::NotANumber(name.to_owned())),
    }
}

/// The index of the point that ends the widest gap, on a chart of this `width` and `height`.
fn widest_gap(points: &[SlopedPoint], width: f64, height: f64) -> usize {
    let mut widest = 1;
    for index in 2..points.len() {
        let gap = gap_before(points, index, width, height);
        if gap
            .total_cmp(&gap_before(points, widest, width, height))
            .is_ge()
        {
            widest = index;
        }
    }
    widest
}

/// The distance from the point at `index` to the one before it, as a share of the chart.
fn gap_before(points: &[SlopedPoint], index: usize, width: f64, height: f64) -> f64 {
    let left = &points[index - 1];
    let right = &points[index];
    // A straight part of the curve has one slope, and needs no points.
    if left.slope / right.slope < 1.001 {
        return 0.0;
    }
    let across = (right.point.distortion - left.point.distortion) / width;
    let down = (right.point.rate - left.point.rate) / height.max(1e-300);
    across.hypot(down)
}
