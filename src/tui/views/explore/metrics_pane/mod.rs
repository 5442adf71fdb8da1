//! The Metrics pane: a list of figures, each of which can show its working. Where there is room,
//! the charts against the selected probability follow, or else the bounds on L.

mod contents;
mod fact;
mod facts;
mod kraft_bar;

use std::sync::Arc;

use ratatui::layout::Position;

use super::slider::Slider;
use super::{ExploreScene, usage_edits};
use crate::engine::{Analysis, Document};
use crate::explain::figure_working::{Figure, FigureSources};
use crate::source::Weight;
use crate::support::Failure;
use crate::theory::CodedText;
use crate::tui::dialogs::{Item, Menu, PageDialog};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Identity, Memo, Motion, Scroll};
use contents::{MetricsContents, draw_without_code};
use fact::{Fact, FactKind};

const NO_FIGURES: &str = "Without a code there are no figures to work out";

#[derive(Default)]
pub(super) struct MetricsPane {
    contents: Memo<ContentsKey, MetricsContents>,
    /// The line under the cursor. It stays the same one as others come and go.
    selected: FactKind,
    scroll: Scroll,
}

/// What the pane knows beyond the analysis.
pub(super) struct MetricsScene<'a> {
    /// The analysis from before the latest edit.
    pub earlier: Option<&'a Arc<Analysis>>,
    pub text: Option<&'a CodedText>,
    pub slider: &'a mut Slider,
}

#[derive(PartialEq)]
struct ContentsKey {
    analysis: Identity<Analysis>,
    earlier: Option<Identity<Analysis>>,
    rate: Option<Weight>,
    text: Option<CodedText>,
}

impl MetricsPane {
    fn facts(&self) -> &[Fact] {
        self.contents.last().map_or(&[], |contents| &contents.facts)
    }

    pub fn go(&mut self, motion: Motion) {
        self.scroll.go(motion, self.facts().len());
        self.select_row(self.scroll.cursor);
    }

    pub fn click(&mut self, at: Position) {
        if let Some(row) = self.scroll.row_at(at) {
            self.select_row(row);
        }
    }

    fn select_row(&mut self, row: usize) {
        if let Some(fact) = self.facts().get(row) {
            self.selected = fact.kind;
        }
    }

    /// Shows the working of the selected figure, or asks for the value that the line holds.
    pub fn open(
        &self,
        analysis: Option<&Arc<Analysis>>,
        text: Option<&CodedText>,
        session: &mut Session,
    ) {
        let Some(analysis) = analysis.filter(|analysis| analysis.coded.is_ok()) else {
            return session.tell(NO_FIGURES);
        };
        let Some(fact) = self.facts().get(self.scroll.cursor) else {
            return;
        };
        match fact.kind {
            FactKind::Calculated(figure) => {
                let working = FigureWorking::new(figure, fact, analysis, text);
                session.edit(|session| working.open(session));
            }
            FactKind::PinnedWeights => session.open(usage_edits::weights_field(&session.document)),
            FactKind::SymbolRate => session.open(usage_edits::rate_field(&session.document)),
        }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        scene: &ExploreScene<'_>,
        more: MetricsScene<'_>,
    ) -> BorderLabels {
        let Some(sources) = sources(scene.analysis, &scene.session.document, more.text) else {
            return draw_without_code(canvas, scene.analysis);
        };
        let key = ContentsKey {
            analysis: Identity::new(scene.analysis),
            earlier: more.earlier.map(Identity::new),
            rate: sources.rate.cloned(),
            text: sources.text.cloned(),
        };
        let contents = self
            .contents
            .get(key, || MetricsContents::new(&sources, more.earlier));
        let lines = contents.facts.len();

        let list_height = contents.draw_below_list(canvas, scene, more.slider);

        let mut kinds = contents.facts.iter().map(|fact| fact.kind);
        self.scroll.cursor = kinds.position(|kind| kind == self.selected).unwrap_or(0);
        if !scene.focused {
            // Without the focus, the list shows its most telling figures.
            self.scroll.slide(Motion::First, lines);
        }
        let window = if scene.focused {
            self.scroll.window(lines, list_height)
        } else {
            self.scroll.visible(lines, list_height)
        };
        let list = &mut canvas.part(0, 0, usize::MAX, list_height);
        self.scroll.drawn_in(list.area);
        for (y, index) in window.enumerate() {
            let row = &mut list.part(0, y, usize::MAX, 1);
            contents.draw_line(row, index, sources.coded, scene.highlight);
            if scene.focused && index == self.scroll.cursor {
                let label_width = row.look.width(contents.facts[index].text.label);
                row.set(0, 0, '>', theme::KEY);
                row.restyle(1, 0, label_width, theme::LIT);
            }
        }
        if !scene.focused {
            return contents.labels(&sources, list_height, canvas);
        }
        let foot = self.scroll.range_label(lines);
        BorderLabels::noted(contents.cause.clone().unwrap_or_default()).footed(foot)
    }
}

/// Opens a menu of the figures, of which each leads to its working.
pub(super) fn choose_working(
    analysis: Option<&Arc<Analysis>>,
    text: Option<&CodedText>,
    session: &mut Session,
) {
    let Some(analysis) = analysis else {
        return session.tell(NO_FIGURES);
    };
    let Some(sources) = sources(analysis, &session.document, text) else {
        return session.tell(NO_FIGURES);
    };
    let mut items = Vec::new();
    for fact in facts::of_code(&sources, None) {
        if let FactKind::Calculated(figure) = fact.kind {
            let working = FigureWorking::new(figure, &fact, analysis, text);
            items.push(Item::new(fact.text.label, move |session| {
                working.open(session)
            }));
        }
    }
    session.open(Menu::new("Show the working of", items));
}

/// All that the page of one figure's working is made from.
struct FigureWorking {
    figure: Figure,
    label: &'static str,
    analysis: Arc<Analysis>,
    text: Option<CodedText>,
}

impl FigureWorking {
    fn new(
        figure: Figure,
        fact: &Fact,
        analysis: &Arc<Analysis>,
        text: Option<&CodedText>,
    ) -> Self {
        Self {
            figure,
            label: fact.text.label,
            analysis: Arc::clone(analysis),
            text: text.cloned(),
        }
    }

    fn open(&self, session: &mut Session) -> Result<(), Failure> {
        let sources = sources(&self.analysis, &session.document, self.text.as_ref());
        let page = sources
            .ok_or_else(|| Failure::new(NO_FIGURES))?
            .page(self.figure);
        session.open(PageDialog::new(self.label, page));
        Ok(())
    }
}

fn sources<'a>(
    analysis: &'a Analysis,
    document: &'a Document,
    text: Option<&'a CodedText>,
) -> Option<FigureSources<'a>> {
    Some(FigureSources {
        analysis,
        coded: analysis.coded.as_ref().ok()?,
        rate: document.rate.as_ref(),
        text,
    })
}
