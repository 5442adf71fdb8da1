//! Adaptive Huffman coding: encoder and decoder grow the same tree from the symbols so far.
//!
//! The tree starts as the escape leaf, of weight 0, which stands for every symbol not yet seen.
//! Nodes are kept by place: the root first, then pairs of siblings, the escape leaf last. A node's
//! number counts the same order from the other end.
//!
//! Invariant, the sibling property: weights never rise from one place to the next. A tree has it
//! exactly if Huffman's algorithm could have built it. FGK and Vitter differ in how they restore it.

use super::{Agreement, CoderError, CoderResult, Decoder, Encoder, Move, StepEvent, Update};
use crate::code::Digit;
use crate::source::Symbol;

/// Vitter's slides take time in proportion to the leaves.
const MAX_LEAVES: usize = 1 << 16;

/// Adds 1 to the weight of the leaf at this place and of all above it.
pub(super) type Rule = fn(&mut AdaptiveTree, usize);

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

pub(crate) struct AdaptiveTree {
    pub(super) nodes: Vec<AdaptiveNode>,
    /// The place of the parent of each pair of siblings.
    parents: Vec<u32>,
    /// The place of each symbol's leaf; 0 while it has none.
    leaves: Vec<u32>,
    /// Those of the latest update.
    moves: Vec<Move>,
}

impl AdaptiveTree {
    pub(super) fn new(alphabet: usize) -> Self {
        let nodes = vec![AdaptiveNode {
            weight: 0,
            kind: NodeKind::Escape,
        }];
        Self {
            nodes,
            parents: Vec::new(),
            leaves: vec![0; alphabet],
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

    pub(super) fn parent(&self, place: usize) -> Option<usize> {
        place
            .checked_sub(1)
            .map(|place| self.parents[place / 2] as usize)
    }

    pub(super) fn escape(&self) -> usize {
        self.nodes.len() - 1
    }

    fn leaf(&self, symbol: Symbol) -> Option<usize> {
        Some(self.leaves[symbol as usize] as usize).filter(|&place| place > 0)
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
        path.iter()
            .try_fold(0, |place, &bit| match self.nodes[place].kind {
                NodeKind::Inner(child) => Some(child as usize + 1 - usize::from(bit)),
                NodeKind::Leaf(_) | NodeKind::Escape => None,
            })
    }

    /// Counts `symbol`. For a new one, the escape leaf first splits into its leaf and itself.
    pub(super) fn learn(&mut self, symbol: Symbol, rule: Rule) {
        self.moves.clear();
        let place = self.leaf(symbol).unwrap_or_else(|| {
            let parent = self.escape();
            self.nodes[parent].kind = NodeKind::Inner(parent as u32 + 1);
            self.nodes.extend(
                [NodeKind::Leaf(symbol), NodeKind::Escape]
                    .map(|kind| AdaptiveNode { weight: 0, kind }),
            );
            self.parents.push(parent as u32);
            self.leaves[symbol as usize] = parent as u32 + 1;
            parent + 1
        });
        rule(self, place);
    }

    /// The first place of the block that ends at `place`: of the nodes there with the same `key`.
    pub(super) fn leader(&self, place: usize, key: impl Fn(&AdaptiveNode) -> u64) -> usize {
        let own = key(&self.nodes[place]);
        match self.nodes[..place].last() {
            Some(ahead) if key(ahead) == own => {
                self.nodes[..place].partition_point(|node| key(node) > own)
            }
            _ => place,
        }
    }

    /// Exchanges two nodes with all that hangs from them. Returns `to`.
    pub(super) fn swap(&mut self, from: usize, to: usize) -> usize {
        if from != to {
            self.nodes.swap(from, to);
            self.settle(from, to, [from, to], false);
        }
        to
    }

    /// Moves a node ahead of all from `to` on.
    pub(super) fn slide(&mut self, from: usize, to: usize) {
        self.nodes[to..=from].rotate_right(1);
        self.settle(from, to, to..=from, true);
    }

    /// Records a move, and points the links at the nodes that now stand in `places`.
    fn settle(
        &mut self,
        from: usize,
        to: usize,
        places: impl IntoIterator<Item = usize>,
        is_slide: bool,
    ) {
        self.moves.push(Move {
            from: self.number(from),
            to: self.number(to),
            is_slide,
        });
        for place in places {
            match self.nodes[place].kind {
                NodeKind::Leaf(symbol) => self.leaves[symbol as usize] = place as u32,
                NodeKind::Inner(child) => self.parents[child as usize / 2] = place as u32,
                NodeKind::Escape => {}
            }
        }
    }

    fn event(&self, escape: Option<usize>) -> StepEvent {
        StepEvent::Update(Update {
            escape,
            moves: self.moves.clone(),
        })
    }
}

pub(super) fn encode(
    task: &Agreement<'_>,
    message: &[Symbol],
    encoder: &mut Encoder<'_>,
    rule: Rule,
) -> CoderResult {
    let (mut tree, mut path) = (AdaptiveTree::new(task.source.len()), Vec::new());
    for &symbol in message {
        tree.path(symbol, &mut path);
        encoder.bits.extend(path.iter().copied());
        let escape = tree.leaf(symbol).is_none().then_some(path.len());
        if escape.is_some() {
            if tree.parents.len() == MAX_LEAVES {
                return Err(CoderError::TooManyLeaves(MAX_LEAVES));
            }
            encoder.bits.put(symbol.into(), task.symbol_width());
        }
        tree.learn(symbol, rule);
        encoder.step(1, || tree.event(escape))?;
    }
    Ok(())
}

pub(super) fn decode(task: &Agreement<'_>, decoder: &mut Decoder<'_>, rule: Rule) -> CoderResult {
    let mut tree = AdaptiveTree::new(task.source.len());
    while decoder.missing() > 0 {
        let (mut place, mut depth) = (0, 0);
        let (symbol, escape) = loop {
            match tree.nodes[place].kind {
                NodeKind::Inner(child) => {
                    (place, depth) = ((child + 1 - decoder.bits.take(1)?) as usize, depth + 1)
                }
                NodeKind::Leaf(symbol) => break (symbol, None),
                NodeKind::Escape => break (decoder.take_symbol()?, Some(depth)),
            }
        };
        CoderError::unless(
            escape.is_none() || tree.leaf(symbol).is_none(),
            "a known symbol is sent as new",
        )?;
        decoder.message.push(symbol);
        tree.learn(symbol, rule);
        decoder.step(|| tree.event(escape))?;
    }
    Ok(())
}
