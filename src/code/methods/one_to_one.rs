//! The shortest non-singular code: the blocks, by falling probability, take ε, 0, 1, 00, 01…
//!
//! Every node of the tree is a codeword. So L can be below H, and no message can be parsed.

use std::sync::Arc;

use dashu_int::UBig;

use super::narration::{CodewordRule, Narration, RankedBlock};
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::codebook::Codebook;
use crate::code::codebook::levels::Levels;
use crate::code::{CodeError, Codeword, Decodability, Design, Digit, Radix, Reading, Subtree};
use crate::source::{Extension, Symbol};
use crate::support::Progress;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "One-to-one",
    binary_only: false,
    parameter: None,
    block_sizes: BlockSizes::Any,
    guarantee: Guarantee::ShortestNonSingular,
    narration: Narration::InTurn(CodewordRule::Rank(tell_codeword)),
    fits: |design, _, size| size.fits(design.n, 10.0 * size.stepping_work(design.n)),
    build,
};

fn build(extension: &Arc<Extension>, design: &Design, _: &Progress) -> Result<Built, CodeError> {
    let blocks = extension.runs().blocks();
    let mut levels = Levels::default();
    let mut length = 0;
    while levels.blocks() < blocks {
        let end = levels.blocks() + design.radix.pow(length);
        levels.extend_to(end.min(blocks.clone()), length);
        length += 1;
    }
    let code = OneToOneCode {
        extension: Arc::clone(extension),
        levels,
        radix: design.radix,
    };
    let mut built = Built::new(code.levels.profile(extension.runs()), || code);
    built.decodability = Decodability::NonSingular;
    Ok(built)
}

fn tell_codeword(block: &RankedBlock<'_>) -> String {
    format!(
        "{}, so it gets the shortest string that is still free: {}.",
        block.is_in_place(),
        block.codeword
    )
}

struct OneToOneCode {
    extension: Arc<Extension>,
    /// One level for each length from 0.
    levels: Levels,
    radix: Radix,
}

impl Codebook for OneToOneCode {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        let rank = self.extension.rank(block);
        let level = &self.levels.as_slice()[self.levels.holding(&rank)];
        Codeword::from_value(&(rank - &level.first), level.length, self.radix)
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.levels.length_of(block, &self.extension)
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let runs = self.extension.runs();
        let mut node = Subtree::default();
        // At each depth, the strings under the path are `width` ranks, `offset` into the level.
        let mut offset = self.radix.value(path);
        let mut width = UBig::ONE;
        for level in self.levels.as_slice().iter().skip(path.len()) {
            let first = (&level.first + &offset).min(level.end.clone());
            let end = (&first + &width).min(level.end.clone());
            if level.length == path.len() && first < end {
                node.blocks.push(self.extension.block_at(&first));
            }
            node.weight += runs.mass_before(&end) - runs.mass_before(&first);
            node.codewords += end - first;
            offset *= self.radix.get();
            width *= self.radix.get();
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
