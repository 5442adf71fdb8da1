//! The list of methods. A new one is a file with a [`MethodRecipe`], a variant of [`Method`], and
//! its module and its arm here.

pub(super) mod fano;
pub(super) mod fixed;
pub(super) mod huffman;
pub(super) mod integers;
pub(crate) mod limited;
pub(super) mod narration;
pub(super) mod one_to_one;
pub(super) mod own;
pub(super) mod parameter;
pub(super) mod recipe;
pub(super) mod sfe;
pub(super) mod shannon;
pub(super) mod tunstall;

use super::{CodeError, Design, Method, Radix};
use crate::source::{ExtensionSize, Source};
use parameter::Parameter;
use recipe::{BlockSizes, Guarantee, MethodRecipe};

impl Method {
    pub(crate) fn recipe(self) -> &'static MethodRecipe {
        match self {
            Self::Huffman => &huffman::RECIPE,
            Self::Shannon => &shannon::RECIPE,
            Self::Fano => &fano::RECIPE,
            Self::Sfe => &sfe::RECIPE,
            Self::Fixed => &fixed::RECIPE,
            Self::Limited => &limited::RECIPE,
            Self::OneToOne => &one_to_one::RECIPE,
            Self::Tunstall => &tunstall::RECIPE,
            Self::Unary => &integers::UNARY,
            Self::Golomb => &integers::GOLOMB,
            Self::Gamma => &integers::GAMMA,
            Self::Delta => &integers::DELTA,
            Self::Omega => &integers::OMEGA,
            Self::Own => &own::RECIPE,
        }
    }

    /// The number that the method takes, if it takes one.
    pub(crate) fn parameter(self) -> Option<&'static Parameter> {
        self.recipe().parameter
    }

    /// What a theorem promises about the length of the method's codes.
    pub(crate) fn guarantee(self) -> Guarantee {
        self.recipe().guarantee
    }

    /// Whether its codewords are on average less than one digit longer than a block's entropy.
    pub(crate) fn is_within_one_digit(self) -> bool {
        matches!(
            self.guarantee(),
            Guarantee::Optimal | Guarantee::WithinOneDigit
        )
    }

    /// Whether one design serves for any n, so that its L can be charted against n.
    pub(crate) fn serves_any_n(self) -> bool {
        self.recipe().block_sizes == BlockSizes::Any
    }

    /// The method's name in a sentence.
    pub(crate) fn title(self) -> &'static str {
        self.recipe().title
    }
}

impl Parameter {
    /// The value that the user gave, or else the default for this source.
    pub fn value(&self, design: &Design, source: &Source) -> usize {
        match design.parameters.get(self) {
            Some(value) => value,
            None => (self.default)(source, design.radix, design.n),
        }
    }
}

impl Design {
    /// Whether the block size means anything to the method.
    pub fn takes_blocks(&self) -> bool {
        self.method.recipe().block_sizes != BlockSizes::OwnBlocks
    }

    /// Refuses at once what cannot be built, or not in reasonable time.
    pub fn check(&self, source: &Source) -> Result<(), CodeError> {
        let recipe = self.method.recipe();
        if let Some((name, value)) = self.parameter(source)
            && (value == 0 || value > u32::MAX as usize)
        {
            return Err(CodeError::Parameter(name, value));
        }
        if self.n == 0 {
            return Err(CodeError::EmptyBlock);
        }
        if recipe.binary_only && self.radix != Radix::BINARY {
            return Err(CodeError::BinaryOnly {
                method: recipe.title,
                radix: self.radix,
            });
        }
        if self.n > 1 && !self.takes_blocks() {
            return Err(CodeError::OwnBlocks(self.n));
        }
        if self.n > 1 && !(recipe.fits)(&ExtensionSize::of(source), self.n) {
            return Err(CodeError::TooLarge {
                n: self.n,
                largest: self.largest_n(source),
            });
        }
        Ok(())
    }

    /// The largest block size that passes [`Self::check`].
    pub fn largest_n(&self, source: &Source) -> usize {
        let size = ExtensionSize::of(source);
        ExtensionSize::largest(|n| (self.method.recipe().fits)(&size, n))
    }
}
