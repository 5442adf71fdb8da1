//! The part of the stream that is in sight, cut into lines.

use ratatui::text::Line;

use crate::code::{Digit, digits_text};
use crate::engine::Transmission;
use crate::source::Symbol;
use crate::tui::draw::canvas::Canvas;
use crate::tui::widgets::block_name;

/// A name may be this much wider than its codeword before it is cut.
const LONG_NAME: usize = 12;

/// One codeword, or the part of a long one that lies on one line.
pub(super) struct Segment {
    pub line: usize,
    pub x: usize,
    pub width: usize,
    /// The position in the stream of its first digit.
    pub start: u64,
    pub digits: String,
    pub block: Vec<Symbol>,
    /// On the first part only.
    pub name: Line<'static>,
}

impl Segment {
    pub fn holds(&self, position: u64) -> bool {
        (self.start..self.start + self.digits.len() as u64).contains(&position)
    }
}

/// Lays out the stream from digit `first` on, in so many lines as wide as the canvas.
pub(super) fn segments(
    transmission: &Transmission,
    first: u64,
    lines: usize,
    canvas: &Canvas<'_>,
) -> Vec<Segment> {
    let (encoded, room) = (&transmission.encoded, canvas.width().max(1));
    let alphabet = encoded.code().source().alphabet();
    let mut received = transmission.damage.received(encoded, first);
    let (mut segments, mut line, mut x) = (Vec::new(), 0, 0);
    for piece in encoded.pieces_from(first) {
        let mut start = piece.start.max(first);
        let mut name = block_name(alphabet, &piece.block[..piece.real], room);
        // Dots stand for the padding of the last block.
        name.push_span("·".repeat((piece.block.len() - piece.real).min(room)));
        let mut name_width = canvas.measure(&name).min(piece.length.max(LONG_NAME));
        loop {
            let left = (piece.end() - start) as usize;
            let wanted = left.max(name_width).max(1);
            if x > 0 && x + wanted > room && (wanted <= room / 2 || x + LONG_NAME > room) {
                (line, x) = (line + 1, 0);
            }
            if line >= lines {
                return segments;
            }
            let width = wanted.min(room - x);
            let digits: Vec<Digit> = received.by_ref().take(left.min(width)).collect();
            segments.push(Segment {
                line,
                x,
                width,
                start,
                digits: digits_text(&digits),
                block: piece.block.to_vec(),
                name: std::mem::take(&mut name),
            });
            (x, start, name_width) = (x + width + 1, start + digits.len() as u64, 0);
            if start >= piece.end() || digits.is_empty() {
                break;
            }
        }
    }
    segments
}
