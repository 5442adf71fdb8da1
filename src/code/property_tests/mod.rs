//! Every method, held against a naive implementation that lists each block.

mod codebooks;
mod definitions;
mod naive;
mod optimality;

use std::cmp::Reverse;

use proptest::prelude::*;
use proptest::sample::select;

use super::{Code, Design, Labels, Method, Radix, Ties};
use crate::source::{DictionaryOrder, Source, Symbol};
use crate::support::{Choice, Progress};

/// The number of cases for each property.
const CASES: u32 = 96;

fn build(source: &Source, design: &Design) -> Code {
    Code::new(source, design, &Progress::default()).unwrap()
}

fn design_of(method: Method, n: usize, radix: u32) -> Design {
    Design {
        method,
        n,
        radix: Radix::new(radix).unwrap(),
        ..Design::default()
    }
}

/// Small weights, so that ties and zeros are common, with two positive ones at least.
fn weights(most: usize) -> impl Strategy<Value = Vec<u64>> {
    let weight = prop_oneof![0u64..5, 1u64..60];
    let has_two = |weights: &Vec<u64>| weights.iter().filter(|&&weight| weight > 0).count() > 1;
    prop::collection::vec(weight, 2..=most).prop_filter("two symbols", has_two)
}

prop_compose! {
    fn designs(methods: &'static [Method])(
        method in select(methods),
        n in 1usize..=3,
        radix in prop_oneof![Just(2), 2u32..=16],
        ties in select(Ties::ALL),
        labels in select(Labels::ALL),
    ) -> Design {
        let radix = if method.recipe().binary_only { 2 } else { radix };
        Design { ties, labels, ..design_of(method, n, radix) }
    }
}

/// A block that can occur, with its weight multiplied out.
struct WeighedBlock {
    symbols: Vec<Symbol>,
    weight: u64,
}

fn blocks_in_dictionary_order(source: &Source, n: usize) -> Vec<WeighedBlock> {
    let weight_of = |&symbol: &Symbol| u64::try_from(source.weight(symbol)).unwrap();
    let mut blocks = Vec::new();
    for symbols in DictionaryOrder::of_possible(source, n).blocks() {
        let weight = symbols.iter().map(weight_of).product();
        blocks.push(WeighedBlock { symbols, weight });
    }
    blocks
}

fn blocks_by_rank(source: &Source, n: usize) -> Vec<WeighedBlock> {
    let mut blocks = blocks_in_dictionary_order(source, n);
    blocks.sort_by_key(|block| Reverse(block.weight));
    blocks
}

fn weights_of(blocks: &[WeighedBlock]) -> Vec<u64> {
    blocks.iter().map(|block| block.weight).collect()
}
