//! Nudging one probability up or down.
//!
//! The range from 0 to 1 is laid out as a ladder, whose rungs are 0.01 apart and closer near the
//! ends. A nudge climbs by one rung's distance from wherever p is, on a rung or between two. So a
//! nudge down undoes a nudge up exactly.

use dashu_ratio::RBig;

use super::{Source, SourceError, Symbol, Weight};

/// Whether a nudge makes a symbol more or less likely.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Up,
    Down,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stride {
    /// One rung of the ladder, or 1 if the weights are counts.
    Coarse,
    /// A tenth of a rung.
    Fine,
}

/// The probabilities, in ten-thousandths, at which the distance between rungs changes.
const BEND_PROBABILITIES: [u32; 6] = [0, 10, 100, 9900, 9990, 10_000];
/// The number of the rung at each of them.
const BEND_RUNGS: [u32; 6] = [0, 10, 19, 117, 126, 136];

/// `source` with `symbol` one step more or less likely; unchanged where it can go no further.
pub(crate) fn nudged(
    source: &Source,
    symbol: Symbol,
    direction: Direction,
    stride: Stride,
) -> Result<Source, SourceError> {
    if stride == Stride::Coarse && source.has_counts() {
        return counted_once_more_or_less(source, symbol, direction);
    }
    let step = match stride {
        Stride::Coarse => RBig::ONE,
        Stride::Fine => RBig::ONE / RBig::from(10u8),
    };
    let p = source.probability(&[symbol]).reduced();
    let Some(next) = climbed(&p, &signed(step, direction)) else {
        return Ok(source.clone());
    };
    if next.is_one() && !others_are_equal(source, symbol) {
        // At 1 the others are all 0, and their ratios would be lost.
        return Ok(source.clone());
    }
    source.with_probability(symbol, &next)
}

fn signed(step: RBig, direction: Direction) -> RBig {
    match direction {
        Direction::Up => step,
        Direction::Down => -step,
    }
}

fn counted_once_more_or_less(
    source: &Source,
    symbol: Symbol,
    direction: Direction,
) -> Result<Source, SourceError> {
    let step = signed(RBig::ONE, direction);
    let count = source.typed()[symbol as usize].value() + &step;
    // Counts that sum to 1 would be taken for probabilities by the next nudge.
    if count < RBig::ZERO || (source.sum() + step).is_one() {
        return Ok(source.clone());
    }
    let counted = source.with_weight(symbol, Weight::fraction(count))?;
    counted.check_typable()?;
    Ok(counted)
}

/// The probability that lies `rungs` above `p`, unless that is off the ladder.
fn climbed(p: &RBig, rungs: &RBig) -> Option<RBig> {
    let scale = RBig::from(10_000u32);
    let rung = interpolated(&(p * &scale), &BEND_PROBABILITIES, &BEND_RUNGS)? + rungs;
    Some(interpolated(&rung, &BEND_RUNGS, &BEND_PROBABILITIES)? / scale)
}

/// The value at `x` of the broken line through the points (`xs`, `ys`), if it reaches that far.
fn interpolated(x: &RBig, xs: &[u32], ys: &[u32]) -> Option<RBig> {
    for end in 1..xs.len() {
        let from = RBig::from(xs[end - 1]);
        let to = RBig::from(xs[end]);
        if from <= *x && *x <= to {
            let rise = RBig::from(ys[end] - ys[end - 1]);
            return Some(RBig::from(ys[end - 1]) + rise * (x - &from) / (to - from));
        }
    }
    None
}

fn others_are_equal(source: &Source, symbol: Symbol) -> bool {
    let mut others: Vec<_> = source.weights().collect();
    others.remove(symbol as usize);
    others.windows(2).all(|pair| pair[0] == pair[1])
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::Direction::{Down, Up};
    use super::Stride::{Coarse, Fine};
    use super::*;
    use crate::source::ExtensionSize;
    use crate::testing::seeded;

    fn shown(source: &Source) -> String {
        let weights: Vec<String> = source.typed().iter().map(Weight::shown).collect();
        weights.join(" ")
    }

    fn after(weights: &str, symbol: Symbol, direction: Direction) -> String {
        shown(&nudged(&Source::of(weights), symbol, direction, Coarse).unwrap())
    }

    #[test]
    fn p_moves_by_a_hundredth_whatever_the_sum_and_counts_move_by_one() {
        assert_eq!(
            after("0.4 0.3 0.2 0.1", 0, Up),
            "0.4100 0.2950 0.1967 0.0983"
        );
        assert_eq!(after("50% 30% 20%", 2, Down), "50.63% 30.38% 19.00%");
        assert_eq!(after("1/2 1/4 1/4", 0, Up), "0.5100 0.2450 0.2450");
        assert_eq!(after("1.0 0.5 0.5", 0, Up), "1.0200 0.4900 0.4900");
        assert_eq!(after("5 2 2", 1, Up), "5 3 2");
        let fine = nudged(&Source::of("0.5 0.5"), 0, Up, Fine).unwrap();
        assert_eq!(shown(&fine), "0.5010 0.4990");
    }

    #[test]
    fn steps_shrink_near_the_ends() {
        assert_eq!(after("0.99 0.01", 0, Up), "0.9910 0.0090");
        assert_eq!(after("0.001 0.999", 0, Down), "0.0009 0.9991");
        assert_eq!(after("0.9999 0.0001", 0, Up), "1.0000 0.0000");
        assert_eq!(after("1 0", 0, Up), "1 0");
        assert_eq!(after("1 0", 0, Down), "0.9999 0.0001");
        assert_eq!(
            after("0.9999 0.00007 0.00003", 0, Up),
            "0.9999 0.00007 0.00003"
        );
        assert_eq!(after("1 1", 0, Down), "1 1");
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn nudges_keep_the_ratios_and_are_undone_to_the_letter(
            weights in prop::collection::vec("0\\.[0-9]{0,16}[1-9]|[1-9]/[1-9]|[1-9][0-9]?%", 2..6),
            pick in 0u32..60,
            presses in 1usize..40,
            rises: bool,
            stride in prop::sample::select(&[Coarse, Fine][..]),
        ) {
            let start = Source::of(&weights.join(" "));
            let symbol = pick % start.len() as u32;
            let (there, back) = if rises { (Up, Down) } else { (Down, Up) };
            let mut source = start.clone();
            let mut moves = 0;
            for _ in 0..presses {
                let next = nudged(&source, symbol, there, stride).unwrap();
                if next != source {
                    moves += 1;
                    let has_risen = next.probability(&[symbol]) > source.probability(&[symbol]);
                    prop_assert_eq!(has_risen, rises);
                }
                source = next;
            }
            prop_assert_eq!(source.sum(), start.sum());
            let anchor = (symbol + 1) % start.len() as u32;
            for other in start.symbols().filter(|&other| other != symbol) {
                prop_assert_eq!(
                    source.weight(other) * start.weight(anchor),
                    start.weight(other) * source.weight(anchor)
                );
            }
            for _ in 0..moves {
                source = nudged(&source, symbol, back, stride).unwrap();
            }
            prop_assert_eq!(source, start);
        }
    }

    #[test]
    fn a_long_walk_keeps_the_sum_the_ties_and_short_numbers() {
        let mut source = Source::of("0.35 0.2 0.15 0.1 0.1 0.05 0.05");
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..1000 {
            let direction = if random.bool() { Up } else { Down };
            source = nudged(&source, random.u32(..3), direction, Coarse).unwrap();
            assert!(source.sum().is_one());
            assert_eq!(source.weight(3), source.weight(4));
            assert_eq!(source.weight(5), source.weight(6));
            assert!(source.weight(4) > source.weight(5));
            assert!(*source.total() <= u64::MAX.into());
        }
    }

    #[test]
    fn a_coin_can_still_be_taken_in_blocks_of_a_thousand() {
        let mut source = Source::of("0.875 0.125");
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..1000 {
            let direction = if random.bool() { Up } else { Down };
            let stride = if random.bool() { Coarse } else { Fine };
            source = nudged(&source, random.u32(..2), direction, stride).unwrap();
            assert!(ExtensionSize::of(&source).fits(1000, 1.0));
        }
    }
}
