//! The list of methods, and all that a user chooses about a code.

use std::sync::Arc;

use super::block_code::Built;
use super::{CodeError, Radix, fano, huffman, sfe, shannon};
use crate::source::{Extension, Size, Source, Watch, choices};

choices! {
    /// How a code is made from a source's probabilities.
    #[non_exhaustive]
    pub enum Method {
        Huffman = "huffman": "Merge the lightest nodes: the shortest prefix code there is",
        Shannon = "shannon": "Round each -log p up; digits from the cumulative probability",
        Fano = "fano": "Split the sorted symbols into halves as equal as can be",
        Sfe = "sfe": "Shannon-Fano-Elias: digits of each interval's midpoint, unsorted",
    }
}

impl Method {
    pub(super) fn recipe(self) -> &'static Recipe {
        match self {
            Self::Huffman => &huffman::RECIPE,
            Self::Shannon => &shannon::RECIPE,
            Self::Fano => &fano::RECIPE,
            Self::Sfe => &sfe::RECIPE,
        }
    }

    /// The method's name in a sentence.
    pub(crate) fn title(self) -> &'static str {
        self.recipe().title
    }
}

choices! {
    /// Which of two equally light nodes Huffman's algorithm merges first.
    #[non_exhaustive]
    pub enum Ties {
        MinVariance = "min-variance": "Symbols before merged nodes: the most even lengths",
        MaxVariance = "max-variance": "Merged nodes before symbols: the most uneven lengths",
    }
}

choices! {
    /// Which branch of Huffman's tree gets which digit.
    #[non_exhaustive]
    pub enum Labels {
        Likeliest = "likeliest": "0 for the branch that holds the likeliest symbol",
        Heavier = "heavier": "0 for the heavier branch",
        Lighter = "lighter": "0 for the lighter branch",
        Canonical = "canonical": "Codewords counted up by length, then source order",
    }
}

/// What a method's file tells the rest of the program.
pub(super) struct Recipe {
    pub title: &'static str,
    pub binary_only: bool,
    /// Whether the method can take blocks of `n` symbols. True for every smaller `n` too.
    pub fits: fn(&Size, usize) -> bool,
    pub build: fn(&Arc<Extension>, &Design, &Watch) -> Result<Built, CodeError>,
}

/// The choices that, with a source, determine a code.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Design {
    pub method: Method,
    /// The number of symbols in a block.
    pub n: usize,
    pub radix: Radix,
    pub ties: Ties,
    pub labels: Labels,
}

impl Default for Design {
    fn default() -> Self {
        Self { method: Method::default(), n: 1, radix: Radix::BINARY, ties: Ties::default(), labels: Labels::default() }
    }
}

impl Design {
    /// The largest n that a document may hold. Far less can be built, but bounds can be shown.
    pub const MAX_SHOWN_N: usize = 1_000_000;

    /// Refuses at once what cannot be built, or not in reasonable time.
    pub fn check(&self, source: &Source) -> Result<(), CodeError> {
        let recipe = self.method.recipe();
        if self.n == 0 {
            return Err(CodeError::EmptyBlock);
        }
        if recipe.binary_only && self.radix != Radix::BINARY {
            return Err(CodeError::BinaryOnly { method: recipe.title, radix: self.radix });
        }
        if self.n > 1 && !(recipe.fits)(&Size::of(source), self.n) {
            return Err(CodeError::TooLarge { n: self.n, largest: self.largest_n(source) });
        }
        Ok(())
    }

    /// Whether the block size means anything to the method.
    pub fn takes_blocks(&self) -> bool {
        true
    }

    /// The largest block size that passes [`Self::check`].
    pub fn largest_n(&self, source: &Source) -> usize {
        let size = Size::of(source);
        Size::largest(|n| (self.method.recipe().fits)(&size, n))
    }
}
