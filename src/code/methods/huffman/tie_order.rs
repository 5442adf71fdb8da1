//! Other ways through the ties of Huffman's algorithm.
//!
//! A merge has a *tie* if it takes some of several equally heavy nodes and leaves others. Each choice
//! of those that it takes is a *way*. Way 0 is the one that the rule for ties gives.
//!
//! However its ties go, the algorithm takes the same weights in the same order, and only which of
//! some equally heavy nodes comes first can differ. All of those exist before any is taken, since
//! their children are lighter. So another way through a tie just shuffles equal nodes among their
//! places.

use std::cmp::Reverse;
use std::ops::Range;

use dashu_int::UBig;

use super::forest::Forest;
use crate::code::{Radix, Ties, WayByStep};
use crate::source::Runs;

/// Equally heavy nodes, of which a merge takes some and leaves the others.
pub(crate) struct MergeTie {
    places: Range<usize>,
    /// The number that the merge takes, which are the first.
    taken: usize,
}

impl MergeTie {
    /// The tie of the merge with this number, from 0, if it has one.
    pub fn at(forest: &Forest, merge: usize) -> Option<Self> {
        let order = forest.taking_order();
        let first_left = (merge + 1) * forest.arity();
        // The last merge leaves nothing, and no merge leaves a dummy.
        let Some(&Some(lightest_left)) = order.get(first_left) else {
            return None;
        };
        let weight = forest.weight(lightest_left);
        let is_tied = |&&node: &&Option<usize>| forest.child_weight(node) == Some(weight);
        let merged = &order[merge * forest.arity()..first_left];
        let taken = merged.iter().filter(is_tied).count();
        let left = order[first_left..].iter().take_while(is_tied).count();
        if taken == 0 {
            return None;
        }
        Some(Self {
            places: first_left - taken..first_left + left,
            taken,
        })
    }

    /// The number of ways to choose the nodes that are taken: a binomial coefficient.
    pub fn ways(&self) -> UBig {
        let mut ways = UBig::ONE;
        for chosen in 0..self.taken {
            ways = ways * (self.places.len() - chosen) / (chosen + 1);
        }
        ways
    }

    /// Brings the nodes of this way to the front. The others keep their order.
    fn take_way(&self, way: usize, order: &mut [Option<usize>]) {
        let tied = &mut order[self.places.clone()];
        let mut chosen: Vec<usize> = (0..self.taken).collect();
        for _ in 0..way {
            next_subset(&mut chosen, tied.len());
        }
        for (front, &index) in chosen.iter().enumerate() {
            tied[front..=index].rotate_right(1);
        }
    }
}

/// Makes `chosen` the next subset of `0..size` with as many members. For two out of three, the
/// order is {0, 1}, {0, 2}, {1, 2}, and then {0, 1} again.
fn next_subset(chosen: &mut [usize], size: usize) {
    let count = chosen.len();
    let last_movable = (0..count).rfind(|&index| chosen[index] < size - count + index);
    let from = last_movable.unwrap_or(0);
    let first_value = last_movable.map_or(0, |index| chosen[index] + 1);
    for (offset, member) in chosen[from..].iter_mut().enumerate() {
        *member = first_value + offset;
    }
}

/// Huffman's tree by the rule `ties`, but for the merges at which another way was chosen.
pub(crate) fn forest_with(runs: &Runs, radix: Radix, ties: Ties, ways: &WayByStep) -> Forest {
    let mut forest = Forest::grow(runs, radix, ties);
    let mut order = forest.taking_order().to_vec();
    if ties == Ties::MergedLow {
        // This rule takes equal nodes by falling number: parents from the newest, then blocks.
        order.sort_by_key(|&node| (forest.child_weight(node), Reverse(node)));
    }
    for (&merge, &way) in ways {
        if let Some(tie) = MergeTie::at(&forest, merge) {
            tie.take_way(way, &mut order);
        }
    }
    forest.set_taking_order(order);
    forest
}
