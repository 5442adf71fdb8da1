//! Styles by role, and what the terminal can show.
//!
//! Only the terminal's own colours and background are used, and never black, white or grey, so
//! that dark and light themes both work. Colour is never the only cue.

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};
use unicode_width::UnicodeWidthStr;

use super::glyphs::push_ascii;
use crate::source::Symbol;

pub(crate) const PLAIN: Style = Style::new();
pub(crate) const MUTED: Style = Style::new().add_modifier(Modifier::DIM);
pub(crate) const STRONG: Style = Style::new().add_modifier(Modifier::BOLD);
pub(crate) const ACCENT: Style = Style::new().fg(Color::Blue);
pub(crate) const KEY: Style = ACCENT.add_modifier(Modifier::BOLD);
pub(crate) const GOOD: Style = Style::new().fg(Color::Green);
pub(crate) const RIVAL: Style = Style::new().fg(Color::Magenta);
pub(crate) const CHANGED: Style = RIVAL.add_modifier(Modifier::BOLD);
pub(crate) const BAD: Style = Style::new().fg(Color::Red).add_modifier(Modifier::BOLD);
/// The selection, laid over a symbol's own colour.
pub(crate) const LIT: Style = STRONG.add_modifier(Modifier::REVERSED);
pub(crate) const MARKED: Style = STRONG.add_modifier(Modifier::UNDERLINED);

/// The colour that a symbol has everywhere.
pub(crate) fn symbol(symbol: Symbol) -> Style {
    const COLOURS: [Color; 6] = [
        Color::Blue,
        Color::Magenta,
        Color::Green,
        Color::Red,
        Color::Cyan,
        Color::Yellow,
    ];
    Style::new().fg(COLOURS[symbol as usize % COLOURS.len()])
}

/// `style` if the condition holds, else none.
pub(crate) fn when(condition: bool, style: Style) -> Style {
    if condition { style } else { PLAIN }
}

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
        text.chars()
            .for_each(|character| push_ascii(character, &mut plain));
        plain.into()
    }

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
            buffer
                .content
                .iter_mut()
                .for_each(|cell| cell.fg = Color::Reset);
        }
        if self.ascii {
            for cell in buffer
                .content
                .iter_mut()
                .filter(|cell| !cell.symbol().is_ascii())
            {
                let plain = self.text(cell.symbol()).chars().next().unwrap_or(' ');
                cell.set_char(plain);
            }
        }
    }
}
