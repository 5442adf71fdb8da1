//! Huffman's tree node by node, recorded by watching the algorithm on runs.
//!
//! Nodes are numbered: first the blocks by rank, then the parents in the order they were made.

use std::cmp::Reverse;
use std::ops::Range;

use dashu_int::UBig;

use super::merging::{self, Group, Merge};
use crate::code::{Labels, Radix, Ties};
use crate::source::{Runs, with_columns};
use crate::support::{Natural, Progress};

pub(crate) struct Forest {
    radix: Radix,
    leaves: usize,
    /// One weight for each run and each step, and for each node which of them is its own.
    weights: Vec<UBig>,
    weight_of: Vec<usize>,
    /// The rank of the likeliest block under each node.
    likeliest: Vec<usize>,
    /// D for each parent, in the order they left the queues. `None` is a dummy.
    children: Vec<Option<usize>>,
}

impl Forest {
    /// `runs` must hold few enough blocks to list.
    pub fn grow(runs: &Runs, radix: Radix, ties: Ties) -> Self {
        let small = |count: UBig| usize::try_from(count).unwrap_or(0);
        let leaves = small(runs.blocks());
        let dummies = vec![None; merging::dummies(&runs.blocks(), radix)];
        let mut forest = Self {
            radix,
            leaves,
            weights: Vec::new(),
            weight_of: Vec::new(),
            likeliest: (0..leaves).collect(),
            children: dummies,
        };
        // The nodes of each run, then of each step, that have no parent yet.
        let mut waiting: Vec<Range<usize>> = runs
            .iter()
            .map(|run| forest.add(run.weight, small(run.count)))
            .collect();
        let mut record = |children: &[(Group, u64)], parents: usize, weight: UBig| {
            for _ in 0..parents {
                for &(group, count) in children {
                    // Later symbols merge first. A step's parents are interchangeable, and which
                    // goes first is the convention of the tie policy.
                    forest
                        .children
                        .extend((0..count).map(|_| match (group, ties) {
                            (Group::Run(run), _) => waiting[run].next_back(),
                            (Group::Merged(step), Ties::MinVariance) => {
                                waiting[runs.len() + step].next()
                            }
                            (Group::Merged(step), Ties::MaxVariance) => {
                                waiting[runs.len() + step].next_back()
                            }
                        }));
                }
                let newest = forest.children[forest.children.len() - usize::from(radix.get())..]
                    .iter()
                    .flatten();
                forest.likeliest.push(
                    newest
                        .map(|&child| forest.likeliest[child])
                        .min()
                        .unwrap_or(0),
                );
            }
            waiting.push(forest.add(weight, parents));
        };
        // Nothing cancels the default watch.
        with_columns!(runs, columns => drop(merging::merge(columns, radix, ties, &Progress::default(), |Merge { children, parents, weight }| {
            record(children, small(parents.to_big()), weight.to_big());
        })));
        forest
    }

    fn add(&mut self, weight: UBig, count: usize) -> Range<usize> {
        let first = self.weight_of.len();
        self.weight_of.resize(first + count, self.weights.len());
        self.weights.push(weight);
        first..first + count
    }

    pub fn leaves(&self) -> usize {
        self.leaves
    }

    /// The nodes that still lack a parent after so many merges, in the order in which they will
    /// get one.
    pub fn waiting(&self, merges: usize) -> Vec<Option<usize>> {
        let later = self.children[merges * usize::from(self.radix.get())..]
            .iter()
            .copied()
            .chain([Some(self.nodes() - 1)]);
        later
            .filter(|node| node.is_none_or(|node| node < self.leaves + merges))
            .collect()
    }

    pub fn nodes(&self) -> usize {
        self.weight_of.len()
    }

    pub fn weight(&self, node: usize) -> &UBig {
        &self.weights[self.weight_of[node]]
    }

    /// A node's children in the order they left the queues; none for a leaf.
    pub fn merged(&self, node: usize) -> &[Option<usize>] {
        let arity = usize::from(self.radix.get());
        node.checked_sub(self.leaves)
            .map_or(&[], |parent| &self.children[parent * arity..][..arity])
    }

    /// A node's children in the order of their digits.
    pub fn labelled(&self, node: usize, labels: Labels) -> Vec<Option<usize>> {
        let mut children = self.merged(node).to_vec();
        let likeliest =
            |child: &Option<usize>| child.map_or(usize::MAX, |child| self.likeliest[child]);
        let weight = |child: &Option<usize>| child.map(|child| self.weight(child));
        match labels {
            Labels::Likeliest | Labels::Canonical => children.sort_by_key(likeliest),
            Labels::Heavier => {
                children.sort_by_key(|child| (Reverse(weight(child)), likeliest(child)))
            }
            Labels::Lighter => children.sort_by_key(|child| (weight(child), likeliest(child))),
        }
        children
    }
}
