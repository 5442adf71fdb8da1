//! A weight of thousands of bits, of which only the first 59 are kept.
//!
//! Huffman's algorithm needs weights only to compare them, and the first bits nearly always settle
//! that. An estimate knows how far off it can be, so it never gives a wrong order: where the
//! difference could be rounding, it gives none.

use std::cmp::Ordering;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::numbers::NodeWeight;

/// The bits of a mantissa. The other five leave room for the sum of 17 of them.
const BITS: u32 = 59;

/// About `mantissa` × 2^`exponent`, like a float but with a far wider range.
#[derive(Debug, Clone, Copy)]
pub(super) struct Estimate {
    /// It has exactly [`BITS`] bits, unless the weight is 0.
    mantissa: u64,
    exponent: i32,
    /// How often bits were cut off on the way here. Each time lost less than one part in 2^58.
    roundings: u32,
}

impl Default for Estimate {
    fn default() -> Self {
        Self {
            mantissa: 0,
            // Below that of any weight, and yet safe to subtract from.
            exponent: i32::MIN / 2,
            roundings: 0,
        }
    }
}

impl Estimate {
    /// `weight` must be positive.
    pub fn of(weight: &UBig) -> Self {
        let first_bits = (weight << BITS as usize) >> weight.bit_len();
        Self {
            mantissa: u64::try_from(first_bits).unwrap_or(0),
            exponent: weight.bit_len() as i32 - BITS as i32,
            roundings: 1,
        }
    }

    /// Cuts a mantissa that has grown back to its length.
    #[inline]
    fn shorten(&mut self) {
        let excess = (u64::BITS - BITS).saturating_sub(self.mantissa.leading_zeros());
        self.mantissa >>= excess;
        self.exponent += excess as i32;
        self.roundings += 1;
    }

    /// Its position among all possible estimates. Neighbours differ by one part in 2^59 or more.
    #[inline]
    fn position(&self) -> i128 {
        (i128::from(self.exponent) << (BITS - 1)) + i128::from(self.mantissa)
    }
}

impl NodeWeight for Estimate {
    #[inline]
    fn compare(&self, other: &Self) -> Option<Ordering> {
        let difference = self.position() - other.position();
        // A rounding is worth two positions at most. This allows it four.
        let doubt = 4 * i128::from(self.roundings + other.roundings);
        if difference > doubt {
            Some(Ordering::Greater)
        } else if difference < -doubt {
            Some(Ordering::Less)
        } else {
            None
        }
    }

    #[inline]
    fn scale(&mut self, children: u64) {
        self.mantissa *= children;
        self.shorten();
    }

    #[inline]
    fn add_children(&mut self, weight: &Self, children: u64) {
        let exponent = self.exponent.max(weight.exponent);
        let own = self
            .mantissa
            .unbounded_shr(exponent.abs_diff(self.exponent));
        let added = (weight.mantissa * children).unbounded_shr(exponent.abs_diff(weight.exponent));
        *self = Self {
            mantissa: own + added,
            exponent,
            roundings: self.roundings.max(weight.roundings) + 1,
        };
        self.shorten();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn after_many_roundings_a_tie_is_not_decided_and_a_clear_difference_is() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut exact = UBig::from(3u8).pow(100);
        let mut estimate = Estimate::of(&exact);
        for _ in 0..2000 {
            let other = (&exact * random.u64(1..)) >> random.usize(50..130);
            let children = random.u64(1..16);
            estimate.add_children(&Estimate::of(&other), children);
            exact += other * children;
            estimate.scale(children);
            exact *= children;

            assert_eq!(estimate.compare(&Estimate::of(&exact)), None);
            let above = Estimate::of(&(&exact + (&exact >> 40)));
            assert_eq!(estimate.compare(&above), Some(Ordering::Less));
            assert_eq!(above.compare(&estimate), Some(Ordering::Greater));
        }
    }
}
