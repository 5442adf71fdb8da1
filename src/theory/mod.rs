//! What theory says of a source and a code: metrics and bounds.

mod bounds;
mod entropy;
mod metrics;

pub(crate) use bounds::{Bound, GALLAGER, bounds, is_adic};
pub(crate) use entropy::{entropy, information};
pub use metrics::Metrics;
pub(crate) use metrics::length_range;
