//! Build: how the code was made, step by step.

mod drawn_step;
mod spec;
mod step_table;

use std::collections::HashMap;

use ratatui::layout::Rect;

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side, stacked};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::code::{Method, Steps};
use crate::engine::{Construction, ConstructionQuery, Document, Live, Requests};
use crate::explain::report;
use crate::explain::steps::{Tie, Working};
use crate::support::{Failure, figures};
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::{Identity, Memo, Motion};
use drawn_step::DrawnStep;
use spec::BuildPane;
use step_table::StepTablePane;

#[derive(Default)]
struct BuildView {
    construction: Live<ConstructionQuery>,
    /// The step on screen. 0 is the opening, and any step past the end is the finished code.
    position: usize,
    /// The method that `position` belongs to.
    method: Method,
    /// The position at which each other method was left.
    left_at: HashMap<Method, usize>,
    step: Memo<(Identity<Construction>, usize), DrawnStep>,
    table: StepTablePane,
}

impl BuildView {
    /// The position of the finished code, once the engine has built it.
    fn last_position(&self) -> Option<usize> {
        Some(Working::new(self.construction.answer()?).last())
    }

    fn go(&mut self, motion: Motion) {
        let last = self.last_position().unwrap_or(0);
        let page = (last / 20).max(5);
        self.position = motion.apply(self.position.min(last), last, page);
        self.table.go_to_marked_rows();
    }

    fn scroll_table(&mut self, motion: Motion) {
        let rows = self
            .step
            .last()
            .map_or(0, |step| step.table.table.rows.len());
        self.table.go(motion, rows);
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
                session.tell(format!(
                    "Step {position} has a tie: T again takes the other choice"
                ));
            }
            None => session.tell("No step of this code has a tie"),
        }
        Handled::Yes
    }

    /// A table with many columns, or one that has no tree beside it, gets more of the width.
    fn table_width(&self, width: u16) -> u16 {
        let columns = match self.step.last() {
            Some(step) if step.sketch.is_none() => return width - 18,
            Some(step) => step.table.table.columns.len(),
            None => 0,
        };
        match columns {
            0..=3 => (width / 3).max(29),
            4 => (width * 2 / 5).max(36),
            5.. => (width / 2).max(50),
        }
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
        let stepper = match self.last_position() {
            Some(last) if self.position >= last => "done".into(),
            Some(last) if self.position > 0 => {
                let step = figures::count(self.position);
                format!("step {step} of {}", figures::count(last - 1))
            }
            _ => "start".into(),
        };
        ViewHeader {
            title: report::design_title(document),
            stepper,
            note: vec![format!("n = {}", document.design.n)],
        }
    }

    fn prepare(&mut self) {
        if let Some(construction) = self.construction.answer() {
            let key = (Identity::new(construction), self.position);
            self.step
                .get(key, || DrawnStep::new(construction, self.position));
        }
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(BuildPane, Rect)> {
        let step_height = if area.width >= 120 { 4 } else { 5 };
        let [step, rest] = stacked(area, Fixed::First(step_height));
        let [table, tree] = side_by_side(rest, Fixed::First(self.table_width(area.width)));
        vec![
            (BuildPane::Step, step),
            (BuildPane::Table, table),
            (BuildPane::Tree, tree),
        ]
    }

    fn draw(&mut self, pane: BuildPane, canvas: &mut Canvas<'_>, _: &Scene<'_>) -> BorderLabels {
        // One pane is enough to say why there is no answer.
        if pane != BuildPane::Step && self.construction.answer().is_none() {
            return BorderLabels::default();
        }
        present(&self.construction, canvas, |_, canvas| {
            // `prepare` has worked out the step from this answer.
            let Some(step) = self.step.last() else {
                return BorderLabels::default();
            };
            match pane {
                BuildPane::Step => step.draw_sentence(canvas),
                BuildPane::Table => self.table.draw(canvas, &step.table),
                BuildPane::Tree => step.draw_tree(canvas),
            }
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
                BuildPane::Table => self.scroll_table(motion),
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
