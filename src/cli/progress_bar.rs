//! A progress bar on standard error, for work that turns out to be long.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::engine::{Engine, Query};
use crate::support::{Failure, Progress};

/// How long work may take before a bar appears.
const DELAY: Duration = Duration::from_millis(300);
const STEPS: u64 = 1000;

/// Answers a query, with a bar if that takes long.
pub(super) fn answer<Q: Query>(
    label: &'static str,
    engine: &Engine,
    query: &Q,
) -> Result<Arc<Q::Answer>, Failure> {
    with_bar(label, |progress| engine.ask(query, progress))
}

/// Runs `work`. The bar appears only on a terminal, and is gone again afterwards.
pub(super) fn with_bar<T>(label: &'static str, work: impl FnOnce(&Progress) -> T) -> T {
    let delayed = Arc::new(DelayedBar {
        label,
        started: Instant::now(),
        bar: OnceLock::new(),
    });
    let listener = Arc::clone(&delayed);
    let result = work(&Progress::reporting(move |done| listener.show(done)));
    if let Some(bar) = delayed.bar.get() {
        bar.finish_and_clear();
    }
    result
}

/// A bar that is made only once the work has gone on for [`DELAY`].
struct DelayedBar {
    label: &'static str,
    started: Instant,
    bar: OnceLock<ProgressBar>,
}

impl DelayedBar {
    fn show(&self, done: f64) {
        if self.started.elapsed() < DELAY {
            return;
        }
        let position = (done * STEPS as f64) as u64;
        let bar = self
            .bar
            .get_or_init(|| ProgressBar::new(STEPS).with_message(self.label));
        // A pipe has no known length, so its progress stays at 0.
        if position == 0 && bar.position() == 0 {
            bar.set_style(style("{msg} {spinner} {elapsed}"));
            bar.tick();
        } else if position > bar.position() {
            bar.set_style(style("{msg} [{bar:40}] {percent:>3} %  {eta} left"));
            bar.set_position(position);
        }
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template)
        .unwrap_or_else(|_| ProgressStyle::default_bar())
        .progress_chars("=> ")
        .tick_chars("|/-\\ ")
}
