//! The bars of the Ranking pane: each coder's message and model, and the entropy's line.

use ratatui::style::Style;

use crate::engine::queries::coder_ranking::{CoderRanking, CostOutcome, RankedCoder};
use crate::stream::coders::{Coder, Cost};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};

/// What all bars have in common.
struct BarScale {
    /// The number of bits that fill the width.
    longest: f64,
    /// The column of the entropy's line.
    entropy_x: usize,
}

/// A title row, and a bar for each of `rows`, all to the scale of the longest in the ranking.
pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    ranking: &CoderRanking,
    rows: &[RankedCoder],
    chosen: Coder,
) {
    let width = canvas.width();
    let mut longest = ranking.entropy_bits().max(1.0);
    for cost in ranking.costs() {
        longest = longest.max(cost.total() as f64);
    }
    let entropy_x = (ranking.entropy_bits() / longest * width as f64) as usize;
    let scale = BarScale {
        longest,
        entropy_x: entropy_x.min(width.saturating_sub(1)),
    };

    canvas.put(scale.entropy_x, 0, "H", theme::STRONG);
    for (y, ranked) in (1..).zip(rows) {
        let style = if ranked.coder == chosen {
            theme::RIVAL
        } else {
            theme::ACCENT
        };
        match &ranked.outcome {
            CostOutcome::Known(cost) => draw_bar(canvas, y, *cost, &scale, style),
            CostOutcome::Pending => canvas.set(scale.entropy_x, y, '┊', theme::PLAIN),
            CostOutcome::Failed(failure) => {
                canvas.put(0, y, &failure.to_string(), theme::BAD);
            }
        }
    }
}

fn draw_bar(canvas: &mut Canvas<'_>, y: usize, cost: Cost, scale: &BarScale, style: Style) {
    let BarScale { longest, entropy_x } = *scale;
    let width = canvas.width();
    let message_bar = glyphs::bar(cost.message as f64 / longest, width);
    let message_end = canvas.put(0, y, &message_bar, style);

    let model_end = (cost.total() as f64 / longest * width as f64).round() as usize;
    // A model of a quarter of a cell or more is always seen.
    let is_seen = 4.0 * cost.model as f64 * width as f64 >= longest;
    let model_cells = model_end
        .saturating_sub(message_end)
        .max(is_seen.into())
        .min(width - message_end);
    canvas.put(message_end, y, &"░".repeat(model_cells), style);

    // The line shows through a bar that passes it, unless it would hide what little there is.
    let hides_the_end = entropy_x + 1 == message_end;
    let hides_the_model = entropy_x == message_end && model_cells == 1;
    if !hides_the_end && !hides_the_model {
        let line_style = theme::when(entropy_x < message_end, style.patch(theme::LIT));
        canvas.set(entropy_x, y, '┊', Style::reset().patch(line_style));
    }
}
