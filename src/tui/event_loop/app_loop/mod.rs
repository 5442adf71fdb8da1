//! The loop that applies inputs to the app, draws its frames, and autosaves its document.

mod ending;

use std::io;
use std::ops::ControlFlow;
use std::sync::mpsc::{Receiver, Sender};
use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{AppEvent, DrawnFrame, EndCause, TerminalEvent, jobs};
use crate::engine::Document;
use crate::source::Symbol;
use crate::store::Saved;
use crate::store::resume::Autosaver;
use crate::tui::ViewId;
use crate::tui::app::{App, Effect, Setup};
use crate::tui::terminal::input::Input;

/// How long a frame waits for the answers to an edit, so that quick work never shows as out of
/// date, and for more of a burst of resizes. Keys are still read meanwhile.
const GRACE: Duration = Duration::from_millis(30);
/// The size of the loop's stack: as much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

pub(super) struct AppChannels {
    pub events: Receiver<AppEvent>,
    /// For the worker and the autosaver, which this loop starts.
    pub to_itself: Sender<AppEvent>,
    pub to_terminal: Sender<TerminalEvent>,
}

/// Starts the loop on a thread of its own, which ends with the process.
pub(super) fn start(setup: Setup, area: Rect, channels: AppChannels) -> io::Result<()> {
    let builder = std::thread::Builder::new().name("app".into());
    builder
        .stack_size(STACK_BYTES)
        .spawn(move || run_to_the_end(setup, area, &channels))?;
    Ok(())
}

fn run_to_the_end(setup: Setup, area: Rect, channels: &AppChannels) {
    let mut app_loop = match AppLoop::new(setup, area, channels) {
        Ok(app_loop) => app_loop,
        Err(error) => {
            _ = channels
                .to_terminal
                .send(TerminalEvent::Ended(Err(error.into())));
            return;
        }
    };
    let ControlFlow::Break(cause) = app_loop.run();
    app_loop.end(cause);
}

struct AppLoop<'a> {
    app: App,
    channels: &'a AppChannels,
    area: Rect,
    inputs_applied: usize,
    autosaver: Autosaver,
    /// What the autosaver was last given, or else what the explorer started with.
    autosaved: Saved,
    last_frame: Option<FrameSubject>,
    /// Whether the document was ever edited. Until then, nothing is autosaved.
    has_changed: bool,
    /// The label of the task that the last paste started, if it was long enough to start one.
    paste_task: Option<String>,
    /// Why the loop ended, once it has.
    cause_of_end: EndCause,
}

/// What a frame showed.
struct FrameSubject {
    /// The selected symbol, unless the frame was drawn while an answer was overdue.
    symbol: Option<Symbol>,
    view: ViewId,
    document: Document,
}

impl<'a> AppLoop<'a> {
    fn new(setup: Setup, area: Rect, channels: &'a AppChannels) -> io::Result<Self> {
        let problems = channels.to_itself.clone();
        let autosaver =
            Autosaver::start(move |failure| _ = problems.send(AppEvent::Problem(failure)))?;
        let news = channels.to_itself.clone();
        let app = App::new(setup, move || _ = news.send(AppEvent::Wake))?;
        Ok(Self {
            autosaved: app.session.settled(),
            app,
            channels,
            area,
            inputs_applied: 0,
            autosaver,
            last_frame: None,
            has_changed: false,
            paste_task: None,
            cause_of_end: EndCause::Quit,
        })
    }

    fn tell_terminal(&self, event: TerminalEvent) {
        _ = self.channels.to_terminal.send(event);
    }

    fn next_event(&self) -> AppEvent {
        let event = self.channels.events.recv();
        event.unwrap_or(AppEvent::End(EndCause::Signal))
    }

    fn run(&mut self) -> ControlFlow<EndCause, std::convert::Infallible> {
        // The first frame waits for no event.
        let mut event = AppEvent::Wake;
        loop {
            self.apply_burst(event)?;
            self.autosave();
            self.draw();
            event = self.next_event();
        }
    }

    /// Applies `first` and the events that follow it within the grace, which all share one frame.
    fn apply_burst(&mut self, first: AppEvent) -> ControlFlow<EndCause> {
        let deadline = Instant::now() + GRACE;
        let mut was_resized = false;
        let mut next = Some(first);
        while let Some(event) = next {
            was_resized |= matches!(event, AppEvent::Resized(_));
            self.apply(event)?;
            next = None;
            if Instant::now() < deadline {
                next = self.channels.events.try_recv().ok();
            }
            if next.is_none() {
                // Autosave first: the refresh may open a document, which takes this one's place.
                self.autosave();
                let is_busy = self.app.refresh() && !self.app.is_at_leisure();
                if was_resized || (is_busy && self.shows_something_new()) {
                    next = self.event_before(deadline);
                }
            }
        }
        ControlFlow::Continue(())
    }

    fn event_before(&self, deadline: Instant) -> Option<AppEvent> {
        let time_left = deadline.checked_duration_since(Instant::now())?;
        self.channels.events.recv_timeout(time_left).ok()
    }

    /// Whether the view, the document or the selected symbol differs from the last frame's.
    fn shows_something_new(&self) -> bool {
        let session = &self.app.session;
        match &self.last_frame {
            Some(last) => {
                let has_moved = last.symbol.is_some_and(|symbol| symbol != session.symbol());
                has_moved || last.view != session.view || last.document != session.document
            }
            None => true,
        }
    }

    fn apply(&mut self, event: AppEvent) -> ControlFlow<EndCause> {
        match event {
            AppEvent::Inputs(inputs) => {
                for input in inputs {
                    self.apply_input(input)?;
                }
            }
            AppEvent::Resized(area) => self.area = area,
            AppEvent::Wake => {}
            AppEvent::Problem(failure) => self.app.session.complain(failure),
            AppEvent::End(cause) => return ControlFlow::Break(cause),
        }
        ControlFlow::Continue(())
    }

    fn apply_input(&mut self, input: Input) -> ControlFlow<EndCause> {
        let is_paste = matches!(input, Input::Paste(_));
        self.app.handle(input);
        if is_paste {
            self.paste_task = self.task_label();
        }
        self.inputs_applied += 1;
        for effect in std::mem::take(&mut self.app.effects) {
            if effect == Effect::Quit {
                return ControlFlow::Break(EndCause::Quit);
            } else if effect == Effect::Suspend && !jobs::can_suspend() {
                self.app
                    .session
                    .tell("There is no shell here to suspend to");
            } else {
                self.tell_terminal(TerminalEvent::Effect(effect));
            }
        }
        ControlFlow::Continue(())
    }

    fn task_label(&self) -> Option<String> {
        let task = self.app.session.task.as_ref()?;
        Some(task.label.clone())
    }

    fn draw(&mut self) {
        let mut buffer = Buffer::empty(self.area);
        let text_cursor = self.app.draw(&mut buffer);
        if self.app.tab().wants_more() {
            _ = self.channels.to_itself.send(AppEvent::Wake);
        }
        let session = &self.app.session;
        self.tell_terminal(TerminalEvent::Drawn(DrawnFrame {
            buffer,
            text_cursor,
            inputs_applied: self.inputs_applied,
            view: session.view,
            has_dialog: session.dialog.is_some(),
            has_task: session.task.is_some(),
        }));
        self.last_frame = Some(FrameSubject {
            symbol: self.app.is_at_leisure().then(|| session.symbol()),
            view: session.view,
            document: session.document.clone(),
        });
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
}
