//! Where Fano's method splits a range of ranks.

use std::ops::Range;

use dashu_int::UBig;

use crate::code::WayByStep;
use crate::source::Runs;

/// The rank at which the second side of `ranks` starts. They must hold two blocks or more.
pub(crate) fn split(runs: &Runs, ranks: &Range<UBig>) -> UBig {
    if single_run(runs, ranks).is_some() {
        return (&ranks.start + &ranks.end) >> 1;
    }
    // Weights are doubled here, so that halves stay whole numbers.
    let twice_middle = runs.mass_before(&ranks.start) + runs.mass_before(&ranks.end);
    let run = runs.holding_mass(&(&twice_middle >> 1));
    let twice_distance = twice_middle - (runs.mass_before_run(run) << 1);
    let rank = runs.first(run) + blocks_before_middle(twice_distance, &runs.weight(run));
    // Neither side may be empty.
    rank.clamp(&ranks.start + 1u8, &ranks.end - 1u8)
}

/// How many blocks of this `weight` go to the first side, if the middle is half of `twice_distance`
/// from the start of the first. A block does if its centre is before the middle.
pub(super) fn blocks_before_middle(twice_distance: UBig, weight: &UBig) -> UBig {
    ((twice_distance + weight - 1u8) >> 1) / weight
}

/// The other split of `ranks` that is as even as the one at `middle`, if there is one. It comes one
/// block later, where moving that block across leaves the same gap on the other side.
pub(crate) fn tied_split(runs: &Runs, ranks: &Range<UBig>, middle: &UBig) -> Option<UBig> {
    let later = middle + 1u8;
    let first_side_then = runs.mass_before(&later) - runs.mass_before(&ranks.start);
    let second_side_now = runs.mass_before(&ranks.end) - runs.mass_before(middle);
    (first_side_then == second_side_now).then_some(later)
}

/// Like [`split`], but the later of two equally even splits if that was chosen for this `step`.
pub(crate) fn chosen_split(
    runs: &Runs,
    ranks: &Range<UBig>,
    step: usize,
    ways: &WayByStep,
) -> UBig {
    let middle = split(runs, ranks);
    if !ways.contains_key(&step) {
        return middle;
    }
    tied_split(runs, ranks, &middle).unwrap_or(middle)
}

/// The run that holds all of `ranks`, if one does.
pub(crate) fn single_run(runs: &Runs, ranks: &Range<UBig>) -> Option<usize> {
    let run = runs.holding(&ranks.start);
    (ranks.end <= runs.first(run + 1)).then_some(run)
}
