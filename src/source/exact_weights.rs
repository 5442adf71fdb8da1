//! From the weights as typed to the smallest integers in the same proportion.
//!
//! `0.4 0.4 1/5` becomes 2, 2 and 1, with the total 5. Invariant: the integers have no common
//! factor and at least one is positive, so a symbol's probability is exactly its integer over
//! their total.

use std::cmp::Reverse;
use std::hash::{Hash, Hasher};

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{SourceError, Symbol, Weight};
use crate::support::Natural;

/// The most bits that one integer weight may take.
const MAX_BITS_EACH: usize = 1 << 14;
/// The most bits that the integer weights may take together.
const MAX_BITS_TOGETHER: usize = 1 << 29;

/// A source's weights, and all that is worked out from them once. Equal means typed alike.
#[derive(Debug)]
pub(super) struct ExactWeights {
    pub typed: Vec<Weight>,
    /// The sum of `typed`.
    pub sum: RBig,
    pub integers: Vec<UBig>,
    /// The sum of `integers`.
    pub total: UBig,
    /// The symbols of positive weight by falling probability, equal ones in source order.
    pub sorted: Vec<Symbol>,
    /// Each distinct positive weight has a class, which is a stretch of `sorted`. These are their
    /// starts, and last the end of the last.
    pub class_starts: Vec<u32>,
    /// The weight of each class. `integers` has them too, but a walk through the classes would
    /// jump about in it, which is several times slower for a large source.
    pub class_weights: Vec<UBig>,
}

impl ExactWeights {
    pub fn new(typed: Vec<Weight>) -> Result<Self, SourceError> {
        if typed.is_empty() {
            return Err(SourceError::NoSymbols);
        }
        let denominator = common_denominator(&typed)?;
        let mut integers = Vec::with_capacity(typed.len());
        for weight in &typed {
            let value = weight.value();
            integers.push(value.numerator().unsigned_abs() * (&denominator / value.denominator()));
        }
        let mut total: UBig = integers.iter().sum();
        if total.is_zero() {
            return Err(SourceError::AllZero);
        }
        let sum = RBig::from_parts(total.clone().into(), denominator);

        let factor = common_factor(&integers, &total);
        if !factor.is_one() {
            for integer in &mut integers {
                *integer /= &factor;
            }
            total /= &factor;
        }

        let mut weights = Self {
            typed,
            sum,
            integers,
            total,
            sorted: Vec::new(),
            class_starts: Vec::new(),
            class_weights: Vec::new(),
        };
        weights.sort_into_classes();
        Ok(weights)
    }

    /// Fills `sorted`, `class_starts` and `class_weights`.
    fn sort_into_classes(&mut self) {
        // Machine integers sort several times as fast.
        if self.total.bit_len() <= 64 {
            self.sort_as::<u64>();
        } else {
            self.sort_as::<UBig>();
        }
    }

    fn sort_as<N: Natural>(&mut self) {
        let mut order = Vec::with_capacity(self.integers.len());
        for (symbol, weight) in self.integers.iter().enumerate() {
            if !weight.is_zero() {
                order.push((Reverse(N::from_big(weight)), symbol as Symbol));
            }
        }
        order.sort_unstable();
        self.sorted.reserve_exact(order.len());
        self.class_starts.push(0);
        for class in order.chunk_by(|(first, _), (second, _)| first == second) {
            self.sorted.extend(class.iter().map(|&(_, symbol)| symbol));
            self.class_starts.push(self.sorted.len() as u32);
            let (Reverse(weight), _) = &class[0];
            self.class_weights.push(weight.to_big());
        }
    }
}

/// The least common multiple of the weights' denominators, if it is within the limits.
fn common_denominator(weights: &[Weight]) -> Result<UBig, SourceError> {
    let most_bits = MAX_BITS_EACH.min(MAX_BITS_TOGETHER / weights.len());
    let mut common = UBig::ONE;
    for weight in weights {
        let own = weight.value().denominator();
        if !(&common % own).is_zero() {
            common *= own / (&common).gcd(own);
        }
        if common.bit_len() > most_bits {
            return Err(SourceError::Denominator(weight.to_string()));
        }
    }
    Ok(common)
}

/// The greatest common divisor of `integers`, whose sum is `total`.
fn common_factor(integers: &[UBig], total: &UBig) -> UBig {
    let mut factor = total.clone();
    for integer in integers {
        if factor.is_one() {
            break;
        }
        factor = factor.gcd(integer);
    }
    factor
}

impl PartialEq for ExactWeights {
    fn eq(&self, other: &Self) -> bool {
        self.typed == other.typed
    }
}

impl Eq for ExactWeights {}

impl Hash for ExactWeights {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.typed.hash(state);
    }
}
