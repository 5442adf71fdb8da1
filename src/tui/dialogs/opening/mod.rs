//! Opening a file or a paste. What is plainly clean is taken at once. Anything else is shown as it
//! was read, so that the user can correct the guess first.

mod drawing;
mod settings;

use std::sync::Arc;

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};

use crate::engine::{Document, Outcome, Requests, Task};
use crate::import::{
    FileContents, FileOrigin, FilePreview, LayoutSummary, ReadingChoices, ReadingKind, Symbols,
};
use crate::support::{Failure, Progress, figures};
use crate::tui::ViewId;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Dialog, DialogKind, KeyHint, Session, SessionTask};
use crate::tui::widgets::{Motion, Scroll};

/// A paste of more bytes is read on the worker. A shorter one is read before the next key.
const QUICK_PASTE: usize = 16 << 10;

/// Whether the chain is on the screen, so that rows of numbers are likely its matrix.
pub(super) fn shows_chain(session: &Session) -> bool {
    session.view == ViewId::Memory && !session.document.memory.shows_joint
}

/// Takes a pasted table or matrix, or shows how it would be read.
pub(crate) fn paste_table(text: &str, session: &mut Session) -> Result<(), Failure> {
    let kind = if shows_chain(session) {
        ReadingKind::Matrix
    } else {
        ReadingKind::Table
    };
    if text.len() > QUICK_PASTE {
        session.task = Some(paste_task(text, kind));
        return Ok(());
    }
    let origin = FileOrigin::Paste(text.into());
    let preview = FilePreview::new(origin, ReadingChoices::of(kind), &Progress::default())?;
    take_or_show(&Arc::new(preview), session);
    Ok(())
}

pub(super) fn paste_task(text: &str, kind: ReadingKind) -> SessionTask {
    let origin = FileOrigin::Paste(text.into());
    reading_task(origin, ReadingChoices::of(kind), take_or_show)
}

/// Reads on the worker, and hands the preview to `then`.
fn reading_task<State: 'static>(
    origin: FileOrigin,
    choices: ReadingChoices,
    then: fn(&Arc<FilePreview>, &mut State),
) -> Task<State> {
    Task::new("Reading", move |job| {
        let preview = FilePreview::new(origin.clone(), choices.clone(), &job.progress)?;
        Ok(handing_over(Arc::new(preview), then))
    })
}

fn handing_over<State: 'static>(
    preview: Arc<FilePreview>,
    then: fn(&Arc<FilePreview>, &mut State),
) -> Outcome<State> {
    Box::new(move |state| {
        then(&preview, state);
        Ok(())
    })
}

pub(super) fn take_or_show(preview: &Arc<FilePreview>, session: &mut Session) {
    if preview.is_clean() {
        take_if_sound(preview, session);
    } else {
        session.open(OpeningDialog::new(preview));
    }
}

fn take_if_sound(preview: &Arc<FilePreview>, session: &mut Session) {
    match &preview.result {
        Ok(contents) => take(preview, contents, session),
        Err(_) => session.open(OpeningDialog::new(preview)),
    }
}

fn take(preview: &FilePreview, contents: &FileContents, session: &mut Session) {
    match contents {
        FileContents::Source { document, .. } => take_source(preview, document, session),
        FileContents::Chain(chain) => {
            let size = figures::counted(chain.len(), "states");
            session.tell(format!("Read a matrix of {size}; u goes back"));
            session.document.memory.set_chain(chain.clone());
            session.view = ViewId::Memory;
        }
    }
}

fn take_source(preview: &FilePreview, document: &Document, session: &mut Session) {
    let size = figures::counted(document.source.len(), "symbols");
    let what = match (preview.symbols, &preview.origin) {
        (Some(Symbols::Chars), _) => {
            format!("Counted the file: {size}. C counts its letters or words")
        }
        (Some(_), _) => format!("Counted the file: {size}"),
        (None, FileOrigin::Path(_)) => format!("Read a table of {size}"),
        (None, FileOrigin::Paste(_)) => format!("Pasted a table of {size}"),
    };
    session.tell(format!("{what}; u goes back"));
    if let FileOrigin::Path(_) = preview.origin {
        session.work_id += 1;
    }
    session.start_on(document.clone());
}

/// The file with its names and weights lit, and the keys that change how it is read.
struct OpeningDialog {
    preview: Arc<FilePreview>,
    /// What the user has asked for. The preview may still be of earlier choices.
    choices: ReadingChoices,
    /// The last layout that was found, for the keys to go on from when a choice gives none.
    layout: Option<LayoutSummary>,
    /// The reading under `choices`, while the worker is at it.
    rereading: Option<Task<Self>>,
    /// The cursor among the preview's lines.
    scroll: Scroll,
}

impl OpeningDialog {
    fn new(preview: &Arc<FilePreview>) -> Self {
        let mut dialog = Self {
            preview: Arc::clone(preview),
            choices: preview.choices.clone(),
            layout: None,
            rereading: None,
            scroll: Scroll::default(),
        };
        Self::show(preview, &mut dialog);
        dialog
    }

    /// The cursor goes to the line that is refused, or else stays on its line.
    fn show(preview: &Arc<FilePreview>, dialog: &mut Self) {
        let line = preview.failed_line().unwrap_or(dialog.cursor_line());
        dialog.scroll.cursor = preview.lines.partition_point(|other| other.number < line);
        if preview.reading.layout.is_some() {
            dialog.layout.clone_from(&preview.reading.layout);
        }
        dialog.preview = Arc::clone(preview);
    }

    /// The number, in the file, of the line that the cursor is on.
    fn cursor_line(&self) -> usize {
        let line = self.preview.lines.get(self.scroll.cursor);
        line.map_or(1, |line| line.number)
    }

    /// Returns whether the dialog closes.
    fn finish(&self, session: &mut Session) -> bool {
        if self.rereading.is_some() {
            let origin = self.preview.origin.clone();
            session.task = Some(reading_task(origin, self.choices.clone(), take_if_sound));
            return true;
        }
        let Ok(contents) = &self.preview.result else {
            return false;
        };
        session.edit(|session| {
            take(&self.preview, contents, session);
            Ok(())
        });
        true
    }
}

fn switch_label(kind: ReadingKind) -> &'static str {
    match kind {
        ReadingKind::Table => "as a table",
        ReadingKind::Matrix => "as a matrix",
        ReadingKind::Text => "as text",
    }
}

impl Dialog for OpeningDialog {
    fn kind(&self) -> DialogKind {
        DialogKind::Menu
    }

    fn press(&mut self, key: Key, session: &mut Session) -> bool {
        let typed = match key.code {
            KeyCode::Esc | KeyCode::Char('q') => return false,
            KeyCode::Enter => return !self.finish(session),
            _ => key.character(),
        };
        if typed.is_some_and(|typed| self.change_setting(typed)) {
            let origin = self.preview.origin.clone();
            self.rereading = Some(reading_task(origin, self.choices.clone(), Self::show));
        } else if let Some(motion) = Motion::of_key(key) {
            self.scroll.go(motion, self.preview.lines.len());
        }
        true
    }

    /// A second paste takes the place of the first.
    fn paste(&mut self, text: &str, _: bool, session: &mut Session) -> bool {
        let kind = match self.choices.kind {
            ReadingKind::Matrix => ReadingKind::Matrix,
            ReadingKind::Table | ReadingKind::Text => ReadingKind::Table,
        };
        session.task = Some(paste_task(text, kind));
        false
    }

    fn follow(&mut self, requests: &mut Requests<'_>) -> Result<(), Failure> {
        let Some(result) = self
            .rereading
            .as_mut()
            .and_then(|task| task.follow(requests))
        else {
            return Ok(());
        };
        self.rereading = None;
        let outcome = result?;
        outcome(self)
    }

    fn hints(&self) -> Vec<KeyHint> {
        let mut hints = Vec::new();
        if self.preview.result.is_ok() {
            hints.push(KeyHint::new("Enter", "take it"));
        }
        hints.push(KeyHint::new("Escape", "cancel"));
        hints.push(KeyHint::new("t", switch_label(self.kind_under_t())));
        hints.push(KeyHint::new("x", switch_label(self.kind_under_x())));
        hints.push(KeyHint::new("Up Down", "line"));
        hints.push(KeyHint::new("r", "guess again"));
        hints
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        self.draw_in(screen);
        None
    }
}
