//! The Kraft sum of the user's code as an interval, which overflows above 1.

use crate::engine::OwnCodeReview;
use crate::source::Symbol;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::drawing::interval_width;
use crate::tui::widgets::{Stretch, draw_labelled_interval};

/// The rows that the interval takes, with its labels.
pub(super) const HEIGHT: usize = 2;

/// Lays the share D^−ℓ of each codeword after that of the one before.
pub(super) fn draw(canvas: &mut Canvas<'_>, reviewed: &OwnCodeReview) {
    let digit_bits = reviewed.query.radix.bits();
    let mut stretches = Vec::new();
    let mut start = 0.0;
    for (index, length) in reviewed.query.own.all_lengths().into_iter().enumerate() {
        let end = start + (-(length as f64) * digit_bits).exp2();
        let colour = theme::symbol(index as Symbol);
        stretches.push(Stretch::patterned(start..end, index, colour, false));
        start = end;
    }
    let width = interval_width(canvas.width(), 32);
    draw_labelled_interval(&mut canvas.part(0, 0, width, HEIGHT), &stretches);
}
