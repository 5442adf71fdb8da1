//! Huffman's merges, one at a time. Nodes are numbered as in [`Forest`], and `None` is a dummy.

use dashu_int::UBig;
use serde_json::{Value, json};

use super::{Narrator, StepTable, Tie, block_name, labelled_node, share, symbols_or_blocks};
use crate::code::{Code, Digit, Forest, Labels, MergeTie, Ties, digit_char};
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

/// Two equally heavy nodes, of which a merge takes one and leaves the other.
struct TiedNodes {
    taken: usize,
    left: usize,
}

impl MergeNarrator<'_> {
    /// D, the number of nodes that a step merges.
    fn arity(&self) -> usize {
        self.code.radix().get().into()
    }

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

    /// The tie at a step, if there is one: between a leaf and a parent, if it involves both kinds.
    fn tied_nodes(&self, step: usize) -> Option<TiedNodes> {
        let waiting = self.forest.waiting(step);
        let (taken, left) = waiting.split_at(self.arity());
        let lightest_left = left.first().copied().flatten()?;
        let weight = self.forest.weight(lightest_left);
        let taken = self.with_weight(taken, weight);
        let left = self.with_weight(left, weight);
        // Within one weight the queue keeps the kinds apart, so its two ends show whether they mix.
        let ends = TiedNodes {
            taken: *taken.first()?,
            left: *left.last()?,
        };
        if self.forest.is_leaf(ends.taken) != self.forest.is_leaf(ends.left) {
            return Some(ends);
        }
        Some(TiedNodes {
            taken: *taken.last()?,
            left: lightest_left,
        })
    }

    /// Those of `nodes` that have this weight.
    fn with_weight(&self, nodes: &[Option<usize>], weight: &UBig) -> Vec<usize> {
        let real_nodes = nodes.iter().flatten().copied();
        real_nodes
            .filter(|&node| self.forest.weight(node) == weight)
            .collect()
    }

    /// Why the tie went as it did.
    fn tie_rule(&self, step: usize, tie: &TiedNodes) -> &'static str {
        if self.tie(step).is_some_and(|tie| tie.way > 0) {
            return "either may go first, and this way was chosen";
        }
        let ties = self.code.design().ties;
        match (
            self.forest.is_leaf(tie.taken),
            self.forest.is_leaf(tie.left),
        ) {
            (true, true) => "the later of two equals goes first",
            (true, false) => "for least variance, merged nodes wait",
            (false, true) if ties == Ties::MergedLow => "a merged node goes below its equals",
            (false, true) => "for most variance, merged nodes go first",
            (false, false) => match ties {
                Ties::MinVariance => "for least variance, the older node goes first",
                Ties::MaxVariance => "for most variance, the deeper or newer node goes first",
                Ties::MergedLow => "the newer node goes below the older",
            },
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
        let arity = self.arity();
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
        if let Some(tie) = self.tied_nodes(step) {
            sentence += &format!(
                " Tie: {} weighs as much as {}; {}.",
                self.name(Some(tie.left)),
                self.name(Some(tie.taken)),
                self.tie_rule(step, &tie)
            );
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
        self.undoing(turn)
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
            "tie": self.tied_nodes(step).is_some(),
        })
    }

    fn tie(&self, step: usize) -> Option<Tie> {
        let tie = MergeTie::at(self.forest, step)?;
        Some(Tie::new(self.code, step, tie.ways()))
    }
}
