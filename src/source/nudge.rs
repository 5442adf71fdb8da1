//! Nudging one weight up or down.
//!
//! Probabilities that sum to 1 still do afterwards: the others share the difference in proportion,
//! in whole units of the last digit, so that the numbers never grow longer.

use dashu_base::DivRem;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Source, SourceError, Symbol, Weight};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Up,
    Down,
}

/// `source` with `symbol` one step heavier or lighter; unchanged where it can go no further.
pub(crate) fn nudged(
    source: &Source,
    symbol: Symbol,
    direction: Direction,
) -> Result<Source, SourceError> {
    let nudged = stepped(source, symbol, direction)?;
    nudged.check_typable().map(|()| nudged)
}

fn stepped(source: &Source, symbol: Symbol, direction: Direction) -> Result<Source, SourceError> {
    let counts = source
        .typed()
        .iter()
        .all(|weight| weight.value().is_int() && !weight.text().ends_with('%'));
    if source.sum().is_one() && source.len() > 1 {
        return source.with_weights(rebalanced(source, symbol as usize, direction));
    }
    let step = if counts {
        RBig::ONE
    } else {
        round_step(source.sum())
    };
    let old = &source.typed()[symbol as usize];
    let value = match direction {
        Direction::Up => old.value() + step,
        Direction::Down => (old.value() - step).max(RBig::ZERO),
    };
    source.with_weight(symbol, written_like(old, value))
}

/// The power of ten that is about a hundredth of `sum`.
fn round_step(sum: &RBig) -> RBig {
    let exponent = (crate::support::Fraction::of(sum.clone()).log2() / std::f64::consts::LOG2_10
        - 1.7)
        .floor();
    let power = RBig::from(UBig::from(10u8).pow(exponent.abs() as usize));
    if exponent < 0.0 {
        RBig::ONE / power
    } else {
        power
    }
}

fn rebalanced(source: &Source, chosen: usize, direction: Direction) -> Vec<Weight> {
    let whole = units_in_one(source);
    let mut units: Vec<UBig> = source
        .weights()
        .iter()
        .map(|weight| weight * &whole / source.total())
        .collect();
    let own = std::mem::take(&mut units[chosen]);
    let others = &whole - &own;
    let room = if direction == Direction::Up {
        &others
    } else {
        &own
    };
    // A hundredth, or a finer step near 0 and 1 if the numbers have the digits for it.
    let mut step = (&whole / 100u8).max(UBig::ONE);
    while step >= *room && step >= UBig::from(10u8) {
        step /= 10u8;
    }
    let step = step.min(room.clone());
    let mut claims = units.clone();
    if others.is_zero() {
        claims[usize::from(chosen == 0)] = UBig::ONE;
    }
    for (unit, share) in units.iter_mut().zip(apportion(&step, &claims)) {
        *unit = if direction == Direction::Up {
            &*unit - share
        } else {
            &*unit + share
        };
    }
    units[chosen] = if direction == Direction::Up {
        own + step
    } else {
        own - step
    };
    let rewritten = |(old, units): (&Weight, UBig)| {
        written_like(old, RBig::from_parts(units.into(), whole.clone()))
    };
    source.typed().iter().zip(units).map(rewritten).collect()
}

/// How many units make 1: a power of ten for decimals, and for fractions a multiple of their
/// common denominator.
fn units_in_one(source: &Source) -> UBig {
    let total = source.total();
    if source
        .typed()
        .iter()
        .any(|weight| weight.text().contains('/'))
    {
        return (0..6)
            .map(|doublings| total << doublings)
            .find(|whole| *whole >= UBig::from(48u8))
            .unwrap_or(total << 6);
    }
    let mut whole = UBig::from(100u8);
    while !(&whole % total).is_zero() {
        whole *= 10u8;
    }
    whole
}

/// Splits `amount` in proportion to `claims`, by largest remainders.
fn apportion(amount: &UBig, claims: &[UBig]) -> Vec<UBig> {
    let total: UBig = claims.iter().sum();
    let (mut shares, remainders): (Vec<UBig>, Vec<UBig>) = claims
        .iter()
        .map(|claim| (claim * amount).div_rem(&total))
        .unzip();
    let left = usize::try_from(amount - shares.iter().sum::<UBig>()).unwrap_or(0);
    let mut order: Vec<usize> = (0..claims.len()).collect();
    order.sort_by(|&a, &b| remainders[b].cmp(&remainders[a]));
    for &index in &order[..left] {
        shares[index] += 1u8;
    }
    shares
}

fn written_like(old: &Weight, value: RBig) -> Weight {
    if *old.value() == value {
        old.clone()
    } else if old.text().contains('/') {
        Weight::fraction(value)
    } else if old.text().ends_with('%') {
        Weight::percent(value)
    } else {
        Weight::decimal(value)
    }
}

#[cfg(test)]
mod tests {
    use super::Direction::{Down, Up};
    use super::*;

    fn after(weights: &str, symbol: Symbol, direction: Direction) -> String {
        let source = nudged(&Source::of(weights), symbol, direction).unwrap();
        source
            .typed()
            .iter()
            .map(Weight::text)
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[test]
    fn probabilities_keep_their_notation_and_counts_move_by_one() {
        assert_eq!(after("0.4 0.3 0.2 0.1", 0, Up), "0.41 0.29 0.2 0.1");
        assert_eq!(after("50% 30% 20%", 2, Down), "51% 30% 19%");
        assert_eq!(after("1/2 1/4 1/4", 0, Up), "33/64 15/64 1/4");
        assert_eq!(after("0.5 0.375 0.125", 0, Up), "0.51 0.367 0.123");
        assert_eq!(after("5 2 2", 1, Up), "5 3 2");
        assert_eq!(after("0.5 0.3 0.3", 1, Down), "0.5 0.29 0.3");
    }

    #[test]
    fn the_ends_are_reached_and_left_again() {
        assert_eq!(after("0.99 0.01", 0, Up), "1 0");
        assert_eq!(after("1 0", 0, Up), "1 0");
        assert_eq!(after("1 0", 0, Down), "0.99 0.01");
        assert_eq!(after("0.995 0.005", 0, Up), "0.996 0.004");
    }

    #[test]
    fn a_long_walk_keeps_the_sum_and_the_digits() {
        let (mut source, mut random) = (
            Source::of("0.35 0.2 0.15 0.1 0.1 0.05 0.05"),
            fastrand::Rng::with_seed(1),
        );
        for _ in 0..500 {
            source = nudged(
                &source,
                random.u32(..7),
                if random.bool() { Up } else { Down },
            )
            .unwrap();
            assert!(source.sum().is_one());
            assert!(source.typed().iter().all(|weight| weight.text().len() <= 4));
        }
    }
}
