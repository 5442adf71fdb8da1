//! The Metrics pane: five figures always, and more as the room allows.

mod facts;
mod kraft_bar;

use super::{ExploreScene, Highlight};
use crate::code::Code;
use crate::engine::{Live, MeasuredCode, SweepQuery};
use crate::explain::{Page, bounds};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::views::drawing::interval_width;
use crate::tui::views::{BorderLabels, blocks};
use crate::tui::widgets::{Identity, Memo, Motion, PageView};
use facts::{CodeFacts, FactBar};
use kraft_bar::KraftBar;

/// The column where the bars start.
const BAR_X: usize = 23;
/// The width that the longest figure needs. The pane has margins only if it is wider.
const FACTS_WIDTH: usize = 38;
const MIN_CHART_HEIGHT: usize = 8;

#[derive(Default)]
pub(super) struct MetricsPane {
    facts: Memo<Identity<Code>, CodeFacts>,
    kraft_bar: Memo<Identity<Code>, KraftBar>,
    /// The page on the bounds on L, which the pane shows when it has the screen to itself.
    bounds: Memo<Identity<Code>, Page>,
    bounds_view: PageView,
    shows_bounds: bool,
}

impl MetricsPane {
    /// Whether the last frame had the page on the bounds, which the arrows then scroll.
    pub fn shows_bounds(&self) -> bool {
        self.shows_bounds
    }

    pub fn scroll_bounds(&mut self, motion: Motion) {
        self.bounds_view.slide(motion);
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        scene: &ExploreScene<'_>,
        short_sweep: &Live<SweepQuery>,
    ) -> BorderLabels {
        let margin = usize::from(canvas.width() > FACTS_WIDTH);
        let width = canvas.width().saturating_sub(1).max(FACTS_WIDTH);
        let canvas = &mut canvas.part(margin, 0, width, usize::MAX);
        let coded = match &scene.analysis.coded {
            Ok(coded) => coded,
            Err(error) => {
                for (y, fact) in facts::without_code(scene.analysis, error)
                    .iter()
                    .enumerate()
                {
                    fact.draw(canvas, y);
                }
                return BorderLabels::noted("no code");
            }
        };
        self.shows_bounds = scene.alone;
        let mut rows = self.draw_facts(canvas, scene, coded);
        let mut labels = BorderLabels::default();
        if self.shows_bounds {
            let page = self
                .bounds
                .get(Identity::new(&coded.code), || bounds::page(coded));
            let mut rest = canvas.below(rows + 1);
            labels.foot = self.bounds_view.draw(&mut rest, page);
            rows += 1 + PageView::height(&mut rest, page);
        }
        draw_chart(
            &mut canvas.below(rows + 1),
            short_sweep,
            scene.analysis.design.n,
        );
        labels
    }

    /// Draws the figures and their bars, and returns the rows that they took.
    fn draw_facts(
        &mut self,
        canvas: &mut Canvas<'_>,
        scene: &ExploreScene<'_>,
        coded: &MeasuredCode,
    ) -> usize {
        let code = &coded.code;
        let facts = self.facts.get(Identity::new(code), || {
            CodeFacts::new(scene.analysis, coded)
        });
        let kraft_bar = self
            .kraft_bar
            .get(Identity::new(code), || KraftBar::new(code));
        for (y, fact) in facts.figures.iter().enumerate() {
            fact.draw(canvas, y);
            match fact.bar {
                Some(FactBar::Efficiency) => draw_gauge(canvas, y, coded.metrics.efficiency),
                Some(FactBar::KraftSum) => draw_kraft_bar(canvas, y, kraft_bar, scene.highlight),
                None => {}
            }
        }
        let rows = facts.figures.len();
        if self.shows_bounds {
            return rows;
        }
        facts.short_bounds.draw(canvas, rows);
        rows + 1
    }
}

fn bar_width(canvas: &Canvas<'_>) -> usize {
    interval_width(canvas.width().saturating_sub(BAR_X), 16)
}

/// A bar for a share from 0 to 1, with dots for the rest.
fn draw_gauge(canvas: &mut Canvas<'_>, y: usize, share: f64) {
    let width = bar_width(canvas);
    let end = canvas.put(BAR_X, y, &glyphs::bar(share, width), theme::GOOD);
    let dots = "·".repeat((BAR_X + width).saturating_sub(end));
    canvas.put(end, y, &dots, theme::MUTED);
}

fn draw_kraft_bar(canvas: &mut Canvas<'_>, y: usize, bar: &KraftBar, highlight: &Highlight) {
    let width = bar_width(canvas);
    bar.draw(&mut canvas.part(BAR_X, y, width, 1), highlight);
}

/// Draws L against n, if there is room and more than one point.
fn draw_chart(canvas: &mut Canvas<'_>, short_sweep: &Live<SweepQuery>, n: usize) {
    let Some(curves) = short_sweep.answer() else {
        return;
    };
    if canvas.height() < MIN_CHART_HEIGHT || curves.curves[0].points.len() <= 1 {
        return;
    }
    blocks::length_chart(curves, n).draw(canvas);
    if short_sweep.fresh().is_none() {
        canvas.fade();
    }
}
