//! The share D^−ℓ of the unit interval that each codeword takes.

use std::ops::Range;

use crate::code::Code;
use crate::source::Symbol;
use crate::support::{log2, visible};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::explore::Highlight;
use crate::tui::widgets::{Stretch, draw_interval};

/// With more codewords than this, those of one length share a stretch.
const MAX_SINGLE: usize = 128;

/// The codewords in the order of the tree, packed from 0 so that what is unused shows at the end.
pub(super) struct KraftBar(Vec<KraftShare>);

/// One block's share, or that of all codewords of one length.
struct KraftShare {
    range: Range<f64>,
    length: usize,
    block: Option<Vec<Symbol>>,
    letter: Option<char>,
}

impl KraftBar {
    pub fn new(code: &Code) -> Self {
        let mut end = 0.0;
        let mut share = |log_count: f64, length: usize, block: Option<Vec<Symbol>>| {
            let start = end;
            end += (log_count - length as f64 * code.radix().bits()).exp2();
            let name = block
                .as_ref()
                .filter(|block| block.len() == 1)
                .map(|block| visible(code.source().alphabet().name(block[0])));
            let letter = name
                .and_then(|name| name.chars().next())
                .filter(|letter| letter.is_ascii() || *letter == '␣');
            KraftShare {
                range: start..end,
                length,
                block,
                letter,
            }
        };
        if code.blocks() > MAX_SINGLE.into() {
            return Self(
                code.profile()
                    .iter()
                    .map(|(length, count, _)| share(log2(count), length, None))
                    .collect(),
            );
        }
        let mut codewords: Vec<_> = code
            .all_blocks()
            .filter_map(|block| Some((code.codeword(&block)?, block)))
            .collect();
        codewords.sort();
        Self(
            codewords
                .into_iter()
                .map(|(codeword, block)| share(0.0, codeword.len(), Some(block)))
                .collect(),
        )
    }

    pub fn draw(&self, row: &mut Canvas<'_>, lit: &Highlight) {
        let lit_length = lit.codeword.as_ref().map(|codeword| codeword.len());
        let stretch = |(index, share): (usize, &KraftShare)| {
            let is_lit = Some(share.length) == lit_length
                && share.block.as_ref().is_none_or(|block| *block == lit.block);
            if !is_lit && share.range.end - share.range.start < 1e-5 {
                return None;
            }
            let colour = share
                .block
                .as_ref()
                .or(is_lit.then_some(&lit.block))
                .map_or(theme::MUTED, |block| theme::symbol(block[0]));
            let stretch = Stretch::patterned(share.range.clone(), index, colour, is_lit);
            Some(match share.letter {
                Some(glyph) => Stretch {
                    glyph,
                    style: colour.patch(theme::when(is_lit, theme::LIT)),
                    ..stretch
                },
                None => stretch,
            })
        };
        draw_interval(
            row,
            &self
                .0
                .iter()
                .enumerate()
                .filter_map(stretch)
                .collect::<Vec<_>>(),
        );
    }
}
