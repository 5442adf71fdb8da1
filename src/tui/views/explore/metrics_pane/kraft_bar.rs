//! The share D^−ℓ of the unit interval that each codeword takes.

use std::ops::Range;

use crate::code::Code;
use crate::source::Symbol;
use crate::support::visible;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::explore::Highlight;
use crate::tui::widgets::{Stretch, draw_interval};

/// A code with more blocks than this has no bar.
const MAX_SINGLE: usize = 128;
/// A share of the interval below this is drawn only when it is selected.
const MIN_VISIBLE: f64 = 1e-5;

/// The codewords in the order of the tree, packed from 0 so that what is unused shows at the end.
pub(super) struct KraftBar {
    shares: Vec<KraftShare>,
}

/// One block's share.
struct KraftShare {
    range: Range<f64>,
    block: Vec<Symbol>,
    /// The character to draw the share with, in place of a pattern.
    letter: Option<char>,
}

impl KraftBar {
    pub fn new(code: &Code) -> Self {
        let mut bar = Self { shares: Vec::new() };
        if code.blocks() > MAX_SINGLE.into() {
            return bar;
        }
        let mut codewords = Vec::new();
        for block in code.all_blocks() {
            if let Some(codeword) = code.codeword(&block) {
                codewords.push((codeword, block));
            }
        }
        codewords.sort();
        for (codeword, block) in codewords {
            bar.push(code, codeword.len(), block);
        }
        bar
    }

    /// Whether a bar of so many cells would show the shares, and not just noise.
    pub fn fits(&self, width: usize) -> bool {
        (1..=width).contains(&self.shares.len())
    }

    fn push(&mut self, code: &Code, length: usize, block: Vec<Symbol>) {
        let start = self.shares.last().map_or(0.0, |last| last.range.end);
        let width = (-(length as f64) * code.radix().bits()).exp2();
        let letter = match block[..] {
            [symbol] => initial(code, symbol),
            _ => None,
        };
        self.shares.push(KraftShare {
            range: start..start + width,
            block,
            letter,
        });
    }

    pub fn draw(&self, row: &mut Canvas<'_>, highlight: &Highlight) {
        let mut stretches = Vec::new();
        for (index, share) in self.shares.iter().enumerate() {
            let is_visible = share.range.end - share.range.start >= MIN_VISIBLE;
            if is_visible || share.is_selected(highlight) {
                stretches.push(share.stretch(index, highlight));
            }
        }
        draw_interval(row, &stretches);
    }
}

impl KraftShare {
    fn is_selected(&self, highlight: &Highlight) -> bool {
        self.block == highlight.block
    }

    fn stretch(&self, index: usize, highlight: &Highlight) -> Stretch {
        let is_selected = self.is_selected(highlight);
        let colour = theme::symbol(self.block[0]);
        let mut stretch = Stretch::patterned(self.range.clone(), index, colour, is_selected);
        if let Some(letter) = self.letter {
            stretch.glyph = letter;
            stretch.style = colour.patch(theme::when(is_selected, theme::LIT));
        }
        stretch
    }
}

/// The first character of a symbol's name, if it is sure to be one cell wide.
fn initial(code: &Code, symbol: Symbol) -> Option<char> {
    let letter = visible(code.source().alphabet().name(symbol))
        .chars()
        .next()?;
    (letter.is_ascii() || letter == '␣').then_some(letter)
}
