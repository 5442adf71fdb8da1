//! The stream as lines of codewords, each under the name of its block.

use std::sync::Arc;

use super::segments::{Segment, SegmentGrid, cut_into_segments};
use super::{DigitsPlace, StreamPage, StreamScene, damage_marks};
use crate::code::digits_text;
use crate::engine::Transmission;
use crate::stream::{Damage, EncodedMessage};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::explore::Highlight;
use crate::tui::widgets::{Identity, Memo};

/// A page starts with a whole codeword, unless that means going back this many digits or more.
const MAX_BACKTRACK: u64 = 16;

#[derive(Default)]
pub(super) struct CodewordLines {
    segments: Memo<PageKey, Vec<Segment>>,
}

/// All that the segments of a page depend on.
#[derive(PartialEq)]
struct PageKey {
    transmission: Identity<Transmission>,
    first_digit: u64,
    lines: usize,
    width: usize,
}

/// The rows that a line needs: names, digits, and after damage what the decoder reads instead.
pub(super) fn rows_per_line(damage: &Damage) -> usize {
    if damage.episodes.is_empty() { 2 } else { 3 }
}

impl CodewordLines {
    /// Draws the page that holds the cursor.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        stream: &StreamScene<'_>,
        last_page: &StreamPage,
    ) -> StreamPage {
        let rows = rows_per_line(&stream.transmission.damage);
        // Lines of two rows get a blank row between them, where two such lines fit.
        let gap = usize::from(rows == 2 && canvas.height() >= 5);
        let line_height = rows + gap;
        let lines = ((canvas.height() + gap) / line_height).max(1);

        let first_digit = self.turn_page(canvas, stream, last_page, lines);
        let segments = self.segments(canvas, stream.transmission, first_digit, lines);
        let end = segments.last().map_or(0, Segment::end);
        let mut page = StreamPage {
            digits: first_digit..end,
            places: Vec::new(),
        };
        for segment in segments {
            let y = segment.line * line_height;
            draw_segment(canvas, segment, y, stream.highlight);
            page.places.push(DigitsPlace {
                area: canvas.part(segment.x, y, segment.digits.len(), rows).area,
                start: segment.start,
            });
        }

        if end == stream.transmission.encoded.len() {
            draw_undecoded(canvas, stream.transmission, segments.last(), line_height);
        }

        let grid = SegmentGrid {
            segments,
            line_height,
        };
        damage_marks::draw(canvas, stream.transmission, &grid, &page.digits);
        if let Some((x, y)) = grid.cell_of(stream.cursor) {
            let style = theme::MARKED.patch(theme::when(stream.focused, theme::LIT));
            canvas.restyle(x, y, 1, style);
        }
        page
    }

    /// The first digit of a page that holds the cursor. The page stays where it was if it can.
    /// Otherwise it starts a third of a page before the cursor, or failing that at the cursor.
    fn turn_page(
        &mut self,
        canvas: &Canvas<'_>,
        stream: &StreamScene<'_>,
        last_page: &StreamPage,
        lines: usize,
    ) -> u64 {
        let cursor = stream.cursor;
        let encoded = &stream.transmission.encoded;
        let somewhat_before = cursor.saturating_sub(last_page.length() / 3);
        for start in [last_page.digits.start, somewhat_before, cursor] {
            if start > cursor {
                continue;
            }
            let first_digit = back_to_codeword_start(encoded, start);
            let segments = self.segments(canvas, stream.transmission, first_digit, lines);
            if encoded.len() == 0 || segments.iter().any(|segment| segment.holds(cursor)) {
                return first_digit;
            }
        }
        cursor
    }

    fn segments(
        &mut self,
        canvas: &Canvas<'_>,
        transmission: &Arc<Transmission>,
        first_digit: u64,
        lines: usize,
    ) -> &[Segment] {
        let key = PageKey {
            transmission: Identity::new(transmission),
            first_digit,
            lines,
            width: canvas.width(),
        };
        self.segments.get(key, || {
            cut_into_segments(transmission, first_digit, lines, canvas)
        })
    }
}

/// The start of the codeword that holds `position` if that is near, or else `position` itself.
fn back_to_codeword_start(encoded: &EncodedMessage, position: u64) -> u64 {
    match encoded.sent_block_at(position) {
        Some(sent) if position - sent.start < MAX_BACKTRACK => sent.start,
        _ => position,
    }
}

/// Writes the name of a segment's block in row `y`, and its digits below.
fn draw_segment(canvas: &mut Canvas<'_>, segment: &Segment, y: usize, highlight: &Highlight) {
    let is_selected = segment.block == highlight.block;
    let mut name_cells = canvas.part(segment.x, y, segment.width, 1);
    let name_width = name_cells.line(0, 0, &segment.name);
    name_cells.restyle(0, 0, name_width, theme::when(is_selected, theme::LIT));

    let style = theme::symbol(segment.block[0]).patch(theme::when(is_selected, theme::STRONG));
    canvas.put(segment.x, y + 1, &segment.digits, style);
}

/// Writes the typed digits that could not be decoded under a question mark, after the `last`
/// segment or on the line below it.
fn draw_undecoded(
    canvas: &mut Canvas<'_>,
    transmission: &Transmission,
    last: Option<&Segment>,
    line_height: usize,
) {
    let Some(typed) = &transmission.typed else {
        return;
    };
    let rest = typed.undecoded();
    if rest.is_empty() {
        return;
    }
    let mut x = last.map_or(0, |last| last.x + last.width + 1);
    let mut y = last.map_or(0, |last| last.line * line_height);
    if x > 0 && x + rest.len() > canvas.width() && y + line_height + 2 <= canvas.height() {
        x = 0;
        y += line_height;
    }
    let seen = &rest[..rest.len().min(canvas.width() + 1)];
    canvas.put(x, y, "?", theme::BAD);
    canvas.put(x, y + 1, &digits_text(seen), theme::BAD);
}
