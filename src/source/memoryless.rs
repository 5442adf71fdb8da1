//! A memoryless source: named symbols, their weights as typed, and the same weights as integers.

use std::ops::Range;

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::exact_weights::ExactWeights;
use super::maxima::MAX_DIGITS;
use super::{Alphabet, SourceError, Symbol, Weight};
use crate::support::{Fraction, Shared};

/// Symbols with exact probabilities, each drawn independently of those before it.
///
/// Cloning is cheap.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Source {
    alphabet: Shared<Alphabet>,
    weights: Shared<ExactWeights>,
}

/// All the symbols of a source that have one weight, in source order.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SymbolClass<'a> {
    pub weight: &'a UBig,
    pub members: &'a [Symbol],
}

impl Source {
    /// A source with one weight for each name of `alphabet`.
    pub(crate) fn over(
        alphabet: Shared<Alphabet>,
        weights: Vec<Weight>,
    ) -> Result<Self, SourceError> {
        debug_assert_eq!(alphabet.len(), weights.len());
        Ok(Self {
            alphabet,
            weights: Shared::new(ExactWeights::new(weights)?),
        })
    }

    /// A source from names and weights. Symbols without a name get the first free ones of
    /// A, B, C…
    pub(crate) fn from_rows(rows: Vec<(Option<String>, Weight)>) -> Result<Self, SourceError> {
        let given = Alphabet::new(rows.iter().filter_map(|(name, _)| name.as_deref()))?;
        let mut free_names =
            Alphabet::default_names().filter(|name| given.position(name).is_none());
        let mut alphabet = Alphabet::empty();
        let mut weights = Vec::with_capacity(rows.len());
        for (name, weight) in rows {
            let name = match name {
                Some(name) => name,
                None => free_names.next().unwrap_or_default(),
            };
            alphabet.push(name.into())?;
            weights.push(weight);
        }
        Self::over(Shared::new(alphabet), weights)
    }

    pub(crate) fn alphabet(&self) -> &Shared<Alphabet> {
        &self.alphabet
    }

    /// The number of symbols, with those of weight 0.
    pub(crate) fn len(&self) -> usize {
        self.alphabet.len()
    }

    pub(crate) fn symbols(&self) -> Range<Symbol> {
        0..self.len() as Symbol
    }

    /// The weights as they were typed.
    pub(crate) fn typed(&self) -> &[Weight] {
        &self.weights.typed
    }

    /// The sum of the weights as typed.
    pub(crate) fn sum(&self) -> &RBig {
        &self.weights.sum
    }

    /// Whether the weights are whole numbers that count something, and not probabilities.
    pub(crate) fn has_counts(&self) -> bool {
        !self.sum().is_one() && self.typed().iter().all(Weight::is_count)
    }

    /// Each symbol's probability times [`Self::total`].
    pub(crate) fn weights(&self) -> impl ExactSizeIterator<Item = &UBig> {
        self.symbols().map(|symbol| self.weight(symbol))
    }

    /// The symbol's probability times [`Self::total`].
    pub(crate) fn weight(&self, symbol: Symbol) -> &UBig {
        let class = self.weights.class_of[symbol as usize];
        &self.weights.class_weights[class as usize]
    }

    /// The sum of [`Self::weights`]: the common denominator of the probabilities.
    pub(crate) fn total(&self) -> &UBig {
        &self.weights.total
    }

    /// The symbols that can occur, by falling probability, equal ones in source order.
    pub(crate) fn sorted(&self) -> &[Symbol] {
        &self.weights.sorted
    }

    /// The symbols that can occur, in classes of equal weight, likeliest first.
    pub(crate) fn classes(&self) -> impl ExactSizeIterator<Item = SymbolClass<'_>> {
        (0..self.weights.class_starts.len() - 1).map(|class| self.class(class))
    }

    /// One of [`Self::classes`].
    #[inline]
    pub(crate) fn class(&self, class: usize) -> SymbolClass<'_> {
        let starts = &self.weights.class_starts;
        let members = &self.sorted()[starts[class] as usize..starts[class + 1] as usize];
        SymbolClass {
            weight: &self.weights.class_weights[class],
            members,
        }
    }

    /// A block's probability times [`Self::total`] to the power of its length.
    pub(crate) fn block_weight(&self, block: &[Symbol]) -> UBig {
        let mut symbols = block.to_vec();
        symbols.sort_unstable();
        let mut weight = UBig::ONE;
        for repeats in symbols.chunk_by(|a, b| a == b) {
            weight *= self.weight(repeats[0]).pow(repeats.len());
        }
        weight
    }

    pub(crate) fn probability(&self, block: &[Symbol]) -> Fraction {
        Fraction::new(self.block_weight(block), self.total().pow(block.len()))
    }

    /// Fails on the first of `symbols` that cannot occur.
    pub(crate) fn check_possible(&self, symbols: &[Symbol]) -> Result<(), SourceError> {
        let all_can_occur = self.sorted().len() == self.len();
        if all_can_occur {
            return Ok(());
        }
        for &symbol in symbols {
            if self.weight(symbol).is_zero() {
                let name = self.alphabet.name(symbol);
                return Err(SourceError::ImpossibleSymbol(name.to_owned()));
            }
        }
        Ok(())
    }

    /// Fails on a weight that was worked out and is too long to be read again from a saved file.
    pub(crate) fn check_typable(&self) -> Result<(), SourceError> {
        for weight in self.typed() {
            if weight.text().len() > MAX_DIGITS {
                weight.text().parse::<Weight>()?;
            }
        }
        Ok(())
    }

    pub(crate) fn with_weights(&self, weights: Vec<Weight>) -> Result<Self, SourceError> {
        Self::over(self.alphabet.clone(), weights)
    }

    pub(crate) fn with_weight(&self, symbol: Symbol, weight: Weight) -> Result<Self, SourceError> {
        let mut weights = self.typed().to_vec();
        weights[symbol as usize] = weight;
        self.with_weights(weights)
    }

    pub(crate) fn with_name(&self, symbol: Symbol, name: &str) -> Result<Self, SourceError> {
        Ok(Self {
            alphabet: Shared::new(self.alphabet.renamed(symbol, name)?),
            weights: self.weights.clone(),
        })
    }

    /// The source with one more symbol at its end, under the first free default name.
    pub(crate) fn with_added(&self, weight: Weight) -> Result<Self, SourceError> {
        let mut alphabet = Alphabet::clone(&self.alphabet);
        let name = Alphabet::default_names().find(|name| alphabet.position(name).is_none());
        alphabet.push(name.unwrap_or_default().into())?;
        Self::over(Shared::new(alphabet), [self.typed(), &[weight]].concat())
    }

    pub(crate) fn without(&self, symbol: Symbol) -> Result<Self, SourceError> {
        let mut weights = self.typed().to_vec();
        weights.remove(symbol as usize);
        Self::over(Shared::new(self.alphabet.without(symbol)), weights)
    }
}

#[cfg(test)]
impl Source {
    /// Unnamed symbols from weights between spaces.
    pub(crate) fn of(weights: &str) -> Self {
        let rows = weights
            .split(' ')
            .map(|weight| (None, weight.parse().unwrap()));
        Self::from_rows(rows.collect()).unwrap()
    }

    /// Unnamed symbols from their counts.
    pub(crate) fn counted(counts: &[u64]) -> Self {
        Self::from_rows(counts.iter().map(|&count| (None, count.into())).collect()).unwrap()
    }
}
