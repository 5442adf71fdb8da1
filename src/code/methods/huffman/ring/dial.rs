//! Numbers for nodes that stay the same as the ring turns.
//!
//! Turn 0 has the weights from the lightest up to D times that, turn 1 those up to D² times, and so
//! on. Some nodes have a *phase*, which is their weight carried forward to one late turn, and a
//! *width*, which is their count carried back to turn 0. Their parents have the same of both.

use dashu_int::UBig;

use super::powers::Powers;
use crate::support::log2;

/// Where a weight lies on the ring.
pub(super) struct RingPosition {
    pub turn: usize,
    pub phase: UBig,
}

/// Converts between weights and phases, and between counts and widths.
pub(super) struct Dial {
    arity: u64,
    powers: Powers,
    log_lightest: f64,
    /// The turn in which a weight is its own phase.
    late_turn: usize,
    /// The least weight of the turn after that.
    phase_limit: UBig,
}

impl Dial {
    /// A dial for the runs with these weights at their ends, and for their parents.
    pub fn new(lightest: &UBig, heaviest: &UBig, arity: u64) -> Self {
        let late_turn = (heaviest / lightest).ilog(&arity.into()) + 1;
        let powers = Powers::new(arity, late_turn + 1);
        Self {
            arity,
            log_lightest: log2(lightest),
            late_turn,
            phase_limit: powers.multiply(lightest, late_turn + 1),
            powers,
        }
    }

    pub fn position(&self, weight: &UBig) -> RingPosition {
        // Logarithms tell the turn, or next to its start the one before, which the loop corrects.
        let turns = (log2(weight) - self.log_lightest) / (self.arity as f64).log2();
        let mut turn = (turns - 1e-6) as usize;
        let mut phase = self.powers.multiply(weight, self.late_turn - turn);
        while phase >= self.phase_limit {
            phase /= self.arity;
            turn += 1;
        }
        RingPosition { turn, phase }
    }

    /// The width of `count` nodes of this turn.
    pub fn width(&self, count: &UBig, turn: usize) -> UBig {
        self.powers.multiply(count, turn)
    }

    /// The number of whole nodes of this turn in a width.
    pub fn count(&self, width: &UBig, turn: usize) -> UBig {
        self.powers.divide(width, turn)
    }
}
