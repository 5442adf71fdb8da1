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
use crate::support::Failure;
use crate::support::Progress;

/// The least time between two wake-ups that only bring progress.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

pub(crate) struct Worker(Arc<WorkerState>);

struct WorkerState {
    engine: Engine,
    state: Mutex<State>,
    changed: Condvar,
    /// Tells the explorer that there is something new to draw.
    wake: Box<dyn Fn() + Send + Sync>,
}

#[derive(Default)]
struct State {
    wanted: VecDeque<AnyQuery>,
    running: Option<Running>,
    closed: bool,
}

struct Running {
    query: AnyQuery,
    progress: Progress,
    done: f64,
    partial: Option<AnyAnswer>,
    last_wake: Instant,
}

/// The answers that one frame lacks.
pub(crate) struct Requests<'a> {
    desk: &'a WorkerState,
    missing: VecDeque<AnyQuery>,
}

pub(crate) enum Reply {
    Done(Result<AnyAnswer, Failure>),
    Pending {
        progress: f64,
        partial: Option<AnyAnswer>,
    },
}

impl Worker {
    pub fn start(wake: impl Fn() + Send + Sync + 'static) -> std::io::Result<Self> {
        let desk = Arc::new(WorkerState {
            engine: Engine::default(),
            state: Mutex::default(),
            changed: Condvar::new(),
            wake: Box::new(wake),
        });
        let shared = Arc::clone(&desk);
        std::thread::Builder::new()
            .name("worker".into())
            .spawn(move || work(&shared))?;
        Ok(Self(desk))
    }

    /// Lets `ask` say what it wants, sets to work on what is missing, and tells whether anything is.
    pub fn serve(&self, ask: impl FnOnce(&mut Requests<'_>)) -> bool {
        let mut requests = Requests {
            desk: &self.0,
            missing: VecDeque::new(),
        };
        ask(&mut requests);
        let (is_busy, mut state) = (!requests.missing.is_empty(), locked(&self.0.state));
        if let Some(running) = &state.running {
            let is_wanted = !running.progress.is_cancelled()
                && requests.missing.front() == Some(&running.query);
            if is_wanted {
                requests.missing.pop_front();
            } else {
                running.progress.cancel();
            }
        }
        state.wanted = requests.missing;
        if is_busy {
            self.0.changed.notify_one();
        }
        is_busy
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.serve(|_| ());
        locked(&self.0.state).closed = true;
        self.0.changed.notify_one();
    }
}

impl Requests<'_> {
    pub(crate) fn request(&mut self, query: AnyQuery) -> Reply {
        if let Some(result) = self.desk.engine.cache.get(&query) {
            return Reply::Done(result);
        }
        let state = locked(&self.desk.state);
        let running = state
            .running
            .as_ref()
            .filter(|running| running.query == query);
        self.missing.push_back(query);
        Reply::Pending {
            progress: running.map_or(0.0, |it| it.done),
            partial: running.and_then(|it| it.partial.clone()),
        }
    }
}

impl WorkerState {
    fn update(&self, change: impl FnOnce(&mut Running)) {
        let mut state = locked(&self.state);
        let Some(running) = &mut state.running else {
            return;
        };
        change(running);
        if running.last_wake.elapsed() >= PROGRESS_INTERVAL {
            running.last_wake = Instant::now();
            (self.wake)();
        }
    }
}

fn work(desk: &Arc<WorkerState>) {
    loop {
        let idle = |state: &mut State| state.wanted.is_empty() && !state.closed;
        let mut state = desk
            .changed
            .wait_while(locked(&desk.state), idle)
            .unwrap_or_else(PoisonError::into_inner);
        let Some(query) = state.wanted.pop_front() else {
            return;
        };
        let listener = Arc::clone(desk);
        let progress =
            Progress::reporting(move |done| listener.update(|running| running.done = done));
        state.running = Some(Running {
            query: query.clone(),
            progress: progress.clone(),
            done: 0.0,
            partial: None,
            last_wake: Instant::now(),
        });
        drop(state);

        let audience = |partial| desk.update(|running| running.partial = Some(partial));
        // The outcome reaches the explorer through the cache.
        _ = Job {
            engine: &desk.engine,
            progress,
            audience: Some(&audience),
        }
        .run(&query);
        locked(&desk.state).running = None;
        (desk.wake)();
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
