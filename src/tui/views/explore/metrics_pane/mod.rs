//! The Metrics pane: five figures always, and more as the room allows.

mod kraft_bar;

use super::ExploreScene;
use crate::code::{Code, CodeError};
use crate::engine::{Analysis, Live, MeasuredCode, SweepQuery};
use crate::explain::{Page, bounds, report};
use crate::support::figures;
use crate::theory::length_range;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::views::{BorderLabels, blocks};
use crate::tui::widgets::{Identity, Memo, PageView};
use kraft_bar::KraftBar;

/// The column where the values start, and the one where the bars do.
const VALUE: usize = 12;
const BAR: usize = 23;
const CHART_ROWS: usize = 8;

/// A label, a value, and its unit. After a tab come remarks that are left out if they do not fit.
type Fact = (&'static str, String, String);

#[derive(Default)]
pub(super) struct MetricsPane {
    facts: Memo<Identity<Code>, Vec<Fact>>,
    bounds: Memo<Identity<Code>, Page>,
    pub view: PageView,
    pub shows_bounds: bool,
    kraft_bar: Memo<Identity<Code>, KraftBar>,
}

impl MetricsPane {
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        shown: &ExploreScene<'_>,
        glance: &Live<SweepQuery>,
    ) -> BorderLabels {
        let canvas = &mut canvas.part(
            usize::from(canvas.width() > 38),
            0,
            canvas.width().saturating_sub(1).max(38),
            usize::MAX,
        );
        let coded = match &shown.analysis.coded {
            Ok(coded) => coded,
            Err(error) => {
                write(canvas, &without_code(shown.analysis, error));
                return BorderLabels::noted("no code");
            }
        };
        let facts = self
            .facts
            .get(Identity::new(&coded.code), || facts(shown.analysis, coded));
        self.shows_bounds = shown.scene.alone;
        // The last fact is a short form of the bounds.
        let mut rows = write(
            canvas,
            &facts[..facts.len() - usize::from(self.shows_bounds)],
        );
        let mut trim = BorderLabels::default();
        if self.shows_bounds {
            let (page, mut rest) = (
                self.bounds
                    .get(Identity::new(&coded.code), || bounds::page(coded)),
                canvas.below(rows + 1),
            );
            trim.foot = self.view.draw(&mut rest, page);
            rows += 1 + PageView::height(&mut rest, page);
        }
        let kraft_bar = self
            .kraft_bar
            .get(Identity::new(&coded.code), || KraftBar::new(&coded.code));
        // A multiple of 16 keeps the shares of short binary codewords whole.
        let room = canvas.width().saturating_sub(BAR);
        let bar_width = if room < 16 { room } else { room / 16 * 16 };
        let gauge = glyphs::bar(coded.metrics.efficiency, bar_width);
        let end = canvas.put(BAR, 2, &gauge, theme::GOOD);
        canvas.put(
            end,
            2,
            &"·".repeat((BAR + bar_width).saturating_sub(end)),
            theme::MUTED,
        );
        kraft_bar.draw(&mut canvas.part(BAR, 4, bar_width, 1), shown.lit);

        let mut rest = canvas.below(rows + 1);
        if let Some(curves) = glance
            .answer()
            .filter(|curves| rest.height() >= CHART_ROWS && curves.curves[0].points.len() > 1)
        {
            blocks::length_chart(curves, shown.analysis.design.n).draw(&mut rest);
            if glance.fresh().is_none() {
                rest.fade();
            }
        }
        trim
    }
}

/// Returns the rows that it took.
fn write(canvas: &mut Canvas<'_>, facts: &[Fact]) -> usize {
    for (y, (label, value, unit)) in facts.iter().enumerate() {
        canvas.put(0, y, label, theme::PLAIN);
        let mut end = canvas.put(VALUE, y, value, theme::STRONG);
        // The unit, and then whichever of the remarks after it fit.
        for (index, part) in unit.split('\t').enumerate() {
            if !part.is_empty()
                && (index == 0 || end + 1 + canvas.look.width(part) <= canvas.width())
            {
                end = canvas.put(end + 1, y, part, theme::PLAIN);
            }
        }
    }
    facts.len()
}

fn facts(analysis: &Analysis, MeasuredCode { code, metrics }: &MeasuredCode) -> Vec<Fact> {
    let mut texts = report::MetricTexts::new(metrics, code.radix());
    texts.length.unit += &report::exactly(&metrics.length).replacen(' ', "\t", 1);
    if code.longest_block() == 1 {
        texts.per_block = None;
    }
    let mut facts = Vec::new();
    for text in texts.in_order() {
        facts.push((text.label, text.value, text.unit));
    }
    let profile = code.profile();
    let unit = code.radix().unit();
    facts.push((
        "Codewords",
        figures::count(profile.codewords()),
        format!("of {} to {} {unit}", profile.shortest(), profile.longest()),
    ));
    facts.push(best_range(analysis));
    facts
}

fn without_code(analysis: &Analysis, error: &CodeError) -> Vec<Fact> {
    let mut facts = vec![
        (
            "Entropy H",
            figures::figure(analysis.entropy),
            "bits/symbol".into(),
        ),
        best_range(analysis),
    ];
    facts.push(("since", report::window(&analysis.design, 0), String::new()));
    if let CodeError::TooLarge { largest, .. } = error {
        facts.push(("Largest n", largest.to_string(), "can be built".into()));
    }
    facts
}

/// Where the source coding theorem puts the L of the best code.
fn best_range(analysis: &Analysis) -> Fact {
    let range = length_range(analysis.entropy, analysis.design.radix, analysis.design.n);
    let places = if analysis.design.n > 2000 { 7 } else { 4 };
    (
        "Bounds",
        format!("{:.places$} ≤ best L < {:.places$}", range.start, range.end),
        String::new(),
    )
}
