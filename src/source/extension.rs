//! The n-th extension of a source, without ever listing its blocks.
//!
//! Symbols of equal weight form a *class*. A block's probability depends only on its *type*: how
//! many of its symbols come from each class. Types of equal probability make one run, in which
//! blocks stand in dictionary order. Blocks of probability 0 are left out.
//!
//! With the weights A = 9 and B = 1, the blocks of three symbols make four runs:
//!
//! | Run | Type    | Weight | Blocks        | Ranks   |
//! | --- | ------- | -----: | ------------- | ------- |
//! | 0   | A×3     |    729 | AAA           | 0       |
//! | 1   | A×2 B   |     81 | AAB, ABA, BAA | 1, 2, 3 |
//! | 2   | A B×2   |      9 | ABB, BAB, BBA | 4, 5, 6 |
//! | 3   | B×3     |      1 | BBB           | 7       |

use dashu_base::BitTest;
use dashu_int::UBig;

use super::arrangement::{Arrangements, BlockType};
use super::type_table::TypeTable;
use super::{Runs, Source, Symbol};
use crate::support::{Cancelled, Progress};

/// All blocks of `n` symbols of a source, by falling probability.
#[derive(Debug)]
pub(crate) struct Extension {
    source: Source,
    n: usize,
    runs: Runs,
    types: TypeTable,
}

impl Extension {
    /// The caller has checked that `n` is at least 1 and [`super::ExtensionSize::fits`].
    pub fn new(source: &Source, n: usize, progress: &Progress) -> Result<Self, Cancelled> {
        let mut types = TypeTable::default();
        // No count or weight exceeds the denominator, but for a factor of n on the way to a count.
        let most_bits = source.total().pow(n).bit_len() + n.bit_len() + 2;
        let runs = match most_bits {
            ..=64 => Runs::Narrow(types.fill(source, n, progress)?),
            65..=128 => Runs::Wide(types.fill(source, n, progress)?),
            _ => Runs::Big(types.fill(source, n, progress)?),
        };
        Ok(Self {
            source: source.clone(),
            n,
            runs,
            types,
        })
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    pub fn n(&self) -> usize {
        self.n
    }

    pub fn runs(&self) -> &Runs {
        &self.runs
    }

    /// The run of a block that can occur.
    pub fn run_of(&self, block: &[Symbol]) -> usize {
        self.runs.heavier_than(&self.source.block_weight(block))
    }

    /// The place of a block that can occur, among all by falling probability.
    pub fn rank(&self, block: &[Symbol]) -> UBig {
        let run = self.run_of(block);
        self.runs.first(run) + self.arrangements(run).rank(block)
    }

    /// The inverse of [`Self::rank`].
    pub fn block_at(&self, rank: &UBig) -> Vec<Symbol> {
        let run = self.runs.holding(rank);
        self.arrangements(run).block_at(rank - self.runs.first(run))
    }

    /// What the blocks of `run` are made of: for each type, its classes and how often each occurs.
    pub fn types(&self, run: usize) -> impl ExactSizeIterator<Item = BlockType<'_>> {
        self.types.of_run(run, &self.source)
    }

    /// Roughly the memory that the extension takes.
    pub fn bytes(&self) -> usize {
        self.runs.bytes() + self.types.bytes() + 100 * self.source.len()
    }

    fn arrangements(&self, run: usize) -> Arrangements<'_> {
        Arrangements::new(self.types(run), self.n, self.runs.get(run).count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::DictionaryOrder;

    #[test]
    fn ranks_agree_with_sorting_every_block() {
        for (weights, n) in [
            ("4 3 2 1", 4),
            ("1 2 0 1 4 2", 3),
            ("9 1", 7),
            ("1 1 1", 3),
            ("5", 3),
            ("1e-15 1 3", 4),
        ] {
            let source = Source::of(weights);
            let extension = Extension::new(&source, n, &Progress::default()).unwrap();
            let mut blocks: Vec<_> = DictionaryOrder::of_possible(&source, n).blocks().collect();
            blocks.sort_by_key(|block| std::cmp::Reverse(source.block_weight(block)));
            assert_eq!(extension.runs().blocks(), UBig::from(blocks.len()));
            let mut mass = UBig::ZERO;
            for (rank, block) in blocks.iter().enumerate() {
                let rank = UBig::from(rank);
                assert_eq!(
                    (extension.rank(block), &extension.block_at(&rank)),
                    (rank.clone(), block),
                    "{weights}"
                );
                assert_eq!(extension.runs().mass_before(&rank), mass);
                assert_eq!(extension.runs().blocks_within(&mass), rank);
                mass += source.block_weight(block);
            }
            assert_eq!(mass, extension.runs().denominator());
        }
    }

    #[test]
    fn a_binary_source_has_one_run_for_each_number_of_ones() {
        let extension = Extension::new(&Source::of("0.9 0.1"), 1000, &Progress::default()).unwrap();
        assert_eq!(extension.runs().len(), 1001);
        assert_eq!(extension.runs().get(2).count, UBig::from(499_500u32));
        assert_eq!(extension.runs().blocks(), UBig::ONE << 1000);
    }
}
