//! The end of the app's loop: seeing all work safely to disk.

use std::time::Duration;

use super::AppLoop;
use crate::store::abandon_unfinished_files;
use crate::support::Failure;
use crate::tui::event_loop::{AppEvent, EndCause, TerminalEvent};
use crate::tui::session::Notice;

/// How long a signal leaves the terminal's loop to end the process, once all work is on disk.
const LAST_WAIT: Duration = Duration::from_secs(2);

impl AppLoop<'_> {
    /// Finishes the work, and lasts until the process ends.
    pub(super) fn end(&mut self, cause: EndCause) -> ! {
        self.cause_of_end = cause;
        self.tell_terminal(TerminalEvent::Ending);
        let result = self.finish();
        abandon_unfinished_files();
        self.tell_terminal(TerminalEvent::Ended(result));

        // The terminal's loop now ends the process, unless it is stuck on a link that takes no more.
        while self.cause_of_end != EndCause::Signal {
            self.wait_while_ending();
        }
        std::thread::sleep(LAST_WAIT);
        std::process::exit(1);
    }

    /// Waits until the document, and each file that the user asked for, is on disk.
    fn finish(&mut self) -> Result<(), Failure> {
        self.autosave_at_the_end();
        let result = self.finish_writes();
        self.finish_paste();
        self.autosaver.finish();
        while let Ok(event) = self.channels.events.try_recv() {
            self.apply_while_ending(event);
        }
        result
    }

    fn autosave_at_the_end(&mut self) {
        self.autosave();
        let session = &mut self.app.session;
        // Once more even if nothing is new: of two running copies, the one that ended last is resumed.
        if self.has_changed {
            self.autosaver.keep(session.work_id, self.autosaved.clone());
        }
        // Half-typed text is work too, unless the user chose to quit. It is kept as a document of
        // its own, so that it does not replace the finished one.
        if self.cause_of_end != EndCause::Quit && session.is_typing() {
            session.rescue_typed_text();
            if session.document != self.autosaved.document {
                self.autosaver.keep(session.work_id + 1, session.saved());
            }
        }
    }

    /// Lets the saves and exports that are under way run to their end, unless a signal comes.
    fn finish_writes(&mut self) -> Result<(), Failure> {
        let mut result = Ok(());
        while let Some(write) = self.app.session.writes.front() {
            let label = write.label.clone();
            self.tell_terminal(TerminalEvent::Remark(format!("{label}; Ctrl-C stops it")));
            self.app.session.notice = None;
            while self.app.follow_first_write() {
                if self.cause_of_end == EndCause::Signal {
                    return Err(Failure::new(format!("{label} was stopped")));
                }
                self.wait_while_ending();
            }
            match self.app.session.notice.take() {
                Some(Notice::Info(remark)) => self.tell_terminal(TerminalEvent::Remark(remark)),
                Some(Notice::Problem(problem)) => result = Err(Failure::new(problem)),
                None => {}
            }
        }
        result
    }

    /// Reads a long paste to its end, unless a signal comes. Unlike a file, it is nowhere else.
    fn finish_paste(&mut self) {
        if !self.awaits_paste() {
            return;
        }
        let remark = "Reading the paste; Ctrl-C stops it";
        self.tell_terminal(TerminalEvent::Remark(remark.into()));
        self.app.refresh();
        while self.awaits_paste() {
            self.wait_while_ending();
            self.app.refresh();
        }
        self.autosave();
    }

    fn awaits_paste(&self) -> bool {
        // A task takes effect only once no dialog is open.
        self.paste_task.is_some()
            && self.paste_task == self.task_label()
            && self.app.session.dialog.is_none()
            && self.cause_of_end != EndCause::Signal
    }

    fn wait_while_ending(&mut self) {
        self.apply_while_ending(self.next_event());
    }

    fn apply_while_ending(&mut self, event: AppEvent) {
        match event {
            AppEvent::End(EndCause::Signal) => self.cause_of_end = EndCause::Signal,
            AppEvent::Problem(failure) => {
                self.tell_terminal(TerminalEvent::Remark(format!("warning: {failure}")));
            }
            AppEvent::End(EndCause::Quit | EndCause::HangUp)
            | AppEvent::Inputs(_)
            | AppEvent::Resized(_)
            | AppEvent::Wake => {}
        }
    }
}
