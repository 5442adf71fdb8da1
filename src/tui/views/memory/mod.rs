//! Memory: what is gained when symbols depend on those before them.

mod chain_edits;
mod cost_bars;
mod ladder_pane;
mod matrix_pane;
mod spec;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side, stacked};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::{
    ChainQuery, ChainSweepQuery, ContextEntropyQuery, Document, Live, Requests, Status,
};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, Scroll};
use spec::MemoryPane;

#[derive(Default)]
struct MemoryView {
    analysis: Live<ChainQuery>,
    curve: Live<ChainSweepQuery>,
    ladder: Live<ContextEntropyQuery>,
    matrix: matrix_pane::Matrix,
    rungs: Scroll,
}

impl View for MemoryView {
    type Pane = MemoryPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        self.analysis
            .follow(ChainQuery(document.memory.chain.clone()), requests);
        self.curve.follow(ChainSweepQuery::of(document), requests);
        self.ladder
            .follow(ContextEntropyQuery::of(document), requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let (states, n) = (document.memory.chain.len(), document.design.n);
        let kind = if document.memory.is_example() {
            "An example"
        } else {
            "A Markov"
        };
        ViewHeader {
            title: format!("{kind} chain of {}", figures::counted(states, "states")),
            stepper: format!("n = {n}"),
            note: vec![figures::blocks(states, n)],
        }
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(MemoryPane, Rect)> {
        let rows = (document.memory.chain.len() as u16 + 3)
            .min(area.height / 2)
            .max(8);
        if area.width < 120 || area.height < 30 {
            let [top, bottom] = stacked(area, Fixed::First(rows));
            let [matrix, costs] = side_by_side(top, Fixed::Second(area.width * 11 / 32));
            let [chart, ladder] = side_by_side(bottom, Fixed::Second(area.width / 2 + 2));
            return vec![
                (MemoryPane::Matrix, matrix),
                (MemoryPane::Costs, costs),
                (MemoryPane::Chart, chart),
                (MemoryPane::Ladder, ladder),
            ];
        }
        let [left, right] = side_by_side(area, Fixed::Second((area.width * 2 / 5).min(70)));
        let [matrix, chart] = stacked(left, Fixed::First(rows));
        let [costs, ladder] = stacked(right, Fixed::First(11));
        vec![
            (MemoryPane::Matrix, matrix),
            (MemoryPane::Costs, costs),
            (MemoryPane::Chart, chart),
            (MemoryPane::Ladder, ladder),
        ]
    }

    fn draw(
        &mut self,
        pane: MemoryPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let n = scene.session.document.design.n;
        match pane {
            MemoryPane::Matrix => self.matrix.draw(canvas, &self.analysis, scene),
            // The reason goes in the roomier pane.
            MemoryPane::Costs
                if matches!(self.analysis.status(), Status::Failed(_)) && !scene.alone =>
            {
                canvas.placeholder("No figures for this chain.", theme::MUTED);
                BorderLabels::default()
            }
            MemoryPane::Costs => present(&self.analysis, canvas, |analysis, canvas| {
                cost_bars::draw(canvas, analysis, &self.curve, n)
            }),
            MemoryPane::Chart => present(&self.curve, canvas, |curve, canvas| {
                cost_bars::chart(canvas, curve, n)
            }),
            MemoryPane::Ladder => present(&self.ladder, canvas, |found, canvas| {
                ladder_pane::draw(canvas, found, &scene.session.document, &mut self.rungs)
            }),
        }
    }

    fn act(
        &mut self,
        action: Action,
        typed: Option<char>,
        focus: &mut MemoryPane,
        session: &mut Session,
    ) -> Handled {
        match (action, Motion::of(action)) {
            (_, Some(motion)) if *focus == MemoryPane::Ladder => {
                self.rungs.slide(motion, session.document.memory.order + 2)
            }
            (_, Some(motion)) => self
                .matrix
                .rows
                .go(motion, session.document.memory.chain.len()),
            (CursorLeft | CursorRight, _) => self.matrix.columns.go(
                if action == CursorLeft {
                    Motion::Up
                } else {
                    Motion::Down
                },
                session.document.memory.chain.len(),
            ),
            (ToggleProbabilities, _) => {
                self.matrix.shows_probabilities = !self.matrix.shows_probabilities
            }
            _ => {
                *focus = if matches!(action, RetypeCell | EditCell | RenameSymbol) {
                    MemoryPane::Matrix
                } else {
                    *focus
                };
                return chain_edits::perform(
                    action,
                    typed,
                    self.matrix.cell(&session.document.memory.chain),
                    session,
                );
            }
        }
        Handled::Yes
    }

    fn field_for_paste(&self, text: &str, _: MemoryPane) -> Option<Action> {
        Some(if crate::import::read_weight(text).is_ok() {
            RetypeCell
        } else {
            TypeSource
        })
    }

    fn click(&mut self, _: MemoryPane, at: Position, _: &mut Session) {
        self.matrix.click(at);
    }
}
