//! Exact non-negative fractions, and the only places where they become floats.

use std::fmt;

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::{RBig, Relaxed};

/// An exact, non-negative rational number. It prints in lowest terms, as `19/10` or `1`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fraction(
    // Not reduced until it is printed: most fractions are only compared or drawn.
    Relaxed,
);

impl Fraction {
    pub(crate) const ONE: Self = Self(Relaxed::ONE);

    /// `denominator` must not be zero.
    pub(crate) fn new(numerator: impl Into<UBig>, denominator: impl Into<UBig>) -> Self {
        Self(Relaxed::from_parts(
            numerator.into().into(),
            denominator.into(),
        ))
    }

    /// The nearest float; 0 for a value too small for one.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }

    /// The logarithm to base 2, accurate also far below the range of floats and next to 1.
    pub(crate) fn log2(&self) -> f64 {
        let numerator = self.numerator();
        let denominator = self.denominator();
        if numerator.bit_len().abs_diff(denominator.bit_len()) > 1 {
            return log2(&numerator) - log2(denominator);
        }
        let value = self.to_f64();
        if (value - 1.0).abs() > 0.01 {
            value.log2()
        } else {
            let excess = (&self.0 - Relaxed::ONE).to_f64().value();
            excess.ln_1p() / std::f64::consts::LN_2
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// The numerator over [`Self::denominator`]; the two may share a factor.
    pub(crate) fn numerator(&self) -> UBig {
        self.0.numerator().unsigned_abs()
    }

    pub(crate) fn denominator(&self) -> &UBig {
        self.0.denominator()
    }

    /// The fraction that equals `value`, which must not be negative.
    pub(crate) fn of(value: RBig) -> Self {
        Self(value.relax())
    }

    /// The value in lowest terms, for arithmetic.
    pub(crate) fn reduced(&self) -> RBig {
        self.0.clone().canonicalize()
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.reduced().to_string())
    }
}

/// The logarithm to base 2 of a number of any size; minus infinity for 0.
pub(crate) fn log2(value: &UBig) -> f64 {
    let dropped = value.bit_len().saturating_sub(64);
    nearest_float(&(value >> dropped)).log2() + dropped as f64
}

/// The float that is nearest to `value`, or infinity.
#[inline]
pub(crate) fn nearest_float(value: &UBig) -> f64 {
    match u64::try_from(value) {
        Ok(small) => small as f64,
        Err(_) => value.to_f64().value(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn logarithms_survive_where_floats_do_not() {
        let huge = UBig::from(10u8).pow(1000);
        assert!(
            (Fraction::new(1u8, huge).log2() + 1000.0 * std::f64::consts::LOG2_10).abs() < 1e-9
        );
        let scale = UBig::from(10u8).pow(30);
        let almost_one = Fraction::new(&scale - 1u8, scale);
        assert!((almost_one.log2() / -1e-30 - std::f64::consts::LOG2_E).abs() < 1e-12);
        assert_eq!(Fraction::new(3u8, 24u8).log2(), -3.0);
    }
}
