//! What a method takes, and what it gives back.

use std::sync::{Arc, LazyLock};

use dashu_int::UBig;

use super::parameter::Parameter;
use super::tunstall::phrases::Phrases;
use crate::code::codebook::Codebook;
use crate::code::codebook::canonical;
use crate::code::codebook::levels::Levels;
use crate::code::codebook::listed::{ListedCode, Listing};
use crate::code::{CodeError, Codeword, Decodability, Design, Profile, Radix};
use crate::source::{Extension, ExtensionSize};
use crate::support::Progress;

/// What a method's file tells the rest of the program.
pub(crate) struct MethodRecipe {
    pub title: &'static str,
    pub binary_only: bool,
    /// The number that the method takes, if it takes one.
    pub parameter: Option<&'static Parameter>,
    /// Whether the method can take blocks of `n` symbols. True for every smaller `n` too.
    pub fits: fn(&ExtensionSize, usize) -> bool,
    pub build: BuildFn,
}

pub(crate) type BuildFn = fn(&Arc<Extension>, &Design, &Progress) -> Result<Built, CodeError>;

type Deferred = Box<dyn FnOnce() -> Box<dyn Codebook> + Send>;

/// What a method returns. The metrics need only the profile, so the codewords wait until asked for.
pub(crate) struct Built {
    pub profile: Profile,
    pub book: LazyLock<Box<dyn Codebook>, Deferred>,
    pub dummies: usize,
    pub labelling: Labelling,
    pub decodability: Decodability,
    /// The blocks, if they are not those of the extension.
    pub phrases: Option<Arc<Phrases>>,
}

/// Whether the codewords are those that the design asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Labelling {
    AsDesigned,
    /// There are too many blocks to label a tree, so they are numbered by length, then by run.
    ByRun,
}

impl Built {
    pub fn new<B: Codebook + 'static>(
        profile: Profile,
        book: impl FnOnce() -> B + Send + 'static,
    ) -> Self {
        let book: Deferred = Box::new(move || Box::new(book()));
        Self {
            profile,
            book: LazyLock::new(book),
            dummies: 0,
            labelling: Labelling::AsDesigned,
            decodability: Decodability::Prefix,
            phrases: None,
        }
    }

    /// The code with these codewords, each with the dictionary index of its block.
    pub fn listed(listing: Listing, entries: Vec<(Codeword, usize)>) -> Self {
        let table = ListedCode::new(listing, entries);
        Self::new(table.profile(), || table)
    }

    /// The code with these lengths, numbered by length and then by run.
    pub fn canonical(extension: &Arc<Extension>, levels: Levels, radix: Radix) -> Self {
        let extension = Arc::clone(extension);
        Self::new(levels.profile(extension.runs()), move || {
            canonical::on_runs(&extension, levels, radix)
        })
    }

    /// The code for a source with one possible block: its codeword is `0`.
    pub fn lone(extension: &Arc<Extension>, radix: Radix) -> Option<Self> {
        let mut levels = Levels::default();
        levels.extend_to(UBig::ONE, 1);
        extension
            .runs()
            .blocks()
            .is_one()
            .then(|| Self::canonical(extension, levels, radix))
    }
}
