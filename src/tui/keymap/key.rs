//! Keys, under the names that tmux gives them.

use crossterm::event::KeyCode;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Key {
    pub code: KeyCode,
    pub control: bool,
}

/// The name in tables and scripts, and the label on screen.
const NAMED: [(KeyCode, &str, &str); 15] = [
    (KeyCode::Up, "Up", "↑"),
    (KeyCode::Down, "Down", "↓"),
    (KeyCode::Left, "Left", "←"),
    (KeyCode::Right, "Right", "→"),
    (KeyCode::PageUp, "PPage PageUp PgUp", "PgUp"),
    (KeyCode::PageDown, "NPage PageDown PgDn", "PgDn"),
    (KeyCode::Home, "Home", "Home"),
    (KeyCode::End, "End", "End"),
    (KeyCode::Tab, "Tab", "Tab"),
    (KeyCode::BackTab, "BTab S-Tab", "Shift-Tab"),
    (KeyCode::Enter, "Enter", "Enter"),
    (KeyCode::Esc, "Escape Esc", "Esc"),
    (KeyCode::Backspace, "BSpace Backspace", "Backspace"),
    (KeyCode::Delete, "DC Delete", "Del"),
    (KeyCode::Char(' '), "Space", "Space"),
];

impl Key {
    pub const fn plain(code: KeyCode) -> Self {
        Self {
            code,
            control: false,
        }
    }

    /// `Up`, `Space`, `x` or `C-r`.
    pub fn named(name: &str) -> Option<Self> {
        if let Some(rest) = name.strip_prefix("C-") {
            return Some(Self {
                control: true,
                ..Self::named(&rest.to_lowercase())?
            });
        }
        let mut characters = name.chars();
        if let (Some(only), None) = (characters.next(), characters.next()) {
            return Some(Self::plain(KeyCode::Char(only)));
        }
        NAMED
            .iter()
            .find(|(_, names, _)| names.split(' ').any(|known| known == name))
            .map(|&(code, ..)| Self::plain(code))
    }

    /// The labels of `names`, which have spaces between them. What is no key's name stays as it is.
    pub fn labels(names: &str, ascii: bool) -> impl Iterator<Item = String> {
        names.split(' ').map(move |name| {
            Self::named(name).map_or_else(|| name.to_owned(), |key| key.label(ascii))
        })
    }

    fn label(self, ascii: bool) -> String {
        match (
            NAMED.iter().find(|(code, ..)| *code == self.code),
            self.character(),
        ) {
            (Some((_, name, label)), _) => (if ascii && !label.is_ascii() {
                name
            } else {
                label
            })
            .to_string(),
            (None, Some(character)) => character.into(),
            (None, None) => format!("Ctrl-{}", self.code.to_string().to_uppercase()),
        }
    }

    /// The character that the key types, if any.
    pub fn character(self) -> Option<char> {
        self.code.as_char().filter(|_| !self.control)
    }
}
