//! The loop: it blocks on one channel of input, signals and results, and has no tick.

mod watchers;

use std::io;
use std::ops::ControlFlow;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use super::ViewId;
use super::app::{App, Effect, Setup};
use super::terminal::Terminal;
use super::terminal::input::{Batch, Input};
use crate::engine::Document;
use crate::store::Saved;
use crate::store::resume::Autosaver;
use crate::support::Failure;

/// How long a frame waits for the answers to an edit, so that quick work never shows as out of
/// date, and for more of a burst of resizes. Keys are still read meanwhile.
const GRACE: Duration = Duration::from_millis(30);

/// What the other threads tell the loop.
enum LoopEvent {
    Input(Batch),
    /// The worker has news.
    Wake,
    /// The process was stopped and now goes on, so the screen holds something else.
    Continued,
    /// The autosaver could not write.
    Problem(Failure),
    /// A signal to end, or the terminal is gone.
    End,
}

/// Runs the explorer until the user quits or the terminal goes away.
pub(crate) fn run(setup: Setup) -> Result<(), Failure> {
    let (sender, events) = mpsc::channel();
    #[cfg(unix)]
    watchers::watch_process(sender.clone())?;
    let terminal = Terminal::open(setup.mouse)
        .map_err(|error| Failure::from(error).at("cannot use the terminal"))?;
    watchers::watch_input(sender.clone())?;
    let problems = sender.clone();
    let autosaver =
        Autosaver::start(move |failure| _ = problems.send(LoopEvent::Problem(failure)))?;
    let app = App::new(setup, move || _ = sender.send(LoopEvent::Wake))?;
    let mut event_loop = EventLoop {
        autosaved: app.session.settled(),
        last_frame: None,
        has_changed: false,
        has_quit: false,
        terminal,
        app,
        events,
        autosaver,
    };
    // Drawing fails only when the terminal is gone, and then there is nobody left to tell.
    _ = event_loop.run();
    event_loop.autosave_at_the_end();
    Ok(())
}

struct EventLoop {
    /// The first field is dropped first: the terminal is given back before the last autosave is
    /// waited for.
    terminal: Terminal,
    app: App,
    events: Receiver<LoopEvent>,
    autosaver: Autosaver,
    /// What the autosaver was last given, or else what the explorer started with.
    autosaved: Saved,
    last_frame: Option<FrameSubject>,
    /// Whether the document was ever edited. Until then, nothing is autosaved.
    has_changed: bool,
    /// Whether it was the user who ended the loop.
    has_quit: bool,
}

/// What a frame showed.
struct FrameSubject {
    view: ViewId,
    document: Document,
}

impl EventLoop {
    fn run(&mut self) -> io::Result<()> {
        // The first frame waits for no event.
        let mut next = Some(LoopEvent::Wake);
        while let Some(event) = next {
            if self.apply_burst(event)?.is_break() {
                break;
            }
            self.autosave();
            self.draw()?;
            next = self.events.recv().ok();
        }
        Ok(())
    }

    /// Applies `first` and the events that follow it closely, which all share one frame.
    fn apply_burst(&mut self, first: LoopEvent) -> io::Result<ControlFlow<()>> {
        let deadline = Instant::now() + GRACE;
        let mut was_resized = false;
        let mut next = Some(first);
        while let Some(event) = next {
            if let LoopEvent::Input(batch) = &event
                && batch.resized
            {
                was_resized = true;
            }
            if self.apply(event)?.is_break() {
                return Ok(ControlFlow::Break(()));
            }
            next = self.events.try_recv().ok();
            if next.is_none() {
                // Autosave first: the refresh may open a document, which takes this one's place.
                self.autosave();
                let is_busy = self.app.refresh();
                if was_resized || (is_busy && self.shows_something_new()) {
                    next = self.event_before(deadline);
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn event_before(&self, deadline: Instant) -> Option<LoopEvent> {
        let time_left = deadline.checked_duration_since(Instant::now())?;
        self.events.recv_timeout(time_left).ok()
    }

    /// Whether the view or the document differs from the last frame's.
    fn shows_something_new(&self) -> bool {
        let session = &self.app.session;
        match &self.last_frame {
            Some(last) => last.view != session.view || last.document != session.document,
            None => true,
        }
    }

    fn apply(&mut self, event: LoopEvent) -> io::Result<ControlFlow<()>> {
        match event {
            LoopEvent::Input(batch) => return self.apply_inputs(batch.inputs),
            LoopEvent::Wake => {}
            LoopEvent::Problem(failure) => self.app.session.complain(failure),
            LoopEvent::Continued => self.terminal.take()?,
            LoopEvent::End => return Ok(ControlFlow::Break(())),
        }
        Ok(ControlFlow::Continue(()))
    }

    fn apply_inputs(&mut self, inputs: Vec<Input>) -> io::Result<ControlFlow<()>> {
        for input in inputs {
            self.app.handle(input);
            for effect in std::mem::take(&mut self.app.effects) {
                match effect {
                    Effect::Copy(text) => self.terminal.copy(&text)?,
                    Effect::Redraw => self.terminal.clear()?,
                    Effect::Suspend => self.terminal.suspend()?,
                    Effect::Quit => {
                        self.has_quit = true;
                        return Ok(ControlFlow::Break(()));
                    }
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn draw(&mut self) -> io::Result<()> {
        self.terminal.draw(|buffer| self.app.draw(buffer))?;
        self.last_frame = Some(FrameSubject {
            view: self.app.session.view,
            document: self.app.session.document.clone(),
        });
        Ok(())
    }

    /// Hands the document to the autosaver if it, or the open view, is new.
    fn autosave(&mut self) {
        let now = self.app.session.settled();
        if now.document != self.autosaved.document {
            self.has_changed = true;
        }
        if self.has_changed && now != self.autosaved {
            self.autosaver.keep(self.app.session.work_id, now.clone());
            self.autosaved = now;
        }
    }

    fn autosave_at_the_end(&mut self) {
        self.autosave();
        let session = &self.app.session;
        // Once more even if nothing is new: of two running copies, the one that ended last is resumed.
        if self.has_changed {
            self.autosaver.keep(session.work_id, self.autosaved.clone());
        }
        // Half-typed text is work too, unless the user chose to leave it, but it replaces none.
        if !self.has_quit && session.is_typing() && session.document != self.autosaved.document {
            self.autosaver.keep(session.work_id + 1, session.saved());
        }
    }
}
