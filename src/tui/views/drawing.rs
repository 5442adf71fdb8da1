//! The steps of drawing that the panes of all views share.

use std::fmt::Display;
use std::sync::Arc;

use super::BorderLabels;
use crate::engine::{Live, Query, Status};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// Draws a pane from the latest answer, or says why there is none.
pub(super) fn present<Q: Query>(
    live: &Live<Q>,
    canvas: &mut Canvas<'_>,
    draw: impl FnOnce(&Arc<Q::Answer>, &mut Canvas<'_>) -> BorderLabels,
) -> BorderLabels {
    let mut status = live.status().clone();
    let mut labels = BorderLabels::default();
    if let Some(answer) = live.answer() {
        labels = draw(answer, canvas);
    } else if let Status::Failed(failure) = &status {
        labels = refuse(canvas, failure);
    } else {
        canvas.placeholder("Working…", theme::MUTED);
        status = Status::Partial(status.progress());
    }
    labels.status = Some(status);
    labels
}

/// Fills a pane with the reason why it has nothing to show.
pub(super) fn refuse(canvas: &mut Canvas<'_>, reason: &dyn Display) -> BorderLabels {
    canvas.placeholder(&format!("✗ {reason}"), theme::BAD);
    BorderLabels::default()
}

/// The canvas without its first and last column, so that text keeps clear of the border.
pub(super) fn inset<'a>(canvas: &'a mut Canvas<'_>) -> Canvas<'a> {
    canvas.part(1, 0, canvas.width().saturating_sub(2), usize::MAX)
}

/// The width to draw the unit interval in, given `room` columns.
///
/// A multiple of 16 keeps the shares of short binary codewords whole. With fewer than
/// `round_from` columns, too much would be lost by rounding, and the interval takes them all.
pub(super) fn interval_width(room: usize, round_from: usize) -> usize {
    if room >= round_from {
        room / 16 * 16
    } else {
        room
    }
}

/// "4 symbols", or for n > 1 "16 blocks".
pub(super) fn extension_size(symbols: usize, n: usize) -> String {
    if n == 1 {
        figures::counted(symbols, "symbols")
    } else {
        figures::blocks(symbols, n)
    }
}
