//! Shannon's code. Sort the blocks by falling probability; a block of probability p gets the first
//! ⌈log_D 1/p⌉ digits of the probability of all blocks before it.

use std::sync::Arc;

use dashu_int::UBig;

use super::narration::{CodewordRule, Narration};
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::codebook::by_rank::{ByRank, Placement};
use crate::code::codebook::levels::Levels;
use crate::code::codebook::ordered::div_ceil;
use crate::code::{CodeError, Codeword, Design, Digit, Radix};
use crate::source::{Extension, Runs};
use crate::support::Progress;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Shannon",
    binary_only: false,
    parameter: None,
    block_sizes: BlockSizes::Any,
    guarantee: Guarantee::WithinOneDigit,
    narration: Narration::InTurn(CodewordRule::Cumulative),
    fits: |design, _, size| size.fits(design.n, size.work(design.n)),
    build,
};

/// The lengths ⌈log_D 1/p⌉, found on integers: a block has length ℓ or less when p ≥ D^−ℓ.
pub(crate) fn levels(runs: &Runs, radix: Radix) -> Levels {
    let mut levels = Levels::default();
    // The least weight for which `length` digits are enough.
    let mut least_weight = runs.denominator();
    for length in 0.. {
        let heavy_enough = runs.heavier_than(&(&least_weight - 1u8));
        levels.extend_to(runs.first(heavy_enough), length);
        if heavy_enough == runs.len() {
            break;
        }
        least_weight = div_ceil(least_weight, &radix.get().into());
    }
    levels
}

fn build(extension: &Arc<Extension>, design: &Design, _: &Progress) -> Result<Built, CodeError> {
    if let Some(lone) = Built::lone(extension, design.radix) {
        return Ok(lone);
    }

    let levels = levels(extension.runs(), design.radix);
    let code = ByRank {
        extension: Arc::clone(extension),
        levels,
        radix: design.radix,
        placement: Cumulative,
    };
    Ok(Built::new(code.levels.profile(extension.runs()), || code))
}

/// The placement of each codeword at the probability of the blocks before it.
struct Cumulative;

impl Placement for Cumulative {
    fn codeword_at(code: &ByRank<Self>, rank: &UBig) -> Codeword {
        let runs = code.extension.runs();
        Codeword::from_fraction(
            &runs.mass_before(rank),
            &runs.denominator(),
            code.levels.length_at(rank),
            code.radix,
        )
    }

    /// Counts the blocks whose cumulative probability is below the point.
    fn count_before(code: &ByRank<Self>, digits: &[Digit]) -> UBig {
        let runs = code.extension.runs();
        let point = div_ceil(
            code.radix.value(digits) * runs.denominator(),
            &code.radix.pow(digits.len()),
        );
        if point.is_zero() {
            point
        } else {
            runs.blocks_within(&(point - 1u8)) + 1u8
        }
    }
}
