//! Blocks in dictionary order: AA, AB, BA, BB.
//!
//! A block is its index written in base m. Laid side by side in this order, the blocks' weights
//! tile the interval from 0 to the denominator.

use dashu_base::DivRemAssign;
use dashu_int::UBig;

use super::{Source, Symbol};

#[derive(Debug, Clone)]
pub(crate) struct DictionaryOrder {
    source: Source,
    n: usize,
    /// The symbols that blocks are made of, in source order.
    symbols: Vec<Symbol>,
    /// The weight of those before each of them.
    before: Vec<UBig>,
}

/// A block's part of the interval from 0 to the denominator.
pub(crate) struct BlockInterval {
    /// The weight of the blocks before it.
    pub start: UBig,
    /// Its own weight.
    pub width: UBig,
}

impl DictionaryOrder {
    /// Every block of `n` symbols.
    pub fn of_all(source: &Source, n: usize) -> Self {
        Self::new(source, n, source.symbols().collect())
    }

    /// The blocks of `n` symbols that can occur.
    pub fn of_possible(source: &Source, n: usize) -> Self {
        Self::new(
            source,
            n,
            source
                .symbols()
                .filter(|&symbol| !source.weight(symbol).is_zero())
                .collect(),
        )
    }

    fn new(source: &Source, n: usize, symbols: Vec<Symbol>) -> Self {
        let mut mass = UBig::ZERO;
        let before = symbols.iter().map(|&symbol| {
            let after = &mass + source.weight(symbol);
            std::mem::replace(&mut mass, after)
        });
        Self {
            source: source.clone(),
            n,
            before: before.collect(),
            symbols,
        }
    }

    pub fn count(&self) -> UBig {
        UBig::from(self.symbols.len()).pow(self.n)
    }

    pub fn index(&self, block: &[Symbol]) -> UBig {
        block.iter().fold(UBig::ZERO, |index, &symbol| {
            index * self.symbols.len() + self.place(symbol)
        })
    }

    pub fn block_at(&self, index: &UBig) -> Vec<Symbol> {
        let (mut block, mut rest) = (vec![self.symbols[0]; self.n], index.clone());
        for symbol in block.iter_mut().rev() {
            *symbol = self.symbols[rest.div_rem_assign(self.symbols.len())];
        }
        block
    }

    pub fn blocks(&self) -> impl Iterator<Item = Vec<Symbol>> + use<> {
        let dictionary = self.clone();
        (0..usize::try_from(self.count()).unwrap_or(usize::MAX))
            .map(move |index| dictionary.block_at(&index.into()))
    }

    /// The weight of every block in turn. There must be few enough to list.
    pub fn weights(&self) -> Vec<UBig> {
        let longer = |prefixes: Vec<UBig>| {
            let own = || {
                self.symbols
                    .iter()
                    .map(|&symbol| self.source.weight(symbol))
            };
            prefixes
                .iter()
                .flat_map(|prefix| own().map(move |weight| prefix * weight))
                .collect()
        };
        (0..self.n).fold(vec![UBig::ONE], |prefixes, _| longer(prefixes))
    }

    /// The stretch that `block` takes when all blocks lie side by side.
    pub fn interval(&self, block: &[Symbol]) -> BlockInterval {
        let mut start = UBig::ZERO;
        let mut width = UBig::ONE;
        for &symbol in block {
            start = start * self.source.total() + &width * &self.before[self.place(symbol)];
            width *= self.source.weight(symbol);
        }
        BlockInterval { start, width }
    }

    /// The weight of the first `index` blocks.
    pub fn mass_before(&self, index: &UBig) -> UBig {
        if *index == self.count() {
            self.source.total().pow(self.n)
        } else {
            self.interval(&self.block_at(index)).start
        }
    }

    /// The block whose interval holds `point`, which is below the denominator.
    pub fn block_over(&self, point: &UBig) -> Vec<Symbol> {
        let (mut rest, mut scale) = (point.clone(), self.source.total().pow(self.n));
        let next = |_| {
            scale /= self.source.total();
            let share = &rest / &scale;
            let place = self.before.partition_point(|before| *before <= share) - 1;
            rest = (&rest - &self.before[place] * &scale) / self.source.weight(self.symbols[place]);
            self.symbols[place]
        };
        (0..self.n).map(next).collect()
    }

    fn place(&self, symbol: Symbol) -> usize {
        self.symbols.partition_point(|&other| other < symbol)
    }
}
