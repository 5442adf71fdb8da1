//! A rectangle of the screen to draw on.
//!
//! All text goes through here. So nothing lands outside its pane at any size, whatever is cut off
//! ends in `…`, and ASCII mode needs no thought anywhere else.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};
use unicode_segmentation::UnicodeSegmentation;

use super::look::Look;
use super::theme;
use crate::support::text_width;

/// An area of a frame. The `x` and `y` of its methods count from the area's top left corner.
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

    /// A rectangle of this canvas, cut to fit. A size of `usize::MAX` thus means "all the rest".
    pub fn part(&mut self, x: usize, y: usize, width: usize, height: usize) -> Canvas<'_> {
        let x = x.min(self.width());
        let y = y.min(self.height());
        let area = Rect {
            x: self.area.x + x as u16,
            y: self.area.y + y as u16,
            width: width.min(self.width() - x) as u16,
            height: height.min(self.height() - y) as u16,
        };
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

    /// Where a cell of the canvas is on the screen, or none if it lies outside the canvas.
    pub fn position(&self, x: usize, y: usize) -> Option<Position> {
        if x >= self.width() || y >= self.height() {
            return None;
        }
        Some(Position::new(
            self.area.x + x as u16,
            self.area.y + y as u16,
        ))
    }

    /// Whether nothing has been drawn on it.
    pub fn is_blank(&self) -> bool {
        let mut cells = self.area.positions().map(|at| &self.buffer[at]);
        cells.all(|cell| cell.symbol() == " ")
    }

    /// The number of cells that `line` takes.
    pub fn measure(&self, line: &Line<'_>) -> usize {
        self.look.line_width(line)
    }

    /// Writes `text`, and returns the column after it, which is past the edge if the text was cut.
    pub fn put(&mut self, x: usize, y: usize, text: &str, style: Style) -> usize {
        let end = x + self.look.width(text);
        let Some(at) = self.position(x, y) else {
            return end;
        };
        let text = self.look.text(text);
        let room = self.width() - x;
        if end <= self.width() {
            self.buffer.set_stringn(at.x, at.y, text, room, style);
        } else {
            let (stop, _) = self.buffer.set_stringn(at.x, at.y, text, room - 1, style);
            self.buffer[(stop, at.y)].set_char('…').set_style(style);
        }
        end
    }

    /// Writes one character that is one cell wide.
    pub fn set(&mut self, x: usize, y: usize, character: char, style: Style) {
        if let Some(at) = self.position(x, y) {
            self.buffer[at].set_char(character).set_style(style);
        }
    }

    /// Writes styled text, and returns the column after it, which is past the edge if it was cut.
    pub fn line(&mut self, x: usize, y: usize, line: &Line<'_>) -> usize {
        let mut end = x;
        for span in &line.spans {
            if span.content.is_empty() {
                continue;
            }
            if end >= self.width() {
                // A span that ended exactly at the edge has left no sign that more follows.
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
        if let Some(x) = self.width().checked_sub(self.measure(line))
            && x >= from
        {
            self.line(x, y, line);
        }
    }

    /// `line` as [`Self::line`] would write it into `width` cells, for a widget that draws it itself.
    pub fn clipped(&self, line: Line<'static>, width: usize) -> Line<'static> {
        let is_cut = self.measure(&line) > width;
        let mut room_before_ellipsis = width.saturating_sub(1);
        let mut spans = Vec::new();
        for span in line.spans {
            let mut text = self.look.text(&span.content).into_owned();
            if is_cut {
                text = take_what_fits(&text, &mut room_before_ellipsis);
            }
            spans.push(Span::styled(text, span.style));
        }
        if is_cut {
            spans.push("…".into());
        }
        spans.into()
    }

    /// `text` broken into lines that fit.
    pub fn wrap(&self, text: &str) -> Vec<String> {
        self.look.wrap(text, self.width())
    }

    /// The first of `forms` that leaves `taken` columns free, or else the last.
    pub fn first_fitting(&self, forms: &[String], taken: usize) -> String {
        let fits = |form: &&String| self.look.width(form) + taken <= self.width();
        let form = forms.iter().find(fits).or(forms.last());
        form.cloned().unwrap_or_default()
    }

    /// Writes wrapped text, and returns the row after it.
    pub fn paragraph(&mut self, y: usize, text: &str, style: Style) -> usize {
        let lines = self.wrap(text);
        let is_cut = y + lines.len() > self.height();
        for (row, line) in (y..self.height()).zip(&lines) {
            let end = self.put(0, row, line, style);
            if is_cut && row + 1 == self.height() {
                self.put(end.min(self.width().saturating_sub(1)), row, "…", style);
            }
        }
        y + lines.len()
    }

    /// Writes a message halfway down, in place of a pane's usual content.
    pub fn placeholder(&mut self, text: &str, style: Style) {
        let mut inner = self.part(1, 0, self.width().saturating_sub(2), usize::MAX);
        let top = inner.height().saturating_sub(inner.wrap(text).len()) / 2;
        inner.paragraph(top, text, style);
    }

    /// Lays `style` over `width` cells of a row, and keeps their text.
    pub fn restyle(&mut self, x: usize, y: usize, width: usize, style: Style) {
        let area = self.part(x, y, width, 1).area;
        self.buffer.set_style(area, style);
    }

    pub fn clear(&mut self) {
        for at in self.area.positions() {
            self.buffer[at].reset();
        }
        // Half of a wide character must not stay behind at the left edge.
        let Some(left_neighbour) = self.area.x.checked_sub(1) else {
            return;
        };
        for y in self.area.top()..self.area.bottom() {
            let cell = &mut self.buffer[(left_neighbour, y)];
            if text_width(cell.symbol()) > 1 {
                cell.reset();
            }
        }
    }

    /// Greys out all that was drawn.
    pub fn fade(&mut self) {
        for at in self.area.positions() {
            let cell = &mut self.buffer[at];
            cell.fg = Color::Reset;
            cell.modifier = theme::MUTED.add_modifier;
        }
    }

    /// Ends row `y` in `…`.
    fn mark_cut(&mut self, y: usize) {
        let last = self.width() - 1;
        self.part(last, y, 1, 1).clear();
        self.set(last, y, '…', theme::PLAIN);
    }
}

/// The longest start of `text` that fits in `room` cells. Once text is cut, no room is left.
fn take_what_fits(text: &str, room: &mut usize) -> String {
    let mut start = String::new();
    for grapheme in text.graphemes(true) {
        let width = text_width(grapheme);
        if width > *room {
            *room = 0;
            break;
        }
        *room -= width;
        start.push_str(grapheme);
    }
    start
}

#[cfg(test)]
mod tests {
    use super::*;

    const NAMES: [&str; 7] = ["سلام", "ｶﾞｷﾞ", "ﾊﾟﾝ", "中文", "e\u{301}x", "🇩🇪🇫🇷", "कार्य"];

    #[test]
    fn text_is_measured_as_the_buffer_places_it() {
        for name in NAMES {
            let mut buffer = Buffer::empty(Rect::new(0, 0, 20, 1));
            let (end, _) = buffer.set_stringn(0, 0, name, 20, theme::PLAIN);
            assert_eq!(text_width(name), usize::from(end), "{name}");
        }
    }
}
