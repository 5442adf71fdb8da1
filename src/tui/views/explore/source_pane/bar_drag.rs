//! Dragging a symbol's bar with the mouse: it grows by as much as the pointer moves.

use dashu_int::UBig;
use dashu_ratio::RBig;
use ratatui::layout::Rect;

use crate::source::Symbol;
use crate::support::Failure;
use crate::tui::session::Session;

/// A short bar moves as if it had this many cells, so that one column is no leap.
const MIN_CELLS: u16 = 20;

/// Where a symbol's bar was drawn, and to what scale. A drag keeps the one that it began on,
/// though the rows and the scale may change under it.
#[derive(Debug, Clone, Copy)]
pub(super) struct BarPlace {
    pub symbol: Symbol,
    pub area: Rect,
    /// The column of the screen at which it was taken hold of.
    pub held_at: u16,
    /// The probability that fills the area.
    pub full_bar: f64,
}

impl BarPlace {
    /// Slides the symbol's probability for a pointer in column `x`. The session has to be as it
    /// was when the drag began.
    pub fn drag_to(self, x: u16, session: &mut Session) -> Result<(), Failure> {
        if x == self.held_at {
            return Ok(());
        }
        let source = &session.document.source;
        let start = source.probability(&[self.symbol]).to_f64();
        let edited = source.with_probability(self.symbol, &self.probability_at(x, start))?;
        session.document.set_source(edited);
        Ok(())
    }

    /// A short decimal that is neither 0 nor 1, so that no symbol drops out of the code.
    fn probability_at(self, x: u16, start: f64) -> RBig {
        let columns_moved = f64::from(x) - f64::from(self.held_at);
        let cells = self.area.width.max(MIN_CELLS);
        let p = start + self.full_bar * columns_moved / f64::from(cells);
        // The decimal places that tell about a hundred lengths of the bar apart.
        let places = 2 - self.full_bar.log10().round() as i32;
        let parts = 10_f64.powi(places);
        let numerator = (p * parts).round().clamp(1.0, parts - 1.0);
        RBig::from_parts((numerator as u64).into(), UBig::from(parts as u64))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dragged(width: u16, full_bar: f64, start: f64, x: u16) -> String {
        let bar = BarPlace {
            symbol: 0,
            area: Rect::new(10, 3, width, 1),
            held_at: 13,
            full_bar,
        };
        bar.probability_at(x, start).to_string()
    }

    #[test]
    fn the_probability_moves_with_the_pointer_from_where_it_was() {
        assert_eq!(dragged(8, 1.0, 0.4, 14), "9/20");
        assert_eq!(dragged(50, 1.0, 0.4, 18), "1/2");
        assert_eq!(dragged(8, 1.0, 0.4, 0), "1/100");
        assert_eq!(dragged(8, 1.0, 0.4, 70), "99/100");
        assert_eq!(dragged(8, 0.12, 0.018, 15), "3/100");
    }
}
