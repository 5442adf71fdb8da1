//! What is gained by allowing some distortion.

use crate::engine::{Document, Job, Query};
use crate::source::{Source, Weight};
use crate::support::Failure;
use crate::theory::{DistortionMeasure, DistortionPoint, RateDistortion};

/// Asks for the curve R(D), and for its value at the cursor.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct RateDistortionQuery {
    curve: DistortionCurveQuery,
    at: Weight,
}

/// The curve R(D), and its value at the cursor.
pub(crate) struct DistortionAnalysis {
    pub measure: DistortionMeasure,
    /// The points by rising distortion.
    pub curve: Vec<DistortionPoint>,
    /// The distortion at the cursor.
    pub at: Weight,
    /// The rate there, in bits for each symbol.
    pub rate: f64,
}

impl DistortionAnalysis {
    /// The distortion from which on the rate is 0.
    pub fn largest(&self) -> f64 {
        self.curve.last().map_or(0.0, |point| point.distortion)
    }
}

impl RateDistortionQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            curve: DistortionCurveQuery {
                source: document.source.clone(),
                measure: document.limits.measure,
            },
            at: document.limits.distortion().clone(),
        }
    }
}

impl Query for RateDistortionQuery {
    type Answer = DistortionAnalysis;

    fn answer(&self, job: &Job<'_>) -> Result<DistortionAnalysis, Failure> {
        let curve = job.ask(&self.curve, &job.progress.stage(0.0, 0.7))?;
        let progress = job.progress.stage(0.7, 1.0);
        let rate = curve.function.rate(self.at.to_f64(), &progress)?;
        Ok(DistortionAnalysis {
            measure: self.curve.measure,
            curve: curve.points.clone(),
            at: self.at.clone(),
            rate,
        })
    }

    fn bytes(_: &DistortionAnalysis) -> usize {
        1 << 12
    }
}

/// Asks for the curve alone, so that moving the cursor does not trace it again.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct DistortionCurveQuery {
    source: Source,
    measure: DistortionMeasure,
}

struct DistortionCurve {
    function: RateDistortion,
    points: Vec<DistortionPoint>,
}

impl Query for DistortionCurveQuery {
    type Answer = DistortionCurve;

    fn answer(&self, job: &Job<'_>) -> Result<DistortionCurve, Failure> {
        let function = RateDistortion::new(&self.source, self.measure)?;
        let points = function.curve(&job.progress)?;
        Ok(DistortionCurve { function, points })
    }

    fn bytes(_: &DistortionCurve) -> usize {
        1 << 20
    }
}
