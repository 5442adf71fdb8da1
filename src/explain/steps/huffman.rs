//! Huffman's merges, one at a time.

use serde_json::{Value, json};

use super::{Narrator, StepTable, Tie, name, share, things};
use crate::code::{Code, Digit, Forest, Labels, Ties, digit_char};
use crate::explain::{ColumnKind, Sketch, SketchNode, Table, report};
use crate::source::Symbol;

/// The most leaves that the name of a merged node lists.
const LISTED: usize = 4;

pub(super) struct Merges<'a> {
    pub code: &'a Code,
    pub forest: &'a Forest,
}

impl Merges<'_> {
    fn arity(&self) -> usize {
        self.code.radix().get().into()
    }

    fn block(&self, leaf: usize) -> Vec<Symbol> {
        self.code.extension().block_at(&leaf.into())
    }

    fn is_leaf(&self, node: usize) -> bool {
        node < self.forest.leaves()
    }

    /// The leaves under a node, likeliest first.
    fn leaves(&self, node: usize) -> Vec<usize> {
        let (mut leaves, mut open) = (Vec::new(), vec![node]);
        while let Some(node) = open.pop() {
            leaves.extend(self.is_leaf(node).then_some(node));
            open.extend(self.forest.merged(node).iter().flatten());
        }
        leaves.sort_unstable();
        leaves
    }

    fn name(&self, node: Option<usize>) -> String {
        let Some(leaves) = node.map(|node| self.leaves(node)) else {
            return "dummy".into();
        };
        let listed = if leaves.len() > LISTED { 2 } else { LISTED };
        let names: Vec<_> = leaves
            .iter()
            .take(listed)
            .map(|&leaf| name(self.code, &self.block(leaf)))
            .collect();
        names.join("+")
            + &if leaves.len() > listed {
                format!("+{} more", leaves.len() - listed)
            } else {
                String::new()
            }
    }

    fn share(&self, node: Option<usize>) -> String {
        node.map_or("0".into(), |node| {
            share(self.code, self.forest.weight(node))
        })
    }

    /// A node that the step takes and one of the same weight that it leaves, of different kinds if
    /// there are such.
    fn contest(&self, step: usize) -> Option<(usize, usize)> {
        let waiting = self.forest.waiting(step);
        let (taken, left) = waiting.split_at(self.arity());
        let weight = self.forest.weight((*left.first()?)?);
        let tied = |nodes: &[Option<usize>]| {
            nodes
                .iter()
                .flatten()
                .copied()
                .filter(|&node| self.forest.weight(node) == weight)
                .collect::<Vec<_>>()
        };
        let (taken, left) = (tied(taken), tied(left));
        let (first, last) = (*taken.first()?, *left.last()?);
        Some(if self.is_leaf(first) == self.is_leaf(last) {
            (*taken.last()?, left[0])
        } else {
            (first, last)
        })
    }

    fn grow(
        &self,
        node: Option<usize>,
        edge: Option<Digit>,
        depth: usize,
        newest: usize,
        knots: &mut Vec<SketchNode>,
    ) {
        let knot = match node {
            None => SketchNode {
                label: "dummy".into(),
                is_unused: true,
                ..SketchNode::default()
            },
            Some(leaf) if self.is_leaf(leaf) => SketchNode::block(self.code, &self.block(leaf)),
            Some(_) => SketchNode {
                label: self.share(node),
                ..SketchNode::default()
            },
        };
        let is_new = node == Some(newest) && !self.is_leaf(newest);
        knots.push(SketchNode {
            depth,
            edge: edge.map(digit_char),
            is_new,
            ..knot
        });
        for (digit, child) in node.into_iter().flat_map(|node| {
            self.forest
                .labelled(node, self.code.design().labels)
                .into_iter()
                .enumerate()
        }) {
            let first = knots.len();
            self.grow(child, Some(digit as Digit), depth + 1, newest, knots);
            knots[first].is_new = is_new;
        }
    }
}

impl Narrator for Merges<'_> {
    fn count(&self) -> usize {
        self.forest.nodes() - self.forest.leaves()
    }

    fn opening(&self) -> String {
        let (leaves, arity) = (self.forest.leaves(), self.arity());
        let sorted = format!("Sort the {leaves} {} by probability.", things(self.code));
        match self.code.dummies() {
            0 => format!(
                "{sorted} Each step will merge the {} lightest nodes.",
                if arity == 2 {
                    "two".into()
                } else {
                    arity.to_string()
                }
            ),
            1 => format!(
                "{sorted} Add 1 dummy of weight 0, so that merging {arity} at a time ends with one node."
            ),
            dummies => format!(
                "{sorted} Add {dummies} dummies of weight 0, so that merging {arity} at a time ends with one node."
            ),
        }
    }

    fn sentence(&self, step: usize) -> String {
        let parent = self.forest.leaves() + step;
        let parts = self
            .forest
            .merged(parent)
            .iter()
            .map(|&child| format!("{} ({})", self.name(child), self.share(child)));
        let result = if step + 1 == self.count() {
            "the root".into()
        } else {
            format!("one node of {}", self.share(Some(parent)))
        };
        let merge = format!("Merge {} into {result}.", report::listed(parts, "and"));
        let Some((taken, left)) = self.contest(step) else {
            return merge;
        };
        let rule = match (
            self.is_leaf(taken),
            self.is_leaf(left),
            self.code.design().ties,
        ) {
            (true, true, _) => "the later of two equals goes first",
            (true, false, _) => "for least variance, merged nodes wait",
            (false, true, _) => "for most variance, merged nodes go first",
            (false, false, Ties::MinVariance) => "for least variance, the older node goes first",
            (false, false, Ties::MaxVariance) => {
                "for most variance, the deeper or newer node goes first"
            }
        };
        format!(
            "{merge} Tie: {} weighs as much as {}; {rule}.",
            self.name(Some(left)),
            self.name(Some(taken))
        )
    }

    fn closing(&self) -> String {
        let rule = match self.code.design().labels {
            Labels::Likeliest => "with 0 for the branch that holds the likeliest symbol",
            Labels::Heavier => "with 0 for the heavier branch",
            Labels::Lighter => "with 0 for the lighter branch",
            Labels::Canonical => {
                return "Keep only the depth of each leaf, and count the codewords up by length, then source order."
                    .into();
            }
        };
        format!("Read each codeword from the root down to its leaf, {rule}.")
    }

    fn board(&self, done: usize) -> StepTable {
        let (waiting, newest) = (
            self.forest.waiting(done),
            (done > 0).then(|| self.forest.leaves() + done - 1),
        );
        let row = |(place, &node): (usize, &Option<usize>)| {
            let remarks = [
                (node.is_some() && node == newest, "new"),
                (place < self.arity() && waiting.len() > 1, "next"),
            ];
            let remark = remarks
                .iter()
                .filter(|(applies, _)| *applies)
                .map(|(_, word)| *word)
                .collect::<Vec<_>>()
                .join(", ");
            vec![
                self.name(node).into(),
                self.share(node).into(),
                remark.into(),
            ]
        };
        let table = Table::new(
            &[
                ("node", ColumnKind::Name),
                ("p", ColumnKind::Number),
                ("", ColumnKind::Text),
            ],
            waiting.iter().enumerate().rev().map(row),
        );
        let place = waiting
            .iter()
            .rev()
            .position(|&node| node.is_some() && node == newest);
        StepTable {
            title: "the queue",
            table,
            marked: place.map_or(0..0, |place| place..place + 1),
            taken: Vec::new(),
        }
    }

    fn sketch(&self, done: usize) -> Option<Sketch> {
        let mut knots = Vec::new();
        self.forest
            .waiting(done)
            .into_iter()
            .rev()
            .for_each(|root| self.grow(root, None, 0, self.forest.leaves() + done - 1, &mut knots));
        Some(Sketch(knots))
    }

    fn fields(&self, step: usize) -> Value {
        let (parent, alphabet) = (self.forest.leaves() + step, self.code.source().alphabet());
        let names = |node: usize| {
            self.leaves(node)
                .into_iter()
                .map(|leaf| alphabet.spell(&self.block(leaf)))
                .collect::<Vec<_>>()
                .join("+")
        };
        json!({
            "merged": self.forest.merged(parent).iter().map(|child| child.map(names)).collect::<Vec<_>>(),
            "probability": self.code.extension().runs().probability(self.forest.weight(parent).clone()).to_string(),
            "parents": "1",
            "tie": self.contest(step).is_some(),
        })
    }

    fn tie(&self, step: usize) -> Option<Tie> {
        let (taken, left) = self.contest(step)?;
        match (self.is_leaf(taken) && self.is_leaf(left))
            .then(|| (self.block(taken), self.block(left)))
        {
            None => Some(Tie::Policy),
            Some((one, other)) => (one.len() == 1).then(|| Tie::Symbols(one[0], other[0])),
        }
    }
}
