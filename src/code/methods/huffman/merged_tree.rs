//! The code that is read off Huffman's tree as it was merged, so that it matches work done by hand.
//!
//! A codeword is the way up from its leaf, and decoding is the way down. Nothing is listed.

use std::sync::Arc;

use dashu_int::UBig;

use super::forest::Forest;
use crate::code::codebook::Codebook;
use crate::code::codebook::levels::Levels;
use crate::code::{Codeword, Digit, Labels, Reading, Subtree, Ties};
use crate::source::{Extension, Symbol};

/// Huffman's tree as a codebook.
pub(crate) struct MergedTree {
    extension: Arc<Extension>,
    levels: Levels,
    forest: Forest,
    ties: Ties,
    labels: Labels,
    /// The parent of each node.
    parents: Vec<u32>,
    /// The digit on the branch into each node.
    digits: Vec<Digit>,
    /// The number of leaves under each node.
    leaf_counts: Vec<u32>,
}

impl MergedTree {
    /// `forest` and `levels` come from the same runs and `ties`.
    pub fn new(
        extension: Arc<Extension>,
        levels: Levels,
        forest: Forest,
        ties: Ties,
        labels: Labels,
    ) -> Self {
        let mut parents = vec![0; forest.nodes()];
        let mut digits = vec![0; forest.nodes()];
        let mut leaf_counts = vec![1; forest.nodes()];
        for parent in forest.leaves()..forest.nodes() {
            leaf_counts[parent] = 0;
            for &child in forest.children(parent).iter().flatten() {
                parents[child] = parent as u32;
                digits[child] = forest.digit_of(child, parent, labels);
                leaf_counts[parent] += leaf_counts[child];
            }
        }
        Self {
            extension,
            levels,
            forest,
            ties,
            labels,
            parents,
            digits,
            leaf_counts,
        }
    }

    /// The child of `node` on the branch with this digit, unless that is a dummy or there is none.
    fn child(&self, node: usize, digit: Digit) -> Option<usize> {
        let children = self.forest.children_by_digit(node, self.labels);
        *children.get(usize::from(digit))?
    }

    /// The block that a node stands for, if it is a leaf.
    fn block(&self, node: usize) -> Option<Vec<Symbol>> {
        if self.forest.is_leaf(node) {
            Some(self.extension.block_at(&node.into()))
        } else {
            None
        }
    }
}

impl Codebook for MergedTree {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.ranked_codeword(block, &self.extension.rank(block))
    }

    fn ranked_codeword(&self, _: &[Symbol], rank: &UBig) -> Codeword {
        let mut node = usize::try_from(rank).unwrap_or(0);
        let mut digits = Vec::with_capacity(self.levels.length_at(rank));
        while node != self.forest.root() {
            digits.push(self.digits[node]);
            node = self.parents[node] as usize;
        }
        digits.reverse();
        Codeword(digits)
    }

    fn length(&self, block: &[Symbol]) -> usize {
        if self.ties == Ties::MinVariance {
            return self.levels.length_of(block, &self.extension);
        }
        // `levels` gives the shorter codewords of a run to its first blocks. Under another rule for
        // ties the tree need not.
        self.codeword(block).len()
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let mut node = self.forest.root();
        for &digit in path {
            let Some(child) = self.child(node, digit) else {
                return Subtree::default();
            };
            node = child;
        }
        Subtree {
            codewords: self.leaf_counts[node].into(),
            weight: self.forest.weight(node).clone(),
            blocks: Vec::from_iter(self.block(node)),
        }
    }

    fn read(&self, digits: &[Digit]) -> Reading {
        let mut node = self.forest.root();
        for (length, &digit) in (1..).zip(digits) {
            let Some(child) = self.child(node, digit) else {
                return Reading::Unused { length };
            };
            if let Some(block) = self.block(child) {
                return Reading::Block { block, length };
            }
            node = child;
        }
        Reading::Unfinished
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        self.levels.in_run(run, self.extension.runs())
    }
}
