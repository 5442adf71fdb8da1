//! From a [`Document`] to everything that follows from it.
//!
//! Each kind of result is a [`Query`]. The [`Engine`] answers queries and remembers the answers;
//! the [`Worker`] does so off the explorer's thread, and drops work that is no longer wanted.

mod analysis;
mod cache;
pub(crate) mod coders;
mod document;
mod failure;
mod history;
mod live;
mod query;
mod sweep;
mod transmission;
mod worker;

pub(crate) use analysis::{Analyse, Analysis, Coded};
pub(crate) use document::{Document, MessageChoice};
pub(crate) use failure::Failure;
pub(crate) use history::History;
pub(crate) use live::{Live, Status};
pub(crate) use query::{Engine, Job, Query};
pub(crate) use sweep::{Curve, Curves, Point, Reach, Reached, Sweep, SweepSettings, Target};
pub(crate) use transmission::{Transmission, Transmit};
pub(crate) use worker::{Requests, Worker};
