//! What the bytes and the escape sequences of a Unix terminal stand for.

use crossterm::event::KeyCode;
use ratatui::layout::Position;

use super::input::Input;
use crate::tui::keymap::key::Key;

/// A whole escape sequence without its opening, such as the `1;3B` of `ESC [1;3B`.
pub(super) struct EscapeSequence {
    pub parameters: String,
    pub last: u8,
}

impl EscapeSequence {
    pub fn opens_paste(&self) -> bool {
        self.parameters == "200" && self.last == b'~'
    }

    /// The parameter at `index`, or 0 if it is left out.
    fn number(&self, index: usize) -> u32 {
        let mut parameters = self.parameters.trim_start_matches('<').split(';');
        let text = parameters.nth(index).unwrap_or_default();
        text.parse().unwrap_or(0)
    }

    /// The sum of 1 for Shift, 2 for Alt, 4 for Ctrl and 8 for Meta.
    fn modifiers(&self) -> u32 {
        self.number(1).saturating_sub(1)
    }

    /// Whether Alt was held, which is also how tmux reports an Esc just before the key.
    pub fn has_alt(&self) -> bool {
        !self.is_mouse() && self.modifiers() & (2 | 8) != 0
    }

    fn is_mouse(&self) -> bool {
        self.parameters.starts_with('<')
    }

    /// What the sequence means after `ESC [`, if it is known.
    pub fn after_bracket(&self) -> Option<Input> {
        if self.is_mouse() {
            let is_release = self.last == b'm';
            return mouse_input(self.number(0), self.number(1), self.number(2), is_release);
        }
        let code = match (self.number(0), self.last) {
            (1 | 7, b'~') => KeyCode::Home,
            (3, b'~') => KeyCode::Delete,
            (4 | 8, b'~') => KeyCode::End,
            (5, b'~') => KeyCode::PageUp,
            (6, b'~') => KeyCode::PageDown,
            (_, b'Z') => KeyCode::BackTab,
            // Two ways to report any key by its code point, which tmux's extended keys use.
            (27, b'~') => return self.key_by_code_point(self.number(2)),
            (code_point, b'u') => return self.key_by_code_point(code_point),
            (_, last) => cursor_key(last)?,
        };
        Some(Input::Key(Key::plain(code)))
    }

    /// What the sequence means after `ESC O`, as cursor keys and the keypad send it in
    /// application mode.
    pub fn after_o(&self) -> Option<Input> {
        let code = match self.last {
            // `* + , - . /` and the digits come 64 above their own codes.
            b'j'..=b'y' => KeyCode::Char(char::from(self.last - 64)),
            b'X' => KeyCode::Char('='),
            b'M' => KeyCode::Enter,
            last => cursor_key(last)?,
        };
        Some(Input::Key(Key::plain(code)))
    }

    fn key_by_code_point(&self, code_point: u32) -> Option<Input> {
        let mut key = key_of_character(char::from_u32(code_point)?);
        let has_shift = self.modifiers() & 1 != 0;
        let has_control = self.modifiers() & 4 != 0;
        if key.code == KeyCode::Tab && has_shift {
            key.code = KeyCode::BackTab;
        }
        if key.character().is_some() && has_control {
            key.control = true;
        }
        Some(Input::Key(key))
    }
}

fn cursor_key(last: u8) -> Option<KeyCode> {
    match last {
        b'A' => Some(KeyCode::Up),
        b'B' => Some(KeyCode::Down),
        b'C' => Some(KeyCode::Right),
        b'D' => Some(KeyCode::Left),
        b'H' => Some(KeyCode::Home),
        b'F' => Some(KeyCode::End),
        _ => None,
    }
}

/// The key that sends `character`.
pub(super) fn key_of_character(character: char) -> Key {
    match character {
        '\r' | '\n' => Key::plain(KeyCode::Enter),
        '\t' => Key::plain(KeyCode::Tab),
        '\x1b' => Key::plain(KeyCode::Esc),
        '\x08' | '\x7f' => Key::plain(KeyCode::Backspace),
        // Ctrl takes 64 from the code of the capital letter.
        '\0'..='\x1f' => Key {
            code: KeyCode::Char(char::from(character as u8 + 64).to_ascii_lowercase()),
            control: true,
        },
        _ => Key::plain(KeyCode::Char(character)),
    }
}

/// A report of the mouse, whose columns and rows count from 1.
pub(super) fn mouse_input(button: u32, column: u32, row: u32, is_release: bool) -> Option<Input> {
    const SHIFT_ALT_AND_CTRL: u32 = 4 | 8 | 16;
    let x = u16::try_from(column.checked_sub(1)?).ok()?;
    let y = u16::try_from(row.checked_sub(1)?).ok()?;
    let at = Position::new(x, y);
    match button & !SHIFT_ALT_AND_CTRL {
        0 if is_release => Some(Input::Release(at)),
        0 => Some(Input::Click(at)),
        // The older form of report does not say which button came up.
        3 => Some(Input::Release(at)),
        32 => Some(Input::Drag(at)),
        64 => Some(Input::WheelUp(at)),
        65 => Some(Input::WheelDown(at)),
        _ => None,
    }
}
