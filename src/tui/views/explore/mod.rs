//! Explore: the source, its code tree, the metrics and the bit stream, with one selection.

mod metrics_pane;
mod source_pane;
mod spec;
mod stream_pane;
mod symbol_edits;
mod tree_pane;

use std::sync::Arc;

use ratatui::layout::{Constraint, Layout, Position, Rect};

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::code::Codeword;
use crate::engine::{
    Analysis, AnalysisQuery, Document, Live, Requests, SweepQuery, TransmissionQuery,
};
use crate::explain::report;
use crate::import::read_weight;
use crate::source::Symbol;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::{Selection, Session};
use crate::tui::widgets::{Identity, Memo, Motion};
use spec::ExplorePane;

#[derive(Default)]
struct ExploreView {
    analysis: Live<AnalysisQuery>,
    transmission: Live<TransmissionQuery>,
    glance: Live<SweepQuery>,
    /// The analysis from before the latest edit, and the number of that edit.
    baseline: Option<(Arc<Analysis>, u64)>,
    lit: Memo<(Identity<Analysis>, Selection), Highlight>,
    source: source_pane::SourcePane,
    tree: tree_pane::TreePane,
    metrics: metrics_pane::MetricsPane,
    stream: stream_pane::StreamPane,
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
    type Pane = ExplorePane;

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
        if design.method.is_within_one_digit() && source.sorted().len() > 1 {
            note.push(report::window(design, 0));
        }
        ViewHeader {
            title: report::design_title(document),
            stepper: format!("n = {}", design.n),
            note,
        }
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(ExplorePane, Rect)> {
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
            let [source, tree] = beside(top, left.width);
            let [metrics, stream] = beside(foot, 36);
            return vec![
                (ExplorePane::Source, source),
                (ExplorePane::Tree, tree),
                (ExplorePane::Metrics, metrics),
                (ExplorePane::Stream, stream),
            ];
        }
        if symbols + 3 > spare && area.height < 32 {
            // A long table gets the whole column, and the metrics move under the tree.
            let [tree, metrics] = split(right, spare);
            return vec![
                (ExplorePane::Source, left),
                (ExplorePane::Tree, tree),
                (ExplorePane::Metrics, metrics),
                (ExplorePane::Stream, stream),
            ];
        }
        // Where there is room for the chart, the metrics keep it unless the symbols need it more.
        let rows = if top.height < 28 {
            spare
        } else {
            (symbols + 3).max(top.height - 21).min(top.height - 10)
        };
        let [source, metrics] = split(left, rows);
        vec![
            (ExplorePane::Source, source),
            (ExplorePane::Tree, right),
            (ExplorePane::Metrics, metrics),
            (ExplorePane::Stream, stream),
        ]
    }

    fn draw(
        &mut self,
        pane: ExplorePane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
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
        if pane == ExplorePane::Stream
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
                ExplorePane::Source => {
                    source.draw(canvas, &shown, baseline.as_ref().map(|(before, _)| before))
                }
                ExplorePane::Tree => tree.draw(canvas, &shown),
                ExplorePane::Metrics => metrics.draw(canvas, &shown, glance),
                ExplorePane::Stream => {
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
        focus: &mut ExplorePane,
        session: &mut Session,
    ) -> Handled {
        let (analysis, transmission) = (self.analysis.answer(), self.transmission.answer());
        *focus = match (action, *focus) {
            (EditCell, ExplorePane::Tree) | (SwitchTreeOrStreamForm, _) => *focus,
            (RetypeCell | EditCell | AddSymbol | RenameSymbol | SwitchListing | ToggleSort, _) => {
                ExplorePane::Source
            }
            (FlipBit | RepairBits | TypeMessage, _)
            | (
                FoldOrDigitBack | UnfoldOrDigitOn | ToggleFoldOrNextCodeword,
                ExplorePane::Source | ExplorePane::Metrics,
            ) => ExplorePane::Stream,
            _ => *focus,
        };
        match (action, *focus) {
            (
                FoldOrDigitBack | UnfoldOrDigitOn | ToggleFoldOrNextCodeword | EditCell,
                ExplorePane::Tree,
            ) => self.tree.act(action, session),
            (
                FoldOrDigitBack
                | UnfoldOrDigitOn
                | ToggleFoldOrNextCodeword
                | FlipBit
                | RepairBits
                | SwitchTreeOrStreamForm,
                ExplorePane::Stream,
            ) => self.stream.act(action, transmission, session),
            (SwitchTreeOrStreamForm, _) => self.tree.pin(),
            (SwitchListing, _) => self.source.browse(analysis, session),
            (ToggleSort, _) => self.source.sort(),
            (FindBlock, _) => session.open(symbol_edits::finder(analysis)),
            _ => match (Motion::of(action), *focus) {
                (Some(motion), ExplorePane::Tree) => self.tree.go(motion, session),
                (Some(motion), ExplorePane::Metrics) if self.metrics.shows_bounds => {
                    self.metrics.view.slide(motion)
                }
                (Some(motion), ExplorePane::Stream) => {
                    self.stream.go(motion, transmission, session)
                }
                (Some(motion), _) => self.source.go(motion, analysis, session),
                (None, _) => return symbol_edits::perform(action, typed, session),
            },
        }
        Handled::Yes
    }

    fn field_for_paste(&self, text: &str, focus: ExplorePane) -> Option<Action> {
        if focus == ExplorePane::Stream {
            Some(TypeMessage)
        } else {
            read_weight(text).is_ok().then_some(RetypeCell)
        }
    }

    fn click(&mut self, pane: ExplorePane, at: Position, session: &mut Session) {
        match pane {
            ExplorePane::Source => self.source.click(at, self.analysis.answer(), session),
            ExplorePane::Tree => self.tree.click(at, session),
            ExplorePane::Stream => self.stream.click(at, self.transmission.answer(), session),
            ExplorePane::Metrics => {}
        }
    }
}
