//! Memory: what is gained when symbols depend on those before them, or on another source.

mod chain_chart;
mod chain_edits;
mod chain_tasks;
mod cost_bars;
mod joint;
mod ladder_pane;
mod layout;
mod matrix_cursor;
mod matrix_pane;
mod matrix_rows;
mod spec;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::{
    ChainQuery, ChainSweepQuery, ContextEntropyQuery, Document, JointQuery, Live, Requests, Status,
};
use crate::import::read_weight;
use crate::support::{Failure, figures};
use crate::tui::ViewId;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, Scroll};
use joint::JointPanes;
use matrix_cursor::{MatrixCursor, MatrixSize};
use matrix_rows::column_title;
use spec::MemoryPane::{self, Chart, Codes, Costs, Diagram, Ladder, Matrix, Pairs};

#[derive(Default)]
struct MemoryView {
    analysis: Live<ChainQuery>,
    /// The L of the chain's code for each block size.
    curve: Live<ChainSweepQuery>,
    /// The message's entropy for each order of context.
    ladder: Live<ContextEntropyQuery>,
    joint: JointPanes,
    /// Whether the panes are those of the joint distribution.
    shows_joint: bool,
    cursor: MatrixCursor,
    shows_probabilities: bool,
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
            Matrix | Pairs => self.cursor.move_in_column(motion, matrix_size(document)),
            Codes => self.joint.scroll_codes(motion),
            Costs | Chart | Diagram => {}
        }
    }

    /// The pane that holds the matrix.
    fn matrix_pane(&self) -> MemoryPane {
        self.panes()[0]
    }
}

/// The size of the matrix that is shown.
fn matrix_size(document: &Document) -> MatrixSize {
    match document.memory.shown_joint() {
        Some(joint) => joint::joint_size(joint),
        None => MatrixSize {
            rows: document.memory.chain.len(),
            columns: document.memory.chain.len(),
        },
    }
}

/// Cannot fail. It returns a result so that it can be an edit.
fn switch_reading(session: &mut Session) -> Result<(), Failure> {
    session.document.memory.switch_reading();
    Ok(())
}

impl View for MemoryView {
    type Pane = MemoryPane;

    fn panes(&self) -> &'static [MemoryPane] {
        if self.shows_joint {
            &[Pairs, Codes, Diagram]
        } else {
            &[Matrix, Costs, Chart, Ladder]
        }
    }

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        self.shows_joint = document.memory.shown_joint().is_some();
        if let Some(joint) = document.memory.shown_joint() {
            self.joint
                .analysis
                .follow(JointQuery(joint.clone()), requests);
            return;
        }
        self.analysis
            .follow(ChainQuery(document.memory.chain.clone()), requests);
        self.curve.follow(ChainSweepQuery::of(document), requests);
        self.ladder
            .follow(ContextEntropyQuery::of(document), requests);
    }

    fn own_arrows(&self, focus: MemoryPane, document: &Document) -> Option<String> {
        if focus != self.matrix_pane() {
            return None;
        }
        let column = self.cursor.cell(matrix_size(document)).column;
        let names = match document.memory.shown_joint() {
            Some(joint) => joint.ys(),
            None => document.memory.chain.alphabet(),
        };
        Some(format!("column {}", column_title(names, column)))
    }

    fn header(&self, document: &Document) -> ViewHeader {
        if let Some(joint) = document.memory.shown_joint() {
            return ViewHeader {
                title: format!(
                    "A joint distribution, {} × {}",
                    joint.xs().len(),
                    joint.ys().len()
                ),
                ..ViewHeader::default()
            };
        }
        let states = document.memory.chain.len();
        let n = document.design.n;
        let mut note = Vec::new();
        if n > 1 {
            note.push(figures::blocks(states, n));
        }
        let kind = if document.memory.is_example() {
            "An example"
        } else {
            "A Markov"
        };
        ViewHeader {
            title: format!("{kind} chain of {}", figures::counted(states, "states")),
            stepper: format!("n = {n}"),
            note,
        }
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(MemoryPane, Rect)> {
        if self.shows_joint {
            return layout::of_joint(area);
        }
        layout::of_chain(area, document.memory.chain.len())
    }

    fn draw(
        &mut self,
        pane: MemoryPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let document = &scene.session.document;
        match pane {
            Matrix => matrix_pane::draw(
                canvas,
                &self.analysis,
                &mut self.cursor,
                self.shows_probabilities,
                scene,
            ),
            Pairs => {
                self.joint
                    .draw_table(canvas, &mut self.cursor, self.shows_probabilities, scene)
            }
            Codes => self.joint.draw_codes(canvas),
            Diagram => self.joint.draw_diagram(canvas),
            Costs => self.draw_costs(canvas, scene),
            Chart => present(&self.curve, canvas, |curve, canvas| {
                chain_chart::draw(canvas, curve, document.design.n)
            }),
            Ladder if document.message.given().is_none() && !scene.focused => {
                ladder_pane::ask_for_message(canvas)
            }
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
            Action::RetypeCell
                | Action::EditCell
                | Action::RenameSymbol
                | Action::CursorLeft
                | Action::CursorRight
        ) {
            *focus = self.matrix_pane();
        }
        let size = matrix_size(&session.document);
        let cell = self.cursor.cell(size);
        if let Some(joint) = session.document.memory.shown_joint().cloned()
            && joint::edits::perform(action, typed, joint, cell, session) == Handled::Yes
        {
            return Handled::Yes;
        }
        match action {
            Action::CursorLeft => self.cursor.move_left(size),
            Action::CursorRight => self.cursor.move_right(size),
            Action::ToggleProbabilities => self.shows_probabilities = !self.shows_probabilities,
            Action::ReadAsJoint => {
                session.edit(switch_reading);
                self.shows_joint = session.document.memory.shows_joint;
            }
            Action::SetContextOrder => session.open(ladder_pane::order_field(&session.document)),
            Action::CountMessage => session.task = Some(chain_tasks::fit_to_message(session)),
            Action::Resample => session.task = Some(chain_tasks::sample(session, None)),
            Action::SendToExplore => {
                session.task = Some(chain_tasks::sample(session, Some(ViewId::Explore)))
            }
            _ => return chain_edits::perform(action, typed, cell, session),
        }
        Handled::Yes
    }

    fn field_for_paste(&self, text: &str, _: MemoryPane) -> Option<Action> {
        if read_weight(text).is_ok() {
            Some(Action::RetypeCell)
        } else if text.trim().contains('\n') && !self.shows_joint {
            // The opening dialog reads it, and can show how.
            None
        } else {
            Some(Action::TypeSource)
        }
    }

    fn click(&mut self, pane: MemoryPane, at: Position, _: &mut Session) {
        if pane == self.matrix_pane() {
            self.cursor.click(at);
        }
    }
}
