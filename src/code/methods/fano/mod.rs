//! Fano's code. Sort the blocks by falling probability, split them where the two sides weigh most
//! nearly the same (on a tie, the earlier place), give 0 to the first side, and repeat on each.
//!
//! A node of the tree is a range of ranks. `splits.rs` splits one, and `lengths.rs` finds all the
//! lengths without visiting every node.

mod lengths;
mod splits;

use std::sync::Arc;

use dashu_int::UBig;

use super::narration::Narration;
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::codebook::listed::ListedCode;
use crate::code::codebook::listing::Listing;
use crate::code::codebook::ordered::{BlockOrder, Ordered};
use crate::code::{CodeError, Codeword, Design, Digit, Radix, WayByStep};
use crate::source::{Extension, ExtensionSize, Runs, Symbol};
use crate::support::Progress;
use lengths::profile_of;
pub(crate) use splits::{chosen_split, single_run, split, tied_split};

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Fano",
    binary_only: true,
    parameter: None,
    block_sizes: BlockSizes::Any,
    guarantee: Guarantee::Nothing,
    narration: Narration::Splits,
    fits: |design, _, size| size.fits(design.n, work(size, design.n)),
    build,
};

/// How many times as long the splits take on whole weights as Huffman's merges do.
pub(crate) const WORK_PER_MERGE: f64 = 5.0;

/// The work for blocks of `n`. Fano's method makes about half as many splits as Huffman's takes
/// steps. If the symbols have only two different weights, a split calculates with the counts of
/// blocks. Otherwise it needs their weights, which are longer numbers.
fn work(size: &ExtensionSize, n: usize) -> f64 {
    let on_weights = WORK_PER_MERGE * size.stepping_work(n);
    if size.classes() > 2 {
        return on_weights;
    }
    let work_per_step = 150.0 + size.count_words(n) * (3.0 + size.weight_words(1));
    on_weights.min(size.steps(n) * work_per_step + size.profile_work(n))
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
    let profile = profile_of(runs, 0..runs.len(), progress)?;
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

    fn order(&self) -> BlockOrder {
        BlockOrder::Rank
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
        let mut counts = Vec::new();
        // Nothing can cancel a default `Progress`.
        if let Ok(profile) = profile_of(runs, run..run + 1, &Progress::default()) {
            for level in profile.iter() {
                counts.push((level.length, level.count.clone()));
            }
        }
        counts
    }
}
