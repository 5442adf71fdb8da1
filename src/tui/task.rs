//! Slow work that the user asked for once, such as opening a large file.

use std::hash::{Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::session::Session;
use crate::engine::{Failure, Job, Live, Query, Requests, Status};

/// What the finished work does to the session.
pub(super) type Outcome = Box<dyn Fn(&mut Session) -> Result<(), Failure> + Send + Sync>;

pub(super) struct Task {
    pub label: String,
    work: Work,
    live: Live<Work>,
}

type Perform = dyn Fn(&Job<'_>) -> Result<Outcome, Failure> + Send + Sync;

/// A query that equals only itself, so that no earlier answer stands in for it.
#[derive(Clone)]
struct Work(u64, Arc<Perform>);

impl Task {
    pub fn new(
        label: impl Into<String>,
        work: impl Fn(&Job<'_>) -> Result<Outcome, Failure> + Send + Sync + 'static,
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

    /// Keeps the session's task going, and applies its outcome once no dialog is open.
    pub fn follow(session: &mut Session, requests: &mut Requests<'_>) {
        let Some(mut task) = session.task.take() else { return };
        task.live.follow(task.work.clone(), requests);
        match (task.live.fresh(), task.live.status()) {
            (Some(outcome), _) if session.dialog.is_none() => session.edit(&**outcome),
            (_, Status::Failed(failure)) => session.complain(failure),
            _ => session.task = Some(task),
        }
    }
}

impl Query for Work {
    type Answer = Outcome;

    fn answer(&self, job: &Job<'_>) -> Result<Outcome, Failure> {
        self.1(job)
    }

    fn bytes(_: &Outcome) -> usize {
        // As much as a document can hold, so that old outcomes soon leave the cache.
        64 << 20
    }
}

impl PartialEq for Work {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Work {}

impl Hash for Work {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
