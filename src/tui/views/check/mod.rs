//! Check: is the user's own code decodable, and how good is it?

mod kraft_interval;
mod own_code_form;
mod spec;

use ratatui::layout::{Constraint, Layout, Position, Rect};

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::{Document, Live, OwnCodeQuery, OwnCodeReview, Requests};
use crate::explain::{Page, review};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::widgets::{Identity, Memo, Motion, PageView};
use spec::CheckPane;

#[derive(Default)]
struct CheckView {
    review: Live<OwnCodeQuery>,
    entry: own_code_form::Entry,
    /// For the three panes that hold text.
    pages: Memo<Identity<OwnCodeReview>, [Page; 3]>,
    views: [PageView; 3],
}

impl View for CheckView {
    type Pane = CheckPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        self.review
            .follow(OwnCodeQuery::of(&session.document), requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let design = &document.design;
        let in_use =
            (design.method == crate::code::Method::Own).then(|| "in use in the other views".into());
        let note = [figures::counted(design.own.len(), "codewords")]
            .into_iter()
            .chain(in_use)
            .collect();
        ViewHeader {
            title: format!("Your own code, {}", design.radix),
            stepper: String::new(),
            note,
        }
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(CheckPane, Rect)> {
        let parses = if document.digits.is_empty() {
            3
        } else {
            (area.height / 4).max(5)
        };
        let [entry, middle, parses] = Layout::vertical([
            Constraint::Length(5),
            Constraint::Fill(1),
            Constraint::Length(parses),
        ])
        .areas(area);
        let [verdict, quality] =
            Layout::horizontal([Constraint::Fill(11), Constraint::Fill(9)]).areas(middle);
        vec![
            (CheckPane::Entry, entry),
            (CheckPane::Verdict, verdict),
            (CheckPane::Quality, quality),
            (CheckPane::Parses, parses),
        ]
    }

    fn draw(
        &mut self,
        pane: CheckPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let document = &scene.session.document;
        if pane == CheckPane::Entry {
            return self.entry.draw(
                canvas,
                document,
                self.review.fresh().map(|reviewed| &**reviewed),
                scene.focused,
            );
        }
        let prompt = match pane {
            CheckPane::Verdict if document.design.own.len() == 0 => {
                "Type codewords with spaces between them, such as 0 01 10. For lengths alone, go down a row first."
            }
            CheckPane::Quality if document.design.own.len() == 0 => {
                "With one codeword for each symbol of the source, you also learn whether the code is optimal."
            }
            CheckPane::Verdict | CheckPane::Quality => "",
            _ if document.digits.is_empty() || document.design.own.len() == 0 => {
                "Type digits in the third row to see how they can be read."
            }
            _ => "",
        };
        if !prompt.is_empty() {
            canvas.placeholder(
                prompt,
                theme::when(pane != CheckPane::Verdict, theme::MUTED),
            );
            return BorderLabels::default();
        }
        present(&self.review, canvas, |reviewed, canvas| {
            let pages = self.pages.get(Identity::new(reviewed), || {
                let mut pages: [Page; 3] = Default::default();
                review::add_standing(pages[0].heading(review::headline(reviewed)), reviewed);
                review::sketch(reviewed)
                    .into_iter()
                    .for_each(|sketch| _ = pages[0].tree(sketch));
                review::add_quality(pages[1].text(review::kraft_sentence(reviewed)), reviewed);
                review::add_parses(&mut pages[2], reviewed);
                pages
            });
            let canvas = &mut canvas.part(1, 0, canvas.width().saturating_sub(2), usize::MAX);
            let top = if pane == CheckPane::Quality {
                kraft_interval::draw_kraft(canvas, reviewed)
            } else {
                0
            };
            BorderLabels::default().footed(
                self.views[pane as usize - 1]
                    .draw(&mut canvas.below(top), &pages[pane as usize - 1]),
            )
        })
    }

    fn act(
        &mut self,
        action: Action,
        typed: Option<char>,
        focus: &mut CheckPane,
        session: &mut Session,
    ) -> Handled {
        match (action, Motion::of(action)) {
            (RetypeCell | EditCell, _) => {
                *focus = CheckPane::Entry;
                session.open(self.entry.field(&session.document, typed));
            }
            (_, Some(motion)) if *focus == CheckPane::Entry => self.entry.go(motion),
            (_, Some(motion)) => self.views[*focus as usize - 1].slide(motion),
            _ => return Handled::No,
        }
        Handled::Yes
    }

    fn field_for_paste(&self, _: &str, _: CheckPane) -> Option<Action> {
        Some(RetypeCell)
    }

    fn click(&mut self, _: CheckPane, at: Position, _: &mut Session) {
        self.entry.click(at);
    }
}
