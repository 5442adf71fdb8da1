//! The tie at a corner. Two sets of lengths cost the same there, so the digits that some blocks
//! save weigh exactly as much as the digits that others lose.

use dashu_ratio::RBig;

use super::{PRECISION, others_of, placed_at, search};
use crate::code::{Code, Design};
use crate::source::{Source, Symbol};
use crate::support::{Failure, Progress};

/// The most blocks whose lengths are compared one by one.
const MAX_COMPARED: f64 = 1024.0;

/// How the lengths change as p rises through a corner. Both lists are empty if the blocks are too
/// many to compare.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct CornerTie {
    pub shorter: Vec<LengthChange>,
    pub longer: Vec<LengthChange>,
}

/// A block whose codeword changes its length by so many digits.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct LengthChange {
    pub block: Vec<Symbol>,
    pub digits: usize,
}

impl CornerTie {
    /// The tie at one of the corners of `symbol`.
    pub fn at(
        corner: &RBig,
        source: &Source,
        symbol: Symbol,
        design: &Design,
        progress: &Progress,
    ) -> Result<Self, Failure> {
        let mut tie = Self::default();
        if (source.len() as f64).powi(design.n as i32) > MAX_COMPARED {
            return Ok(tie);
        }
        let others = others_of(source, symbol)?;
        let step = step_within_pieces(&others, design.n);
        let below = Code::new(
            &placed_at(&others, symbol, &(corner - &step))?,
            design,
            progress,
        )?;
        let above = Code::new(
            &placed_at(&others, symbol, &(corner + &step))?,
            design,
            progress,
        )?;
        for block in below.all_blocks() {
            if below.source().check_possible(&block).is_err() {
                continue;
            }
            let before = below.length(&block);
            let after = above.length(&block);
            let digits = before.abs_diff(after);
            if after < before {
                tie.shorter.push(LengthChange { block, digits });
            } else if after > before {
                tie.longer.push(LengthChange { block, digits });
            }
        }
        Ok(tie)
    }
}

/// A step from a corner that is too short to reach another, or 0 or 1.
fn step_within_pieces(others: &Source, n: usize) -> RBig {
    if n > 1 {
        return search::rounded(PRECISION / 2.0);
    }
    // No corner has a larger denominator than this, so any two are at least 1/its square apart.
    let denominator = others.total() * (2 * others.len());
    RBig::ONE / RBig::from(denominator.sqr() * 2u8)
}
