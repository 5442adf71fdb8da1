//! The document and what surrounds it while the explorer runs: history, selection, dialog, notice.

mod dialog;

pub(super) use dialog::{Dialog, DialogKind, KeyHint};

use std::collections::VecDeque;

use ratatui::style::Style;

use super::ViewId;
use super::draw::theme;
use super::keymap::action::Action;
use crate::engine::{Document, History, Requests};
use crate::import::Recounts;
use crate::source::Symbol;
use crate::store::Saved;
use crate::store::resume::WorkId;
use crate::support::{Choice, Failure, figures};

/// Slow work that the user asked for, such as opening a file. It runs on the worker's thread.
pub(super) type SessionTask = crate::engine::Task<Session>;
/// The edit that a finished task makes to the session.
pub(super) type SessionOutcome = crate::engine::Outcome<Session>;

/// All that an action can change. Views read it to draw, and edit it through [`Session::edit`].
pub(super) struct Session {
    pub document: Document,
    pub view: ViewId,
    history: History,
    /// Counts whole edits. It gives each sample of the chain another seed.
    pub edits: u64,
    pub selection: Selection,
    pub dialog: Option<Box<dyn Dialog>>,
    /// Whether the mouse button is down, so that the document is only tried out.
    pub is_dragging: bool,
    /// A message that is shown until the next key.
    pub notice: Option<Notice>,
    /// An action that a dialog chose, for the app to perform.
    pub chosen: Option<Action>,
    /// The slow work that is under way.
    pub task: Option<SessionTask>,
    /// The saves and exports still to be written, in order. No other work, nor `q`, replaces them.
    pub writes: VecDeque<SessionTask>,
    /// The path that the document was last saved under.
    pub saved_as: Option<String>,
    /// Counts the documents that were opened, so that none is autosaved over the one before.
    pub work_id: WorkId,
    pub recounts: Recounts,
}

/// What is lit in every pane.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Selection {
    pub symbol: Symbol,
    /// A block of several symbols, if one was picked since the symbol.
    pub block: Option<Vec<Symbol>>,
}

/// A message for the user.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Notice {
    Info(String),
    Problem(String),
}

/// The state before a dialog began to show its effect.
pub(super) struct Checkpoint {
    document: Document,
    selection: Selection,
}

impl Session {
    pub fn new(document: Document, view: ViewId) -> Self {
        Self {
            document,
            view,
            task: None,
            writes: VecDeque::new(),
            saved_as: None,
            work_id: 0,
            recounts: Recounts::default(),
            history: History::default(),
            edits: 0,
            selection: Selection::default(),
            dialog: None,
            is_dragging: false,
            notice: None,
            chosen: None,
        }
    }

    /// Makes one undoable edit. If it fails, nothing changes and the user is told why.
    pub fn edit(&mut self, change: impl FnOnce(&mut Self) -> Result<(), Failure>) {
        let before = self.checkpoint();
        match change(self) {
            Ok(()) => self.commit(&before),
            Err(failure) => {
                self.restore(&before);
                self.complain(failure);
            }
        }
    }

    /// The document and the open view, as a file holds them.
    pub fn saved(&self) -> Saved {
        Saved {
            document: self.document.clone(),
            view: Some(self.view.name().into()),
        }
    }

    /// Like [`Self::saved`], but without what an open dialog only tries out.
    pub fn settled(&self) -> Saved {
        let mut saved = self.saved();
        if let Some(dialog) = &self.dialog
            && let Some(before) = dialog.before()
        {
            saved.document = before.document.clone();
        }
        saved
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            document: self.document.clone(),
            selection: self.selection.clone(),
        }
    }

    pub fn restore(&mut self, checkpoint: &Checkpoint) {
        self.document = checkpoint.document.clone();
        self.selection = checkpoint.selection.clone();
    }

    /// Makes all that changed since `before` one step of the history.
    pub fn commit(&mut self, before: &Checkpoint) {
        self.history.record(before.document.clone(), &self.document);
        self.edits += 1;
    }

    /// Takes another document's source and message.
    pub fn take_source(&mut self, other: Document) {
        self.document.adopt(other);
        self.selection = Selection::default();
    }

    /// Takes a source that is new to the user. With more symbols than before it starts again from
    /// n = 1, since the old n may be far out of reach.
    pub fn start_on(&mut self, other: Document) {
        if other.source.len() > self.document.source.len() && self.document.design.n > 1 {
            self.document.design.n = 1;
            self.tell(format!(
                "With {} now, n starts again from 1",
                figures::counted(other.source.len(), "symbols")
            ));
        }
        self.take_source(other);
    }

    /// The slow work that the worker does first.
    pub fn running_task(&self) -> Option<&SessionTask> {
        self.writes.front().or(self.task.as_ref())
    }

    /// Gives up [`Self::running_task`].
    pub fn stop_task(&mut self) {
        match self.writes.pop_front() {
            Some(write) => self.tell(format!("{} was stopped", write.label)),
            None => self.task = None,
        }
    }

    /// Keeps the first write going. Returns whether it has just ended, and has said how.
    pub fn follow_first_write(&mut self, requests: &mut Requests<'_>) -> bool {
        let first = self.writes.front_mut();
        let Some(result) = first.and_then(|write| write.follow(requests)) else {
            return false;
        };
        self.writes.pop_front();
        if let Err(failure) = result.and_then(|outcome| outcome(self)) {
            self.complain(failure);
        }
        true
    }

    /// Keeps the writes and the task going, and applies the task's outcome once no dialog is open.
    pub fn follow_task(&mut self, requests: &mut Requests<'_>) {
        while self.follow_first_write(requests) {}
        if let Some(dialog) = &mut self.dialog
            && let Err(failure) = dialog.follow(requests)
        {
            self.complain(failure);
        }
        let Some(mut task) = self.task.take() else {
            return;
        };
        match task.follow(requests) {
            Some(Ok(outcome)) if self.dialog.is_none() => self.edit(&*outcome),
            Some(Err(failure)) => self.complain(failure),
            Some(Ok(_)) | None => self.task = Some(task),
        }
    }

    pub fn undo(&mut self) {
        self.edits += 1;
        if !self.history.undo(&mut self.document) {
            self.tell("There is nothing to undo");
        }
    }

    pub fn redo(&mut self) {
        self.edits += 1;
        if !self.history.redo(&mut self.document) {
            self.tell("There is nothing to redo");
        }
    }

    /// The selected symbol, which is always one that the source has.
    pub fn symbol(&self) -> Symbol {
        self.selection
            .symbol
            .min(self.document.source.len() as Symbol - 1)
    }

    /// Selects a block. A block of one symbol selects that symbol.
    pub fn select(&mut self, block: &[Symbol]) {
        if let &[symbol] = block {
            self.selection = Selection {
                symbol,
                block: None,
            };
        } else {
            self.select_block(block.to_vec());
        }
    }

    /// Selects a block of any length, and leaves the selected symbol as it is.
    pub fn select_block(&mut self, block: Vec<Symbol>) {
        self.selection.block = Some(block);
    }

    fn dialog_kind(&self) -> Option<DialogKind> {
        Some(self.dialog.as_ref()?.kind())
    }

    /// Whether any field is open.
    pub fn is_typing(&self) -> bool {
        match self.dialog_kind() {
            Some(DialogKind::NameField | DialogKind::ValueField) => true,
            Some(DialogKind::Menu | DialogKind::Reading) | None => false,
        }
    }

    /// Closes the open dialog after a dropped link, and keeps what it can of the text in it.
    pub fn rescue_typed_text(&mut self) {
        if let Some(mut dialog) = self.dialog.take() {
            dialog.rescue(self);
        }
    }

    /// Whether the open field edits a name, and so belongs in a table's column of names.
    pub fn is_renaming(&self) -> bool {
        self.dialog_kind() == Some(DialogKind::NameField)
    }

    pub fn open(&mut self, mut dialog: impl Dialog + 'static) {
        dialog.begin(self);
        self.dialog = Some(Box::new(dialog));
    }

    /// Shows a remark until the next key.
    pub fn tell(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::Info(text.into()));
    }

    /// Shows what went wrong until the next key.
    pub fn complain(&mut self, problem: impl ToString) {
        self.notice = Some(Notice::Problem(problem.to_string()));
    }
}

impl Notice {
    /// The text as it is shown, and its style.
    pub fn styled(&self) -> (String, Style) {
        match self {
            Self::Info(text) => (text.clone(), theme::ACCENT),
            Self::Problem(text) => (format!("✗ {text}"), theme::BAD),
        }
    }
}
