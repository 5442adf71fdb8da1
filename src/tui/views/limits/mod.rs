//! Limits: what a small chance of error, or some distortion, is worth.

mod charts;
mod editing;
mod spec;

use ratatui::layout::{Constraint, Layout, Rect};

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::{Document, Live, RateDistortionQuery, Requests, TypicalSetQuery};
use crate::explain::{Page, limits};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, PageView};
use editing::LimitValue;
use spec::LimitsPane;

#[derive(Default)]
struct LimitsView {
    typical: Live<TypicalSetQuery>,
    distortion: Live<RateDistortionQuery>,
    facts: PageView,
}

impl View for LimitsView {
    type Pane = LimitsPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        self.typical
            .follow(TypicalSetQuery::of(&session.document), requests);
        self.distortion
            .follow(RateDistortionQuery::of(&session.document), requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let (symbols, n) = (document.source.len(), document.design.n);
        let entropy = self
            .typical
            .fresh()
            .map(|typical| format!("H = {}", figures::figure(typical.entropy)));
        let note = [figures::blocks(symbols, n)]
            .into_iter()
            .chain(entropy)
            .collect();
        ViewHeader {
            title: format!("A source of {}", figures::counted(symbols, "symbols")),
            stepper: format!("n = {n}"),
            note,
        }
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(LimitsPane, Rect)> {
        let [top, bottom] = Layout::vertical([Constraint::Fill(1); 2]).areas(area);
        let [histogram, set] = side_by_side(top, Fixed::Second((area.width / 2).min(52)));
        let [errors, distortion] = Layout::horizontal([Constraint::Fill(1); 2]).areas(bottom);
        vec![
            (LimitsPane::Histogram, histogram),
            (LimitsPane::Set, set),
            (LimitsPane::Errors, errors),
            (LimitsPane::Distortion, distortion),
        ]
    }

    fn draw(
        &mut self,
        pane: LimitsPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        match pane {
            LimitsPane::Distortion => present(&self.distortion, canvas, |distortion, canvas| {
                charts::distortion(canvas, distortion)
            }),
            // One pane is enough to say why there is no answer.
            LimitsPane::Set | LimitsPane::Errors
                if self.typical.answer().is_none() && !scene.alone =>
            {
                BorderLabels::default()
            }
            _ => present(&self.typical, canvas, |typical, canvas| match pane {
                LimitsPane::Histogram => charts::histogram(canvas, typical),
                LimitsPane::Errors => charts::errors(canvas, typical),
                _ => {
                    let mut page = Page::default();
                    page.facts(limits::typical_facts(typical));
                    if canvas.height() >= 15 {
                        page.text(limits::typical_reading(typical));
                    }
                    let place = self.facts.draw(
                        &mut canvas.part(1, 0, canvas.width().saturating_sub(2), usize::MAX),
                        &page,
                    );
                    BorderLabels::noted(format!("ε = {}", typical.epsilon)).footed(place)
                }
            }),
        }
    }

    fn act(
        &mut self,
        action: Action,
        typed: Option<char>,
        focus: &mut LimitsPane,
        session: &mut Session,
    ) -> Handled {
        *focus = if matches!(action, CursorLeft | CursorRight | SwitchDistortionMeasure) {
            LimitsPane::Distortion
        } else {
            *focus
        };
        let setting = match *focus {
            LimitsPane::Errors => LimitValue::Error,
            LimitsPane::Distortion => LimitValue::Distortion {
                largest: self
                    .distortion
                    .answer()
                    .map_or(1.0, |distortion| distortion.largest()),
            },
            _ => LimitValue::Epsilon,
        };
        match action {
            RetypeCell | EditCell => session.open(setting.field(&session.document, typed)),
            NudgeUp | CursorRight => {
                session.edit(|session| setting.step(&mut session.document, true))
            }
            NudgeDown | CursorLeft => {
                session.edit(|session| setting.step(&mut session.document, false))
            }
            SwitchDistortionMeasure => session.edit(editing::other_measure),
            _ => {
                let Some(motion) = Motion::of(action) else {
                    return Handled::No;
                };
                self.facts.slide(motion);
            }
        }
        Handled::Yes
    }
}
