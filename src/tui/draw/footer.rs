//! The last row: the keys that matter most just now, or the progress of a task.

use super::canvas::Canvas;
use super::glyphs::gauge;
use super::look::Look;
use super::theme;
use crate::tui::app::App;
use crate::tui::keymap::action::{Action, FooterHint};
use crate::tui::keymap::key::Key;
use crate::tui::session::Dialog;

/// The actions that the footer drops only after all others.
const ALWAYS: [Action; 4] = [
    Action::NextPane,
    Action::NextView,
    Action::Help,
    Action::Quit,
];
/// The columns between two entries.
const GAP: usize = 2;

/// Keys and their word, as the footer shows them: `+/- nudge`.
struct FooterEntry {
    keys: String,
    word: &'static str,
}

impl FooterEntry {
    fn new(word: &'static str) -> Self {
        Self {
            keys: String::new(),
            word,
        }
    }

    /// Adds a key's label, after a slash. Arrows need nothing between them.
    fn add_key(&mut self, label: &str) {
        if !self.keys.is_empty() && label.is_ascii() {
            self.keys.push('/');
        }
        self.keys += label;
    }
}

pub(super) fn draw_footer(app: &App, row: &mut Canvas<'_>) {
    if let Some(dialog) = &app.session.dialog {
        let entries = dialog_entries(dialog.as_ref(), row.look);
        draw_entries(entries, Vec::new(), row);
    } else if let Some(task) = app.session.running_task() {
        let text = format!("{}  {}  Esc stops it", gauge(task.progress()), task.label);
        row.put(1, 0, &text, theme::CHANGED);
    } else {
        let mut hints = app.tab().footer().to_vec();
        if app.zoomed {
            hints.insert(0, Action::Back.hint());
        }
        let entries = action_entries(&hints, row.look);
        let always = action_entries(&ALWAYS.map(Action::hint), row.look);
        draw_entries(entries, always, row);
    }
}

fn dialog_entries(dialog: &dyn Dialog, look: Look) -> Vec<FooterEntry> {
    let mut entries = Vec::new();
    for hint in dialog.hints() {
        let mut entry = FooterEntry::new(hint.word);
        for label in Key::labels(hint.keys, look.ascii) {
            entry.add_key(&label);
        }
        entries.push(entry);
    }
    entries
}

/// Each action's first key. Neighbours with the same word share an entry.
fn action_entries(hints: &[FooterHint], look: Look) -> Vec<FooterEntry> {
    let mut entries = Vec::new();
    for same_word in hints.chunk_by(|a, b| a.word == b.word) {
        let mut entry = FooterEntry::new(same_word[0].word);
        for hint in same_word {
            if let Some(label) = hint.action.binding().labels(look.ascii).next() {
                entry.add_key(&label);
            }
        }
        entries.push(entry);
    }
    entries
}

/// Draws as many of `entries` as leave room for `always`, and then those.
fn draw_entries(mut entries: Vec<FooterEntry>, always: Vec<FooterEntry>, row: &mut Canvas<'_>) {
    let look = row.look;
    // The first column stays blank, and the last entry needs no gap after it.
    let room = row.width() + GAP - 1;
    while !entries.is_empty() && width(&entries, look) + width(&always, look) > room {
        entries.pop();
    }
    entries.extend(always);
    // Help leads to all the rest, so it is the last to go.
    while entries.len() > 1 && width(&entries, look) > room {
        let help_is_first = entries[0].word == Action::Help.binding().word;
        entries.remove(if help_is_first { 1 } else { 0 });
    }
    let mut x = 1;
    for entry in entries {
        x = row.put(x, 0, &entry.keys, theme::KEY);
        x = row.put(x + 1, 0, entry.word, theme::PLAIN) + GAP;
    }
}

/// The columns that the entries take, with a gap after each.
fn width(entries: &[FooterEntry], look: Look) -> usize {
    let mut total = 0;
    for entry in entries {
        total += look.width(&entry.keys) + 1 + entry.word.len() + GAP;
    }
    total
}
