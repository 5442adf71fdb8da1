//! Check: is the user's own code decodable, and how good is it?

mod entry;
mod quality;

use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::{BorderLabels, PaneSpec, Scene, View, ViewHeader, ViewSpec, present};
use crate::engine::{Document, Live, OwnCodeQuery, OwnCodeReview, Requests};
use crate::explain::{Page, review};
use crate::export::subjects;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::widgets::{Identity, Memo, Motion, PageView};

const ENTRY: usize = 0;
const VERDICT: usize = 1;
const QUALITY: usize = 2;

const READING: &[(Action, &str)] = &[
    (Up, "scroll"),
    (Down, "scroll"),
    (Retype, "type"),
    (Zoom, ""),
    (Radix, ""),
    (Search, ""),
];

pub(super) static SPEC: ViewSpec = ViewSpec {
    title: "Check",
    question: "is my own code decodable, and how good is it?",
    panes: &[
        PaneSpec {
            title: "Your code",
            footer: &[
                (Retype, "type"),
                (Edit, ""),
                (Up, "row"),
                (Down, "row"),
                (Radix, ""),
                (TypeSource, ""),
                (Undo, ""),
                (Search, ""),
            ],
        },
        PaneSpec {
            title: "Verdict",
            footer: READING,
        },
        PaneSpec {
            title: "Kraft sum and cost",
            footer: READING,
        },
        PaneSpec {
            title: "Parses",
            footer: READING,
        },
    ],
    terms: &[
        ("non-singular", "No two symbols share a codeword."),
        (
            "decodable",
            "Uniquely so: no string of digits can be cut into codewords in two ways.",
        ),
        (
            "prefix-free",
            "No codeword is the start of another, so each is known as soon as it ends.",
        ),
        (
            "S1, S2…",
            "The Sardinas-Patterson sets of dangling suffixes: what is left over when one parse runs ahead of another. The code is ambiguous exactly when one is a codeword.",
        ),
        (
            "#1, #2…",
            "The codewords by their place in your list, where they are not one to a symbol.",
        ),
        (
            "Kraft sum",
            "Σ D^-len. Some prefix code has these lengths exactly when it is at most 1.",
        ),
        (
            "canonical",
            "The prefix code that counts up from 0, shortest codewords first.",
        ),
        (
            "optimal",
            "No uniquely decodable code has a smaller L. Every Huffman code is optimal, but not every optimal code is Huffman's.",
        ),
    ],
    exports: &[&subjects::VERDICT],
    new: || Box::<CheckView>::default(),
};

#[derive(Default)]
struct CheckView {
    review: Live<OwnCodeQuery>,
    entry: entry::Entry,
    /// For the three panes that hold text.
    pages: Memo<Identity<OwnCodeReview>, [Page; 3]>,
    views: [PageView; 3],
}

impl View for CheckView {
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

    fn layout(&self, area: Rect, document: &Document) -> Vec<Rect> {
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
        vec![entry, verdict, quality, parses]
    }

    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels {
        let document = &scene.session.document;
        if pane == ENTRY {
            return self.entry.draw(
                canvas,
                document,
                self.review.fresh().map(|reviewed| &**reviewed),
                scene.focused,
            );
        }
        let prompt = match pane {
            VERDICT if document.design.own.len() == 0 => {
                "Type codewords with spaces between them, such as 0 01 10. For lengths alone, go down a row first."
            }
            QUALITY if document.design.own.len() == 0 => {
                "With one codeword for each symbol of the source, you also learn whether the code is optimal."
            }
            VERDICT | QUALITY => "",
            _ if document.digits.is_empty() || document.design.own.len() == 0 => {
                "Type digits in the third row to see how they can be read."
            }
            _ => "",
        };
        if !prompt.is_empty() {
            canvas.placeholder(prompt, theme::when(pane != VERDICT, theme::MUTED));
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
            let top = if pane == QUALITY {
                quality::draw_kraft(canvas, reviewed)
            } else {
                0
            };
            BorderLabels::default()
                .footed(self.views[pane - 1].draw(&mut canvas.below(top), &pages[pane - 1]))
        })
    }

    fn act(
        &mut self,
        action: Action,
        typed: Option<char>,
        focus: &mut usize,
        session: &mut Session,
    ) -> bool {
        match (action, Motion::of(action)) {
            (Retype | Edit, _) => {
                *focus = ENTRY;
                session.open(self.entry.field(&session.document, typed));
            }
            (_, Some(motion)) if *focus == ENTRY => self.entry.go(motion),
            (_, Some(motion)) => self.views[*focus - 1].slide(motion),
            _ => return false,
        }
        true
    }

    fn field_for_paste(&self, _: &str, _: usize) -> Option<Action> {
        Some(Retype)
    }

    fn click(&mut self, _: usize, at: Position, _: &mut Session) {
        self.entry.click(at);
    }
}
