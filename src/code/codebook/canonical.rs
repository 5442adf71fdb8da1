//! The canonical prefix code for given lengths: Kraft's construction.
//!
//! Going from the shortest length to the longest, each codeword is the one before plus 1, with
//! zeros appended to reach its length. Their intervals thus tile [0, 1) from the left.

use std::sync::Arc;

use dashu_int::UBig;

use super::by_rank::{ByRank, Placement};
use super::levels::{Level, Levels};
use super::ordered::div_ceil;
use crate::code::{Codeword, Digit, Radix};
use crate::source::Extension;

/// The canonical codewords for `lengths`, in their order. Their Kraft sum must be at most 1.
pub(crate) fn codewords(lengths: &[usize], radix: Radix) -> Vec<Codeword> {
    let mut order: Vec<usize> = (0..lengths.len()).collect();
    order.sort_by_key(|&index| lengths[index]);
    let mut codewords = vec![Codeword::default(); lengths.len()];
    let mut next = Vec::new();
    for index in order {
        next.resize(lengths[index], 0);
        codewords[index] = Codeword(next.clone());
        next = radix.next_sibling(&next).unwrap_or_default();
    }
    codewords
}

/// The same construction on runs: by length, then by rank.
pub(crate) fn on_runs(
    extension: &Arc<Extension>,
    levels: Levels,
    radix: Radix,
) -> ByRank<CountedUp> {
    let mut firsts = Vec::new();
    // The next free codeword, as a number of `length` digits.
    let mut next = UBig::ZERO;
    let mut length = 0;
    for level in levels.as_slice() {
        let first = next * radix.pow(level.length - length);
        next = &first + level.count();
        length = level.length;
        firsts.push(first);
    }
    ByRank {
        extension: Arc::clone(extension),
        levels,
        radix,
        placement: CountedUp { firsts },
    }
}

/// The placement in which the codewords of each level are consecutive numbers.
pub(crate) struct CountedUp {
    /// The first codeword of each level, as a number.
    firsts: Vec<UBig>,
}

impl Placement for CountedUp {
    fn codeword_at(code: &ByRank<Self>, rank: &UBig) -> Codeword {
        let index = code.levels.holding(rank);
        let level = &code.levels.as_slice()[index];
        let value = &code.placement.firsts[index] + rank - &level.first;
        Codeword::from_value(&value, level.length, code.radix)
    }

    fn count_before(code: &ByRank<Self>, digits: &[Digit]) -> UBig {
        let levels = code.levels.as_slice();
        let firsts = &code.placement.firsts;
        let point = code.radix.value(digits);
        let point_at = |level: &Level| rounded_up(&point, digits.len(), level.length, code.radix);

        // Bisect for the last level that starts before the point.
        let mut low = 0;
        let mut high = levels.len();
        while high - low > 1 {
            let middle = low.midpoint(high);
            if firsts[middle] < point_at(&levels[middle]) {
                low = middle;
            } else {
                high = middle;
            }
        }
        let level = &levels[low];
        let rank = &level.first + point_at(level) - &firsts[low];
        rank.min(level.end.clone())
    }
}

/// A fraction whose `places` digits read as `value`, rounded up to `new_places` digits.
fn rounded_up(value: &UBig, places: usize, new_places: usize, radix: Radix) -> UBig {
    if new_places >= places {
        value * radix.pow(new_places - places)
    } else {
        div_ceil(value.clone(), &radix.pow(places - new_places))
    }
}
