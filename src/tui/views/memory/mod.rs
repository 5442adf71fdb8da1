//! Memory: what is gained when symbols depend on those before them.

mod costs;
mod editing;
mod ladder;
mod matrix;

use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::{BorderLabels, PaneSpec, Scene, View, ViewHeader, ViewSpec, present};
use crate::engine::{
    ChainQuery, ChainSweepQuery, ContextEntropyQuery, Document, Live, Requests, Status,
};
use crate::export::subjects;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, Scroll};

const MATRIX: usize = 0;
const COSTS: usize = 1;
const CHART: usize = 2;
const LADDER: usize = 3;

const FIGURES: &[(Action, &str)] = &[
    (Smaller, "n"),
    (Larger, "n"),
    (Resample, ""),
    (Send, ""),
    (CountMessage, "fit"),
    (TypeSize, ""),
    (Presets, ""),
    (Zoom, ""),
    (Search, ""),
];

pub(super) static SPEC: ViewSpec = ViewSpec {
    title: "Memory",
    question: "what is gained when symbols depend on those before them?",
    panes: &[
        PaneSpec {
            title: "Chain",
            footer: &[
                (Retype, ""),
                (CursorLeft, "column"),
                (CursorRight, "column"),
                (Smaller, "n"),
                (Larger, "n"),
                (CountMessage, "fit"),
                (Resample, ""),
                (NudgeUp, ""),
                (NudgeDown, ""),
                (TypeSource, "new"),
                (Send, ""),
                (Add, ""),
                (Delete, ""),
                (Rename, ""),
                (Normalised, ""),
                (Presets, ""),
                (Search, ""),
            ],
        },
        PaneSpec {
            title: "Costs",
            footer: FIGURES,
        },
        PaneSpec {
            title: "Blocks",
            footer: FIGURES,
        },
        PaneSpec {
            title: "Message",
            footer: &[
                (SetOrder, ""),
                (Open, ""),
                (TypeMessage, ""),
                (CountMessage, "fit"),
                (Resample, ""),
                (Zoom, ""),
                (Search, ""),
            ],
        },
    ],
    terms: &[
        (
            "chain",
            "Each row gives the weights of the symbol after its own, and in brackets their codewords in that state's Huffman code.",
        ),
        (
            "÷",
            "The row's sum, where that is not 1. The weights are divided by it.",
        ),
        (
            "π",
            "The stationary distribution: how often each symbol occurs in the long run.",
        ),
        (
            "Memoryless H",
            "The entropy of π, which is all that a code without memory can reach.",
        ),
        (
            "Entropy rate",
            "The mean entropy of the rows, weighted by π. No code needs fewer bits a symbol.",
        ),
        ("One code", "The L of Huffman's code for π."),
        (
            "per state",
            "The L when each symbol takes the code of the symbol before it. It is never below 1.",
        ),
        (
            "Blocks",
            "The L of Huffman's code for blocks of n. It lies within 1/n of H(X1…Xn)/n, which falls to the entropy rate.",
        ),
        (
            "order",
            "How many earlier symbols of the message are known. The bits are the entropy of the next one.",
        ),
        (
            "saves",
            "Against order 0, which is the entropy without context.",
        ),
        (
            "too thin",
            "Each different window occurs fewer than ten times on average. The figure then tells more about the length of the text than about its source.",
        ),
    ],
    exports: &[&subjects::MEMORY],
    new: || Box::<MemoryView>::default(),
};

#[derive(Default)]
struct MemoryView {
    analysis: Live<ChainQuery>,
    curve: Live<ChainSweepQuery>,
    ladder: Live<ContextEntropyQuery>,
    matrix: matrix::Matrix,
    rungs: Scroll,
}

impl View for MemoryView {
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

    fn layout(&self, area: Rect, document: &Document) -> Vec<Rect> {
        let rows = (document.memory.chain.len() as u16 + 3)
            .min(area.height / 2)
            .max(8);
        let stacked = |column, rows| {
            Layout::vertical([Constraint::Length(rows), Constraint::Fill(1)]).areas::<2>(column)
        };
        let beside = |row, width| {
            Layout::horizontal([Constraint::Fill(1), Constraint::Length(width)]).areas::<2>(row)
        };
        if area.width < 120 || area.height < 30 {
            let [top, bottom] = stacked(area, rows);
            return [
                beside(top, area.width * 11 / 32),
                beside(bottom, area.width / 2 + 2),
            ]
            .concat();
        }
        let [left, right] = beside(area, (area.width * 2 / 5).min(70));
        let ([matrix, chart], [costs, ladder]) = (stacked(left, rows), stacked(right, 11));
        vec![matrix, costs, chart, ladder]
    }

    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels {
        let n = scene.session.document.design.n;
        match pane {
            MATRIX => self.matrix.draw(canvas, &self.analysis, scene),
            // The reason goes in the roomier pane.
            COSTS if matches!(self.analysis.status(), Status::Failed(_)) && !scene.alone => {
                canvas.placeholder("No figures for this chain.", theme::MUTED);
                BorderLabels::default()
            }
            COSTS => present(&self.analysis, canvas, |analysis, canvas| {
                costs::draw(canvas, analysis, &self.curve, n)
            }),
            CHART => present(&self.curve, canvas, |curve, canvas| {
                costs::chart(canvas, curve, n)
            }),
            _ => present(&self.ladder, canvas, |found, canvas| {
                ladder::draw(canvas, found, &scene.session.document, &mut self.rungs)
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
        match (action, Motion::of(action)) {
            (_, Some(motion)) if *focus == LADDER => {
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
            (Normalised, _) => self.matrix.shows_probabilities = !self.matrix.shows_probabilities,
            _ => {
                *focus = if matches!(action, Retype | Edit | Rename) {
                    MATRIX
                } else {
                    *focus
                };
                return editing::perform(
                    action,
                    typed,
                    self.matrix.cell(&session.document.memory.chain),
                    session,
                );
            }
        }
        true
    }

    fn field_for_paste(&self, text: &str, _: usize) -> Option<Action> {
        Some(if crate::import::read_weight(text).is_ok() {
            Retype
        } else {
            TypeSource
        })
    }

    fn click(&mut self, _: usize, at: Position, _: &mut Session) {
        self.matrix.click(at);
    }
}
