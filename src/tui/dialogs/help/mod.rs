//! The keys of the open view, and what each of its figures means.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use crate::tui::ViewId;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::{Action, BINDINGS, Binding};
use crate::tui::keymap::key::Key;
use crate::tui::session::{Dialog, DialogKind, Session};
use crate::tui::widgets::{Motion, Scroll, frame};

/// The width of the margin that holds the keys and terms.
const TERM_WIDTH: usize = 13;
/// The width of one column of the help, with that margin.
const COLUMN_WIDTH: usize = 74;
const COLUMN_GAP: usize = 2;

pub(in crate::tui) struct Help {
    view: ViewId,
    scroll: Scroll,
    /// The number of lines that the longest column had in the last frame.
    line_count: usize,
}

impl Help {
    pub fn new(view: ViewId) -> Self {
        Self {
            view,
            scroll: Scroll::default(),
            line_count: 0,
        }
    }
}

impl Dialog for Help {
    fn kind(&self) -> DialogKind {
        DialogKind::Reading
    }

    fn press(&mut self, key: Key, _: &mut Session) -> bool {
        let action = Action::of(key, self.view);
        if key.character() == Some(' ') {
            self.scroll.slide(Motion::PageDown, self.line_count);
        } else if let Some(motion) = action.and_then(Motion::of) {
            self.scroll.slide(motion, self.line_count);
        }
        let closes = key.code == KeyCode::Enter
            || matches!(action, Some(Action::Back | Action::Help | Action::Quit));
        !closes
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        let one_column = COLUMN_WIDTH + COLUMN_GAP + frame::DIALOG_SIDES;
        let two_columns = one_column + COLUMN_WIDTH;
        let is_wide = screen.width() >= two_columns;
        let width = if is_wide {
            two_columns
        } else {
            one_column.min(screen.width())
        };
        let mut outer = screen.part((screen.width() - width) / 2, 0, width, usize::MAX);

        let column_width = width.saturating_sub(frame::DIALOG_SIDES).min(COLUMN_WIDTH);
        let text_area = outer.part(0, 0, column_width.saturating_sub(TERM_WIDTH), 1);
        let columns = columns(self.view, is_wide, &text_area);
        // The blank line after the last section does not count.
        self.line_count = columns.iter().map(Vec::len).max().unwrap_or(1) - 1;

        let window = self
            .scroll
            .visible(self.line_count, outer.height().saturating_sub(2));
        let title = format!("Help: {}", self.view.spec().question);
        let foot = self.scroll.range_label(self.line_count);
        let mut inner = frame::dialog(&mut outer, &title, &foot);
        for (column, lines) in columns.iter().enumerate() {
            let x = column * (COLUMN_WIDTH + COLUMN_GAP);
            for (y, line) in lines.iter().take(window.end).skip(window.start).enumerate() {
                inner.line(x, y, line);
            }
        }
        None
    }
}

/// The lines of each column. The explanations are wrapped to the width of `text_area`.
fn columns(view: ViewId, is_wide: bool, text_area: &Canvas<'_>) -> Vec<Vec<Line<'static>>> {
    let mut own_keys = vec![heading(format!("Keys in {}", view.spec().title))];
    let mut common_keys = vec![heading("Keys everywhere".into())];
    for binding in BINDINGS.iter() {
        if binding.is_everywhere() {
            common_keys.extend(binding_lines(binding, text_area));
        } else if binding.views.contains(&view) {
            own_keys.extend(binding_lines(binding, text_area));
        }
    }
    let mut terms = vec![heading("What the figures mean".into())];
    for &(term, about) in view.spec().terms {
        terms.extend(entry_lines(term, about, text_area));
    }
    for section in [&mut own_keys, &mut common_keys, &mut terms] {
        section.push(Line::default());
    }
    if is_wide {
        vec![[own_keys, common_keys].concat(), terms]
    } else {
        vec![[own_keys, terms, common_keys].concat()]
    }
}

fn heading(title: String) -> Line<'static> {
    Line::styled(title, theme::MARKED)
}

fn binding_lines(binding: &Binding, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
    let keys: Vec<String> = binding.labels(text_area.look.ascii).collect();
    entry_lines(&keys.join(" "), binding.about, text_area)
}

/// An explanation, with its `term` in the margin of the first line.
fn entry_lines(term: &str, about: &str, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
    let gap = " ".repeat(TERM_WIDTH.saturating_sub(text_area.look.width(term)).max(1));
    let mut margin = format!("{term}{gap}");
    let mut lines = Vec::new();
    for text in text_area.wrap(about) {
        lines.push(Line::from(vec![
            Span::styled(margin, theme::KEY),
            text.into(),
        ]));
        margin = " ".repeat(TERM_WIDTH);
    }
    lines
}
