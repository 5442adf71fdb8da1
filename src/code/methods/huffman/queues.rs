//! The nodes that wait for a parent.
//!
//! No heap is needed. The blocks come sorted, and each new parent is at least as heavy as the one
//! before it. So two queues will do, and the lightest node is at the front of one of them.

use std::collections::VecDeque;
use std::iter::Peekable;

use super::leaves::EqualNodes;
use crate::code::Ties;
use crate::support::Natural;

/// The entry of the queues that some nodes came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NodeOrigin {
    /// The blocks of this run. Run 0 is the heaviest.
    Run(usize),
    /// The parents that this step made, counting from 0.
    Step(usize),
}

pub(super) struct Queues<N, R: Iterator<Item = EqualNodes<N>>> {
    /// The blocks not yet taken, lightest first.
    runs: Peekable<R>,
    /// The parents not yet taken, lightest first.
    parents: VecDeque<EqualNodes<N>>,
    ties: Ties,
    run_count: usize,
    /// The number of entries taken from `parents`.
    steps_taken: usize,
    /// The place of the next node: the number of nodes taken so far, dummies included.
    next_place: N,
    /// The first place of each run that has been taken.
    places: Vec<N>,
}

impl<N: Natural, R: Iterator<Item = EqualNodes<N>>> Queues<N, R> {
    /// The dummies weigh nothing, so they count as taken already.
    pub fn new(runs: R, run_count: usize, dummies: u64, ties: Ties) -> Self {
        Self {
            runs: runs.peekable(),
            parents: VecDeque::new(),
            ties,
            run_count,
            steps_taken: 0,
            next_place: N::from_small(dummies),
            places: Vec::with_capacity(run_count),
        }
    }

    /// Takes the lightest entry of either queue.
    #[inline]
    pub fn take_lightest(&mut self) -> Option<(NodeOrigin, EqualNodes<N>)> {
        let origin;
        let lightest;
        if self.is_a_run_next() {
            lightest = self.runs.next()?;
            self.places.push(self.next_place.clone());
            origin = NodeOrigin::Run(self.run_count - self.runs_taken());
        } else {
            lightest = self.parents.pop_front()?;
            origin = NodeOrigin::Step(self.steps_taken);
            self.steps_taken += 1;
        }
        self.next_place.add(&lightest.count);
        Some((origin, lightest))
    }

    #[inline]
    fn is_a_run_next(&mut self) -> bool {
        let Some(run) = self.runs.peek() else {
            return false;
        };
        let Some(parent) = self.parents.front() else {
            return true;
        };
        match self.ties {
            Ties::MinVariance => run.weight <= parent.weight,
            Ties::MaxVariance | Ties::MergedLow => run.weight < parent.weight,
        }
    }

    /// Adds the parents that one step made.
    #[inline]
    pub fn put_back(&mut self, parents: EqualNodes<N>) {
        self.parents.push_back(parents);
    }

    pub fn runs_taken(&self) -> usize {
        self.places.len()
    }

    pub fn entries_taken(&self) -> usize {
        self.runs_taken() + self.steps_taken
    }

    /// The first place of each run, lightest run first.
    pub fn into_places(self) -> Vec<N> {
        self.places
    }
}
