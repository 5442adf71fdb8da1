//! Keys, under the names that tmux gives them.

use crossterm::event::KeyCode;

use crate::support::visible;

/// A key, and whether Ctrl was held with it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Key {
    pub code: KeyCode,
    pub control: bool,
}

/// A key that is not known by the character it types.
struct SpecialKey {
    code: KeyCode,
    /// Its names in tables and scripts, with spaces between them.
    names: &'static str,
    /// What the screen calls it.
    label: &'static str,
}

const fn special(code: KeyCode, names: &'static str, label: &'static str) -> SpecialKey {
    SpecialKey { code, names, label }
}

const SPECIAL_KEYS: [SpecialKey; 15] = [
    special(KeyCode::Up, "Up", "↑"),
    special(KeyCode::Down, "Down", "↓"),
    special(KeyCode::Left, "Left", "←"),
    special(KeyCode::Right, "Right", "→"),
    special(KeyCode::PageUp, "PPage PageUp PgUp", "PgUp"),
    special(KeyCode::PageDown, "NPage PageDown PgDn", "PgDn"),
    special(KeyCode::Home, "Home", "Home"),
    special(KeyCode::End, "End", "End"),
    special(KeyCode::Tab, "Tab", "Tab"),
    special(KeyCode::BackTab, "BTab S-Tab", "Shift-Tab"),
    special(KeyCode::Enter, "Enter", "Enter"),
    special(KeyCode::Esc, "Escape Esc", "Esc"),
    special(KeyCode::Backspace, "BSpace Backspace", "Backspace"),
    special(KeyCode::Delete, "DC Delete", "Del"),
    special(KeyCode::Char(' '), "Space", "Space"),
];

impl Key {
    pub const fn plain(code: KeyCode) -> Self {
        Self {
            code,
            control: false,
        }
    }

    /// The key with a name such as `Up`, `Space`, `x` or `C-r`.
    pub fn named(name: &str) -> Option<Self> {
        if let Some(rest) = name.strip_prefix("C-") {
            let code = Self::named(&rest.to_lowercase())?.code;
            return Some(Self {
                code,
                control: true,
            });
        }
        if let Ok(character) = name.parse::<char>() {
            return Some(Self::plain(KeyCode::Char(character)));
        }
        for special in &SPECIAL_KEYS {
            if special.names.split(' ').any(|known| known == name) {
                return Some(Self::plain(special.code));
            }
        }
        None
    }

    /// The labels of `names`, which have spaces between them. What is no key's name stays as it is.
    pub fn labels(names: &str, ascii: bool) -> impl Iterator<Item = String> {
        names
            .split_whitespace()
            .map(move |name| Self::label_of(name, ascii))
    }

    fn label_of(name: &str, ascii: bool) -> String {
        match Self::named(name) {
            Some(key) => key.label(ascii),
            None => name.to_owned(),
        }
    }

    /// What the screen calls the key. In ASCII, an arrow goes by its name.
    fn label(self, ascii: bool) -> String {
        if let Some(special) = SPECIAL_KEYS.iter().find(|key| key.code == self.code) {
            let can_be_shown = !ascii || special.label.is_ascii();
            let label = if can_be_shown {
                special.label
            } else {
                special.names
            };
            return label.to_owned();
        }
        match self.character() {
            Some(character) => character.into(),
            None => format!("Ctrl-{}", self.code.to_string().to_uppercase()),
        }
    }

    /// For a letter of another script, a sentence on why it does nothing.
    pub fn layout_hint(self) -> Option<String> {
        let letter = self.character()?;
        if letter.is_ascii() || !letter.is_alphabetic() {
            return None;
        }
        Some(format!(
            "{} does nothing: the keys are those of a Latin keyboard layout",
            visible(&letter.to_string())
        ))
    }

    /// The character that the key types, if any.
    pub fn character(self) -> Option<char> {
        if self.control {
            None
        } else {
            self.code.as_char()
        }
    }
}
