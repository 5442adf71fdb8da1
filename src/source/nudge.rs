//! Nudging one weight up or down.
//!
//! Probabilities that sum to 1 still do afterwards: the others share the difference in proportion,
//! in whole units of the last digit, so that the numbers never grow longer.

use dashu_base::DivRem;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Source, SourceError, Symbol, Weight};
use crate::support::Fraction;

/// Whether a nudge makes a weight heavier or lighter.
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
    let are_probabilities = source.sum().is_one() && source.len() > 1;
    let nudged = if are_probabilities {
        source.with_weights(rebalanced(source, symbol as usize, direction))?
    } else {
        source.with_weight(symbol, stepped_alone(source, symbol, direction))?
    };
    nudged.check_typable()?;
    Ok(nudged)
}

/// The weight of `symbol` after a step that leaves the other weights as they are.
fn stepped_alone(source: &Source, symbol: Symbol, direction: Direction) -> Weight {
    let step = if source.typed().iter().all(is_count) {
        RBig::ONE
    } else {
        round_step(source.sum())
    };
    let old = &source.typed()[symbol as usize];
    let value = match direction {
        Direction::Up => old.value() + step,
        Direction::Down => (old.value() - step).max(RBig::ZERO),
    };
    written_like(old, value)
}

fn is_count(weight: &Weight) -> bool {
    weight.value().is_int() && !is_percentage(weight)
}

fn is_percentage(weight: &Weight) -> bool {
    weight.text().ends_with('%')
}

fn is_fraction(weight: &Weight) -> bool {
    weight.text().contains('/')
}

/// The power of ten that is about a hundredth of `sum`.
fn round_step(sum: &RBig) -> RBig {
    let log10 = Fraction::of(sum.clone()).log2() / std::f64::consts::LOG2_10;
    let exponent = (log10 - 1.7).floor();
    let power = RBig::from(UBig::from(10u8).pow(exponent.abs() as usize));
    if exponent < 0.0 {
        RBig::ONE / power
    } else {
        power
    }
}

/// The probabilities after the `chosen` one has taken a step from the others, or given them one.
fn rebalanced(source: &Source, chosen: usize, direction: Direction) -> Vec<Weight> {
    let whole = units_in_one(source);
    let mut units = Vec::with_capacity(source.len());
    for weight in source.weights() {
        units.push(weight * &whole / source.total());
    }
    let step = match direction {
        Direction::Up => step_within(&(&whole - &units[chosen]), &whole),
        Direction::Down => step_within(&units[chosen], &whole),
    };

    let mut claims = units.clone();
    claims[chosen] = UBig::ZERO;
    if units[chosen] == whole {
        // The others are all 0 and so in no proportion. The first of them gets the step.
        let first_other = if chosen == 0 { 1 } else { 0 };
        claims[first_other] = UBig::ONE;
    }
    for (own, share) in units.iter_mut().zip(apportion(&step, &claims)) {
        match direction {
            Direction::Up => *own -= share,
            Direction::Down => *own += share,
        }
    }
    match direction {
        Direction::Up => units[chosen] += step,
        Direction::Down => units[chosen] -= step,
    }

    let mut weights = Vec::with_capacity(source.len());
    for (old, own) in source.typed().iter().zip(units) {
        let value = RBig::from_parts(own.into(), whole.clone());
        weights.push(written_like(old, value));
    }
    weights
}

/// A step of at most `room` units: a hundredth of `whole`, or a finer one near 0 and 1 if the
/// numbers have the digits for it.
fn step_within(room: &UBig, whole: &UBig) -> UBig {
    let mut step = (whole / 100u8).max(UBig::ONE);
    while step >= *room && step >= UBig::from(10u8) {
        step /= 10u8;
    }
    step.min(room.clone())
}

/// The number of units that make 1: a power of ten for decimals, and for fractions a multiple of
/// their common denominator.
fn units_in_one(source: &Source) -> UBig {
    let total = source.total();
    if source.typed().iter().any(is_fraction) {
        let mut whole = total.clone();
        while whole < UBig::from(48u8) {
            whole *= 2u8;
        }
        return whole;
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
    let mut shares = Vec::with_capacity(claims.len());
    let mut remainders = Vec::with_capacity(claims.len());
    for claim in claims {
        let (share, remainder) = (claim * amount).div_rem(&total);
        shares.push(share);
        remainders.push(remainder);
    }
    let left_over = usize::try_from(amount - shares.iter().sum::<UBig>()).unwrap_or(0);
    let mut order: Vec<usize> = (0..claims.len()).collect();
    order.sort_by(|&a, &b| remainders[b].cmp(&remainders[a]));
    for &index in &order[..left_over] {
        shares[index] += 1u8;
    }
    shares
}

/// `value` in the notation of `old`.
fn written_like(old: &Weight, value: RBig) -> Weight {
    if *old.value() == value {
        old.clone()
    } else if is_fraction(old) {
        Weight::fraction(value)
    } else if is_percentage(old) {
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
        let mut source = Source::of("0.35 0.2 0.15 0.1 0.1 0.05 0.05");
        let mut random = fastrand::Rng::with_seed(1);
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
