//! The questions that the engine answers, a file for each subject.

pub(super) mod analysis;
pub(super) mod chain;
pub(super) mod chain_sweep;
mod coder_choice;
pub(crate) mod coder_ranking;
pub(crate) mod coders;
pub(super) mod construction;
pub(super) mod context_entropy;
pub(super) mod joint;
pub(super) mod method_comparison;
pub(super) mod rate_distortion;
pub(super) mod review;
pub(super) mod slide;
pub(super) mod sweep;
pub(super) mod sweep_point;
pub(super) mod target_size;
pub(super) mod transmission;
pub(super) mod typical_set;
