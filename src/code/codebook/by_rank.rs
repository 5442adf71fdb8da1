//! Prefix codes whose codewords, like their lengths, rise with the rank of their blocks.

use std::sync::Arc;

use dashu_int::UBig;

use super::levels::Levels;
use super::ordered::{BlockOrder, Ordered};
use crate::code::{Codeword, Digit, Radix};
use crate::source::{Extension, Symbol};

/// All that such codes differ in: where each codeword lies.
pub(crate) trait Placement: Sized + Send + Sync {
    fn codeword_at(code: &ByRank<Self>, rank: &UBig) -> Codeword;

    /// See [`Ordered::count_before`].
    fn count_before(code: &ByRank<Self>, digits: &[Digit]) -> UBig;
}

/// A code in which a codeword's position is the rank of its block.
pub(crate) struct ByRank<P> {
    pub extension: Arc<Extension>,
    pub levels: Levels,
    pub radix: Radix,
    pub placement: P,
}

impl<P: Placement> Ordered for ByRank<P> {
    fn radix(&self) -> Radix {
        self.radix
    }

    fn order(&self) -> BlockOrder {
        BlockOrder::RankAndLength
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
        P::codeword_at(self, rank)
    }

    fn mass_before(&self, rank: &UBig) -> UBig {
        self.extension.runs().mass_before(rank)
    }

    fn count_before(&self, digits: &[Digit]) -> UBig {
        P::count_before(self, digits)
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        self.levels.in_run(run, self.extension.runs())
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.levels.length_of(block, &self.extension)
    }
}
