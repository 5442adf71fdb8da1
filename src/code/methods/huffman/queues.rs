//! The nodes that wait for a parent.
//!
//! No heap is needed. The blocks come sorted, and each new parent is at least as heavy as the one
//! before it. So two queues will do, and the lightest node is at the front of one of them.
//!
//! An *entry* of a queue is some equal nodes: a run of blocks, or the parents that one step made.

use std::collections::VecDeque;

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

/// What the algorithm is told besides the runs themselves.
#[derive(Clone, Copy)]
pub(super) struct MergeRules {
    /// D, the number of children of each parent.
    pub arity: u64,
    pub dummies: u64,
    pub ties: Ties,
    /// The number of runs. An upper bound will do if nobody looks at a [`NodeOrigin`].
    pub run_count: usize,
    /// Whether the work may end once the last run has its place.
    pub stops_at_last_run: bool,
}

impl MergeRules {
    /// Whether a run is taken before a parent, given their weights. On a tie, a parent that waits
    /// ends nearer the root with all its blocks, which keeps the lengths most even.
    #[inline]
    pub fn is_run_first<N: Natural>(self, run: &N, parent: &N) -> bool {
        match self.ties {
            Ties::MinVariance => run <= parent,
            Ties::MaxVariance | Ties::MergedLow => run < parent,
        }
    }
}

pub(super) struct Queues<N, R> {
    /// The lightest blocks not yet taken.
    next_run: Option<EqualNodes<N>>,
    /// The blocks after those, lightest first.
    later_runs: R,
    /// The parents not yet taken, lightest first.
    parents: VecDeque<EqualNodes<N>>,
    rules: MergeRules,
    /// The number of entries taken from `parents`.
    parent_entries_taken: usize,
    /// The number of nodes taken so far, dummies included, which is the place of the next.
    next_place: N,
    /// The first place of each run that has been taken.
    places: Vec<N>,
}

impl<N: Natural, R: Iterator<Item = EqualNodes<N>>> Queues<N, R> {
    /// The dummies weigh nothing, so they count as taken already.
    pub fn new(mut runs: R, rules: MergeRules) -> Self {
        Self {
            next_run: runs.next(),
            later_runs: runs,
            parents: VecDeque::new(),
            rules,
            parent_entries_taken: 0,
            next_place: N::from_small(rules.dummies),
            places: Vec::with_capacity(rules.run_count),
        }
    }

    /// Takes the lightest entry of either queue, unless the work has come to an end.
    #[inline]
    pub fn take_lightest(&mut self) -> Option<(NodeOrigin, EqualNodes<N>)> {
        let is_a_run_next = match (&self.next_run, self.parents.front()) {
            (Some(run), Some(parent)) => self.rules.is_run_first(&run.weight, &parent.weight),
            (Some(_), None) => true,
            (None, _) if self.rules.stops_at_last_run => return None,
            (None, _) => false,
        };
        let origin;
        let lightest;
        if is_a_run_next {
            lightest = std::mem::replace(&mut self.next_run, self.later_runs.next())?;
            self.places.push(self.next_place.clone());
            // Runs are numbered from the heaviest, and taken from the lightest.
            origin = NodeOrigin::Run(self.rules.run_count - self.runs_taken());
        } else {
            lightest = self.parents.pop_front()?;
            origin = NodeOrigin::Step(self.parent_entries_taken);
            self.parent_entries_taken += 1;
        }
        self.next_place.add(&lightest.count);
        Some((origin, lightest))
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
        self.runs_taken() + self.parent_entries_taken
    }

    /// The first place of each run that was taken, lightest run first.
    pub fn into_places(self) -> Vec<N> {
        self.places
    }
}
