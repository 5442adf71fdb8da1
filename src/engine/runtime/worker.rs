//! The thread that answers the explorer's queries.
//!
//! There is no queue. The explorer says which answers it lacks *now*, most urgent first; the worker
//! drops what it is doing unless that is still the first of them.

use std::collections::VecDeque;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::cache::locked;
use super::query::{AnyAnswer, AnyQuery};
use crate::engine::{Engine, Job};
use crate::support::{Failure, Progress};

/// The least time between two wake-ups that only bring progress.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

/// The explorer's handle on the thread. Dropping it ends the thread.
pub(crate) struct Worker {
    state: Arc<WorkerState>,
}

/// What the explorer's thread and the worker's share.
struct WorkerState {
    engine: Engine,
    agenda: Mutex<Agenda>,
    /// Rouses the worker when it has nothing to do and the agenda changes.
    agenda_changed: Condvar,
    /// Tells the explorer that there is something new to draw.
    wake: Box<dyn Fn() + Send + Sync>,
}

/// What the worker is doing, and what it is to do next.
#[derive(Default)]
struct Agenda {
    running: Option<RunningQuery>,
    /// The queries after that one, the most urgent first.
    wanted: VecDeque<AnyQuery>,
    is_closed: bool,
    /// Whether every query that is missing was asked for at leisure.
    is_at_leisure: bool,
}

/// The query that the worker is answering, and how far it has got.
struct RunningQuery {
    query: AnyQuery,
    /// The handle that cancels it.
    progress: Progress,
    share_done: f64,
    partial: Option<AnyAnswer>,
    last_wake: Instant,
}

/// Collects the queries whose answers one frame lacks.
pub(crate) struct Requests<'a> {
    state: &'a WorkerState,
    missing: VecDeque<AnyQuery>,
    /// How many of them were asked for at leisure.
    leisurely: usize,
}

/// What there is of an answer at the moment it is requested.
pub(super) enum Reply {
    Done(Result<AnyAnswer, Failure>),
    Pending {
        progress: f64,
        partial: Option<AnyAnswer>,
    },
}

impl Worker {
    /// Starts the thread, which calls `wake` whenever there is something new to draw.
    pub fn start(wake: impl Fn() + Send + Sync + 'static) -> std::io::Result<Self> {
        let state = Arc::new(WorkerState {
            engine: Engine::default(),
            agenda: Mutex::default(),
            agenda_changed: Condvar::new(),
            wake: Box::new(wake),
        });
        let shared = Arc::clone(&state);
        std::thread::Builder::new()
            .name("worker".into())
            .spawn(move || work(&shared))?;
        Ok(Self { state })
    }

    /// Lets `ask` say what it wants, and sets to work on what is missing. Returns whether anything
    /// is missing.
    pub fn serve(&self, ask: impl FnOnce(&mut Requests<'_>)) -> bool {
        let mut requests = Requests {
            state: &self.state,
            missing: VecDeque::new(),
            leisurely: 0,
        };
        ask(&mut requests);
        let is_busy = !requests.missing.is_empty();
        let mut agenda = locked(&self.state.agenda);
        agenda.is_at_leisure = requests.leisurely == requests.missing.len();
        agenda.turn_to(requests.missing);
        drop(agenda);
        if is_busy {
            self.state.agenda_changed.notify_one();
        }
        is_busy
    }

    /// Whether all that was missing at the last [`Self::serve`] was asked for at leisure.
    pub fn is_at_leisure(&self) -> bool {
        locked(&self.state.agenda).is_at_leisure
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let mut agenda = locked(&self.state.agenda);
        agenda.turn_to(VecDeque::new());
        agenda.is_closed = true;
        self.state.agenda_changed.notify_one();
    }
}

impl Agenda {
    /// Makes `wanted` all that there is to do. The running query goes on only if it comes first.
    fn turn_to(&mut self, mut wanted: VecDeque<AnyQuery>) {
        if let Some(running) = &self.running {
            let goes_on =
                !running.progress.is_cancelled() && wanted.front() == Some(&running.query);
            if goes_on {
                wanted.pop_front();
            } else {
                running.progress.cancel();
            }
        }
        self.wanted = wanted;
    }

    fn is_idle(&self) -> bool {
        self.wanted.is_empty() && !self.is_closed
    }
}

impl Requests<'_> {
    /// Lets `ask` request answers that no frame should wait for.
    pub fn at_leisure(&mut self, ask: impl FnOnce(&mut Self)) {
        let missing_before = self.missing.len();
        ask(self);
        self.leisurely += self.missing.len() - missing_before;
    }

    /// Gives the answer if it is known, and otherwise notes the query as missing.
    pub(super) fn request(&mut self, query: AnyQuery) -> Reply {
        if let Some(result) = self.state.engine.cache.get(&query) {
            return Reply::Done(result);
        }
        let reply = match &locked(&self.state.agenda).running {
            Some(running) if running.query == query => Reply::Pending {
                progress: running.share_done,
                partial: running.partial.clone(),
            },
            Some(_) | None => Reply::Pending {
                progress: 0.0,
                partial: None,
            },
        };
        self.missing.push_back(query);
        reply
    }
}

impl WorkerState {
    /// Waits for a query and notes it as running under `progress`. There is none once the worker is
    /// closed.
    fn begin_next(&self, progress: &Progress) -> Option<AnyQuery> {
        let mut agenda = self
            .agenda_changed
            .wait_while(locked(&self.agenda), |agenda| agenda.is_idle())
            .unwrap_or_else(PoisonError::into_inner);
        let query = agenda.wanted.pop_front()?;
        agenda.running = Some(RunningQuery {
            query: query.clone(),
            progress: progress.clone(),
            share_done: 0.0,
            partial: None,
            last_wake: Instant::now(),
        });
        Some(query)
    }

    fn report_progress(&self, share_done: f64) {
        if let Some(running) = &mut locked(&self.agenda).running {
            running.share_done = share_done;
            self.wake_if_due(running);
        }
    }

    fn report_partial(&self, partial: AnyAnswer) {
        if let Some(running) = &mut locked(&self.agenda).running {
            running.partial = Some(partial);
            self.wake_if_due(running);
        }
    }

    fn wake_if_due(&self, running: &mut RunningQuery) {
        if running.last_wake.elapsed() >= PROGRESS_INTERVAL {
            running.last_wake = Instant::now();
            (self.wake)();
        }
    }
}

/// The life of the worker's thread: take the most urgent query, answer it, wake the explorer.
fn work(state: &Arc<WorkerState>) {
    loop {
        let listener = Arc::clone(state);
        let progress = Progress::reporting(move |done| listener.report_progress(done));
        let Some(query) = state.begin_next(&progress) else {
            return;
        };
        let job = Job {
            engine: &state.engine,
            progress,
            on_partial: Some(&|partial| state.report_partial(partial)),
        };
        // The result reaches the explorer through the cache.
        _ = job.run(&query);
        locked(&state.agenda).running = None;
        (state.wake)();
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;
    use crate::engine::{Live, Query, Status};

    static STARTED: Mutex<Vec<u32>> = Mutex::new(Vec::new());

    /// Odd numbers take until they are cancelled.
    #[derive(Clone, PartialEq, Eq, Hash)]
    struct Square(u32);

    impl Query for Square {
        type Answer = u32;

        fn answer(&self, job: &Job<'_>) -> Result<u32, Failure> {
            locked(&STARTED).push(self.0);
            if self.0.is_multiple_of(2) {
                return Ok(self.0 * self.0);
            }
            loop {
                job.progress.reached(1, 2)?;
                std::thread::yield_now();
            }
        }

        fn bytes(_: &u32) -> usize {
            0
        }
    }

    #[test]
    fn new_work_cancels_the_old_and_known_answers_need_no_work() {
        let (sender, woken) = mpsc::channel();
        let worker = Worker::start(move || _ = sender.send(())).unwrap();
        let mut live = Live::default();
        let follow = |live: &mut Live<Square>, number| {
            worker.serve(|requests| live.follow(Square(number), requests))
        };
        while follow(&mut live, 2) {
            woken.recv().unwrap();
        }
        while follow(&mut live, 3) && !matches!(live.status(), Status::Stale(0.5)) {
            woken.recv().unwrap();
        }
        assert_eq!(
            (live.answer().map(|answer| **answer), live.fresh()),
            (Some(4), None)
        );
        while follow(&mut live, 4) {
            woken.recv().unwrap();
        }
        assert_eq!(live.fresh().map(|answer| **answer), Some(16));
        assert!(!follow(&mut live, 2));
        assert_eq!(live.fresh().map(|answer| **answer), Some(4));
        assert_eq!(*locked(&STARTED), [2, 3, 4]);
    }
}
