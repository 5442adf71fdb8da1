//! The theorems that apply to a code, with their values.

use dashu_int::UBig;

use super::{Metrics, length_range};
use crate::code::{Code, Decodability, Guarantee, Radix};
use crate::source::Source;

/// 1 − log₂ e + log₂ log₂ e, rounded up.
pub(crate) const GALLAGER: f64 = 0.0861;

/// A theorem about the length of a code, with its values.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Bound {
    /// L is at least this, in digits, as for every uniquely decodable code.
    Entropy { least: f64 },
    /// L lies from `from` to `from + 1` digits a block above the entropy.
    Window {
        from: usize,
        range: std::ops::Range<f64>,
    },
    /// The efficiency is at least H / (H + 1/n), the 1 being one digit.
    Efficiency { least: f64 },
    /// The redundancy of a block is below the largest block probability plus [`GALLAGER`].
    Gallager {
        likeliest: f64,
        block_redundancy: f64,
    },
    /// For blocks of this entropy, the mean codeword length lies from `least` to the entropy.
    OneToOne { block_entropy: f64, least: f64 },
    /// The redundancy is D(p‖q) + log₂(1/K) over the block size, where q is D^−ℓ / K.
    Split { divergence: f64, slack: f64 },
}

/// The theorems that apply to a code, in the order in which they are shown.
pub(crate) fn bounds(code: &Code, metrics: &Metrics) -> Vec<Bound> {
    let design = code.design();
    let is_binary = design.radix == Radix::BINARY;
    let block_size = code.block_size().to_f64();
    let best = length_range(metrics.entropy, design.radix, design.n);
    // The theorems know nothing of the digit that a lone block gets by convention, and promise
    // nothing for a code that was made for another source.
    let guarantee = if code.is_lone_by_convention() || code.designed_for().is_some() {
        Guarantee::Nothing
    } else {
        design.method.guarantee()
    };

    let mut bounds = Vec::new();
    match guarantee {
        Guarantee::Optimal => {
            bounds.push(Bound::Window {
                from: 0,
                range: best,
            });
            if is_binary {
                let runs = code.extension().runs();
                bounds.push(Bound::Gallager {
                    likeliest: runs.probability(runs.weight(0)).to_f64(),
                    block_redundancy: block_size * metrics.redundancy,
                });
            }
        }
        Guarantee::WithinOneDigit => bounds.push(Bound::Window {
            from: 0,
            range: best,
        }),
        Guarantee::WithinTwoDigits => {
            let one_digit = best.end - best.start;
            bounds.push(Bound::Window {
                from: 1,
                range: best.end..best.end + one_digit,
            });
        }
        Guarantee::ShortestNonSingular => {
            if is_binary {
                let block_entropy = block_size * metrics.entropy;
                bounds.push(Bound::OneToOne {
                    block_entropy,
                    least: one_to_one_floor(block_entropy),
                });
            }
        }
        Guarantee::Nothing => {
            if code.decodability() >= Decodability::Unique {
                bounds.push(Bound::Entropy { least: best.start });
            }
        }
    }
    if matches!(guarantee, Guarantee::Optimal | Guarantee::WithinOneDigit) {
        bounds.push(Bound::Efficiency {
            least: metrics.entropy / (metrics.entropy + design.radix.bits() / block_size),
        });
    }
    // Adding zero turns −0 into 0.
    let slack = -metrics.kraft.log2() / block_size + 0.0;
    bounds.push(Bound::Split {
        divergence: (metrics.redundancy - slack).max(0.0),
        slack,
    });
    bounds
}

/// The bits below which no binary one-to-one code can go, by Alon and Orlitsky.
pub(super) fn one_to_one_floor(block_entropy: f64) -> f64 {
    block_entropy - (block_entropy + 1.0).log2() - std::f64::consts::LOG2_E
}

/// Whether every probability is a power of 1/D.
pub(crate) fn is_adic(source: &Source, radix: Radix) -> bool {
    for class in source.classes() {
        let divides_the_total = (source.total() % class.weight).is_zero();
        if !divides_the_total || !is_power(&(source.total() / class.weight), radix) {
            return false;
        }
    }
    true
}

fn is_power(value: &UBig, radix: Radix) -> bool {
    radix.pow(radix.digits_for(value)) == *value
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::code::{Design, Method, code_unless_refused};
    use crate::support::Choice;
    use crate::testing::seeded;
    use crate::theory::entropy;

    /// D(p‖q) for each symbol, where q is D^−length over the Kraft sum.
    fn divergence_by_blocks(code: &Code, metrics: &Metrics) -> f64 {
        let radix = f64::from(code.radix().get());
        let mut sum = 0.0;
        for block in code.all_blocks() {
            let p = code.source().probability(&block).to_f64();
            let q = radix.powi(-(code.length(&block) as i32)) / metrics.kraft.to_f64();
            sum += p * (p / q).log2();
        }
        sum / code.block_size().to_f64()
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn every_bound_that_is_shown_holds(
            weights in prop::collection::vec(1u64..2000, 1..=4),
            method in prop::sample::select(Method::ALL),
            n in 1usize..=3,
            radix in 2u32..=3,
        ) {
            let source = Source::counted(&weights);
            let design = Design { method, n, radix: Radix::new(radix).unwrap(), ..Design::default() };
            let Some(code) = code_unless_refused(&source, &design) else { return Ok(()) };
            let metrics = Metrics::new(&code, entropy(&source));
            let length = metrics.length.to_f64();
            for bound in bounds(&code, &metrics) {
                let holds = match bound {
                    Bound::Entropy { least } => least <= length + 1e-12,
                    Bound::Window { ref range, .. } => range.start <= length + 1e-12 && length < range.end,
                    Bound::Efficiency { least } => least <= metrics.efficiency,
                    Bound::Gallager { likeliest, block_redundancy } => block_redundancy < likeliest + GALLAGER,
                    Bound::OneToOne { block_entropy, least } => (least..=block_entropy + 1e-12).contains(&(n as f64 * length)),
                    Bound::Split { divergence, .. } => (divergence_by_blocks(&code, &metrics) - divergence).abs() < 1e-9,
                };
                prop_assert!(holds, "{:?}", bound);
            }
        }
    }

    #[test]
    fn a_source_is_dyadic_only_if_every_probability_is() {
        let three = Radix::new(3).unwrap();
        assert!(
            is_adic(&Source::of("4 2 0 1 1"), Radix::BINARY)
                && is_adic(&Source::of("3 3 1 1 1"), three)
        );
        assert!(
            !is_adic(&Source::of("4 3 1"), Radix::BINARY)
                && !is_adic(&Source::of("1 1 1"), Radix::BINARY)
        );
    }
}
