//! The tie at a corner. Two sets of lengths cost the same there, so the digits that some blocks
//! save weigh exactly as much as the digits that others lose.

use dashu_ratio::RBig;

use super::{Corners, PRECISION, Piece, search};
use crate::code::{Code, Design};
use crate::source::{Source, Symbol};
use crate::support::{Failure, Progress};

/// The most blocks whose lengths are compared one by one.
const MAX_COMPARED: f64 = 4096.0;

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
    /// The tie at the corner with this index in `corners`.
    pub fn at(
        corners: &Corners,
        index: usize,
        source: &Source,
        symbol: Symbol,
        design: &Design,
        progress: &Progress,
    ) -> Result<Self, Failure> {
        let mut tie = Self::default();
        if (source.len() as f64).powi(design.n as i32) > MAX_COMPARED {
            return Ok(tie);
        }
        let others = super::others_of(source, symbol)?;
        let code_at = |p: &RBig| -> Result<Code, Failure> {
            let slid = others.with_probability(symbol, p)?;
            Ok(Code::new(&slid, design, progress)?)
        };
        let beside = points_beside(corners, index);
        let below = code_at(&beside.from)?;
        let above = code_at(&beside.to)?;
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

/// A value of p inside the piece before the corner, and one inside the piece after it.
fn points_beside(corners: &Corners, index: usize) -> Piece {
    let corner = &corners.points[index];
    if !corners.are_exact {
        let step = search::rounded(PRECISION / 2.0);
        return Piece {
            from: corner - &step,
            to: corner + &step,
        };
    }
    let pieces = corners.pieces();
    Piece {
        from: pieces[index].middle(),
        to: pieces[index + 1].middle(),
    }
}
