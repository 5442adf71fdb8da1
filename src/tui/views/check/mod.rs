//! Check: is the user's own code decodable, and how good is it?

mod kraft_interval;
mod own_code_form;
mod review_panes;
mod spec;

use ratatui::layout::{Constraint, Layout, Position, Rect};

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::code::Method;
use crate::engine::{Document, Live, OwnCodeQuery, Requests};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::Motion;
use own_code_form::OwnCodeForm;
use review_panes::{ReviewPane, ReviewPanes};
use spec::CheckPane::{self, Form, Review};

#[derive(Default)]
struct CheckView {
    review: Live<OwnCodeQuery>,
    form: OwnCodeForm,
    review_panes: ReviewPanes,
}

impl View for CheckView {
    type Pane = CheckPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        self.review
            .follow(OwnCodeQuery::of(&session.document), requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let design = &document.design;
        let mut note = vec![figures::counted(design.own.len(), "codewords")];
        if design.method == Method::Own {
            note.push("in use in the other views".into());
        }
        ViewHeader {
            title: format!("Your own code, {}", design.radix),
            stepper: String::new(),
            note,
        }
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(CheckPane, Rect)> {
        let parses_height = if document.digits.is_empty() {
            3
        } else {
            (area.height / 4).max(5)
        };
        let heights = [
            Constraint::Length(5),
            Constraint::Fill(1),
            Constraint::Length(parses_height),
        ];
        let [form, middle, parses] = Layout::vertical(heights).areas(area);
        let widths = [Constraint::Fill(11), Constraint::Fill(9)];
        let [verdict, quality] = Layout::horizontal(widths).areas(middle);
        vec![
            (Form, form),
            (Review(ReviewPane::Verdict), verdict),
            (Review(ReviewPane::Quality), quality),
            (Review(ReviewPane::Parses), parses),
        ]
    }

    fn draw(
        &mut self,
        pane: CheckPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let document = &scene.session.document;
        match pane {
            Form => self.form.draw(canvas, self.review.fresh(), scene),
            Review(pane) if pane.lacks_input(document) => pane.ask_for_input(canvas),
            Review(pane) => present(&self.review, canvas, |review, canvas| {
                self.review_panes.draw(pane, canvas, review)
            }),
        }
    }

    fn act(
        &mut self,
        action: Action,
        typed: Option<char>,
        focus: &mut CheckPane,
        session: &mut Session,
    ) -> Handled {
        if let Some(motion) = Motion::of(action) {
            match *focus {
                Form => self.form.go(motion),
                Review(pane) => self.review_panes.scroll(pane, motion),
            }
            return Handled::Yes;
        }
        if matches!(action, Action::RetypeCell | Action::EditCell) {
            *focus = Form;
            session.open(self.form.field(&session.document, typed));
            return Handled::Yes;
        }
        Handled::No
    }

    fn field_for_paste(&self, _: &str, _: CheckPane) -> Option<Action> {
        Some(Action::RetypeCell)
    }

    fn click(&mut self, _: CheckPane, at: Position, _: &mut Session) {
        self.form.click(at);
    }
}
