//! Vitter's update, his algorithm Λ.
//!
//! Invariant, beyond the sibling property: among nodes of equal weight, the leaves have lower
//! numbers than the inner nodes. Of all Huffman trees for the counts so far, that gives the one
//! with the least height and the least sum of depths.

use super::CoderRecipe;
use super::adaptive_tree::{self, AdaptiveNode, AdaptiveTree};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Vitter",
    tuning_note: None,
    short_title: None,
    file_number: 3,
    has_tokens: false,
    encodes_backward: false,
    encode: |agreement, message, encoder| {
        adaptive_tree::encode(agreement, message, encoder, update)
    },
    decode: |agreement, decoder| adaptive_tree::decode(agreement, decoder, update),
    cost: None,
    reach: None,
};

/// The nodes of one weight and one kind are a block. This is the blocks' order.
fn block_order(node: &AdaptiveNode) -> u64 {
    2 * u64::from(node.weight) + u64::from(node.is_inner())
}

/// Adds 1 to the weight of the leaf at this place, and of every node above it.
pub(super) fn update(tree: &mut AdaptiveTree, leaf: usize) {
    let leaf = tree.swap(leaf, tree.leader(leaf, block_order));
    // The escape leaf's sibling would slide past its own parent, so it waits until that has grown.
    let waits = leaf + 1 == tree.escape();
    let mut next = if waits { tree.parent(leaf) } else { Some(leaf) };
    while let Some(place) = next {
        next = slide_and_increment(tree, place);
    }
    if waits {
        slide_and_increment(tree, leaf);
    }
}

/// Moves the leader of a block past the next block if it is about to outgrow that, and adds 1.
/// Returns the place of the node that has to grow next.
fn slide_and_increment(tree: &mut AdaptiveTree, from: usize) -> Option<usize> {
    let node = tree.nodes[from];
    let mut to = from;
    if from > 0 && block_order(&tree.nodes[from - 1]) == block_order(&node) + 1 {
        to = tree.leader(from - 1, block_order);
        tree.slide(from, to);
    }
    tree.nodes[to].weight += 1;
    // An inner node leaves a heavier leaf in its old place, and a leaf makes its new place heavier.
    tree.parent(if node.is_inner() { from } else { to })
}
