//! The help: the keys that matter most, and behind them all keys and what each figure means.

mod first_keys;
mod pages;

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};

use crate::tui::ViewId;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Dialog, DialogKind, KeyHint, Session};
use crate::tui::widgets::{Motion, Scroll, frame};

/// The width of a page's text, where the screen has room for it.
const PAGE_WIDTH: usize = 76;
const COLUMN_GAP: usize = 3;
/// The rows above a page's text: the names of the pages, and a blank one.
const TOP_ROWS: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum HelpPage {
    Start,
    AllKeys,
    Figures,
}

impl HelpPage {
    const ALL: [Self; 3] = [Self::Start, Self::AllKeys, Self::Figures];

    fn title(self) -> &'static str {
        match self {
            Self::Start => "Start here",
            Self::AllKeys => "All keys",
            Self::Figures => "What the figures mean",
        }
    }

    fn next(self) -> Self {
        match self {
            Self::Start => Self::AllKeys,
            Self::AllKeys => Self::Figures,
            Self::Figures => Self::Start,
        }
    }

    fn previous(self) -> Self {
        self.next().next()
    }
}

pub(in crate::tui) struct Help {
    view: ViewId,
    page: HelpPage,
    scroll: Scroll,
    /// The number of rows that the page had in the last frame.
    row_count: usize,
}

impl Help {
    pub fn new(view: ViewId) -> Self {
        Self {
            view,
            page: HelpPage::Start,
            scroll: Scroll::default(),
            row_count: 0,
        }
    }

    fn turn_to(&mut self, page: HelpPage) {
        self.page = page;
        self.scroll = Scroll::default();
    }

    /// Scrolls. A page down from the end of one page leads to the next.
    fn go(&mut self, motion: Motion) {
        let before = self.scroll.range_label(self.row_count);
        self.scroll.slide(motion, self.row_count);
        let has_moved = self.scroll.range_label(self.row_count) != before;
        if motion == Motion::PageDown && !has_moved {
            self.turn_to(self.page.next());
        }
    }

    fn draw_page_names(&self, row: &mut Canvas<'_>) {
        let mut x = 0;
        for page in HelpPage::ALL {
            let title = page.title();
            x = if page == self.page {
                row.put(x, 0, &format!("[{title}] "), theme::KEY)
            } else {
                row.put(x, 0, &format!(" {title}  "), theme::PLAIN)
            };
        }
    }
}

impl Dialog for Help {
    fn kind(&self) -> DialogKind {
        DialogKind::Reading
    }

    fn press(&mut self, key: Key, session: &mut Session) -> bool {
        match key.code {
            KeyCode::Enter => return false,
            KeyCode::Right | KeyCode::Tab => self.turn_to(self.page.next()),
            KeyCode::Left | KeyCode::BackTab => self.turn_to(self.page.previous()),
            KeyCode::Char(' ') => self.go(Motion::PageDown),
            _ => {}
        }
        if let Some(motion) = Motion::of_key(key) {
            self.go(motion);
        }
        match Action::of(key, self.view) {
            Some(Action::Back | Action::Help | Action::Quit) => false,
            // The first page sends the reader to these two, so they work from here.
            Some(action @ (Action::Search | Action::NextView)) => {
                session.chosen = Some(action);
                false
            }
            _ => true,
        }
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        let one_column = PAGE_WIDTH + frame::DIALOG_SIDES;
        let two_columns = one_column + COLUMN_GAP + PAGE_WIDTH;
        let text_width = one_column
            .min(screen.width())
            .saturating_sub(frame::DIALOG_SIDES);
        let text_area = screen.part(0, 0, text_width, 1);
        let lines = match self.page {
            HelpPage::Start => pages::start(self.view, &text_area),
            HelpPage::AllKeys => pages::all_keys(self.view, &text_area),
            HelpPage::Figures => pages::figures(self.view, &text_area),
        };

        // A page that is too long for a wide screen goes on in a second column.
        let frame_rows = TOP_ROWS + 2;
        let room = screen.height().saturating_sub(frame_rows);
        let is_split = lines.len() > room && screen.width() >= two_columns;
        self.row_count = lines.len().div_ceil(if is_split { 2 } else { 1 }).max(1);
        let width = if is_split { two_columns } else { one_column };
        let left = screen.width().saturating_sub(width) / 2;
        let mut outer = screen.part(left, 0, width, self.row_count + frame_rows);

        let window = self.scroll.visible(self.row_count, room);
        let title = format!("Help for {}", self.view.spec().title);
        let foot = self.scroll.range_label(self.row_count);
        let mut inner = frame::dialog(&mut outer, &title, &foot);
        self.draw_page_names(&mut inner);
        for (number, column) in lines.chunks(self.row_count).enumerate() {
            let x = number * (PAGE_WIDTH + COLUMN_GAP);
            let in_sight = column.iter().take(window.end).skip(window.start);
            for (y, line) in in_sight.enumerate() {
                inner.line(x, TOP_ROWS + y, line);
            }
        }
        None
    }

    fn hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new("Escape", "close"),
            KeyHint::new("Left Right", "page"),
            KeyHint::new("Up Down", "scroll"),
            KeyHint::new(":", "find an action"),
        ]
    }
}
