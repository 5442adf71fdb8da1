//! The part of the stream that is in sight, cut into lines.

use ratatui::text::Line;

use crate::code::{Digit, digits_text};
use crate::engine::Transmission;
use crate::source::{Alphabet, Symbol};
use crate::stream::EncodedBlock;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::look::Look;
use crate::tui::widgets::fitted_name;

/// The columns that a name may take before it is cut, even over a shorter codeword.
const LONG_NAME: usize = 16;

/// One codeword, or the part of a long one that lies on one line.
pub(super) struct Segment {
    pub line: usize,
    pub x: usize,
    /// The columns that it takes, which are more than its digits if the name is wider.
    pub width: usize,
    /// The position in the stream of its first digit.
    pub start: u64,
    pub digits: String,
    pub block: Vec<Symbol>,
    /// The name of the block. It is empty on all but the first part of a codeword.
    pub name: Line<'static>,
}

impl Segment {
    /// The position in the stream after its last digit.
    pub fn end(&self) -> u64 {
        self.start + self.digits.len() as u64
    }

    pub fn holds(&self, position: u64) -> bool {
        (self.start..self.end()).contains(&position)
    }
}

/// The segments of a page, as they stand on the canvas.
pub(super) struct SegmentGrid<'a> {
    pub segments: &'a [Segment],
    /// The rows from one line to the next.
    pub line_height: usize,
}

impl SegmentGrid<'_> {
    /// The column and the row of the digit at `position`, if it is in sight.
    pub fn cell_of(&self, position: u64) -> Option<(usize, usize)> {
        let segment = self
            .segments
            .iter()
            .find(|segment| segment.holds(position))?;
        let x = segment.x + (position - segment.start) as usize;
        let names_row = segment.line * self.line_height;
        Some((x, names_row + 1))
    }
}

/// Lays out the stream from digit `first` on, in so many lines as wide as the canvas.
pub(super) fn cut_into_segments(
    transmission: &Transmission,
    first: u64,
    lines: usize,
    canvas: &Canvas<'_>,
) -> Vec<Segment> {
    let encoded = &transmission.encoded;
    let alphabet = encoded.code().source().alphabet();
    let line_width = canvas.width().max(1);
    let mut received = transmission.damage.received(encoded, first);
    let mut segments = Vec::new();
    let mut line = 0;
    let mut x = 0;
    for sent in encoded.sent_blocks_from(first) {
        let mut start = sent.start.max(first);
        let name_room = sent.length.max(LONG_NAME).min(line_width);
        let mut name = padded_name(alphabet, &sent, name_room, canvas.look);
        // Each turn places as much of the codeword as the line has room for.
        loop {
            let digits_left = (sent.end() - start) as usize;
            let name_width = canvas.measure(&name).min(sent.length.max(LONG_NAME));
            let wanted = digits_left.max(name_width).max(1);
            if needs_new_line(x, wanted, line_width) {
                line += 1;
                x = 0;
            }
            if line >= lines {
                return segments;
            }
            let width = wanted.min(line_width - x);
            let digits: Vec<Digit> = received.by_ref().take(digits_left.min(width)).collect();
            segments.push(Segment {
                line,
                x,
                width,
                start,
                digits: digits_text(&digits),
                block: sent.block.to_vec(),
                name: std::mem::take(&mut name),
            });
            x += width + 1;
            start += digits.len() as u64;
            if start >= sent.end() || digits.is_empty() {
                break;
            }
        }
    }
    segments
}

/// The name of a block in about `room` cells. Dots stand for the symbols that pad the last block.
fn padded_name(
    alphabet: &Alphabet,
    sent: &EncodedBlock<'_>,
    room: usize,
    look: Look,
) -> Line<'static> {
    let mut name = fitted_name(alphabet, &sent.block[..sent.real], room, look);
    name.push_span("·".repeat((sent.block.len() - sent.real).min(room)));
    name
}

/// Whether something `wanted` columns wide goes to the next line rather than to column `x`.
/// A short codeword moves there whole. A long one is broken, unless its name would be cut.
fn needs_new_line(x: usize, wanted: usize, line_width: usize) -> bool {
    let overflows = x > 0 && x + wanted > line_width;
    let is_short = wanted <= line_width / 2;
    let has_room_for_name = x + LONG_NAME <= line_width;
    overflows && (is_short || !has_room_for_name)
}
