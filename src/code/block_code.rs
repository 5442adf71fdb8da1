//! A finished code for the blocks of a source.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock, OnceLock};

use dashu_base::BitTest;
use dashu_int::UBig;

use super::codebook::listing::MAX_LISTED;
use super::codebook::numbering::Numbering;
use super::methods::recipe::Built;
use super::methods::tunstall::phrases::Phrases;
use super::pinned::OriginalCode;
use super::{
    CodeError, Codeword, Decodability, Design, Digit, Labelling, Profile, Radix, Reading, Subtree,
};
use crate::source::{DictionaryOrder, Extension, Source, Symbol};
use crate::support::{Fraction, Progress};

/// A code that has been built. Whatever its method, it is read through these functions.
pub(crate) struct Code {
    design: Design,
    extension: Arc<Extension>,
    /// The order of all blocks, possible or not, made when it is first needed.
    dictionary: OnceLock<DictionaryOrder>,
    built: Arc<Built>,
    /// The source that the codewords were made for, if it is another than that of `extension`.
    designed_for: Option<Source>,
}

impl Code {
    pub fn new(source: &Source, design: &Design, progress: &Progress) -> Result<Self, CodeError> {
        design.check(source)?;
        // The share of the time that goes to finding the runs. Long blocks have few, and short ones
        // may have millions.
        let share = if design.n > 20 { 0.05 } else { 0.7 };
        let extension = Extension::new(source, design.n, &progress.stage(0.0, share))?;
        let extension = Arc::new(extension);
        let build = design.method.recipe().build;
        let built = build(&extension, design, &progress.stage(share, 1.0))?;
        Ok(Self {
            design: design.clone(),
            extension,
            dictionary: OnceLock::new(),
            built: Arc::new(built),
            designed_for: None,
        })
    }

    /// The same codewords on another source over the same symbols.
    pub fn used_on(&self, source: &Source, progress: &Progress) -> Result<Self, CodeError> {
        for &symbol in source.sorted() {
            if self.source().weight(symbol).is_zero() {
                let name = source.alphabet().name(symbol);
                return Err(CodeError::NotDesignedFor(name.to_owned()));
            }
        }
        self.design.check(source)?;
        let extension = Extension::new(source, self.design.n, &progress.stage(0.0, 0.3))?;
        let extension = Arc::new(extension);
        let original = OriginalCode {
            built: Arc::clone(&self.built),
            extension: Arc::clone(&self.extension),
        };
        let built = original.used_on(&extension, self.radix(), &progress.stage(0.3, 1.0))?;
        Ok(Self {
            design: self.design.clone(),
            extension,
            dictionary: OnceLock::new(),
            built: Arc::new(built),
            designed_for: Some(self.source().clone()),
        })
    }

    /// The source that a pinned code was made for.
    pub fn designed_for(&self) -> Option<&Source> {
        self.designed_for.as_ref()
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    pub fn radix(&self) -> Radix {
        self.design.radix
    }

    pub fn source(&self) -> &Source {
        self.extension.source()
    }

    pub fn extension(&self) -> &Extension {
        &self.extension
    }

    pub fn profile(&self) -> &Profile {
        &self.built.profile
    }

    /// The weightless symbols that Huffman's algorithm added. They are the tree's unused branches.
    pub fn dummies(&self) -> usize {
        self.built.dummies
    }

    pub fn labelling(&self) -> Labelling {
        self.built.labelling
    }

    pub fn decodability(&self) -> Decodability {
        self.built.decodability
    }

    /// Whether the one block that can occur got `0` by convention, and not by the method's rule.
    pub fn is_lone_by_convention(&self) -> bool {
        self.built.is_lone
    }

    /// The blocks, if the method made its own.
    pub fn phrases(&self) -> Option<&Arc<Phrases>> {
        self.built.phrases.as_ref()
    }

    /// How many blocks there are, counting those that cannot occur.
    pub fn blocks(&self) -> UBig {
        match self.phrases() {
            Some(phrases) => phrases.count(),
            None => UBig::from(self.source().len()).pow(self.design.n),
        }
    }

    /// The nodes of the tree, dummies included. Known only where every inner node has D children.
    pub fn tree_nodes(&self) -> Option<UBig> {
        let leaves = self.profile().codewords() + self.dummies();
        let is_full = self.dummies() > 0
            || (self.decodability() == Decodability::Prefix
                && self.profile().kraft_sum(self.radix()) == Fraction::ONE);
        if !is_full {
            return None;
        }
        let inner_nodes = (&leaves - 1u8) / (self.radix().get() - 1);
        Some(inner_nodes + leaves)
    }

    /// Every block, in dictionary order.
    pub fn all_blocks(&self) -> impl Iterator<Item = Vec<Symbol>> {
        (0..usize::try_from(self.blocks()).unwrap_or(usize::MAX))
            .map(|index| self.block_at(&index.into()))
    }

    pub fn block_at(&self, index: &UBig) -> Vec<Symbol> {
        self.numbering().block_at(index)
    }

    pub fn index_of(&self, block: &[Symbol]) -> UBig {
        self.numbering().index(block)
    }

    fn numbering(&self) -> &dyn Numbering {
        match self.phrases() {
            Some(phrases) => phrases,
            None => self
                .dictionary
                .get_or_init(|| DictionaryOrder::of_all(self.source(), self.design.n)),
        }
    }

    /// Whether the blocks are those of [`Self::extension`], and so fall into its runs.
    pub fn has_runs(&self) -> bool {
        self.phrases().is_none()
    }

    /// The number of symbols in the longest block.
    pub fn longest_block(&self) -> usize {
        match self.phrases() {
            Some(phrases) => phrases.longest,
            None => self.design.n,
        }
    }

    /// The mean number of symbols in a block.
    pub fn block_size(&self) -> Fraction {
        match self.phrases() {
            Some(phrases) => phrases.mean_length.clone(),
            None => Fraction::new(self.design.n, 1u8),
        }
    }

    /// What the weights of the tree's nodes are to be divided by.
    pub fn denominator(&self) -> UBig {
        match self.phrases() {
            Some(phrases) => phrases.mass_before(&phrases.count()),
            None => self.extension.runs().denominator(),
        }
    }

    /// The first block of a message that is not empty. One that ends inside the block is padded
    /// with the likeliest symbol.
    pub fn first_block<'a>(&self, message: &'a [Symbol]) -> Cow<'a, [Symbol]> {
        let likeliest = self.source().sorted()[0];
        let padded = message.iter().copied().chain(std::iter::repeat(likeliest));
        if let Some(phrases) = self.phrases() {
            return Cow::Owned(phrases.first(padded));
        }
        match message.get(..self.design.n) {
            Some(block) => Cow::Borrowed(block),
            None => Cow::Owned(padded.take(self.design.n).collect()),
        }
    }

    /// A block's codeword. One that cannot occur has none, unless the user gave it one.
    pub fn codeword(&self, block: &[Symbol]) -> Option<Codeword> {
        let covered = self.designed_for().unwrap_or(self.source());
        if self.built.covers_impossible || covered.check_possible(block).is_ok() {
            Some(self.built.book.codeword(block))
        } else {
            None
        }
    }

    /// The length of the codeword of a block that can occur.
    pub fn length(&self, block: &[Symbol]) -> usize {
        self.built.book.length(block)
    }

    /// The node at the end of `path`, which must not go on past a leaf.
    pub fn node(&self, path: &[Digit]) -> Subtree {
        self.built.book.node(path)
    }

    /// Reads one codeword of a prefix code from the start of `digits`.
    pub fn read(&self, digits: &[Digit]) -> Reading {
        self.built.book.read(digits)
    }

    /// How many blocks of `run` have each length, shortest first.
    pub fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        self.built.book.lengths(run)
    }

    pub(super) fn book(&self) -> &dyn super::codebook::Codebook {
        &**self.built.book
    }

    /// Does now the work that the first call for a codeword would do.
    pub fn prepare(&self) {
        LazyLock::force(&self.built.book);
    }

    /// Roughly the memory that the code takes once it is prepared.
    pub fn bytes(&self) -> usize {
        let bytes_each = 100 + self.profile().longest() + self.denominator().bit_len() / 4;
        let entries = match usize::try_from(self.blocks()) {
            Ok(blocks) if blocks <= MAX_LISTED => blocks,
            // A code that is not listed keeps only a few numbers for each length.
            _ => self.profile().iter().count() / 4,
        };
        let own = self.extension.bytes() + bytes_each * entries;
        // A pinned code keeps its original alive.
        if self.designed_for.is_some() {
            3 * own
        } else {
            own
        }
    }
}
