//! Check: is the user's own code decodable, and how good is it?

mod kraft_interval;
mod own_code_form;
mod review_panes;
mod spec;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side, stacked};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::code::Method;
use crate::engine::{Document, Live, OwnCodeQuery, Requests};
use crate::support::{Failure, figures};
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::Motion;
use own_code_form::{FORM_HEIGHT, OwnCodeForm};
use review_panes::{ReviewPane, ReviewPanes};
use spec::CheckPane::{self, Form, Review};

/// From this many rows below the form on, the parses stand beside the verdict and not below it.
const TALL: u16 = 28;

#[derive(Default)]
struct CheckView {
    review: Live<OwnCodeQuery>,
    form: OwnCodeForm,
    review_panes: ReviewPanes,
}

impl CheckView {
    /// The height of the Parses pane, out of `room`.
    fn parses_height(&self, room: Rect, document: &Document) -> u16 {
        if document.digits.is_empty() {
            return 3;
        }
        if room.height >= TALL {
            return room.height / 3;
        }
        let parses = self
            .review
            .answer()
            .and_then(|review| review.parses.as_ref());
        let listed = parses.map_or(0, |parses| parses.some.len()).max(1);
        // The border and the sentence take three rows.
        (3 + listed as u16).min(room.height * 2 / 5)
    }
}

/// Makes the typed code the method of the other views, or Huffman's if it is that already.
fn use_own_code(session: &mut Session) -> Result<(), Failure> {
    if session.document.design.method == Method::Own {
        session.document.design.method = Method::Huffman;
        session.tell("The other views show Huffman's code again");
    } else {
        session.document.use_own_code()?;
        session.tell("The other views now show your code; Y again goes back to Huffman's");
    }
    Ok(())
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
            title: format!("Your own code, {}", design.own.radix(design.radix)),
            stepper: format!("n = {}", design.n),
            note,
        }
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(CheckPane, Rect)> {
        let [form, rest] = stacked(area, Fixed::First(FORM_HEIGHT));
        let parses_height = Fixed::Second(self.parses_height(rest, document));
        let [verdict, quality, parses] = if rest.height >= TALL {
            // The verdict has the whole height, for its tree.
            let [verdict, right] = side_by_side(rest, Fixed::First(area.width / 2));
            let [quality, parses] = stacked(right, parses_height);
            [verdict, quality, parses]
        } else {
            let [middle, parses] = stacked(rest, parses_height);
            let [verdict, quality] = side_by_side(middle, Fixed::Second(area.width / 20 * 9));
            [verdict, quality, parses]
        };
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
        match action {
            Action::UseOwnCode => session.edit(use_own_code),
            Action::RetypeCell | Action::EditCell => {
                *focus = Form;
                session.open(self.form.field(&session.document, typed));
            }
            Action::TypeNamedCode => {
                *focus = Form;
                self.form.go(Motion::First);
                session.open(self.form.field(&session.document, typed));
            }
            _ => return Handled::No,
        }
        Handled::Yes
    }

    fn field_for_paste(&self, _: &str, _: CheckPane) -> Option<Action> {
        Some(Action::RetypeCell)
    }

    fn click(&mut self, _: CheckPane, at: Position, _: &mut Session) {
        self.form.click(at);
    }
}
