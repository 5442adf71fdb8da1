//! The shortest non-singular code: the blocks, by falling probability, take ε, 0, 1, 00, 01…
//!
//! Every node of the tree is a codeword. So L can be below H, and no message can be parsed.

use std::sync::Arc;

use dashu_int::UBig;

use super::recipe::{Built, MethodRecipe};
use crate::code::codebook::Codebook;
use crate::code::codebook::levels::Levels;
use crate::code::{CodeError, Codeword, Decodability, Design, Digit, Radix, Reading, Subtree};
use crate::source::{Extension, Symbol};
use crate::support::Progress;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "One-to-one",
    binary_only: false,
    parameter: None,
    fits: |size, n| size.fits(n, 10.0),
    build,
};

fn build(extension: &Arc<Extension>, design: &Design, _: &Progress) -> Result<Built, CodeError> {
    let (blocks, mut levels) = (extension.runs().blocks(), Levels::default());
    while levels.blocks() < blocks {
        let length = levels.as_slice().len();
        levels.extend_to(
            (levels.blocks() + design.radix.pow(length)).min(blocks.clone()),
            length,
        );
    }
    let code = OneToOne {
        extension: Arc::clone(extension),
        levels,
        radix: design.radix,
    };
    let mut built = Built::new(code.levels.profile(extension.runs()), || code);
    built.decodability = Decodability::NonSingular;
    Ok(built)
}

struct OneToOne {
    extension: Arc<Extension>,
    /// One for each length from 0.
    levels: Levels,
    radix: Radix,
}

impl Codebook for OneToOne {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        let rank = self.extension.rank(block);
        let level = &self.levels.as_slice()[self.levels.holding(&rank)];
        Codeword::from_value(&(rank - &level.first), level.length, self.radix)
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.levels.length_of(block, &self.extension)
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let (runs, mut node) = (self.extension.runs(), Subtree::default());
        // At each depth, the strings under the path are a range of ranks.
        let (mut offset, mut width) = (self.radix.value(path), UBig::ONE);
        for level in self.levels.as_slice().iter().skip(path.len()) {
            let first = (&level.first + &offset).min(level.end.clone());
            let end = (&first + &width).min(level.end.clone());
            if level.length == path.len() && first < end {
                node.blocks.push(self.extension.block_at(&first));
            }
            node.weight += runs.mass_before(&end) - runs.mass_before(&first);
            node.codewords += end - first;
            (offset, width) = (offset * self.radix.get(), width * self.radix.get());
        }
        node
    }

    /// No digits can tell where a codeword ends.
    fn read(&self, _: &[Digit]) -> Reading {
        Reading::Unfinished
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        self.levels.in_run(run, self.extension.runs())
    }
}
