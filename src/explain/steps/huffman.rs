//! Huffman's merges, one at a time. Nodes are numbered as in [`Forest`], and `None` is a dummy.

use serde_json::{Value, json};

use super::{Narrator, StepTable, Tie, block_name, labelled_node, share, symbols_or_blocks};
use crate::code::{Code, Digit, Forest, Labels, MergeTie, digit_char};
use crate::explain::worksheet::Worksheet;
use crate::explain::{Sketch, SketchNode};
use crate::source::Symbol;
use crate::support::{Fraction, listed};

/// The most leaves that the name of a merged node lists.
const MAX_NAMED_LEAVES: usize = 4;

pub(super) struct MergeNarrator<'a> {
    pub code: &'a Code,
    pub forest: &'a Forest,
}

impl MergeNarrator<'_> {
    pub fn block(&self, leaf: usize) -> Vec<Symbol> {
        self.code.extension().block_at(&leaf.into())
    }

    /// The parent that a step makes.
    pub fn parent(&self, step: usize) -> usize {
        self.forest.leaves() + step
    }

    /// The parent that the latest step made, or whose children it gave their codewords.
    fn latest_parent(&self, done: usize) -> Option<usize> {
        let step = done.checked_sub(1)?;
        Some(match step.checked_sub(self.count()) {
            Some(turn) => self.forest.root() - turn,
            None => self.parent(step),
        })
    }

    /// The leaves under a node, likeliest first.
    fn leaves(&self, node: usize) -> Vec<usize> {
        let mut leaves = Vec::new();
        let mut stack = vec![node];
        while let Some(node) = stack.pop() {
            if self.forest.is_leaf(node) {
                leaves.push(node);
            }
            stack.extend(self.forest.children(node).iter().flatten());
        }
        leaves.sort_unstable();
        leaves
    }

    /// A node's name for a reader: "a+b", or "a+b+5 more".
    pub fn name(&self, node: Option<usize>) -> String {
        let Some(node) = node else {
            return "dummy".into();
        };
        let leaves = self.leaves(node);
        let named = if leaves.len() > MAX_NAMED_LEAVES {
            2
        } else {
            leaves.len()
        };
        let mut parts = Vec::new();
        for &leaf in &leaves[..named] {
            parts.push(block_name(self.code, &self.block(leaf)));
        }
        if leaves.len() > named {
            parts.push(format!("{} more", leaves.len() - named));
        }
        parts.join("+")
    }

    /// A node's name for a program, with every leaf spelled out.
    fn full_name(&self, node: usize) -> String {
        let mut parts = Vec::new();
        for leaf in self.leaves(node) {
            parts.push(self.code.source().alphabet().spell(&self.block(leaf)));
        }
        parts.join("+")
    }

    pub fn probability(&self, node: Option<usize>) -> String {
        match node {
            Some(node) => share(self.code, self.forest.weight(node)),
            None => "0".into(),
        }
    }

    fn sketch_node(&self, node: Option<usize>) -> SketchNode {
        match node {
            None => SketchNode {
                is_unused: true,
                ..labelled_node("dummy")
            },
            Some(leaf) if self.forest.is_leaf(leaf) => {
                SketchNode::block(self.code, &self.block(leaf))
            }
            Some(_) => labelled_node(self.probability(node)),
        }
    }

    /// Adds all that hangs from `parent` to a sketch. The children of `latest` are marked as new.
    fn add_descendants(
        &self,
        parent: usize,
        depth: usize,
        latest: Option<usize>,
        nodes: &mut Vec<SketchNode>,
    ) {
        let children = self
            .forest
            .children_by_digit(parent, self.code.design().labels);
        for (digit, child) in children.into_iter().enumerate() {
            nodes.push(SketchNode {
                depth: depth + 1,
                edge: Some(digit_char(digit as Digit)),
                is_new: latest == Some(parent),
                ..self.sketch_node(child)
            });
            if let Some(child) = child {
                self.add_descendants(child, depth + 1, latest, nodes);
            }
        }
    }
}

impl Narrator for MergeNarrator<'_> {
    fn count(&self) -> usize {
        self.forest.nodes() - self.forest.leaves()
    }

    fn opening(&self) -> String {
        let arity = self.forest.arity();
        let purpose = format!("so that merging {arity} at a time ends with one node");
        let plan = match self.code.dummies() {
            0 if arity == 2 => "Each step will merge the two lightest nodes.".into(),
            0 => format!("Each step will merge the {arity} lightest nodes."),
            1 => format!("Add 1 dummy of weight 0, {purpose}."),
            dummies => format!("Add {dummies} dummies of weight 0, {purpose}."),
        };
        format!(
            "Sort the {} {} by probability. {plan}",
            self.forest.leaves(),
            symbols_or_blocks(self.code)
        )
    }

    fn sentence(&self, step: usize) -> String {
        let parent = self.parent(step);
        let mut children = Vec::new();
        for &child in self.forest.children(parent) {
            children.push(format!(
                "{} ({})",
                self.name(child),
                self.probability(child)
            ));
        }
        let children = listed(children.into_iter(), "and");
        let result = if parent == self.forest.root() {
            "the root".into()
        } else {
            format!("one node of {}", self.probability(Some(parent)))
        };
        let mut sentence = format!("Merge {children} into {result}.");
        if let Some(remark) = self.tie_remark(step) {
            sentence += &format!(" {remark}");
        }
        sentence
    }

    fn closing(&self) -> String {
        let read_off = "Read each codeword from the root down to its leaf, with 0 for the";
        match self.code.design().labels {
            Labels::Likeliest => format!("{read_off} branch that holds the likeliest symbol."),
            Labels::Heavier => format!("{read_off} heavier branch."),
            Labels::Lighter => format!("{read_off} lighter branch."),
            Labels::Canonical => "Keep only the depth of each leaf, \
                and count the codewords up by length, then source order."
                .into(),
        }
    }

    fn table(&self, _: usize) -> Option<StepTable> {
        None
    }

    fn worksheet(&self) -> Option<Worksheet> {
        Some(Worksheet::Stages(self.stage_table()))
    }

    fn stage(&self, done: usize) -> Option<Vec<Fraction>> {
        Some(self.exact_stage(done))
    }

    fn read_back_count(&self) -> usize {
        if self.is_read_off_tree() {
            self.count()
        } else {
            0
        }
    }

    fn read_back(&self, turn: usize) -> String {
        self.read_back_sentence(turn)
    }

    /// A tree for each waiting node, heaviest first.
    fn sketch(&self, done: usize) -> Option<Sketch> {
        let mut nodes = Vec::new();
        let latest = self.latest_parent(done);
        let waiting = self.forest.waiting(done.min(self.count()));
        for root in waiting.into_iter().rev() {
            let is_new = root.is_some() && root == latest;
            nodes.push(SketchNode {
                is_new,
                ..self.sketch_node(root)
            });
            if let Some(root) = root {
                self.add_descendants(root, 0, latest, &mut nodes);
            }
        }
        Some(Sketch(nodes))
    }

    fn fields(&self, step: usize) -> Value {
        let parent = self.parent(step);
        let mut merged = Vec::new();
        for child in self.forest.children(parent) {
            merged.push(child.map(|child| self.full_name(child)));
        }
        let weight = self.forest.weight(parent).clone();
        json!({
            "merged": merged,
            "probability": self.code.extension().runs().probability(weight).to_string(),
            "parents": "1",
            "tie": self.tie_remark(step).is_some(),
        })
    }

    fn tie(&self, step: usize) -> Option<Tie> {
        let tie = MergeTie::at(self.forest, step)?;
        Some(Tie::new(self.code, step, tie.ways()))
    }
}
