//! Huffman's codeword lengths, from the places at which the runs were taken.
//!
//! No node is deeper than one that was taken before it, so each depth of the tree is a stretch of
//! places. In the example of `merging.rs` the root has place 10, and its children 8 and 9. Both are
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

/// The bits of a count that takes about as long to merge as to put on the ring.
const LONG_COUNT_BITS: usize = 20;

/// The lengths of the optimal code for `runs`.
pub(crate) fn levels(
    runs: &Runs,
    radix: Radix,
    ties: Ties,
    progress: &Progress,
) -> Result<Levels, Cancelled> {
    let rules = with_columns!(runs, columns => rules_for(columns, radix, ties));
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

/// Walks the merges back from the root, one depth of the tree at a time.
fn walk_back<N: Natural>(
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
        // The nodes before `first_place` are deeper. Those that are parents have their children
        // deeper still, so those children fill all the places before the next depth.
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

/// The binary codeword length for each of `weights`, whose sum must be below 2^63; 0 for weight 0.
pub(crate) fn lengths(weights: &[u64]) -> Vec<u8> {
    let mut sorted = weights.to_vec();
    sorted.sort_unstable();
    let zeros = sorted.partition_point(|&weight| weight == 0);
    let positive = &sorted[zeros..];
    if positive.is_empty() {
        return vec![0; weights.len()];
    }
    let rules = rules_for(positive, Radix::BINARY, Ties::MinVariance);
    // Nothing can cancel a default `Progress`.
    let places = merging::places(positive, rules, &Progress::default());
    let levels = walk_back(positive, places.unwrap_or_default(), Radix::BINARY);
    let mut table = LengthByWeight::new(&levels, positive);
    weights.iter().map(|&weight| table.take(weight)).collect()
}

/// Hands out lengths by weight, so that the symbols themselves need not be sorted. A *level* is the
/// codewords of one length. Each field has an entry for each level, the shortest first.
#[derive(Default)]
struct LengthByWeight {
    lengths: Vec<u8>,
    /// The least weight at the level.
    lightest: Vec<u64>,
    /// How many more symbols of that least weight the level takes. The rest go deeper.
    room: Vec<usize>,
}

impl LengthByWeight {
    /// `rising` are the weights that `levels` was made for.
    fn new(levels: &Levels, rising: &[u64]) -> Self {
        let mut table = Self::default();
        let mut deeper = rising;
        for level in levels.as_slice() {
            let count = usize::try_from(level.count()).unwrap_or(0);
            let (rest, members) = deeper.split_at(deeper.len() - count);
            deeper = rest;
            table.lengths.push(level.length as u8);
            table.lightest.push(members[0]);
            table
                .room
                .push(members.partition_point(|&weight| weight == members[0]));
        }
        table
    }

    /// The length for the next symbol of this weight; 0 for weight 0.
    #[inline]
    fn take(&mut self, weight: u64) -> u8 {
        // The first level light enough. Equal weights may fill it and go on in the next.
        let mut level = self.lightest.partition_point(|&lightest| lightest > weight);
        while self.lightest.get(level) == Some(&weight) {
            if self.room[level] > 0 {
                self.room[level] -= 1;
                break;
            }
            level += 1;
        }
        self.lengths.get(level).copied().unwrap_or(0)
    }
}
