//! The explorer without a terminal: it takes keys by name, and waits for its answers.

use std::sync::mpsc::{self, Receiver};

use crossterm::event::KeyCode;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::{App, Setup};
use super::input::Input;
use super::key::Key;
use super::picture::Picture;

pub(crate) struct Script {
    pub(super) app: App,
    woken: Receiver<()>,
    buffer: Buffer,
}

impl Script {
    pub fn new(setup: Setup, (columns, rows): (u16, u16)) -> std::io::Result<Self> {
        let (sender, woken) = mpsc::channel();
        let app = App::new(setup, move || _ = sender.send(()))?;
        let mut script = Self { app, woken, buffer: Buffer::empty(Rect::new(0, 0, columns, rows)) };
        script.settle();
        Ok(script)
    }

    /// Presses keys by tmux's names, with a finished frame after each. As in tmux, a word that
    /// names no key is typed.
    pub fn press(&mut self, names: &str) {
        for name in names.split_whitespace() {
            let typed = || name.chars().map(|character| Key::plain(KeyCode::Char(character))).collect();
            for key in Key::named(name).map_or_else(typed, |key| vec![key]) {
                self.app.handle(Input::Key(key));
                self.settle();
            }
        }
    }

    pub fn picture(&self) -> Picture<'_> {
        Picture(&self.buffer)
    }

    pub(super) fn settle(&mut self) {
        while self.app.refresh() && self.woken.recv().is_ok() {}
        self.buffer.reset();
        self.app.draw(&mut self.buffer);
    }
}
