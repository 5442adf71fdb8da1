//! The fixed-length code: number the blocks in dictionary order, in as few digits as will do.

use std::sync::Arc;

use dashu_int::UBig;

use super::narration::{CodewordRule, Narration};
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::codebook::numbering::Numbering;
use crate::code::codebook::ordered::{BlockOrder, Ordered};
use crate::code::{CodeError, Codeword, Design, Digit, Profile, Radix};
use crate::source::{DictionaryOrder, Extension, Symbol};
use crate::support::Progress;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Fixed length",
    binary_only: false,
    parameter: None,
    block_sizes: BlockSizes::Any,
    guarantee: Guarantee::Nothing,
    narration: Narration::InTurn(CodewordRule::DictionaryNumber),
    fits: |design, _, size| size.fits(design.n, size.work(design.n)),
    build,
};

fn build(extension: &Arc<Extension>, design: &Design, _: &Progress) -> Result<Built, CodeError> {
    let length = design.radix.digits_for(&extension.runs().blocks()).max(1);
    let blocks = DictionaryOrder::of_possible(extension.source(), extension.n());
    Ok(numbered(blocks, extension, length, design.radix))
}

/// The code that writes each block's number in `length` digits.
pub(crate) fn numbered(
    blocks: impl Numbering,
    extension: &Arc<Extension>,
    length: usize,
    radix: Radix,
) -> Built {
    let mut profile = Profile::new();
    profile.add(length, blocks.count(), blocks.mass_before(&blocks.count()));
    let code = FixedLengthCode {
        blocks,
        extension: Arc::clone(extension),
        length,
        radix,
    };
    Built::new(profile, || code)
}

struct FixedLengthCode<B> {
    blocks: B,
    extension: Arc<Extension>,
    length: usize,
    radix: Radix,
}

impl<B: Numbering> Ordered for FixedLengthCode<B> {
    fn radix(&self) -> Radix {
        self.radix
    }

    fn order(&self) -> BlockOrder {
        BlockOrder::Dictionary
    }

    fn count(&self) -> UBig {
        self.blocks.count()
    }

    fn longest(&self) -> usize {
        self.length
    }

    fn position(&self, block: &[Symbol]) -> UBig {
        self.blocks.index(block)
    }

    fn block_at(&self, index: &UBig) -> Vec<Symbol> {
        self.blocks.block_at(index)
    }

    fn codeword_at(&self, index: &UBig) -> Codeword {
        Codeword::from_value(index, self.length, self.radix)
    }

    fn mass_before(&self, index: &UBig) -> UBig {
        self.blocks.mass_before(index)
    }

    fn count_before(&self, digits: &[Digit]) -> UBig {
        let padded_with_zeros =
            self.radix.value(digits) * self.radix.pow(self.length - digits.len());
        padded_with_zeros.min(self.count())
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        vec![(self.length, self.extension.runs().get(run).count)]
    }

    fn length(&self, _: &[Symbol]) -> usize {
        self.length
    }
}
