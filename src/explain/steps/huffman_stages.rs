//! Huffman's merges as a stage table, and the steps that read its codewords back.

use super::Narrator;
use super::huffman::MergeNarrator;
use crate::code::{Digit, Labels, digit_char};
use crate::explain::report::codeword_brief;
use crate::explain::worksheet::{StageEntry, StageTable};
use crate::support::{Fraction, listed};

/// A child of a merged node, with the digits from the root down to it. `None` is a dummy.
struct LabelledChild {
    node: Option<usize>,
    path: Vec<Digit>,
}

impl MergeNarrator<'_> {
    /// Whether the codewords are the paths in the tree, and not only as long as those.
    pub fn is_read_off_tree(&self) -> bool {
        self.code.design().labels != Labels::Canonical
    }

    /// The children of `parent`, in the order of their digits.
    fn labelled_children(&self, parent: usize, paths: &[Vec<Digit>]) -> Vec<LabelledChild> {
        let labels = self.code.design().labels;
        let mut children = Vec::new();
        for (digit, node) in (0..).zip(self.forest.children_by_digit(parent, labels)) {
            let path = [&paths[parent][..], &[digit]].concat();
            children.push(LabelledChild { node, path });
        }
        children
    }

    pub fn stage_table(&self) -> StageTable {
        let merges = self.count();
        let paths = self.forest.paths(self.code.design().labels);
        let root = LabelledChild {
            node: Some(self.forest.root()),
            path: Vec::new(),
        };
        let mut entries = vec![self.entry(&root, merges)];
        for step in (0..merges).rev() {
            let parent = self.parent(step);
            let mut children = self.labelled_children(parent, &paths);
            // In the list they stand in the reverse of the order in which they were taken.
            let taken = self.forest.children(parent);
            children.sort_by_key(|child| taken.iter().rev().position(|&node| node == child.node));
            for child in &children {
                entries.push(self.entry(child, step));
            }
        }
        StageTable {
            entries,
            arity: self.forest.arity(),
            merges,
        }
    }

    fn entry(&self, child: &LabelledChild, last_stage: usize) -> StageEntry {
        let leaf = child.node.filter(|&node| self.forest.is_leaf(node));
        let block = leaf.map(|leaf| self.block(leaf));
        let first_stage = match child.node {
            Some(parent) if leaf.is_none() => parent - self.forest.leaves() + 1,
            Some(_) | None => 0,
        };
        let mut entry = StageEntry {
            name: self.name(child.node),
            probability: self.probability(child.node),
            symbol: block.as_ref().map(|block| block[0]),
            digit: None,
            codeword: String::new(),
            stages: first_stage..=last_stage,
        };
        if self.is_read_off_tree() {
            entry.digit = child.path.last().copied().map(digit_char);
            entry.codeword = codeword_brief(&child.path);
        } else if let Some(codeword) = block.and_then(|block| self.code.codeword(&block)) {
            entry.codeword = codeword_brief(&codeword);
        }
        entry
    }

    /// The exact probabilities that wait after so many merges, the greatest first.
    pub fn exact_stage(&self, merges: usize) -> Vec<Fraction> {
        let runs = self.code.extension().runs();
        let mut stage = Vec::new();
        for node in self.forest.waiting(merges).into_iter().rev() {
            let weight = self.forest.child_weight(node).cloned();
            stage.push(runs.probability(weight.unwrap_or_default()));
        }
        stage
    }

    /// How one merge is undone. The last merge is undone first, at `turn` 0.
    pub fn read_back_sentence(&self, turn: usize) -> String {
        let parent = self.forest.root() - turn;
        let paths = self.forest.paths(self.code.design().labels);
        let mut gains = Vec::new();
        for child in self.labelled_children(parent, &paths) {
            let codeword = codeword_brief(&child.path);
            gains.push(format!("{} gets {codeword}", self.name(child.node)));
        }
        let gains = listed(gains.into_iter(), "and");
        if turn == 0 {
            return format!("Now read the codewords back, from the last merge: {gains}.");
        }
        format!(
            "{} has {}, so each of its parts adds a digit to that: {gains}.",
            self.name(Some(parent)),
            codeword_brief(&paths[parent])
        )
    }
}
