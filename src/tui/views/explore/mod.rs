//! Explore: the source, its code tree, the metrics and the bit stream, with one selection.

mod baseline;
mod finder;
mod header;
mod highlight;
mod keys;
mod layout;
mod metrics_pane;
mod slider;
mod source_pane;
mod spec;
mod stream_pane;
mod symbol_edits;
mod tree_pane;
mod usage_edits;

use std::sync::Arc;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::{Analysis, AnalysisQuery, Document, Live, Requests, TransmissionQuery};
use crate::import::read_typed_weight;
use crate::support::Failure;
use crate::theory::CodedText;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::{Action, FooterHint};
use crate::tui::session::{Selection, Session};
use crate::tui::widgets::{Identity, Memo};
use baseline::Baseline;
use highlight::Highlight;
use metrics_pane::MetricsScene;
use spec::ExplorePane;

#[derive(Default)]
struct ExploreView {
    analysis: Live<AnalysisQuery>,
    transmission: Live<TransmissionQuery>,
    slider: slider::Slider,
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
    zoomed_area: Rect,
}

impl<'a> ExploreScene<'a> {
    fn new(analysis: &'a Arc<Analysis>, highlight: &'a Highlight, scene: &Scene<'a>) -> Self {
        Self {
            analysis,
            highlight,
            session: scene.session,
            focused: scene.focused,
            alone: scene.alone,
            zoomed_area: scene.zoomed_area,
        }
    }
}

/// Whether the present document is known to have no code.
fn has_no_code(analysis: &Live<AnalysisQuery>) -> bool {
    analysis
        .fresh()
        .is_some_and(|analysis| analysis.coded.is_err())
}

/// The size of the message, if it is a text.
fn coded_text(transmission: &Live<TransmissionQuery>) -> Option<&CodedText> {
    transmission.answer()?.text.as_ref()
}

impl View for ExploreView {
    type Pane = ExplorePane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        self.analysis.follow(AnalysisQuery::of(document), requests);
        self.transmission
            .follow(TransmissionQuery::of(document), requests);
        self.slider.follow(session, requests);
        self.baseline.follow(&self.analysis, session);

        let Some(analysis) = self.analysis.answer() else {
            return;
        };
        let key = (Identity::new(analysis), session.selection.clone());
        self.highlight
            .get(key, || Highlight::new(analysis, &session.selection));
    }

    fn footer(&self, focus: ExplorePane, document: &Document) -> Vec<FooterHint> {
        spec::footer(focus, document)
    }

    fn own_arrows(&self, focus: ExplorePane, document: &Document) -> Option<String> {
        match focus {
            ExplorePane::Tree => self.tree.outline_place(),
            ExplorePane::Stream => Some(self.stream.place(document.design.radix)),
            ExplorePane::Source | ExplorePane::Metrics => None,
        }
    }

    fn prepare(&mut self) {
        self.slider.prepare();
    }

    fn wants_more(&self) -> bool {
        self.slider.wants_more()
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
        match pane {
            ExplorePane::Source => present(&self.analysis, canvas, |analysis, canvas| {
                self.source.draw(
                    canvas,
                    &ExploreScene::new(analysis, highlight, scene),
                    &self.baseline,
                    &mut self.slider,
                )
            }),
            ExplorePane::Tree => present(&self.analysis, canvas, |analysis, canvas| {
                self.tree
                    .draw(canvas, &ExploreScene::new(analysis, highlight, scene))
            }),
            ExplorePane::Metrics => {
                let more = MetricsScene {
                    earlier: self.baseline.analysis(),
                    text: coded_text(&self.transmission),
                    slider: &mut self.slider,
                };
                present(&self.analysis, canvas, |analysis, canvas| {
                    self.metrics
                        .draw(canvas, &ExploreScene::new(analysis, highlight, scene), more)
                })
            }
            ExplorePane::Stream if has_no_code(&self.analysis) => {
                canvas.placeholder("Without a code there is no stream.", theme::MUTED);
                BorderLabels::default()
            }
            ExplorePane::Stream => present(&self.transmission, canvas, |transmission, canvas| {
                self.stream.draw(canvas, transmission, highlight, scene)
            }),
        }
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
        } else if read_typed_weight(text).is_ok() {
            Some(Action::RetypeCell)
        } else {
            None
        }
    }

    fn drag(
        &mut self,
        pane: ExplorePane,
        to: Position,
        session: &mut Session,
    ) -> Result<(), Failure> {
        if pane != ExplorePane::Source {
            return Ok(());
        }
        match self.slider.held_probability(to) {
            Some(p) => symbol_edits::slide_to(session, &p),
            None => self.source.drag(to, session),
        }
    }

    fn click(&mut self, pane: ExplorePane, at: Position, session: &mut Session) {
        match pane {
            ExplorePane::Source => {
                self.source.click(at, self.analysis.answer(), session);
                if let Some(p) = self.slider.click(at) {
                    session.edit(|session| symbol_edits::slide_to(session, &p));
                }
            }
            ExplorePane::Tree => self.tree.click(at, session),
            ExplorePane::Stream => self.stream.click(at, self.transmission.answer(), session),
            ExplorePane::Metrics => self.metrics.click(at),
        }
    }
}
