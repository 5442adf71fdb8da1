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

/// The width of the keys and terms, and of a column of the help.
const TERM: usize = 13;
const COLUMN: usize = 74;

pub(in crate::tui) struct Help {
    view: ViewId,
    scroll: Scroll,
    lines: usize,
}

impl Help {
    pub fn new(view: ViewId) -> Self {
        Self {
            view,
            scroll: Scroll::default(),
            lines: 0,
        }
    }
}

impl Dialog for Help {
    fn kind(&self) -> DialogKind {
        DialogKind::Reading
    }

    fn press(&mut self, key: Key, _: &mut Session) -> bool {
        let action = Action::of(key, self.view);
        let motion = if key.character() == Some(' ') {
            Some(Motion::PageDown)
        } else {
            action.and_then(Motion::of)
        };
        motion
            .into_iter()
            .for_each(|motion| self.scroll.slide(motion, self.lines));
        key.code != KeyCode::Enter
            && !matches!(action, Some(Action::Back | Action::Help | Action::Quit))
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        let (spec, ascii) = (self.view.spec(), screen.look.ascii);
        let is_wide = screen.width() >= 2 * COLUMN + 6;
        let width = screen
            .width()
            .min(if is_wide { 2 * COLUMN + 6 } else { COLUMN + 6 });
        let mut outer = screen.part((screen.width() - width) / 2, 0, width, usize::MAX);
        let text_width = (width.saturating_sub(4)).min(COLUMN);
        let mut section = |title: String, entries: Vec<(String, &str)>| {
            let mut lines = vec![Line::styled(title, theme::MARKED)];
            for (term, about) in entries {
                let wrapped = outer
                    .part(0, 0, text_width.saturating_sub(TERM), 1)
                    .wrap(about);
                let gap = " ".repeat(TERM.saturating_sub(outer.look.width(&term)).max(1));
                let terms = std::iter::once(term + &gap).chain(std::iter::repeat(" ".repeat(TERM)));
                lines.extend(terms.zip(wrapped).map(|(term, text)| {
                    Line::from(vec![Span::styled(term, theme::KEY), text.into()])
                }));
            }
            lines.push(Line::default());
            lines
        };
        let keys = |is_listed: &dyn Fn(&Binding) -> bool| {
            let listed = BINDINGS.iter().filter(|binding| is_listed(binding));
            listed
                .map(|binding| {
                    (
                        binding.labels(ascii).collect::<Vec<_>>().join(" "),
                        binding.about,
                    )
                })
                .collect()
        };
        let own = section(
            format!("Keys in {}", spec.title),
            keys(&|binding| binding.views.contains(&self.view) && !binding.is_everywhere()),
        );
        let common = section("Keys everywhere".into(), keys(&Binding::is_everywhere));
        let terms = section(
            "What the figures mean".into(),
            spec.terms
                .iter()
                .map(|&(term, about)| (term.to_owned(), about))
                .collect(),
        );
        let columns = if is_wide {
            vec![[own, common].concat(), terms]
        } else {
            vec![[own, terms, common].concat()]
        };

        self.lines = columns.iter().map(Vec::len).max().unwrap_or(1) - 1;
        let window = self
            .scroll
            .visible(self.lines, outer.height().saturating_sub(2));
        let mut inner = frame::dialog(
            &mut outer,
            &format!("Help: {}", spec.question),
            &self.scroll.range_label(self.lines),
        );
        for (column, lines) in columns.iter().enumerate() {
            for (y, line) in lines.iter().take(window.end).skip(window.start).enumerate() {
                inner.line(column * (COLUMN + 2), y, line);
            }
        }
        None
    }
}
