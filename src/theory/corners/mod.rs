//! The values of one probability at which Huffman's lengths change.
//!
//! The symbol's p goes from 0 to 1 while the others keep their ratios. A *piece* is a longest range
//! on which one set of lengths stays optimal, and a *corner* is where two pieces meet. For single
//! symbols the corners are exact fractions; for blocks they are found to within [`PRECISION`].

mod cost;
mod search;
#[cfg(test)]
mod tests;
mod tie;

use dashu_base::Gcd;
use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::code::{Design, Method};
use crate::source::{ExtensionSize, Source, Symbol, Weight};
use crate::support::{Failure, Fraction, Progress};
use cost::SlidingBlocks;
use search::{CornerSearch, SearchBudget};
pub(crate) use tie::{CornerTie, LengthChange};

/// For blocks, corners that are closer together than this count as one.
pub(crate) const PRECISION: f64 = 1e-9;

/// How long the search for corners may take.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Effort {
    /// No noticeable time.
    Glance,
    /// As long as it takes to find the nearest corner on each side, within the limit on work.
    Nearest,
    /// The same, and about a second for the others.
    Listing,
}

/// The corners that are known.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Corners {
    /// Rising, and all between `from` and `to`.
    pub points: Vec<RBig>,
    /// The range in which no corner is missing. It holds the present p, and may hold nothing else.
    pub from: RBig,
    pub to: RBig,
    /// The symbol's probability in the source.
    pub present: RBig,
    pub are_exact: bool,
}

/// A range of p on which one set of lengths is optimal.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Piece {
    pub from: RBig,
    pub to: RBig,
}

impl Corners {
    /// The corners of Huffman's code with the block size and the radix of `design`.
    pub fn find(
        source: &Source,
        symbol: Symbol,
        design: &Design,
        effort: Effort,
        progress: &Progress,
    ) -> Result<Self, Failure> {
        let others = others_of(source, symbol)?;
        let present = source.probability(&[symbol]).reduced();
        let Some(budget) = affordable(&others, symbol, design.n, effort)? else {
            return Ok(Self::unknown(present));
        };
        let blocks = SlidingBlocks::new(&others, design.n, design.radix, &progress.silent())?;
        let search = CornerSearch::new(&blocks, present, design.n == 1, budget, progress);
        Ok(search.run(&others)?)
    }

    fn unknown(present: RBig) -> Self {
        Self {
            points: Vec::new(),
            from: present.clone(),
            to: present.clone(),
            present,
            are_exact: false,
        }
    }

    pub fn are_all_known(&self) -> bool {
        self.from.is_zero() && self.to.is_one()
    }

    /// The pieces of which both ends are known, by rising p.
    pub fn pieces(&self) -> Vec<Piece> {
        let mut ends = self.points.clone();
        if self.from.is_zero() && !self.to.is_zero() {
            ends.insert(0, RBig::ZERO);
        }
        if self.to.is_one() && !self.from.is_one() {
            ends.push(RBig::ONE);
        }
        let mut pieces = Vec::new();
        for pair in ends.windows(2) {
            pieces.push(Piece {
                from: pair[0].clone(),
                to: pair[1].clone(),
            });
        }
        pieces
    }

    /// The corner on which the present p stands, if any.
    pub fn under_present(&self) -> Option<&RBig> {
        self.points.iter().find(|point| self.is_present(point))
    }

    /// The nearest corner below the present p, not counting one that it stands on.
    pub fn next_below(&self) -> Option<&RBig> {
        let mut falling = self.points.iter().rev();
        falling.find(|&point| *point < self.present && !self.is_present(point))
    }

    /// The same above it.
    pub fn next_above(&self) -> Option<&RBig> {
        let mut rising = self.points.iter();
        rising.find(|&point| *point > self.present && !self.is_present(point))
    }

    /// The range between those two, with 0 or 1 where there is no corner. None unless both are known.
    pub fn around_present(&self) -> Option<Piece> {
        let from = match self.next_below() {
            Some(corner) => corner.clone(),
            None if self.from.is_zero() && !self.to.is_zero() => RBig::ZERO,
            None => return None,
        };
        let to = match self.next_above() {
            Some(corner) => corner.clone(),
            None if self.to.is_one() && !self.from.is_one() => RBig::ONE,
            None => return None,
        };
        Some(Piece { from, to })
    }

    fn is_present(&self, point: &RBig) -> bool {
        if self.are_exact {
            return *point == self.present;
        }
        (to_float(point) - to_float(&self.present)).abs() <= PRECISION
    }
}

impl Piece {
    pub fn middle(&self) -> RBig {
        (&self.from + &self.to) / RBig::from(2u8)
    }
}

pub(crate) fn to_float(value: &RBig) -> f64 {
    value.to_f64().value()
}

/// Whether `design` has corners: only Huffman's lengths are the optimal ones.
pub(crate) fn has_corners(design: &Design) -> bool {
    design.method == Method::Huffman
}

/// The source in which `symbol` weighs 0 and the others have their ratios. All that is said here of
/// a symbol follows from it, whatever the symbol's own probability is at present.
pub(crate) fn others_of(source: &Source, symbol: Symbol) -> Result<Source, Failure> {
    let mut shares = source.shares_beside(symbol)?;
    let mut factor: UBig = shares.iter().sum();
    for share in &shares {
        factor = factor.gcd(share);
    }
    for share in &mut shares {
        *share /= &factor;
    }
    with_whole_weights(source, shares)
}

/// `others` with the probability `p` for `symbol`, exactly however long the numbers are.
pub(crate) fn placed_at(others: &Source, symbol: Symbol, p: &RBig) -> Result<Source, Failure> {
    let p = Fraction::of(p.clone());
    let left_over = p.denominator() - p.numerator();
    let mut weights: Vec<UBig> = others.weights().map(|weight| weight * &left_over).collect();
    weights[symbol as usize] = p.numerator() * others.total();
    with_whole_weights(others, weights)
}

fn with_whole_weights(source: &Source, weights: Vec<UBig>) -> Result<Source, Failure> {
    let weights = weights
        .into_iter()
        .map(|weight| Weight::fraction(weight.into()));
    Ok(source.with_weights(weights.collect())?)
}

/// The number of codes that there is time to build, unless they are too few to find anything.
fn affordable(
    others: &Source,
    symbol: Symbol,
    n: usize,
    effort: Effort,
) -> Result<Option<SearchBudget>, Failure> {
    /// What one code takes beside its merges, in the unit of [`ExtensionSize::work`].
    const OVERHEAD: f64 = 5e4;
    const LEAST_BUILDS: usize = 40;
    // A probability with as many digits as those that the search tries.
    let typical = placed_at(others, symbol, &search::rounded(0.123_456_789_1))?;
    let size = ExtensionSize::of(&typical);
    let builds_for = |work: f64| (work / (size.work(n) + OVERHEAD)) as usize;
    let most = match effort {
        Effort::Glance => 3e7,
        // Single symbols have no more pieces than their code has lengths.
        Effort::Nearest | Effort::Listing if n == 1 => f64::INFINITY,
        Effort::Nearest | Effort::Listing => 6e10,
    };
    let wanted = match effort {
        Effort::Nearest => 0.0,
        Effort::Listing if n > 1 => 5e8,
        Effort::Glance | Effort::Listing => most,
    };
    if !size.fits(n, 1.0) || builds_for(most) < LEAST_BUILDS {
        return Ok(None);
    }
    Ok(Some(SearchBudget {
        wanted: builds_for(wanted),
        most: builds_for(most),
    }))
}
