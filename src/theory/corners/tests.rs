//! The corners against building the code on both sides of each.

use proptest::prelude::*;

use super::*;
use crate::code::{Code, Radix};
use crate::testing::seeded;

fn design(n: usize, radix: u32) -> Design {
    Design {
        n,
        radix: Radix::new(radix).unwrap(),
        ..Design::default()
    }
}

fn find(source: &Source, symbol: Symbol, design: &Design, effort: Effort) -> Corners {
    Corners::find(source, symbol, design, effort, &Progress::default()).unwrap()
}

/// One symbol of a source, and a design.
struct SlidingCase {
    source: Source,
    symbol: Symbol,
    design: Design,
}

impl SlidingCase {
    fn code_at(&self, p: &RBig) -> Code {
        let source = self.source.with_probability(self.symbol, p).unwrap();
        Code::new(&source, &self.design, &Progress::default()).unwrap()
    }

    /// How much longer than the best at `p` the code for `built_at` is there, block by block.
    fn excess(&self, built_at: &RBig, p: &RBig) -> RBig {
        let code = self.code_at(built_at);
        let best = self.code_at(p);
        let mut length = RBig::ZERO;
        for block in code.all_blocks() {
            if let Some(codeword) = code.codeword(&block) {
                length += best.source().probability(&block).reduced() * RBig::from(codeword.len());
            }
        }
        length - best.profile().mean().reduced()
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_piece_is_optimal_up_to_its_corners_and_no_further(
        weights in prop::collection::vec(0u64..12, 1..8),
        pick in 0u32..840,
        radix in 2u32..=4,
    ) {
        let source = Source::counted(&[weights, vec![3]].concat());
        let case = SlidingCase { symbol: pick % source.len() as u32, source, design: design(1, radix) };
        let corners = find(&case.source, case.symbol, &case.design, Effort::Glance);
        prop_assert!(corners.are_all_known());
        let hair = search::rounded(1e-9);
        for piece in corners.pieces() {
            let middle = piece.middle();
            prop_assert!(case.excess(&middle, &(&piece.from + &hair)).is_zero());
            prop_assert!(case.excess(&middle, &(&piece.to - &hair)).is_zero());
            if !piece.to.is_one() {
                prop_assert!(case.excess(&middle, &piece.to).is_zero());
                prop_assert!(case.excess(&middle, &(&piece.to + &hair)) > RBig::ZERO);
            }
        }
        for corner in &corners.points {
            let SlidingCase { source, symbol, design } = &case;
            let tie = CornerTie::at(corner, source, *symbol, design, &Progress::default()).unwrap();
            let there = source.with_probability(*symbol, corner).unwrap();
            let weight = |change: &LengthChange| there.block_weight(&change.block) * change.digits;
            prop_assert!(tie.shorter.iter().any(|change| change.block == [*symbol]));
            prop_assert_eq!(
                tie.shorter.iter().map(weight).sum::<UBig>(),
                tie.longer.iter().map(weight).sum::<UBig>()
            );
        }
    }
}

#[test]
fn the_pieces_of_a_block_code_are_optimal_throughout_and_no_further() {
    let hair = search::rounded(2e-9);
    for (weights, n, radix) in [
        ("9 1", 4, 2),
        ("5 3 2", 2, 2),
        ("4 3 2 1", 2, 3),
        ("2 1 1", 3, 2),
    ] {
        let case = SlidingCase {
            source: Source::of(weights),
            symbol: 0,
            design: design(n, radix),
        };
        let corners = find(&case.source, 0, &case.design, Effort::Listing);
        assert!(corners.are_all_known());
        for piece in corners.pieces() {
            let step = (&piece.to - &piece.from) / RBig::from(7u8);
            let inside = &piece.from + &step * RBig::from(3u8);
            let mut tried = vec![&piece.from + &hair, &piece.to - &hair];
            tried.extend((1..7u8).map(|times| &piece.from + &step * RBig::from(times)));
            for p in tried {
                assert!(case.excess(&inside, &p).is_zero(), "{weights}: {piece:?}");
            }
            if !piece.to.is_one() {
                let beyond = &piece.to + &hair;
                assert!(case.excess(&inside, &beyond) > RBig::ZERO, "{weights}");
            }
        }
    }
}

#[test]
fn a_short_search_finds_the_same_neighbours_as_a_whole_one() {
    let source = Source::of("0.9 0.1");
    let whole = find(&source, 0, &design(8, 2), Effort::Listing);
    let short = find(&source, 0, &design(8, 2), Effort::Nearest);
    assert!(whole.are_all_known() && !short.are_all_known());
    assert_eq!(short.around_present(), whole.around_present());
    let too_large = find(&source, 0, &design(1000, 2), Effort::Glance);
    assert_eq!(too_large.around_present(), None);
}
