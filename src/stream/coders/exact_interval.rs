//! The interval of arithmetic coding, in exact fractions, and the bits that it settles.
//!
//! Invariant: the bits settled so far are those that all points of the interval start with.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::Ending;
use super::bits::Bits;
use super::shares::SymbolSpan;
use crate::code::{Codeword, Digit, Radix};
use crate::support::{Fraction, log2};

/// A half of [0, 1). Its value is the number of quarters that lie below it.
#[derive(Clone, Copy)]
enum Half {
    Lower = 0,
    Middle = 1,
    Upper = 2,
}

/// [low, low + width), both over one denominator.
pub(super) struct ExactInterval {
    pub low: UBig,
    pub width: UBig,
    pub denominator: UBig,
}

impl ExactInterval {
    pub const UNIT: Self = Self {
        low: UBig::ZERO,
        width: UBig::ONE,
        denominator: UBig::ONE,
    };

    /// Keeps the part of the interval that `span` is of `total`.
    pub fn narrow(&mut self, span: &SymbolSpan<UBig>, total: &UBig) {
        self.low = &self.low * total + &self.width * &span.start;
        self.width *= &span.size;
        self.denominator *= total;
    }

    /// If a half of [0, 1) holds the interval, stretches that half over all of [0, 1).
    fn zoom(&mut self) -> Option<Half> {
        // Both ends are counted in quarters.
        let low = &self.low << 2;
        let high = (&self.low + &self.width) << 2;
        for half in [Half::Lower, Half::Upper, Half::Middle] {
            let half_start = &self.denominator * half as u8;
            if low >= half_start && high <= &self.denominator * (half as u8 + 2) {
                self.low = low - half_start;
                self.width <<= 2;
                self.denominator <<= 1;
                return Some(half);
            }
        }
        None
    }

    pub fn low_end(&self) -> Fraction {
        Fraction::new(self.low.clone(), self.denominator.clone())
    }

    pub fn high_end(&self) -> Fraction {
        Fraction::new(&self.low + &self.width, self.denominator.clone())
    }

    /// −log₂ width.
    pub fn information(&self) -> f64 {
        log2(&self.denominator) - log2(&self.width)
    }

    /// ⌈−log₂ width⌉ + 1: the number of bits of the midpoint that name a point inside.
    fn midpoint_length(&self) -> usize {
        let least = self.denominator.bit_len() - self.width.bit_len();
        let rounds_up = &self.width << least < self.denominator;
        least + usize::from(rounds_up) + 1
    }

    /// The least number of `length` binary places that is not below the interval, times 2^`length`.
    fn first_point(&self, length: usize) -> UBig {
        ((&self.low << length) + &self.denominator - 1u8) / &self.denominator
    }

    /// Whether some bits of this `length` are a code for the interval.
    fn has_code_of(&self, length: usize, ending: Ending) -> bool {
        let high = (&self.low + &self.width) << length;
        match ending {
            Ending::Midpoint => length >= self.midpoint_length(),
            Ending::Point => self.first_point(length) * &self.denominator < high,
            Ending::Interval => (self.first_point(length) + 1u8) * &self.denominator <= high,
        }
    }

    /// The number of bits of [`Self::code`]. It is found by halving, since every length past one
    /// that will do is good too, and the midpoint's always is.
    pub fn code_length(&self, ending: Ending) -> usize {
        let mut shortest = 0;
        let mut enough = self.midpoint_length();
        while shortest < enough {
            let middle = shortest.midpoint(enough);
            if self.has_code_of(middle, ending) {
                enough = middle;
            } else {
                shortest = middle + 1;
            }
        }
        enough
    }

    /// The bits that name the interval.
    pub fn code(&self, ending: Ending) -> Codeword {
        let length = self.code_length(ending);
        match ending {
            Ending::Midpoint => {
                let numerator = (&self.low << 1) + &self.width;
                let denominator = &self.denominator << 1;
                Codeword::from_fraction(&numerator, &denominator, length, Radix::BINARY)
            }
            Ending::Point | Ending::Interval => {
                Codeword::from_value(&self.first_point(length), length, Radix::BINARY)
            }
        }
    }
}

/// The message's interval, and the same with the settled and the pending bits zoomed away.
pub(super) struct MessageInterval {
    pub whole: ExactInterval,
    pub zoomed: ExactInterval,
    /// The number of bits that wait on which side of a midpoint the interval will fall.
    pub pending: usize,
}

impl MessageInterval {
    pub const UNIT: Self = Self {
        whole: ExactInterval::UNIT,
        zoomed: ExactInterval::UNIT,
        pending: 0,
    };

    /// Narrows to a symbol's `span` of `total`, and writes the bits that this settles.
    pub fn narrow(&mut self, span: &SymbolSpan<UBig>, total: &UBig, bits: &mut Bits) {
        self.whole.narrow(span, total);
        self.zoomed.narrow(span, total);
        while let Some(half) = self.zoomed.zoom() {
            match half {
                Half::Lower => self.settle(0, bits),
                Half::Upper => self.settle(1, bits),
                // The next bits are 01 or 10, and only a later symbol tells which.
                Half::Middle => self.pending += 1,
            }
        }
    }

    /// Writes `bit`, and then its opposite for each bit that was pending.
    fn settle(&mut self, bit: Digit, bits: &mut Bits) {
        bits.extend([bit]);
        bits.extend(std::iter::repeat_n(1 - bit, self.pending));
        self.pending = 0;
    }
}
