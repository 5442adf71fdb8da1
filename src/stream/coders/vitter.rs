//! Vitter's update, his algorithm Λ.
//!
//! Invariant, beyond the sibling property: among nodes of equal weight, the leaves have lower
//! numbers than the inner nodes. Of all Huffman trees for the counts so far, that gives the one
//! with the least height and the least sum of depths.

use super::CoderRecipe;
use super::adaptive_tree::{self, AdaptiveNode, AdaptiveTree};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Vitter",
    encode: |task, message, encoder| adaptive_tree::encode(task, message, encoder, update),
    decode: |task, decoder| adaptive_tree::decode(task, decoder, update),
    cost: None,
    reach: None,
};

/// The nodes of one weight and one kind are a block. This is the blocks' order.
fn block(node: &AdaptiveNode) -> u64 {
    2 * u64::from(node.weight) + u64::from(node.is_inner())
}

pub(super) fn update(tree: &mut AdaptiveTree, leaf: usize) {
    let leaf = tree.swap(leaf, tree.leader(leaf, block));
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
    let (node, mut to) = (tree.nodes[from], from);
    if from > 0 && block(&tree.nodes[from - 1]) == block(&node) + 1 {
        to = tree.leader(from - 1, block);
        tree.slide(from, to);
    }
    tree.nodes[to].weight += 1;
    // An inner node leaves a heavier leaf in its old place, and a leaf makes its new place heavier.
    tree.parent(if node.is_inner() { from } else { to })
}
