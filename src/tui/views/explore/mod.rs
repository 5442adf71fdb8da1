//! Explore: the source, its code tree, the metrics and the bit stream, with one selection.

mod block_list;
mod editing;
mod kraft_bar;
mod metrics;
mod outline;
mod source;
mod stream;
mod stream_window;
mod tree;
mod unfolding;

use std::sync::Arc;

use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::{BorderLabels, PaneSpec, Scene, View, ViewHeader, ViewSpec, present};
use crate::code::{Codeword, Method};
use crate::engine::{
    Analysis, AnalysisQuery, Document, Live, Requests, SweepQuery, TransmissionQuery,
};
use crate::explain::report;
use crate::export::subjects;
use crate::import::read_weight;
use crate::source::Symbol;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::{Selection, Session};
use crate::tui::widgets::{Identity, Memo, Motion};

const SOURCE: usize = 0;
const TREE: usize = 1;
const METRICS: usize = 2;
const STREAM: usize = 3;

pub(super) static SPEC: ViewSpec = ViewSpec {
    title: "Explore",
    question: "what is the code for this source?",
    panes: &[
        PaneSpec {
            title: "Source",
            footer: &[
                (Retype, ""),
                (NudgeUp, ""),
                (NudgeDown, ""),
                (Smaller, "n"),
                (Larger, "n"),
                (TypeSource, "new"),
                (Action::Method, ""),
                (Add, ""),
                (Delete, ""),
                (Rename, ""),
                (Presets, ""),
                (Browse, ""),
                (Find, ""),
                (Undo, ""),
                (Zoom, ""),
                (Search, ""),
            ],
        },
        PaneSpec {
            title: "Code tree",
            footer: &[
                (Up, "node"),
                (Down, "node"),
                (Fold, "fold"),
                (Unfold, "fold"),
                (Form, ""),
                (Zoom, ""),
                (Action::Method, ""),
                (Smaller, "n"),
                (Larger, "n"),
                (Radix, ""),
                (Ties, ""),
                (Find, ""),
                (Search, ""),
            ],
        },
        PaneSpec {
            title: "Metrics",
            footer: &[
                (Zoom, "bounds"),
                (Compare, ""),
                (Smaller, "n"),
                (Larger, "n"),
                (Action::Method, ""),
                (Radix, ""),
                (Ties, ""),
                (TypeSize, ""),
                (Search, ""),
            ],
        },
        PaneSpec {
            title: "Bit stream",
            footer: &[
                (Fold, "bit"),
                (Unfold, "bit"),
                (Flip, ""),
                (TypeMessage, ""),
                (Form, "hex"),
                (Toggle, "codeword"),
                (Repair, ""),
                (CountMessage, ""),
                (Resample, ""),
                (Zoom, ""),
                (Search, ""),
            ],
        },
    ],
    terms: &[
        (
            "weight",
            "As you typed it. Weights that do not sum to 1 are divided by their sum, which gives p.",
        ),
        (
            "-log2 p",
            "A symbol's information in bits: the length that its codeword deserves.",
        ),
        ("*", "Marks a codeword that the last edit changed."),
        (
            "n",
            "The block size. Each codeword stands for n symbols, so its rounding is shared among n.",
        ),
        (
            "run",
            "All blocks of one probability. Large extensions are held and browsed as runs.",
        ),
        (
            "Entropy H",
            "The mean information, -Σ p log2 p. No uniquely decodable code needs fewer bits a symbol.",
        ),
        (
            "Length L",
            "The mean number of code digits for each source symbol.",
        ),
        (
            "Efficiency",
            "H divided by L, with L in bits. 100 % needs every p to be a power of 1/D, for radix D.",
        ),
        (
            "Redundancy",
            "L in bits, less H: what the code wastes on each symbol.",
        ),
        (
            "Kraft sum",
            "Σ D^-len over the lengths of the codewords: the share of the unit interval that they take up. Below 1 a branch is unused; above 1 no code is decodable.",
        ),
        (
            "Variance",
            "Of the length of one codeword. Less of it means a steadier stream.",
        ),
        (
            "dummy",
            "A symbol of weight 0, added so that every merge has D children.",
        ),
        (
            "ratio",
            "The stream's length under a fixed-length code, divided by its length under this one.",
        ),
    ],
    exports: &[&subjects::SOLUTION, &subjects::TABLE, &subjects::TREE],
    new: || Box::<ExploreView>::default(),
};

#[derive(Default)]
struct ExploreView {
    analysis: Live<AnalysisQuery>,
    transmission: Live<TransmissionQuery>,
    glance: Live<SweepQuery>,
    /// The analysis from before the latest edit, and the number of that edit.
    baseline: Option<(Arc<Analysis>, u64)>,
    lit: Memo<(Identity<Analysis>, Selection), Highlight>,
    source: source::SourcePane,
    tree: tree::TreePane,
    metrics: metrics::MetricsPane,
    stream: stream::StreamPane,
}

/// The selection, in the terms of one analysis.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
struct Highlight {
    selection: Selection,
    /// The block that was picked, or else the one made of the selected symbol alone.
    block: Vec<Symbol>,
    codeword: Option<Codeword>,
}

impl Highlight {
    fn new(analysis: &Analysis, selection: &Selection) -> Self {
        let known = analysis.source.symbols();
        let picked = selection
            .block
            .clone()
            .filter(|block| block.iter().all(|symbol| known.contains(symbol)));
        let selection = Selection {
            symbol: selection.symbol.min(known.end - 1),
            block: picked,
        };
        let Some(code) = analysis.code() else {
            return Self {
                selection,
                ..Self::default()
            };
        };
        let start = selection
            .block
            .clone()
            .unwrap_or_else(|| vec![selection.symbol; code.longest_block()]);
        let block = code.first_block(&start).into_owned();
        Self {
            selection,
            codeword: code.codeword(&block),
            block,
        }
    }
}

/// What every pane draws from.
struct ExploreScene<'a> {
    analysis: &'a Arc<Analysis>,
    lit: &'a Highlight,
    scene: &'a Scene<'a>,
}

impl View for ExploreView {
    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        let before = self.analysis.answer().cloned();
        self.analysis.follow(AnalysisQuery::of(document), requests);
        self.transmission
            .follow(TransmissionQuery::of(document), requests);
        self.glance.follow(
            SweepQuery::glance(&document.source, &document.design),
            requests,
        );
        let Some(analysis) = self.analysis.answer() else {
            return;
        };
        // The keystrokes of one edit are all compared with the state before the first.
        let edit = session.edits + u64::from(session.dialog.is_some());
        if let Some(before) = before.filter(|before| !Arc::ptr_eq(before, analysis))
            && self
                .baseline
                .as_ref()
                .is_none_or(|(_, since)| *since != edit)
        {
            self.baseline = Some((before, edit));
        }
        self.lit
            .get((Identity::new(analysis), session.selection.clone()), || {
                Highlight::new(analysis, &session.selection)
            });
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let Document { source, design, .. } = document;
        let phrases = self
            .analysis
            .fresh()
            .and_then(|analysis| analysis.code())
            .filter(|code| !code.has_runs());
        let mut note = vec![phrases.map_or_else(
            || figures::blocks(source.len(), design.n),
            |code| figures::counted(code.blocks(), "phrases"),
        )];
        if matches!(design.method, Method::Huffman | Method::Shannon) && source.sorted().len() > 1 {
            note.push(report::window(design, 0));
        }
        ViewHeader {
            title: report::design_title(document),
            stepper: format!("n = {}", design.n),
            note,
        }
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<Rect> {
        let stream = (area.height / 4).max(5 + u16::from(!document.flips.is_empty()));
        let [top, stream] =
            Layout::vertical([Constraint::Fill(1), Constraint::Length(stream)]).areas(area);
        let [left, right] = Layout::horizontal([
            Constraint::Length((area.width / 2 + 2).min(78)),
            Constraint::Fill(1),
        ])
        .areas(top);
        let split = |column, first| {
            Layout::vertical([Constraint::Length(first), Constraint::Fill(1)]).areas::<2>(column)
        };
        let (symbols, spare) = (
            document.source.len().min(999) as u16,
            top.height.saturating_sub(7),
        );
        if symbols + 3 > spare && symbols + 10 <= area.height && area.height < 32 {
            // A table that is just too long gains rows, and so does its tree: the stream moves beside the metrics.
            let [top, foot] = split(area, area.height - 7);
            let beside = |row, first| {
                Layout::horizontal([Constraint::Length(first), Constraint::Fill(1)]).areas::<2>(row)
            };
            return [beside(top, left.width), beside(foot, 36)].concat();
        }
        if symbols + 3 > spare && area.height < 32 {
            // A long table gets the whole column, and the metrics move under the tree.
            let [tree, metrics] = split(right, spare);
            return vec![left, tree, metrics, stream];
        }
        // Where there is room for the chart, the metrics keep it unless the symbols need it more.
        let rows = if top.height < 28 {
            spare
        } else {
            (symbols + 3).max(top.height - 21).min(top.height - 10)
        };
        let [source, metrics] = split(left, rows);
        vec![source, right, metrics, stream]
    }

    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels {
        let Self {
            analysis,
            transmission,
            glance,
            baseline,
            lit,
            source,
            tree,
            metrics,
            stream,
        } = self;
        let unlit = Highlight::default();
        let lit = lit.last().unwrap_or(&unlit);
        if pane == STREAM
            && analysis
                .fresh()
                .is_none_or(|analysis| analysis.coded.is_ok())
        {
            return present(transmission, canvas, |transmission, canvas| {
                stream.draw(canvas, transmission, lit, scene)
            });
        }
        present(analysis, canvas, |analysis, canvas| {
            let shown = ExploreScene {
                analysis,
                lit,
                scene,
            };
            match pane {
                SOURCE => source.draw(canvas, &shown, baseline.as_ref().map(|(before, _)| before)),
                TREE => tree.draw(canvas, &shown),
                METRICS => metrics.draw(canvas, &shown, glance),
                _ => {
                    canvas.placeholder(
                        "Without a code there is no stream.",
                        crate::tui::draw::theme::MUTED,
                    );
                    BorderLabels::default()
                }
            }
        })
    }

    fn act(
        &mut self,
        action: Action,
        typed: Option<char>,
        focus: &mut usize,
        session: &mut Session,
    ) -> bool {
        let (analysis, transmission) = (self.analysis.answer(), self.transmission.answer());
        *focus = match (action, *focus) {
            (Edit, TREE) | (Form, _) => *focus,
            (Retype | Edit | Add | Rename | Browse | Sort, _) => SOURCE,
            (Flip | Repair | TypeMessage, _) | (Fold | Unfold | Toggle, SOURCE | METRICS) => STREAM,
            _ => *focus,
        };
        match (action, *focus) {
            (Fold | Unfold | Toggle | Edit, TREE) => self.tree.act(action, session),
            (Fold | Unfold | Toggle | Flip | Repair | Form, STREAM) => {
                self.stream.act(action, transmission, session)
            }
            (Form, _) => self.tree.pin(),
            (Browse, _) => self.source.browse(analysis, session),
            (Sort, _) => self.source.sort(),
            (Find, _) => session.open(editing::finder(analysis)),
            _ => match (Motion::of(action), *focus) {
                (Some(motion), TREE) => self.tree.go(motion, session),
                (Some(motion), METRICS) if self.metrics.shows_bounds => {
                    self.metrics.view.slide(motion)
                }
                (Some(motion), STREAM) => self.stream.go(motion, transmission, session),
                (Some(motion), _) => self.source.go(motion, analysis, session),
                (None, _) => return editing::perform(action, typed, session),
            },
        }
        true
    }

    fn field_for_paste(&self, text: &str, focus: usize) -> Option<Action> {
        if focus == STREAM {
            Some(TypeMessage)
        } else {
            read_weight(text).is_ok().then_some(Retype)
        }
    }

    fn click(&mut self, pane: usize, at: Position, session: &mut Session) {
        match pane {
            SOURCE => self.source.click(at, self.analysis.answer(), session),
            TREE => self.tree.click(at, session),
            STREAM => self.stream.click(at, self.transmission.answer(), session),
            _ => {}
        }
    }
}
