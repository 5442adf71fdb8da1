//! A page of results over the view.

use ratatui::layout::{Position, Rect};

use crate::explain::Page;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Dialog, DialogKind, Session};
use crate::tui::widgets::{Motion, PageView, frame};

const MAX_WIDTH: usize = 100;

/// A dialog that shows a page in the middle of the screen.
pub(in crate::tui) struct PageDialog {
    title: &'static str,
    page: Page,
    view: PageView,
}

impl PageDialog {
    pub fn new(title: &'static str, page: Page) -> Self {
        Self {
            title,
            page,
            view: PageView::default(),
        }
    }
}

impl Dialog for PageDialog {
    fn kind(&self) -> DialogKind {
        DialogKind::Reading
    }

    /// Any key that does not scroll closes it.
    fn press(&mut self, key: Key, _: &mut Session) -> bool {
        let Some(motion) = Motion::of_key(key) else {
            return false;
        };
        self.view.slide(motion);
        true
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        let width = screen.width().min(MAX_WIDTH);
        let text_width = width.saturating_sub(frame::DIALOG_SIDES);
        let height = PageView::height(&mut screen.part(0, 0, text_width, 1), &self.page) + 2;
        let left = (screen.width() - width) / 2;
        let top = screen.height().saturating_sub(height) / 2;
        let mut outer = screen.part(left, top, width, height);

        let mut inner = frame::dialog(&mut outer, self.title, "");
        let lines_in_sight = self.view.draw(&mut inner, &self.page);
        frame::dialog_border(&mut outer, self.title, &lines_in_sight);
        None
    }
}
