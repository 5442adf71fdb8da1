//! What the Metrics pane shows of one analysis, and how its lines are drawn.

use std::sync::Arc;

use super::fact::{Fact, FactBar, bare_unit};
use super::facts;
use super::kraft_bar::KraftBar;
use crate::engine::{Analysis, MeasuredCode};
use crate::explain::figure_working::FigureSources;
use crate::explain::{Page, bounds, change, further_metrics};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::views::BorderLabels;
use crate::tui::views::drawing::interval_width;
use crate::tui::views::explore::slider::Slider;
use crate::tui::views::explore::{ExploreScene, Highlight};
use crate::tui::widgets::PageView;

/// The least column for the values, and the columns from there to the bars.
const VALUE_X: usize = 12;
const BAR_OFFSET: usize = 11;
/// The width that the longest figure needs. The pane has a right margin only if it is wider.
const FACTS_WIDTH: usize = 38;
/// The rows that the list keeps, however much the charts could use them.
const MIN_LIST_HEIGHT: usize = 8;
/// The rows that the charts take from the list if it can spare them.
const GOOD_CHART_HEIGHT: usize = 11;
/// The rows of the list on a small screen.
const SHORT_LIST: usize = 5;

pub(super) struct MetricsContents {
    pub facts: Vec<Fact>,
    kraft_bar: KraftBar,
    bounds: Page,
    /// The latest edit in a few words, and what it did to the codewords.
    pub cause: Option<String>,
    effect: Option<String>,
}

impl MetricsContents {
    pub fn new(sources: &FigureSources<'_>, earlier: Option<&Arc<Analysis>>) -> Self {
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
    pub fn draw_below_list(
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

    /// The border while another pane has the focus, and the list has so many rows. The key for the
    /// workings goes wherever there is room.
    pub fn labels(
        &self,
        sources: &FigureSources<'_>,
        rows: usize,
        canvas: &Canvas<'_>,
    ) -> BorderLabels {
        let note = self.cause.clone().unwrap_or_default();
        let Some(remark) = self.remark(sources, rows, canvas) else {
            return BorderLabels::noted(note).footed("W shows how each figure is worked out");
        };
        if note.is_empty() {
            return BorderLabels::noted("W shows the working").footed(remark);
        }
        let feet = [format!("{remark} · W working"), remark];
        BorderLabels::noted(note).footed(canvas.first_fitting(&feet, 2))
    }

    /// What the last edit did to the codewords, or else a figure that a short list leaves out.
    fn remark(
        &self,
        sources: &FigureSources<'_>,
        rows: usize,
        canvas: &Canvas<'_>,
    ) -> Option<String> {
        if self.effect.is_some() {
            return self.effect.clone();
        }
        if rows <= SHORT_LIST {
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
                return Some(canvas.first_fitting(&forms, 2));
            }
        }
        None
    }

    /// Draws one line after the column of the cursor's mark, with its bar if that has room.
    pub fn draw_line(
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

pub(super) fn draw_without_code(canvas: &mut Canvas<'_>, analysis: &Analysis) -> BorderLabels {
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
