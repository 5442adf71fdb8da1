//! A small tree or forest with its labels, ready to be drawn anywhere.

use std::collections::BTreeMap;

use crate::code::{Code, Digit, Subtree, digit_char};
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
    /// The digit on the branch that leads here.
    pub edge: Option<char>,
    pub label: String,
    /// The text under the label, such as a probability.
    pub note: String,
    /// For a node that stands for a block: its first symbol.
    pub symbol: Option<Symbol>,
    /// Whether the branch that leads here has no codeword.
    pub is_unused: bool,
    /// Whether the step that is being shown made this node.
    pub is_new: bool,
}

/// Where a node goes when its tree is drawn from the top down.
#[derive(Debug, Clone, Copy)]
pub(crate) struct NodePlace {
    /// The leaves are at 0, 1, 2 and so on, and each parent is midway above its children.
    pub across: f64,
    /// The index of the parent.
    pub parent: Option<usize>,
}

impl SketchNode {
    /// The node for a block: its name above its probability.
    pub fn block(code: &Code, block: &[Symbol]) -> Self {
        let source = code.source();
        let total = source.total().pow(block.len());
        Self {
            label: source.alphabet().brief(block, SPELLED),
            note: figures::share(&source.block_weight(block), &total),
            symbol: block.first().copied(),
            ..Self::default()
        }
    }

    /// A node of a code's tree. `shows_children` says whether the sketch goes on below it.
    fn of_code(code: &Code, node: &Subtree, shows_children: bool) -> Self {
        let mut sketched = Self::default();
        if let Some(first) = node.blocks.first() {
            // In a singular code, several blocks share a codeword.
            let alphabet = code.source().alphabet();
            let names = node
                .blocks
                .iter()
                .map(|block| alphabet.brief(block, SPELLED));
            sketched = Self::block(code, first);
            sketched.label = names.collect::<Vec<_>>().join("=");
        } else if node.is_unused() {
            sketched.label = Sketch::unused_name(code).into();
            sketched.is_unused = true;
        } else if shows_children {
            sketched.label = figures::share(&node.weight, &code.denominator());
        } else {
            sketched.label = "…".into();
            sketched.note = figures::share(&node.weight, &code.denominator());
        }
        sketched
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
        let radix = code.radix();
        let mut by_path = BTreeMap::new();
        // The paths to the nodes at one depth. The root's is empty.
        let mut level: Vec<Vec<Digit>> = vec![Vec::new()];
        while !level.is_empty() {
            let nodes: Vec<_> = level.iter().map(|path| code.node(path)).collect();
            let parents = nodes.iter().filter(|node| node.has_children()).count();
            let children = parents * usize::from(radix.get());
            let next_level_fits = by_path.len() + level.len() + children <= most;
            let mut next_level = Vec::new();
            for (path, node) in level.into_iter().zip(nodes) {
                if next_level_fits && node.has_children() {
                    for digit in radix.digits() {
                        next_level.push([&path[..], &[digit]].concat());
                    }
                }
                by_path.insert(path, SketchNode::of_code(code, &node, next_level_fits));
            }
            level = next_level;
        }
        Self::of_paths(by_path, digit_char)
    }

    /// The tree that has these nodes at the ends of their paths, and blank ones on the way. Every
    /// node on the way to a new one counts as new too.
    pub fn of_paths<T: Ord + Copy>(
        mut by_path: BTreeMap<Vec<T>, SketchNode>,
        edge: impl Fn(T) -> char,
    ) -> Self {
        let paths: Vec<Vec<T>> = by_path.keys().cloned().collect();
        for path in paths {
            let is_new = by_path[&path].is_new;
            for depth in 0..path.len() {
                let ancestor = by_path.entry(path[..depth].to_vec()).or_default();
                ancestor.is_new |= is_new;
            }
        }
        // In the order of their paths, each parent comes before its children.
        let mut nodes = Vec::new();
        for (path, mut node) in by_path {
            node.depth = path.len();
            node.edge = path.last().copied().map(&edge);
            nodes.push(node);
        }
        Self(nodes)
    }

    pub fn nodes(&self) -> &[SketchNode] {
        &self.0
    }

    /// The place of each node.
    pub(crate) fn places(&self) -> Vec<NodePlace> {
        let mut places = Vec::new();
        let mut last_child = vec![None; self.nodes().len()];
        let mut ancestors: Vec<usize> = Vec::new();
        let mut leaves_so_far = 0.0;
        for (index, node) in self.nodes().iter().enumerate() {
            ancestors.truncate(node.depth);
            let parent = ancestors.last().copied();
            if let Some(parent) = parent {
                last_child[parent] = Some(index);
            }
            places.push(NodePlace {
                across: leaves_so_far,
                parent,
            });
            ancestors.push(index);
            if self.is_leaf(index) {
                leaves_so_far += 1.0;
            }
        }
        // A parent goes midway between its first child, which comes right after it, and its last.
        for index in (0..places.len()).rev() {
            if let Some(last) = last_child[index] {
                places[index].across = f64::midpoint(places[index + 1].across, places[last].across);
            }
        }
        places
    }

    pub(crate) fn is_leaf(&self, index: usize) -> bool {
        let nodes = self.nodes();
        match nodes.get(index + 1) {
            Some(next) => next.depth <= nodes[index].depth,
            None => true,
        }
    }

    pub(crate) fn leaf_count(&self) -> usize {
        let indices = 0..self.nodes().len();
        indices.filter(|&index| self.is_leaf(index)).count()
    }

    /// The depth of the deepest node.
    pub(crate) fn depth(&self) -> usize {
        let depths = self.nodes().iter().map(|node| node.depth);
        depths.max().unwrap_or(0)
    }
}
