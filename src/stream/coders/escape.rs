//! How adaptive Huffman coding spells a new symbol, after the escape leaf's path.
//!
//! The short code is Sayood's. With m = 2^e + r symbols, the first 2r take e + 1 bits. That uses up
//! the first r strings of e bits, and the other symbols take one each of those that are left.

use super::{Agreement, CoderResult, Decoder, Encoder, Escape};
use crate::source::Symbol;

/// The e and the r of m = 2^e + r.
struct ShortCode {
    width: u32,
    excess: u32,
}

impl ShortCode {
    fn new(agreement: &Agreement<'_>) -> Self {
        let symbols = agreement.source.len() as u32;
        let width = symbols.ilog2();
        Self {
            width,
            excess: symbols - (1 << width),
        }
    }
}

pub(super) fn put_new_symbol(agreement: &Agreement<'_>, symbol: Symbol, encoder: &mut Encoder<'_>) {
    if agreement.tuning.escape == Escape::Fixed {
        return encoder.put_symbol(symbol);
    }
    let ShortCode { width, excess } = ShortCode::new(agreement);
    if symbol < 2 * excess {
        encoder.bits.put(symbol.into(), width + 1);
    } else {
        encoder.bits.put((symbol - excess).into(), width);
    }
}

pub(super) fn take_new_symbol(
    agreement: &Agreement<'_>,
    decoder: &mut Decoder<'_>,
) -> CoderResult<Symbol> {
    if agreement.tuning.escape == Escape::Fixed {
        return decoder.take_symbol();
    }
    let ShortCode { width, excess } = ShortCode::new(agreement);
    let head = decoder.bits.take(width)?;
    if head < excess {
        Ok(2 * head + decoder.bits.take(1)?)
    } else {
        Ok(head + excess)
    }
}
