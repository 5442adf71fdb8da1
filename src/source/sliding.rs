//! Setting one symbol's probability while the others keep their ratios.
//!
//! The ratios are kept exactly for as long as one symbol slides. Each further symbol that slides
//! doubles the length of the numbers, so they are rounded once they outgrow [`MAX_BITS`].

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Source, SourceError, Symbol, Weight};
use crate::support::Fraction;

/// The most bits that sliding gives the common denominator. With no more, n can still be 1,000.
const MAX_BITS: usize = 64;
/// Rounding keeps nine decimals.
const ROUNDING_SCALE: u32 = 1_000_000_000;
/// It also keeps four digits of the lightest weight, however light that is.
const LIGHTEST_SCALE: u32 = 1000;

impl Source {
    /// The source in which `symbol` has the probability `p`, from 0 to 1. The other symbols keep
    /// their ratios, and the weights their sum.
    pub(crate) fn with_probability(&self, symbol: Symbol, p: &RBig) -> Result<Self, SourceError> {
        // A sum that is too long for a weight to hold gives way to 1.
        if Weight::can_hold(self.sum())
            && let Ok(slid) = self.rescaled(symbol, p, self.sum())
        {
            return Ok(slid);
        }
        self.rescaled(symbol, p, &RBig::ONE)
    }

    /// The source whose weights sum to 1 because the others have made room for that of `symbol`.
    /// A weight of 1 or more leaves no room, so then all weights are divided by their sum.
    pub(crate) fn fitted_around(&self, symbol: Symbol) -> Result<Self, SourceError> {
        let weight = self.typed()[symbol as usize].value();
        if *weight < RBig::ONE && self.len() > 1 {
            return self.rescaled(symbol, weight, &RBig::ONE);
        }
        let mut weights = Vec::with_capacity(self.len());
        for weight in self.typed() {
            weights.push(weight.moved_to(weight.value() / self.sum()));
        }
        let normalised = self.with_weights(weights)?;
        normalised.check_typable()?;
        Ok(normalised)
    }

    /// The proportions in which the other symbols share what `symbol` leaves, with 0 in its own
    /// place. If none of them can occur, they share it equally.
    pub(crate) fn shares_beside(&self, symbol: Symbol) -> Result<Vec<UBig>, SourceError> {
        if self.len() == 1 {
            let name = self.alphabet().name(symbol);
            return Err(SourceError::OnlySymbol(name.to_owned()));
        }
        let mut shares = if self.weight(symbol) == self.total() {
            vec![UBig::ONE; self.len()]
        } else {
            self.weights().cloned().collect()
        };
        shares[symbol as usize] = UBig::ZERO;
        Ok(shares)
    }

    /// The source with the weights' sum `sum`, in which `symbol` has the probability `p`.
    fn rescaled(&self, symbol: Symbol, p: &RBig, sum: &RBig) -> Result<Self, SourceError> {
        let shares = self.shares_beside(symbol)?;
        let all_shares = RBig::from(shares.iter().sum::<UBig>());
        // Past a certain length the exact weights are slow to work out, and could not be kept.
        if Weight::can_hold(&(RBig::ONE / all_shares)) {
            let exact = self.shared_out(symbol, p, &shares, sum)?;
            let is_short = exact.total().bit_len() <= MAX_BITS;
            if (is_short || self.has_typed_ratios_beside(symbol)) && exact.check_typable().is_ok() {
                return Ok(exact);
            }
        }
        let p = rounded_probability(p);
        let rounded = self.shared_out(symbol, &p, &rounded_shares(&shares), sum)?;
        rounded.check_typable()?;
        Ok(rounded)
    }

    /// Gives `symbol` the part `p` of `sum`, and the others the rest in proportion to `shares`.
    fn shared_out(
        &self,
        symbol: Symbol,
        p: &RBig,
        shares: &[UBig],
        sum: &RBig,
    ) -> Result<Self, SourceError> {
        let all_shares: UBig = shares.iter().sum();
        let one_share = sum * (RBig::ONE - p) / all_shares;
        let mut weights = Vec::with_capacity(self.len());
        for (weight, share) in self.typed().iter().zip(shares) {
            weights.push(weight.moved_to(&one_share * share));
        }
        weights[symbol as usize] = self.typed()[symbol as usize].moved_to(sum * p);
        self.with_weights(weights)
    }

    /// Whether the other symbols still have the ratios that the user gave them.
    fn has_typed_ratios_beside(&self, symbol: Symbol) -> bool {
        let mut others: Vec<&Weight> = self.typed().iter().collect();
        others.remove(symbol as usize);
        let Some(first) = others.iter().find(|weight| !weight.value().is_zero()) else {
            return true;
        };
        let factor = first.as_typed().value() / first.value();
        others
            .iter()
            .all(|weight| weight.value() * &factor == *weight.as_typed().value())
    }
}

/// Smaller numbers in nearly the proportions of `shares`. Equal ones stay equal, and unequal ones
/// stay in their order.
fn rounded_shares(shares: &[UBig]) -> Vec<UBig> {
    let mut distinct: Vec<&UBig> = shares.iter().filter(|share| !share.is_zero()).collect();
    distinct.sort_unstable();
    distinct.dedup();
    let total: UBig = shares.iter().sum();
    let scale = (&total * LIGHTEST_SCALE / distinct[0]).max(ROUNDING_SCALE.into());

    let mut rounded: Vec<UBig> = Vec::with_capacity(distinct.len());
    for &share in &distinct {
        let nearest = nearest_whole(share * &scale, &total);
        match rounded.last() {
            Some(lighter) if *lighter >= nearest => rounded.push(lighter + 1u8),
            _ => rounded.push(nearest),
        }
    }
    let mut result = Vec::with_capacity(shares.len());
    for share in shares {
        match distinct.binary_search(&share) {
            Ok(place) => result.push(rounded[place].clone()),
            Err(_) => result.push(UBig::ZERO),
        }
    }
    result
}

/// `p` to nine decimals, unless it is as short as that or would become 0 or 1.
fn rounded_probability(p: &RBig) -> RBig {
    let scale = UBig::from(ROUNDING_SCALE);
    let exact = Fraction::of(p.clone());
    let units = nearest_whole(exact.numerator() * &scale, exact.denominator());
    if *exact.denominator() <= scale || units.is_zero() || units == scale {
        return p.clone();
    }
    RBig::from_parts(units.into(), scale)
}

fn nearest_whole(numerator: UBig, denominator: &UBig) -> UBig {
    (numerator * 2u8 / denominator + 1u8) / 2u8
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exactly(source: &Source) -> String {
        let texts: Vec<&str> = source.typed().iter().map(Weight::text).collect();
        texts.join(" ")
    }

    #[test]
    fn the_others_share_what_is_left() {
        let third = RBig::from_parts(1.into(), 3u8.into());
        let slid = |weights| exactly(&Source::of(weights).with_probability(0, &third).unwrap());
        assert_eq!(slid("0.4 0.3 0.2 0.1"), "1/3 1/3 2/9 1/9");
        assert_eq!(slid("3 2 1"), "2 8/3 4/3");
        assert_eq!(slid("1 0 0"), "1/3 1/3 1/3");
        assert_eq!(
            Source::of("1").with_probability(0, &third),
            Err(SourceError::OnlySymbol("A".into()))
        );
    }

    #[test]
    fn the_others_make_room_for_a_typed_weight() {
        let fitted = |weights| exactly(&Source::of(weights).fitted_around(4).unwrap());
        assert_eq!(
            fitted("0.5 0.25 0.125 0.125 0.1"),
            "0.45 0.225 0.1125 0.1125 0.1"
        );
        assert_eq!(fitted("4 2 1 1 2"), "0.4 0.2 0.1 0.1 0.2");
    }

    #[test]
    fn typed_ratios_are_rounded_only_where_a_weight_could_not_hold_them() {
        let source = Source::of("1e-500 0.25 0.75");
        let p = source.probability(&[0]).reduced() + RBig::from_parts(1.into(), 5u8.into());
        let slid = source.with_probability(0, &p);
        // The sum of the weights has 500 decimals too, and cannot be kept.
        assert_eq!(exactly(&slid.unwrap()), "0.2 0.2 0.6");
    }

    #[test]
    fn rounding_keeps_ties_order_and_the_lightest() {
        let big = UBig::from(10u8).pow(30);
        let shares = [&big + 1u8, big.clone(), UBig::ZERO, big.clone(), &big / 7u8];
        let rounded = rounded_shares(&shares);
        assert_eq!(rounded[1], rounded[3]);
        assert_eq!(rounded[0], &rounded[1] + 1u8);
        assert_eq!(rounded[2], UBig::ZERO);
        // 10^9 × (1/7) / (22/7)
        assert_eq!(rounded[4], UBig::from(45_454_545u32));
        assert_eq!(rounded_shares(&[big, UBig::ONE])[1], UBig::from(1000u32));
    }
}
