//! What each way of coding the chain costs, under the two entropies that bound the costs.

use ratatui::style::Style;

use crate::engine::{ChainAnalysis, ChainSweepQuery, Live, Status};
use crate::explain::memory;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::views::BorderLabels;

/// The column where the values start.
const VALUE_X: usize = 17;
const MIN_BAR_WIDTH: usize = 4;

/// One row: a number of bits per symbol, as text and as the length of a bar.
struct CostBar {
    label: String,
    text: String,
    bits: f64,
}

impl CostBar {
    fn new((label, text): (&str, String), bits: f64) -> Self {
        Self {
            label: label.to_owned(),
            text,
            bits,
        }
    }

    /// A bar of `most_bits` reaches the right edge.
    fn draw(&self, canvas: &mut Canvas<'_>, y: usize, most_bits: f64, style: Style) {
        canvas.put(1, y, &self.label, theme::PLAIN);
        let x = canvas.put(VALUE_X, y, &self.text, theme::STRONG) + 1;
        let room = canvas.width().saturating_sub(x);
        if room >= MIN_BAR_WIDTH {
            canvas.put(x, y, &glyphs::bar(self.bits / most_bits, room), style);
        }
    }
}

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    analysis: &ChainAnalysis,
    curve: &Live<ChainSweepQuery>,
    n: usize,
) -> BorderLabels {
    let [memoryless, entropy_rate, one_code, per_state] = memory::costs(analysis);
    let entropies = [
        CostBar::new(memoryless, analysis.single.metrics.entropy),
        CostBar::new(entropy_rate, analysis.entropy_rate),
    ];
    let costs = [
        CostBar::new(one_code, analysis.single.metrics.length.to_f64()),
        CostBar::new(per_state, analysis.context_length.to_f64()),
        block_cost(curve, n),
    ];
    let mut most_bits: f64 = 0.0;
    for bar in entropies.iter().chain(&costs) {
        most_bits = most_bits.max(bar.bits);
    }

    // As the height allows, a blank row follows every bar, or only the entropies.
    let row_height = if canvas.height() >= 9 { 2 } else { 1 };
    let mut y = 0;
    for bar in &entropies {
        bar.draw(canvas, y, most_bits, theme::GOOD);
        y += row_height;
    }
    if row_height == 1 && canvas.height() > 5 {
        y += 1;
    }
    for bar in &costs {
        bar.draw(canvas, y, most_bits, theme::ACCENT);
        y += row_height;
    }
    BorderLabels::noted("bits/symbol")
}

/// The row for blocks of `n`. It has no bar while its length is not known.
fn block_cost(curve: &Live<ChainSweepQuery>, n: usize) -> CostBar {
    let mut bar = CostBar {
        label: format!("Blocks of {n}"),
        text: "…".into(),
        bits: 0.0,
    };
    let is_stale = matches!(curve.status(), Status::Stale(_));
    if let Some(curve) = curve.answer()
        && !is_stale
    {
        if let Some(length) = curve.lengths.get(n - 1) {
            bar.text = figures::decimal(length, 4);
            bar.bits = length.to_f64();
        } else if curve.is_cut_short {
            bar.text = "too large".into();
        }
    }
    bar
}
