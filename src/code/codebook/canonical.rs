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
    let (mut codewords, mut next) = (vec![Codeword::default(); lengths.len()], Vec::new());
    for index in order {
        next.resize(lengths[index], 0);
        codewords[index] = Codeword(next.clone());
        next = radix.next_sibling(&next).unwrap_or_default();
    }
    codewords
}

/// The same construction on runs: by length, then by rank.
pub(crate) fn on_runs(extension: &Arc<Extension>, levels: Levels, radix: Radix) -> ByRank<Firsts> {
    let (mut next, mut length) = (UBig::ZERO, 0);
    let first = |level: &Level| {
        let first = &next * radix.pow(level.length - length);
        (next, length) = (&first + level.count(), level.length);
        first
    };
    ByRank {
        extension: Arc::clone(extension),
        placement: Firsts(levels.as_slice().iter().map(first).collect()),
        levels,
        radix,
    }
}

/// The first codeword of each level, as a number.
pub(crate) struct Firsts(Vec<UBig>);

impl Placement for Firsts {
    fn codeword_at(code: &ByRank<Self>, rank: &UBig) -> Codeword {
        let index = code.levels.holding(rank);
        let level = &code.levels.as_slice()[index];
        Codeword::from_value(
            &(&code.placement.0[index] + rank - &level.first),
            level.length,
            code.radix,
        )
    }

    fn before(code: &ByRank<Self>, digits: &[Digit]) -> UBig {
        let (value, levels, firsts) = (
            code.radix.value(digits),
            code.levels.as_slice(),
            &code.placement.0,
        );
        // The first string as long as a level's codewords that is not before the point.
        let rounded = |index: usize| match levels[index].length.checked_sub(digits.len()) {
            Some(more) => &value * code.radix.pow(more),
            None => div_ceil(
                value.clone(),
                &code.radix.pow(digits.len() - levels[index].length),
            ),
        };
        // Bisect for the last level that starts before the point.
        let (mut index, mut past) = (0, levels.len());
        while past - index > 1 {
            let middle = index.midpoint(past);
            *(if firsts[middle] < rounded(middle) {
                &mut index
            } else {
                &mut past
            }) = middle;
        }
        (&levels[index].first + rounded(index) - &firsts[index]).min(levels[index].end.clone())
    }
}
