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
    /// The sum of the symbols' integers.
    pub total: UBig,
    /// The symbols of positive weight by falling probability, equal ones in source order.
    pub sorted: Vec<Symbol>,
    /// Each distinct positive weight has a class, which is a stretch of `sorted`. These are their
    /// starts, and last the end of the last.
    pub class_starts: Vec<u32>,
    /// The integer of each class, and last a 0 for the symbols that are in none.
    pub class_weights: Vec<UBig>,
    /// For each symbol, where its integer is in `class_weights`.
    pub class_of: Vec<u32>,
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
            total,
            sorted: Vec::new(),
            class_starts: Vec::new(),
            class_weights: Vec::new(),
            class_of: Vec::new(),
        };
        // Machine integers sort several times as fast.
        if weights.total.bit_len() <= 64 {
            weights.sort_into_classes::<u64>(integers);
        } else {
            weights.sort_into_classes::<UBig>(integers);
        }
        Ok(weights)
    }

    /// Fills the fields from `sorted` on, given each symbol's integer.
    fn sort_into_classes<N: Natural>(&mut self, integers: Vec<UBig>) {
        let mut order = Vec::with_capacity(integers.len());
        for (symbol, weight) in integers.into_iter().enumerate() {
            if !weight.is_zero() {
                order.push((Reverse(N::from_big(&weight)), symbol as Symbol));
            }
        }
        order.sort_unstable();
        let classes = order.chunk_by(|(first, _), (second, _)| first == second);
        let class_count = classes.clone().count();

        self.class_of = vec![class_count as u32; self.typed.len()];
        self.sorted.reserve_exact(order.len());
        self.class_weights.reserve_exact(class_count + 1);
        self.class_starts.push(0);
        for (class, members) in classes.enumerate() {
            for &(_, symbol) in members {
                self.sorted.push(symbol);
                self.class_of[symbol as usize] = class as u32;
            }
            self.class_starts.push(self.sorted.len() as u32);
            let (Reverse(weight), _) = &members[0];
            self.class_weights.push(weight.to_big());
        }
        self.class_weights.push(UBig::ZERO);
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
