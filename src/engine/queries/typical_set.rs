//! What is gained by allowing a chance of error, or some distortion.

use std::ops::Range;

use dashu_int::UBig;

use crate::code::Design;
use crate::engine::{Document, Job, Query};
use crate::source::{Extension, Source, Weight};
use crate::support::Failure;
use crate::support::Fraction;
use crate::theory::{
    DistortionMeasure, DistortionPoint, ErrorPoint, HistogramBar, RateDistortion, TypicalSet,
    entropy, error_curve, fixed_length_bits, information_variance,
};

/// Apart from [`TypicalSetQuery`], so that a new ε does not build the runs again.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct ExtensionQuery(Source, usize);

impl Query for ExtensionQuery {
    type Answer = Extension;

    fn answer(&self, job: &Job<'_>) -> Result<Extension, Failure> {
        Design {
            n: self.1,
            ..Design::default()
        }
        .check(&self.0)?;
        Ok(Extension::new(&self.0, self.1, &job.progress)?)
    }

    fn bytes(extension: &Extension) -> usize {
        extension.bytes()
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TypicalSetQuery {
    blocks: ExtensionQuery,
    epsilon: Weight,
    error: Weight,
}

pub(crate) struct Typicality {
    pub n: usize,
    pub entropy: f64,
    pub epsilon: Weight,
    pub error: Weight,
    /// The blocks that can occur, and the typical ones.
    pub blocks: UBig,
    pub count: UBig,
    pub probability: Fraction,
    /// log₂ of the most members that the set can have, and the least probability.
    pub log_count_bound: f64,
    pub probability_bound: f64,
    pub holds_likeliest: bool,
    pub likeliest_rate: f64,
    /// The rates worth showing, and the blocks that have them.
    pub shown: Range<f64>,
    pub bars: Vec<HistogramBar>,
    pub bits: usize,
    /// The least error for each number of bits.
    pub errors: Vec<ErrorPoint>,
}

impl TypicalSetQuery {
    pub fn of(
        Document {
            source,
            design,
            limits,
            ..
        }: &Document,
    ) -> Self {
        Self {
            blocks: ExtensionQuery(source.clone(), design.n),
            epsilon: limits.epsilon().clone(),
            error: limits.error().clone(),
        }
    }
}

impl Query for TypicalSetQuery {
    type Answer = Typicality;

    fn answer(&self, job: &Job<'_>) -> Result<Typicality, Failure> {
        let extension = job.ask(&self.blocks, &job.progress)?;
        let (source, runs, n) = (extension.source(), extension.runs(), extension.n());
        let (entropy, epsilon) = (entropy(source), self.epsilon.to_f64());
        let (set, variance) = (
            TypicalSet::new(runs, n, entropy, epsilon),
            information_variance(source, entropy),
        );
        // Four standard deviations, but never less than the band and its surroundings.
        let reach = 4.0 * (variance / n as f64).sqrt();
        let shown = (entropy - reach)
            .max(set.rate(0))
            .min(entropy - 2.5 * epsilon)
            .max(0.0)
            ..(entropy + reach)
                .min(set.rate(runs.len() - 1))
                .max(entropy + 2.5 * epsilon);
        Ok(Typicality {
            n,
            entropy,
            epsilon: self.epsilon.clone(),
            error: self.error.clone(),
            blocks: runs.blocks(),
            count: set.count(),
            probability: set.probability(),
            log_count_bound: n as f64 * (entropy + epsilon),
            probability_bound: (1.0 - variance / (n as f64 * epsilon * epsilon)).max(0.0),
            holds_likeliest: set.holds_likeliest(),
            likeliest_rate: set.rate(0),
            bars: set.bars(&shown),
            shown,
            bits: fixed_length_bits(runs, &Fraction::of(self.error.value().clone())),
            errors: error_curve(runs),
        })
    }

    fn bytes(_: &Typicality) -> usize {
        1 << 16
    }
}

/// The curve R(D), and its value at the cursor.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct RateDistortionQuery {
    curve: DistortionCurveQuery,
    at: Weight,
}

pub(crate) struct DistortionAnalysis {
    pub measure: DistortionMeasure,
    pub curve: Vec<DistortionPoint>,
    pub at: Weight,
    pub rate: f64,
}

impl DistortionAnalysis {
    /// The distortion from which on the rate is 0.
    pub fn largest(&self) -> f64 {
        self.curve.last().map_or(0.0, |point| point.distortion)
    }
}

impl RateDistortionQuery {
    pub fn of(Document { source, limits, .. }: &Document) -> Self {
        Self {
            curve: DistortionCurveQuery(source.clone(), limits.measure),
            at: limits.distortion().clone(),
        }
    }
}

impl Query for RateDistortionQuery {
    type Answer = DistortionAnalysis;

    fn answer(&self, job: &Job<'_>) -> Result<DistortionAnalysis, Failure> {
        let traced = job.ask(&self.curve, &job.progress.stage(0.0, 0.7))?;
        let rate = traced
            .0
            .rate(self.at.to_f64(), &job.progress.stage(0.7, 1.0))?;
        Ok(DistortionAnalysis {
            measure: self.curve.1,
            curve: traced.1.clone(),
            at: self.at.clone(),
            rate,
        })
    }

    fn bytes(_: &DistortionAnalysis) -> usize {
        1 << 12
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct DistortionCurveQuery(Source, DistortionMeasure);

impl Query for DistortionCurveQuery {
    type Answer = (RateDistortion, Vec<DistortionPoint>);

    fn answer(&self, job: &Job<'_>) -> Result<Self::Answer, Failure> {
        let function = RateDistortion::new(&self.0, self.1)?;
        let curve = function.curve(&job.progress)?;
        Ok((function, curve))
    }

    fn bytes(_: &Self::Answer) -> usize {
        1 << 20
    }
}
