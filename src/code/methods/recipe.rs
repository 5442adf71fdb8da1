//! What a method takes, and what it gives back.

use std::sync::{Arc, LazyLock};

use dashu_int::UBig;

use super::narration::Narration;
use super::parameter::Parameter;
use super::tunstall::phrases::Phrases;
use crate::code::codebook::Codebook;
use crate::code::codebook::canonical;
use crate::code::codebook::levels::Levels;
use crate::code::codebook::listed::ListedCode;
use crate::code::{CodeError, Decodability, Design, Profile, Radix};
use crate::source::{Extension, ExtensionSize, Source};
use crate::support::Progress;

/// What a method's file tells the rest of the program.
pub(crate) struct MethodRecipe {
    /// The method's name in a sentence.
    pub title: &'static str,
    /// Whether it refuses every radix but 2.
    pub binary_only: bool,
    /// The number that the method takes, if it takes one.
    pub parameter: Option<&'static Parameter>,
    pub block_sizes: BlockSizes,
    pub guarantee: Guarantee,
    pub narration: Narration,
    pub fits: FitsFn,
    pub build: BuildFn,
}

/// What the block size n means to a method.
#[derive(Debug, Clone, Copy)]
pub(crate) enum BlockSizes {
    /// One design serves for any n, so its L can be charted against n.
    Any,
    /// It takes any n, but what the user gives it is meant for one n. The function tells whether
    /// that can serve the design's n or a larger one.
    OneAtATime(fn(&Design, &Source) -> bool),
    /// It makes blocks of its own, so n must be 1.
    OwnBlocks,
}

/// What a theorem promises about the mean length of a method's codewords, in digits a block.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Guarantee {
    /// No prefix code is shorter. So it is within one digit of the entropy, and Gallager's bound holds.
    Optimal,
    /// It is less than one digit above the entropy.
    WithinOneDigit,
    /// It is between one and two digits above the entropy.
    WithinTwoDigits,
    /// No non-singular code is shorter, and it may be below the entropy.
    ShortestNonSingular,
    /// Nothing but what holds for every code.
    Nothing,
}

/// Whether a design is within the limits on work and memory. If so, it is at every smaller n too,
/// and the method does not refuse it later for its size.
pub(crate) type FitsFn = fn(&Design, &Source, &ExtensionSize) -> bool;

pub(crate) type BuildFn = fn(&Arc<Extension>, &Design, &Progress) -> Result<Built, CodeError>;

/// The work of making a codebook, put off until it is needed.
type MakeCodebook = Box<dyn FnOnce() -> Box<dyn Codebook> + Send>;

/// What a method returns. The metrics need only the profile, so the codewords wait until asked for.
pub(crate) struct Built {
    pub profile: Profile,
    pub book: LazyLock<Box<dyn Codebook>, MakeCodebook>,
    /// The number of weightless symbols that were added.
    pub dummies: usize,
    pub labelling: Labelling,
    pub decodability: Decodability,
    /// The blocks, if they are not those of the extension.
    pub phrases: Option<Arc<Phrases>>,
    /// Whether blocks that cannot occur have codewords too.
    pub covers_impossible: bool,
    /// Whether the method's rule gave way to the convention of [`Self::lone`].
    pub is_lone: bool,
}

/// Whether the codewords are those that the design asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Labelling {
    AsDesigned,
    /// There are too many blocks to label a tree, so they are numbered by length, then by run.
    ByRun,
}

impl Built {
    /// A prefix code with this profile, whose codebook `make_book` makes when it is first needed.
    pub fn new<B: Codebook + 'static>(
        profile: Profile,
        make_book: impl FnOnce() -> B + Send + 'static,
    ) -> Self {
        let make_book: MakeCodebook = Box::new(move || Box::new(make_book()));
        Self {
            profile,
            book: LazyLock::new(make_book),
            dummies: 0,
            labelling: Labelling::AsDesigned,
            decodability: Decodability::Prefix,
            phrases: None,
            covers_impossible: false,
            is_lone: false,
        }
    }

    /// A code whose codewords are written out.
    pub fn listed(code: ListedCode) -> Self {
        Self::new(code.profile(), || code)
    }

    /// The code with these lengths, numbered by length and then by run.
    pub fn canonical(extension: &Arc<Extension>, levels: Levels, radix: Radix) -> Self {
        let profile = levels.profile(extension.runs());
        let extension = Arc::clone(extension);
        Self::new(profile, move || {
            canonical::on_runs(&extension, levels, radix)
        })
    }

    /// If only one block can occur, the code that gives it the codeword `0` and not the empty one.
    pub fn lone(extension: &Arc<Extension>, radix: Radix) -> Option<Self> {
        if !extension.runs().blocks().is_one() {
            return None;
        }
        let mut levels = Levels::default();
        levels.extend_to(UBig::ONE, 1);
        Some(Self {
            is_lone: true,
            ..Self::canonical(extension, levels, radix)
        })
    }
}
