//! Numbers for nodes that stay the same as the ring turns.
//!
//! Turn 0 has the weights from the lightest up to D times that, turn 1 those up to D² times, and so
//! on. From one turn to the next, a weight is multiplied by D and a count is divided by D. So a group
//! of equal nodes has two numbers that its parents have too:
//!
//! - Its *phase* is its weight carried forward to one late turn. It says where on the ring they are.
//! - Its *width* is its count carried back to turn 0. It says how much of the ring they fill.
//!
//! Both only multiply by D, so both are whole numbers. With D = 2 and the late turn 2, five nodes of
//! weight 4 in turn 0 have the phase 16 and the width 5. So have 2½ nodes of weight 8 in turn 1.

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
    /// The turn in which a weight is its own phase. It follows that of the heaviest run, so no
    /// parent that is made lies beyond it.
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
        // Logarithms are not exact, so the guess is made a little low. Near the start of a turn it
        // is then one too small, and the loop corrects it.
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
