//! The unit interval, and the share D^−ℓ of it that each codeword takes.

use ratatui::style::Style;

use super::Lit;
use crate::code::Code;
use crate::source::{Symbol, log2, visible};
use crate::tui::canvas::Canvas;
use crate::tui::theme;

/// With more codewords than this, those of one length share a stretch.
const MAX_SINGLE: usize = 128;

/// The codewords in the order of the tree, packed from 0 so that what is unused shows at the end.
pub(super) struct KraftBar(Vec<Share>);

/// A stretch of the interval: one block's, or that of all codewords of one length.
struct Share {
    end: f64,
    length: usize,
    block: Option<Vec<Symbol>>,
    letter: Option<char>,
}

impl KraftBar {
    pub fn new(code: &Code) -> Self {
        let mut end = 0.0;
        let mut share = |log_count: f64, length: usize, block: Option<Vec<Symbol>>| {
            end += (log_count - length as f64 * code.radix().bits()).exp2();
            let name = block
                .as_ref()
                .filter(|block| block.len() == 1)
                .map(|block| visible(code.source().alphabet().name(block[0])));
            let letter = name.and_then(|name| name.chars().next()).filter(|letter| letter.is_ascii() || *letter == '␣');
            Share { end, length, block, letter }
        };
        if code.blocks() > MAX_SINGLE.into() {
            return Self(code.profile().iter().map(|(length, count, _)| share(log2(count), length, None)).collect());
        }
        let mut codewords: Vec<_> =
            code.all_blocks().filter_map(|block| Some((code.codeword(&block)?, block))).collect();
        codewords.sort();
        Self(codewords.into_iter().map(|(codeword, block)| share(0.0, codeword.len(), Some(block))).collect())
    }

    /// Fills one row. A sum above 1 is drawn to scale, with a bar where 1 is.
    pub fn draw(&self, row: &mut Canvas<'_>, lit: &Lit) {
        let (shares, width) = (&self.0, row.width());
        let lit_length = lit.codeword.as_ref().map(|codeword| codeword.len());
        let is_lit = |share: &Share| {
            Some(share.length) == lit_length && share.block.as_ref().is_none_or(|block| *block == lit.block)
        };
        let look = |index: usize| {
            let share = &shares[index];
            let colour = share.block.as_ref().map_or(theme::MUTED, |block| theme::symbol(block[0]));
            match (share.letter, is_lit(share)) {
                (Some(letter), is_lit) => (letter, colour.patch(theme::when(is_lit, theme::LIT))),
                (None, true) => ('█', theme::symbol(lit.block[0])),
                (None, false) => (['▒', '▓'][index % 2], colour),
            }
        };
        let whole = shares.last().map_or(1.0, |last| last.end.max(1.0));
        let cell = |point: f64| ((point / whole * width as f64) as usize).min(width.saturating_sub(1));
        for x in 0..width {
            let index = shares.partition_point(|share| share.end <= (x as f64 + 0.5) / width as f64 * whole);
            let (glyph, style) = if index < shares.len() { look(index) } else { ('·', theme::MUTED) };
            row.set(x, 0, glyph, style);
        }
        // The selection shows even where it is narrower than a cell.
        if let Some(index) = shares.iter().position(is_lit) {
            let (start, (glyph, style)) = (index.checked_sub(1).map_or(0.0, |before| shares[before].end), look(index));
            row.set(cell(start.midpoint(shares[index].end)), 0, glyph, Style::reset().patch(style));
        }
        if whole > 1.0 + 1e-9 {
            row.set(cell(1.0), 0, '┃', Style::reset().patch(theme::BAD));
        }
    }
}
