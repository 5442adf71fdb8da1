//! The ruler writ large: L and H against p, and beside them the redundancy.

use super::{MAX_SYMBOLS_UNASKED, Slider};
use crate::engine::Status;
use crate::explain::slide;
use crate::tui::draw::canvas::Canvas;
use crate::tui::session::Session;

/// The least width for two charts side by side.
const WIDTH_FOR_BOTH: usize = 70;

impl Slider {
    /// The least rows in which the charts say anything.
    pub const MIN_CHART_HEIGHT: usize = 8;

    /// Whether there are charts to draw, or soon will be. Call it only where they have room: it is
    /// what has their points worked out.
    pub fn offers_charts(&mut self, session: &Session) -> bool {
        if session.document.source.len() > MAX_SYMBOLS_UNASKED {
            return false;
        }
        self.has_chart_room = true;
        match self.curve.answer() {
            Some(curve) => !curve.points.is_empty(),
            None => !matches!(self.curve.status(), Status::Failed(_)),
        }
    }

    pub fn draw_charts(&self, canvas: &mut Canvas<'_>, session: &Session) {
        let source = &session.document.source;
        let Some(curve) = self.curve.answer() else {
            return;
        };
        if curve.symbols != source.len() {
            return;
        }
        let corners = match self.corners_for(session) {
            Some(corners) if corners.are_all_known() => corners.points,
            Some(_) | None => Vec::new(),
        };
        let mut lengths = slide::length_chart(curve, source, &corners);
        let mut redundancies = slide::redundancy_chart(curve, source);
        let width = canvas.width();
        if width >= WIDTH_FOR_BOTH {
            // The legend of L serves for both, and keeps to one row.
            lengths.y.title = "L".into();
            for series in &mut redundancies.series {
                series.name.clear();
            }
            lengths.draw(&mut canvas.part(0, 0, width / 2 + 2, usize::MAX));
            redundancies.draw(&mut canvas.part(width / 2 + 2, 0, usize::MAX, usize::MAX));
        } else if curve.design.n == 1 {
            lengths.draw(canvas);
        } else {
            // With longer blocks, L is too close to H to tell from it.
            redundancies.draw(canvas);
        }
        if curve.symbol != session.symbol() || curve.design != session.document.design {
            canvas.fade();
        }
    }
}
