//! A small tree or forest with its labels, ready to be drawn anywhere.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthStr;

use crate::code::{Code, Digit, digit_char};
use crate::source::Symbol;
use crate::support::figures;

/// The most symbols of a block that a label spells out.
const SPELLED: usize = 24;

/// The nodes, each parent before its children.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Sketch(pub Vec<SketchNode>);

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct SketchNode {
    pub depth: usize,
    /// Written on the branch that leads here.
    pub edge: Option<char>,
    pub label: String,
    pub note: String,
    /// For a node that stands for a block: its first symbol.
    pub symbol: Option<Symbol>,
    pub is_unused: bool,
    /// Made by the step that is being shown.
    pub is_new: bool,
}

impl SketchNode {
    pub fn block(code: &Code, block: &[Symbol]) -> Self {
        let (source, label) = (
            code.source(),
            code.source().alphabet().brief(block, SPELLED),
        );
        let note = figures::share(
            &source.block_weight(block),
            &source.total().pow(block.len()),
        );
        Self {
            label,
            note,
            symbol: block.first().copied(),
            ..Self::default()
        }
    }
}

impl Sketch {
    /// What a branch without a codeword is called.
    pub fn unused_name(code: &Code) -> &'static str {
        if code.dummies() > 0 {
            "dummy"
        } else {
            "unused"
        }
    }

    /// The code's tree, as deep as `most` nodes allow. What hangs below is marked `…`.
    pub fn of_code(code: &Code, most: usize) -> Self {
        let (mut knots, mut level) = (BTreeMap::new(), vec![Vec::<Digit>::new()]);
        while !level.is_empty() {
            let nodes: Vec<_> = level.iter().map(|path| code.node(path)).collect();
            let children = nodes.iter().filter(|node| node.has_children()).count()
                * usize::from(code.radix().get());
            let goes_on = knots.len() + level.len() + children <= most;
            let mut next = Vec::new();
            for (path, node) in level.into_iter().zip(nodes) {
                let weight = figures::share(&node.weight, &code.denominator());
                let knot = match node.blocks.first() {
                    Some(block) => {
                        let names: Vec<_> = node
                            .blocks
                            .iter()
                            .map(|block| SketchNode::block(code, block).label)
                            .collect();
                        SketchNode {
                            label: names.join("="),
                            ..SketchNode::block(code, block)
                        }
                    }
                    None if node.is_unused() => SketchNode {
                        label: Self::unused_name(code).into(),
                        is_unused: true,
                        ..SketchNode::default()
                    },
                    None if goes_on => SketchNode {
                        label: weight,
                        ..SketchNode::default()
                    },
                    None => SketchNode {
                        label: "…".into(),
                        note: weight,
                        ..SketchNode::default()
                    },
                };
                next.extend(
                    code.radix()
                        .digits()
                        .filter(|_| goes_on && node.has_children())
                        .map(|digit| [&path[..], &[digit]].concat()),
                );
                knots.insert(path, knot);
            }
            level = next;
        }
        Self::of_paths(knots, digit_char)
    }

    /// The tree that has these nodes at the ends of their paths, and blank ones on the way.
    pub fn of_paths<T: Ord + Copy>(
        mut knots: BTreeMap<Vec<T>, SketchNode>,
        edge: impl Fn(T) -> char,
    ) -> Self {
        for (path, is_new) in knots
            .iter()
            .map(|(path, knot)| (path.clone(), knot.is_new))
            .collect::<Vec<_>>()
        {
            (0..path.len()).for_each(|depth| {
                knots.entry(path[..depth].to_vec()).or_default().is_new |= is_new
            });
        }
        Self(
            knots
                .into_iter()
                .map(|(path, knot)| SketchNode {
                    depth: path.len(),
                    edge: path.last().copied().map(&edge),
                    ..knot
                })
                .collect(),
        )
    }

    /// For each node, its place among the leaves and its parent.
    pub(crate) fn places(&self) -> Vec<(f64, Option<usize>)> {
        let (mut places, mut path, mut leaves) = (Vec::new(), Vec::new(), 0.0);
        for (index, knot) in self.0.iter().enumerate() {
            path.truncate(knot.depth);
            places.push((leaves, path.last().copied()));
            path.push(index);
            leaves += f64::from(self.is_leaf(index));
        }
        // A parent goes midway between its first child, which comes right after it, and its last.
        let mut last_child = vec![None; places.len()];
        for index in (0..places.len()).rev() {
            if let Some(last) = last_child[index] {
                places[index].0 = f64::midpoint(places[index + 1].0, last);
            }
            places[index]
                .1
                .into_iter()
                .for_each(|parent| _ = last_child[parent].get_or_insert(places[index].0));
        }
        places
    }

    fn is_leaf(&self, index: usize) -> bool {
        self.0
            .get(index + 1)
            .is_none_or(|next| next.depth <= self.0[index].depth)
    }

    /// The number of leaves, and the depth.
    pub(crate) fn extent(&self) -> (usize, usize) {
        (
            (0..self.0.len())
                .filter(|&index| self.is_leaf(index))
                .count(),
            self.0.iter().map(|knot| knot.depth).max().unwrap_or(0),
        )
    }

    pub(crate) fn widest(&self) -> usize {
        self.0
            .iter()
            .map(|knot| knot.label.width().max(knot.note.width()))
            .max()
            .unwrap_or(0)
    }
}
