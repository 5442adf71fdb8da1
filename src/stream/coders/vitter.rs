//! Vitter's update, his algorithm Λ.
//!
//! Invariant, beyond the sibling property: among nodes of equal weight, the leaves have lower
//! numbers than the inner nodes. Of all Huffman trees for the counts so far, that gives the one
//! with the least height and the least sum of depths.
//!
//! A node that grows slides past a whole block of the other kind, which may be most of the tree.
//! That takes one step here, because no node stores its place. Slides keep the leaves in their
//! order and the inner nodes in theirs, so a node stores its *rank* among its own kind. Its place
//! is that rank, plus the number of the other kind ahead of it, which depends only on its weight.
//! The inner node of rank r has the children in places 2r + 1 and 2r + 2.

use super::adaptive_tree::{self, AdaptiveNode, AdaptiveTree, NodeKind, NodeMove};
use super::{CoderOutput, CoderRecipe};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Vitter",
    short_title: None,
    gist: "adaptive Huffman",
    file_number: 3,
    output: CoderOutput::Bits,
    uses_weights: false,
    encode: adaptive_tree::encode::<VitterTree>,
    decode: adaptive_tree::decode::<VitterTree>,
    cost: None,
    reach: None,
};

/// The nodes of one weight and one kind are a block.
#[derive(Clone, Copy)]
struct NodeBlock {
    weight: u32,
    is_inner: bool,
}

/// How many nodes of each kind weigh at least some weight.
#[derive(Clone, Copy, Default)]
struct HeavyNodes {
    leaves: u32,
    inner: u32,
}

#[derive(Clone, Copy)]
struct RankedLeaf {
    weight: u32,
    symbol: Symbol,
}

pub(super) struct VitterTree {
    /// The block of the node in each place.
    blocks: Vec<NodeBlock>,
    /// The leaves by rank, without the escape leaf.
    leaves: Vec<RankedLeaf>,
    /// The weights of the inner nodes by rank.
    inner_weights: Vec<u32>,
    /// The rank of each symbol's leaf.
    ranks: Vec<Option<u32>>,
    /// An entry for each weight, up to the one past the root's.
    at_least: Vec<HeavyNodes>,
    moves: Vec<NodeMove>,
}

impl AdaptiveTree for VitterTree {
    fn new(alphabet_size: usize) -> Self {
        let escape = NodeBlock {
            weight: 0,
            is_inner: false,
        };
        Self {
            blocks: vec![escape],
            leaves: Vec::new(),
            inner_weights: Vec::new(),
            ranks: vec![None; alphabet_size],
            at_least: vec![HeavyNodes::default(); 2],
            moves: Vec::new(),
        }
    }

    fn alphabet_size(&self) -> usize {
        self.ranks.len()
    }

    fn node(&self, place: usize) -> AdaptiveNode {
        let NodeBlock { weight, is_inner } = self.blocks[place];
        let kind = if is_inner {
            let rank = place - self.leaves_ahead_of_inner(weight);
            NodeKind::Inner(2 * rank as u32 + 1)
        } else {
            match self.leaves.get(place - self.inner_ahead_of_leaf(weight)) {
                Some(leaf) => NodeKind::Leaf(leaf.symbol),
                None => NodeKind::Escape,
            }
        };
        AdaptiveNode { weight, kind }
    }

    fn parent(&self, place: usize) -> Option<usize> {
        Some(self.place_of_inner(parent_rank(place)?))
    }

    fn escape(&self) -> usize {
        self.blocks.len() - 1
    }

    fn leaf(&self, symbol: Symbol) -> Option<usize> {
        let rank = self.ranks[symbol as usize]?;
        Some(self.place_of_leaf(rank as usize))
    }

    fn learn(&mut self, symbol: Symbol) {
        self.moves.clear();
        self.at_least.push(HeavyNodes::default());
        let leaf = match self.ranks[symbol as usize] {
            Some(rank) => self.swap_with_leader(rank as usize),
            None => self.split_escape(symbol),
        };
        // The escape leaf's sibling would slide past its own parent, so it waits until that has grown.
        let place = self.place_of_leaf(leaf);
        let waits = place + 1 == self.escape();
        let mut next = if waits {
            parent_rank(place)
        } else {
            self.grow_leaf(leaf)
        };
        while let Some(rank) = next {
            next = self.grow_inner(rank);
        }
        if waits {
            self.grow_leaf(leaf);
        }
    }

    fn moves(&self) -> &[NodeMove] {
        &self.moves
    }
}

impl VitterTree {
    /// The number of inner nodes ahead of a leaf of this weight.
    fn inner_ahead_of_leaf(&self, weight: u32) -> usize {
        self.at_least[weight as usize].inner as usize
    }

    /// The number of leaves ahead of an inner node of this weight: those that are heavier.
    fn leaves_ahead_of_inner(&self, weight: u32) -> usize {
        self.at_least[weight as usize + 1].leaves as usize
    }

    fn place_of_leaf(&self, rank: usize) -> usize {
        rank + self.inner_ahead_of_leaf(self.leaves[rank].weight)
    }

    fn place_of_inner(&self, rank: usize) -> usize {
        rank + self.leaves_ahead_of_inner(self.inner_weights[rank])
    }

    /// Splits the escape leaf into a leaf for `symbol` and itself. Returns the new leaf's rank.
    fn split_escape(&mut self, symbol: Symbol) -> usize {
        let parent = self.escape();
        let weightless_leaf = self.blocks[parent];
        self.blocks.extend([weightless_leaf; 2]);
        self.blocks[parent].is_inner = true;
        self.inner_weights.push(0);
        self.at_least[0].inner += 1;

        let rank = self.leaves.len();
        self.leaves.push(RankedLeaf { weight: 0, symbol });
        self.ranks[symbol as usize] = Some(rank as u32);
        rank
    }

    /// Exchanges the leaf of this rank with the first of its block, and returns its new rank.
    fn swap_with_leader(&mut self, rank: usize) -> usize {
        let weight = self.leaves[rank].weight;
        let leader = self.at_least[weight as usize + 1].leaves as usize;
        if leader != rank {
            self.leaves.swap(rank, leader);
            for moved in [rank, leader] {
                self.ranks[self.leaves[moved].symbol as usize] = Some(moved as u32);
            }
            self.moves.push(NodeMove {
                from: self.number(self.place_of_leaf(rank)),
                to: self.number(self.place_of_leaf(leader)),
                is_slide: false,
            });
        }
        leader
    }

    /// Adds 1 to a leaf that leads its block, which slides it past the inner nodes of its old
    /// weight. Its new place is now heavier, so this returns the rank of the parent there.
    fn grow_leaf(&mut self, rank: usize) -> Option<usize> {
        let from = self.place_of_leaf(rank);
        self.leaves[rank].weight += 1;
        self.at_least[self.leaves[rank].weight as usize].leaves += 1;
        let to = self.place_of_leaf(rank);
        self.slide_and_increment(from, to);
        parent_rank(to)
    }

    /// Adds 1 to an inner node that leads its block, which slides it past the leaves of its new
    /// weight. Its old place is now heavier, so this returns the rank of the parent there.
    fn grow_inner(&mut self, rank: usize) -> Option<usize> {
        let from = self.place_of_inner(rank);
        self.inner_weights[rank] += 1;
        self.at_least[self.inner_weights[rank] as usize].inner += 1;
        let to = self.place_of_inner(rank);
        self.slide_and_increment(from, to);
        parent_rank(from)
    }

    /// Brings `blocks` up to date for a node that has grown. The nodes that it passed are of one
    /// block, so only the two ends change.
    fn slide_and_increment(&mut self, from: usize, to: usize) {
        if from != to {
            self.blocks.swap(from, to);
            self.moves.push(NodeMove {
                from: self.number(from),
                to: self.number(to),
                is_slide: true,
            });
        }
        self.blocks[to].weight += 1;
    }
}

/// The rank of the parent of the node at `place`. The root has none.
fn parent_rank(place: usize) -> Option<usize> {
    Some(place.checked_sub(1)? / 2)
}
