//! Limits: what a small chance of error, or some distortion, is worth.

mod charts;
mod editing;
mod spec;

use ratatui::layout::{Constraint, Layout, Rect};

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, inset, present};
use crate::engine::{Document, Live, RateDistortionQuery, Requests, TypicalSetQuery, Typicality};
use crate::explain::{Page, limits};
use crate::source::Direction;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, PageView};
use editing::LimitValue;
use spec::LimitsPane;

/// From this height on, a pane of figures also says how to read them.
const MIN_HEIGHT_FOR_READING: usize = 15;

#[derive(Default)]
struct LimitsView {
    typical: Live<TypicalSetQuery>,
    distortion: Live<RateDistortionQuery>,
    /// How far the Typical set pane is scrolled.
    facts: PageView,
    /// How far the pane of the codes that may fail is scrolled.
    costs: PageView,
}

impl LimitsView {
    /// The value that typing and nudging change while `pane` has the focus.
    fn value_of(&self, pane: LimitsPane) -> LimitValue {
        match pane {
            LimitsPane::Histogram | LimitsPane::Set => LimitValue::Epsilon,
            LimitsPane::Errors | LimitsPane::Costs => LimitValue::Error,
            LimitsPane::Distortion => {
                let analysis = self.distortion.answer();
                let largest = analysis.map_or(1.0, |analysis| analysis.largest());
                LimitValue::Distortion { largest }
            }
        }
    }
}

/// The figures of the typical set, and where there is room, how to read them.
fn draw_facts(canvas: &mut Canvas<'_>, typical: &Typicality, view: &mut PageView) -> BorderLabels {
    let mut page = Page::default();
    page.facts(limits::typical_facts(typical));
    if canvas.height() >= MIN_HEIGHT_FOR_READING {
        page.text(limits::typical_reading(typical));
    }
    limits::add_exact_count(&mut page, typical);
    let rows_in_sight = view.draw(&mut inset(canvas), &page);
    BorderLabels::noted(format!("ε = {}", typical.epsilon)).footed(rows_in_sight)
}

/// What the codes that may fail cost, and where there is room, how they work.
fn draw_costs(canvas: &mut Canvas<'_>, typical: &Typicality, view: &mut PageView) -> BorderLabels {
    let mut page = Page::default();
    page.heading("Smallest likely set");
    page.text(limits::smallest_set(typical));
    page.heading("Bits a symbol");
    page.facts(limits::failing_costs(typical));
    if canvas.height() >= MIN_HEIGHT_FOR_READING {
        page.text(limits::failing_reading(typical));
    }
    let rows_in_sight = view.draw(&mut inset(canvas), &page);
    BorderLabels::noted(format!("error {}", typical.error)).footed(rows_in_sight)
}

impl View for LimitsView {
    type Pane = LimitsPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        self.typical
            .follow(TypicalSetQuery::of(&session.document), requests);
        self.distortion
            .follow(RateDistortionQuery::of(&session.document), requests);
    }

    fn own_arrows(&self, focus: LimitsPane, document: &Document) -> Option<String> {
        let is_on_curve = focus == LimitsPane::Distortion;
        is_on_curve.then(|| format!("D = {}", document.limits.distortion()))
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let symbols = document.source.len();
        let n = document.design.n;
        let mut note = Vec::new();
        if n > 1 {
            note.push(figures::blocks(symbols, n));
        }
        if let Some(typical) = self.typical.fresh() {
            note.push(format!("H = {}", figures::figure(typical.entropy)));
        }
        ViewHeader {
            title: format!("A source of {}", figures::counted(symbols, "symbols")),
            stepper: format!("n = {n}"),
            note,
        }
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(LimitsPane, Rect)> {
        let [top, bottom] = Layout::vertical([Constraint::Fill(1); 2]).areas(area);
        let [histogram, set] = side_by_side(top, Fixed::Second((area.width / 2).min(52)));
        let costs_width = Constraint::Length((area.width / 4).clamp(25, 44));
        let widths = [Constraint::Fill(1), costs_width, Constraint::Fill(1)];
        let [errors, costs, distortion] = Layout::horizontal(widths).areas(bottom);
        vec![
            (LimitsPane::Histogram, histogram),
            (LimitsPane::Set, set),
            (LimitsPane::Errors, errors),
            (LimitsPane::Costs, costs),
            (LimitsPane::Distortion, distortion),
        ]
    }

    fn draw(
        &mut self,
        pane: LimitsPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        // One pane is enough to say why there is no answer.
        let stays_blank = self.typical.answer().is_none() && !scene.alone;
        match pane {
            LimitsPane::Set | LimitsPane::Errors | LimitsPane::Costs if stays_blank => {
                BorderLabels::default()
            }
            LimitsPane::Histogram => present(&self.typical, canvas, |typical, canvas| {
                charts::draw_histogram(canvas, typical)
            }),
            LimitsPane::Set => present(&self.typical, canvas, |typical, canvas| {
                draw_facts(canvas, typical, &mut self.facts)
            }),
            LimitsPane::Errors => present(&self.typical, canvas, |typical, canvas| {
                charts::draw_errors(canvas, typical)
            }),
            LimitsPane::Costs => present(&self.typical, canvas, |typical, canvas| {
                draw_costs(canvas, typical, &mut self.costs)
            }),
            LimitsPane::Distortion => present(&self.distortion, canvas, |analysis, canvas| {
                charts::draw_distortion(canvas, analysis)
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
        if let Some(motion) = Motion::of(action) {
            match focus {
                LimitsPane::Set => self.facts.slide(motion),
                LimitsPane::Costs => self.costs.slide(motion),
                LimitsPane::Histogram | LimitsPane::Errors | LimitsPane::Distortion => {}
            }
            return Handled::Yes;
        }
        if matches!(
            action,
            Action::CursorLeft | Action::CursorRight | Action::SwitchDistortionMeasure
        ) {
            *focus = LimitsPane::Distortion;
        }
        let value = self.value_of(*focus);
        match action {
            Action::RetypeCell | Action::EditCell => {
                session.open(value.field(&session.document, typed))
            }
            Action::NudgeUp | Action::CursorRight => {
                session.edit(|session| value.step(&mut session.document, Direction::Up))
            }
            Action::NudgeDown | Action::CursorLeft => {
                session.edit(|session| value.step(&mut session.document, Direction::Down))
            }
            Action::SwitchDistortionMeasure => session.edit(editing::other_measure),
            _ => return Handled::No,
        }
        Handled::Yes
    }
}
