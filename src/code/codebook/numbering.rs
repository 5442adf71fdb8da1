//! Blocks that stand in a row and so have numbers.

use dashu_int::UBig;

use crate::source::{DictionaryOrder, Symbol};

/// A row of blocks, numbered from 0: those of one size in dictionary order, or Tunstall's phrases.
pub(crate) trait Numbering: Send + Sync + 'static {
    fn count(&self) -> UBig;
    fn index(&self, block: &[Symbol]) -> UBig;
    fn block_at(&self, index: &UBig) -> Vec<Symbol>;
    /// The weight of the blocks before `index`.
    fn mass_before(&self, index: &UBig) -> UBig;
}

impl Numbering for DictionaryOrder {
    fn count(&self) -> UBig {
        self.count()
    }

    fn index(&self, block: &[Symbol]) -> UBig {
        self.index(block)
    }

    fn block_at(&self, index: &UBig) -> Vec<Symbol> {
        self.block_at(index)
    }

    fn mass_before(&self, index: &UBig) -> UBig {
        self.mass_before(index)
    }
}
