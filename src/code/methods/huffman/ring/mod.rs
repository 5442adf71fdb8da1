//! The places of runs whose counts have hundreds of digits, without making their parents.
//!
//! `merging.rs` halves such a count once for each of its bits, and sets the odd node aside each time.
//! Here equal nodes stay together, and may be fractions: with D = 2, five nodes of weight 4 become
//! 2½ parents of weight 8, and those become 1¼ of weight 16. Nodes keep their order as they do so.
//! They only go round as on a ring, D times as heavy after each *turn*, and `dial.rs` describes them
//! by numbers that a turn does not change. So any number of turns takes no work at all.
//!
//! The fractions do no harm. Half a node of 8 beside half a node of 12 weighs 10, as the real parent
//! of a 4 and a 6 does. If all parts of a parent come before a run, or all after it, so does the
//! parent. At most one parent has parts on both sides of a run, and only that one is really made.
//!
//! A run's place is the number of leaves and parents that were taken before it. To count the parents,
//! say that a node *waits* from when it is taken until its parent is. To take a leaf adds one waiting
//! node. To take a parent adds one and ends the waiting of D. So
//!
//! ```text
//! parents taken = (leaves taken − nodes waiting) / (D − 1)
//! ```
//!
//! For example, with D = 2, take five blocks of weight 4, three of weight 6, and then some of weight
//! 11. "3 × 6" is three nodes of weight 6.
//!
//! | Next run | Leaves taken | Waiting              | Parents taken | What follows            |
//! | -------- | ------------ | -------------------- | ------------- | ----------------------- |
//! | 6        | 5            | 5 × 4                | 5 − 5 = 0     | The run has place 5 + 0 |
//! | 11       | 8            | 3 × 6, 2½ × 8        | 8 − 5½ = 2½   | One parent is begun     |
//! | 11       | 8            | 2 × 6, 2 × 8, 1 × 10 | 8 − 5 = 3     | The run has place 8 + 3 |
//!
//! The parents of the 4s weigh 8, so they are taken before the run of 11, and those of the 6s are not.
//! The begun parent is made of ½ × 8 and 1 × 6. It weighs 10, so it too comes before the run.
//!
//! Read `dial.rs` next, for the words *phase* and *width*, and then `waiting.rs`.

mod dial;
mod powers;
mod prefix_sums;
mod waiting;

use dashu_int::UBig;

use super::leaves::{EqualNodes, Leaves};
use super::queues::MergeRules;
use crate::source::RunColumns;
use crate::support::{Cancelled, Progress};
use waiting::WaitingNodes;

/// How many runs are placed between two reports of progress.
const REPORT_EVERY: usize = 64;

/// The first place of each run, lightest run first: the same that merging gives.
pub(super) fn places(
    runs: &RunColumns<UBig>,
    rules: MergeRules,
    progress: &Progress,
) -> Result<Vec<UBig>, Cancelled> {
    let mut ring = Ring {
        rules,
        waiting: WaitingNodes::new(runs, rules, &progress.stage(0.0, 0.1))?,
        leaves_taken: rules.dummies.into(),
    };
    let progress = progress.stage(0.1, 1.0);
    let mut places = Vec::with_capacity(runs.len());
    for run in runs.runs() {
        if places.len() % REPORT_EVERY == 0 {
            progress.reached(places.len(), runs.len())?;
        }
        places.push(ring.take(&run));
    }
    Ok(places)
}

struct Ring {
    rules: MergeRules,
    waiting: WaitingNodes,
    /// The blocks of the runs so far, and the dummies.
    leaves_taken: UBig,
}

/// The number of parents that have been taken, which may have a fraction.
struct ParentsTaken {
    whole: UBig,
    /// The fraction, as a width.
    begun: UBig,
}

impl Ring {
    /// Takes the next run, and returns its first place.
    fn take(&mut self, run: &EqualNodes<UBig>) -> UBig {
        let arity = self.rules.arity;
        self.waiting.turn_to(&run.weight);
        let mut parents = self.parents_taken();

        // The nodes that would wait if no fraction of a parent had been taken.
        let whole_nodes_waiting = &self.leaves_taken - &parents.whole * (arity - 1);
        if let Ok(children) = u64::try_from(whole_nodes_waiting)
            && children < arity
        {
            self.add_to_open_parent(children, run);
        } else {
            if !parents.begun.is_zero() {
                let weight = self.finish_parent(parents.begun);
                if !self.rules.is_run_first(&run.weight, &weight) {
                    parents.whole += 1u8;
                }
            }
            self.waiting.add(&run.weight, &run.count);
        }
        let place = parents.whole + &self.leaves_taken;
        self.leaves_taken += &run.count;
        place
    }

    /// The formula at the top of this file, worked in widths so that fractions are whole numbers.
    fn parents_taken(&self) -> ParentsTaken {
        let leaves_width = self.waiting.width_of(&self.leaves_taken);
        let parents_width = (leaves_width - self.waiting.width()) / (self.rules.arity - 1);
        let whole = self.waiting.count_in(&parents_width);
        let begun = parents_width - self.waiting.width_of(&whole);
        ParentsTaken { whole, begun }
    }

    /// Makes one node of the parent of which the width `begun` has been taken, and returns its
    /// weight. That part was taken last, so it is the heaviest that waits. The rest would be taken
    /// next, so its children are the lightest.
    fn finish_parent(&mut self, begun: UBig) -> UBig {
        let rest = self.waiting.width_of(&UBig::ONE) - &begun;
        let weight = self.waiting.remove_heaviest(begun) + self.waiting.remove_children(rest);
        self.waiting.add(&weight, &UBig::ONE);
        weight
    }

    /// Adds a run when fewer than D nodes wait. These `children` cannot make a parent without blocks
    /// of the run, so that parent comes after it, whatever fraction of it seems to have been taken.
    /// Turns keep the total weight, so all that is on the ring weighs what the children do. Dummies
    /// count among them, but weigh nothing and are not on the ring.
    fn add_to_open_parent(&mut self, children: u64, run: &EqualNodes<UBig>) {
        let lacking = UBig::from(self.rules.arity - children);
        if children == 0 || run.count < lacking {
            // No parent is open, or it stays open for the next run.
            self.waiting.add(&run.weight, &run.count);
            return;
        }
        let weight = self.waiting.remove_all() + &run.weight * &lacking;
        self.waiting.add(&weight, &UBig::ONE);
        self.waiting.add(&run.weight, &(&run.count - lacking));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::code::methods::huffman::merging::{merge, rules_for};
    use crate::code::{Radix, Ties};
    use crate::source::{Extension, Run, Runs, Source};
    use crate::support::Choice;
    use crate::testing::seeded;

    /// The places of the runs, once it is checked that merging gives the same.
    fn checked_places(runs: Vec<Run>, radix: u32, ties: Ties) -> Vec<UBig> {
        let Runs::Big(runs) = Runs::new(runs) else {
            panic!("runs that are made from big integers keep them");
        };
        let progress = Progress::default();
        let rules = rules_for(&runs, Radix::new(radix).unwrap(), ties);
        let by_merging = merge(runs.runs(), rules, &progress, |_, _| ()).unwrap();
        let on_the_ring = places(&runs, rules, &progress).unwrap();
        assert_eq!(on_the_ring, by_merging, "D = {radix}, {ties:?}");
        on_the_ring
    }

    fn runs_of(counts_and_weights: &[(u64, u64)]) -> Vec<Run> {
        let mut runs = Vec::new();
        for &(count, weight) in counts_and_weights {
            runs.push(Run {
                weight: weight.into(),
                count: count.into(),
            });
        }
        runs
    }

    #[test]
    fn the_worked_example_is_what_happens() {
        let runs = runs_of(&[(5, 4), (3, 6), (2, 11)]);
        let places = checked_places(runs, 2, Ties::MinVariance);
        assert_eq!(places, [0u8, 5, 11].map(UBig::from));
    }

    #[test]
    fn a_parent_may_share_its_phase_with_the_run_that_it_was_made_for() {
        // 1 + 1 ties with the blocks of 2, and makes a parent of 4 with the first of them.
        for count in 1..8 {
            let runs = runs_of(&[(2, 1), (count, 2), (1, 4), (1, 5), (1, 9)]);
            checked_places(runs, 2, Ties::MaxVariance);
        }
    }

    #[test]
    fn long_blocks_have_the_places_that_merging_gives_through_ties_and_near_ties() {
        for (weights, n, radix) in [
            ("0.9 0.1", 120, 2),
            ("0.9 0.1", 120, 3),
            ("0.83 0.17", 120, 13),
            ("0.8 0.2", 120, 2),
            ("1 1e-40", 40, 3),
            ("2.00000000000000000000001 1", 80, 2),
            ("1.99999999999999999999999 1", 80, 2),
            ("0.5 0.3 0.2", 20, 2),
        ] {
            let extension = Extension::new(&Source::of(weights), n, &Progress::default()).unwrap();
            for &ties in Ties::ALL {
                checked_places(extension.runs().iter().collect(), radix, ties);
            }
        }
    }

    /// Small counts leave few nodes waiting.
    fn counts() -> impl Strategy<Value = u64> {
        prop_oneof![1u64..4, 1u64..40, 1u64..1 << 30]
    }

    /// Small weights tie often, and large ones are many turns away.
    fn weights() -> impl Strategy<Value = u64> {
        prop_oneof![3 => 1u64..30, 3 => 1u64..3000, 1 => 1u64..1 << 50]
    }

    proptest! {
        #![proptest_config(seeded(1500))]

        #[test]
        fn any_runs_have_the_places_that_merging_gives(
            runs in prop::collection::vec((counts(), weights()), 1..12),
            radix in prop_oneof![Just(2u32), 2u32..=4, 2u32..=16],
            ties in prop::sample::select(Ties::ALL),
        ) {
            checked_places(runs_of(&runs), radix, ties);
        }
    }
}
