//! What flipped bits do to the stream: the digits that are misread, and what is read instead.

use std::ops::Range;

use ratatui::text::Line;

use super::segments::SegmentGrid;
use crate::engine::Transmission;
use crate::source::Alphabet;
use crate::stream::{Damage, Episode};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::widgets::block_name;

/// Marks the damage among the digits `in_sight`, which have been drawn as `grid` says.
pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    transmission: &Transmission,
    grid: &SegmentGrid<'_>,
    in_sight: &Range<u64>,
) {
    let alphabet = transmission.encoded.code().source().alphabet();
    for episode in &transmission.damage.episodes {
        let misread = episode.start.max(in_sight.start)..episode.end.min(in_sight.end);
        if !misread.is_empty() {
            mark_digits(canvas, &transmission.damage, grid, misread.clone());
            write_readings(canvas, episode, alphabet, grid, misread);
        }
    }
}

/// Puts a dot under each misread digit, and lights those that were flipped.
fn mark_digits(
    canvas: &mut Canvas<'_>,
    damage: &Damage,
    grid: &SegmentGrid<'_>,
    misread: Range<u64>,
) {
    for position in misread {
        let Some((x, y)) = grid.cell_of(position) else {
            continue;
        };
        canvas.set(x, y + 1, '·', theme::BAD);
        if damage.is_flipped(position) {
            canvas.restyle(x, y, 1, theme::BAD.patch(theme::LIT));
        }
    }
}

/// Writes each block that the decoder reads under the digit where it starts.
fn write_readings(
    canvas: &mut Canvas<'_>,
    episode: &Episode,
    alphabet: &Alphabet,
    grid: &SegmentGrid<'_>,
    misread: Range<u64>,
) {
    for (start, block) in &episode.read {
        if !misread.contains(start) {
            continue;
        }
        let Some((x, y)) = grid.cell_of(*start) else {
            continue;
        };
        let name = match block {
            Some(block) => block_name(alphabet, block, 12),
            None => Line::from("?"),
        };
        let end = canvas.line(x, y + 1, &name);
        canvas.restyle(x, y + 1, end - x, theme::BAD);
    }
}
