//! Huffman's codeword lengths, from the places at which the runs were taken.
//!
//! Parents are taken in the order in which they were made. So of two nodes, the one that is taken
//! first has the earlier parent or the same, and so on up to the root: it is at least as deep. Each
//! depth of the tree is therefore a stretch of places.
//!
//! In the example of `merging.rs` the root has place 10, and its children 8 and 9. Both are
//! parents, so depth 2 has the four places before them, 4 to 7. Of these, 4 and 7 are blocks, and
//! the two parents have the places 0 to 3 under them, at depth 3.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::leaves::Leaves;
use super::merging::{self, dummies, rules_for};
use super::ring;
use crate::code::codebook::levels::Levels;
use crate::code::{Radix, Ties};
use crate::source::{RunColumns, Runs, with_columns};
use crate::support::{Cancelled, Natural, Progress};

/// With this many bits in the count of a run, `merging.rs` and `ring/` take about as long.
const LONG_COUNT_BITS: usize = 20;

/// The lengths of the optimal code for `runs`.
pub(crate) fn levels(
    runs: &Runs,
    radix: Radix,
    ties: Ties,
    progress: &Progress,
) -> Result<Levels, Cancelled> {
    let rules = with_columns!(runs, columns => rules_for(columns, radix, ties));
    // The arms differ in the type of integer: `u64`, `u128`, or one of any size.
    Ok(match runs {
        Runs::Narrow(runs) => walk_back(runs, merging::places(runs, rules, progress)?, radix),
        Runs::Wide(runs) => walk_back(runs, merging::places(runs, rules, progress)?, radix),
        Runs::Big(runs) if has_long_counts(runs) => {
            walk_back(runs, ring::places(runs, rules, progress)?, radix)
        }
        Runs::Big(runs) => walk_back(runs, merging::places(runs, rules, progress)?, radix),
    })
}

/// Whether the ring is quicker than merging, which takes two steps for each bit of a count.
fn has_long_counts(runs: &RunColumns<UBig>) -> bool {
    let mean_count = runs.blocks() / runs.len();
    mean_count.bit_len() > LONG_COUNT_BITS
}

/// Walks the merges back from the root, one depth of the tree at a time. `places` has the first
/// place of each run, lightest run first.
pub(super) fn walk_back<N: Natural>(
    leaves: &(impl Leaves<N> + ?Sized),
    places: Vec<N>,
    radix: Radix,
) -> Levels {
    let blocks = leaves.blocks();
    let mut levels = Levels::default();
    if blocks.is_one() {
        levels.extend_to(blocks, 1);
        return levels;
    }
    let leaf_count = &blocks + dummies(&blocks, radix);
    let parent_count = (&leaf_count - 1u8) / (radix.get() - 1);
    // Each run with its first place, heaviest first.
    let mut runs = places.into_iter().rev().zip(leaves.runs().rev()).peekable();
    let mut depth = 0;
    // The first place at this depth. The root was taken last, after every parent's children.
    let mut first_place = parent_count * radix.get();
    // The number of blocks in the runs that lie wholly at this depth or above it.
    let mut in_whole_runs = N::default();

    while levels.blocks() < blocks {
        // The nodes before `first_place` are at the next depth or below it. Those below it are just
        // the children of the parents among them, D for each, and they have the first places.
        let deeper_leaves = &leaf_count - levels.blocks();
        let deeper_parents = first_place - deeper_leaves;
        first_place = deeper_parents * radix.get();
        depth += 1;

        let boundary = N::from_big(&first_place);
        while let Some((_, run)) = runs.next_if(|(place, _)| *place >= boundary) {
            in_whole_runs.add(&run.count);
        }
        let mut blocks_placed = in_whole_runs.to_big();
        // The next run may begin at the depth below and end at this one.
        if let Some((place, run)) = runs.peek() {
            let end_of_run = place.to_big() + run.count.to_big();
            if end_of_run > first_place {
                blocks_placed += end_of_run - &first_place;
            }
        }
        levels.extend_to(blocks_placed, depth);
    }
    levels
}
