//! The nodes that wait for a parent.
//!
//! No heap is needed. The blocks come sorted, and each new parent is at least as heavy as the one
//! before it. So two queues will do, and the lightest node is at the front of one of them.

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::leaves::EqualNodes;
use super::numbers::{NodeCount, NodeWeight, PlaceCounter};
use crate::code::Ties;

/// The entry of the queues that some nodes came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NodeOrigin {
    /// The blocks of this run. Run 0 is the heaviest.
    Run(usize),
    /// The parents that this step made, counting from 0.
    Step(usize),
}

/// What the algorithm is told besides the runs themselves.
#[derive(Clone, Copy)]
pub(super) struct MergeRules {
    /// D, the number of children of each parent.
    pub arity: u64,
    pub dummies: u64,
    pub ties: Ties,
    /// At least the number of runs.
    pub run_count: usize,
    /// Whether only the places of the runs are wanted, and not each step. Then the work ends with
    /// the last run, and equally heavy parents share an entry even if different steps made them.
    pub takes_shortcuts: bool,
}

pub(super) struct Queues<W, C, P: PlaceCounter<C>, R> {
    /// The lightest blocks not yet taken.
    next_run: Option<EqualNodes<W, C>>,
    /// The blocks after those, lightest first.
    later_runs: R,
    /// The parents not yet taken, lightest first.
    parents: VecDeque<EqualNodes<W, C>>,
    rules: MergeRules,
    /// The number of entries taken from `parents`.
    steps_taken: usize,
    /// The number of nodes taken so far, dummies included, which is the place of the next.
    counter: P,
    /// The first place of each run that has been taken.
    places: Vec<P::Place>,
}

impl<W, C, P, R> Queues<W, C, P, R>
where
    W: NodeWeight,
    C: NodeCount,
    P: PlaceCounter<C>,
    R: Iterator<Item = EqualNodes<W, C>>,
{
    /// The dummies weigh nothing, so `counter` has gone past them already.
    pub fn new(mut runs: R, counter: P, rules: MergeRules) -> Self {
        Self {
            next_run: runs.next(),
            later_runs: runs,
            parents: VecDeque::new(),
            rules,
            steps_taken: 0,
            counter,
            places: Vec::with_capacity(rules.run_count),
        }
    }

    /// Takes the lightest entry of either queue, unless the work has come to an end.
    #[inline]
    pub fn take_lightest(&mut self) -> Option<(NodeOrigin, EqualNodes<W, C>)> {
        let origin;
        let mut lightest;
        if self.is_a_run_next()? {
            lightest = std::mem::replace(&mut self.next_run, self.later_runs.next())?;
            self.places.push(self.counter.next_place());
            origin = NodeOrigin::Run(self.rules.run_count - self.runs_taken());
        } else {
            lightest = self.parents.pop_front()?;
            origin = NodeOrigin::Step(self.steps_taken);
            self.steps_taken += 1;
        }
        self.counter.pass(&mut lightest.count);
        Some((origin, lightest))
    }

    /// Gives no answer if the weights do not tell, or if no more answers are wanted.
    #[inline]
    fn is_a_run_next(&mut self) -> Option<bool> {
        let Some(run) = &self.next_run else {
            return (!self.rules.takes_shortcuts).then_some(false);
        };
        let Some(parent) = self.parents.front() else {
            return Some(true);
        };
        let Some(order) = run.weight.compare(&parent.weight) else {
            return self.counter.is_at_run(self.places.len());
        };
        Some(match self.rules.ties {
            Ties::MinVariance => order.is_le(),
            Ties::MaxVariance | Ties::MergedLow => order.is_lt(),
        })
    }

    /// Adds the parents that one step made.
    #[inline]
    pub fn put_back(&mut self, parents: EqualNodes<W, C>) {
        if self.rules.takes_shortcuts
            && let Some(last) = self.parents.back_mut()
            && last.weight.compare(&parents.weight) == Some(Ordering::Equal)
            && last.count.try_to_join(&parents.count)
        {
            return;
        }
        self.parents.push_back(parents);
    }

    pub fn runs_taken(&self) -> usize {
        self.places.len()
    }

    pub fn entries_taken(&self) -> usize {
        self.runs_taken() + self.steps_taken
    }

    /// The first place of each run that was taken, lightest run first.
    pub fn into_places(self) -> Vec<P::Place> {
        self.places
    }
}
