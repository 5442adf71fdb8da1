//! A binary stream as bytes in hex, with the offset of each row before it.

use ratatui::style::Style;

use super::{DigitsPlace, StreamPage, StreamScene};
use crate::code::Digit;
use crate::engine::Transmission;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::widgets::{Identity, Memo};

/// The columns for a row's offset, and those for a byte with the space after it.
const OFFSET_WIDTH: usize = 10;
const BYTE_WIDTH: usize = 3;

#[derive(Default)]
pub(super) struct HexDump {
    /// The bits in sight, by the position of the first and the most that fit.
    bits: Memo<(Identity<Transmission>, u64, usize), Vec<Digit>>,
}

impl HexDump {
    /// Draws the page that holds the cursor.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, stream: &StreamScene<'_>) -> StreamPage {
        let fitting_bytes = canvas.width().saturating_sub(OFFSET_WIDTH) / BYTE_WIDTH;
        let bytes_per_row = (fitting_bytes / 4 * 4).max(2);
        let bits_per_page = 8 * bytes_per_row * canvas.height().max(1);
        let first = stream.cursor - stream.cursor % bits_per_page as u64;
        let key = (Identity::new(stream.transmission), first, bits_per_page);
        let bits = self.bits.get(key, || {
            received_bits(stream.transmission, first, bits_per_page)
        });

        let mut places = Vec::new();
        for (index, byte) in bits.chunks(8).enumerate() {
            let start = first + 8 * index as u64;
            let column = index % bytes_per_row;
            let x = OFFSET_WIDTH + BYTE_WIDTH * column;
            let y = index / bytes_per_row;
            if column == 0 {
                canvas.put(0, y, &format!("{:08x}", start / 8), theme::MUTED);
            }
            let text = format!("{:02x}", byte_value(byte));
            canvas.put(x, y, &text, byte_style(stream, start));
            let area = canvas.part(x, y, text.len(), 1).area;
            places.push(DigitsPlace { area, start });
        }
        StreamPage {
            digits: first..first + bits.len() as u64,
            places,
        }
    }
}

/// At most `count` bits from position `first` on, as they arrive after any flips.
fn received_bits(transmission: &Transmission, first: u64, count: usize) -> Vec<Digit> {
    let received = transmission.damage.received(&transmission.encoded, first);
    received.take(count).collect()
}

/// The first bit is the highest, and a short last byte is filled up with zeros.
fn byte_value(bits: &[Digit]) -> u8 {
    let mut value = 0;
    for (place, &bit) in bits.iter().enumerate() {
        value |= bit << (7 - place);
    }
    value
}

/// The style of the byte whose first bit is at position `start`.
fn byte_style(stream: &StreamScene<'_>, start: u64) -> Style {
    let damage = &stream.transmission.damage;
    let has_cursor = (start..start + 8).contains(&stream.cursor);
    let has_flip = (start..start + 8).any(|position| damage.is_flipped(position));
    let style = theme::when(has_flip, theme::BAD.patch(theme::MARKED));
    style.patch(theme::when(has_cursor, theme::LIT))
}
