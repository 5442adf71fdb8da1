//! From a [`Document`] to everything that follows from it.
//!
//! Each kind of result is a [`Query`]. The [`Engine`] answers queries and remembers the answers;
//! the [`Worker`] does so off the explorer's thread, and drops work that is no longer wanted.

mod analysis;
mod cache;
pub(crate) mod coders;
mod construction;
mod document;
mod failure;
mod history;
mod limits;
mod live;
mod memory;
mod methods;
mod query;
mod review;
mod settings;
mod sweep;
mod task;
mod transmission;
mod worker;

pub(crate) use analysis::{Analyse, Analysis, Coded};
pub(crate) use construction::{Construct, Construction};
pub(crate) use document::{Document, MessageChoice};
pub(crate) use failure::Failure;
pub(crate) use history::History;
pub(crate) use limits::{Distort, Distortion, Typicality, Typify};
pub(crate) use live::{Live, Status};
pub(crate) use memory::{AnalyseChain, ChainAnalysis, ChainCurve, Climb, Ladder, SweepChain};
pub(crate) use methods::{CompareMethods, Entrant};
pub(crate) use query::{Engine, Job, Query};
pub(crate) use review::{Fit, Review, Reviewed};
pub(crate) use settings::{CoderSettings, LimitSettings, MemorySettings, SweepSettings, Target};
pub(crate) use sweep::{Curve, Curves, Point, Reach, Reached, Sweep};
pub(crate) use task::{Outcome, Task};
pub(crate) use transmission::{Transmission, Transmit};
pub(crate) use worker::{Requests, Worker};
