//! What a code costs as one probability slides.
//!
//! Let the sliding symbol weigh z while the others keep their whole weights. A block that holds it
//! k times then weighs z^k times the product of its other symbols' weights. So the weighted sum of
//! any fixed lengths is a polynomial in z, and for single symbols a straight line.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::code::{Radix, Ties, huffman_levels};
use crate::source::{Extension, Run, Runs, Source};
use crate::support::{Cancelled, Fraction, Progress, log2};

/// The weighted sum of one set of lengths, as a polynomial in z.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct CostPolynomial {
    /// From that of z^0 on.
    coefficients: Vec<UBig>,
}

/// All blocks, in groups whose members are equally likely wherever the symbol slides.
pub(super) struct SlidingBlocks {
    groups: Vec<BlockGroup>,
    /// The sum of the other symbols' weights. The sliding symbol's probability is z / (z + this).
    others_total: UBig,
    n: usize,
    radix: Radix,
}

struct BlockGroup {
    /// How often each block holds the sliding symbol.
    times: usize,
    /// The number of blocks, and the product of the other symbols' weights in each.
    rest: Run,
}

impl SlidingBlocks {
    /// `others` is the source with the weight 0 for the sliding symbol.
    pub fn new(
        others: &Source,
        n: usize,
        radix: Radix,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let mut groups = Vec::new();
        // The ways to choose the places of the sliding symbol.
        let mut placings = UBig::ONE;
        for times in 0..n {
            progress.reached(0, 1)?;
            for mut rest in Extension::new(others, n - times, progress)?.runs().iter() {
                rest.count *= &placings;
                groups.push(BlockGroup { times, rest });
            }
            placings = placings * (n - times) / (times + 1);
        }
        let nothing_else = Run {
            weight: UBig::ONE,
            count: UBig::ONE,
        };
        groups.push(BlockGroup {
            times: n,
            rest: nothing_else,
        });
        Ok(Self {
            groups,
            others_total: others.total().clone(),
            n,
            radix,
        })
    }

    /// The cost of the lengths that Huffman's algorithm gives at `p`, which lies between 0 and 1.
    pub fn optimal_at(&self, p: &RBig, progress: &Progress) -> Result<CostPolynomial, Cancelled> {
        let runs = self.runs_at(p);
        let mut order: Vec<usize> = (0..runs.len()).collect();
        order.sort_by(|&a, &b| runs[b].weight.cmp(&runs[a].weight));
        let levels = huffman_levels(&Runs::new(runs), self.radix, Ties::MinVariance, progress)?;

        // The groups take the lengths in turn, the likeliest group the shortest.
        let mut coefficients = vec![UBig::ZERO; self.n + 1];
        let mut rank = UBig::ZERO;
        for index in order {
            let group = &self.groups[index];
            let end = &rank + &group.rest.count;
            let mut digits = UBig::ZERO;
            while rank < end {
                let level = &levels.as_slice()[levels.holding(&rank)];
                let next = (&level.end).min(&end).clone();
                digits += (&next - &rank) * level.length;
                rank = next;
            }
            coefficients[group.times] += digits * &group.rest.weight;
        }
        Ok(CostPolynomial { coefficients })
    }

    /// A run for each group, with its weight at `p`.
    fn runs_at(&self, p: &RBig) -> Vec<Run> {
        let z = Fraction::of(p * &self.others_total / (RBig::ONE - p));
        let mut factors = Vec::with_capacity(self.n + 1);
        for times in 0..=self.n {
            factors.push(z.numerator().pow(times) * z.denominator().pow(self.n - times));
        }
        let mut runs = Vec::with_capacity(self.groups.len());
        for group in &self.groups {
            runs.push(Run {
                weight: &factors[group.times] * &group.rest.weight,
                count: group.rest.count.clone(),
            });
        }
        runs
    }

    /// For single symbols: the probability at which two straight lines meet. `left` gives the
    /// sliding symbol the longer codeword.
    pub fn exact_crossing(&self, left: &CostPolynomial, right: &CostPolynomial) -> RBig {
        let others_lose = &right.coefficients[0] - &left.coefficients[0];
        let symbol_gains = &left.coefficients[1] - &right.coefficients[1];
        let whole = &others_lose + symbol_gains * &self.others_total;
        RBig::from_parts(others_lose.into(), whole)
    }

    /// A probability from `low` to `high` at which the two cost the same, found by bisection.
    /// `left` is the cheaper at `low`, and `right` at `high`.
    pub fn crossing(
        &self,
        left: &CostPolynomial,
        right: &CostPolynomial,
        mut low: f64,
        mut high: f64,
    ) -> f64 {
        let terms = left.minus(right);
        let log_total = log2(&self.others_total);
        for _ in 0..60 {
            let middle = low.midpoint(high);
            let log_z = (middle / (1.0 - middle)).log2() + log_total;
            if is_negative(&terms, log_z) {
                low = middle;
            } else {
                high = middle;
            }
        }
        high
    }
}

/// One term of a polynomial, whose coefficient may be far outside the range of floats.
struct LogTerm {
    sign: f64,
    log_coefficient: f64,
    power: f64,
}

impl CostPolynomial {
    /// The terms of the difference between this cost and `other`.
    fn minus(&self, other: &Self) -> Vec<LogTerm> {
        let mut terms = Vec::new();
        for (power, (own, others)) in self
            .coefficients
            .iter()
            .zip(&other.coefficients)
            .enumerate()
        {
            if own != others {
                let difference = IBig::from(own.clone()) - IBig::from(others.clone());
                terms.push(LogTerm {
                    sign: if own > others { 1.0 } else { -1.0 },
                    log_coefficient: log2(&difference.unsigned_abs()),
                    power: power as f64,
                });
            }
        }
        terms
    }
}

/// Whether the terms sum to less than 0 at z = 2^`log_z`.
fn is_negative(terms: &[LogTerm], log_z: f64) -> bool {
    let log_size = |term: &LogTerm| term.log_coefficient + term.power * log_z;
    let largest = terms.iter().map(log_size).fold(f64::MIN, f64::max);
    let mut sum = 0.0;
    for term in terms {
        sum += term.sign * (log_size(term) - largest).exp2();
    }
    sum < 0.0
}
