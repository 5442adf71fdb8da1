//! The narrow interface through which every code is read, whatever its number of codewords.

pub(super) mod by_rank;
pub(super) mod canonical;
pub(super) mod levels;
pub(super) mod listed;
pub(super) mod listing;
pub(super) mod numbering;
pub(super) mod ordered;
pub(super) mod profile;

use dashu_int::UBig;

use super::{Codeword, Digit};
use crate::source::Symbol;
use ordered::Ordered;

/// A code's codewords and its tree. It may list them, or work each out when it is asked for.
pub(crate) trait Codebook: Send + Sync {
    /// The codeword of a block that the code covers.
    fn codeword(&self, block: &[Symbol]) -> Codeword;

    /// The same, for a caller that knows the block's rank already.
    fn ranked_codeword(&self, block: &[Symbol], _rank: &UBig) -> Codeword {
        self.codeword(block)
    }

    /// The length of that codeword, which may be known sooner than its digits.
    fn length(&self, block: &[Symbol]) -> usize {
        self.codeword(block).len()
    }

    /// The node of the code tree at the end of `path`. The path must not go on past a leaf.
    fn node(&self, path: &[Digit]) -> Subtree;

    /// Reads one codeword from the start of `digits`.
    fn read(&self, digits: &[Digit]) -> Reading;

    /// How many blocks of `run` have each length, shortest first. A large pinned code may not know,
    /// and then gives none.
    fn lengths(&self, run: usize) -> Vec<(usize, UBig)>;

    /// The same code with its codewords numbered, if it is one of those that are never listed.
    fn as_ordered(&self) -> Option<&dyn Ordered> {
        None
    }
}

/// What hangs from one node of the code tree.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Subtree {
    /// How many codewords start with the node's path; 0 for an unused branch.
    pub codewords: UBig,
    /// Their weight together.
    pub weight: UBig,
    /// The blocks whose codeword is the path itself: at most one, unless the code is singular.
    pub blocks: Vec<Vec<Symbol>>,
}

impl Subtree {
    pub fn is_unused(&self) -> bool {
        self.codewords.is_zero()
    }

    pub fn has_children(&self) -> bool {
        self.codewords > UBig::from(self.blocks.len())
    }
}

/// What is found at the start of some digits.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Reading {
    /// The first `length` digits are this block's codeword.
    Block { block: Vec<Symbol>, length: usize },
    /// The first `length` digits lead to an unused branch.
    Unused { length: usize },
    /// The digits end inside a codeword.
    Unfinished,
}

impl Reading {
    /// The reading of `digits` that begin with no codeword. `shared` is the most digits that they have
    /// in common with the start of one.
    fn without_codeword(digits: &[Digit], shared: usize) -> Self {
        if shared == digits.len() {
            Self::Unfinished
        } else {
            Self::Unused { length: shared + 1 }
        }
    }
}
