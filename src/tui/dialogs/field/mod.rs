//! One line of text that takes effect as it is typed.
//!
//! Each keystroke applies the whole text to the state from before the field opened. If that fails,
//! the last good state stays and the field says why.
//!
//! Every field opens the same way: typing replaces its text, and an arrow key starts editing it.

mod drawing;
mod kinds;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::{Position, Rect};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

use super::paths;
use crate::source::SourceError;
use crate::support::{Failure, figures};
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Checkpoint, Dialog, DialogKind, KeyHint, Notice, Session, SessionTask};

/// The whole text is applied anew on every key, so it cannot be very long.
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

/// The keys that keep the text and move along the row of a matrix.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RowKeys {
    None,
    Tab,
    TabAndArrows,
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
    row_keys: RowKeys,
    /// Makes the task that takes a text which is too long for the field.
    long_paste: Option<Box<dyn Fn(String) -> SessionTask>>,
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
    /// Whether Enter was refused for this very text, so that another Enter stands for Tab.
    enter_is_tab: bool,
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
            row_keys: RowKeys::None,
            long_paste: None,
            is_replaceable: !text.is_empty(),
            is_question: false,
            completes_paths: false,
            before: None,
            feedback: None,
            failure: None,
            enter_is_tab: false,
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
        self.enter_is_tab = false;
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

    /// Finishes in the first way, or offers the second. Returns whether the edit was kept.
    fn finish_with_enter(&mut self, session: &mut Session) -> bool {
        if self.enter_is_tab {
            return self.finish_with_tab(session);
        }
        let is_kept = self.finish(session);
        if let Some(failure) = &self.failure
            && self.tab_finish.is_some()
        {
            let offer = format!("{failure}. A second Enter does the same as Tab");
            self.feedback = Some(Notice::Problem(offer));
            self.enter_is_tab = true;
        }
        is_kept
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

    /// The move of the view's cursor that `key` ends a field in a cell with.
    fn move_for(&self, key: KeyCode) -> Option<Action> {
        let arrows_move = self.row_keys == RowKeys::TabAndArrows;
        let tab_moves_along = self.row_keys != RowKeys::None;
        match key {
            KeyCode::Left if arrows_move => Some(Action::CursorLeft),
            KeyCode::Right if arrows_move => Some(Action::CursorRight),
            KeyCode::BackTab if tab_moves_along => Some(Action::CursorLeft),
            KeyCode::Tab if tab_moves_along => Some(Action::CursorRight),
            KeyCode::Up | KeyCode::BackTab => Some(Action::Up),
            KeyCode::Down | KeyCode::Tab => Some(Action::Down),
            _ => None,
        }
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
            KeyCode::Enter => self.finish_with_enter(session),
            KeyCode::Tab if self.tab_finish.is_some() => self.finish_with_tab(session),
            KeyCode::Tab if self.completes_paths => {
                self.complete_path();
                false
            }
            code if self.is_in_cell
                && let Some(direction) = self.move_for(code) =>
            {
                self.finish_and_move(direction, session)
            }
            _ => {
                self.edit_text(key, session);
                false
            }
        };
        !closes
    }

    fn paste(&mut self, text: &str, replaces: bool, session: &mut Session) -> bool {
        let mut input = self.input.clone();
        if replaces || self.is_replaceable {
            input.reset();
        }
        let pasted = text.strip_suffix('\n').unwrap_or(text);
        let head: String = input.value().chars().take(input.cursor()).collect();
        let tail = &input.value()[head.len()..];
        let whole = format!("{head}{pasted}{tail}");
        if whole.chars().nth(MAX_CHARACTERS).is_none() {
            let cursor = input.cursor() + pasted.chars().count();
            self.input = Input::new(whole).with_cursor(cursor);
            self.is_replaceable = false;
            self.preview(session, FinishKey::Enter);
        } else if let Some(long_paste) = &self.long_paste {
            self.revert(session);
            session.task = Some(long_paste(whole));
            return false;
        } else {
            let most = figures::count(MAX_CHARACTERS);
            let problem = format!("a field holds at most {most} characters: open a file instead");
            self.feedback = Some(Notice::Problem(problem));
        }
        true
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
        if self.is_replaceable {
            hints.push(KeyHint::new("Left Right", "edit"));
        }
        if self.row_keys == RowKeys::TabAndArrows {
            hints.push(KeyHint::new("Left Right Up Down", "keep and move"));
        } else if self.is_in_cell {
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
