//! One line of text that takes effect as it is typed.
//!
//! Each keystroke applies the whole text to the state from before the field opened. If that fails,
//! the last good state stays and the field says why.

mod drawing;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::{Position, Rect};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

use super::paths;
use crate::source::SourceError;
use crate::support::Failure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Checkpoint, Dialog, DialogKind, KeyHint, Notice, Session};

const MAX_CHARACTERS: usize = 100_000;

/// What a field's text does to the session.
type ApplyText = Box<dyn Fn(&str, &mut Session) -> Result<(), Failure>>;

/// A second way to finish a field, with Tab in place of Enter.
struct TabFinish {
    /// The footer's word for it.
    word: &'static str,
    apply: ApplyText,
}

/// The key that the text is tried out for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum FinishKey {
    Enter,
    Tab,
}

pub(in crate::tui) struct Field {
    kind: DialogKind,
    label: String,
    input: Input,
    apply: ApplyText,
    tab_finish: Option<TabFinish>,
    /// The text under the field while there is no feedback.
    hint: &'static str,
    /// Whether it stands in the selected cell rather than in a box of its own.
    is_in_cell: bool,
    /// Whether the first character typed replaces the text that it opened with.
    is_replaceable: bool,
    /// Whether the text takes effect only on Enter.
    is_question: bool,
    /// Whether Tab completes the text as a path.
    completes_paths: bool,
    /// The session as it was when the field opened.
    before: Option<Checkpoint>,
    /// What there is to say about the text so far.
    feedback: Option<Notice>,
    /// Why the text cannot be kept as it is.
    failure: Option<Failure>,
}

impl Field {
    /// A field in a box of its own. Whatever `apply` tells the session is shown beside the field.
    pub fn new(
        label: impl Into<String>,
        text: &str,
        apply: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            kind: DialogKind::ValueField,
            label: label.into(),
            input: Input::new(text.to_owned()),
            apply: Box::new(apply),
            tab_finish: None,
            hint: "",
            is_in_cell: false,
            is_replaceable: false,
            is_question: false,
            completes_paths: false,
            before: None,
            feedback: None,
            failure: None,
        }
    }

    /// A field over the selected cell, which holds `current`. A `typed` character starts afresh.
    pub fn in_cell(
        label: &str,
        current: &str,
        typed: Option<char>,
        apply: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        let text = match typed {
            Some(character) => character.to_string(),
            None => current.to_owned(),
        };
        Self {
            is_in_cell: true,
            ..Self::new(label, &text, apply)
        }
    }

    /// A field over the name of the selected symbol or state. Typing replaces the `current` name.
    pub fn renaming(
        current: &str,
        rename: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            kind: DialogKind::NameField,
            ..Self::in_cell("Name", current, None, rename).replaceable()
        }
    }

    /// A field for the path of a file. Tab completes it, and it does nothing until Enter.
    pub fn for_path(
        label: &str,
        text: &str,
        accept: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            is_question: true,
            completes_paths: true,
            ..Self::new(label, text, accept)
        }
    }

    /// Lets the first character typed replace the text.
    pub fn replaceable(self) -> Self {
        Self {
            is_replaceable: !self.input.value().is_empty(),
            ..self
        }
    }

    pub fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    /// Lets Tab finish the field in another way, which the footer calls `word`.
    pub fn or_with_tab(
        self,
        word: &'static str,
        apply: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        let apply = Box::new(apply);
        Self {
            tab_finish: Some(TabFinish { word, apply }),
            ..self
        }
    }

    /// Puts the session back as it was when the field opened.
    fn revert(&self, session: &mut Session) {
        if let Some(before) = &self.before {
            session.restore(before);
        }
    }

    /// Shows what finishing with `key` would do, without making it a step of the history.
    fn preview(&mut self, session: &mut Session, key: FinishKey) {
        if self.is_question {
            self.feedback = None;
            return;
        }
        let last_good = session.checkpoint();
        self.revert(session);
        let apply = match &self.tab_finish {
            Some(tab_finish) if key == FinishKey::Tab => &tab_finish.apply,
            _ => &self.apply,
        };
        self.failure = apply(self.input.value(), session).err();
        self.feedback = session.notice.take();
        if let Some(failure) = &self.failure {
            session.restore(&last_good);
            self.feedback = feedback_while_typing(self.input.value(), failure);
        }
    }

    /// Keeps the edit, unless the text is wrong. Returns whether it was kept.
    fn finish(&mut self, session: &mut Session) -> bool {
        if self.is_question {
            self.failure = (self.apply)(self.input.value(), session).err();
        }
        if let Some(failure) = &self.failure {
            self.feedback = Some(Notice::Problem(failure.to_string()));
            return false;
        }
        if let Some(before) = &self.before {
            session.commit(before);
        }
        true
    }

    /// Finishes in the second way. Returns whether the edit was kept.
    fn finish_with_tab(&mut self, session: &mut Session) -> bool {
        self.preview(session, FinishKey::Tab);
        let is_kept = self.finish(session);
        // The user saw no preview of this, so what it has to say is still unread.
        session.notice = if is_kept { self.feedback.take() } else { None };
        is_kept
    }

    /// Finishes, and has the view's cursor make this move. Returns whether the edit was kept.
    fn finish_and_move(&mut self, direction: Action, session: &mut Session) -> bool {
        let is_kept = self.finish(session);
        session.chosen = is_kept.then_some(direction);
        is_kept
    }

    fn complete_path(&mut self) {
        let completion = paths::complete(self.input.value());
        self.input = Input::new(completion.text);
        self.is_replaceable = false;
        self.feedback = Some(Notice::Info(completion.remark));
    }

    /// Takes a key that types, deletes or moves the text cursor.
    fn edit_text(&mut self, key: Key, session: &mut Session) {
        let types = key.character().is_some();
        let replaces = self.is_replaceable && (types || key.code == KeyCode::Backspace);
        self.is_replaceable = false;
        let old_text = self.input.value().to_owned();
        if replaces {
            self.input.reset();
        }
        if !types || old_text.len() < MAX_CHARACTERS {
            let modifiers = if key.control {
                KeyModifiers::CONTROL
            } else {
                KeyModifiers::NONE
            };
            self.input
                .handle_event(&Event::Key(KeyEvent::new(key.code, modifiers)));
        }
        if replaces || self.input.value() != old_text {
            self.preview(session, FinishKey::Enter);
        }
    }
}

/// Text that is empty or merely unfinished is no mistake yet.
fn feedback_while_typing(text: &str, failure: &Failure) -> Option<Notice> {
    if text.is_empty() {
        None
    } else if let Some(SourceError::Unfinished(_)) = failure.cause() {
        Some(Notice::Info("Go on: a digit must follow".into()))
    } else {
        Some(Notice::Problem(failure.to_string()))
    }
}

impl Dialog for Field {
    fn kind(&self) -> DialogKind {
        self.kind
    }

    fn begin(&mut self, session: &mut Session) {
        self.before = Some(session.checkpoint());
        // The key that opened the field may be its first character.
        if self.is_in_cell {
            self.preview(session, FinishKey::Enter);
        }
    }

    fn press(&mut self, key: Key, session: &mut Session) -> bool {
        let closes = match key.code {
            KeyCode::Esc => {
                self.revert(session);
                session.edits += 1;
                true
            }
            KeyCode::Enter => self.finish(session),
            KeyCode::Tab if self.tab_finish.is_some() => self.finish_with_tab(session),
            KeyCode::Tab if self.completes_paths => {
                self.complete_path();
                false
            }
            KeyCode::Up | KeyCode::BackTab if self.is_in_cell => {
                self.finish_and_move(Action::Up, session)
            }
            KeyCode::Down | KeyCode::Tab if self.is_in_cell => {
                self.finish_and_move(Action::Down, session)
            }
            _ => {
                self.edit_text(key, session);
                false
            }
        };
        !closes
    }

    fn paste(&mut self, text: &str, replaces: bool, session: &mut Session) {
        if replaces || self.is_replaceable {
            self.input.reset();
        }
        self.is_replaceable = false;
        let pasted = text.strip_suffix('\n').unwrap_or(text);
        let pasted_length = pasted.chars().count();
        let old_text = self.input.value();
        if old_text.chars().count() + pasted_length > MAX_CHARACTERS {
            let problem =
                format!("a field holds at most {MAX_CHARACTERS} characters: open a file instead");
            self.feedback = Some(Notice::Problem(problem));
            return;
        }
        let cursor = self.input.cursor();
        let head: String = old_text.chars().take(cursor).collect();
        let tail = &old_text[head.len()..];
        self.input =
            Input::new(format!("{head}{pasted}{tail}")).with_cursor(cursor + pasted_length);
        self.preview(session, FinishKey::Enter);
    }

    fn rescue(&mut self, session: &mut Session) {
        if self.failure.is_some() && self.tab_finish.is_some() {
            self.preview(session, FinishKey::Tab);
        }
    }

    fn hints(&self) -> Vec<KeyHint> {
        let mut hints = if self.is_question {
            vec![
                KeyHint::new("Enter", "go"),
                KeyHint::new("Escape", "cancel"),
            ]
        } else {
            vec![
                KeyHint::new("Enter", "keep"),
                KeyHint::new("Escape", "revert"),
            ]
        };
        if self.completes_paths {
            hints.push(KeyHint::new("Tab", "complete"));
        }
        if let Some(tab_finish) = &self.tab_finish {
            hints.push(KeyHint::new("Tab", tab_finish.word));
        }
        if self.is_in_cell {
            hints.push(KeyHint::new("Up Down", "keep and move"));
        }
        hints.push(KeyHint::new("C-u", "clear"));
        hints
    }

    fn draw(
        &mut self,
        screen: &mut Canvas<'_>,
        pane: Rect,
        cell: Option<Rect>,
    ) -> Option<Position> {
        match cell {
            Some(cell) if self.is_in_cell && !cell.is_empty() => {
                self.draw_in_cell(&mut screen.within(pane), cell)
            }
            _ => self.draw_in_box(screen),
        }
    }

    fn before(&self) -> Option<&Checkpoint> {
        self.before.as_ref()
    }
}
