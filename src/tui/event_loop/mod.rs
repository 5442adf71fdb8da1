//! The loop: it blocks on one channel of input, signals and results, and has no tick.

use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use super::app::{App, Effect, Setup};
use super::terminal::Terminal;
use super::terminal::input::{self, Batch};
use crate::store::Saved;
use crate::store::resume::Autosaver;
use crate::support::Failure;

/// How long a frame waits for the answers to an edit, so that quick work never shows as out of
/// date, and for more of a burst of resizes. Keys are still read meanwhile.
const GRACE: Duration = Duration::from_millis(30);

enum Event {
    Input(Batch),
    /// The worker has news.
    Wake,
    /// The process was stopped and now goes on, so the screen holds something else.
    Continued,
    Problem(Failure),
    /// A signal to end, or the terminal is gone.
    End,
}

/// Runs the explorer until the user quits or the terminal goes away.
pub(crate) fn run(setup: Setup) -> Result<(), Failure> {
    let (sender, events) = mpsc::channel();
    #[cfg(unix)]
    watch_signals(sender.clone()).and_then(|()| watch_link(sender.clone()))?;
    let terminal = Terminal::open(setup.mouse)
        .map_err(|error| Failure::from(error).at("cannot use the terminal"))?;
    read_input(sender.clone())?;
    let warnings = sender.clone();
    let keeper = Autosaver::start(move |failure| _ = warnings.send(Event::Problem(failure)))?;
    let app = App::new(setup, move || _ = sender.send(Event::Wake))?;
    let kept = app.session.settled();
    let mut driver = Driver {
        kept,
        has_changed: false,
        has_quit: false,
        terminal,
        app,
        events,
        keeper,
    };
    // Drawing fails only when the terminal is gone, and then there is nobody left to tell.
    _ = driver.run();
    driver.keep_at_the_end();
    Ok(())
}

/// The terminal comes first, so that it is given back before the last write is waited for.
struct Driver {
    terminal: Terminal,
    app: App,
    events: Receiver<Event>,
    keeper: Autosaver,
    kept: Saved,
    /// Until the document changes, nothing is kept.
    has_changed: bool,
    has_quit: bool,
}

impl Driver {
    fn keep(&mut self) {
        let now = self.app.session.settled();
        self.has_changed |= now.document != self.kept.document;
        if self.has_changed && now != self.kept {
            self.keeper.keep(self.app.session.piece, now.clone());
            self.kept = now;
        }
    }

    fn keep_at_the_end(&mut self) {
        self.keep();
        let session = &self.app.session;
        // Once more even if nothing is new: of two running copies, the one that ended last is resumed.
        if self.has_changed {
            self.keeper.keep(session.piece, self.kept.clone());
        }
        // Half-typed text is work too, unless the user chose to leave it, but it replaces none.
        if !self.has_quit && session.is_typing() && session.document != self.kept.document {
            self.keeper.keep(session.piece + 1, session.saved());
        }
    }

    fn run(&mut self) -> io::Result<()> {
        let (mut next, mut shown) = (Some(Event::Wake), None);
        while next.is_some() {
            let (deadline, mut resized) = (Instant::now() + GRACE, false);
            while let Some(event) = next.take() {
                resized |= matches!(&event, Event::Input(batch) if batch.resized);
                if !self.apply(event)? {
                    return Ok(());
                }
                next = self.events.try_recv().ok();
                if next.is_none() {
                    // The refresh may open a document, which starts another piece of work.
                    self.keep();
                    let is_busy = self.app.refresh();
                    let is_edit = shown.as_ref().is_none_or(|(view, document)| {
                        (view, document) != (&self.app.session.view, &self.app.session.document)
                    });
                    if resized || (is_busy && is_edit) {
                        next = deadline
                            .checked_duration_since(Instant::now())
                            .and_then(|left| self.events.recv_timeout(left).ok());
                    }
                }
            }
            self.keep();
            self.terminal.draw(|buffer| self.app.draw(buffer))?;
            shown = Some((self.app.session.view, self.app.session.document.clone()));
            next = self.events.recv().ok();
        }
        Ok(())
    }

    /// Returns whether to go on.
    fn apply(&mut self, event: Event) -> io::Result<bool> {
        match event {
            Event::Input(batch) => {
                for input in batch.inputs {
                    self.app.handle(input);
                    for effect in std::mem::take(&mut self.app.effects) {
                        match effect {
                            Effect::Copy(text) => self.terminal.copy(&text)?,
                            Effect::Redraw => self.terminal.forget()?,
                            Effect::Suspend => self.terminal.suspend()?,
                            Effect::Quit => {
                                self.has_quit = true;
                                return Ok(false);
                            }
                        }
                    }
                }
            }
            Event::Wake => {}
            Event::Problem(failure) => self.app.session.complain(failure),
            Event::Continued => self.terminal.take()?,
            Event::End => return Ok(false),
        }
        Ok(true)
    }
}

/// The thread is never joined: after a hang-up the library's read may not return.
fn read_input(sender: Sender<Event>) -> io::Result<()> {
    let read = move || {
        while let Ok(batch) = input::read() {
            if batch != Batch::default() && sender.send(Event::Input(batch)).is_err() {
                return;
            }
        }
        _ = sender.send(Event::End);
    };
    std::thread::Builder::new()
        .name("input".into())
        .spawn(read)
        .map(drop)
}

#[cfg(unix)]
fn watch_signals(sender: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    let mut signals =
        signal_hook::iterator::Signals::new([SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGCONT])?;
    let watch = move || {
        for signal in signals.forever() {
            _ = sender.send(if signal == SIGCONT {
                Event::Continued
            } else {
                Event::End
            });
            if signal != SIGCONT {
                // The loop ends the process long before this, unless it is stuck writing to a link
                // that takes no more.
                std::thread::sleep(Duration::from_secs(2));
                _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        }
    };
    std::thread::Builder::new()
        .name("signals".into())
        .spawn(watch)
        .map(drop)
}

/// A hang-up sends no signal to a process outside the terminal's session, as under `su -c`, and the
/// library's reader then spins without ever returning.
#[cfg(unix)]
fn watch_link(sender: Sender<Event>) -> io::Result<()> {
    use rustix::event::{PollFd, PollFlags, poll};

    let watch = move || {
        let stdout = io::stdout();
        let mut link = [PollFd::new(&stdout, PollFlags::empty())];
        while poll(&mut link, None) == Err(rustix::io::Errno::INTR) {}
        if link[0].revents().contains(PollFlags::HUP) {
            _ = sender.send(Event::End);
        }
    };
    std::thread::Builder::new()
        .name("link".into())
        .spawn(watch)
        .map(drop)
}
