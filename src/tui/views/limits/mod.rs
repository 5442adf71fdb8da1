//! Limits: what a small chance of error, or some distortion, is worth.

mod charts;
mod settings;

use ratatui::layout::{Constraint, Layout, Rect};

use super::{BorderLabels, PaneSpec, Scene, View, ViewHeader, ViewSpec, present};
use crate::engine::{Document, Live, RateDistortionQuery, Requests, TypicalSetQuery};
use crate::explain::{Page, limits};
use crate::export::subjects;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, PageView};
use settings::Setting;

const HISTOGRAM: usize = 0;
const SET: usize = 1;
const ERRORS: usize = 2;
const DISTORTION: usize = 3;

const TYPICAL: &[(Action, &str)] = &[
    (Smaller, "n"),
    (Larger, "n"),
    (Halve, ""),
    (Double, ""),
    (Retype, "set ε"),
    (NudgeUp, ""),
    (NudgeDown, ""),
    (TypeSize, ""),
    (TypeSource, ""),
    (Presets, ""),
    (Zoom, ""),
    (Search, ""),
];

pub(super) static SPEC: ViewSpec = ViewSpec {
    title: "Limits",
    question: "what if a small chance of error, or some distortion, is allowed?",
    panes: &[
        PaneSpec {
            title: "Rates of blocks",
            footer: TYPICAL,
        },
        PaneSpec {
            title: "Typical set",
            footer: TYPICAL,
        },
        PaneSpec {
            title: "Fixed length",
            footer: &[
                (Smaller, "n"),
                (Larger, "n"),
                (Retype, "set error"),
                (NudgeUp, ""),
                (NudgeDown, ""),
                (Halve, ""),
                (Double, ""),
                (Zoom, ""),
                (Search, ""),
            ],
        },
        PaneSpec {
            title: "R(D)",
            footer: &[
                (CursorLeft, "cursor"),
                (CursorRight, "cursor"),
                (Retype, "set D"),
                (Measure, ""),
                (TypeSource, ""),
                (Zoom, ""),
                (Search, ""),
            ],
        },
    ],
    terms: &[
        (
            "rate",
            "Of a block: -(1/n) log2 P. Of a code: its bits for each symbol.",
        ),
        (
            "typical",
            "A block whose rate is less than ε away from H. One that is exactly ε away is not.",
        ),
        ("below", "The set has fewer than 2^(n(H + ε)) members."),
        (
            "at least",
            "Its probability is 1 - σ²/(nε²) or more, where σ² is the variance of -log2 p.",
        ),
        (
            "Its share",
            "The typical blocks among all that can occur. It falls to 0 while their probability rises to 1.",
        ),
        (
            "error",
            "A fixed-length code numbers only the likeliest blocks. This is the chance of meeting another.",
        ),
        (
            "R(D)",
            "The fewest bits a symbol with which the source can be reproduced at a mean distortion of D.",
        ),
        (
            "Hamming",
            "Distortion 1 for every wrong symbol. Squared error needs names that are numbers.",
        ),
    ],
    exports: &[&subjects::TYPICAL, &subjects::DISTORTION],
    new: || Box::<LimitsView>::default(),
};

#[derive(Default)]
struct LimitsView {
    typical: Live<TypicalSetQuery>,
    distortion: Live<RateDistortionQuery>,
    facts: PageView,
}

impl View for LimitsView {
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

    fn layout(&self, area: Rect, _: &Document) -> Vec<Rect> {
        let [top, bottom] = Layout::vertical([Constraint::Fill(1); 2]).areas(area);
        let top = Layout::horizontal([
            Constraint::Fill(1),
            Constraint::Length((area.width / 2).min(52)),
        ])
        .areas::<2>(top);
        [
            top,
            Layout::horizontal([Constraint::Fill(1); 2]).areas(bottom),
        ]
        .concat()
    }

    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels {
        match pane {
            DISTORTION => present(&self.distortion, canvas, |distortion, canvas| {
                charts::distortion(canvas, distortion)
            }),
            // One pane is enough to say why there is no answer.
            SET | ERRORS if self.typical.answer().is_none() && !scene.alone => {
                BorderLabels::default()
            }
            _ => present(&self.typical, canvas, |typical, canvas| match pane {
                HISTOGRAM => charts::histogram(canvas, typical),
                ERRORS => charts::errors(canvas, typical),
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
        focus: &mut usize,
        session: &mut Session,
    ) -> bool {
        *focus = if matches!(action, CursorLeft | CursorRight | Measure) {
            DISTORTION
        } else {
            *focus
        };
        let setting = match *focus {
            ERRORS => Setting::Error,
            DISTORTION => Setting::Distortion {
                largest: self
                    .distortion
                    .answer()
                    .map_or(1.0, |distortion| distortion.largest()),
            },
            _ => Setting::Epsilon,
        };
        match action {
            Retype | Edit => session.open(setting.field(&session.document, typed)),
            NudgeUp | CursorRight => {
                session.edit(|session| setting.step(&mut session.document, true))
            }
            NudgeDown | CursorLeft => {
                session.edit(|session| setting.step(&mut session.document, false))
            }
            Measure => session.edit(settings::other_measure),
            _ => {
                return Motion::of(action)
                    .map(|motion| self.facts.slide(motion))
                    .is_some();
            }
        }
        true
    }
}
