//! Adaptive Huffman coding: encoder and decoder grow the same tree from the symbols so far.
//!
//! The tree starts as the escape leaf, of weight 0, which stands for every symbol not yet seen.
//! Nodes are kept by place: the root first, then pairs of siblings, the escape leaf last. A node's
//! number counts the same order from the other end.
//!
//! Invariant, the sibling property: weights never rise from one place to the next. A tree has it
//! exactly if Huffman's algorithm could have built it. FGK and Vitter differ in how they restore it.

use super::escape::{put_new_symbol, take_new_symbol};
use super::{Agreement, CoderError, CoderResult, Decoder, Encoder, StepEvent};
use crate::code::Digit;
use crate::source::Symbol;

/// Makes a coder's first tree, for an alphabet of this size.
type TreeMaker = fn(usize) -> Box<dyn AdaptiveTree>;

/// What one symbol did to the tree.
#[derive(Debug, Clone)]
pub(crate) struct TreeUpdate {
    /// For a symbol that is new, the length of the escape leaf's path.
    pub escape: Option<usize>,
    pub moves: Vec<NodeMove>,
    first_tree: TreeMaker,
}

impl TreeUpdate {
    fn event<T: AdaptiveTree + 'static>(tree: &T, escape: Option<usize>) -> StepEvent {
        StepEvent::TreeUpdate(Self {
            escape,
            moves: tree.moves().to_vec(),
            first_tree: |alphabet_size| Box::new(T::new(alphabet_size)),
        })
    }

    /// The tree that this update's coder has once it has `seen` these symbols. No step keeps its
    /// tree, so a picture grows it again.
    pub fn tree_after(&self, alphabet_size: usize, seen: &[Symbol]) -> Box<dyn AdaptiveTree> {
        let mut tree = (self.first_tree)(alphabet_size);
        for &symbol in seen {
            tree.learn(symbol);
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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct AdaptiveNode {
    pub weight: u32,
    pub kind: NodeKind,
}

impl AdaptiveNode {
    pub fn is_inner(&self) -> bool {
        matches!(self.kind, NodeKind::Inner(_))
    }
}

/// A Huffman tree for the symbols so far. Each coder stores it in the way that suits its moves.
pub(crate) trait AdaptiveTree {
    fn new(alphabet_size: usize) -> Self
    where
        Self: Sized;

    fn alphabet_size(&self) -> usize;

    fn node(&self, place: usize) -> AdaptiveNode;

    /// The place of the parent of the node at `place`. The root has none.
    fn parent(&self, place: usize) -> Option<usize>;

    /// The place of the escape leaf.
    fn escape(&self) -> usize;

    /// The place of the symbol's leaf, if it has been seen.
    fn leaf(&self, symbol: Symbol) -> Option<usize>;

    /// Counts `symbol`, and restores the sibling property.
    fn learn(&mut self, symbol: Symbol);

    /// The moves of the latest update.
    fn moves(&self) -> &[NodeMove];

    /// The root has number 2m + 1, so that the escape leaf has 1 once every symbol has been seen.
    fn number(&self, place: usize) -> usize {
        2 * self.alphabet_size() + 1 - place
    }

    /// The bits from the root to the symbol's leaf, or to the escape leaf if it has none.
    fn path(&self, symbol: Symbol, path: &mut Vec<Digit>) {
        path.clear();
        let mut place = self.leaf(symbol).unwrap_or(self.escape());
        while let Some(parent) = self.parent(place) {
            path.push((place % 2) as Digit);
            place = parent;
        }
        path.reverse();
    }

    /// The place of the node that `path` leads to from the root.
    fn place_at(&self, path: &[Digit]) -> Option<usize> {
        let mut place = 0;
        for &bit in path {
            let NodeKind::Inner(child) = self.node(place).kind else {
                return None;
            };
            place = child as usize + 1 - usize::from(bit);
        }
        Some(place)
    }
}

pub(super) fn encode<T: AdaptiveTree + 'static>(
    agreement: &Agreement<'_>,
    message: &[Symbol],
    encoder: &mut Encoder<'_>,
) -> CoderResult {
    let mut tree = T::new(agreement.source.len());
    let mut path = Vec::new();
    for &symbol in message {
        tree.path(symbol, &mut path);
        encoder.bits.extend(path.iter().copied());
        let escape = tree.leaf(symbol).is_none().then_some(path.len());
        if escape.is_some() {
            put_new_symbol(agreement, symbol, encoder);
        }
        tree.learn(symbol);
        encoder.step(1, || TreeUpdate::event(&tree, escape))?;
    }
    Ok(())
}

pub(super) fn decode<T: AdaptiveTree + 'static>(
    agreement: &Agreement<'_>,
    decoder: &mut Decoder<'_>,
) -> CoderResult {
    let mut tree = T::new(agreement.source.len());
    while decoder.has_more() {
        let mut place = 0;
        let mut depth = 0;
        let mut escape = None;
        let symbol = loop {
            match tree.node(place).kind {
                NodeKind::Inner(child) => {
                    let bit = decoder.bits.take(1)?;
                    place = (child + 1 - bit) as usize;
                    depth += 1;
                }
                NodeKind::Leaf(symbol) => break symbol,
                NodeKind::Escape => {
                    escape = Some(depth);
                    break take_new_symbol(agreement, decoder)?;
                }
            }
        };
        if escape.is_some() && tree.leaf(symbol).is_some() {
            return Err(CoderError::Malformed("a known symbol is sent as new"));
        }
        decoder.message.push(symbol);
        tree.learn(symbol);
        decoder.step(|| TreeUpdate::event(&tree, escape))?;
    }
    Ok(())
}
