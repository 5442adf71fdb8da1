//! Memory: what is gained when symbols depend on those before them.

mod chain_chart;
mod chain_edits;
mod chain_tasks;
mod cost_bars;
mod ladder_pane;
mod matrix_pane;
mod matrix_rows;
mod spec;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side, stacked};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::{
    ChainQuery, ChainSweepQuery, ContextEntropyQuery, Document, Live, Requests, Status,
};
use crate::import::read_weight;
use crate::support::figures;
use crate::tui::ViewId;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, Scroll};
use matrix_pane::MatrixPane;
use spec::MemoryPane::{self, Chart, Costs, Ladder, Matrix};

#[derive(Default)]
struct MemoryView {
    analysis: Live<ChainQuery>,
    /// The L of the chain's code for each block size.
    curve: Live<ChainSweepQuery>,
    /// The message's entropy for each order of context.
    ladder: Live<ContextEntropyQuery>,
    matrix: MatrixPane,
    ladder_scroll: Scroll,
}

impl MemoryView {
    fn draw_costs(&self, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels {
        // The reason for a failure goes in the chart's pane, which is roomier.
        if matches!(self.analysis.status(), Status::Failed(_)) && !scene.alone {
            canvas.placeholder("No figures for this chain.", theme::MUTED);
            return BorderLabels::default();
        }
        let n = scene.session.document.design.n;
        present(&self.analysis, canvas, |analysis, canvas| {
            cost_bars::draw(canvas, analysis, &self.curve, n)
        })
    }

    fn move_cursor(&mut self, motion: Motion, focus: MemoryPane, document: &Document) {
        match focus {
            Ladder => self
                .ladder_scroll
                .slide(motion, ladder_pane::row_count(document)),
            Matrix | Costs | Chart => self.matrix.move_in_column(motion, &document.memory.chain),
        }
    }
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
        let states = document.memory.chain.len();
        let n = document.design.n;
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
        // A row for each state, one for the titles, and the border.
        let wanted_height = document.memory.chain.len() as u16 + 3;
        let matrix_height = wanted_height.min(area.height / 2).max(8);
        if area.width < 120 || area.height < 30 {
            let [top, bottom] = stacked(area, Fixed::First(matrix_height));
            let [matrix, costs] = side_by_side(top, Fixed::Second(area.width * 11 / 32));
            let [chart, ladder] = side_by_side(bottom, Fixed::Second(area.width / 2 + 2));
            return vec![
                (Matrix, matrix),
                (Costs, costs),
                (Chart, chart),
                (Ladder, ladder),
            ];
        }
        let [left, right] = side_by_side(area, Fixed::Second((area.width * 2 / 5).min(70)));
        let [matrix, chart] = stacked(left, Fixed::First(matrix_height));
        let [costs, ladder] = stacked(right, Fixed::First(11));
        vec![
            (Matrix, matrix),
            (Costs, costs),
            (Chart, chart),
            (Ladder, ladder),
        ]
    }

    fn draw(
        &mut self,
        pane: MemoryPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let document = &scene.session.document;
        match pane {
            Matrix => self.matrix.draw(canvas, &self.analysis, scene),
            Costs => self.draw_costs(canvas, scene),
            Chart => present(&self.curve, canvas, |curve, canvas| {
                chain_chart::draw(canvas, curve, document.design.n)
            }),
            Ladder => present(&self.ladder, canvas, |ladder, canvas| {
                ladder_pane::draw(canvas, ladder, document, &mut self.ladder_scroll)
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
        if let Some(motion) = Motion::of(action) {
            self.move_cursor(motion, *focus, &session.document);
            return Handled::Yes;
        }
        if matches!(
            action,
            Action::RetypeCell | Action::EditCell | Action::RenameSymbol
        ) {
            *focus = Matrix;
        }
        let chain = &session.document.memory.chain;
        match action {
            Action::CursorLeft => self.matrix.move_left(chain),
            Action::CursorRight => self.matrix.move_right(chain),
            Action::ToggleProbabilities => self.matrix.toggle_probabilities(),
            Action::SetContextOrder => session.open(ladder_pane::order_field(&session.document)),
            Action::CountMessage => session.task = Some(chain_tasks::fit_to_message(session)),
            Action::Resample => session.task = Some(chain_tasks::sample(session, None)),
            Action::SendToExplore => {
                session.task = Some(chain_tasks::sample(session, Some(ViewId::Explore)))
            }
            _ => return chain_edits::perform(action, typed, self.matrix.cursor(chain), session),
        }
        Handled::Yes
    }

    fn field_for_paste(&self, text: &str, _: MemoryPane) -> Option<Action> {
        if read_weight(text).is_ok() {
            Some(Action::RetypeCell)
        } else {
            Some(Action::TypeSource)
        }
    }

    fn click(&mut self, _: MemoryPane, at: Position, _: &mut Session) {
        self.matrix.click(at);
    }
}
