//! From a [`Document`] to everything that follows from it.
//!
//! Each kind of result is a [`Query`]. The [`Engine`] answers queries and remembers the answers;
//! the [`Worker`] does so off the explorer's thread, and drops work that is no longer wanted.

mod document;
pub(crate) mod queries;
mod runtime;

pub(crate) use document::history::History;
pub(crate) use document::view_settings::{CoderSettings, LimitSettings, MemorySettings, SweepSettings, Target};
pub(crate) use document::{Document, MessageChoice};
pub(crate) use queries::analysis::{Analyse, Analysis, Coded};
pub(crate) use queries::construction::{Construct, Construction};
pub(crate) use queries::limits::{Distort, Distortion, Typicality, Typify};
pub(crate) use queries::memory::{AnalyseChain, ChainAnalysis, ChainCurve, Climb, Ladder, SweepChain};
pub(crate) use queries::method_comparison::{CompareMethods, Entrant};
pub(crate) use queries::review::{Fit, Review, Reviewed};
pub(crate) use queries::sweep::{Curve, Curves, Point, Reach, Reached, Sweep};
pub(crate) use queries::transmission::{Transmission, Transmit};
pub(crate) use runtime::live::{Live, Status};
pub(crate) use runtime::query::{Engine, Job, Query};
pub(crate) use runtime::task::{Outcome, Task};
pub(crate) use runtime::worker::{Requests, Worker};
