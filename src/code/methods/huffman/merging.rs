//! Huffman's algorithm: merge the D lightest nodes until one is left.
//!
//! In class, nodes are merged one at a time. Here they go by *runs* of equal weight, so that c
//! equally light nodes become ⌊c/D⌋ parents in one step (the method of Moffat and Turpin), and
//! the 2^1000 blocks of a biased coin take about a million steps. Nodes that are left over wait in
//! the *open parent*, which still lacks children.
//!
//! No tree is built. A node is *taken* when it is the lightest that has no parent. Number the nodes
//! from 0 in that order, and call the number a node's *place*. The first parent has the children in
//! places 0 to D − 1, the second the next D, and so on. So the place of each run is enough to tell
//! every depth: see `depths.rs`.
//!
//! For example, with D = 2 and the weights 1 1 1 1 1 3, which are two runs:
//!
//! | Take            | Places | Put back     | Left in the open parent |
//! | --------------- | ------ | ------------ | ----------------------- |
//! | five blocks, 1  | 0 to 4 | two of 1 + 1 | 1                       |
//! | two parents, 2  | 5, 6   | 1 + 2        | 2                       |
//! | the block, 3    | 7      | 2 + 3        |                         |
//! | the parent, 3   | 8      |              | 3                       |
//! | the parent, 5   | 9      | 3 + 5        |                         |
//! | the root, 8     | 10     |              |                         |

use dashu_int::UBig;

use super::leaves::{EqualNodes, Leaves};
use super::open_parent::{Children, OpenParent};
use super::queues::{MergeRules, Queues};
use crate::code::{Radix, Ties};
use crate::source::{Runs, with_columns};
use crate::support::{Cancelled, Natural, Progress};

/// How many times the lightest nodes are taken between two reports of progress.
const REPORT_EVERY: usize = 1024;

/// The number of weightless nodes needed so that every merge has D children.
pub(crate) fn dummies(blocks: &UBig, radix: Radix) -> usize {
    // A merge lowers the number of nodes by D − 1, and the last must leave exactly one.
    let lost_per_merge = usize::from(radix.get()) - 1;
    let excess = (blocks - 1u8) % lost_per_merge;
    if excess == 0 {
        return 0;
    }
    lost_per_merge - excess
}

/// The rules for merging these `leaves` all the way to the root.
#[inline]
pub(super) fn rules_for<N>(
    leaves: &(impl Leaves<N> + ?Sized),
    radix: Radix,
    ties: Ties,
) -> MergeRules {
    MergeRules {
        arity: radix.get().into(),
        dummies: dummies(&leaves.blocks(), radix) as u64,
        ties,
        run_count: leaves.run_count_bound(),
        stops_at_last_run: false,
    }
}

/// Runs the algorithm on `runs`, lightest first, and returns the first place of each.
///
/// `observe` is shown each step: the children that each new parent has, and the new parents.
#[inline]
pub(super) fn merge<N: Natural>(
    runs: impl Iterator<Item = EqualNodes<N>>,
    rules: MergeRules,
    progress: &Progress,
    mut observe: impl FnMut(&[Children], &EqualNodes<N>),
) -> Result<Vec<N>, Cancelled> {
    let arity = rules.arity;
    let mut queues = Queues::new(runs, rules);
    let mut open_parent = OpenParent::new(arity, rules.dummies);

    while let Some((origin, mut lightest)) = queues.take_lightest() {
        if queues.entries_taken() % REPORT_EVERY == 0 {
            progress.reached(queues.runs_taken(), rules.run_count)?;
        }

        // The lightest nodes first fill the parent that still lacks children.
        if !open_parent.is_empty() {
            open_parent.fill_from(origin, &mut lightest);
            if open_parent.is_full() {
                let parent = open_parent.close();
                observe(open_parent.children(), &parent);
                queues.put_back(parent);
            }
            if lightest.count.is_zero() {
                continue;
            }
        }

        // The others make whole parents, D at a time, and those left over open the next parent.
        // `divide` leaves the quotient in place, and returns the remainder.
        let mut weight = lightest.weight;
        let mut parent_count = lightest.count;
        let left_over = parent_count.divide(arity);
        if parent_count.is_zero() {
            open_parent.open_with(origin, left_over, weight);
            continue;
        }
        if left_over > 0 {
            open_parent.open_with(origin, left_over, weight.clone());
        }
        weight.scale(arity);
        let parents = EqualNodes {
            weight,
            count: parent_count,
        };
        observe(
            &[Children {
                origin,
                count: arity,
            }],
            &parents,
        );
        queues.put_back(parents);
    }
    Ok(queues.into_places())
}

/// The first place of each run, lightest run first. The merges after the last run add nothing to
/// that, and are left out.
#[inline]
pub(super) fn places<N: Natural>(
    leaves: &(impl Leaves<N> + ?Sized),
    rules: MergeRules,
    progress: &Progress,
) -> Result<Vec<N>, Cancelled> {
    let rules = MergeRules {
        stops_at_last_run: true,
        ..rules
    };
    merge(leaves.runs(), rules, progress, |_, _| ())
}

/// One step of the algorithm, as it is shown to whoever records it.
pub(crate) struct MergeStep<'a, N> {
    /// The children that each of the new parents has.
    pub children: &'a [Children],
    pub parents: &'a EqualNodes<N>,
}

/// Whatever keeps a record of the steps, whichever type of number the weights have.
pub(crate) trait MergeRecorder {
    fn record<N: Natural>(&mut self, step: MergeStep<'_, N>);
}

/// Runs the algorithm only to show its steps to `recorder`.
pub(crate) fn record_merges(
    runs: &Runs,
    radix: Radix,
    ties: Ties,
    progress: &Progress,
    recorder: &mut impl MergeRecorder,
) -> Result<(), Cancelled> {
    // `columns` is the runs, in whichever type of integer their weights fit.
    with_columns!(runs, columns => {
        let rules = rules_for(columns, radix, ties);
        merge(columns.runs(), rules, progress, |children, parents| {
            recorder.record(MergeStep { children, parents });
        })?;
    });
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::huffman_lengths;

    #[test]
    fn the_worked_example_is_what_happens() {
        let weights: [u64; 6] = [1, 1, 1, 1, 1, 3];
        let mut put_back = Vec::new();
        let places = merge(
            weights.runs(),
            rules_for(&weights[..], Radix::BINARY, Ties::MinVariance),
            &Progress::default(),
            |_, parents| put_back.push((parents.count, parents.weight)),
        );
        assert_eq!(places.unwrap(), [0, 7]);
        assert_eq!(put_back, [(2, 2), (1, 3), (1, 5), (1, 8)]);
        assert_eq!(huffman_lengths(&weights), [2, 3, 3, 3, 3, 2]);
    }
}
