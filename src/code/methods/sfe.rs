//! The Shannon-Fano-Elias code. Lay the blocks along [0, 1) in dictionary order, unsorted; a block
//! of probability p gets the first ⌈log_D 1/p⌉ + 1 digits of its interval's midpoint.

use std::sync::Arc;

use dashu_int::UBig;

use super::narration::{CodewordRule, Narration};
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use super::shannon;
use crate::code::codebook::levels::Levels;
use crate::code::codebook::ordered::{BlockOrder, Ordered};
use crate::code::{CodeError, Codeword, Design, Digit, Radix};
use crate::source::{DictionaryOrder, Extension, Symbol};
use crate::support::Progress;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Shannon-Fano-Elias",
    binary_only: false,
    parameter: None,
    block_sizes: BlockSizes::Any,
    guarantee: Guarantee::WithinTwoDigits,
    narration: Narration::InTurn(CodewordRule::Midpoint),
    fits: |design, _, size| size.fits(design.n, 10.0 * size.stepping_work(design.n)),
    build,
};

fn build(extension: &Arc<Extension>, design: &Design, _: &Progress) -> Result<Built, CodeError> {
    if let Some(lone) = Built::lone(extension, design.radix) {
        return Ok(lone);
    }

    let code = MidpointCode {
        extension: Arc::clone(extension),
        dictionary: DictionaryOrder::of_possible(extension.source(), extension.n()),
        levels: shannon::levels(extension.runs(), design.radix).deepened(1),
        radix: design.radix,
    };
    Ok(Built::new(code.levels.profile(extension.runs()), || code))
}

struct MidpointCode {
    extension: Arc<Extension>,
    dictionary: DictionaryOrder,
    levels: Levels,
    radix: Radix,
}

impl MidpointCode {
    /// The midpoint of a block's interval, as a numerator and a denominator.
    fn midpoint(&self, block: &[Symbol]) -> (UBig, UBig) {
        let interval = self.dictionary.interval(block);
        (
            interval.start * 2u8 + interval.width,
            self.extension.runs().denominator() * 2u8,
        )
    }
}

impl Ordered for MidpointCode {
    fn radix(&self) -> Radix {
        self.radix
    }

    fn order(&self) -> BlockOrder {
        BlockOrder::Dictionary
    }

    fn count(&self) -> UBig {
        self.levels.blocks()
    }

    fn longest(&self) -> usize {
        self.levels.longest()
    }

    fn position(&self, block: &[Symbol]) -> UBig {
        self.dictionary.index(block)
    }

    fn block_at(&self, index: &UBig) -> Vec<Symbol> {
        self.dictionary.block_at(index)
    }

    fn codeword_at(&self, index: &UBig) -> Codeword {
        let block = self.block_at(index);
        let (numerator, denominator) = self.midpoint(&block);
        Codeword::from_fraction(&numerator, &denominator, self.length(&block), self.radix)
    }

    fn mass_before(&self, index: &UBig) -> UBig {
        self.dictionary.mass_before(index)
    }

    /// Counts the blocks whose midpoint is below the point.
    fn count_before(&self, digits: &[Digit]) -> UBig {
        // The point is `value` / `scale`. Only the block whose interval holds it is in doubt.
        let value = self.radix.value(digits);
        let scale = self.radix.pow(digits.len());
        let point_as_weight = &value * self.extension.runs().denominator() / &scale;
        let block = self.dictionary.block_over(&point_as_weight);
        let (numerator, denominator) = self.midpoint(&block);
        let is_midpoint_below = numerator * scale < value * denominator;
        self.position(&block) + u8::from(is_midpoint_below)
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        self.levels.in_run(run, self.extension.runs())
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.levels.length_of(block, &self.extension)
    }
}
