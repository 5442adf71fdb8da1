//! A list to choose from, narrowed by typing.

mod item;

pub(in crate::tui) use item::Item;

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};

use crate::tui::ViewId;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Checkpoint, Dialog, DialogKind, KeyHint, Session};
use crate::tui::widgets::{Motion, Scroll, frame};

/// The length in bytes at which the filter takes no more characters.
const MAX_FILTER: usize = 40;
const MIN_WIDTH: usize = 38;
/// The size of Explore's Source pane at 80×24.
const SOURCE_WIDTH: usize = 42;
const SOURCE_HEIGHT: usize = 14;

pub(in crate::tui) struct Menu {
    title: String,
    items: Vec<Item>,
    /// Whether an item takes effect while it is merely selected.
    is_live: bool,
    /// Whether it is the source that its items change, and not just the code.
    changes_source: bool,
    /// Whether it lies over Explore's Source pane, to leave the tree and the metrics in sight.
    is_over_source: bool,
    /// An action whose key works from within the menu, and closes it.
    shortcut: Option<Action>,
    filter: String,
    /// The indices of the items that pass the filter, best first.
    matches: Vec<usize>,
    scroll: Scroll,
    before: Option<Checkpoint>,
}

impl Menu {
    pub fn new(title: impl Into<String>, items: Vec<Item>) -> Self {
        let scroll = Scroll::at(items.iter().position(|item| item.is_current).unwrap_or(0));
        Self {
            title: title.into(),
            matches: (0..items.len())
                .filter(|&index| !items[index].is_hidden)
                .collect(),
            items,
            is_live: false,
            changes_source: false,
            is_over_source: false,
            shortcut: None,
            filter: String::new(),
            scroll,
            before: None,
        }
    }

    /// A menu whose items take effect as the cursor passes over them.
    pub fn live(title: impl Into<String>, items: Vec<Item>) -> Self {
        Self {
            is_live: true,
            ..Self::new(title, items)
        }
    }

    /// Keeps a live menu clear of the source, since its items change that.
    pub fn changing_source(self) -> Self {
        Self {
            changes_source: true,
            ..self
        }
    }

    pub fn with_shortcut(self, action: Action) -> Self {
        Self {
            shortcut: Some(action),
            ..self
        }
    }

    fn selected(&self) -> Option<&Item> {
        let &index = self.matches.get(self.scroll.cursor)?;
        Some(&self.items[index])
    }

    /// Takes a key that changes the filter or moves the cursor.
    fn browse(&mut self, key: Key) {
        if key.code == KeyCode::Backspace {
            self.filter.pop();
            self.apply_filter();
        } else if key.control && key.code == KeyCode::Char('u') {
            self.filter.clear();
            self.apply_filter();
        } else if let Some(character) = key.character()
            && !character.is_control()
            && self.filter.len() < MAX_FILTER
        {
            self.filter.push(character);
            self.apply_filter();
        } else if let Some(motion) = Motion::of_key(key) {
            self.scroll.go(motion, self.matches.len());
        }
    }

    fn apply_filter(&mut self) {
        let filter = self.filter.to_lowercase();
        let mut ranked = Vec::new();
        for (index, item) in self.items.iter().enumerate() {
            if let Some(relevance) = item.relevance(&filter) {
                ranked.push((relevance, index));
            }
        }
        ranked.sort_unstable();
        self.matches = ranked.into_iter().map(|(_, index)| index).collect();
        self.scroll = Scroll::at(0);
    }

    /// The width of the box. It suits every item, so that it stays the same under any filter.
    fn width(&self, screen: &Canvas<'_>) -> usize {
        let look = screen.look;
        let least = if self.is_over_source {
            SOURCE_WIDTH
        } else {
            MIN_WIDTH
        };
        let mut width = least.max(look.width(&self.title) + 6);
        for item in &self.items {
            width = width.max(look.width(&item.label) + look.width(&item.aside) + 10);
        }
        width.min(screen.width())
    }

    /// The rows that the longest `about` takes in `text_area`, with a blank row above it.
    fn about_rows(&self, text_area: &Canvas<'_>) -> usize {
        let mut rows = 0;
        for item in &self.items {
            if !item.about.is_empty() {
                rows = rows.max(text_area.wrap(&item.about).len() + 1);
            }
        }
        rows
    }

    /// Draws the box and all in it, and returns the place of the text cursor after the filter.
    fn draw_box(&mut self, outer: &mut Canvas<'_>, about_rows: usize) -> Option<Position> {
        let list_rows = outer.height().saturating_sub(about_rows + 2);
        let window = self.scroll.window(self.matches.len(), list_rows);
        let mut title = self.title.clone();
        let mut text_cursor = None;
        if !self.filter.is_empty() {
            title = format!("{title}: {}", self.filter);
            text_cursor = outer.position(outer.look.width(&title) + 2, 0);
        }
        let foot = self.scroll.range_label(self.matches.len());
        let mut inner = frame::dialog(outer, &title, &foot);
        self.scroll
            .drawn_in(inner.part(0, 0, usize::MAX, window.len()).area);
        for (y, row) in window.enumerate() {
            let item = &self.items[self.matches[row]];
            item.draw(&mut inner, y, row == self.scroll.cursor);
        }
        if self.matches.is_empty() {
            inner.put(0, 0, "Nothing matches", theme::MUTED);
        } else if let Some(item) = self.selected()
            && about_rows > 0
        {
            inner.paragraph(list_rows + 1, &item.about, theme::ACCENT);
        }
        text_cursor
    }
}

impl Dialog for Menu {
    fn kind(&self) -> DialogKind {
        DialogKind::Menu
    }

    fn begin(&mut self, session: &mut Session) {
        self.before = Some(session.checkpoint());
        self.is_over_source =
            self.is_live && !self.changes_source && session.view == ViewId::Explore;
    }

    fn press(&mut self, key: Key, session: &mut Session) -> bool {
        // Take back what the last key tried out.
        if let Some(before) = &self.before {
            session.restore(before);
        }
        if key.code == KeyCode::Esc {
            return false;
        }
        if self.shortcut.is_some() && self.shortcut == Action::of(key, session.view) {
            session.chosen = self.shortcut;
            return false;
        }
        if key.code == KeyCode::Enter {
            let Some(item) = self.selected() else {
                return true;
            };
            session.edit(&item.run);
            return false;
        }
        self.browse(key);
        if self.is_live
            && let Some(item) = self.selected()
            && let Err(failure) = (item.run)(session)
        {
            session.complain(failure);
        }
        true
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        let width = self.width(screen);
        let text_width = width.saturating_sub(frame::DIALOG_SIDES);
        let about_rows = self.about_rows(&screen.part(0, 0, text_width, 1));
        let mut height = self.matches.len().max(1) + about_rows + 2;
        // A live menu keeps to one side, so that the figures it changes stay in sight.
        let free_columns = screen.width() - width;
        let left = if self.is_over_source {
            height = height.min(SOURCE_HEIGHT.max(screen.height() / 2));
            0
        } else if self.is_live {
            free_columns
        } else {
            free_columns / 2
        };
        let top = if screen.height() > 16 { 2 } else { 0 };
        let mut outer = screen.part(left, top, width, height);
        // On a low screen the list needs the rows more.
        let has_room_for_about = outer.height() >= about_rows + 4;
        self.draw_box(&mut outer, if has_room_for_about { about_rows } else { 0 })
    }

    fn select_at(&mut self, at: Position) -> bool {
        let Some(row) = self.scroll.row_at(at) else {
            return false;
        };
        self.scroll.cursor = row;
        true
    }

    fn side_width(&self, screen: &Canvas<'_>) -> usize {
        if self.is_live { self.width(screen) } else { 0 }
    }

    fn before(&self) -> Option<&Checkpoint> {
        self.before.as_ref()
    }

    fn hints(&self) -> Vec<KeyHint> {
        let mut hints = vec![
            KeyHint::new("Enter", "choose"),
            KeyHint::new("Escape", "cancel"),
            KeyHint::new("Up Down", "select"),
            KeyHint::new("a-z", "filter"),
        ];
        if let Some(binding) = self.shortcut.map(Action::binding) {
            hints.push(KeyHint::new(binding.keys, binding.word));
        }
        hints
    }
}
