//! The typical set, and what a code gains by allowing a chance of error.

use std::ops::Range;

use dashu_int::UBig;

use crate::code::{Design, Radix};
use crate::engine::{Document, Job, Query};
use crate::source::{Extension, Source, Weight};
use crate::support::{Failure, Fraction};
use crate::theory::{
    ErrorPoint, RateHistogram, TypicalCounts, TypicalSet, entropy, error_curve,
    information_variance, smallest_likely_set, typical_counts, variable_length,
    variable_length_bound,
};

/// Up to this block size, a source of two symbols gets a table with a row for each run.
const MAX_TABLED_N: usize = 50;

/// Asks for the typical set of the document's blocks, and for the codes that may fail.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TypicalSetQuery {
    blocks: ExtensionQuery,
    epsilon: Weight,
    error: Weight,
}

/// The figures of a typical set, and of the codes for the same blocks that may fail.
pub(crate) struct Typicality {
    pub source: Source,
    pub n: usize,
    pub entropy: f64,
    /// σ², the variance of −log₂ p.
    pub variance: f64,
    pub epsilon: Weight,
    /// The probability of error that a code is allowed.
    pub error: Weight,
    /// The number of blocks that can occur.
    pub blocks: UBig,
    /// The number of typical blocks.
    pub count: UBig,
    /// The probability that a block is typical.
    pub probability: Fraction,
    /// log₂ of the most members that the set can have.
    pub log_count_bound: f64,
    /// log₂ of the fewest members that it can have. It is minus infinity where nothing is promised.
    pub log_count_floor: f64,
    /// How often each of the likeliest symbols occurs in the typical blocks.
    pub counts: Vec<TypicalCounts>,
    /// For two symbols and a small n, the blocks that have the rarer symbol 0, 1, … n times.
    pub runs: Vec<RatedRun>,
    /// The least probability that the set can have, by Chebyshev's inequality.
    pub probability_bound: f64,
    /// Whether the likeliest block is typical.
    pub holds_likeliest: bool,
    pub likeliest_rate: f64,
    /// The rates worth showing.
    pub shown: Range<f64>,
    /// The histogram of those rates.
    pub histogram: RateHistogram,
    /// The number of blocks in the smallest set that keeps within `error`.
    pub smallest_set: UBig,
    /// The bits for each symbol of the one-to-one code for that set.
    pub variable_length: Fraction,
    /// What no code with that error goes below, if the error is at most 1/2.
    pub variable_length_bound: Option<f64>,
    /// The length of the shortest fixed-length code that keeps within `error`.
    pub bits: usize,
    /// The least error for each number of bits.
    pub errors: Vec<ErrorPoint>,
}

/// All blocks of one rate.
pub(crate) struct RatedRun {
    pub blocks: UBig,
    /// The probability of all of them together.
    pub probability: Fraction,
    pub rate: f64,
    pub is_typical: bool,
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
        let probability_bound = (1.0 - variance / (n as f64 * epsilon * epsilon)).max(0.0);
        let error = Fraction::of(self.error.value().clone());
        let smallest_set = smallest_likely_set(runs, &error);

        Ok(Typicality {
            source: extension.source().clone(),
            variance,
            n,
            entropy,
            epsilon: self.epsilon.clone(),
            error: self.error.clone(),
            blocks: runs.blocks(),
            count: set.count(),
            probability: set.probability(),
            log_count_bound: n as f64 * (entropy + epsilon),
            log_count_floor: probability_bound.log2() + n as f64 * (entropy - epsilon),
            counts: typical_counts(&extension, set.members(), &job.progress)?,
            runs: tabled_runs(&extension, &set),
            probability_bound,
            holds_likeliest: set.holds_likeliest(),
            likeliest_rate: set.rate(0),
            histogram: RateHistogram::new(set.rates(&shown), &shown, &band),
            shown,
            bits: Radix::BINARY.digits_for(&smallest_set),
            variable_length: variable_length(runs, n, &smallest_set),
            variable_length_bound: variable_length_bound(runs, n, entropy, &error),
            smallest_set,
            errors: error_curve(runs),
        })
    }

    fn bytes(_: &Typicality) -> usize {
        1 << 16
    }
}

fn tabled_runs(extension: &Extension, set: &TypicalSet<'_>) -> Vec<RatedRun> {
    let source = extension.source();
    let is_biased_coin = source.sorted().len() == 2 && source.classes().len() == 2;
    let mut tabled = Vec::new();
    if !is_biased_coin || extension.n() > MAX_TABLED_N {
        return tabled;
    }
    for (index, run) in extension.runs().iter().enumerate() {
        tabled.push(RatedRun {
            probability: extension.runs().probability(&run.weight * &run.count),
            blocks: run.count,
            rate: set.rate(index),
            is_typical: set.members().contains(&index),
        });
    }
    tabled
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
