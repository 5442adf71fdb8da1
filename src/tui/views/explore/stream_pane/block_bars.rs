//! Long blocks, one to a line: the length of each one's codeword, against nH.

use std::sync::Arc;

use super::StreamScene;
use crate::engine::Transmission;
use crate::explain::levels::IdealLength;
use crate::source::Symbol;
use crate::stream::{EncodedBlock, EncodedMessage};
use crate::theory::entropy;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::widgets::{
    Column, Grid, GridCell, Identity, Memo, Strips, fitted_name, tallied_name,
};

/// From this many symbols to a block on, too few blocks fit on a line of digits to compare them.
const LONG_BLOCK: usize = 12;
/// A full bar is at least this many times nH, so that the mark for nH seldom moves.
const FULL_BAR: f64 = 1.3;
const NAME_COLUMN: usize = 0;
const BAR_COLUMN: usize = 1;

#[derive(Default)]
pub(super) struct BlockBars {
    page: Memo<BarsKey, BarsPage>,
}

/// All that the bars in sight depend on.
#[derive(PartialEq)]
struct BarsKey {
    transmission: Identity<Transmission>,
    first_digit: u64,
    lines: usize,
    width: usize,
}

struct BarsPage {
    sent: Vec<SentBlock>,
    /// The cells of the bars are blank, and are drawn over.
    rows: Vec<Vec<GridCell>>,
    ideal: IdealLength,
    /// The length that fills a bar.
    full_bar: f64,
}

struct SentBlock {
    block: Vec<Symbol>,
    length: usize,
}

/// Whether the stream has blocks, and they are long.
pub(super) fn suits(encoded: &EncodedMessage) -> bool {
    let code = encoded.code();
    code.has_runs() && code.longest_block() >= LONG_BLOCK && encoded.len() > 0
}

impl BlockBars {
    /// Draws blocks up to or from the cursor's, and returns the lines that they took.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, stream: &StreamScene<'_>) -> usize {
        let encoded = &stream.transmission.encoded;
        let lines = canvas.height().saturating_sub(1);
        let mut opening = encoded.sent_blocks_from(0).take(lines);
        let first_digit = match encoded.sent_block_at(stream.cursor) {
            Some(sent) if !opening.any(|early| early.start == sent.start) => sent.start,
            _ => 0,
        };
        let key = BarsKey {
            transmission: Identity::new(stream.transmission),
            first_digit,
            lines,
            width: canvas.width(),
        };
        let make = || BarsPage::new(stream.transmission, first_digit, lines, canvas);
        let page = self.page.get(key, make);
        let columns = [
            Column::left("block").whole(),
            Column::left(""),
            Column::right(encoded.code().radix().unit()),
            Column::right("vs nH").drop_order(1),
        ];
        let grid = Grid {
            columns: &columns,
            rows: &page.rows,
            cursor: None,
        };
        let places = grid.draw_in_strips(canvas, Strips::ONE);
        for (row, sent) in page.sent.iter().enumerate() {
            page.draw_bar(
                &mut canvas.within(places.cell(row, BAR_COLUMN)),
                sent.length,
            );
            if sent.block == stream.highlight.block {
                let mut name = canvas.within(places.cell(row, NAME_COLUMN));
                name.restyle(0, 0, usize::MAX, theme::LIT);
            }
        }
        // The title over the bars ends above the mark, or as near to it as it can.
        let mut over_bars = places.cell(0, BAR_COLUMN);
        over_bars.y = canvas.area.y;
        let mut title = canvas.within(over_bars);
        let mut text = page.ideal.text();
        if text.len() > title.width() {
            text = page.ideal.name.into();
        }
        let x = (page.ideal_cells(title.width()) + 1).saturating_sub(text.len());
        title.put(x, 0, &text, theme::GOOD);
        places.height
    }
}

impl BarsPage {
    fn new(
        transmission: &Arc<Transmission>,
        first_digit: u64,
        lines: usize,
        canvas: &Canvas<'_>,
    ) -> Self {
        let code = transmission.encoded.code();
        let ideal = IdealLength::new(code, entropy(code.source()));
        let blocks = transmission.encoded.sent_blocks_from(first_digit);
        let sent: Vec<EncodedBlock<'_>> = blocks.take(lines).collect();
        let lengths = sent.iter().map(|sent| sent.length as f64);
        let full_bar = lengths.fold(FULL_BAR * ideal.digits, f64::max).max(1.0);
        let mut page = Self {
            sent: Vec::new(),
            rows: Vec::new(),
            ideal,
            full_bar,
        };
        let alphabet = code.source().alphabet();
        let name_room = canvas.width() / 3;
        for EncodedBlock { block, length, .. } in sent {
            // The counts of its symbols are all that decides what a block costs.
            let mut name = tallied_name(alphabet, &block);
            if canvas.measure(&name) > name_room {
                name = fitted_name(alphabet, &block, name_room, canvas.look);
            }
            page.rows.push(vec![
                name.into(),
                GridCell::Bar(0.0, theme::PLAIN),
                length.to_string().into(),
                format!("{:+.1}", length as f64 - ideal.digits).into(),
            ]);
            let block = block.into_owned();
            page.sent.push(SentBlock { block, length });
        }
        page
    }

    /// The whole cells of a bar this wide that stand for nH.
    fn ideal_cells(&self, bar_width: usize) -> usize {
        (self.ideal.digits / self.full_bar * bar_width as f64) as usize
    }

    /// A bar that stops short of the mark for nH, or runs over it in another colour.
    fn draw_bar(&self, canvas: &mut Canvas<'_>, length: usize) {
        let width = canvas.width();
        let mark = self.ideal_cells(width);
        let share = match mark {
            0 => length as f64 / self.full_bar,
            _ => length as f64 / self.ideal.digits * mark as f64 / width as f64,
        };
        canvas.put(mark, 0, "┊", theme::GOOD);
        let end = canvas.put(0, 0, &glyphs::bar(share, width), theme::ACCENT);
        canvas.restyle(mark, 0, end.saturating_sub(mark), theme::RIVAL);
    }
}
