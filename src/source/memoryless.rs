//! A memoryless source: named symbols, their weights as typed, and the same weights as integers.
//!
//! Invariant: the integers have no common factor and at least one is positive, so a symbol's
//! probability is exactly its integer over their total.

use std::cmp::Reverse;
use std::hash::{Hash, Hasher};
use std::ops::Range;

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::maxima::MAX_DIGITS;
use super::{Alphabet, SourceError, Symbol, Weight};
use crate::support::{Fraction, Shared};

/// The most bits that the integer weights may take, each and together.
const MAX_BITS: (usize, usize) = (1 << 14, 1 << 29);

/// Symbols with exact probabilities, each drawn independently of those before it.
///
/// Cloning is cheap.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Source {
    alphabet: Shared<Alphabet>,
    weights: Shared<Weights>,
}

/// All the symbols of a source that have one weight, in source order.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SymbolClass<'a> {
    pub weight: &'a UBig,
    pub members: &'a [Symbol],
}

#[derive(Debug)]
struct Weights {
    typed: Vec<Weight>,
    sum: RBig,
    integers: Vec<UBig>,
    total: UBig,
    /// The symbols of positive weight by falling probability, equal ones in source order.
    sorted: Vec<Symbol>,
    /// Each distinct positive weight, heaviest first, with its stretch of `sorted`.
    classes: Vec<(UBig, Range<u32>)>,
}

impl Source {
    pub(crate) fn over(
        alphabet: Shared<Alphabet>,
        weights: Vec<Weight>,
    ) -> Result<Self, SourceError> {
        debug_assert_eq!(alphabet.len(), weights.len());
        Ok(Self {
            alphabet,
            weights: Shared::new(Weights::new(weights)?),
        })
    }

    /// Symbols without a name get the first free ones of A, B, C…
    pub(crate) fn from_rows(rows: Vec<(Option<String>, Weight)>) -> Result<Self, SourceError> {
        let given = Alphabet::new(rows.iter().filter_map(|(name, _)| name.as_deref()))?;
        let mut free = Alphabet::default_names().filter(|name| given.position(name).is_none());
        let (names, weights): (Vec<_>, _) = rows
            .into_iter()
            .map(|(name, weight)| (name.or_else(|| free.next()).unwrap_or_default(), weight))
            .unzip();
        Self::over(Shared::new(Alphabet::new(names)?), weights)
    }

    pub(crate) fn alphabet(&self) -> &Shared<Alphabet> {
        &self.alphabet
    }

    pub(crate) fn len(&self) -> usize {
        self.alphabet.len()
    }

    pub(crate) fn symbols(&self) -> Range<Symbol> {
        0..self.len() as Symbol
    }

    pub(crate) fn typed(&self) -> &[Weight] {
        &self.weights.typed
    }

    /// The sum of the weights as typed.
    pub(crate) fn sum(&self) -> &RBig {
        &self.weights.sum
    }

    /// Each symbol's probability times [`Self::total`].
    pub(crate) fn weights(&self) -> &[UBig] {
        &self.weights.integers
    }

    pub(crate) fn weight(&self, symbol: Symbol) -> &UBig {
        &self.weights.integers[symbol as usize]
    }

    pub(crate) fn total(&self) -> &UBig {
        &self.weights.total
    }

    /// The symbols that can occur, by falling probability, equal ones in source order.
    pub(crate) fn sorted(&self) -> &[Symbol] {
        &self.weights.sorted
    }

    /// The symbols that can occur, in classes of equal weight, likeliest first.
    pub(crate) fn classes(&self) -> impl ExactSizeIterator<Item = SymbolClass<'_>> {
        (0..self.weights.classes.len()).map(|class| self.class(class))
    }

    pub(crate) fn class(&self, class: usize) -> SymbolClass<'_> {
        let (weight, members) = &self.weights.classes[class];
        SymbolClass {
            weight,
            members: &self.sorted()[members.start as usize..members.end as usize],
        }
    }

    /// A block's probability times [`Self::total`] to the power of its length.
    pub(crate) fn block_weight(&self, block: &[Symbol]) -> UBig {
        let mut symbols = block.to_vec();
        symbols.sort_unstable();
        symbols
            .chunk_by(|a, b| a == b)
            .map(|same| self.weight(same[0]).pow(same.len()))
            .product()
    }

    pub(crate) fn probability(&self, block: &[Symbol]) -> Fraction {
        Fraction::new(self.block_weight(block), self.total().pow(block.len()))
    }

    /// Fails on the first of `symbols` that cannot occur.
    pub(crate) fn check_possible(&self, symbols: &[Symbol]) -> Result<(), SourceError> {
        if self.sorted().len() < self.len()
            && let Some(&symbol) = symbols
                .iter()
                .find(|&&symbol| self.weight(symbol).is_zero())
        {
            return Err(SourceError::ImpossibleSymbol(
                self.alphabet.name(symbol).to_owned(),
            ));
        }
        Ok(())
    }

    /// Fails on a weight that was worked out and is too long to be read again from a saved file.
    pub(crate) fn check_typable(&self) -> Result<(), SourceError> {
        self.typed()
            .iter()
            .filter(|weight| weight.text().len() > MAX_DIGITS)
            .try_for_each(|weight| weight.text().parse::<Weight>().map(drop))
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

    pub(crate) fn with_swapped(&self, one: Symbol, other: Symbol) -> Result<Self, SourceError> {
        let (mut names, mut weights) = (self.alphabet.names().to_vec(), self.typed().to_vec());
        names.swap(one as usize, other as usize);
        weights.swap(one as usize, other as usize);
        Self::over(Shared::new(Alphabet::new(names)?), weights)
    }

    pub(crate) fn without(&self, symbol: Symbol) -> Result<Self, SourceError> {
        let mut weights = self.typed().to_vec();
        weights.remove(symbol as usize);
        Self::over(Shared::new(self.alphabet.without(symbol)), weights)
    }
}

impl Weights {
    fn new(typed: Vec<Weight>) -> Result<Self, SourceError> {
        if typed.is_empty() {
            return Err(SourceError::NoSymbols);
        }
        let most_bits = MAX_BITS.0.min(MAX_BITS.1 / typed.len());
        let mut denominator = UBig::ONE;
        for weight in &typed {
            let own = weight.value().denominator();
            if !(&denominator % own).is_zero() {
                denominator *= own / (&denominator).gcd(own);
            }
            if denominator.bit_len() > most_bits {
                return Err(SourceError::Denominator(weight.to_string()));
            }
        }
        let scaled =
            |value: &RBig| value.numerator().unsigned_abs() * (&denominator / value.denominator());
        let mut integers: Vec<UBig> = typed.iter().map(|weight| scaled(weight.value())).collect();
        let mut total: UBig = integers.iter().sum();
        if total.is_zero() {
            return Err(SourceError::AllZero);
        }
        let sum = RBig::from_parts(total.clone().into(), denominator);
        let factor = integers.iter().fold(total.clone(), |factor, next| {
            if factor.is_one() {
                factor
            } else {
                factor.gcd(next)
            }
        });
        if !factor.is_one() {
            integers
                .iter_mut()
                .chain([&mut total])
                .for_each(|integer| *integer /= &factor);
        }
        let mut order: Vec<_> = integers
            .iter()
            .cloned()
            .map(Reverse)
            .zip(0..)
            .filter(|(weight, _)| !weight.0.is_zero())
            .collect();
        order.sort_unstable();
        let mut classes: Vec<(UBig, Range<u32>)> = Vec::new();
        for class in order.chunk_by(|a, b| a.0 == b.0) {
            let start = classes.last().map_or(0, |(_, before)| before.end);
            classes.push((class[0].0.0.clone(), start..start + class.len() as u32));
        }
        Ok(Self {
            typed,
            sum,
            integers,
            total,
            sorted: order.into_iter().map(|(_, symbol)| symbol).collect(),
            classes,
        })
    }
}

impl PartialEq for Weights {
    fn eq(&self, other: &Self) -> bool {
        self.typed == other.typed
    }
}

impl Eq for Weights {}

impl Hash for Weights {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.typed.hash(state);
    }
}

#[cfg(test)]
impl Source {
    /// Unnamed symbols from weights between spaces.
    pub(crate) fn of(weights: &str) -> Self {
        Self::from_rows(
            weights
                .split(' ')
                .map(|weight| (None, weight.parse().unwrap()))
                .collect(),
        )
        .unwrap()
    }

    pub(crate) fn counted(counts: &[u64]) -> Self {
        Self::from_rows(counts.iter().map(|&count| (None, count.into())).collect()).unwrap()
    }
}
