//! A finished frame as plain text, or as text with ANSI styles.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};

use crate::support::text_width;
use crate::tui::terminal::pen::style_codes;

/// A finished frame.
pub(crate) struct Picture<'a> {
    pub buffer: &'a Buffer,
}

/// Neighbouring cells of one style.
pub(super) struct StyledText {
    pub column: usize,
    pub width: usize,
    pub text: String,
    pub colour: Color,
    pub emphasis: Modifier,
}

impl Picture<'_> {
    pub(super) fn area(&self) -> Rect {
        self.buffer.area
    }

    pub fn text(&self) -> String {
        self.text_in(self.area())
    }

    pub(crate) fn text_in(&self, area: Rect) -> String {
        let mut text = String::new();
        for row in self.rows(area) {
            let line: String = row.into_iter().map(|styled| styled.text).collect();
            text += line.trim_end();
            text.push('\n');
        }
        text
    }

    pub fn ansi(&self) -> String {
        let mut text = String::new();
        for row in self.rows(self.area()) {
            for styled in row {
                text += &styled.ansi();
            }
            text.push('\n');
        }
        text
    }

    /// The rows of `area`, each cut where its style changes.
    pub(super) fn rows(&self, area: Rect) -> Vec<Vec<StyledText>> {
        (area.top()..area.bottom())
            .map(|y| self.row(area, y))
            .collect()
    }

    fn row(&self, area: Rect, y: u16) -> Vec<StyledText> {
        let mut row: Vec<StyledText> = Vec::new();
        let mut x = area.left();
        while x < area.right() {
            let cell = &self.buffer[(x, y)];
            let width = text_width(cell.symbol()).max(1);
            if let Some(last) = row.last_mut()
                && last.colour == cell.fg
                && last.emphasis == cell.modifier
            {
                last.width += width;
                last.text += cell.symbol();
            } else {
                row.push(StyledText {
                    column: x.into(),
                    width,
                    text: cell.symbol().into(),
                    colour: cell.fg,
                    emphasis: cell.modifier,
                });
            }
            x += width as u16;
        }
        row
    }
}

impl StyledText {
    fn ansi(self) -> String {
        let codes = style_codes(self.colour, self.emphasis);
        if codes.is_empty() {
            self.text
        } else {
            format!("\x1b[{}m{}\x1b[0m", codes.join(";"), self.text)
        }
    }
}
