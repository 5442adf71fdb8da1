//! What it costs to code a source with a code that was made for another.

use super::{entropy, information};
use crate::source::Source;
use crate::support::Fraction;

/// The figures that stand beside the L of a code for q that is used on p.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Mismatch {
    /// −Σ p log₂ q, in bits a symbol.
    pub cross_entropy: f64,
    /// D(p‖q): the cross-entropy less H(p).
    pub divergence: f64,
    /// The L of Huffman's code for p, with the same block size and radix.
    pub best_length: Fraction,
}

impl Mismatch {
    /// Every symbol that can occur under `p` can under `q`.
    pub fn new(p: &Source, q: &Source, best_length: Fraction) -> Self {
        let mut divergence = 0.0;
        for &symbol in p.sorted() {
            // The ratio is exact, so the divergence of a source from itself is exactly 0.
            let ratio = Fraction::new(q.weight(symbol) * p.total(), p.weight(symbol) * q.total());
            divergence += p.probability(&[symbol]).to_f64() * information(&ratio);
        }
        let divergence = f64::max(divergence, 0.0);
        Self {
            cross_entropy: entropy(p) + divergence,
            divergence,
            best_length,
        }
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::UBig;
    use proptest::prelude::*;

    use super::*;
    use crate::code::{Code, Design, Method, code_unless_refused};
    use crate::support::{Choice, Progress};
    use crate::testing::seeded;
    use crate::theory::Metrics;

    fn pinned(p: &str, q: &str, design: &Design) -> Code {
        let original = Code::new(&Source::of(q), design, &Progress::default()).unwrap();
        original
            .used_on(&Source::of(p), &Progress::default())
            .unwrap()
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn a_pinned_code_keeps_its_codewords_and_weighs_them_anew(
            pairs in prop::collection::vec((0u64..9, 1u64..9), 1..4),
            method in prop::sample::select(Method::ALL),
            n in 1usize..=3,
        ) {
            let (mut p, mut q): (Vec<u64>, Vec<u64>) = pairs.into_iter().unzip();
            p.push(2);
            q.push(3);
            let design = Design { method, n, ..Design::default() };
            let Some(original) = code_unless_refused(&Source::counted(&q), &design) else { return Ok(()) };
            let p = Source::counted(&p);
            let code = original.used_on(&p, &Progress::default()).unwrap();
            let mut length = dashu_ratio::RBig::ZERO;
            let mut under_zero = dashu_ratio::RBig::ZERO;
            for block in original.all_blocks() {
                let codeword = original.codeword(&block).unwrap();
                let probability = p.probability(&block).reduced();
                if codeword.first() == Some(&0) {
                    under_zero += &probability;
                }
                length += probability * UBig::from(codeword.len());
                prop_assert_eq!(code.codeword(&block), Some(codeword));
            }
            prop_assert_eq!(code.profile().mean().reduced(), length);
            prop_assert_eq!(Fraction::new(code.node(&[0]).weight, code.denominator()).reduced(), under_zero);
            prop_assert_eq!(code.profile().kraft_sum(design.radix), original.profile().kraft_sum(design.radix));
        }
    }

    #[test]
    fn a_code_too_large_to_list_is_weighed_as_if_it_were() {
        // 3^11 blocks, and a tie in q that p does not have.
        let p = Source::of("1 2 4");
        for method in [Method::Huffman, Method::Sfe] {
            let design = Design {
                method,
                n: 11,
                ..Design::default()
            };
            let code = pinned("1 2 4", "3 1 1", &design);
            let q = code.designed_for().unwrap();
            let own = crate::source::Extension::new(q, 11, &Progress::default()).unwrap();
            // The first codewords, one by one, are all that hangs from the leftmost node.
            let path = [0; 7];
            let node = code.node(&path);
            let mut weight = UBig::ZERO;
            for position in (0..usize::try_from(&node.codewords).unwrap()).map(UBig::from) {
                let block = if method == Method::Sfe {
                    code.block_at(&position)
                } else {
                    own.block_at(&position)
                };
                assert!(code.codeword(&block).unwrap().starts_with(&path));
                weight += p.block_weight(&block);
            }
            assert!(!weight.is_zero());
            assert_eq!(node.weight, weight);
            assert_eq!(code.profile().moment(0), UBig::from(7u8).pow(11));
        }
    }

    #[test]
    fn shannons_code_for_long_blocks_costs_the_cross_entropy() {
        let design = Design {
            method: Method::Shannon,
            n: 300,
            ..Design::default()
        };
        let code = pinned("0.7 0.3", "0.9 0.1", &design);
        let length = Metrics::new(&code, 0.0).length.to_f64();
        let cross_entropy = -0.7 * 0.9f64.log2() - 0.3 * 0.1f64.log2();
        assert!((cross_entropy..cross_entropy + 1.0 / 300.0).contains(&length));
        let mismatch = Mismatch::new(code.source(), &Source::of("0.9 0.1"), Fraction::ONE);
        assert!((mismatch.cross_entropy - cross_entropy).abs() < 1e-12);
    }
}
