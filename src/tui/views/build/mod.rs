//! Build: how the code was made, step by step.

mod layout;
mod panes;
mod spec;
mod step_pane;
mod step_scroll;
mod step_table;
mod tree_pane;
mod worksheet_pane;

use std::collections::HashMap;

use ratatui::layout::Rect;

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::code::{Method, Steps};
use crate::engine::{ConstructionQuery, Document, Live, Requests};
use crate::explain::report;
use crate::explain::steps::{Tie, Working};
use crate::support::Failure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::Motion;
use panes::BuildPanes;
use spec::BuildPane;

#[derive(Default)]
struct BuildView {
    construction: Live<ConstructionQuery>,
    /// The step on screen. 0 is the opening, and any step past the end is the finished code.
    position: usize,
    /// The method that `position` belongs to.
    method: Method,
    /// The position at which each other method was left.
    left_at: HashMap<Method, usize>,
    panes: BuildPanes,
}

impl BuildView {
    fn go(&mut self, motion: Motion) {
        let Some(construction) = self.construction.answer() else {
            return;
        };
        let last = Working::new(construction).last();
        let page = (last / 20).max(5);
        self.position = motion.apply(self.position.min(last), last, page);
        self.panes.table_scroll.follow_step();
    }

    /// Takes the next way through the tie on screen, or else goes to a step that has a tie.
    fn take_other_way(&mut self, session: &mut Session) -> Handled {
        let Some(construction) = self.construction.fresh() else {
            return Handled::Yes;
        };
        if !Steps::is_small(&construction.coded.code) {
            // The steps go by runs, so all that can change is the rule, as in the other views.
            return Handled::No;
        }
        let working = Working::new(construction);
        if let Some(tie) = working.tie(self.position) {
            session.edit(|session| choose_next_way(session, &tie));
            return Handled::Yes;
        }
        let here = self.position.min(working.last());
        let mut others = (here..working.last()).chain(0..here);
        match others.find(|&position| working.tie(position).is_some()) {
            Some(position) => {
                self.position = position;
                self.panes.table_scroll.follow_step();
                session.tell(format!(
                    "Step {position} has a tie: T again takes the other choice"
                ));
            }
            None => session.tell("No step of this code has a tie"),
        }
        Handled::Yes
    }
}

fn choose_next_way(session: &mut Session, tie: &Tie) -> Result<(), Failure> {
    let Document { design, source, .. } = &mut session.document;
    design.choose_way(source, tie.step, tie.next_way());
    Ok(())
}

impl View for BuildView {
    type Pane = BuildPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let method = session.document.design.method;
        if method != self.method {
            self.left_at.insert(self.method, self.position);
            self.method = method;
            self.position = self.left_at.get(&method).copied().unwrap_or(0);
        }
        let query = ConstructionQuery::around(&session.document, self.position.saturating_sub(1));
        self.construction.follow(query, requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let stepper = match self.construction.answer() {
            Some(construction) => Working::new(construction).label(self.position),
            None => "start".into(),
        };
        ViewHeader {
            title: report::design_title(document),
            stepper,
            note: vec![format!("n = {}", document.design.n)],
        }
    }

    fn prepare(&mut self) {
        if let Some(construction) = self.construction.answer() {
            self.panes.prepare(construction);
        }
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(BuildPane, Rect)> {
        layout::panes(area, self.panes.table_needs())
    }

    fn draw(&mut self, pane: BuildPane, canvas: &mut Canvas<'_>, _: &Scene<'_>) -> BorderLabels {
        // One pane is enough to say why there is no answer.
        if pane != BuildPane::Step && self.construction.answer().is_none() {
            return BorderLabels::default();
        }
        present(&self.construction, canvas, |construction, canvas| {
            self.panes.draw(pane, canvas, construction, self.position)
        })
    }

    fn act(
        &mut self,
        action: Action,
        _: Option<char>,
        focus: &mut BuildPane,
        session: &mut Session,
    ) -> Handled {
        if let Some(motion) = Motion::of(action) {
            match focus {
                BuildPane::Table => self.panes.table_scroll.slide(motion),
                // The tree has no rows to move through.
                BuildPane::Tree if matches!(motion, Motion::Up | Motion::Down) => {}
                BuildPane::Step | BuildPane::Tree => self.go(motion),
            }
            return Handled::Yes;
        }
        match action {
            Action::StepBack => self.go(Motion::Up),
            Action::StepOn => self.go(Motion::Down),
            Action::TakeOtherTie => return self.take_other_way(session),
            _ => return Handled::No,
        }
        Handled::Yes
    }
}
