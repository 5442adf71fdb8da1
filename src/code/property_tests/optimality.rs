//! The codes that claim to be best are, against a search through all others.

use dashu_int::UBig;
use proptest::prelude::*;

use super::{CASES, blocks_by_rank, build, design_of, naive, weights, weights_of};
use crate::code::{Code, CodeError, Design, Method, Ties};
use crate::source::Source;
use crate::support::{Choice, Progress};
use crate::testing::seeded;

fn huffman(source: &Source, radix: u32, ties: Ties) -> Code {
    let design = Design {
        ties,
        ..design_of(Method::Huffman, 1, radix)
    };
    build(source, &design)
}

/// The positive weights in lowest terms, as a code's profile has them.
fn reduced_weights(source: &Source) -> Vec<u64> {
    weights_of(&blocks_by_rank(source, 1))
}

proptest! {
    #![proptest_config(seeded(CASES))]

    #[test]
    fn no_lengths_beat_huffman(
        weights in weights(6),
        radix in 2u32..=4,
        ties in prop::sample::select(Ties::ALL),
    ) {
        let source = Source::counted(&weights);
        let least = naive::least_cost(&reduced_weights(&source), radix, 5).unwrap();
        prop_assert_eq!(huffman(&source, radix, ties).profile().moment(1), least.into());
    }

    #[test]
    fn no_lengths_within_the_limit_beat_the_limited_code(
        weights in weights(7),
        radix in 2u32..=3,
        limit in 1u32..=4,
    ) {
        let source = Source::counted(&weights);
        let mut design = design_of(Method::Limited, 1, radix);
        design.set_parameter(limit as usize);
        let least = naive::least_cost(&reduced_weights(&source), radix, limit);
        match Code::new(&source, &design, &Progress::default()) {
            Ok(code) => {
                prop_assert_eq!(Some(code.profile().moment(1)), least.map(UBig::from));
                prop_assert!(code.profile().longest() <= limit as usize);
            }
            Err(CodeError::NoRoom { .. }) => prop_assert_eq!(least, None),
            Err(error) => panic!("{error}"),
        }
    }

    #[test]
    fn the_tie_policies_give_the_least_and_the_greatest_variance(
        weights in prop::collection::vec(1u64..5, 2..=7),
    ) {
        let source = Source::counted(&weights);
        let found = naive::second_moments(&reduced_weights(&source));
        let moment = |ties| u64::try_from(huffman(&source, 2, ties).profile().moment(2)).unwrap();
        prop_assert_eq!(moment(Ties::MinVariance), *found.iter().min().unwrap());
        prop_assert_eq!(moment(Ties::MaxVariance), *found.iter().max().unwrap());
    }
}

#[test]
fn max_variance_lives_up_to_its_name_where_newest_first_would_not() {
    let code = huffman(&Source::of("3 2 2 1 1 1 1"), 2, Ties::MaxVariance);
    let lengths: Vec<usize> = code.all_blocks().map(|block| code.length(&block)).collect();
    assert_eq!(lengths, [2, 2, 2, 4, 4, 4, 4]);
}
