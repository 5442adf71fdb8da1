//! What theory says of a source and a code: metrics, bounds, memory, typical sets, distortion.

mod bounds;
mod distortion;
mod entropy;
mod histogram;
mod ladder;
mod lifting;
mod metrics;
mod stationary;
mod typical;

pub(crate) use bounds::{Bound, GALLAGER, bounds, is_adic};
pub(crate) use distortion::{DistortionMeasure, DistortionPoint, RateDistortion};
pub(crate) use entropy::{entropy, information};
pub(crate) use histogram::{RateBin, RateHistogram};
pub(crate) use ladder::{MAX_ORDER, Rung, ladder};
pub use metrics::Metrics;
pub(crate) use metrics::length_range;
#[cfg(test)]
pub(crate) use stationary::ChainError;
pub(crate) use stationary::stationary;
pub(crate) use typical::{
    ErrorPoint, TypicalSet, error_curve, fixed_length_bits, information_variance,
};
