//! Adaptive Huffman coding: encoder and decoder grow the same tree from the symbols so far.
//!
//! The tree starts as the escape leaf, of weight 0, which stands for every symbol not yet seen.
//! Nodes are kept by place: the root first, then pairs of siblings, the escape leaf last. A node's
//! number counts the same order from the other end.
//!
//! Invariant, the sibling property: weights never rise from one place to the next. A tree has it
//! exactly if Huffman's algorithm could have built it. FGK and Vitter differ in how they restore it.

use super::{Agreement, CoderError, CoderResult, Decoder, Encoder, StepEvent};
use crate::code::Digit;
use crate::source::Symbol;

/// Vitter's slides take time in proportion to the leaves.
const MAX_LEAVES: usize = 1 << 16;

/// Adds 1 to the weight of the leaf at this place and of all above it.
pub(super) type UpdateRule = fn(&mut AdaptiveTree, usize);

/// What one symbol did to the tree.
#[derive(Debug, Clone)]
pub(crate) struct TreeUpdate {
    /// For a symbol that is new, the length of the escape leaf's path.
    pub escape: Option<usize>,
    pub moves: Vec<NodeMove>,
    rule: UpdateRule,
}

impl TreeUpdate {
    /// The tree that this update's coder has once it has `seen` these symbols. No step keeps its
    /// tree, so a picture grows it again.
    pub fn tree_after(&self, alphabet_size: usize, seen: &[Symbol]) -> AdaptiveTree {
        let mut tree = AdaptiveTree::new(alphabet_size);
        for &symbol in seen {
            tree.learn(symbol, self.rule);
        }
        tree
    }
}

/// A node's way from one number to another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct NodeMove {
    pub from: usize,
    pub to: usize,
    /// Whether the nodes in between each moved down by one. Otherwise the two changed places.
    pub is_slide: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NodeKind {
    Escape,
    Leaf(Symbol),
    /// The child under bit 1 is at this place, and the one under bit 0 at the next.
    Inner(u32),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct AdaptiveNode {
    pub weight: u32,
    pub kind: NodeKind,
}

impl AdaptiveNode {
    pub fn is_inner(&self) -> bool {
        matches!(self.kind, NodeKind::Inner(_))
    }
}

/// A Huffman tree for the symbols so far.
pub(crate) struct AdaptiveTree {
    pub(super) nodes: Vec<AdaptiveNode>,
    /// The place of the parent of each pair of siblings.
    parents: Vec<u32>,
    /// The place of each symbol's leaf; 0 while it has none.
    leaves: Vec<u32>,
    /// The moves of the latest update.
    moves: Vec<NodeMove>,
}

impl AdaptiveTree {
    pub(super) fn new(alphabet_size: usize) -> Self {
        let nodes = vec![AdaptiveNode {
            weight: 0,
            kind: NodeKind::Escape,
        }];
        Self {
            nodes,
            parents: Vec::new(),
            leaves: vec![0; alphabet_size],
            moves: Vec::new(),
        }
    }

    pub fn nodes(&self) -> &[AdaptiveNode] {
        &self.nodes
    }

    /// The root has number 2m + 1, so that the escape leaf has 1 once every symbol has been seen.
    pub fn number(&self, place: usize) -> usize {
        2 * self.leaves.len() + 1 - place
    }

    /// The place of the parent of the node at `place`. The root has none.
    pub(super) fn parent(&self, place: usize) -> Option<usize> {
        let pair = place.checked_sub(1)? / 2;
        Some(self.parents[pair] as usize)
    }

    /// The place of the escape leaf.
    pub(super) fn escape(&self) -> usize {
        self.nodes.len() - 1
    }

    /// The place of the symbol's leaf, if it has been seen.
    fn leaf(&self, symbol: Symbol) -> Option<usize> {
        match self.leaves[symbol as usize] {
            0 => None,
            place => Some(place as usize),
        }
    }

    /// The bits from the root to the symbol's leaf, or to the escape leaf if it has none.
    pub fn path(&self, symbol: Symbol, path: &mut Vec<Digit>) {
        path.clear();
        let mut place = self.leaf(symbol).unwrap_or(self.escape());
        while let Some(parent) = self.parent(place) {
            path.push((place % 2) as Digit);
            place = parent;
        }
        path.reverse();
    }

    /// The place of the node that `path` leads to from the root.
    pub fn place_at(&self, path: &[Digit]) -> Option<usize> {
        let mut place = 0;
        for &bit in path {
            let NodeKind::Inner(child) = self.nodes[place].kind else {
                return None;
            };
            place = child as usize + 1 - usize::from(bit);
        }
        Some(place)
    }

    /// Counts `symbol`, and restores the sibling property by this `rule`.
    pub(super) fn learn(&mut self, symbol: Symbol, rule: UpdateRule) {
        self.moves.clear();
        let place = match self.leaf(symbol) {
            Some(place) => place,
            None => self.split_escape(symbol),
        };
        rule(self, place);
    }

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

    /// The place of the leader of the node at `place`: the first node that has the same `key`.
    pub(super) fn leader(&self, place: usize, key: impl Fn(&AdaptiveNode) -> u64) -> usize {
        let own_key = key(&self.nodes[place]);
        let ahead = &self.nodes[..place];
        // Most nodes lead their block, and need no search.
        if let Some(neighbour) = ahead.last()
            && key(neighbour) == own_key
        {
            return ahead.partition_point(|node| key(node) > own_key);
        }
        place
    }

    /// Exchanges two nodes with all that hangs from them. Returns `to`.
    pub(super) fn swap(&mut self, from: usize, to: usize) -> usize {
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
        to
    }

    /// Moves a node ahead of all from `to` on.
    pub(super) fn slide(&mut self, from: usize, to: usize) {
        self.nodes[to..=from].rotate_right(1);
        for place in to..from + 1 {
            self.relink(place);
        }
        self.moves.push(NodeMove {
            from: self.number(from),
            to: self.number(to),
            is_slide: true,
        });
    }

    /// Tells the node that has come to `place`, or its children, where it now stands.
    fn relink(&mut self, place: usize) {
        match self.nodes[place].kind {
            NodeKind::Leaf(symbol) => self.leaves[symbol as usize] = place as u32,
            NodeKind::Inner(child) => self.parents[child as usize / 2] = place as u32,
            NodeKind::Escape => {}
        }
    }

    fn event(&self, escape: Option<usize>, rule: UpdateRule) -> StepEvent {
        StepEvent::TreeUpdate(TreeUpdate {
            escape,
            moves: self.moves.clone(),
            rule,
        })
    }
}

pub(super) fn encode(
    agreement: &Agreement<'_>,
    message: &[Symbol],
    encoder: &mut Encoder<'_>,
    rule: UpdateRule,
) -> CoderResult {
    let mut tree = AdaptiveTree::new(agreement.source.len());
    let mut path = Vec::new();
    for &symbol in message {
        tree.path(symbol, &mut path);
        encoder.bits.extend(path.iter().copied());
        let escape = tree.leaf(symbol).is_none().then_some(path.len());
        if escape.is_some() {
            if tree.parents.len() == MAX_LEAVES {
                return Err(CoderError::TooManyLeaves(MAX_LEAVES));
            }
            encoder.bits.put(symbol.into(), agreement.symbol_width());
        }
        tree.learn(symbol, rule);
        encoder.step(1, || tree.event(escape, rule))?;
    }
    Ok(())
}

pub(super) fn decode(
    agreement: &Agreement<'_>,
    decoder: &mut Decoder<'_>,
    rule: UpdateRule,
) -> CoderResult {
    let mut tree = AdaptiveTree::new(agreement.source.len());
    while decoder.missing() > 0 {
        let mut place = 0;
        let mut depth = 0;
        let mut escape = None;
        let symbol = loop {
            match tree.nodes[place].kind {
                NodeKind::Inner(child) => {
                    let bit = decoder.bits.take(1)?;
                    place = (child + 1 - bit) as usize;
                    depth += 1;
                }
                NodeKind::Leaf(symbol) => break symbol,
                NodeKind::Escape => {
                    escape = Some(depth);
                    break decoder.take_symbol()?;
                }
            }
        };
        if escape.is_some() && tree.leaf(symbol).is_some() {
            return Err(CoderError::Malformed("a known symbol is sent as new"));
        }
        decoder.message.push(symbol);
        tree.learn(symbol, rule);
        decoder.step(|| tree.event(escape, rule))?;
    }
    Ok(())
}
