//! Dragging a symbol's bar with the mouse: the end of the bar follows the pointer.

use dashu_int::UBig;
use dashu_ratio::RBig;
use ratatui::layout::Rect;

use crate::source::Symbol;
use crate::support::Failure;
use crate::tui::session::Session;

/// Where a symbol's bar was drawn, and to what scale. A drag keeps the one that it began on,
/// though the rows and the scale may change under it.
#[derive(Debug, Clone, Copy)]
pub(super) struct BarPlace {
    pub symbol: Symbol,
    pub area: Rect,
    /// The probability that fills the area.
    pub full_bar: f64,
}

impl BarPlace {
    /// Slides the symbol's probability until its bar ends in the screen's column `x`.
    pub fn drag_to(self, x: u16, session: &mut Session) -> Result<(), Failure> {
        let source = &session.document.source;
        let edited = source.with_probability(self.symbol, &self.probability_at(x))?;
        session.document.set_source(edited);
        Ok(())
    }

    /// A short decimal that is neither 0 nor 1, so that no symbol drops out of the code.
    fn probability_at(self, x: u16) -> RBig {
        let filled_columns = f64::from(x) - f64::from(self.area.x) + 1.0;
        let p = self.full_bar * filled_columns / f64::from(self.area.width);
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

    #[test]
    fn the_probability_is_the_share_of_the_bar_left_of_the_pointer() {
        let at = |full_bar, x| {
            let bar = BarPlace {
                symbol: 0,
                area: Rect::new(10, 3, 8, 1),
                full_bar,
            };
            bar.probability_at(x).to_string()
        };
        assert_eq!(at(1.0, 13), "1/2");
        assert_eq!(at(1.0, 15), "3/4");
        assert_eq!(at(1.0, 0), "1/100");
        assert_eq!(at(1.0, 70), "99/100");
        assert_eq!(at(0.12, 11), "3/100");
    }
}
