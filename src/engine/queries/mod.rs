//! The questions that the engine answers, a file for each subject.

pub(super) mod analysis;
pub(crate) mod coders;
pub(super) mod construction;
pub(super) mod limits;
pub(super) mod memory;
pub(super) mod method_comparison;
pub(super) mod review;
pub(super) mod sweep;
pub(super) mod transmission;
