//! Blocks in dictionary order: AA, AB, BA, BB.
//!
//! A block is its index written in base m. Laid side by side in this order, the blocks' weights
//! tile the interval from 0 to the denominator.

use dashu_base::DivRemAssign;
use dashu_int::UBig;

use super::{Source, Symbol};

/// The blocks of `n` symbols of a source, numbered from 0 in dictionary order.
#[derive(Debug, Clone)]
pub(crate) struct DictionaryOrder {
    source: Source,
    n: usize,
    /// The symbols that blocks are made of, in source order.
    symbols: Vec<Symbol>,
    /// For each of `symbols`, the weight of the symbols before it.
    weight_before: Vec<UBig>,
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
        let possible = source
            .symbols()
            .filter(|&symbol| !source.weight(symbol).is_zero());
        Self::new(source, n, possible.collect())
    }

    fn new(source: &Source, n: usize, symbols: Vec<Symbol>) -> Self {
        let mut weight_before = Vec::with_capacity(symbols.len());
        let mut sum = UBig::ZERO;
        for &symbol in &symbols {
            weight_before.push(sum.clone());
            sum += source.weight(symbol);
        }
        Self {
            source: source.clone(),
            n,
            symbols,
            weight_before,
        }
    }

    /// The number of blocks.
    pub fn count(&self) -> UBig {
        UBig::from(self.symbols.len()).pow(self.n)
    }

    /// The number of blocks before `block`.
    pub fn index(&self, block: &[Symbol]) -> UBig {
        let mut index = UBig::ZERO;
        for &symbol in block {
            index = index * self.symbols.len() + self.digit(symbol);
        }
        index
    }

    /// The inverse of [`Self::index`].
    pub fn block_at(&self, index: &UBig) -> Vec<Symbol> {
        let mut block = vec![self.symbols[0]; self.n];
        let mut rest = index.clone();
        for symbol in block.iter_mut().rev() {
            *symbol = self.symbols[rest.div_rem_assign(self.symbols.len())];
        }
        block
    }

    /// Every block in turn.
    pub fn blocks(&self) -> impl Iterator<Item = Vec<Symbol>> + use<> {
        let dictionary = self.clone();
        let count = usize::try_from(self.count()).unwrap_or(usize::MAX);
        (0..count).map(move |index| dictionary.block_at(&index.into()))
    }

    /// The weight of every block in turn. There must be few enough to list.
    pub fn weights(&self) -> Vec<UBig> {
        let mut weights = vec![UBig::ONE];
        for _ in 0..self.n {
            let mut longer = Vec::with_capacity(weights.len() * self.symbols.len());
            for prefix in &weights {
                for &symbol in &self.symbols {
                    longer.push(prefix * self.source.weight(symbol));
                }
            }
            weights = longer;
        }
        weights
    }

    /// The stretch that `block` takes when all blocks lie side by side.
    pub fn interval(&self, block: &[Symbol]) -> BlockInterval {
        let mut start = UBig::ZERO;
        let mut width = UBig::ONE;
        for &symbol in block {
            start = start * self.source.total() + &width * &self.weight_before[self.digit(symbol)];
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
        let mut block = Vec::with_capacity(self.n);
        let mut rest = point.clone();
        let mut scale = self.source.total().pow(self.n);
        for _ in 0..self.n {
            scale /= self.source.total();
            let share = &rest / &scale;
            let digit = self
                .weight_before
                .partition_point(|before| *before <= share)
                - 1;
            let symbol = self.symbols[digit];
            rest = (&rest - &self.weight_before[digit] * &scale) / self.source.weight(symbol);
            block.push(symbol);
        }
        block
    }

    /// The digit that stands for `symbol` in an index.
    fn digit(&self, symbol: Symbol) -> usize {
        self.symbols.partition_point(|&other| other < symbol)
    }
}
