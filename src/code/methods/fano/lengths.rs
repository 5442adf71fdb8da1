//! The lengths of Fano's codewords, found on runs.
//!
//! A node that lies inside one run is halved again and again, so its lengths are known without
//! visiting it. Nearly all other nodes lie across the border of two runs. Each split there cuts off
//! blocks of one run, and leaves a smaller node across the same border.

use std::collections::BTreeMap;
use std::ops::Range;

use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;

use super::splits::{blocks_before_middle, split};
use crate::code::Profile;
use crate::source::{Run, Runs};
use crate::support::{Cancelled, Progress};

struct UnvisitedNode {
    ranks: Range<UBig>,
    depth: usize,
}

/// The profile of the codewords of the runs in `wanted`.
pub(super) fn profile_of(
    runs: &Runs,
    wanted: Range<usize>,
    progress: &Progress,
) -> Result<Profile, Cancelled> {
    let wanted_ranks = runs.first(wanted.start)..runs.first(wanted.end);
    let mut tally = LengthTally {
        runs,
        wanted,
        unweighed: BTreeMap::new(),
        profile: Profile::new(),
    };
    // The nodes are visited by rising rank.
    let mut stack = vec![UnvisitedNode {
        ranks: UBig::ZERO..runs.blocks(),
        depth: 0,
    }];
    let mut visited = 0;
    while let Some(UnvisitedNode { ranks, depth }) = stack.pop() {
        if ranks.end <= wanted_ranks.start || wanted_ranks.end <= ranks.start {
            continue;
        }
        let run = runs.holding(&ranks.start);
        visited += 1;
        if visited % 16 == 0 {
            progress.reached(run, runs.len())?;
        }
        tally.weigh_runs_before(run);
        if ranks.end <= runs.first(run + 1) {
            tally.add_halved(run, ranks.end - ranks.start, depth);
        } else if ranks.end <= runs.first(run + 2) {
            tally.add_across_border(run, ranks, depth);
        } else {
            let middle = split(runs, &ranks);
            let depth = depth + 1;
            for ranks in [middle.clone()..ranks.end, ranks.start..middle] {
                stack.push(UnvisitedNode { ranks, depth });
            }
        }
    }
    tally.weigh_runs_before(runs.len());
    Ok(tally.profile)
}

/// The codewords that have been found so far.
struct LengthTally<'a> {
    runs: &'a Runs,
    wanted: Range<usize>,
    /// How many there are, by run and length. They are weighed only once a run is complete, since
    /// that takes a long multiplication.
    unweighed: BTreeMap<(usize, usize), UBig>,
    profile: Profile,
}

impl LengthTally<'_> {
    /// Adds `count` blocks of `run` under a node at `depth`. Halving puts 2^k + r of them on two
    /// levels: 2r are k + 1 deeper than the node, and the rest are k deeper.
    fn add_halved(&mut self, run: usize, count: UBig, depth: usize) {
        let halvings = count.bit_len() - 1;
        let mut longer = count.clone();
        longer.clear_bit(halvings);
        longer <<= 1;
        let shorter = count - &longer;
        for (length, count) in [(depth + halvings, shorter), (depth + halvings + 1, longer)] {
            if !count.is_zero() {
                *self.unweighed.entry((run, length)).or_default() += count;
            }
        }
    }

    /// Adds the blocks under a node at `depth` whose `ranks` lie in `run` and the next.
    fn add_across_border(&mut self, run: usize, ranks: Range<UBig>, mut depth: usize) {
        let border = self.runs.first(run + 1);
        let mut heavy = Run {
            weight: self.runs.weight(run),
            count: &border - ranks.start,
        };
        let mut light = Run {
            weight: self.runs.weight(run + 1),
            count: ranks.end - border,
        };
        // Only the proportion of the weights matters, which for 0.9 0.1 is 9 to 1 at any n. Finding
        // it pays if many splits are to come.
        if light.count.bit_len() > heavy.weight.bit_len() / 32 {
            let common = (&heavy.weight).gcd(&light.weight);
            heavy.weight /= &common;
            light.weight /= common;
        }

        while !heavy.count.is_zero() && !light.count.is_zero() {
            depth += 1;
            let heavy_mass = &heavy.count * &heavy.weight;
            let light_mass = &light.count * &light.weight;
            if heavy_mass > light_mass {
                let first_side = blocks_before_middle(heavy_mass + light_mass, &heavy.weight);
                heavy.count -= &first_side;
                self.add_halved(run, first_side, depth);
            } else {
                // The middle is among the light blocks, at half the difference from the border.
                let kept = blocks_before_middle(light_mass - heavy_mass, &light.weight);
                let second_side = light.count - &kept;
                light.count = kept;
                self.add_halved(run + 1, second_side, depth);
            }
        }
        if light.count.is_zero() {
            self.add_halved(run, heavy.count, depth);
        } else {
            self.add_halved(run + 1, light.count, depth);
        }
    }

    /// Moves the codewords of the runs before `end` into the profile, if they are wanted.
    fn weigh_runs_before(&mut self, end: usize) {
        while let Some(entry) = self.unweighed.first_entry()
            && let (run, length) = *entry.key()
            && run < end
        {
            let count = entry.remove();
            if self.wanted.contains(&run) {
                let mass = self.runs.weight(run) * &count;
                self.profile.add(length, count, mass);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::source::{Extension, Source};
    use crate::testing::seeded;

    /// Adds the blocks of these falling `weights`, by trying every split of every node.
    fn add_plainly(weights: &[u64], depth: usize, profile: &mut Profile) {
        if let [weight] = *weights {
            return profile.add(depth, UBig::ONE, weight.into());
        }
        let total: u64 = weights.iter().sum();
        let mut gaps = Vec::new();
        let mut first_side = 0;
        for weight in &weights[..weights.len() - 1] {
            first_side += weight;
            gaps.push(total.abs_diff(2 * first_side));
        }
        let best = (0..gaps.len()).min_by_key(|&place| gaps[place]).unwrap();
        add_plainly(&weights[..=best], depth + 1, profile);
        add_plainly(&weights[best + 1..], depth + 1, profile);
    }

    proptest! {
        #![proptest_config(seeded(80))]

        #[test]
        fn runs_give_the_profile_of_splitting_block_by_block(
            weights in prop::collection::vec(1u64..12, 2..=3),
            bits in 1usize..=11,
        ) {
            let n = if weights.len() == 2 { bits } else { bits.div_ceil(2) };
            let progress = Progress::default();
            let extension = Extension::new(&Source::counted(&weights), n, &progress).unwrap();
            let runs = extension.runs();
            let mut blocks = Vec::new();
            for Run { weight, count } in runs.iter() {
                blocks.extend(vec![u64::try_from(weight).unwrap(); count.try_into().unwrap()]);
            }
            let mut expected = Profile::new();
            add_plainly(&blocks, 0, &mut expected);
            prop_assert_eq!(profile_of(runs, 0..runs.len(), &progress), Ok(expected));
        }
    }
}
