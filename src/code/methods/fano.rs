//! Fano's code. Sort the blocks by falling probability, split them where the two sides weigh most
//! nearly the same (on a tie, the earlier place), give 0 to the first side, and repeat on each.
//!
//! A node of the tree is a range of ranks. One that lies inside a single run is halved again and
//! again, so its lengths are known without visiting it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::recipe::{Built, MethodRecipe};
use crate::code::codebook::ordered::Ordered;
use crate::code::{CodeError, Codeword, Design, Digit, Profile, Radix};
use crate::source::{Extension, Runs, Symbol};
use crate::support::{Cancelled, Progress};

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Fano",
    binary_only: true,
    parameter: None,
    fits: |size, n| size.fits(n, 10.0),
    build,
};

/// The rank at which the second side of `ranks` starts. They must hold two blocks or more.
pub(crate) fn split(runs: &Runs, ranks: &Range<UBig>) -> UBig {
    if single_run(runs, ranks).is_some() {
        return (&ranks.start + &ranks.end) >> 1;
    }
    let twice_middle = runs.mass_before(&ranks.start) + runs.mass_before(&ranks.end);
    let early = runs.blocks_within(&(&twice_middle >> 1));
    // Moving the split past one more block helps only if that block's centre is before the middle.
    let twice_centre = (runs.mass_before(&early) << 1) + runs.weight(runs.holding(&early));
    (early + u8::from(twice_centre < twice_middle)).clamp(&ranks.start + 1u8, &ranks.end - 1u8)
}

pub(crate) fn single_run(runs: &Runs, ranks: &Range<UBig>) -> Option<usize> {
    Some(runs.holding(&ranks.start)).filter(|&run| ranks.end <= runs.first(run + 1))
}

/// Calls `found(run, length, count)` for all codewords of the blocks ranked in `wanted`, a range
/// of whole runs.
fn walk(
    runs: &Runs,
    wanted: &Range<UBig>,
    progress: &Progress,
    mut found: impl FnMut(usize, usize, UBig),
) -> Result<(), Cancelled> {
    let (mut stack, mut visited) = (vec![(UBig::ZERO..runs.blocks(), 0)], 0);
    while let Some((ranks, depth)) = stack.pop() {
        if ranks.end <= wanted.start || wanted.end <= ranks.start {
            continue;
        }
        let Some(run) = single_run(runs, &ranks) else {
            let middle = split(runs, &ranks);
            stack.extend([
                (middle.clone()..ranks.end, depth + 1),
                (ranks.start..middle, depth + 1),
            ]);
            continue;
        };
        let count = ranks.end - ranks.start;
        let halvings = count.bit_len() - 1;
        let deeper: UBig = (&count - (UBig::ONE << halvings)) << 1;
        found(run, depth + halvings, count - &deeper);
        if !deeper.is_zero() {
            found(run, depth + halvings + 1, deeper);
        }
        visited += 1;
        if visited % 256 == 0 {
            progress.reached(run, runs.len())?;
        }
    }
    Ok(())
}

fn build(
    extension: &Arc<Extension>,
    design: &Design,
    progress: &Progress,
) -> Result<Built, CodeError> {
    if let Some(lone) = Built::lone(extension, design.radix) {
        return Ok(lone);
    }
    let (runs, mut profile) = (extension.runs(), Profile::new());
    walk(
        runs,
        &(UBig::ZERO..runs.blocks()),
        progress,
        |run, length, count| {
            let weight = runs.weight(run) * &count;
            profile.add(length, count, weight);
        },
    )?;
    let code = Fano {
        extension: Arc::clone(extension),
        longest: profile.longest(),
    };
    Ok(Built::new(profile, || code))
}

struct Fano {
    extension: Arc<Extension>,
    longest: usize,
}

impl Fano {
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

impl Ordered for Fano {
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
            digits.push(Digit::from(rank >= middle));
            digits.last().copied()
        });
        Codeword(digits)
    }

    fn mass_before(&self, rank: &UBig) -> UBig {
        self.extension.runs().mass_before(rank)
    }

    fn before(&self, digits: &[Digit]) -> UBig {
        let mut digits = digits.iter().copied();
        self.descend(|_| digits.next())
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        let (runs, mut counts) = (self.extension.runs(), BTreeMap::<usize, UBig>::new());
        let ranks = runs.first(run)..runs.first(run + 1);
        // Nothing cancels the default watch.
        _ = walk(runs, &ranks, &Progress::default(), |_, length, count| {
            *counts.entry(length).or_default() += count
        });
        counts.into_iter().collect()
    }
}
