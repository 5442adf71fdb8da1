//! What clicks, drags and the wheel do.

use crossterm::event::KeyCode;
use ratatui::layout::Position;

use super::app::{App, ClickTarget, Effect, HeldButton};
use super::keymap::key::Key;
use super::session::Notice;

impl App {
    pub(super) fn switch_mouse(&mut self) {
        self.has_mouse = !self.has_mouse;
        self.effects.push(Effect::CaptureMouse(self.has_mouse));
        let remark = if self.has_mouse {
            "The mouse is on: click a view, a row, ◀ ▶ or a key, or drag a bar"
        } else {
            "The mouse is off, and selects text again"
        };
        // A notice would cover the footer, whose keys can now be clicked.
        self.standing_notice = Some(Notice::Info(remark.into()));
    }

    pub(super) fn click(&mut self, at: Position) {
        if let Some(dialog) = &mut self.session.dialog
            && dialog.select_at(at)
        {
            self.press(Key::plain(KeyCode::Enter));
            return;
        }
        match self.target_at(at) {
            Some(ClickTarget::View(view)) => self.show(view),
            Some(ClickTarget::Action(action)) => self.perform(action, None),
            Some(ClickTarget::DialogKey(key)) => self.press(key),
            Some(ClickTarget::Pane(pane)) => {
                let tab = &mut self.tabs[self.session.view as usize];
                tab.set_focus(pane);
                tab.click(pane, at, &mut self.session);
                self.session.is_dragging = true;
                self.held_button = Some(HeldButton {
                    pane,
                    before: self.session.checkpoint(),
                });
            }
            None => {}
        }
    }

    /// Each move starts afresh from where the button went down, so no rounding adds up.
    pub(super) fn drag(&mut self, to: Position) {
        let Some(held) = &self.held_button else {
            return;
        };
        self.session.restore(&held.before);
        let tab = &mut self.tabs[self.session.view as usize];
        if let Err(failure) = tab.drag(held.pane, to, &mut self.session) {
            self.session.restore(&held.before);
            self.session.complain(failure);
        }
    }

    pub(super) fn end_drag(&mut self) {
        self.session.is_dragging = false;
        if let Some(held) = self.held_button.take() {
            self.session.commit(&held.before);
        }
    }

    /// The wheel presses an arrow key in the pane under the mouse.
    pub(super) fn turn_wheel(&mut self, at: Position, arrow: KeyCode) {
        if let Some(ClickTarget::Pane(pane)) = self.target_at(at) {
            self.tabs[self.session.view as usize].set_focus(pane);
        }
        self.press(Key::plain(arrow));
    }

    /// What the mouse points at in the last frame, if that still takes a click. Inputs can come
    /// faster than frames, so the frame may be of another view or of a dialog that has closed.
    fn target_at(&self, at: Position) -> Option<ClickTarget> {
        let &(_, target) = self.targets.iter().find(|(area, _)| area.contains(at))?;
        let has_dialog = self.session.dialog.is_some();
        let is_live = match target {
            ClickTarget::DialogKey(_) => has_dialog,
            ClickTarget::View(_) | ClickTarget::Action(_) => !has_dialog,
            ClickTarget::Pane(pane) => !has_dialog && pane < self.tab().pane_count(),
        };
        is_live.then_some(target)
    }
}
