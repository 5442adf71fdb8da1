//! The trees of FGK and Vitter stay Huffman's for the symbols so far.

use proptest::prelude::*;

use super::adaptive_tree::{AdaptiveNode, AdaptiveTree, NodeKind};
use super::fgk::FgkTree;
use super::vitter::VitterTree;
use crate::code::huffman_lengths;
use crate::source::Symbol;
use crate::testing::{seeded, skewed_symbols};

fn nodes_of(tree: &dyn AdaptiveTree) -> Vec<AdaptiveNode> {
    (0..=tree.escape()).map(|place| tree.node(place)).collect()
}

/// Weights never rise from one place to the next, and for Vitter inner nodes lead their equals.
fn assert_is_in_order(tree: &dyn AdaptiveTree, is_vitter: bool) {
    let nodes = nodes_of(tree);
    assert!(
        nodes.is_sorted_by(|a, b| a.weight >= b.weight),
        "the sibling property"
    );
    if is_vitter {
        assert!(nodes.is_sorted_by(|a, b| (a.weight, a.is_inner()) >= (b.weight, b.is_inner())));
    }
}

/// The weights are the counts of what was `seen`, and the tree is as cheap as Huffman's.
fn assert_is_huffman(tree: &dyn AdaptiveTree, seen: &[Symbol]) {
    let nodes = nodes_of(tree);
    let mut counts = Vec::new();
    let mut cost = 0;
    let mut path = Vec::new();
    for (place, node) in nodes.iter().enumerate() {
        match node.kind {
            NodeKind::Escape => assert_eq!((place, node.weight), (nodes.len() - 1, 0)),
            NodeKind::Inner(child) => {
                let child = child as usize;
                assert!(
                    child > place && child % 2 == 1,
                    "siblings are neighbours, below their parent"
                );
                assert_eq!(node.weight, nodes[child].weight + nodes[child + 1].weight);
            }
            NodeKind::Leaf(symbol) => {
                let count = seen.iter().filter(|&&other| other == symbol).count();
                assert_eq!(node.weight as usize, count);
                tree.path(symbol, &mut path);
                cost += u64::from(node.weight) * path.len() as u64;
                counts.push(u64::from(node.weight));
            }
        }
    }
    let mut expected = 0;
    for (count, length) in counts.iter().zip(huffman_lengths(&counts)) {
        expected += count * u64::from(length);
    }
    // The escape leaf makes the lightest leaf one deeper than in Huffman's tree.
    if counts.len() > 1 {
        expected += counts.iter().min().unwrap();
    }
    assert_eq!(cost, expected);
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn the_sibling_property_holds_after_every_update(message in prop::collection::vec(skewed_symbols(24), 1..120)) {
        let mut fgk = FgkTree::new(24);
        let mut vitter = VitterTree::new(24);
        for (at, &symbol) in message.iter().enumerate() {
            for (tree, is_vitter) in [(&mut fgk as &mut dyn AdaptiveTree, false), (&mut vitter, true)] {
                tree.learn(symbol);
                assert_is_in_order(tree, is_vitter);
                assert_is_huffman(tree, &message[..=at]);
            }
        }
    }
}
