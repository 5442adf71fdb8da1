//! The place of each run, by the quickest way that is sure to be right.
//!
//! With big integers, nearly all the time of a step would go to arithmetic. So the algorithm first
//! runs on estimates of the weights. A comparison that they leave open is nearly always a true tie,
//! of one of two kinds.
//!
//! - A sum happens to equal a block, as 0.2 + 0.3 = 0.5. That needs few nodes to be waiting, so it
//!   is among the first runs. Exact numbers place those, and the estimates start again.
//! - Whole runs tie from start to end, as in 0.8 0.2. Then exact numbers do all the work, and the
//!   ties make that quick, since equally heavy parents go on as one entry.

use dashu_int::UBig;

use super::estimate::Estimate;
use super::leaves::{EqualNodes, Leaves};
use super::merging::{merge, merge_exactly};
use super::queues::MergeRules;
use super::split_count::{SplitCount, SplitCounter};
use crate::source::RunColumns;
use crate::support::{Cancelled, Natural, Progress};

/// A tie counts as early if it is within this part of the runs.
const EARLY_PART: usize = 32;

/// The first place of each run, lightest run first.
pub(super) fn places_of_big(
    runs: &RunColumns<UBig>,
    rules: MergeRules,
    progress: &Progress,
) -> Result<Vec<UBig>, Cancelled> {
    let mut places = places_by_estimates(runs, Vec::new(), rules, progress)?;
    while places.len() < runs.len() / EARLY_PART {
        // Going well past the tie keeps the fresh starts few.
        let wanted = 4 * places.len() + 8;
        let known = exact_places(runs.runs().take(wanted), rules, progress)?;
        places = places_by_estimates(runs, known, rules, progress)?;
    }
    if places.len() < runs.len() {
        places = exact_places(runs.runs(), rules, progress)?;
    }
    Ok(places)
}

/// The same, on exact numbers alone. `runs` come lightest first.
#[inline]
pub(super) fn exact_places<N: Natural>(
    runs: impl Iterator<Item = EqualNodes<N>>,
    rules: MergeRules,
    progress: &Progress,
) -> Result<Vec<N>, Cancelled> {
    merge_exactly(runs, with_shortcuts(rules), progress, |_, _| ())
}

fn with_shortcuts(rules: MergeRules) -> MergeRules {
    MergeRules {
        takes_shortcuts: true,
        ..rules
    }
}

/// The places of the runs up to the first near tie that the `known` places do not settle.
fn places_by_estimates(
    runs: &RunColumns<UBig>,
    known: Vec<UBig>,
    rules: MergeRules,
    progress: &Progress,
) -> Result<Vec<UBig>, Cancelled> {
    let counts = (0..runs.len()).map(|run| runs.count(run));
    let counter = SplitCounter::new(counts, &runs.blocks(), rules, known);
    let estimated = (0..runs.len()).rev().map(|run| EqualNodes {
        weight: Estimate::of(runs.weight(run)),
        count: SplitCount::of_entry(run),
    });
    merge(
        estimated,
        counter,
        with_shortcuts(rules),
        progress,
        |_, _| (),
    )
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::code::methods::huffman::merging::rules_for;
    use crate::code::{Radix, Ties};
    use crate::source::{Extension, Runs, Source};
    use crate::support::Choice;
    use crate::testing::seeded;

    /// Checks both quick ways against the plain one, and tells whether the estimates sufficed.
    fn check(source: &Source, n: usize, radix: u32, ties: Ties) -> bool {
        let progress = Progress::default();
        let extension = Extension::new(source, n, &progress).unwrap();
        let Runs::Big(runs) = Runs::new(extension.runs().iter().collect()) else {
            panic!("runs that are made from big integers keep them");
        };
        let rules = rules_for(&runs, Radix::new(radix).unwrap(), ties);
        let plain = merge_exactly(runs.runs(), rules, &progress, |_, _| ()).unwrap();
        let estimated = places_by_estimates(&runs, Vec::new(), rules, &progress).unwrap();
        assert_eq!(estimated, plain[..estimated.len()]);
        assert_eq!(exact_places(runs.runs(), rules, &progress).unwrap(), plain);
        let guided = places_by_estimates(&runs, plain.clone(), rules, &progress);
        assert_eq!(guided.unwrap(), plain);
        assert_eq!(places_of_big(&runs, rules, &progress).unwrap(), plain);
        estimated.len() == plain.len()
    }

    #[test]
    fn estimates_suffice_but_for_ties_and_near_ties() {
        for (weights, radix, suffice) in [
            ("0.9 0.1", 2, true),
            ("0.83 0.17", 2, true),
            ("0.83 0.17", 13, true),
            ("1 1e-40", 3, true),
            ("0.8 0.2", 2, false),
            ("0.9 0.1", 3, false),
            ("2.00000000000000000000001 1", 2, false),
            ("1.99999999999999999999999 1", 2, false),
        ] {
            let n = if weights.contains('e') { 70 } else { 160 };
            let sufficed = check(&Source::of(weights), n, radix, Ties::MinVariance);
            assert_eq!(sufficed, suffice, "{weights}");
        }
    }

    #[test]
    fn a_sum_that_equals_a_block_is_settled_exactly_under_each_rule() {
        for &ties in Ties::ALL {
            assert!(!check(&Source::of("0.5 0.3 0.2"), 30, 2, ties));
        }
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn the_quick_ways_give_the_places_of_the_plain_one(
            classes in prop::collection::vec((1u64..30, 1usize..200), 1..=3),
            n in 1usize..=20,
            radix in prop_oneof![Just(2u32), 2u32..=16],
            ties in prop::sample::select(Ties::ALL),
        ) {
            // Many symbols of one weight make long counts from short blocks.
            let mut weights = Vec::new();
            for (weight, symbols) in classes {
                weights.extend(vec![weight; symbols]);
            }
            check(&Source::counted(&weights), n, radix, ties);
        }
    }
}
