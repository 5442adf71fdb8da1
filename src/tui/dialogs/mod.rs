//! What opens over a view: a text field, a menu or the help.
//!
//! Fields and menus show their effect on every keystroke. Enter makes it one step of the history,
//! and Esc takes it back.

mod field;
mod help;
mod menu;
mod sheet;

use ratatui::layout::{Position, Rect};

pub(super) use field::Field;
pub(super) use help::Help;
pub(super) use menu::{Item, Menu, palette};
pub(super) use sheet::Sheet;

use super::Look;
use super::canvas::Canvas;
use super::key::Key;
use super::session::Session;

pub(super) enum Dialog {
    Field(Box<Field>),
    Menu(Box<Menu>),
    Help(Help),
    Sheet(Sheet),
}

impl Dialog {
    pub fn begin(&mut self, session: &mut Session) {
        match self {
            Self::Field(field) => field.begin(session),
            Self::Menu(menu) => menu.begin(session),
            Self::Help(_) | Self::Sheet(_) => {}
        }
    }

    /// Returns whether the dialog stays open.
    pub fn press(&mut self, key: Key, session: &mut Session) -> bool {
        match self {
            Self::Field(field) => field.press(key, session),
            Self::Menu(menu) => menu.press(key, session),
            Self::Help(help) => help.press(key),
            Self::Sheet(sheet) => sheet.press(key),
        }
    }

    /// Empties a field, for a paste that takes the place of its text.
    pub fn clear(&mut self) {
        if let Self::Field(field) = self {
            field.replaceable = true;
        }
    }

    pub fn paste(&mut self, text: &str, session: &mut Session) {
        if let Self::Field(field) = self {
            field.paste(text, session);
        }
    }

    /// `pane` is the inside of the focused pane, and `cell` its selected cell. Returns the place of
    /// the text cursor.
    pub fn draw(&mut self, screen: &mut Canvas<'_>, pane: Rect, cell: Option<Rect>) -> Option<Position> {
        match self {
            Self::Field(field) => field.draw(screen, pane, cell),
            Self::Menu(menu) => menu.draw(screen),
            Self::Sheet(sheet) => {
                sheet.draw(screen);
                None
            }
            Self::Help(help) => {
                help.draw(screen);
                None
            }
        }
    }

    /// The keys for the footer.
    pub fn hints(&self, look: Look) -> Vec<(String, &'static str)> {
        let hints = match self {
            Self::Field(field) => field.hints(),
            Self::Menu(_) => vec![("Enter", "choose"), ("Escape", "cancel"), ("Up Down", "select"), ("a-z", "filter")],
            Self::Help(_) | Self::Sheet(_) => vec![("Escape", "close"), ("Up Down", "scroll"), ("PPage NPage", "page")],
        };
        let label = |name| Key::named(name).map_or_else(|| name.to_owned(), |key| key.label(look.ascii));
        let labels =
            |names: &'static str| names.split(' ').map(label).collect::<Vec<_>>().join("/").replace("↑/↓", "↑↓");
        hints.into_iter().map(|(names, word)| (labels(names), word)).collect()
    }
}

impl From<Field> for Dialog {
    fn from(field: Field) -> Self {
        Self::Field(Box::new(field))
    }
}

impl From<Menu> for Dialog {
    fn from(menu: Menu) -> Self {
        Self::Menu(Box::new(menu))
    }
}

impl From<Help> for Dialog {
    fn from(help: Help) -> Self {
        Self::Help(help)
    }
}
