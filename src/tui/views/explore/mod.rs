//! Explore: the source, its code tree, the metrics and the bit stream, with one selection.

mod baseline;
mod finder;
mod header;
mod highlight;
mod keys;
mod layout;
mod metrics_pane;
mod source_pane;
mod spec;
mod stream_pane;
mod symbol_edits;
mod tree_pane;

use std::sync::Arc;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::{
    Analysis, AnalysisQuery, Document, Live, Requests, SweepQuery, TransmissionQuery,
};
use crate::import::read_weight;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::session::{Selection, Session};
use crate::tui::widgets::{Identity, Memo};
use baseline::Baseline;
use highlight::Highlight;
use spec::ExplorePane;

#[derive(Default)]
struct ExploreView {
    analysis: Live<AnalysisQuery>,
    transmission: Live<TransmissionQuery>,
    /// L for the first few block sizes, for the small chart in the Metrics pane.
    short_sweep: Live<SweepQuery>,
    baseline: Baseline,
    highlight: Memo<(Identity<Analysis>, Selection), Highlight>,
    source: source_pane::SourcePane,
    tree: tree_pane::TreePane,
    metrics: metrics_pane::MetricsPane,
    stream: stream_pane::StreamPane,
    /// Whether the last frame had only the focused pane.
    shows_one_pane: bool,
}

/// What the Source, Code tree and Metrics panes draw from.
struct ExploreScene<'a> {
    analysis: &'a Arc<Analysis>,
    highlight: &'a Highlight,
    session: &'a Session,
    focused: bool,
    /// Whether the pane has the screen to itself.
    alone: bool,
}

impl View for ExploreView {
    type Pane = ExplorePane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        let previous = self.analysis.answer().cloned();
        self.analysis.follow(AnalysisQuery::of(document), requests);
        self.transmission
            .follow(TransmissionQuery::of(document), requests);
        let short_sweep = SweepQuery::glance(&document.source, &document.design);
        self.short_sweep.follow(short_sweep, requests);

        let Some(analysis) = self.analysis.answer() else {
            return;
        };
        if let Some(previous) = previous
            && !Arc::ptr_eq(&previous, analysis)
        {
            self.baseline.remember(previous, session);
        }
        let key = (Identity::new(analysis), session.selection.clone());
        self.highlight
            .get(key, || Highlight::new(analysis, &session.selection));
    }

    fn own_arrows(&self, focus: ExplorePane, document: &Document) -> Option<String> {
        match focus {
            ExplorePane::Tree => self.tree.outline_place(),
            ExplorePane::Stream => Some(self.stream.place(document.design.radix)),
            ExplorePane::Source | ExplorePane::Metrics => None,
        }
    }

    fn header(&self, document: &Document) -> ViewHeader {
        header::header(document, &self.analysis)
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(ExplorePane, Rect)> {
        layout::place_panes(area)
    }

    fn draw(
        &mut self,
        pane: ExplorePane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        self.shows_one_pane = scene.alone;
        let no_highlight = Highlight::default();
        let highlight = self.highlight.last().unwrap_or(&no_highlight);
        let has_no_code = self
            .analysis
            .fresh()
            .is_some_and(|analysis| analysis.coded.is_err());
        if pane == ExplorePane::Stream && !has_no_code {
            return present(&self.transmission, canvas, |transmission, canvas| {
                self.stream.draw(canvas, transmission, highlight, scene)
            });
        }
        present(&self.analysis, canvas, |analysis, canvas| {
            let scene = ExploreScene {
                analysis,
                highlight,
                session: scene.session,
                focused: scene.focused,
                alone: scene.alone,
            };
            match pane {
                ExplorePane::Source => self.source.draw(canvas, &scene, &self.baseline),
                ExplorePane::Tree => self.tree.draw(canvas, &scene),
                ExplorePane::Metrics => self.metrics.draw(canvas, &scene, &self.short_sweep),
                ExplorePane::Stream => {
                    canvas.placeholder("Without a code there is no stream.", theme::MUTED);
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
        *focus = keys::pane_for(action, *focus, self.shows_one_pane);
        keys::perform(self, action, typed, *focus, session)
    }

    fn field_for_paste(&self, text: &str, focus: ExplorePane) -> Option<Action> {
        if focus == ExplorePane::Stream {
            Some(Action::TypeMessage)
        } else if read_weight(text).is_ok() {
            Some(Action::RetypeCell)
        } else {
            None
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
