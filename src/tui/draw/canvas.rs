//! A rectangle of the screen to draw on.
//!
//! All text goes through here. So nothing lands outside its pane at any size, whatever is cut off
//! ends in `…`, and ASCII mode needs no thought anywhere else.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::theme::{self, Look};

pub(crate) struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub area: Rect,
    pub look: Look,
}

impl Canvas<'_> {
    pub fn width(&self) -> usize {
        self.area.width.into()
    }

    pub fn height(&self) -> usize {
        self.area.height.into()
    }

    /// The part of this canvas that lies in `area` of the screen.
    pub fn within(&mut self, area: Rect) -> Canvas<'_> {
        Canvas {
            area: self.area.intersection(area),
            buffer: self.buffer,
            look: self.look,
        }
    }

    pub fn part(&mut self, x: usize, y: usize, width: usize, height: usize) -> Canvas<'_> {
        let (x, y) = (x.min(self.width()), y.min(self.height()));
        let (width, height) = (width.min(self.width() - x), height.min(self.height() - y));
        let area = Rect::new(
            self.area.x + x as u16,
            self.area.y + y as u16,
            width as u16,
            height as u16,
        );
        Canvas {
            area,
            buffer: self.buffer,
            look: self.look,
        }
    }

    /// All rows from `y` on.
    pub fn below(&mut self, y: usize) -> Canvas<'_> {
        self.part(0, y, usize::MAX, usize::MAX)
    }

    pub fn position(&self, x: usize, y: usize) -> Option<Position> {
        (x < self.width() && y < self.height())
            .then(|| Position::new(self.area.x + x as u16, self.area.y + y as u16))
    }

    pub fn measure(&self, line: &Line<'_>) -> usize {
        line.spans
            .iter()
            .map(|span| self.look.width(&span.content))
            .sum()
    }

    /// Writes `text`, and returns the column after it.
    pub fn put(&mut self, x: usize, y: usize, text: &str, style: Style) -> usize {
        let end = x + self.look.width(text);
        if let Some(at) = self.position(x, y) {
            let room = self.width() - x - usize::from(end > self.width());
            let (stop, _) = self
                .buffer
                .set_stringn(at.x, at.y, self.look.text(text), room, style);
            if end > self.width() {
                self.buffer[(stop, at.y)].set_char('…').set_style(style);
            }
        }
        end
    }

    /// Writes one character that is one cell wide.
    pub fn set(&mut self, x: usize, y: usize, character: char, style: Style) {
        if let Some(at) = self.position(x, y) {
            self.buffer[at].set_char(character).set_style(style);
        }
    }

    /// Writes styled text, and returns the column after it.
    pub fn line(&mut self, x: usize, y: usize, line: &Line<'_>) -> usize {
        let mut end = x;
        for span in line.spans.iter().filter(|span| !span.content.is_empty()) {
            if end >= self.width() {
                if end == self.width() && end > x {
                    self.mark_cut(y);
                }
                return end + 1;
            }
            end = self.put(end, y, &span.content, line.style.patch(span.style));
        }
        end
    }

    /// Writes `line` against the right edge if it fits after column `from`.
    pub fn right(&mut self, from: usize, y: usize, line: &Line<'_>) {
        if let Some(x) = self
            .width()
            .checked_sub(self.measure(line))
            .filter(|&x| x >= from)
        {
            self.line(x, y, line);
        }
    }

    /// `line` as [`Self::line`] would write it into `width` cells, for a widget that draws it itself.
    pub fn clipped(&self, line: Line<'static>, width: usize) -> Line<'static> {
        let is_cut = self.measure(&line) > width;
        let mut room = width.saturating_sub(usize::from(is_cut));
        let mut spans = Vec::new();
        for span in line.spans {
            let text = self.look.text(&span.content);
            let fits = |part: &&str| {
                let fits = part.width() <= room;
                room = room.saturating_sub(part.width());
                fits
            };
            spans.push(Span::styled(
                if is_cut {
                    text.graphemes(true).take_while(fits).collect()
                } else {
                    text.into_owned()
                },
                span.style,
            ));
        }
        spans.extend(is_cut.then(|| "…".into()));
        spans.into()
    }

    /// `text` broken into lines that fit.
    pub fn wrap(&self, text: &str) -> Vec<String> {
        let options = textwrap::Options::new(self.width().max(1))
            .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit)
            .word_separator(textwrap::WordSeparator::AsciiSpace);
        textwrap::wrap(&self.look.text(text), options)
            .into_iter()
            .map(String::from)
            .collect()
    }

    /// Writes wrapped text, and returns the row after it.
    pub fn paragraph(&mut self, y: usize, text: &str, style: Style) -> usize {
        let lines = self.wrap(text);
        for (row, line) in (y..self.height()).zip(&lines) {
            let end = self.put(0, row, line, style);
            if row + 1 == self.height() && y + lines.len() > self.height() {
                self.put(end.min(self.width().saturating_sub(1)), row, "…", style);
            }
        }
        y + lines.len()
    }

    /// What a pane says in place of its usual content.
    pub fn placeholder(&mut self, text: &str, style: Style) {
        let mut inner = self.part(1, 0, self.width().saturating_sub(2), usize::MAX);
        let top = inner.height().saturating_sub(inner.wrap(text).len()) / 2;
        inner.paragraph(top, text, style);
    }

    pub fn restyle(&mut self, x: usize, y: usize, width: usize, style: Style) {
        let area = self.part(x, y, width, 1).area;
        self.buffer.set_style(area, style);
    }

    pub fn clear(&mut self) {
        for at in self.area.positions() {
            self.buffer[at].reset();
        }
        // Half of a wide character must not stay behind at the left edge.
        for y in self.area.top()..self.area.bottom() {
            if let Some(cell) = self.area.x.checked_sub(1).map(|x| &mut self.buffer[(x, y)])
                && cell.symbol().width() > 1
            {
                cell.reset();
            }
        }
    }

    /// Greys out all that was drawn.
    pub fn fade(&mut self) {
        for at in self.area.positions() {
            self.buffer[at]
                .set_fg(ratatui::style::Color::Reset)
                .modifier = theme::MUTED.add_modifier;
        }
    }

    fn mark_cut(&mut self, y: usize) {
        let last = self.width() - 1;
        self.part(last, y, 1, 1).clear();
        self.set(last, y, '…', theme::PLAIN);
    }
}
