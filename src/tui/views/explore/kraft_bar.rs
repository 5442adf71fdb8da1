//! The unit interval, and the share D^−ℓ of it that each codeword takes.

use ratatui::style::Style;

use super::Lit;
use crate::code::Code;
use crate::source::{Fraction, visible};
use crate::tui::canvas::Canvas;
use crate::tui::theme;

/// With more codewords than this, those of one length share a stretch.
const MAX_SINGLE: usize = 128;

/// A stretch of the interval.
pub(super) struct Share {
    end: f64,
    glyph: char,
    style: Style,
    is_lit: bool,
}

/// The codewords in the order of the tree, packed from 0 so that what is unused shows at the end.
pub(super) fn shares(code: &Code, lit: &Lit) -> Vec<Share> {
    let width = |length, count| Fraction::new(count, code.radix().pow(length)).to_f64();
    let mut end = 0.0;
    let mut share = |width: f64, glyph, style, is_lit| {
        end += width;
        Share { end, glyph, style, is_lit }
    };
    if code.blocks() > MAX_SINGLE.into() {
        let lit_length = lit.codeword.as_ref().map(|codeword| codeword.len());
        let level = |(index, (length, count, _)): (usize, (usize, &dashu_int::UBig, _))| {
            let is_lit = lit_length == Some(length);
            let glyph = if is_lit { '█' } else { ['▒', '▓'][index % 2] };
            share(
                width(length, count.clone()),
                glyph,
                if is_lit { theme::symbol(lit.block[0]) } else { theme::MUTED },
                is_lit,
            )
        };
        return code.profile().iter().enumerate().map(level).collect();
    }
    let mut codewords: Vec<_> = code.all_blocks().filter_map(|block| Some((code.codeword(&block)?, block))).collect();
    codewords.sort();
    let single = |(index, (codeword, block)): (usize, &(crate::code::Codeword, Vec<_>))| {
        let (name, is_lit) = (visible(code.source().alphabet().name(block[0])), *block == lit.block);
        let letter = name.chars().next().filter(|letter| block.len() == 1 && (letter.is_ascii() || *letter == '␣'));
        let glyph = letter.unwrap_or(if is_lit { '█' } else { ['▒', '▓'][index % 2] });
        let style = theme::symbol(block[0]).patch(theme::when(is_lit && letter.is_some(), theme::LIT));
        share(width(codeword.len(), 1u8.into()), glyph, style, is_lit)
    };
    codewords.iter().enumerate().map(single).collect()
}

/// Fills one row. A sum above 1 is drawn to scale, with a bar where 1 is.
pub(super) fn draw(shares: &[Share], row: &mut Canvas<'_>) {
    let width = row.width();
    let whole = shares.last().map_or(1.0, |last| last.end.max(1.0));
    let cell = |point: f64| ((point / whole * width as f64) as usize).min(width.saturating_sub(1));
    for x in 0..width {
        let point = (x as f64 + 0.5) / width as f64 * whole;
        match shares.get(shares.partition_point(|share| share.end <= point)) {
            Some(share) => row.set(x, 0, share.glyph, share.style),
            None => row.set(x, 0, '·', theme::MUTED),
        }
    }
    // The selection shows even where it is narrower than a cell.
    if let Some(index) = shares.iter().position(|share| share.is_lit) {
        let start = index.checked_sub(1).map_or(0.0, |before| shares[before].end);
        row.set(
            cell(start.midpoint(shares[index].end)),
            0,
            shares[index].glyph,
            Style::reset().patch(shares[index].style),
        );
    }
    if whole > 1.0 + 1e-12 {
        row.set(cell(1.0), 0, '┃', Style::reset().patch(theme::BAD));
    }
}
