//! What the session asks of a dialog. The dialogs themselves are in `tui/dialogs/`.

use ratatui::layout::{Position, Rect};

use super::{Checkpoint, Session};
use crate::engine::Requests;
use crate::support::Failure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::key::Key;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum DialogKind {
    /// A field for the name of the selected symbol or state.
    NameField,
    /// A field for any other text.
    ValueField,
    Menu,
    /// Text that can only be read and scrolled.
    Reading,
}

/// Keys that a dialog takes, and the footer's word for what they do.
pub(in crate::tui) struct KeyHint {
    /// The names of the keys, with spaces between them.
    pub keys: &'static str,
    pub word: &'static str,
}

impl KeyHint {
    pub fn new(keys: &'static str, word: &'static str) -> Self {
        Self { keys, word }
    }
}

/// What opens over a view, and takes the keys until it closes.
pub(in crate::tui) trait Dialog {
    fn kind(&self) -> DialogKind;

    /// Called once, as the dialog opens.
    fn begin(&mut self, _session: &mut Session) {}

    /// Returns whether the dialog stays open.
    fn press(&mut self, key: Key, session: &mut Session) -> bool;

    /// `replaces` says that the paste takes the place of all text so far. Returns whether the
    /// dialog stays open.
    fn paste(&mut self, _text: &str, _replaces: bool, _session: &mut Session) -> bool {
        true
    }

    /// Keeps the dialog's own work going on the worker.
    fn follow(&mut self, _requests: &mut Requests<'_>) -> Result<(), Failure> {
        Ok(())
    }

    /// The link has dropped: puts as much of the typed text into the document as can be put there.
    fn rescue(&mut self, _session: &mut Session) {}

    /// Puts the cursor on what the last frame drew at this place. Tells whether there was a choice.
    fn select_at(&mut self, _at: Position) -> bool {
        false
    }

    /// `pane` is the inside of the focused pane, and `cell` its selected cell. Returns the place of
    /// the text cursor.
    fn draw(&mut self, screen: &mut Canvas<'_>, pane: Rect, cell: Option<Rect>)
    -> Option<Position>;

    /// The columns at the right of the screen that the panes should leave to the dialog.
    fn side_width(&self, _screen: &Canvas<'_>) -> usize {
        0
    }

    /// The keys that the footer lists while the dialog is open.
    fn hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new("Escape", "close"),
            KeyHint::new("Up Down", "scroll"),
            KeyHint::new("PPage NPage", "page"),
        ]
    }

    /// What the session was before the dialog began to show its effect.
    fn before(&self) -> Option<&Checkpoint> {
        None
    }
}
