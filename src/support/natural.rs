//! The arithmetic that the hot loops need, on machine integers and on big ones alike.

use dashu_base::DivRemAssign;
use dashu_int::UBig;

/// A whole number. The caller picks a type wide enough that nothing overflows.
pub(crate) trait Natural: Clone + Ord + Default {
    fn from_small(value: u64) -> Self;
    /// The same number as `value`, which must fit.
    fn from_big(value: &UBig) -> Self;
    fn to_big(&self) -> UBig;
    fn add(&mut self, other: &Self);
    /// Adds `other` multiplied by `times`.
    fn add_times(&mut self, other: &Self, times: u64);
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// The quotient, rounded down.
    fn over(self, other: &Self) -> Self;
    /// Multiplies in place.
    fn scale(&mut self, factor: u64);
    /// Divides in place and returns the remainder.
    fn divide(&mut self, divisor: u64) -> u64;
    /// Removes `wanted`, or all that there is if that is less, and returns how much it removed.
    fn take(&mut self, wanted: u64) -> u64;
    fn is_zero(&self) -> bool;
}

/// Implements [`Natural`] for a built-in integer type.
macro_rules! machine_natural {
    ($type:ty) => {
        impl Natural for $type {
            fn from_small(value: u64) -> Self {
                value.into()
            }
            fn from_big(value: &UBig) -> Self {
                Self::try_from(value).unwrap_or(Self::MAX)
            }
            fn to_big(&self) -> UBig {
                UBig::from(*self)
            }
            fn add(&mut self, other: &Self) {
                *self += other;
            }
            fn add_times(&mut self, other: &Self, times: u64) {
                *self += other * Self::from(times);
            }
            fn minus(&self, other: &Self) -> Self {
                self - other
            }
            fn times(&self, other: &Self) -> Self {
                self * other
            }
            fn over(self, other: &Self) -> Self {
                self / other
            }
            fn scale(&mut self, factor: u64) {
                *self *= Self::from(factor);
            }
            fn divide(&mut self, divisor: u64) -> u64 {
                let whole = *self;
                *self = if divisor == 2 {
                    whole >> 1
                } else {
                    whole / Self::from(divisor)
                };
                (whole - *self * Self::from(divisor)) as u64
            }
            fn take(&mut self, wanted: u64) -> u64 {
                let taken = Self::from(wanted).min(*self);
                *self -= taken;
                taken as u64
            }
            fn is_zero(&self) -> bool {
                *self == 0
            }
        }
    };
}

machine_natural!(u64);
machine_natural!(u128);

impl Natural for UBig {
    fn from_small(value: u64) -> Self {
        value.into()
    }
    fn from_big(value: &UBig) -> Self {
        value.clone()
    }
    fn to_big(&self) -> UBig {
        self.clone()
    }
    fn add(&mut self, other: &Self) {
        *self += other;
    }
    fn add_times(&mut self, other: &Self, times: u64) {
        if times == 1 {
            *self += other
        } else {
            *self += other * times
        }
    }
    fn minus(&self, other: &Self) -> Self {
        self - other
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn over(self, other: &Self) -> Self {
        self / other
    }
    fn scale(&mut self, factor: u64) {
        if factor != 1 {
            *self *= factor;
        }
    }
    fn divide(&mut self, divisor: u64) -> u64 {
        self.div_rem_assign(divisor)
    }
    fn take(&mut self, wanted: u64) -> u64 {
        let taken = u64::try_from(&*self).unwrap_or(u64::MAX).min(wanted);
        *self -= taken;
        taken
    }
    fn is_zero(&self) -> bool {
        UBig::is_zero(self)
    }
}
