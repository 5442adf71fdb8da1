//! The last row: the keys that matter most just now, or the progress of a task.

use ratatui::layout::Rect;

use super::canvas::Canvas;
use super::glyphs::gauge;
use super::look::Look;
use super::theme;
use crate::tui::app::{App, ClickTarget};
use crate::tui::keymap::action::{Action, FooterHint};
use crate::tui::keymap::key::Key;
use crate::tui::offers::is_offered;
use crate::tui::session::Dialog;

/// The actions that the footer drops only after all others.
const ALWAYS: [Action; 3] = [Action::NextPane, Action::Help, Action::Quit];
/// The columns between two entries.
const GAP: usize = 2;

/// Keys and their word, as the footer shows them: `+/- slide`.
struct FooterEntry {
    keys: Vec<FooterKey>,
    word: &'static str,
}

struct FooterKey {
    /// The key's label, with what parts it from the key before.
    text: String,
    /// What a click on it does. A range of keys such as `a-z` takes none.
    target: Option<ClickTarget>,
}

impl FooterEntry {
    fn new(word: &'static str) -> Self {
        Self {
            keys: Vec::new(),
            word,
        }
    }

    /// Adds a key's label, after a slash. Arrows need nothing between them.
    fn add_key(&mut self, label: &str, target: Option<ClickTarget>) {
        let needs_slash = !self.keys.is_empty() && label.is_ascii();
        let slash = if needs_slash { "/" } else { "" };
        let text = format!("{slash}{label}");
        self.keys.push(FooterKey { text, target });
    }

    fn width(&self, look: Look) -> usize {
        let keys: usize = self.keys.iter().map(|key| look.width(&key.text)).sum();
        keys + 1 + look.width(self.word)
    }
}

/// Returns where the keys are.
pub(super) fn draw_footer(app: &App, row: &mut Canvas<'_>) -> Vec<(Rect, ClickTarget)> {
    if let Some(dialog) = &app.session.dialog {
        let entries = dialog_entries(dialog.as_ref(), row.look);
        draw_entries(entries, Vec::new(), row)
    } else if let Some(task) = app.session.running_task() {
        let text = format!("{}  {}  Esc stops it", gauge(task.progress()), task.label);
        row.put(1, 0, &text, theme::CHANGED);
        Vec::new()
    } else {
        let mut hints = app.tab().footer(&app.session.document);
        hints.retain(|hint| is_offered(hint.action, &app.session, app.look));
        if app.zoomed {
            hints.retain(|hint| hint.action != Action::Zoom);
            hints.insert(0, Action::Back.hint());
        }
        let entries = action_entries(&hints, row.look);
        let always = action_entries(&ALWAYS.map(Action::hint), row.look);
        draw_entries(entries, always, row)
    }
}

fn dialog_entries(dialog: &dyn Dialog, look: Look) -> Vec<FooterEntry> {
    let mut entries = Vec::new();
    for hint in dialog.hints() {
        let mut entry = FooterEntry::new(hint.word);
        let names = hint.keys.split_whitespace();
        for (name, label) in names.zip(Key::labels(hint.keys, look.ascii)) {
            entry.add_key(&label, Key::named(name).map(ClickTarget::DialogKey));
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
                entry.add_key(&label, Some(ClickTarget::Action(hint.action)));
            }
        }
        entries.push(entry);
    }
    entries
}

/// Draws as many of `entries` as leave room for `always`, and then those.
fn draw_entries(
    mut entries: Vec<FooterEntry>,
    always: Vec<FooterEntry>,
    row: &mut Canvas<'_>,
) -> Vec<(Rect, ClickTarget)> {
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
    put_entries(&entries, row)
}

/// Draws the keys that change the view, for the tab bar. Returns where they are.
pub(super) fn draw_view_keys(row: &mut Canvas<'_>, word: &'static str) -> Vec<(Rect, ClickTarget)> {
    let hints = [Action::NextView, Action::PreviousView].map(|action| action.hint_as(word));
    let entries = action_entries(&hints, row.look);
    put_entries(&entries, row)
}

/// Writes the entries after a blank column, and returns where their keys are.
fn put_entries(entries: &[FooterEntry], row: &mut Canvas<'_>) -> Vec<(Rect, ClickTarget)> {
    let mut targets = Vec::new();
    let mut x = 1;
    for entry in entries {
        for (index, key) in entry.keys.iter().enumerate() {
            let start = x;
            x = row.put(x, 0, &key.text, theme::KEY);
            // The word counts as part of the last key.
            if index + 1 == entry.keys.len() {
                x = row.put(x + 1, 0, entry.word, theme::PLAIN);
            }
            if let Some(target) = key.target {
                targets.push((row.part(start, 0, x.saturating_sub(start), 1).area, target));
            }
        }
        x += GAP;
    }
    targets
}

/// The columns that the entries take, with a gap after each.
fn width(entries: &[FooterEntry], look: Look) -> usize {
    let mut total = 0;
    for entry in entries {
        total += entry.width(look) + GAP;
    }
    total
}
