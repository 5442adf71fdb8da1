//! Huffman's tree node by node, recorded by watching the algorithm on runs.
//!
//! Nodes are numbered: first the blocks by rank, then the parents in the order they were made.
//! Where a node is an `Option`, `None` is a dummy.

use std::cmp::Ordering;
use std::ops::Range;

use dashu_int::UBig;

use super::merging::{self, MergeRecorder, MergeStep};
use super::queues::NodeOrigin;
use crate::code::{Digit, Labels, Radix, Ties};
use crate::source::Runs;
use crate::support::{Natural, Progress};

/// The finished tree, from which the forest after any number of merges can be read.
pub(crate) struct Forest {
    /// D, the number of children of each parent.
    arity: usize,
    leaves: usize,
    /// Equal nodes share a weight: there is one for each run, and one for each step's parents.
    weights: Vec<UBig>,
    /// For each node, the index of its weight in `weights`.
    weight_of: Vec<usize>,
    /// The rank of the likeliest block under each node. It decides which sibling gets which digit.
    best_ranks: Vec<usize>,
    /// The node in each place: so the children of the first parent, of the second, and so on.
    children: Vec<Option<usize>>,
}

impl Forest {
    /// `runs` must hold few enough blocks to list.
    pub fn grow(runs: &Runs, radix: Radix, ties: Ties) -> Self {
        let leaves = node_count(runs.blocks());
        let mut forest = Self {
            arity: radix.get().into(),
            leaves,
            weights: Vec::new(),
            weight_of: Vec::new(),
            best_ranks: (0..leaves).collect(),
            children: vec![None; merging::dummies(&runs.blocks(), radix)],
        };
        let mut waiting_blocks = Vec::new();
        for run in runs.iter() {
            waiting_blocks.push(forest.add_nodes(run.weight, node_count(run.count)));
        }
        let mut recorder = ForestRecorder {
            forest,
            ties,
            waiting_blocks,
            waiting_parents: Vec::new(),
        };
        // Nothing can cancel a default `Progress`.
        _ = merging::record_merges(runs, radix, ties, &Progress::default(), &mut recorder);
        recorder.forest
    }

    /// Adds `count` nodes of this weight, and returns their numbers.
    fn add_nodes(&mut self, weight: UBig, count: usize) -> Range<usize> {
        let first = self.weight_of.len();
        self.weight_of.resize(first + count, self.weights.len());
        self.weights.push(weight);
        first..first + count
    }

    /// D, the number of children of each parent.
    pub fn arity(&self) -> usize {
        self.arity
    }

    /// Every node but the root, in the order in which the merges take them.
    pub fn taking_order(&self) -> &[Option<usize>] {
        &self.children
    }

    /// Has the merges take the nodes in another order, which has the same weight in each place.
    pub fn set_taking_order(&mut self, order: Vec<Option<usize>>) {
        self.children = order;
        for parent in self.leaves..self.nodes() {
            let children = self.children(parent).iter();
            let best_rank = children.map(|&child| self.best_rank(child)).min();
            self.best_ranks[parent] = best_rank.unwrap_or(usize::MAX);
        }
    }

    /// The digits on the way from the root down to each node.
    pub fn paths(&self, labels: Labels) -> Vec<Vec<Digit>> {
        let mut paths = vec![Vec::new(); self.nodes()];
        for parent in (self.leaves..self.nodes()).rev() {
            for (digit, child) in (0..).zip(self.children_by_digit(parent, labels)) {
                if let Some(child) = child {
                    paths[child] = [&paths[parent][..], &[digit]].concat();
                }
            }
        }
        paths
    }

    /// The number of leaves, without dummies.
    pub fn leaves(&self) -> usize {
        self.leaves
    }

    /// The number of nodes, without dummies.
    pub fn nodes(&self) -> usize {
        self.weight_of.len()
    }

    pub fn root(&self) -> usize {
        self.nodes() - 1
    }

    pub fn is_leaf(&self, node: usize) -> bool {
        node < self.leaves
    }

    pub fn weight(&self, node: usize) -> &UBig {
        &self.weights[self.weight_of[node]]
    }

    /// The nodes that still lack a parent after this number of `merges`, in the order in which
    /// they will get one.
    pub fn waiting(&self, merges: usize) -> Vec<Option<usize>> {
        let nodes_so_far = self.leaves + merges;
        // Those taken by later merges, and the root, less those that are not made yet.
        let mut waiting = self.children[merges * self.arity..].to_vec();
        waiting.push(Some(self.root()));
        waiting.retain(|node| node.is_none_or(|node| node < nodes_so_far));
        waiting
    }

    /// A node's children in the order they were taken from the queues; none for a leaf.
    pub fn children(&self, node: usize) -> &[Option<usize>] {
        if self.is_leaf(node) {
            return &[];
        }
        let first = (node - self.leaves) * self.arity;
        &self.children[first..first + self.arity]
    }

    /// A node's children in the order of their digits.
    pub fn children_by_digit(&self, node: usize, labels: Labels) -> Vec<Option<usize>> {
        let mut children = self.children(node).to_vec();
        children.sort_by(|&first, &second| self.digit_order(first, second, labels));
        children
    }

    /// The digit on the branch from `parent` to its `child`.
    pub fn digit_of(&self, child: usize, parent: usize, labels: Labels) -> Digit {
        let mut digit = 0;
        for &sibling in self.children(parent) {
            digit += Digit::from(self.digit_order(sibling, Some(child), labels).is_lt());
        }
        digit
    }

    /// The order of the digits of two siblings.
    fn digit_order(&self, first: Option<usize>, second: Option<usize>, labels: Labels) -> Ordering {
        let by_weight = match labels {
            Labels::Likeliest | Labels::Canonical => Ordering::Equal,
            Labels::Heavier => self.child_weight(second).cmp(&self.child_weight(first)),
            Labels::Lighter => self.child_weight(first).cmp(&self.child_weight(second)),
        };
        by_weight.then(self.best_rank(first).cmp(&self.best_rank(second)))
    }

    /// The rank of the likeliest block under a node. A dummy comes after all blocks.
    fn best_rank(&self, node: Option<usize>) -> usize {
        match node {
            Some(node) => self.best_ranks[node],
            None => usize::MAX,
        }
    }

    /// A node's weight. A dummy has none, which sorts as the lightest.
    pub fn child_weight(&self, node: Option<usize>) -> Option<&UBig> {
        Some(self.weight(node?))
    }
}

/// A number of nodes as a `usize`, which it fits in any tree that can be listed.
fn node_count(count: UBig) -> usize {
    usize::try_from(count).unwrap_or(0)
}

/// Turns each step on runs into single nodes of a forest.
struct ForestRecorder {
    forest: Forest,
    ties: Ties,
    /// The nodes of each run that have no parent yet.
    waiting_blocks: Vec<Range<usize>>,
    /// The nodes of each step that have no parent yet.
    waiting_parents: Vec<Range<usize>>,
}

impl ForestRecorder {
    /// The next of some equally heavy nodes. Blocks are taken from the last rank up, as from the
    /// bottom of a sorted list. Parents are taken oldest or newest first, as `ties` says.
    fn take(&mut self, origin: NodeOrigin) -> Option<usize> {
        match origin {
            NodeOrigin::Run(run) => self.waiting_blocks[run].next_back(),
            NodeOrigin::Step(step) => match self.ties {
                Ties::MinVariance => self.waiting_parents[step].next(),
                Ties::MaxVariance | Ties::MergedLow => self.waiting_parents[step].next_back(),
            },
        }
    }
}

impl MergeRecorder for ForestRecorder {
    fn record<N: Natural>(&mut self, step: MergeStep<'_, N>) {
        let parent_count = node_count(step.parents.count.to_big());
        for _ in 0..parent_count {
            let mut best_rank = usize::MAX;
            for children in step.children {
                for _ in 0..children.count {
                    let child = self.take(children.origin);
                    best_rank = best_rank.min(self.forest.best_rank(child));
                    self.forest.children.push(child);
                }
            }
            self.forest.best_ranks.push(best_rank);
        }
        let parents = self
            .forest
            .add_nodes(step.parents.weight.to_big(), parent_count);
        self.waiting_parents.push(parents);
    }
}
