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
use crate::source::{ExtensionSize, MAX_N, Source};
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
        matches!(self.recipe().block_sizes, BlockSizes::Any)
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
        !matches!(self.method.recipe().block_sizes, BlockSizes::OwnBlocks)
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
        let size = ExtensionSize::of(source);
        if self.fits(source, &size) {
            return Ok(());
        }
        if !self.with_n(1).fits(source, &size) {
            let blocks = source.sorted().len().to_string();
            return Err(CodeError::TooMany { blocks });
        }
        Err(CodeError::TooLarge {
            n: self.n,
            largest: self.largest_n(source),
        })
    }

    /// The largest block size at which the design can be built.
    pub fn largest_n(&self, source: &Source) -> usize {
        let size = ExtensionSize::of(source);
        ExtensionSize::largest(|n| self.with_n(n).is_in_reach(source, &size))
    }

    /// Whether n is neither past the limits, nor past what the user's own numbers allow.
    fn is_in_reach(&self, source: &Source, size: &ExtensionSize) -> bool {
        if !self.fits(source, size) {
            return false;
        }
        match self.method.recipe().block_sizes {
            BlockSizes::OneAtATime(is_served) => is_served(self, source),
            BlockSizes::Any | BlockSizes::OwnBlocks => true,
        }
    }

    /// A method is asked only about an n that is small enough to calculate with.
    fn fits(&self, source: &Source, size: &ExtensionSize) -> bool {
        self.n <= MAX_N && (self.method.recipe().fits)(self, source, size)
    }

    fn with_n(&self, n: usize) -> Self {
        Self { n, ..self.clone() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::{Code, OwnCode};
    use crate::support::{Choice, Progress};

    /// The n that is offered in place of one that is far too large.
    fn offer(source: &Source, design: &Design) -> usize {
        match design.with_n(usize::MAX).check(source) {
            Err(CodeError::TooLarge { largest, .. }) => largest,
            Err(CodeError::OwnBlocks(_)) => 1,
            other => panic!("{:?} gives {other:?}", design.method),
        }
    }

    fn builds(source: &Source, design: &Design, n: usize) -> bool {
        Code::new(source, &design.with_n(n), &Progress::default()).is_ok()
    }

    fn assert_offer_is_the_largest_that_works(source: &Source, design: &Design) {
        let n = offer(source, design);
        assert!(builds(source, design, n), "{design:?} at {n}");
        assert!(!builds(source, design, n + 1), "{design:?} past {n}");
    }

    fn design_of(method: Method, own: &str) -> Design {
        Design {
            method,
            own: OwnCode::words(own, Radix::BINARY).unwrap(),
            ..Design::default()
        }
    }

    #[test]
    fn the_n_on_offer_works_for_every_method() {
        // Weights this long reach the limits while the codes are still quick to build.
        let source = Source::of("1e-1000 1e1000");
        for &method in Method::ALL {
            let mut design = design_of(method, "0 1");
            if method == Method::Tunstall {
                design.set_parameter(1);
            }
            assert_offer_is_the_largest_that_works(&source, &design);
        }
    }

    #[test]
    fn the_n_on_offer_allows_for_long_codewords_and_for_the_users_own_numbers() {
        let coin = Source::of("0.9 0.1");
        // Unary codewords for 2^13 blocks take up to 2^26 digits, and for 2^14 more than 2^27.
        for method in [Method::Unary, Method::Golomb] {
            assert_eq!(offer(&coin, &design_of(method, "")), 13);
        }
        let mut limited = design_of(Method::Limited, "");
        limited.set_parameter(8);
        let long_word = format!("0 {}", "1".repeat(1000));
        for design in [
            design_of(Method::Unary, ""),
            limited,
            design_of(Method::Own, "0 10 110 111"),
            design_of(Method::Own, &long_word),
        ] {
            assert_offer_is_the_largest_that_works(&coin, &design);
        }
    }

    #[test]
    fn no_n_is_offered_where_single_symbols_are_too_many() {
        let source = Source::counted(&[1; 12_000]);
        for n in [1, 2] {
            let refusal = design_of(Method::Unary, "").with_n(n).check(&source);
            let blocks = "12000".into();
            assert_eq!(refusal, Err(CodeError::TooMany { blocks }));
        }
    }
}
