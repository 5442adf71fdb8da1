//! A progress bar on standard error, for work that turns out to be long.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::support::Progress;

const DELAY: Duration = Duration::from_millis(300);
const STEPS: u64 = 1000;

/// Runs `work`. The bar appears only on a terminal, and is gone again afterwards.
pub(super) fn with_bar<T>(label: &'static str, work: impl FnOnce(&Progress) -> T) -> T {
    let (bar, started) = (Arc::new(OnceLock::new()), Instant::now());
    let shared = Arc::clone(&bar);
    let result = work(&Progress::reporting(move |progress| {
        if started.elapsed() >= DELAY {
            let position = (progress * STEPS as f64) as u64;
            let bar = shared.get_or_init(|| ProgressBar::new(STEPS).with_message(label));
            // A pipe has no known length, so its progress stays at 0.
            if position == 0 && bar.position() == 0 {
                bar.set_style(style("{msg} {spinner} {elapsed}"));
                bar.tick();
            } else if position > bar.position() {
                bar.set_style(style("{msg} [{bar:40}] {percent:>3} %  {eta} left"));
                bar.set_position(position);
            }
        }
    }));
    if let Some(bar) = bar.get() {
        bar.finish_and_clear();
    }
    result
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template)
        .unwrap_or_else(|_| ProgressStyle::default_bar())
        .progress_chars("=> ")
        .tick_chars("|/-\\ ")
}
