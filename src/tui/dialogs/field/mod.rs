//! One line of text that takes effect as it is typed.
//!
//! Each keystroke applies the whole text to the state from before the field opened. If that fails,
//! the last good state stays and the field says why.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::{Position, Rect};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

use crate::source::SourceError;
use crate::support::Failure;
use crate::support::printable;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Checkpoint, Dialog, DialogKind, Notice, Session};
use crate::tui::widgets::frame;

const MAX_CHARACTERS: usize = 100_000;

type Apply = Box<dyn Fn(&str, &mut Session) -> Result<(), Failure>>;

/// Gives the text as far as it can be completed, and a remark.
type Complete = fn(&str) -> (String, String);

pub(in crate::tui) struct Field {
    kind: DialogKind,
    label: String,
    input: Input,
    apply: Apply,
    /// A second way to finish, with its word for the footer.
    tab: Option<(&'static str, Apply)>,
    hint: &'static str,
    /// Whether it stands in the selected cell rather than in a box of its own.
    in_cell: bool,
    /// Whether the first character typed replaces the text that it opened with.
    replaceable: bool,
    /// Whether the text takes effect only on Enter.
    is_question: bool,
    complete: Option<Complete>,
    /// Whether the text counts before any key is pressed.
    eager: bool,
    before: Option<Checkpoint>,
    feedback: Option<Notice>,
    failure: Option<Failure>,
}

impl Field {
    /// Whatever `apply` tells the session is shown beside the field.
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
            tab: None,
            hint: "",
            in_cell: false,
            replaceable: false,
            is_question: false,
            complete: None,
            eager: false,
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
        Self {
            in_cell: true,
            eager: true,
            ..Self::new(
                label,
                &typed.map_or_else(|| current.to_owned(), String::from),
                apply,
            )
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

    /// A field whose text does nothing until Enter.
    pub fn asking(
        label: &str,
        text: &str,
        accept: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            is_question: true,
            ..Self::new(label, text, accept)
        }
    }

    pub fn completing(self, complete: Complete) -> Self {
        Self {
            complete: Some(complete),
            ..self
        }
    }

    pub fn replaceable(self) -> Self {
        Self {
            replaceable: !self.input.value().is_empty(),
            ..self
        }
    }

    pub fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    pub fn or_with_tab(
        self,
        word: &'static str,
        finish: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            tab: Some((word, Box::new(finish))),
            ..self
        }
    }

    fn preview(&mut self, session: &mut Session, with_tab: bool) {
        if self.is_question {
            self.feedback = None;
            return;
        }
        let (last_good, text) = (session.checkpoint(), self.input.value());
        self.before
            .iter()
            .for_each(|before| session.restore(before));
        let apply = self
            .tab
            .as_ref()
            .filter(|_| with_tab)
            .map_or(&self.apply, |(_, finish)| finish);
        self.failure = apply(text, session).err();
        self.feedback = session.notice.take();
        if let Some(failure) = &self.failure {
            session.restore(&last_good);
            self.feedback = match failure.cause() {
                _ if text.is_empty() => None,
                Some(SourceError::Unfinished(_)) => {
                    Some(Notice::Info("Go on: a digit must follow".into()))
                }
                _ => Some(Notice::Problem(failure.to_string())),
            };
        }
    }

    /// Keeps the edit, unless the text is wrong.
    fn finish(&mut self, session: &mut Session) -> bool {
        if self.is_question {
            self.failure = (self.apply)(self.input.value(), session).err();
        }
        match &self.failure {
            Some(failure) => self.feedback = Some(Notice::Problem(failure.to_string())),
            None => self.before.iter().for_each(|before| session.commit(before)),
        }
        self.failure.is_none()
    }

    fn draw_text(&self, row: &mut Canvas<'_>) -> Option<Position> {
        row.clear();
        let (cursor, room) = (self.input.cursor(), row.width());
        let shown = |skip: usize, take: usize| {
            printable(
                &self
                    .input
                    .value()
                    .chars()
                    .skip(skip)
                    .take(take)
                    .collect::<String>(),
            )
        };
        // Scroll until the cursor is in sight.
        let fits = |&first: &usize| {
            row.look.width(&shown(first, cursor - first)) + usize::from(first > 0) < room
        };
        let first = (cursor.saturating_sub(room)..cursor)
            .find(fits)
            .unwrap_or(cursor);
        let style = if self.replaceable {
            theme::LIT
        } else {
            theme::STRONG
        };
        let start = row.put(0, 0, if first > 0 { "…" } else { "" }, style);
        let at = row.put(start, 0, &shown(first, cursor - first), style);
        row.put(at, 0, &shown(cursor, room), style);
        if self.in_cell {
            row.restyle(
                0,
                0,
                room,
                theme::MARKED.patch(theme::when(
                    matches!(self.feedback, Some(Notice::Problem(_))),
                    theme::BAD,
                )),
            );
        }
        row.position(at, 0)
    }
}

impl Dialog for Field {
    fn kind(&self) -> DialogKind {
        self.kind
    }

    fn begin(&mut self, session: &mut Session) {
        self.before = Some(session.checkpoint());
        if self.eager {
            self.preview(session, false);
        }
    }

    fn press(&mut self, key: Key, session: &mut Session) -> bool {
        match key.code {
            KeyCode::Esc => {
                self.before
                    .iter()
                    .for_each(|before| session.restore(before));
                session.edits += 1;
                false
            }
            KeyCode::Tab if self.tab.is_some() => {
                self.preview(session, true);
                let is_done = self.finish(session);
                // There was no preview of this, so what it has to say is still unread.
                session.notice = self.feedback.take_if(|_| is_done);
                !is_done
            }
            KeyCode::Tab if let Some(complete) = self.complete => {
                let (text, remark) = complete(self.input.value());
                (self.input, self.replaceable, self.feedback) =
                    (Input::new(text), false, Some(Notice::Info(remark)));
                true
            }
            KeyCode::Enter => !self.finish(session),
            KeyCode::Up | KeyCode::Down | KeyCode::Tab | KeyCode::BackTab if self.in_cell => {
                let onward = if matches!(key.code, KeyCode::Up | KeyCode::BackTab) {
                    Action::Up
                } else {
                    Action::Down
                };
                session.chosen = self.finish(session).then_some(onward);
                session.chosen.is_none()
            }
            code => {
                let replaces = std::mem::take(&mut self.replaceable)
                    && (key.character().is_some() || code == KeyCode::Backspace);
                let before = if replaces {
                    self.input.value_and_reset()
                } else {
                    self.input.value().to_owned()
                };
                if before.len() < MAX_CHARACTERS || key.character().is_none() {
                    let modifiers = if key.control {
                        KeyModifiers::CONTROL
                    } else {
                        KeyModifiers::NONE
                    };
                    self.input
                        .handle_event(&Event::Key(KeyEvent::new(code, modifiers)));
                }
                if replaces || self.input.value() != before {
                    self.preview(session, false);
                }
                true
            }
        }
    }

    fn paste(&mut self, text: &str, replaces: bool, session: &mut Session) {
        if std::mem::take(&mut self.replaceable) || replaces {
            self.input.reset();
        }
        let (old, cursor) = (self.input.value(), self.input.cursor());
        let text = text.strip_suffix('\n').unwrap_or(text);
        if old.chars().count() + text.chars().count() > MAX_CHARACTERS {
            self.feedback = Some(Notice::Problem(format!(
                "a field holds at most {MAX_CHARACTERS} characters: open a file instead"
            )));
            return;
        }
        let joined = old
            .chars()
            .take(cursor)
            .chain(text.chars())
            .chain(old.chars().skip(cursor))
            .collect();
        self.input = Input::new(joined).with_cursor(cursor + text.chars().count());
        self.preview(session, false);
    }

    fn hints(&self) -> Vec<(&'static str, &'static str)> {
        let (yes, no) = if self.is_question {
            ("go", "cancel")
        } else {
            ("keep", "revert")
        };
        let mut hints = vec![("Enter", yes), ("Escape", no)];
        hints.extend(self.complete.map(|_| ("Tab", "complete")));
        hints.extend(self.tab.as_ref().map(|(word, _)| ("Tab", *word)));
        hints.extend(self.in_cell.then_some(("Up Down", "keep and move")));
        hints.push(("C-u", "clear"));
        hints
    }

    fn draw(
        &mut self,
        screen: &mut Canvas<'_>,
        pane: Rect,
        cell: Option<Rect>,
    ) -> Option<Position> {
        let (remark, style) = self
            .feedback
            .as_ref()
            .map_or_else(|| (self.hint.to_owned(), theme::MUTED), Notice::styled);
        if let Some(cell) = cell.filter(|cell| self.in_cell && !cell.is_empty()) {
            let mut pane = screen.within(pane);
            if self.feedback.is_some() {
                // At the foot of the pane, unless the cell is there.
                let (rows, row) = (pane.wrap(&remark).len(), usize::from(cell.y - pane.area.y));
                let foot = pane.height().saturating_sub(rows).max(row + 1);
                let (top, rows) = if foot + rows <= pane.height() || row < pane.height() / 2 {
                    (foot, rows)
                } else {
                    (0, rows.min(row))
                };
                let mut strip = pane.part(0, top, usize::MAX, rows);
                strip.clear();
                strip.paragraph(0, &remark, style);
            }
            let width = (pane.look.width(self.input.value()) + 1).max(cell.width.into());
            return self.draw_text(&mut pane.within(Rect {
                width: width.min(200) as u16,
                ..cell
            }));
        }
        let width = screen.width().saturating_sub(4);
        let remark_rows = if remark.is_empty() {
            0
        } else {
            screen.part(0, 0, width, 1).wrap(&remark).len()
        };
        // At the top, so that the stream at the foot of the screen stays in sight.
        let mut outer = screen.part(
            0,
            0,
            usize::MAX,
            (3 + remark_rows).min(screen.height().max(8) / 2 + 2),
        );
        let mut inner = frame::dialog(&mut outer, &self.label, "");
        inner.paragraph(1, &remark, style);
        self.draw_text(&mut inner.part(0, 0, usize::MAX, 1))
    }

    fn before(&self) -> Option<&Checkpoint> {
        self.before.as_ref()
    }
}
