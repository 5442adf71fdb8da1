//! The update of Faller, Gallager and Knuth.
//!
//! From the leaf up, each node first swaps with the highest-numbered node of its weight. It can
//! then grow by 1 without passing any other, so the sibling property holds again at the root.

use super::adaptive_tree::{self, AdaptiveNode, AdaptiveTree, NodeKind, NodeMove};
use super::{CoderOutput, CoderRecipe};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "FGK",
    short_title: None,
    gist: "adaptive Huffman",
    file_number: 2,
    output: CoderOutput::Bits,
    uses_weights: false,
    encode: adaptive_tree::encode::<FgkTree>,
    decode: adaptive_tree::decode::<FgkTree>,
    cost: None,
    reach: None,
};

pub(super) struct FgkTree {
    /// The node in each place.
    nodes: Vec<AdaptiveNode>,
    /// The place of the parent of each pair of siblings.
    parents: Vec<u32>,
    /// The place of each symbol's leaf; 0 while it has none.
    leaves: Vec<u32>,
    moves: Vec<NodeMove>,
}

impl AdaptiveTree for FgkTree {
    fn new(alphabet_size: usize) -> Self {
        let escape = AdaptiveNode {
            weight: 0,
            kind: NodeKind::Escape,
        };
        Self {
            nodes: vec![escape],
            parents: Vec::new(),
            leaves: vec![0; alphabet_size],
            moves: Vec::new(),
        }
    }

    fn alphabet_size(&self) -> usize {
        self.leaves.len()
    }

    fn node(&self, place: usize) -> AdaptiveNode {
        self.nodes[place]
    }

    fn parent(&self, place: usize) -> Option<usize> {
        let pair = place.checked_sub(1)? / 2;
        Some(self.parents[pair] as usize)
    }

    fn escape(&self) -> usize {
        self.nodes.len() - 1
    }

    fn leaf(&self, symbol: Symbol) -> Option<usize> {
        match self.leaves[symbol as usize] {
            0 => None,
            place => Some(place as usize),
        }
    }

    fn learn(&mut self, symbol: Symbol) {
        self.moves.clear();
        let leaf = match self.leaf(symbol) {
            Some(place) => place,
            None => self.split_escape(symbol),
        };
        let mut next = Some(leaf);
        while let Some(place) = next {
            let mut leader = self.leader(place);
            // The escape leaf's sibling weighs as much as its parent, so it swaps only with a leaf.
            while place + 1 == self.escape() && leader < place && self.nodes[leader].is_inner() {
                leader += 1;
            }
            self.swap(place, leader);
            self.nodes[leader].weight += 1;
            next = self.parent(leader);
        }
    }

    fn moves(&self) -> &[NodeMove] {
        &self.moves
    }
}

impl FgkTree {
    /// Splits the escape leaf into a leaf for `symbol` and itself. Returns the new leaf's place.
    fn split_escape(&mut self, symbol: Symbol) -> usize {
        let parent = self.escape();
        let leaf = parent + 1;
        self.nodes[parent].kind = NodeKind::Inner(leaf as u32);
        for kind in [NodeKind::Leaf(symbol), NodeKind::Escape] {
            self.nodes.push(AdaptiveNode { weight: 0, kind });
        }
        self.parents.push(parent as u32);
        self.leaves[symbol as usize] = leaf as u32;
        leaf
    }

    /// The first place whose node weighs as much as the one at `place`.
    fn leader(&self, place: usize) -> usize {
        let weight = self.nodes[place].weight;
        let ahead = &self.nodes[..place];
        // Most nodes are their own leader, and need no search.
        if let Some(neighbour) = ahead.last()
            && neighbour.weight == weight
        {
            return ahead.partition_point(|node| node.weight > weight);
        }
        place
    }

    /// Exchanges two nodes with all that hangs from them.
    fn swap(&mut self, from: usize, to: usize) {
        if from != to {
            self.nodes.swap(from, to);
            self.relink(from);
            self.relink(to);
            self.moves.push(NodeMove {
                from: self.number(from),
                to: self.number(to),
                is_slide: false,
            });
        }
    }

    /// Tells the node that has come to `place`, or its children, where it now stands.
    fn relink(&mut self, place: usize) {
        match self.nodes[place].kind {
            NodeKind::Leaf(symbol) => self.leaves[symbol as usize] = place as u32,
            NodeKind::Inner(child) => self.parents[child as usize / 2] = place as u32,
            NodeKind::Escape => {}
        }
    }
}
