//! The two loops of a running explorer. Each blocks on one channel, and has no tick.
//!
//! The app's loop applies inputs and draws frames. The terminal's loop only passes them on, so it
//! is always free to answer a key or a signal, however large the document is. In turn, a link that
//! takes no more cannot keep the app's loop from saving.

mod app_loop;
mod backlog;
mod jobs;
mod terminal_loop;
mod watchers;

use std::sync::mpsc;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::ViewId;
use super::app::{Effect, Setup};
use super::terminal::Terminal;
use super::terminal::input::{Batch, Input};
use crate::support::Failure;

/// What the terminal's loop is told.
enum TerminalEvent {
    Input(Batch),
    PasteBegins,
    Drawn(DrawnFrame),
    Effect(Effect),
    /// A signal asks the process to stop for now.
    #[cfg(unix)]
    Stop,
    /// The process was stopped and now goes on, so the screen holds something else.
    #[cfg(unix)]
    Continued,
    /// The app is ending, and needs the terminal no more.
    Ending,
    /// A line for the user about the work that is left after the last frame.
    Remark(String),
    /// All is written, or else this went wrong.
    Ended(Result<(), Failure>),
}

/// What the app's loop is told.
enum AppEvent {
    Inputs(Vec<Input>),
    Resized(Rect),
    /// There is something new to draw.
    Wake,
    /// The autosaver could not write.
    Problem(Failure),
    End(EndCause),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum EndCause {
    Quit,
    /// The terminal is gone.
    HangUp,
    /// A signal that asks for an end now.
    Signal,
}

/// A frame, and what the terminal's loop must know of the state that it shows.
struct DrawnFrame {
    buffer: Buffer,
    text_cursor: Option<Position>,
    /// The number of inputs that the app has applied since it started.
    inputs_applied: usize,
    view: ViewId,
    has_dialog: bool,
    /// Whether a task is under way, which may open a dialog.
    has_task: bool,
}

/// Runs the explorer until the user quits or the terminal goes away.
pub(crate) fn run(setup: Setup) -> Result<(), Failure> {
    let (to_terminal, terminal_events) = mpsc::channel();
    let (to_app, app_events) = mpsc::channel();
    #[cfg(unix)]
    watchers::watch_signals(to_terminal.clone(), to_app.clone())?;
    let mut terminal = Terminal::new(setup.mouse);
    terminal
        .take_if_free()
        .and_then(|()| watchers::watch_input(to_terminal.clone(), to_app.clone()))
        .map_err(|error| Failure::from(error).at("cannot use the terminal"))?;
    let area = terminal.area();
    let channels = app_loop::AppChannels {
        events: app_events,
        to_itself: to_app.clone(),
        to_terminal,
    };
    app_loop::start(setup, area, channels)?;
    terminal_loop::run(terminal, area, &terminal_events, to_app)
}
