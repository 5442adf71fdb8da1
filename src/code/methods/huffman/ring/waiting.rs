//! The nodes that have been taken and whose parents have not, in a ring.
//!
//! They are in the order of their phases. A *hand*, like a clock's, points at the phase of the next
//! run. To move it past some nodes is to take their parents, which have the same phase and width.
//!
//! So the nodes behind the hand were taken in this turn, and the heaviest is just behind it. Those
//! ahead of it were taken in the turn before, and the lightest is just ahead. A width holds D times
//! as many nodes of that turn as of this one.
//!
//! The hand stops only at runs, whose phases are known from the start. These *stops* cut the ring
//! into stretches, and the width behind the hand is a sum over the first stretches.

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
    /// The earliest turn in which any of them was added. Later parents are made of whole nodes of
    /// that turn, so any part that is removed has a whole count in it.
    turn: usize,
    /// The weight of one node in that turn.
    weight: UBig,
    /// The stretch that it lies in, which is the number of stops at its phase or before it.
    stretch: usize,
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
    /// The width in the stretch that ends at each stop. That after the last is never behind the hand.
    stretch_widths: PrefixSums,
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
            stretch_widths: PrefixSums::of_zeros(stops.len()),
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
        let behind = self.stretch_widths.of_first(self.hand + 1);
        let ahead = &self.total_width - &behind;
        ahead * self.rules.arity + behind
    }

    /// Adds `count` nodes of a weight within one turn of the hand. A parent that is too heavy to have
    /// been taken yet counts as its D waiting children until the hand passes it.
    pub fn add(&mut self, weight: &UBig, count: &UBig) {
        let position = self.dial.position(weight);
        let width = self.dial.width(count, position.turn);
        let stretch = self.stops.partition_point(|stop| *stop <= position.phase);
        self.stretch_widths.add(stretch, &width);
        self.total_width += &width;
        let added = Sector {
            width,
            turn: position.turn,
            weight: weight.clone(),
            stretch,
        };
        match self.by_phase.entry(position.phase) {
            Entry::Vacant(entry) => _ = entry.insert(added),
            Entry::Occupied(entry) => entry.into_mut().join(added),
        }
    }

    /// Removes the children of the next parents, which have this width in the hand's turn, and
    /// returns what they weigh together. They are the lightest nodes.
    pub fn remove_children(&mut self, mut width: UBig) -> UBig {
        let weight = self.remove(Side::Ahead, End::Lightest, &mut width);
        // Nodes behind the hand have their parents in the next turn, where a node is D times as wide.
        width *= self.rules.arity;
        weight + self.remove(Side::Behind, End::Lightest, &mut width)
    }

    /// Removes the heaviest nodes, up to this width in the hand's turn, and returns their weight.
    pub fn remove_heaviest(&mut self, mut width: UBig) -> UBig {
        let weight = self.remove(Side::Behind, End::Heaviest, &mut width);
        // Nodes ahead of the hand are of the turn before, where a node is a D-th as wide.
        width /= self.rules.arity;
        weight + self.remove(Side::Ahead, End::Heaviest, &mut width)
    }

    /// Removes all the nodes, and returns what they weigh together.
    pub fn remove_all(&mut self) -> UBig {
        self.remove_children(self.total_width.clone())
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
            self.stretch_widths.subtract(sector.stretch, &removed);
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

/// Where the hand stops for a run of this phase: before the parents of the same weight, or just past
/// them if they go first.
fn stop_for(phase: UBig, rules: MergeRules) -> UBig {
    let run_wins_a_tie = rules.is_run_first(&phase, &phase);
    if run_wins_a_tie { phase } else { phase + 1u8 }
}
