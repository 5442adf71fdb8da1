//! The Kraft sum of the user's code as an interval, which overflows above 1.

use crate::engine::OwnCodeReview;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::widgets::{Stretch, draw_labelled_interval};

/// Returns the rows that it took.
pub(super) fn draw_kraft(canvas: &mut Canvas<'_>, reviewed: &OwnCodeReview) -> usize {
    let mut end = 0.0;
    let stretch = |(index, length): (usize, usize)| {
        let start = end;
        end += (-(length as f64) * reviewed.query.radix.bits()).exp2();
        Stretch::patterned(start..end, index, theme::symbol(index as u32), false)
    };
    let stretches: Vec<_> = reviewed
        .query
        .own
        .all_lengths()
        .into_iter()
        .enumerate()
        .map(stretch)
        .collect();
    let width = if canvas.width() >= 32 {
        canvas.width() / 16 * 16
    } else {
        canvas.width()
    };
    draw_labelled_interval(&mut canvas.part(0, 0, width, 2), &stretches);
    2
}
