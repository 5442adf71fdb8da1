//! A page of results over the view.

use ratatui::layout::{Position, Rect};

use crate::explain::Page;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Dialog, DialogKind, Session};
use crate::tui::widgets::{Motion, PageView, frame};

pub(in crate::tui) struct Sheet {
    title: &'static str,
    page: Page,
    view: PageView,
}

impl Sheet {
    pub fn new(title: &'static str, page: Page) -> Self {
        Self {
            title,
            page,
            view: PageView::default(),
        }
    }
}

impl Dialog for Sheet {
    fn kind(&self) -> DialogKind {
        DialogKind::Reading
    }

    /// Any key that does not scroll closes it.
    fn press(&mut self, key: Key, _: &mut Session) -> bool {
        Motion::of_key(key)
            .map(|motion| self.view.slide(motion))
            .is_some()
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        let width = screen.width().min(130);
        let height = PageView::height(
            &mut screen.part(0, 0, width.saturating_sub(4), 1),
            &self.page,
        ) + 2;
        let mut outer = screen.part(
            (screen.width() - width) / 2,
            screen.height().saturating_sub(height) / 2,
            width,
            height,
        );
        let place = self
            .view
            .draw(&mut frame::dialog(&mut outer, self.title, ""), &self.page);
        frame::draw(
            &mut outer,
            &frame::Labels {
                title: self.title,
                foot: &place,
                ..frame::Labels::default()
            },
            true,
        );
        None
    }
}
