//! Slow work that the user asked for once, such as opening a large file.

use std::hash::{Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::engine::{Job, Live, Query, Requests, Status};
use crate::support::Failure;

/// What the finished work does to the state `S` of whoever asked for it.
pub(crate) type Outcome<S> = Box<dyn Fn(&mut S) -> Result<(), Failure> + Send + Sync>;

/// One piece of slow work, which runs on the worker's thread and ends in an [`Outcome`].
pub(crate) struct Task<S: 'static> {
    /// What to call the work while it goes on.
    pub label: String,
    query: TaskQuery<S>,
    live: Live<TaskQuery<S>>,
}

/// The function that does the work of a task.
type Perform<S> = dyn Fn(&Job<'_>) -> Result<Outcome<S>, Failure> + Send + Sync;

/// A query that equals only itself, so that no earlier answer stands in for it.
struct TaskQuery<S> {
    /// A number that no other task has.
    id: u64,
    perform: Arc<Perform<S>>,
}

impl<S> Task<S> {
    pub fn new(
        label: impl Into<String>,
        work: impl Fn(&Job<'_>) -> Result<Outcome<S>, Failure> + Send + Sync + 'static,
    ) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        Self {
            label: label.into(),
            query: TaskQuery {
                id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
                perform: Arc::new(work),
            },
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
        self.live.follow(self.query.clone(), requests);
        match self.live.status() {
            Status::Failed(failure) => Some(Err(failure.clone())),
            Status::Fresh => self.live.answer().cloned().map(Ok),
            Status::Partial(_) | Status::Stale(_) => None,
        }
    }
}

impl<S: 'static> Query for TaskQuery<S> {
    type Answer = Outcome<S>;

    fn answer(&self, job: &Job<'_>) -> Result<Outcome<S>, Failure> {
        (self.perform)(job)
    }

    fn bytes(_: &Outcome<S>) -> usize {
        // As much as a document can hold, so that old outcomes soon leave the cache.
        64 << 20
    }
}

impl<S> Clone for TaskQuery<S> {
    fn clone(&self) -> Self {
        Self {
            id: self.id,
            perform: Arc::clone(&self.perform),
        }
    }
}

impl<S> PartialEq for TaskQuery<S> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl<S> Eq for TaskQuery<S> {}

impl<S> Hash for TaskQuery<S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}
