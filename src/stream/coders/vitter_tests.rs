//! Vitter's tree of ranks against one in which every node slides.

use proptest::prelude::*;

use super::adaptive_tree::{AdaptiveNode, AdaptiveTree, NodeKind, NodeMove};
use super::vitter::VitterTree;
use crate::source::Symbol;
use crate::testing::{seeded, skewed_symbols};

/// Algorithm Λ as it is done on paper: a list of nodes, in which a slide moves every one.
struct PlainTree {
    nodes: Vec<AdaptiveNode>,
    /// By place, where the coder's own go by number.
    moves: Vec<NodeMove>,
}

impl PlainTree {
    fn find(&self, kind: NodeKind) -> Option<usize> {
        self.nodes.iter().position(|node| node.kind == kind)
    }

    fn parent(&self, place: usize) -> Option<usize> {
        let first_sibling = place.checked_sub(1)? / 2 * 2 + 1;
        self.find(NodeKind::Inner(first_sibling as u32))
    }

    /// The first place of the block of this weight and kind.
    fn leader(&self, weight: u32, is_inner: bool) -> Option<usize> {
        self.nodes
            .iter()
            .position(|node| node.weight == weight && node.is_inner() == is_inner)
    }

    fn slide_and_increment(&mut self, from: usize) -> Option<usize> {
        let node = self.nodes.remove(from);
        let passed = if node.is_inner() {
            self.leader(node.weight + 1, false)
        } else {
            self.leader(node.weight, true)
        };
        let to = passed.unwrap_or(from);
        self.nodes.insert(to, node);
        self.nodes[to].weight += 1;
        self.moves.push(NodeMove {
            from,
            to,
            is_slide: true,
        });
        self.parent(if node.is_inner() { from } else { to })
    }

    fn learn(&mut self, symbol: Symbol) {
        self.moves.clear();
        if self.find(NodeKind::Leaf(symbol)).is_none() {
            let end = self.nodes.len();
            self.nodes[end - 1].kind = NodeKind::Inner(end as u32);
            for kind in [NodeKind::Leaf(symbol), NodeKind::Escape] {
                self.nodes.push(AdaptiveNode { weight: 0, kind });
            }
        }
        let place = self.find(NodeKind::Leaf(symbol)).unwrap();
        let leaf = self.leader(self.nodes[place].weight, false).unwrap();
        self.nodes.swap(place, leaf);
        self.moves.push(NodeMove {
            from: place,
            to: leaf,
            is_slide: false,
        });
        let waits = leaf + 2 == self.nodes.len();
        let mut next = if waits { self.parent(leaf) } else { Some(leaf) };
        while let Some(place) = next {
            next = self.slide_and_increment(place);
        }
        if waits {
            self.slide_and_increment(leaf);
        }
        self.moves.retain(|moved| moved.from != moved.to);
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn ranks_give_the_tree_and_the_moves_of_sliding_every_node(
        message in prop::collection::vec(skewed_symbols(40), 1..200),
    ) {
        let mut tree = VitterTree::new(40);
        let mut plain = PlainTree { nodes: vec![tree.node(0)], moves: Vec::new() };
        for symbol in message {
            tree.learn(symbol);
            plain.learn(symbol);
            let nodes: Vec<_> = (0..=tree.escape()).map(|place| tree.node(place)).collect();
            prop_assert_eq!(&nodes, &plain.nodes);
            let mut moves = Vec::new();
            for &NodeMove { from, to, is_slide } in &plain.moves {
                moves.push(NodeMove { from: 81 - from, to: 81 - to, is_slide });
            }
            prop_assert_eq!(tree.moves(), moves);
        }
    }
}
