//! What Huffman's algorithm does with weights and with counts.
//!
//! Any [`Natural`] can be both. Where those are big integers, `estimate.rs` and `split_count.rs`
//! have types that take much less time for each step.

use std::cmp::Ordering;

use crate::support::Natural;

/// The weight of a node. The default is 0.
pub(super) trait NodeWeight: Clone + Default {
    /// The order of two weights, unless they are too close for this type to tell.
    fn compare(&self, other: &Self) -> Option<Ordering>;
    /// Multiplies by a number of children.
    fn scale(&mut self, children: u64);
    /// Adds a number of `children` that each have this `weight`.
    fn add_children(&mut self, weight: &Self, children: u64);
}

/// A number of equally heavy nodes.
pub(super) trait NodeCount {
    fn one() -> Self;
    fn is_zero(&self) -> bool;
    /// Adds `other` if this type can, and tells whether it did.
    fn try_to_join(&mut self, other: &Self) -> bool;
    /// Removes `wanted`, which is less than D, or all if they are fewer. Returns how many that was.
    fn take(&mut self, wanted: u64) -> u64;
    /// Divides by D, and returns the remainder.
    fn divide(&mut self, arity: u64) -> u64;
}

/// Counts the nodes that are taken from the queues, which come as counts of type `C`.
pub(super) trait PlaceCounter<C> {
    type Place;

    /// Goes past `count` more nodes. It may put the count into another form.
    fn pass(&mut self, count: &mut C);
    /// The number of nodes that it has gone past.
    fn next_place(&mut self) -> Self::Place;
    /// Whether the next place is that of the run after so many others, if it was told that place.
    fn is_at_run(&mut self, _runs_before: usize) -> Option<bool> {
        None
    }
}

impl<N: Natural> NodeWeight for N {
    fn compare(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    fn scale(&mut self, children: u64) {
        Natural::scale(self, children);
    }

    fn add_children(&mut self, weight: &Self, children: u64) {
        self.add_times(weight, children);
    }
}

impl<N: Natural> NodeCount for N {
    fn one() -> Self {
        N::from_small(1)
    }

    fn is_zero(&self) -> bool {
        Natural::is_zero(self)
    }

    fn try_to_join(&mut self, other: &Self) -> bool {
        self.add(other);
        true
    }

    fn take(&mut self, wanted: u64) -> u64 {
        Natural::take(self, wanted)
    }

    fn divide(&mut self, arity: u64) -> u64 {
        Natural::divide(self, arity)
    }
}

impl<N: Natural> PlaceCounter<N> for N {
    type Place = N;

    fn pass(&mut self, count: &mut N) {
        self.add(count);
    }

    fn next_place(&mut self) -> N {
        self.clone()
    }
}
