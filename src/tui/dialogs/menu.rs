//! A list to choose from, narrowed by typing.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::text::Line;

use crate::support::Failure;
use crate::tui::Look;
use crate::tui::ViewId;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::BINDINGS;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Checkpoint, Dialog, DialogKind, Session};
use crate::tui::widgets::{Motion, Scroll, frame};

type ItemAction = Box<dyn Fn(&mut Session) -> Result<(), Failure>>;

pub(in crate::tui) struct Item {
    label: String,
    /// Shown at the right end of the row.
    aside: String,
    /// Shown under the list while the item is selected.
    about: String,
    is_current: bool,
    run: ItemAction,
}

impl Item {
    pub fn new(
        label: impl Into<String>,
        run: impl Fn(&mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            label: label.into(),
            aside: String::new(),
            about: String::new(),
            is_current: false,
            run: Box::new(run),
        }
    }

    pub fn aside(self, aside: impl Into<String>) -> Self {
        Self {
            aside: aside.into(),
            ..self
        }
    }

    pub fn about(self, about: impl Into<String>) -> Self {
        Self {
            about: about.into(),
            ..self
        }
    }

    pub fn current(self, is_current: bool) -> Self {
        Self { is_current, ..self }
    }
}

pub(in crate::tui) struct Menu {
    title: String,
    items: Vec<Item>,
    /// Whether an item takes effect while it is merely selected.
    is_live: bool,
    filter: String,
    /// The items that pass the filter, best first.
    matches: Vec<usize>,
    scroll: Scroll,
    before: Option<Checkpoint>,
}

/// Every action, by name. One of another view opens that view.
pub(in crate::tui) fn palette(view: ViewId, look: Look) -> Menu {
    let mut bindings: Vec<_> = BINDINGS.iter().collect();
    bindings.sort_by_key(|binding| !binding.views.contains(&view));
    let item = |binding: &'static crate::tui::keymap::action::Binding| {
        let keys = binding.labels(look.ascii).collect::<Vec<_>>().join(" ");
        let aside = if binding.views.contains(&view) {
            keys
        } else {
            format!("{}: {keys}", binding.views[0].spec().title)
        };
        let choose = |session: &mut Session| {
            session.chosen = Some(binding.action);
            Ok(())
        };
        Item::new(binding.about, choose).aside(aside)
    };
    Menu::new("Actions", bindings.into_iter().map(item).collect())
}

impl Menu {
    pub fn new(title: impl Into<String>, items: Vec<Item>) -> Self {
        let scroll = Scroll::at(items.iter().position(|item| item.is_current).unwrap_or(0));
        Self {
            title: title.into(),
            matches: (0..items.len()).collect(),
            items,
            is_live: false,
            filter: String::new(),
            scroll,
            before: None,
        }
    }

    pub fn live(title: impl Into<String>, items: Vec<Item>) -> Self {
        Self {
            is_live: true,
            ..Self::new(title, items)
        }
    }

    fn selected(&self) -> Option<&Item> {
        self.matches
            .get(self.scroll.cursor)
            .map(|&index| &self.items[index])
    }

    fn set_filter(&mut self, change: impl FnOnce(&mut String)) {
        change(&mut self.filter);
        let filter = self.filter.to_lowercase();
        let rank = |item: &Item| {
            let label = item.label.to_lowercase();
            let has_words = |text: &str| filter.split_whitespace().all(|word| text.contains(word));
            let all = format!("{label} {} {}", item.aside, item.about).to_lowercase();
            [
                label.starts_with(&filter),
                has_words(&label),
                has_words(&all),
            ]
            .iter()
            .position(|&passes| passes)
        };
        let mut ranked: Vec<_> = self
            .items
            .iter()
            .enumerate()
            .filter_map(|(index, item)| Some((rank(item)?, index)))
            .collect();
        ranked.sort_unstable();
        (self.matches, self.scroll) = (
            ranked.into_iter().map(|(_, index)| index).collect(),
            Scroll::at(0),
        );
    }
}

impl Dialog for Menu {
    fn kind(&self) -> DialogKind {
        DialogKind::Menu
    }

    fn begin(&mut self, session: &mut Session) {
        self.before = Some(session.checkpoint());
    }

    fn press(&mut self, key: Key, session: &mut Session) -> bool {
        self.before
            .iter()
            .for_each(|before| session.restore(before));
        match (key.code, key.character()) {
            (KeyCode::Esc, _) => return false,
            (KeyCode::Enter, _) => {
                self.selected()
                    .into_iter()
                    .for_each(|item| session.edit(&item.run));
                return self.matches.is_empty();
            }
            (KeyCode::Backspace, _) => self.set_filter(|filter| _ = filter.pop()),
            (KeyCode::Char('u'), _) if key.control => self.set_filter(String::clear),
            (_, Some(character)) if self.filter.len() < 40 && !character.is_control() => {
                self.set_filter(|filter| filter.push(character))
            }
            _ => Motion::of_key(key)
                .into_iter()
                .for_each(|motion| self.scroll.go(motion, self.matches.len())),
        }
        if let Some(Err(failure)) = self
            .selected()
            .filter(|_| self.is_live)
            .map(|item| (item.run)(session))
        {
            session.complain(failure);
        }
        true
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        let widest = self
            .items
            .iter()
            .map(|item| screen.look.width(&item.label) + screen.look.width(&item.aside))
            .max()
            .unwrap_or(0);
        let width = (widest + 10)
            .max(screen.look.width(&self.title) + 6)
            .max(38)
            .min(screen.width());
        let about_rows = self.items.iter().filter(|item| !item.about.is_empty());
        let about_rows = about_rows
            .map(|item| {
                screen
                    .part(0, 0, width.saturating_sub(4), 1)
                    .wrap(&item.about)
                    .len()
                    + 1
            })
            .max()
            .unwrap_or(0);
        let top = if screen.height() > 16 { 2 } else { 0 };
        // A live menu keeps to the right, so that the figures it changes stay in sight.
        let left = (screen.width() - width) / if self.is_live { 1 } else { 2 };
        let mut outer = screen.part(left, top, width, self.matches.len().max(1) + about_rows + 2);
        let about_rows = if outer.height() >= about_rows + 4 {
            about_rows
        } else {
            0
        };
        let rows = outer.height().saturating_sub(about_rows + 2);
        let window = self.scroll.window(self.matches.len(), rows);
        let title = if self.filter.is_empty() {
            self.title.clone()
        } else {
            format!("{}: {}", self.title, self.filter)
        };
        let cursor = outer
            .position(outer.look.width(&title) + 2, 0)
            .filter(|_| !self.filter.is_empty());
        let mut inner = frame::dialog(
            &mut outer,
            &title,
            &self.scroll.range_label(self.matches.len()),
        );
        for (y, place) in window.enumerate() {
            let (item, is_selected) = (
                &self.items[self.matches[place]],
                place == self.scroll.cursor,
            );
            let mark = if item.is_current { " •" } else { "" };
            let end = inner.put(
                0,
                y,
                &format!(
                    "{} {}{mark}",
                    if is_selected { '>' } else { ' ' },
                    item.label
                ),
                theme::PLAIN,
            );
            inner.right(
                end + 1,
                y,
                &Line::styled(
                    item.aside.as_str(),
                    theme::when(!is_selected, theme::ACCENT),
                ),
            );
            inner.restyle(0, y, usize::MAX, theme::when(is_selected, theme::LIT));
        }
        match self.selected() {
            Some(item) if about_rows > 0 => {
                _ = inner.paragraph(rows + 1, &item.about, theme::ACCENT)
            }
            Some(_) => {}
            None => _ = inner.put(0, 0, "Nothing matches", theme::MUTED),
        }
        cursor
    }

    fn before(&self) -> Option<&Checkpoint> {
        self.before.as_ref()
    }

    fn hints(&self) -> Vec<(&'static str, &'static str)> {
        vec![
            ("Enter", "choose"),
            ("Escape", "cancel"),
            ("Up Down", "select"),
            ("a-z", "filter"),
        ]
    }
}
