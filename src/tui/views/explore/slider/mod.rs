//! Where the code changes as the selected symbol's probability slides: a ruler, and its charts.
//!
//! Both are the same wherever the symbol stands. So while a new answer is on its way the old one
//! is drawn, and only the cursor comes from the document.

mod charts;
mod jump;
mod ruler;

use dashu_ratio::RBig;
use ratatui::layout::{Position, Rect};

pub(super) use jump::jump;

use crate::engine::{CornerQuery, Live, Requests, SlideCurveQuery, SymbolCorners};
use crate::theory::corners::{Effort, has_corners};
use crate::tui::session::Session;

#[derive(Default)]
pub(super) struct Slider {
    corners: Live<CornerQuery>,
    curve: Live<SlideCurveQuery>,
    /// Whether the last frame had room for the charts, and whether their points were asked for.
    has_chart_room: bool,
    has_asked_for_curve: bool,
    /// Where the last frame drew the line from 0 to 1.
    line: Rect,
}

impl Slider {
    pub fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        if has_corners(&document.design) {
            let query = CornerQuery::of(document, session.symbol(), Effort::Glance);
            self.corners.follow(query, requests);
        }
        self.has_asked_for_curve = self.has_chart_room;
        if self.has_chart_room {
            let query = SlideCurveQuery::of(document, session.symbol());
            self.curve.follow(query, requests);
        }
    }

    /// Forgets what the last frame showed, as a new one begins.
    pub fn prepare(&mut self) {
        self.has_chart_room = false;
        self.line = Rect::ZERO;
    }

    /// Whether the last frame found room for charts whose points nobody has asked for.
    pub fn wants_more(&self) -> bool {
        self.has_chart_room && !self.has_asked_for_curve
    }

    /// The probability, in hundredths, that a position on the ruler stands for. It stays short of 1,
    /// where the other symbols would lose their ratios.
    pub fn probability_at(&self, at: Position) -> Option<RBig> {
        if !self.line.contains(at) {
            return None;
        }
        let share = f64::from(at.x - self.line.x) / f64::from(self.line.width - 1);
        let hundredths = (100.0 * share).round().clamp(1.0, 99.0) as u8;
        Some(RBig::from_parts(hundredths.into(), 100u8.into()))
    }

    /// The latest corners, if they are of the selected symbol and the present code.
    fn corners_for(&self, session: &Session) -> Option<&SymbolCorners> {
        let design = &session.document.design;
        let found = self.corners.answer()?;
        let applies = has_corners(design)
            && found.symbol == session.symbol()
            && found.design.n == design.n
            && found.design.radix == design.radix;
        applies.then_some(found)
    }
}
