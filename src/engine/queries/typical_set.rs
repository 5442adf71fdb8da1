//! The typical set, and what a fixed-length code gains by allowing a chance of error.

use std::ops::Range;

use dashu_int::UBig;

use crate::code::Design;
use crate::engine::{Document, Job, Query};
use crate::source::{Extension, Source, Weight};
use crate::support::{Failure, Fraction};
use crate::theory::{
    ErrorPoint, RateHistogram, TypicalSet, entropy, error_curve, fixed_length_bits,
    information_variance,
};

/// Asks for the typical set of the document's blocks, and for the shortest fixed-length code.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TypicalSetQuery {
    blocks: ExtensionQuery,
    epsilon: Weight,
    error: Weight,
}

/// The figures of a typical set, and of the fixed-length codes for the same blocks.
pub(crate) struct Typicality {
    pub n: usize,
    pub entropy: f64,
    pub epsilon: Weight,
    /// The probability of error that a fixed-length code is allowed.
    pub error: Weight,
    /// The number of blocks that can occur.
    pub blocks: UBig,
    /// The number of typical blocks.
    pub count: UBig,
    /// The probability that a block is typical.
    pub probability: Fraction,
    /// log₂ of the most members that the set can have.
    pub log_count_bound: f64,
    /// The least probability that the set can have, by Chebyshev's inequality.
    pub probability_bound: f64,
    /// Whether the likeliest block is typical.
    pub holds_likeliest: bool,
    pub likeliest_rate: f64,
    /// The rates worth showing.
    pub shown: Range<f64>,
    /// The histogram of those rates.
    pub histogram: RateHistogram,
    /// The length of the shortest fixed-length code that keeps within `error`.
    pub bits: usize,
    /// The least error for each number of bits.
    pub errors: Vec<ErrorPoint>,
}

impl TypicalSetQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            blocks: ExtensionQuery {
                source: document.source.clone(),
                n: document.design.n,
            },
            epsilon: document.limits.epsilon().clone(),
            error: document.limits.error().clone(),
        }
    }
}

impl Query for TypicalSetQuery {
    type Answer = Typicality;

    fn answer(&self, job: &Job<'_>) -> Result<Typicality, Failure> {
        let extension = job.ask(&self.blocks, &job.progress)?;
        let runs = extension.runs();
        let n = extension.n();
        let epsilon = self.epsilon.to_f64();
        let entropy = entropy(extension.source());
        let variance = information_variance(extension.source(), entropy);
        let set = TypicalSet::new(runs, n, entropy, epsilon);

        // Show four standard deviations, as far as there are blocks, but never less than the band
        // and its surroundings.
        let spread = 4.0 * (variance / n as f64).sqrt();
        let lowest = (entropy - spread).max(set.rate(0));
        let highest = (entropy + spread).min(set.rate(runs.len() - 1));
        let surroundings = 2.5 * epsilon;
        let shown =
            lowest.min(entropy - surroundings).max(0.0)..highest.max(entropy + surroundings);

        let band = entropy - epsilon..entropy + epsilon;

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
            histogram: RateHistogram::new(set.rates(&shown), &shown, &band),
            shown,
            bits: fixed_length_bits(runs, &Fraction::of(self.error.value().clone())),
            errors: error_curve(runs),
        })
    }

    fn bytes(_: &Typicality) -> usize {
        1 << 16
    }
}

/// Asks for the blocks alone, so that a new ε does not build their runs again.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct ExtensionQuery {
    source: Source,
    n: usize,
}

impl Query for ExtensionQuery {
    type Answer = Extension;

    fn answer(&self, job: &Job<'_>) -> Result<Extension, Failure> {
        let design = Design {
            n: self.n,
            ..Design::default()
        };
        design.check(&self.source)?;
        Ok(Extension::new(&self.source, self.n, &job.progress)?)
    }

    fn bytes(extension: &Extension) -> usize {
        extension.bytes()
    }
}
