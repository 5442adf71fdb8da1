//! The ruler: one row from 0 to 1, with a tick at each corner and a dot at the present p.

use dashu_ratio::RBig;
use ratatui::style::Style;

use super::Slider;
use crate::explain::slide;
use crate::support::text_width;
use crate::theory::corners::{Corners, has_corners, to_float};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::fitted_name;

const MAX_NAME_WIDTH: usize = 8;
const MIN_LINE_WIDTH: usize = 8;
/// In a row of this width, the ruler names its keys in full.
const WIDE: usize = 70;

impl Slider {
    pub fn draw_ruler(&mut self, row: &mut Canvas<'_>, session: &Session) {
        let source = &session.document.source;
        let symbol = session.symbol();
        if row.height() == 0 || source.len() == 1 {
            return;
        }
        let name = fitted_name(source.alphabet(), &[symbol], MAX_NAME_WIDTH, row.look);
        let mut start = row.put(2, 0, "p(", theme::PLAIN);
        start = row.line(start, 0, &name);
        start = row.put(start, 0, ") 0", theme::PLAIN);

        let hint = RulerHint::new(session, row.width() >= WIDE);
        let after_line = "1 ".len() + hint.keys.len() + 1 + hint.word.len() + 1;
        let width = row.width().saturating_sub(start + after_line);
        if width < MIN_LINE_WIDTH {
            row.clear();
            return;
        }
        let mut end = row.put(start + width, 0, "1 ", theme::PLAIN);
        end = row.put(end, 0, &hint.keys, theme::KEY);
        row.put(end + 1, 0, hint.word, theme::PLAIN);

        let line = &mut row.part(start, 0, width, 1);
        self.line = line.area;
        let colour = theme::symbol(symbol);
        match self.corners_for(session) {
            Some(corners) => draw_corners(line, &corners, colour),
            None => draw_stretch(line, &RBig::ZERO, &RBig::ONE, '·', theme::MUTED),
        }
        let p = source.probability(&[symbol]).to_f64();
        line.set(column(line, p), 0, '●', colour.patch(theme::STRONG));
    }

    /// Says what the ticks on the ruler are, if it has any.
    pub fn draw_legend(&self, row: &mut Canvas<'_>, session: &Session) {
        let corners = self.corners_for(session);
        if self.line.is_empty() || corners.is_none_or(|corners| corners.points.is_empty()) {
            return;
        }
        let key = Action::ListCorners.binding().keys;
        let forms = [
            format!("┼ marks where the codeword lengths change; press {key} for a list"),
            format!("┼ lengths change; press {key} for a list"),
            String::new(),
        ];
        row.put(2, 0, &row.first_fitting(&forms, 2), theme::MUTED);
    }

    /// The range on which the present code stays optimal, in as many words as fit in `room` cells.
    pub fn range_note(&self, session: &Session, room: usize) -> Option<String> {
        let corners = self.corners_for(session)?;
        let name = slide::p_name(&session.document.source, session.symbol());
        let wordings = if let Some(corner) = corners.under_present() {
            let place = slide::corner_text(corner, corners.are_exact, 4);
            vec![
                format!("two codes are equally good at {name} = {place}"),
                format!("a tie at {name} = {place}"),
            ]
        } else {
            let range = slide::range_text(&corners.around_present()?, corners.are_exact);
            let ends = range.trim_start_matches("from ");
            if session.document.designed_for.is_some() {
                // The range is not that of the pinned code.
                vec![format!("the best code is the same for {name} {range}")]
            } else {
                vec![
                    format!("this code is optimal for {name} {range}"),
                    format!("best for {name} {range}"),
                    format!("best for {name} {ends}"),
                    format!("best: {name} {ends}"),
                    format!("best: {name} {}", ends.replace(" to ", "-")),
                ]
            }
        };
        let mut fitting = wordings.into_iter();
        fitting.find(|wording| text_width(wording) <= room)
    }
}

/// The keys at the end of the ruler, and what they do.
struct RulerHint {
    keys: String,
    word: &'static str,
}

impl RulerHint {
    fn new(session: &Session, is_wide: bool) -> Self {
        let key = |action: Action| action.binding().keys;
        if !has_corners(&session.document.design) {
            return Self {
                keys: format!(
                    "{} {}",
                    key(Action::FineNudgeDown),
                    key(Action::FineNudgeUp)
                ),
                word: if is_wide { "slide finely" } else { "fine" },
            };
        }
        Self {
            keys: format!("{} {}", key(Action::CornerBelow), key(Action::CornerAbove)),
            word: if is_wide { "next change" } else { "jump" },
        }
    }
}

/// Dots where corners may be missing, a heavy line on the present piece, and a tick at each corner.
fn draw_corners(line: &mut Canvas<'_>, corners: &Corners, colour: Style) {
    draw_stretch(line, &RBig::ZERO, &RBig::ONE, '·', theme::MUTED);
    draw_stretch(line, &corners.from, &corners.to, '─', theme::MUTED);
    if corners.under_present().is_none()
        && let Some(piece) = corners.around_present()
    {
        draw_stretch(line, &piece.from, &piece.to, '━', colour);
    }
    for corner in &corners.points {
        line.set(column(line, to_float(corner)), 0, '┼', theme::PLAIN);
    }
}

fn draw_stretch(line: &mut Canvas<'_>, from: &RBig, to: &RBig, glyph: char, style: Style) {
    let cells = column(line, to_float(from))..=column(line, to_float(to));
    for x in cells {
        line.part(x, 0, 1, 1).clear();
        line.set(x, 0, glyph, style);
    }
}

fn column(line: &Canvas<'_>, p: f64) -> usize {
    (p * (line.width() - 1) as f64).round() as usize
}
