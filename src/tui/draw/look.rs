//! What the terminal can show.

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::style::Color;
use unicode_width::UnicodeWidthStr;

use super::glyphs::push_ascii;

/// Whether frames keep to ASCII, and whether they have colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Look {
    pub ascii: bool,
    pub colour: bool,
}

impl Look {
    /// `text` in the characters that the terminal has.
    pub(crate) fn text(self, text: &str) -> Cow<'_, str> {
        if !self.ascii || text.is_ascii() {
            return text.into();
        }
        let mut plain = String::new();
        for character in text.chars() {
            push_ascii(character, &mut plain);
        }
        plain.into()
    }

    /// The number of cells that `text` takes on this terminal.
    pub(crate) fn width(self, text: &str) -> usize {
        if text.is_ascii() {
            text.len()
        } else {
            self.text(text).width()
        }
    }

    /// The last step of every frame: takes out what the terminal cannot show.
    pub(crate) fn finish(self, buffer: &mut Buffer) {
        if !self.colour {
            for cell in &mut buffer.content {
                cell.fg = Color::Reset;
            }
        }
        if self.ascii {
            for cell in &mut buffer.content {
                if !cell.symbol().is_ascii() {
                    let plain = self.text(cell.symbol()).chars().next().unwrap_or(' ');
                    cell.set_char(plain);
                }
            }
        }
    }
}
