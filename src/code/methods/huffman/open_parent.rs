//! The parent that still lacks some of its D children.
//!
//! A run seldom divides by D. The nodes that are left over wait here for the next lightest.

use super::leaves::EqualNodes;
use super::queues::NodeOrigin;
use crate::support::Natural;

/// The most children that a parent can have, which is the largest radix.
const MAX_CHILDREN: usize = 16;

/// The `count` children of a parent that came from one entry of the queues.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Children {
    pub origin: NodeOrigin,
    pub count: u64,
}

pub(super) struct OpenParent<N> {
    /// D, the number of children that it needs.
    arity: u64,
    /// The number of children that it has, dummies included.
    child_count: u64,
    /// Their weight together.
    weight: N,
    /// Where they came from, in the first `origin_count` entries. The box lets the compiler keep
    /// the other fields in registers.
    origins: Box<[Children; MAX_CHILDREN]>,
    origin_count: usize,
}

impl<N: Natural> OpenParent<N> {
    /// The first parent, which starts with the dummies as its children.
    pub fn new(arity: u64, dummies: u64) -> Self {
        let unused = Children {
            origin: NodeOrigin::Run(0),
            count: 0,
        };
        Self {
            arity,
            child_count: dummies,
            weight: N::default(),
            origins: Box::new([unused; MAX_CHILDREN]),
            origin_count: 0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.child_count == 0
    }

    pub fn is_full(&self) -> bool {
        self.child_count == self.arity
    }

    /// Begins a new parent with `count` children, fewer than D, that each have this `weight`.
    #[inline]
    pub fn open_with(&mut self, origin: NodeOrigin, count: u64, weight: N) {
        self.weight = weight;
        self.weight.scale(count);
        self.child_count = count;
        self.origins[0] = Children { origin, count };
        self.origin_count = 1;
    }

    /// Takes as many children out of `nodes` as it lacks, or all if they are too few.
    #[inline]
    pub fn fill_from(&mut self, origin: NodeOrigin, nodes: &mut EqualNodes<N>) {
        let count = nodes.count.take(self.arity - self.child_count);
        self.weight.add_times(&nodes.weight, count);
        self.child_count += count;
        self.origins[self.origin_count] = Children { origin, count };
        self.origin_count += 1;
    }

    /// Hands over the full parent as a node, and is empty again.
    #[inline]
    pub fn close(&mut self) -> EqualNodes<N> {
        self.child_count = 0;
        EqualNodes {
            weight: std::mem::take(&mut self.weight),
            count: N::from_small(1),
        }
    }

    /// The children of the latest parent, without its dummies.
    pub fn children(&self) -> &[Children] {
        &self.origins[..self.origin_count]
    }
}
