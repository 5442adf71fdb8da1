//! Slow work that the user asked for once, such as opening a large file.

use std::hash::{Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::engine::{Job, Live, Query, Requests, Status};
use crate::support::Failure;

/// What the finished work does to the state `S` of whoever asked for it.
pub(crate) type Outcome<S> = Box<dyn Fn(&mut S) -> Result<(), Failure> + Send + Sync>;

pub(crate) struct Task<S: 'static> {
    pub label: String,
    work: Work<S>,
    live: Live<Work<S>>,
}

type Perform<S> = dyn Fn(&Job<'_>) -> Result<Outcome<S>, Failure> + Send + Sync;

/// A query that equals only itself, so that no earlier answer stands in for it.
struct Work<S>(u64, Arc<Perform<S>>);

impl<S> Task<S> {
    pub fn new(
        label: impl Into<String>,
        work: impl Fn(&Job<'_>) -> Result<Outcome<S>, Failure> + Send + Sync + 'static,
    ) -> Self {
        static STARTED: AtomicU64 = AtomicU64::new(0);
        Self {
            label: label.into(),
            work: Work(STARTED.fetch_add(1, Ordering::Relaxed), Arc::new(work)),
            live: Live::default(),
        }
    }

    pub fn progress(&self) -> f64 {
        self.live.status().progress()
    }

    /// Keeps the work going, and gives its result once there is one.
    pub fn follow(
        &mut self,
        requests: &mut Requests<'_>,
    ) -> Option<Result<Arc<Outcome<S>>, Failure>> {
        self.live.follow(self.work.clone(), requests);
        match self.live.status() {
            Status::Failed(failure) => Some(Err(failure.clone())),
            _ => self.live.fresh().cloned().map(Ok),
        }
    }
}

impl<S: 'static> Query for Work<S> {
    type Answer = Outcome<S>;

    fn answer(&self, job: &Job<'_>) -> Result<Outcome<S>, Failure> {
        self.1(job)
    }

    fn bytes(_: &Outcome<S>) -> usize {
        // As much as a document can hold, so that old outcomes soon leave the cache.
        64 << 20
    }
}

impl<S> Clone for Work<S> {
    fn clone(&self) -> Self {
        Self(self.0, Arc::clone(&self.1))
    }
}

impl<S> PartialEq for Work<S> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<S> Eq for Work<S> {}

impl<S> Hash for Work<S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
