//! From a [`Document`] to everything that follows from it.
//!
//! Each kind of result is a [`Query`]. The [`Engine`] answers queries and remembers the answers;
//! the [`Worker`] does so off the explorer's thread, and drops work that is no longer wanted.

mod document;
pub(crate) mod queries;
mod runtime;

pub(crate) use document::Document;
pub(crate) use document::coder_settings::CoderSettings;
pub(crate) use document::history::History;
pub(crate) use document::message_choice::MessageChoice;
pub(crate) use document::target_efficiency::TargetEfficiency;
pub(crate) use document::view_settings::{LimitSettings, MemorySettings, SweepSettings};
pub(crate) use queries::analysis::{Analysis, AnalysisQuery, MeasuredCode};
pub(crate) use queries::chain::{ChainAnalysis, ChainQuery};
pub(crate) use queries::chain_sweep::{ChainCurve, ChainSweepQuery};
pub(crate) use queries::construction::{Construction, ConstructionQuery};
pub(crate) use queries::context_entropy::{ContextEntropyQuery, Ladder};
pub(crate) use queries::joint::{JointAnalysis, JointQuery};
pub(crate) use queries::method_comparison::{ComparedBlock, MethodComparisonQuery, MethodResult};
pub(crate) use queries::rate_distortion::{DistortionAnalysis, RateDistortionQuery};
pub(crate) use queries::review::{
    FanoVerdict, HuffmanShape, JudgedWords, OwnCodeQuery, OwnCodeReview, SourceFit,
};
pub(crate) use queries::slide::{
    CornerQuery, SlideCurve, SlideCurveQuery, SlidePoint, SymbolCorners,
};
pub(crate) use queries::sweep::{Curve, Curves, SweepQuery};
pub(crate) use queries::sweep_point::SweepPoint;
pub(crate) use queries::target_size::{TargetSize, TargetSizeQuery};
pub(crate) use queries::transmission::{Transmission, TransmissionQuery, TypedDigits, coded_text};
pub(crate) use queries::typical_set::{TypicalSetQuery, Typicality};
pub(crate) use runtime::live::{Live, Status};
pub(crate) use runtime::query::{Engine, Job, Query};
pub(crate) use runtime::task::{Outcome, Task};
pub(crate) use runtime::worker::{Requests, Worker};
