//! How slow work reports its progress and learns that it is no longer wanted.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// The work stopped because its result is no longer wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the work was cancelled")]
pub(crate) struct Cancelled;

/// A function that is told which share of the whole job is done.
type Listener = dyn Fn(f64) + Send + Sync;

/// The handle through which a long loop reports and is cancelled. The default one is silent.
#[derive(Clone)]
pub(crate) struct Progress {
    cancelled: Arc<AtomicBool>,
    listener: Option<Arc<Listener>>,
    /// The share of the whole job that is done when this stage starts.
    start: f64,
    /// The share that is done when it ends.
    end: f64,
}

impl Default for Progress {
    fn default() -> Self {
        Self {
            cancelled: Arc::default(),
            listener: None,
            start: 0.0,
            end: 1.0,
        }
    }
}

impl Progress {
    /// A handle that passes progress, from 0 to 1, to `listener`.
    pub fn reporting(listener: impl Fn(f64) + Send + Sync + 'static) -> Self {
        Self {
            listener: Some(Arc::new(listener)),
            ..Self::default()
        }
    }

    /// The handle for one stage, which spans `from..to` of this one's progress.
    pub fn stage(&self, from: f64, to: f64) -> Self {
        Self {
            start: self.overall(from),
            end: self.overall(to),
            ..self.clone()
        }
    }

    /// A handle that is cancelled with this one but reports nothing.
    pub fn silent(&self) -> Self {
        Self {
            listener: None,
            ..self.clone()
        }
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    /// Reports that `done` of `total` is behind us. Call it about once a millisecond.
    pub fn reached(&self, done: usize, total: usize) -> Result<(), Cancelled> {
        if let Some(listener) = &self.listener {
            let share = done as f64 / total.max(1) as f64;
            listener(self.overall(share.min(1.0)));
        }
        if self.is_cancelled() {
            Err(Cancelled)
        } else {
            Ok(())
        }
    }

    /// [`Self::reached`] for tight loops: it acts on one step in 1,024.
    #[inline]
    pub fn step(&self, done: usize, total: usize) -> Result<(), Cancelled> {
        if done % 1024 == 1023 {
            self.reached(done, total)
        } else {
            Ok(())
        }
    }

    /// The share of the whole job that is done, given the share of this stage that is.
    fn overall(&self, done: f64) -> f64 {
        self.start + (self.end - self.start) * done
    }
}
