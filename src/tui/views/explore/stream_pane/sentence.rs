//! The sentence at the foot of the Bit stream pane.

use super::StreamScene;
use super::codeword_lines::rows_per_line;
use crate::engine::Transmission;
use crate::explain::decoder_sentence::{self, Wording};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::widgets::{Identity, Memo};

const MAX_ROWS: usize = 3;

/// What the decoder does at the cursor, or what became of typed digits.
#[derive(Default)]
pub(super) struct Sentence {
    /// By the cursor and the width.
    text: Memo<(Identity<Transmission>, u64, usize), String>,
}

impl Sentence {
    /// Writes it at the foot of the canvas, and returns the rows that it took.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, stream: &StreamScene<'_>) -> usize {
        let transmission = stream.transmission;
        let damage = &transmission.damage;
        let is_misread = damage.episode_at(stream.cursor).is_some();
        let is_at_end = stream.cursor + 1 >= transmission.encoded.len();
        let verdict_on = transmission.typed.as_ref();
        let verdict_on = verdict_on.filter(|_| is_at_end && damage.episodes.is_empty());
        let key = (Identity::new(transmission), stream.cursor, canvas.width());
        let text = self.text.get(key, || match verdict_on {
            Some(typed) => decoder_sentence::verdict(&transmission.encoded, typed),
            None => fitted_sentence(transmission, stream.cursor, canvas),
        });

        let spare_rows = canvas.height().saturating_sub(rows_per_line(damage));
        let is_of_interest = stream.focused || verdict_on.is_some() || !damage.episodes.is_empty();
        let most_rows = if is_of_interest {
            spare_rows.min(MAX_ROWS)
        } else {
            spare_rows.div_ceil(3)
        };
        let rows = canvas.wrap(text).len().min(most_rows);
        let style = match verdict_on {
            Some(typed) if typed.stop.is_some() => theme::BAD,
            Some(_) => theme::GOOD,
            None if is_misread => theme::BAD,
            None => theme::when(!stream.focused, theme::MUTED),
        };
        canvas
            .below(canvas.height() - rows)
            .paragraph(0, text, style);
        rows
    }
}

/// The sentence in full if that takes one row, so that the lines above it keep theirs.
fn fitted_sentence(transmission: &Transmission, cursor: u64, canvas: &Canvas<'_>) -> String {
    let full = decoder_sentence::sentence(transmission, cursor, Wording::Full);
    if canvas.look.width(&full) <= canvas.width() {
        return full;
    }
    decoder_sentence::sentence(transmission, cursor, Wording::Brief)
}
