//! What keys and pastes do in a field.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::{Position, Rect};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

use super::{Field, FinishKey, RowKeys};
use crate::support::figures;
use crate::tui::dialogs::paths;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Checkpoint, Dialog, DialogKind, KeyHint, Notice, Session};

/// The whole text is applied anew on every key, so it cannot be very long.
const MAX_CHARACTERS: usize = 100_000;

impl Field {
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
            KeyCode::Enter if self.needs_tab_finish() => self.finish_with_tab(session),
            KeyCode::Enter => self.finish(session),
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
        if self.needs_tab_finish() {
            self.preview(session, FinishKey::Tab);
        }
    }

    fn hints(&self) -> Vec<KeyHint> {
        let mut hints = if self.waits_for_enter {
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
