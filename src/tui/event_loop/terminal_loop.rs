//! The loop that has the terminal. It does no work that grows with the document.

use std::io::{self, Write};
use std::sync::mpsc::{Receiver, Sender};
use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::backlog::Backlog;
use super::{AppEvent, DrawnFrame, EndCause, TerminalEvent, jobs};
use crate::support::Failure;
use crate::tui::app::Effect;
use crate::tui::draw::theme;
use crate::tui::terminal::Terminal;
use crate::tui::terminal::input::Batch;

/// How often a job in the background looks whether it is in the foreground. No signal says so.
const BACKGROUND_INTERVAL: Duration = Duration::from_millis(100);

/// Serves the terminal until the app has ended, and returns how it did.
pub(super) fn run(
    terminal: Terminal,
    area: Rect,
    events: &Receiver<TerminalEvent>,
    to_app: Sender<AppEvent>,
) -> Result<(), Failure> {
    let mut terminal_loop = TerminalLoop {
        terminal,
        area,
        to_app,
        phase: TerminalPhase::Running,
        backlog: Backlog::default(),
        unsent_frame: None,
    };
    loop {
        let first = match terminal_loop.patience() {
            Some(patience) => events.recv_timeout(patience).ok(),
            None => Some(events.recv()?),
        };
        for event in first.into_iter().chain(events.try_iter()) {
            if let TerminalEvent::Ended(result) = event {
                return result;
            }
            let applied = terminal_loop.apply(event);
            terminal_loop.end_on_error(applied);
        }
        let updated = terminal_loop.update_screen();
        terminal_loop.end_on_error(updated);
    }
}

struct TerminalLoop {
    terminal: Terminal,
    /// The size that the app draws for.
    area: Rect,
    to_app: Sender<AppEvent>,
    phase: TerminalPhase,
    backlog: Backlog,
    /// The latest frame. On a slow link, those before it are never sent.
    unsent_frame: Option<DrawnFrame>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum TerminalPhase {
    /// The explorer has the terminal, or takes it as soon as it is in the foreground.
    Running,
    /// The terminal is given back until the process has stopped and been continued.
    Stopping,
    /// The terminal is given back on a `q` that the app has yet to reach. `inputs` counts those up to
    /// and with the `q`. The app still decides: a frame that answers them all shows that it was text.
    LikelyEnding { inputs: usize },
    /// The terminal is given back for good.
    Ending,
}

impl TerminalLoop {
    /// How long the loop may wait for an event, if not for ever.
    fn patience(&self) -> Option<Duration> {
        if self.phase != TerminalPhase::Running {
            return None;
        }
        if !self.terminal.is_taken() {
            return Some(BACKGROUND_INTERVAL);
        }
        let times = [
            self.backlog.announcement_time(),
            self.backlog.likely_quit_time(),
        ];
        let due = times.into_iter().flatten().min()?;
        Some(due.saturating_duration_since(Instant::now()))
    }

    fn apply(&mut self, event: TerminalEvent) -> io::Result<()> {
        match event {
            TerminalEvent::Input(batch) => self.pass_on(batch),
            TerminalEvent::PasteBegins => self.backlog.start_waiting(Instant::now()),
            TerminalEvent::Drawn(frame) => self.receive(frame),
            TerminalEvent::Effect(effect) => self.perform(effect)?,
            #[cfg(unix)]
            TerminalEvent::Stop => {
                self.give_back(TerminalPhase::Stopping);
                jobs::stop()?;
            }
            #[cfg(unix)]
            TerminalEvent::Continued => self.give_back(TerminalPhase::Running),
            TerminalEvent::Remark(line) => writeln!(io::stderr(), "{line}")?,
            TerminalEvent::Ending | TerminalEvent::Ended(_) => {
                self.give_back(TerminalPhase::Ending)
            }
        }
        Ok(())
    }

    fn receive(&mut self, frame: DrawnFrame) {
        if let TerminalPhase::LikelyEnding { inputs } = self.phase
            && frame.inputs_applied >= inputs
        {
            self.phase = TerminalPhase::Running;
        }
        self.unsent_frame = Some(frame);
    }

    fn pass_on(&mut self, batch: Batch) {
        // A process outside the terminal's session gets no signal of a new size.
        if batch.resized || self.terminal.area() != self.area {
            self.redraw();
        }
        let now = Instant::now();
        if batch.inputs.is_empty() || self.backlog.is_surplus_repeat(&batch.inputs, now) {
            return;
        }
        let mut will_quit = false;
        for input in &batch.inputs {
            will_quit |= self.backlog.add(input, now);
        }
        _ = self.to_app.send(AppEvent::Inputs(batch.inputs));
        // The app may still be busy with the keys before. It needs no terminal to finish them.
        if will_quit {
            self.end(EndCause::Quit);
        }
    }

    fn perform(&mut self, effect: Effect) -> io::Result<()> {
        match effect {
            Effect::Copy(text) => self.terminal.copy(&text)?,
            Effect::CaptureMouse(is_on) => self.terminal.capture_mouse(is_on)?,
            Effect::Redraw => self.terminal.forget_screen(),
            Effect::Suspend => {
                self.give_back(TerminalPhase::Stopping);
                jobs::ask_job_to_stop()?;
            }
            Effect::Quit => self.end(EndCause::Quit),
        }
        Ok(())
    }

    /// Asks for a whole new frame, in the size that the screen has now.
    fn redraw(&mut self) {
        self.area = self.terminal.area();
        self.terminal.forget_screen();
        _ = self.to_app.send(AppEvent::Resized(self.area));
    }

    fn give_back(&mut self, next_phase: TerminalPhase) {
        self.terminal.give_back();
        if self.phase != TerminalPhase::Ending {
            self.phase = next_phase;
        }
    }

    fn end(&mut self, cause: EndCause) {
        self.give_back(TerminalPhase::Ending);
        _ = self.to_app.send(AppEvent::End(cause));
    }

    /// Writing fails only when the terminal is gone, and then there is nobody left to tell.
    fn end_on_error(&mut self, result: io::Result<()>) {
        if result.is_err() {
            self.end(EndCause::HangUp);
        }
    }

    fn update_screen(&mut self) -> io::Result<()> {
        if self.phase != TerminalPhase::Running {
            return Ok(());
        }
        if !self.terminal.is_taken() {
            self.terminal.take_if_free()?;
            if self.terminal.is_taken() {
                self.unsent_frame = None;
                self.redraw();
            }
            return Ok(());
        }
        let now = Instant::now();
        if let Some(frame) = self.unsent_frame.take() {
            self.backlog.answer(&frame, now);
            self.terminal.show(frame.buffer, frame.text_cursor)?;
        } else if let Some(inputs) = self.backlog.take_overdue_quit(now) {
            self.give_back(TerminalPhase::LikelyEnding { inputs });
        } else if self
            .backlog
            .announcement_time()
            .is_some_and(|due| due <= now)
        {
            let words = self.backlog.announce();
            self.terminal
                .overlay(|frame| write_in_corner(frame, &words))?;
        }
        Ok(())
    }
}

/// Writes `words`, which are in ASCII, at the end of the last row.
fn write_in_corner(frame: &mut Buffer, words: &str) {
    let width = words.len() as u16;
    let Some(x) = frame.area.width.checked_sub(width + 1) else {
        return;
    };
    let y = frame.area.height - 1;
    for column in x..x + width {
        frame[(column, y)].reset();
    }
    frame.set_string(x, y, words, theme::LIT);
}
