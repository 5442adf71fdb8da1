//! The update of Faller, Gallager and Knuth.
//!
//! From the leaf up, each node first swaps with the highest-numbered node of its weight. It can
//! then grow by 1 without passing any other, so the sibling property holds again at the root.

use super::CoderRecipe;
use super::adaptive_tree::{self, AdaptiveNode, AdaptiveTree};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "FGK",
    tuning_note: None,
    short_title: None,
    file_number: 2,
    has_tokens: false,
    encodes_backward: false,
    encode: |agreement, message, encoder| {
        adaptive_tree::encode(agreement, message, encoder, update)
    },
    decode: |agreement, decoder| adaptive_tree::decode(agreement, decoder, update),
    cost: None,
    reach: None,
};

/// Adds 1 to the weight of the leaf at this place, and of every node above it.
pub(super) fn update(tree: &mut AdaptiveTree, leaf: usize) {
    let mut next = Some(leaf);
    while let Some(place) = next {
        let mut leader = tree.leader(place, |node: &AdaptiveNode| node.weight.into());
        // The escape leaf's sibling weighs as much as its parent, so it swaps only with a leaf.
        while place + 1 == tree.escape() && leader < place && tree.nodes[leader].is_inner() {
            leader += 1;
        }
        tree.swap(place, leader);
        tree.nodes[leader].weight += 1;
        next = tree.parent(leader);
    }
}
