//! One row of a menu, and how well it matches what the user typed.

use ratatui::text::Line;

use crate::support::Failure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;

/// What choosing an item does.
type ItemAction = Box<dyn Fn(&mut Session) -> Result<(), Failure>>;

/// One row of a menu.
pub(in crate::tui) struct Item {
    pub(super) label: String,
    /// The text at the right end of the row.
    pub(super) aside: String,
    /// The text under the list while the item is selected.
    pub(super) about: String,
    /// More words by which the filter finds the item. They are not shown.
    search_words: &'static str,
    pub(super) is_current: bool,
    /// Whether it is listed only once a filter finds it.
    pub(super) is_hidden: bool,
    pub(super) run: ItemAction,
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
            search_words: "",
            is_current: false,
            is_hidden: false,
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

    pub fn found_by(self, search_words: &'static str) -> Self {
        Self {
            search_words,
            ..self
        }
    }

    /// Marks the item as the value that is in force. The menu opens with its cursor there.
    pub fn current(self, is_current: bool) -> Self {
        Self { is_current, ..self }
    }

    pub fn hidden(self) -> Self {
        Self {
            is_hidden: true,
            ..self
        }
    }

    /// How well the item matches a filter in lower case, if it does at all.
    pub(super) fn relevance(&self, filter: &str) -> Option<Relevance> {
        let label = self.label.to_lowercase();
        let all_text = format!("{label} {} {}", self.aside, self.about).to_lowercase();
        let all_text = format!("{all_text} {}", self.search_words);
        if self.is_hidden && filter.is_empty() {
            None
        } else if label.starts_with(filter) {
            Some(Relevance::StartsLabel)
        } else if has_every_word(self.search_words, filter) {
            Some(Relevance::InSearchWords)
        } else if has_every_word(&label, filter) {
            Some(Relevance::InLabel)
        } else if has_every_word(&all_text, filter) {
            Some(Relevance::InAnyText)
        } else {
            None
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas<'_>, y: usize, is_selected: bool) {
        let pointer = if is_selected { '>' } else { ' ' };
        let mark = if self.is_current { " •" } else { "" };
        let end = canvas.put(
            0,
            y,
            &format!("{pointer} {}{mark}", self.label),
            theme::PLAIN,
        );
        let aside_style = theme::when(!is_selected, theme::ACCENT);
        canvas.right(end + 1, y, &Line::styled(self.aside.as_str(), aside_style));
        if is_selected {
            canvas.restyle(0, y, usize::MAX, theme::LIT);
        }
    }
}

/// Where an item has the words of the filter, from the best match to the worst.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Relevance {
    StartsLabel,
    InSearchWords,
    InLabel,
    InAnyText,
}

fn has_every_word(text: &str, words: &str) -> bool {
    words.split_whitespace().all(|word| text.contains(word))
}
