//! The search for corners.
//!
//! Take two values of p with different optimal lengths, and build the code where their costs cross.
//! If it is one of the two, that is a corner. If not, it is a piece between them, and the search
//! goes on to either side of it. The gaps nearest the present p are searched first.

use std::rc::Rc;

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::cost::{CostPolynomial, SlidingBlocks};
use super::{Corners, PRECISION, to_float};
use crate::source::Source;
use crate::support::{Cancelled, Progress};

/// For blocks, lengths may cease to be optimal and be so again further on. So the search starts
/// from this many points, and not from the two ends alone.
const STARTING_POINTS: usize = 48;
/// Their denominator. It is a prime, so that they are unlikely to fall on a tie.
const STARTING_DENOMINATOR: usize = 1009;

/// The numbers of codes that a search may build.
#[derive(Clone, Copy)]
pub(super) struct SearchBudget {
    /// After so many it stops, if it has the nearest corner on each side.
    pub wanted: usize,
    /// After so many it stops in any case.
    pub most: usize,
}

/// A value of p, and the cost of the lengths that are optimal there.
struct Probe {
    p: RBig,
    /// `p` as a float.
    float: f64,
    cost: CostPolynomial,
}

/// Two neighbouring probes with different costs, and so with at least one corner between them.
struct Gap {
    left: Rc<Probe>,
    right: Rc<Probe>,
}

pub(super) struct CornerSearch<'a> {
    blocks: &'a SlidingBlocks,
    present: RBig,
    is_exact: bool,
    budget: SearchBudget,
    progress: &'a Progress,
    builds: usize,
    gaps: Vec<Gap>,
    found: Vec<RBig>,
}

impl<'a> CornerSearch<'a> {
    pub fn new(
        blocks: &'a SlidingBlocks,
        present: RBig,
        is_exact: bool,
        budget: SearchBudget,
        progress: &'a Progress,
    ) -> Self {
        Self {
            blocks,
            present,
            is_exact,
            budget,
            progress,
            builds: 0,
            gaps: Vec::new(),
            found: Vec::new(),
        }
    }

    pub fn run(mut self, others: &Source) -> Result<Corners, Cancelled> {
        let mut probes = Vec::new();
        for p in self.starting_points(others) {
            probes.push(self.probe(p)?);
        }
        for pair in probes.windows(2) {
            self.add_gap(&pair[0], &pair[1]);
        }
        while self.builds < self.budget.most && !self.has_enough() {
            let Some(gap) = self.take_nearest_gap() else {
                break;
            };
            self.close(&gap)?;
        }
        Ok(self.corners())
    }

    fn starting_points(&self, others: &Source) -> Vec<RBig> {
        if self.is_exact {
            // At a corner, the other symbols' weighted lengths change by at least 1 and the sliding
            // symbol's length by less than the number of symbols. Above 1/2 its length is 1.
            let below_all = others.total() * (others.len() + 1) + 1u8;
            return vec![ratio(1, below_all), ratio(2, 3u8.into())];
        }
        let count = STARTING_POINTS.min(self.budget.wanted / 8).max(2);
        let mut points = vec![rounded(PRECISION)];
        for index in 1..count {
            let numerator = index * STARTING_DENOMINATOR / count;
            points.push(ratio(numerator, STARTING_DENOMINATOR.into()));
        }
        points.push(rounded(1.0 - PRECISION));
        points
    }

    fn probe(&mut self, p: RBig) -> Result<Rc<Probe>, Cancelled> {
        self.builds += 1;
        let expected = self.budget.wanted.clamp(60, 10_000);
        self.progress.reached(self.builds, expected)?;
        let cost = self.blocks.optimal_at(&p, &self.progress.silent())?;
        let float = to_float(&p);
        Ok(Rc::new(Probe { p, float, cost }))
    }

    fn add_gap(&mut self, left: &Rc<Probe>, right: &Rc<Probe>) {
        if left.cost != right.cost {
            self.gaps.push(Gap {
                left: Rc::clone(left),
                right: Rc::clone(right),
            });
        }
    }

    fn has_enough(&self) -> bool {
        self.builds >= self.budget.wanted && self.corners().around_present().is_some()
    }

    fn take_nearest_gap(&mut self) -> Option<Gap> {
        let present = to_float(&self.present);
        let distance = |gap: &Gap| (gap.left.float - present).max(present - gap.right.float);
        let indices = 0..self.gaps.len();
        let nearest =
            indices.min_by(|&a, &b| distance(&self.gaps[a]).total_cmp(&distance(&self.gaps[b])))?;
        Some(self.gaps.swap_remove(nearest))
    }

    /// Finds the gap's one corner, or divides it into two gaps.
    fn close(&mut self, Gap { left, right }: &Gap) -> Result<(), Cancelled> {
        let crossing = if self.is_exact {
            self.blocks.exact_crossing(&left.cost, &right.cost)
        } else {
            let blocks = self.blocks;
            rounded(blocks.crossing(&left.cost, &right.cost, left.float, right.float))
        };
        let is_narrow = !self.is_exact && right.float - left.float <= PRECISION;
        if is_narrow || crossing <= left.p || crossing >= right.p {
            self.found.push(crossing);
            return Ok(());
        }
        let middle = self.probe(crossing)?;
        if middle.cost == left.cost || middle.cost == right.cost {
            self.found.push(middle.p.clone());
        } else {
            self.add_gap(left, &middle);
            self.add_gap(&middle, right);
        }
        Ok(())
    }

    /// The corners that no open gap parts from the present p.
    fn corners(&self) -> Corners {
        let mut from = RBig::ZERO;
        let mut to = RBig::ONE;
        for Gap { left, right } in &self.gaps {
            if left.p < self.present {
                from = from.max((&right.p).min(&self.present).clone());
            }
            if right.p > self.present {
                to = to.min((&left.p).max(&self.present).clone());
            }
        }
        let mut points = self.found.clone();
        points.retain(|point| from <= *point && *point <= to);
        points.sort();
        points.dedup();
        if !self.is_exact {
            points.dedup_by(|next, kept| to_float(next) - to_float(kept) < PRECISION / 2.0);
        }
        Corners {
            points,
            from,
            to,
            present: self.present.clone(),
            are_exact: self.is_exact,
        }
    }
}

fn ratio(numerator: usize, denominator: UBig) -> RBig {
    RBig::from_parts(numerator.into(), denominator)
}

/// `p` to ten decimals.
pub(super) fn rounded(p: f64) -> RBig {
    const SCALE: u64 = 10_000_000_000;
    let units = (p * SCALE as f64).round() as u64;
    RBig::from_parts(units.into(), SCALE.into())
}
