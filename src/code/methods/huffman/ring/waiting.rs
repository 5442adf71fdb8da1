//! The nodes that have been taken and whose parents have not, in a ring.
//!
//! They are in the order of their phases. A *hand* points at the phase of the next run. The nodes
//! behind it were taken in this turn, and the heaviest is just behind it. Those ahead of it were
//! taken in the turn before, so their width counts D times, and the lightest is just ahead.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use dashu_int::UBig;

use super::dial::Dial;
use super::prefix_sums::PrefixSums;
use crate::code::methods::huffman::queues::MergeRules;
use crate::source::RunColumns;
use crate::support::{Cancelled, Progress};

/// The phases below the hand's, or the others.
#[derive(Clone, Copy)]
enum Side {
    Behind,
    Ahead,
}

/// One end of a side.
#[derive(Clone, Copy)]
enum End {
    Lightest,
    Heaviest,
}

/// All the nodes of one phase.
struct Sector {
    width: UBig,
    /// The earliest turn of any of them, in which any part that is removed has a whole count.
    turn: usize,
    /// The weight of one node in that turn.
    weight: UBig,
    /// The number of stops at its phase or before it.
    stops_passed: usize,
}

impl Sector {
    fn join(&mut self, other: Self) {
        self.width += other.width;
        if other.turn < self.turn {
            self.turn = other.turn;
            self.weight = other.weight;
        }
    }
}

pub(super) struct WaitingNodes {
    rules: MergeRules,
    dial: Dial,
    by_phase: BTreeMap<UBig, Sector>,
    /// The phases at which the hand will stop, in rising order.
    stops: Vec<UBig>,
    /// The stop that the hand is at.
    hand: usize,
    /// The turn that the hand is in.
    turn: usize,
    /// The width between each stop and the one before it.
    between_stops: PrefixSums,
    total_width: UBig,
}

impl WaitingNodes {
    /// An empty ring for these runs.
    pub fn new(
        runs: &RunColumns<UBig>,
        rules: MergeRules,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let dial = Dial::new(runs.weight(runs.len() - 1), runs.weight(0), rules.arity);
        let mut stops = Vec::with_capacity(runs.len());
        for run in 0..runs.len() {
            progress.step(run, runs.len())?;
            stops.push(stop_for(dial.position(runs.weight(run)).phase, rules));
        }
        stops.sort_unstable();
        stops.dedup();
        Ok(Self {
            rules,
            dial,
            by_phase: BTreeMap::new(),
            between_stops: PrefixSums::of_zeros(stops.len()),
            stops,
            hand: 0,
            turn: 0,
            total_width: UBig::ZERO,
        })
    }

    /// Takes every parent that comes before the run of this weight.
    pub fn turn_to(&mut self, weight: &UBig) {
        let position = self.dial.position(weight);
        let stop = stop_for(position.phase, self.rules);
        self.hand = self.stops.partition_point(|other| *other < stop);
        self.turn = position.turn;
    }

    /// The width of so many nodes of the hand's turn.
    pub fn width_of(&self, count: &UBig) -> UBig {
        self.dial.width(count, self.turn)
    }

    /// The number of whole nodes of the hand's turn in a width.
    pub fn count_in(&self, width: &UBig) -> UBig {
        self.dial.count(width, self.turn)
    }

    /// The number of nodes that wait, as a width in the hand's turn.
    pub fn width(&self) -> UBig {
        let behind = self.between_stops.of_first(self.hand + 1);
        let ahead = &self.total_width - &behind;
        ahead * self.rules.arity + behind
    }

    /// Adds `count` nodes of a weight within one turn of the hand. If they are ahead of it, they
    /// stand for their children.
    pub fn add(&mut self, weight: &UBig, count: &UBig) {
        let position = self.dial.position(weight);
        let width = self.dial.width(count, position.turn);
        let stops_passed = self.stops.partition_point(|stop| *stop <= position.phase);
        self.between_stops.add(stops_passed, &width);
        self.total_width += &width;
        let added = Sector {
            width,
            turn: position.turn,
            weight: weight.clone(),
            stops_passed,
        };
        match self.by_phase.entry(position.phase) {
            Entry::Vacant(entry) => _ = entry.insert(added),
            Entry::Occupied(entry) => entry.into_mut().join(added),
        }
    }

    /// Removes the lightest nodes, as many as are the children of parents of this width. Returns
    /// what they weigh together.
    pub fn remove_lightest(&mut self, mut width: UBig) -> UBig {
        let weight = self.remove(Side::Ahead, End::Lightest, &mut width);
        width *= self.rules.arity;
        weight + self.remove(Side::Behind, End::Lightest, &mut width)
    }

    /// Removes the heaviest nodes, to this width, and returns what they weigh together.
    pub fn remove_heaviest(&mut self, mut width: UBig) -> UBig {
        let weight = self.remove(Side::Behind, End::Heaviest, &mut width);
        width /= self.rules.arity;
        weight + self.remove(Side::Ahead, End::Heaviest, &mut width)
    }

    /// Removes all the nodes, and returns what they weigh together.
    pub fn remove_all(&mut self) -> UBig {
        self.remove_lightest(self.total_width.clone())
    }

    /// Removes nodes from one end of one side, until no more width is `wanted` or none is there.
    fn remove(&mut self, side: Side, end: End, wanted: &mut UBig) -> UBig {
        let hand = &self.stops[self.hand];
        let mut weight = UBig::ZERO;
        while !wanted.is_zero() {
            let mut sectors = match side {
                Side::Behind => self.by_phase.range_mut::<UBig, _>(..hand),
                Side::Ahead => self.by_phase.range_mut::<UBig, _>(hand..),
            };
            let next = match end {
                End::Lightest => sectors.next(),
                End::Heaviest => sectors.next_back(),
            };
            let Some((phase, sector)) = next else {
                break;
            };
            let removed = take_smaller(&mut sector.width, wanted);
            weight += self.dial.count(&removed, sector.turn) * &sector.weight;
            self.between_stops.subtract(sector.stops_passed, &removed);
            self.total_width -= removed;
            if sector.width.is_zero() {
                let phase = phase.clone();
                self.by_phase.remove(&phase);
            }
        }
        weight
    }
}

/// Takes the smaller of two numbers off both, and returns it.
fn take_smaller(first: &mut UBig, second: &mut UBig) -> UBig {
    if first > second {
        return take_smaller(second, first);
    }
    *second -= &*first;
    std::mem::take(first)
}

/// Where the hand stops for a run of this phase: past the parents that go first on a tie.
fn stop_for(phase: UBig, rules: MergeRules) -> UBig {
    if rules.is_run_first(&phase, &phase) {
        phase
    } else {
        phase + 1u8
    }
}
