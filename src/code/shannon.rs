//! Shannon's code. Sort the blocks by falling probability; a block of probability p gets the first
//! ⌈log_D 1/p⌉ digits of the probability of all blocks before it.

use std::sync::Arc;

use dashu_int::UBig;

use super::levels::Levels;
use super::ordered::{Ordered, div_ceil};
use super::recipe::{Built, Recipe};
use super::{CodeError, Codeword, Design, Digit, Radix};
use crate::source::{Extension, Runs, Symbol, Watch};

pub(super) const RECIPE: Recipe =
    Recipe { title: "Shannon", binary_only: false, fits: |size, n| size.fits(n, 1.0), build };

/// The lengths ⌈log_D 1/p⌉, found on integers: a block has length ℓ or less when p ≥ D^−ℓ.
pub(super) fn levels(runs: &Runs, radix: Radix) -> Levels {
    let (mut levels, mut least_weight) = (Levels::default(), runs.denominator());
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

fn build(extension: &Arc<Extension>, design: &Design, _: &Watch) -> Result<Built, CodeError> {
    Ok(Built::lone(extension, design.radix).unwrap_or_else(|| {
        let code = Shannon {
            extension: Arc::clone(extension),
            levels: levels(extension.runs(), design.radix),
            radix: design.radix,
        };
        Built::new(code.levels.profile(extension.runs()), || code)
    }))
}

struct Shannon {
    extension: Arc<Extension>,
    levels: Levels,
    radix: Radix,
}

impl Ordered for Shannon {
    fn radix(&self) -> Radix {
        self.radix
    }

    fn count(&self) -> UBig {
        self.levels.blocks()
    }

    fn longest(&self) -> usize {
        self.levels.longest()
    }

    fn position(&self, block: &[Symbol]) -> UBig {
        self.extension.rank(block)
    }

    fn block_at(&self, rank: &UBig) -> Vec<Symbol> {
        self.extension.block_at(rank)
    }

    fn codeword_at(&self, rank: &UBig) -> Codeword {
        let denominator = self.extension.runs().denominator();
        Codeword::from_fraction(&self.mass_before(rank), &denominator, self.levels.length_at(rank), self.radix)
    }

    fn mass_before(&self, rank: &UBig) -> UBig {
        self.extension.runs().mass_before(rank)
    }

    /// Counts the blocks whose cumulative probability is below the point.
    fn before(&self, digits: &[Digit]) -> UBig {
        let runs = self.extension.runs();
        let point = div_ceil(self.radix.value(digits) * runs.denominator(), &self.radix.pow(digits.len()));
        if point.is_zero() { point } else { runs.blocks_within(&(point - 1u8)) + 1u8 }
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        self.levels.in_run(run, self.extension.runs())
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.levels.length_of(block, &self.extension)
    }
}
