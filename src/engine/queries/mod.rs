//! The questions that the engine answers, a file for each subject.

pub(super) mod analysis;
pub(super) mod chain_sweep;
pub(crate) mod coders;
pub(super) mod construction;
pub(super) mod method_comparison;
pub(super) mod review;
pub(super) mod sweep;
pub(super) mod transmission;
pub(super) mod typical_set;
