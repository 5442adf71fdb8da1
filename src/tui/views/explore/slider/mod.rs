//! Where the code changes as the selected symbol's probability slides: a ruler, and its charts.
//!
//! Both are the same wherever the symbol stands. So they are asked for with the other symbols' ratios
//! alone, one answer serves a whole slide, and only the cursor comes from the document.

mod charts;
mod jump;
mod listing;
mod ruler;

use dashu_ratio::RBig;
use ratatui::layout::{Position, Rect};

pub(super) use jump::jump;
pub(super) use listing::list_corners;

use crate::engine::{CornerQuery, Document, Live, Requests, SlideCurveQuery};
use crate::source::{Source, Symbol};
use crate::theory::corners::{Corners, Effort, has_corners, others_of};
use crate::tui::session::Session;
use crate::tui::widgets::Memo;

/// The most machine words of weights whose ratios are worked out between a key and its frame.
const MAX_WORDS_AT_ONCE: usize = 1024;
/// The corners of so few single symbols are found at once, and so come with the frame of the key.
const MAX_SYMBOLS_IN_FRAME: usize = 32;
/// With more symbols than this nothing is worked out unasked, since the next key would wait for it.
const MAX_SYMBOLS_UNASKED: usize = 20_000;

#[derive(Default)]
pub(super) struct Slider {
    /// The source without the selected symbol's own weight.
    others: Memo<(Source, Symbol), Source>,
    all_corners: Live<CornerQuery>,
    /// Those around the present p, for when all are too many.
    near_corners: Live<CornerQuery>,
    curve: Live<SlideCurveQuery>,
    /// Whether the last frame had room for the charts, and whether their points were asked for.
    has_chart_room: bool,
    has_asked_for_curve: bool,
    /// Where the last frame drew the line from 0 to 1.
    line: Rect,
    /// Where it was at the last click, if that was on it.
    held_line: Option<Rect>,
}

impl Slider {
    pub fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        let source = &document.source;
        let symbol = session.symbol();
        self.has_asked_for_curve = self.has_chart_room;
        if source.len() > MAX_SYMBOLS_UNASKED {
            self.all_corners = Live::default();
            return;
        }
        let key = (source.clone(), symbol);
        let others = self.others.get(key, || ratios_beside(source, symbol));
        if has_corners(&document.design) {
            let query = |source| CornerQuery::of(source, &document.design, symbol, Effort::Glance);
            if document.design.n == 1 && source.len() <= MAX_SYMBOLS_IN_FRAME {
                self.all_corners.follow(query(others), requests);
            } else {
                requests.at_leisure(|requests| self.all_corners.follow(query(others), requests));
            }
            if let Some(found) = self.all_corners.fresh()
                && !found.corners.are_all_known()
            {
                requests.at_leisure(|requests| self.near_corners.follow(query(source), requests));
            }
        }
        if self.has_chart_room {
            let query = SlideCurveQuery::of(document, others, symbol);
            requests.at_leisure(|requests| self.curve.follow(query, requests));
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

    /// Takes hold of the ruler if the click was on it, and then gives the probability there.
    pub fn click(&mut self, at: Position) -> Option<RBig> {
        self.held_line = self.line.contains(at).then_some(self.line);
        self.held_probability(at)
    }

    /// The probability, in hundredths, that the pointer's column stands for while the ruler is
    /// held. It stays short of 1, where the other symbols would lose their ratios.
    pub fn held_probability(&self, at: Position) -> Option<RBig> {
        let line = self.held_line?;
        let share = (f64::from(at.x) - f64::from(line.x)) / f64::from(line.width - 1);
        let hundredths = (100.0 * share).round().clamp(1.0, 99.0) as u8;
        Some(RBig::from_parts(hundredths.into(), 100u8.into()))
    }

    /// The latest corners, if they are of the selected symbol and the present code.
    fn corners_for(&self, session: &Session) -> Option<Corners> {
        let Document { source, design, .. } = &session.document;
        let mut found = self.all_corners.answer()?;
        if !found.corners.are_all_known() {
            found = self.near_corners.answer()?;
        }
        let applies = has_corners(design)
            && found.symbol == session.symbol()
            && found.design.n == design.n
            && found.design.radix == design.radix;
        let present = source.probability(&[session.symbol()]).reduced();
        let is_in_range = found.corners.from <= present && present <= found.corners.to;
        (applies && is_in_range).then(|| Corners {
            present,
            ..found.corners.clone()
        })
    }
}

/// A source that stands for `source` wherever `symbol` slides. A very large one stands for itself.
fn ratios_beside(source: &Source, symbol: Symbol) -> Source {
    if source.len() * source.total().as_words().len() > MAX_WORDS_AT_ONCE {
        return source.clone();
    }
    others_of(source, symbol).unwrap_or_else(|_| source.clone())
}
