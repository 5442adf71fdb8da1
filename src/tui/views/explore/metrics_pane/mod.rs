//! The Metrics pane: a list of figures, each of which can show its working. Where there is room,
//! the charts against the selected probability follow, or else the bounds on L.

mod fact;
mod facts;
mod kraft_bar;

use std::sync::Arc;

use ratatui::layout::Position;

use super::slider::Slider;
use super::{ExploreScene, Highlight, usage_edits};
use crate::engine::{Analysis, Document, MeasuredCode};
use crate::explain::figure_working::FigureSources;
use crate::explain::{Page, bounds, change, further_metrics};
use crate::source::Weight;
use crate::theory::CodedText;
use crate::tui::dialogs::PageDialog;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::session::Session;
use crate::tui::views::BorderLabels;
use crate::tui::views::drawing::interval_width;
use crate::tui::widgets::{Identity, Memo, Motion, PageView, Scroll};
use fact::{Fact, FactBar, FactKind, bare_unit};
use kraft_bar::KraftBar;

/// The least column for the values, and the columns from there to the bars.
const VALUE_X: usize = 12;
const BAR_OFFSET: usize = 11;
/// The width that the longest figure needs. The pane has a right margin only if it is wider.
const FACTS_WIDTH: usize = 38;
/// The rows that the list keeps, however much the charts could use them.
const MIN_LIST_HEIGHT: usize = 8;
/// The rows that the charts take from the list if it can spare them.
const GOOD_CHART_HEIGHT: usize = 11;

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

struct MetricsContents {
    facts: Vec<Fact>,
    kraft_bar: KraftBar,
    bounds: Page,
    /// The latest edit in a few words, and what it did to the codewords.
    cause: Option<String>,
    effect: Option<String>,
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
        let sources = analysis.and_then(|analysis| sources(analysis, &session.document, text));
        let (Some(sources), Some(fact)) = (sources, self.facts().get(self.scroll.cursor)) else {
            session.tell("Without a code there are no figures to work out");
            return;
        };
        match fact.kind {
            FactKind::Calculated(figure) => {
                let page = sources.page(figure);
                session.open(PageDialog::new(fact.text.label, page));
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
        let foot = if scene.focused {
            self.scroll.range_label(lines)
        } else {
            contents.foot(&sources, list_height, canvas)
        };
        BorderLabels::noted(contents.cause.clone().unwrap_or_default()).footed(foot)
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

impl MetricsContents {
    fn new(sources: &FigureSources<'_>, earlier: Option<&Arc<Analysis>>) -> Self {
        let code = &sources.coded.code;
        let earlier_coded = earlier.and_then(|earlier| earlier.coded.as_ref().ok());
        Self {
            facts: facts::of_code(sources, earlier_coded),
            kraft_bar: KraftBar::new(code),
            bounds: bounds::page(sources.coded),
            cause: earlier.and_then(|earlier| change::cause(earlier, sources.analysis)),
            effect: earlier_coded.and_then(|earlier| change::effect(&earlier.code, code)),
        }
    }

    /// Draws the charts or the bounds under the list, or both in a zoomed pane that has the room.
    /// Returns the rows that are left for the list.
    fn draw_below_list(
        &self,
        canvas: &mut Canvas<'_>,
        scene: &ExploreScene<'_>,
        slider: &mut Slider,
    ) -> usize {
        let lines = self.facts.len();
        let height = canvas.height();
        let has_room = height >= MIN_LIST_HEIGHT + Slider::MIN_CHART_HEIGHT;
        if !scene.alone && has_room && slider.offers_charts(scene.session) {
            let above_chart = height.saturating_sub(GOOD_CHART_HEIGHT);
            let list_height = lines.min(above_chart.max(MIN_LIST_HEIGHT));
            let gap = usize::from(list_height < above_chart);
            slider.draw_charts(&mut canvas.below(list_height + gap), scene.session);
            return list_height;
        }
        if height > lines + 2 {
            let mut rest = canvas.part(1, lines + 1, canvas.width().saturating_sub(2), usize::MAX);
            PageView::default().draw(&mut rest, &self.bounds);
            let end = lines + 2 + PageView::height(&mut rest, &self.bounds);
            if height >= end + Slider::MIN_CHART_HEIGHT && slider.offers_charts(scene.session) {
                slider.draw_charts(&mut canvas.below(end), scene.session);
            }
        }
        lines.min(height)
    }

    /// The foot of the pane while another has the focus, and its list has so many rows.
    fn foot(&self, sources: &FigureSources<'_>, rows: usize, canvas: &Canvas<'_>) -> String {
        if let Some(effect) = &self.effect {
            return effect.clone();
        }
        if rows <= 5 {
            // One of the figures that are out of sight.
            let radix = sources.coded.code.radix();
            let metrics = &sources.coded.metrics;
            let rates = sources
                .rate
                .map(|rate| further_metrics::bit_rates(rate, metrics, radix));
            let in_digits = further_metrics::entropy_in_digits(metrics.entropy, radix);
            let ratio = sources.text.map(further_metrics::text_ratio);
            if let Some(text) = rates.or(in_digits).or(ratio) {
                let forms = [
                    format!("{} {} {}", text.label, text.value, text.unit),
                    format!("{} {} {}", text.label, text.value, bare_unit(&text.unit)),
                    format!("{} {}", text.value, bare_unit(&text.unit)),
                ];
                return canvas.first_fitting(&forms, 2);
            }
        }
        "Tab here, then Enter for the working".into()
    }

    /// Draws one line after the column of the cursor's mark, with its bar if that has room.
    fn draw_line(
        &self,
        row: &mut Canvas<'_>,
        index: usize,
        coded: &MeasuredCode,
        highlight: &Highlight,
    ) {
        let row = &mut line_area(row);
        let label_widths = self
            .facts
            .iter()
            .map(|fact| row.look.width(fact.text.label) + 1);
        let value_x = label_widths.fold(VALUE_X, usize::max);
        let fact = &self.facts[index];
        let end = fact.draw(row, value_x);
        let bar_x = value_x + BAR_OFFSET;
        match fact.bar {
            Some(FactBar::Efficiency) if fact.has_changed() => {
                // The gauge goes after the old value, where there is room for both.
                let mut bar = bar_area(row, (end + 2).max(bar_x + BAR_OFFSET + 2));
                if bar.width() >= 16 {
                    draw_gauge(&mut bar, coded.metrics.efficiency);
                }
            }
            Some(FactBar::Efficiency) => {
                draw_gauge(
                    &mut bar_area(row, bar_x.max(end + 1)),
                    coded.metrics.efficiency,
                );
            }
            Some(FactBar::KraftSum) if self.kraft_bar.fits(bar_area(row, bar_x).width()) => {
                let value_end = value_x + row.look.width(&fact.text.value);
                row.part(value_end, 0, usize::MAX, 1).clear();
                self.kraft_bar.draw(&mut bar_area(row, bar_x), highlight);
            }
            Some(FactBar::KraftSum) | None => {}
        }
    }
}

fn draw_without_code(canvas: &mut Canvas<'_>, analysis: &Analysis) -> BorderLabels {
    if let Err(error) = &analysis.coded {
        for (y, fact) in facts::without_code(analysis, error).iter().enumerate() {
            fact.draw(
                &mut line_area(&mut canvas.part(0, y, usize::MAX, 1)),
                VALUE_X,
            );
        }
    }
    BorderLabels::noted("no code")
}

/// A row without its margins.
fn line_area<'a>(row: &'a mut Canvas<'_>) -> Canvas<'a> {
    let width = row.width().saturating_sub(2).max(FACTS_WIDTH + 1);
    row.part(1, 0, width, 1)
}

fn bar_area<'a>(row: &'a mut Canvas<'_>, x: usize) -> Canvas<'a> {
    let width = interval_width(row.width().saturating_sub(x), 16);
    row.part(x, 0, width, 1)
}

/// A bar for a share from 0 to 1, with dots for the rest.
fn draw_gauge(bar: &mut Canvas<'_>, share: f64) {
    let end = bar.put(0, 0, &glyphs::bar(share, bar.width()), theme::GOOD);
    let dots = "·".repeat(bar.width().saturating_sub(end));
    bar.put(end, 0, &dots, theme::MUTED);
}
