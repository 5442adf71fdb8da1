//! The code that is read off Huffman's tree as it was merged, so that it matches work done by hand.
//!
//! A codeword is the way up from its leaf, and decoding is the way down. Nothing is listed.

use std::sync::Arc;

use dashu_int::UBig;

use super::forest::Forest;
use crate::code::codebook::Codebook;
use crate::code::codebook::levels::Levels;
use crate::code::{Codeword, Digit, Labels, Reading, Subtree};
use crate::source::{Extension, Symbol};

pub(crate) struct MergedTree {
    extension: Arc<Extension>,
    levels: Levels,
    forest: Forest,
    labels: Labels,
    /// For each node, its parent and the number of leaves under it.
    parents: Vec<u32>,
    sizes: Vec<u32>,
}

impl MergedTree {
    /// `forest` and `levels` come from the same runs and ties.
    pub fn new(extension: Arc<Extension>, levels: Levels, forest: Forest, labels: Labels) -> Self {
        let (mut parents, mut sizes) = (vec![0; forest.nodes()], vec![1; forest.nodes()]);
        for parent in forest.leaves()..forest.nodes() {
            let children = || forest.merged(parent).iter().flatten();
            children().for_each(|&child| parents[child] = parent as u32);
            sizes[parent] = children().map(|&child| sizes[child]).sum();
        }
        Self {
            extension,
            levels,
            forest,
            labels,
            parents,
            sizes,
        }
    }

    fn root(&self) -> usize {
        self.forest.nodes() - 1
    }

    /// None for a dummy.
    fn child(&self, node: usize, digit: Digit) -> Option<usize> {
        *self
            .forest
            .labelled(node, self.labels)
            .get(usize::from(digit))?
    }

    fn block(&self, node: usize) -> Option<Vec<Symbol>> {
        (node < self.forest.leaves()).then(|| self.extension.block_at(&node.into()))
    }
}

impl Codebook for MergedTree {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        let (mut node, mut digits) = (
            usize::try_from(self.extension.rank(block)).unwrap_or(0),
            Vec::new(),
        );
        while node != self.root() {
            let parent = self.parents[node] as usize;
            let digit = self
                .forest
                .labelled(parent, self.labels)
                .iter()
                .position(|&child| child == Some(node));
            digits.extend(digit.map(|digit| digit as Digit));
            node = parent;
        }
        digits.reverse();
        Codeword(digits)
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.levels.length_of(block, &self.extension)
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let node = path
            .iter()
            .try_fold(self.root(), |node, &digit| self.child(node, digit));
        node.map_or_else(Subtree::default, |node| Subtree {
            codewords: self.sizes[node].into(),
            weight: self.forest.weight(node).clone(),
            blocks: self.block(node).into_iter().collect(),
        })
    }

    fn read(&self, digits: &[Digit]) -> Reading {
        let mut node = self.root();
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
