//! What theory says of a source and a code: metrics, bounds, memory, typical sets, distortion.

mod bounds;
pub(crate) mod corners;
mod distortion;
mod entropy;
mod failing_codes;
mod histogram;
mod ladder;
mod lifting;
mod metrics;
mod mismatch;
mod stationary;
mod typical;
mod typical_counts;
mod usage;

pub(crate) use bounds::{Bound, GALLAGER, bounds, is_adic};
pub(crate) use distortion::{DistortionMeasure, DistortionPoint, RateDistortion};
pub(crate) use entropy::{entropy, information};
pub(crate) use failing_codes::{
    ErrorPoint, error_curve, smallest_likely_set, variable_length, variable_length_bound,
};
pub(crate) use histogram::{RateBin, RateHistogram};
pub(crate) use ladder::{MAX_ORDER, Rung, ladder};
pub use metrics::Metrics;
pub(crate) use metrics::length_range;
pub(crate) use mismatch::Mismatch;
#[cfg(test)]
pub(crate) use stationary::ChainError;
pub(crate) use stationary::stationary;
pub(crate) use typical::{TypicalSet, information_variance};
pub(crate) use typical_counts::{TypicalCounts, typical_counts};
pub(crate) use usage::{BitRates, CodedText};
