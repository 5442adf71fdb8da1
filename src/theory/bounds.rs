//! The theorems that apply to a code, with their values.

use dashu_int::UBig;

use super::{Metrics, length_range};
use crate::code::{Code, Decodability, Method, Radix};
use crate::source::Source;

/// 1 − log₂ e + log₂ log₂ e, rounded up.
pub(crate) const GALLAGER: f64 = 0.0861;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Bound {
    /// L is at least this, in digits, as for every uniquely decodable code.
    Entropy { least: f64 },
    /// L lies from `from` to `from + 1` digits a block above the entropy.
    Window {
        from: usize,
        range: std::ops::Range<f64>,
    },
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

pub(crate) fn bounds(code: &Code, metrics: &Metrics) -> Vec<Bound> {
    let (design, runs) = (code.design(), code.extension().runs());
    let (size, is_binary, is_lone) = (
        code.block_size().to_f64(),
        design.radix == Radix::BINARY,
        runs.blocks().is_one(),
    );
    let range = length_range(metrics.entropy, design.radix, design.n);
    let width = range.end - range.start;
    let mut bounds = Vec::from_iter(match design.method {
        Method::Huffman | Method::Shannon if !is_lone => Some(Bound::Window { from: 0, range }),
        Method::Sfe if !is_lone => Some(Bound::Window {
            from: 1,
            range: range.end..range.end + width,
        }),
        _ => (code.decodability() >= Decodability::Unique)
            .then_some(Bound::Entropy { least: range.start }),
    });
    if design.method == Method::Huffman && is_binary && !is_lone {
        bounds.push(Bound::Gallager {
            likeliest: runs.probability(runs.weight(0)).to_f64(),
            block_redundancy: size * metrics.redundancy,
        });
    }
    if design.method == Method::OneToOne && is_binary {
        let block_entropy = size * metrics.entropy;
        bounds.push(Bound::OneToOne {
            block_entropy,
            least: block_entropy - (block_entropy + 1.0).log2() - std::f64::consts::LOG2_E,
        });
    }
    let slack = -metrics.kraft.log2() / size + 0.0;
    bounds.push(Bound::Split {
        divergence: (metrics.redundancy - slack).max(0.0),
        slack,
    });
    bounds
}

/// Whether every probability is a power of 1/D.
pub(crate) fn is_adic(source: &Source, radix: Radix) -> bool {
    let is_power = |value: UBig| radix.pow(radix.digits_for(&value)) == value;
    source.classes().all(|class| {
        (source.total() % class.weight).is_zero() && is_power(source.total() / class.weight)
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::code::Design;
    use crate::support::{Choice, Progress};
    use crate::testing::seeded;
    use crate::theory::entropy;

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
            let Ok(code) = Code::new(&source, &Design { method, n, radix: Radix::new(radix).unwrap(), ..Design::default() }, &Progress::default()) else { return Ok(()) };
            let metrics = Metrics::new(&code, entropy(&source));
            let length = metrics.length.to_f64();
            for bound in bounds(&code, &metrics) {
                let holds = match bound {
                    Bound::Entropy { least } => least <= length + 1e-12,
                    Bound::Window { ref range, .. } => range.start <= length + 1e-12 && length < range.end,
                    Bound::Gallager { likeliest, block_redundancy } => block_redundancy < likeliest + GALLAGER,
                    Bound::OneToOne { block_entropy, least } => (least..=block_entropy + 1e-12).contains(&(n as f64 * length)),
                    Bound::Split { divergence, .. } => {
                        let term = |block: Vec<_>| {
                            let (p, q) = (source.probability(&block).to_f64(), f64::from(radix).powi(-(code.length(&block) as i32)) / metrics.kraft.to_f64());
                            p * (p / q).log2()
                        };
                        (code.all_blocks().map(term).sum::<f64>() / code.block_size().to_f64() - divergence).abs() < 1e-9
                    }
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
