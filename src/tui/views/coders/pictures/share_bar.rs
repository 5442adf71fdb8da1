//! A model as one bar that the symbols share, with the coded symbol's part solid.

use std::ops::Range;

use ratatui::style::Style;

use crate::source::{Alphabet, Symbol};
use crate::stream::coders::shares::{Partition, SymbolSpan};
use crate::support::visible;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::coders::moment::Moment;
use crate::tui::widgets::block_name;

/// The nearest border between cells to a `point` of [0, 1], in a row of this `width`.
fn cell_at(point: f64, width: usize) -> usize {
    (point * width as f64).round() as usize
}

/// The cells of a row of `width` that stand for a part of [0, 1): at least one, if there are any.
pub(super) fn cells(share: &Range<f64>, width: usize) -> Range<usize> {
    let start = cell_at(share.start, width).min(width.saturating_sub(1));
    start..cell_at(share.end, width).max(start + 1).min(width)
}

/// Draws the bar of rANS's `total` slots, and under it which of them the step's symbol owns.
pub(super) fn draw_slots(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    partition: &Partition,
    owned: SymbolSpan,
    total: u64,
) {
    let symbol = moment.symbols(moment.step)[0];
    draw(canvas, 0, partition, symbol, moment.alphabet());
    let name_end = canvas.line(0, 1, &block_name(moment.alphabet(), &[symbol], 1));
    let SymbolSpan { start, size } = owned;
    let owns = format!(" owns f = {size} of M = {total} slots, from {start}");
    canvas.put(name_end, 1, &owns, theme::PLAIN);
}

/// Draws the bar in row `y`, and returns the cells of the `chosen` symbol.
pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    y: usize,
    partition: &Partition,
    chosen: Symbol,
    alphabet: &Alphabet,
) -> Range<usize> {
    let width = canvas.width();
    canvas.put(0, y, &"░".repeat(width), theme::MUTED);
    let chosen_cells = cells(&partition.chosen, width);
    let mut start = 0;
    let mut parts_drawn = 0;
    for (symbol, &end) in (0..).zip(&partition.ends) {
        let end = cell_at(end.into(), width).min(width);
        // The chosen symbol may have taken a cell of its neighbour's.
        let cells = if symbol < chosen {
            start..end.min(chosen_cells.start)
        } else {
            start.max(chosen_cells.end)..end
        };
        if !cells.is_empty() && symbol != chosen {
            let fill = ["░", "▒"][parts_drawn % 2];
            BarPart {
                symbol,
                cells,
                fill,
                name_style: theme::PLAIN,
            }
            .draw(canvas, y, alphabet);
            parts_drawn += 1;
        }
        start = end;
    }
    let part = BarPart {
        symbol: chosen,
        cells: chosen_cells,
        fill: "█",
        name_style: theme::LIT,
    };
    part.draw(canvas, y, alphabet);
    part.cells
}

/// One symbol's part of the bar.
struct BarPart {
    symbol: Symbol,
    cells: Range<usize>,
    fill: &'static str,
    name_style: Style,
}

impl BarPart {
    /// Fills the cells, with the symbol's name in their middle if it fits.
    fn draw(&self, canvas: &mut Canvas<'_>, y: usize, alphabet: &Alphabet) {
        let name = visible(alphabet.name(self.symbol));
        let style = Style::reset().patch(theme::symbol(self.symbol));
        canvas.put(
            self.cells.start,
            y,
            &self.fill.repeat(self.cells.len()),
            style,
        );
        if let Some(spare) = self.cells.len().checked_sub(canvas.look.width(&name)) {
            let x = self.cells.start + spare / 2;
            canvas.put(x, y, &name, style.patch(self.name_style));
        }
    }
}
