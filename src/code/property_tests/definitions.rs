//! Each method gives the codewords that its definition does.

use dashu_int::UBig;
use proptest::prelude::*;

use super::{
    CASES, blocks_by_rank, blocks_in_dictionary_order, build, design_of, designs, naive, weights,
    weights_of,
};
use crate::code::{Design, Digit, Method, Reading, Subtree, huffman_lengths};
use crate::source::Source;
use crate::testing::seeded;

/// The codewords of Shannon's code, or of the Shannon-Fano-Elias code, for weights in its order.
fn expansions(weights: &[u64], design: &Design) -> Vec<Vec<Digit>> {
    let total: u64 = weights.iter().sum();
    let radix = u64::from(design.radix.get());
    let mut codewords = Vec::new();
    let mut before = 0;
    for weight in weights {
        let is_enough = |&length: &usize| weight * radix.pow(length as u32) >= total;
        let length = (0..).find(is_enough).unwrap();
        codewords.push(if design.method == Method::Sfe {
            naive::expansion(2 * before + weight, 2 * total, radix, length + 1)
        } else {
            naive::expansion(before, total, radix, length)
        });
        before += weight;
    }
    codewords
}

proptest! {
    #![proptest_config(seeded(CASES))]

    #[test]
    fn huffman_on_runs_equals_a_heap_over_every_block(
        weights in weights(5),
        n in 1usize..=4,
        radix in 2u32..=5,
    ) {
        let source = Source::counted(&weights);
        let code = build(&source, &design_of(Method::Huffman, n, radix));
        let blocks = blocks_by_rank(&source, n);
        let expected = naive::huffman(&weights_of(&blocks), radix as usize);
        for (block, codeword) in blocks.iter().zip(expected) {
            prop_assert_eq!(code.codeword(&block.symbols).unwrap().0, codeword);
        }
    }

    #[test]
    fn lengths_on_machine_integers_equal_the_heap(weights in weights(40)) {
        let blocks = blocks_by_rank(&Source::counted(&weights), 1);
        let mut expected = vec![0; weights.len()];
        for (block, codeword) in blocks.iter().zip(naive::huffman(&weights_of(&blocks), 2)) {
            expected[block.symbols[0] as usize] = codeword.len() as u8;
        }
        prop_assert_eq!(huffman_lengths(&weights), expected);
    }

    #[test]
    fn shannon_fano_and_elias_follow_their_definitions(
        weights in weights(5),
        design in designs(&[Method::Shannon, Method::Fano, Method::Sfe]),
    ) {
        let source = Source::counted(&weights);
        let blocks = if design.method == Method::Sfe {
            blocks_in_dictionary_order(&source, design.n)
        } else {
            blocks_by_rank(&source, design.n)
        };
        let expected = if design.method == Method::Fano {
            naive::fano(&weights_of(&blocks))
        } else {
            expansions(&weights_of(&blocks), &design)
        };
        let code = build(&source, &design);
        for (block, codeword) in blocks.iter().zip(expected) {
            prop_assert_eq!(code.codeword(&block.symbols).unwrap().0, codeword);
        }
    }

    #[test]
    fn one_to_one_takes_the_strings_in_order_and_its_nodes_hold_what_starts_with_them(
        weights in weights(4),
        design in designs(&[Method::OneToOne]),
    ) {
        let source = Source::counted(&weights);
        let code = build(&source, &design);
        let blocks = blocks_by_rank(&source, design.n);
        let mut strings = vec![Vec::new()];
        for index in 0..blocks.len() {
            for digit in design.radix.digits() {
                strings.push([&strings[index][..], &[digit]].concat());
            }
        }
        for (block, path) in blocks.iter().zip(&strings) {
            prop_assert_eq!(&code.codeword(&block.symbols).unwrap().0, path);
            let mut node = Subtree { blocks: vec![block.symbols.clone()], ..Subtree::default() };
            for (other, string) in blocks.iter().zip(&strings) {
                if string.starts_with(path) {
                    node.codewords += 1u8;
                    node.weight += other.weight;
                }
            }
            prop_assert_eq!(code.node(path), node);
        }
    }
}

#[test]
fn codewords_may_be_longer_than_128_bits() {
    let half = |power: usize| format!("1/{}", UBig::ONE << power);
    let halves: Vec<String> = (1..=200).chain([200]).map(half).collect();
    let source = Source::of(&halves.join(" "));
    for method in [Method::Huffman, Method::Shannon, Method::Fano] {
        let code = build(&source, &design_of(method, 1, 2));
        assert_eq!(code.codeword(&[200]).unwrap().to_string(), "1".repeat(200));
        let last_block = Reading::Block {
            block: vec![200],
            length: 200,
        };
        assert_eq!(code.read(&[1; 300]), last_block);
    }
}

#[test]
fn a_lone_symbol_gets_the_codeword_0() {
    for method in [Method::Huffman, Method::Shannon, Method::Fano, Method::Sfe] {
        let code = build(&Source::of("0 7"), &design_of(method, 3, 2));
        assert_eq!(code.codeword(&[1, 1, 1]).unwrap().to_string(), "0");
        assert_eq!(code.codeword(&[0, 1, 1]), None);
    }
}
