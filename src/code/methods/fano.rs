//! Fano's code. Sort the blocks by falling probability, split them where the two sides weigh most
//! nearly the same (on a tie, the earlier place), give 0 to the first side, and repeat on each.
//!
//! A node of the tree is a range of ranks. One that lies inside a single run is halved again and
//! again, so its lengths are known without visiting it.

use std::ops::Range;
use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::narration::Narration;
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::codebook::listed::ListedCode;
use crate::code::codebook::listing::Listing;
use crate::code::codebook::ordered::Ordered;
use crate::code::{CodeError, Codeword, Design, Digit, Profile, Radix, WayByStep};
use crate::source::{Extension, Runs, Symbol};
use crate::support::{Cancelled, Progress};

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Fano",
    binary_only: true,
    parameter: None,
    block_sizes: BlockSizes::Any,
    guarantee: Guarantee::Nothing,
    narration: Narration::Splits,
    fits: |size, n| size.fits(n, 10.0),
    build,
};

/// The rank at which the second side of `ranks` starts. They must hold two blocks or more.
pub(crate) fn split(runs: &Runs, ranks: &Range<UBig>) -> UBig {
    if single_run(runs, ranks).is_some() {
        return (&ranks.start + &ranks.end) >> 1;
    }
    // Weights are doubled here, so that halves stay whole numbers.
    let twice_middle = runs.mass_before(&ranks.start) + runs.mass_before(&ranks.end);
    let mut rank = runs.blocks_within(&(&twice_middle >> 1));
    // Moving the split past one more block helps only if that block's centre is before the middle.
    let twice_centre = (runs.mass_before(&rank) << 1) + runs.weight(runs.holding(&rank));
    if twice_centre < twice_middle {
        rank += 1u8;
    }
    // Neither side may be empty.
    rank.clamp(&ranks.start + 1u8, &ranks.end - 1u8)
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

/// The codewords by rank of a small code in which some ties go the other way. The steps are
/// numbered with each first side finished before its second.
fn chosen_codewords(runs: &Runs, ways: &WayByStep) -> Vec<Vec<Digit>> {
    let mut codewords = Vec::new();
    let mut stack = vec![(UBig::ZERO..runs.blocks(), Vec::new())];
    let mut step = 0;
    while let Some((ranks, path)) = stack.pop() {
        if &ranks.start + 1u8 == ranks.end {
            codewords.push(path);
            continue;
        }
        let middle = chosen_split(runs, &ranks, step, ways);
        step += 1;
        stack.push((middle.clone()..ranks.end, [&path[..], &[1]].concat()));
        stack.push((ranks.start..middle, [&path[..], &[0]].concat()));
    }
    codewords
}

/// The run that holds all of `ranks`, if one does.
pub(crate) fn single_run(runs: &Runs, ranks: &Range<UBig>) -> Option<usize> {
    let run = runs.holding(&ranks.start);
    (ranks.end <= runs.first(run + 1)).then_some(run)
}

/// The profile of the codewords of the blocks ranked in `wanted`, a range of whole runs.
fn profile_of(
    runs: &Runs,
    wanted: &Range<UBig>,
    progress: &Progress,
) -> Result<Profile, Cancelled> {
    let mut profile = Profile::new();
    // The nodes still to visit, each as its ranks and its depth.
    let mut stack = vec![(UBig::ZERO..runs.blocks(), 0)];
    let mut visited = 0;
    while let Some((ranks, depth)) = stack.pop() {
        if ranks.end <= wanted.start || wanted.end <= ranks.start {
            continue;
        }
        let Some(run) = single_run(runs, &ranks) else {
            let middle = split(runs, &ranks);
            stack.push((middle.clone()..ranks.end, depth + 1));
            stack.push((ranks.start..middle, depth + 1));
            continue;
        };
        add_halved(
            &mut profile,
            ranks.end - ranks.start,
            &runs.weight(run),
            depth,
        );
        visited += 1;
        if visited % 256 == 0 {
            progress.reached(run, runs.len())?;
        }
    }
    Ok(profile)
}

/// Adds `count` blocks of equal `weight` under a node at `depth`. Halving puts 2^k + r of them on
/// two levels: 2r are k + 1 deeper than the node, and the rest are k deeper.
fn add_halved(profile: &mut Profile, count: UBig, weight: &UBig, depth: usize) {
    let halvings = count.bit_len() - 1;
    let longer: UBig = (&count - (UBig::ONE << halvings)) << 1;
    let shorter = count - &longer;
    for (length, count) in [(depth + halvings, shorter), (depth + halvings + 1, longer)] {
        if !count.is_zero() {
            let mass = weight * &count;
            profile.add(length, count, mass);
        }
    }
}

fn build(
    extension: &Arc<Extension>,
    design: &Design,
    progress: &Progress,
) -> Result<Built, CodeError> {
    if let Some(lone) = Built::lone(extension, design.radix) {
        return Ok(lone);
    }
    let runs = extension.runs();
    let ways = design.chosen_ways(extension.source());
    if !ways.is_empty() {
        let codewords = chosen_codewords(runs, &ways);
        let listing = Listing::of_possible(extension);
        let code = ListedCode::ranked(listing, |rank| codewords[rank].clone());
        return Ok(Built::listed(code));
    }
    let profile = profile_of(runs, &(UBig::ZERO..runs.blocks()), progress)?;
    let code = FanoCode {
        extension: Arc::clone(extension),
        longest: profile.longest(),
    };
    Ok(Built::new(profile, || code))
}

struct FanoCode {
    extension: Arc<Extension>,
    longest: usize,
}

impl FanoCode {
    /// Goes down from the root while `choose`, given each split, names a side. Returns the first
    /// rank under the node where it stopped.
    fn descend(&self, mut choose: impl FnMut(&UBig) -> Option<Digit>) -> UBig {
        let mut ranks = UBig::ZERO..self.count();
        while &ranks.start + 1u8 < ranks.end {
            let middle = split(self.extension.runs(), &ranks);
            match choose(&middle) {
                Some(0) => ranks.end = middle,
                Some(_) => ranks.start = middle,
                None => break,
            }
        }
        ranks.start
    }
}

impl Ordered for FanoCode {
    fn radix(&self) -> Radix {
        Radix::BINARY
    }

    fn count(&self) -> UBig {
        self.extension.runs().blocks()
    }

    fn longest(&self) -> usize {
        self.longest
    }

    fn position(&self, block: &[Symbol]) -> UBig {
        self.extension.rank(block)
    }

    fn block_at(&self, rank: &UBig) -> Vec<Symbol> {
        self.extension.block_at(rank)
    }

    fn codeword_at(&self, rank: &UBig) -> Codeword {
        let mut digits = Vec::new();
        self.descend(|middle| {
            let digit = Digit::from(rank >= middle);
            digits.push(digit);
            Some(digit)
        });
        Codeword(digits)
    }

    fn mass_before(&self, rank: &UBig) -> UBig {
        self.extension.runs().mass_before(rank)
    }

    fn count_before(&self, digits: &[Digit]) -> UBig {
        let mut digits = digits.iter().copied();
        self.descend(|_| digits.next())
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        let runs = self.extension.runs();
        let ranks = runs.first(run)..runs.first(run + 1);
        let mut counts = Vec::new();
        // Nothing can cancel a default `Progress`.
        if let Ok(profile) = profile_of(runs, &ranks, &Progress::default()) {
            for (length, count, _) in profile.iter() {
                counts.push((length, count.clone()));
            }
        }
        counts
    }
}
