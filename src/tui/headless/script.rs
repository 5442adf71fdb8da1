//! The explorer without a terminal: it takes keys by name, and waits for its answers.

use std::sync::mpsc::{self, Receiver};

use crossterm::event::KeyCode;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::animation::Animation;
use super::picture::Picture;
use crate::support::Failure;
use crate::tui::app::{App, Setup};
use crate::tui::keymap::key::Key;
use crate::tui::terminal::input::Input;

/// The most keys of an animation, whose size grows with the square of their number.
const MAX_ANIMATED_KEYS: usize = 200;
/// The beats for which an animation rests on a frame before another key is taken up.
const REST_BEATS: usize = 5;

/// The explorer, drawing into a buffer.
pub(crate) struct Script {
    pub(in crate::tui) app: App,
    /// Gets a message whenever the worker has news.
    woken: Receiver<()>,
    buffer: Buffer,
}

impl Script {
    pub fn new(setup: Setup, (columns, rows): (u16, u16)) -> std::io::Result<Self> {
        let (sender, woken) = mpsc::channel();
        let app = App::new(setup, move || _ = sender.send(()))?;
        let mut script = Self {
            app,
            woken,
            buffer: Buffer::empty(Rect::new(0, 0, columns, rows)),
        };
        script.settle();
        Ok(script)
    }

    /// Presses keys, with a finished frame after each, and returns the last.
    pub fn press(&mut self, names: &str) -> Picture<'_> {
        for key in keys(names) {
            self.app.handle(Input::Key(key));
            self.settle();
        }
        self.picture()
    }

    /// Presses keys, and after each draws the frame that a terminal would get: it has every answer
    /// but those that are asked for at leisure.
    #[cfg(feature = "bench")]
    pub fn press_briskly(&mut self, names: &str) {
        for key in keys(names) {
            self.app.handle(Input::Key(key));
            while self.app.refresh() && !self.app.is_at_leisure() && self.woken.recv().is_ok() {}
            self.draw();
        }
    }

    /// Presses keys, and returns all the frames as an SVG picture that moves. A key that is
    /// repeated plays as if it were held.
    pub fn animate(&mut self, names: &str) -> Result<String, Failure> {
        let keys = keys(names);
        if keys.len() > MAX_ANIMATED_KEYS {
            return Err(Failure::new(format!(
                "an animation takes at most {MAX_ANIMATED_KEYS} keys, and these are {}",
                keys.len()
            )));
        }
        let mut animation = Animation::default();
        let mut last_key = None;
        for key in keys {
            let beats = if last_key == Some(key) { 1 } else { REST_BEATS };
            animation.add(&self.picture(), beats);
            self.app.handle(Input::Key(key));
            self.settle();
            last_key = Some(key);
        }
        animation.add(&self.picture(), 2 * REST_BEATS);
        Ok(animation.svg())
    }

    #[cfg(test)]
    pub(crate) fn resize(&mut self, (columns, rows): (u16, u16)) {
        self.buffer.resize(Rect::new(0, 0, columns, rows));
    }

    pub fn picture(&self) -> Picture<'_> {
        Picture {
            buffer: &self.buffer,
        }
    }

    /// Waits until every answer is there, and draws the frame.
    pub(crate) fn settle(&mut self) {
        while self.app.refresh() && self.woken.recv().is_ok() {}
        self.draw();
        if self.app.tab().wants_more() {
            self.settle();
        }
    }

    /// Draws a frame with the answers so far.
    pub(crate) fn draw(&mut self) {
        self.app.effects.clear();
        self.buffer.reset();
        self.app.draw(&mut self.buffer);
    }
}

/// Keys by tmux's names. As in tmux, a word that names no key is typed.
pub(crate) fn keys(names: &str) -> Vec<Key> {
    let mut keys = Vec::new();
    for name in names.split_whitespace() {
        match Key::named(name) {
            Some(key) => keys.push(key),
            None => keys.extend(name.chars().map(KeyCode::Char).map(Key::plain)),
        }
    }
    keys
}
