//! What the benchmarks time. It exists only with the `bench` feature, and is no stable interface.

#![allow(missing_docs)]

pub mod coders;
pub mod explorer;
