//! A codebook's nodes, readings and lengths all tell the same story as its codewords.

use std::collections::BTreeMap;
use std::sync::Arc;

use dashu_int::UBig;
use proptest::prelude::*;

use super::{CASES, WeighedBlock, blocks_in_dictionary_order, build, design_of, designs, weights};
use crate::code::codebook::{Codebook, canonical};
use crate::code::{
    Code, Codeword, Digit, Method, Profile, Radix, Reading, Subtree, Ties, huffman_levels,
};
use crate::source::{Extension, Source, Symbol};
use crate::support::{Fraction, Progress};
use crate::testing::seeded;

const PREFIX_METHODS: &[Method] = &[
    Method::Huffman,
    Method::Shannon,
    Method::Fano,
    Method::Sfe,
    Method::Fixed,
    Method::Limited,
    Method::Unary,
    Method::Golomb,
    Method::Gamma,
    Method::Delta,
    Method::Omega,
];

/// A row of a code that is written out in full.
struct CodeTableRow {
    block: WeighedBlock,
    codeword: Codeword,
}

fn assert_consistent(book: &dyn Codebook, extension: &Extension, radix: Radix) {
    let mut table = Vec::new();
    for block in blocks_in_dictionary_order(extension.source(), extension.n()) {
        let codeword = book.codeword(&block.symbols);
        assert_eq!(book.length(&block.symbols), codeword.len());
        table.push(CodeTableRow { block, codeword });
    }
    let mut paths = vec![Vec::new()];
    while let Some(path) = paths.pop() {
        let node = node_in(&table, &path);
        assert_eq!(book.node(&path), node, "at {path:?}");
        let reading = reading_at(&node, &path);
        assert_eq!(book.read(&path), reading);
        if reading == Reading::Unfinished {
            paths.extend(radix.digits().map(|digit| [&path[..], &[digit]].concat()));
        } else {
            assert_eq!(book.read(&[&path[..], &[1, 0, 1]].concat()), reading);
        }
    }
    for (index, run) in extension.runs().iter().enumerate() {
        let mut counts = BTreeMap::<usize, UBig>::new();
        for row in &table {
            if run.weight == row.block.weight.into() {
                *counts.entry(row.codeword.len()).or_default() += 1u8;
            }
        }
        assert_eq!(book.lengths(index), Vec::from_iter(counts));
    }
}

fn node_in(table: &[CodeTableRow], path: &[Digit]) -> Subtree {
    let mut node = Subtree::default();
    for row in table.iter().filter(|row| row.codeword.starts_with(path)) {
        node.codewords += 1u8;
        node.weight += row.block.weight;
        if row.codeword.len() == path.len() {
            node.blocks.push(row.block.symbols.clone());
        }
    }
    node
}

/// What a decoder must make of the path to `node` in a prefix code.
fn reading_at(node: &Subtree, path: &[Digit]) -> Reading {
    let length = path.len();
    match node.blocks.first() {
        Some(block) => {
            assert!(node.codewords.is_one(), "{path:?} starts another codeword");
            let block = block.clone();
            Reading::Block { block, length }
        }
        None if node.codewords.is_zero() => Reading::Unused { length },
        None => Reading::Unfinished,
    }
}

proptest! {
    #![proptest_config(seeded(CASES))]

    #[test]
    fn codes_are_prefix_free_and_their_lazy_queries_agree(
        weights in weights(4),
        design in designs(PREFIX_METHODS),
    ) {
        let source = Source::counted(&weights);
        let code = build(&source, &design);
        assert_consistent(code.book(), code.extension(), design.radix);
        let mut profile = Profile::new();
        for block in blocks_in_dictionary_order(&source, design.n) {
            profile.add(code.length(&block.symbols), UBig::ONE, block.weight.into());
        }
        prop_assert_eq!(code.profile(), &profile);
    }

    #[test]
    fn the_labelling_by_run_is_a_prefix_code_with_huffmans_lengths(
        weights in weights(4),
        mut design in designs(&[Method::Huffman]),
    ) {
        let source = Source::counted(&weights);
        let progress = Progress::default();
        let extension = Arc::new(Extension::new(&source, design.n, &progress).unwrap());
        let levels = huffman_levels(extension.runs(), design.radix, design.ties, &progress);
        let by_run = canonical::on_runs(&extension, levels.unwrap(), design.radix);
        assert_consistent(&by_run, &extension, design.radix);
        // On runs, merged-low goes as max-variance does.
        if design.ties == Ties::MergedLow {
            design.ties = Ties::MaxVariance;
        }
        let as_merged = build(&source, &design);
        for run in 0..extension.runs().len() {
            prop_assert_eq!(by_run.lengths(run), as_merged.lengths(run));
        }
    }
}

#[test]
fn lazy_queries_agree_with_each_other_on_huge_extensions() {
    let cases = [
        ("0.9 0.1", 1000, Method::Huffman, 2),
        ("0.9 0.1", 300, Method::Huffman, 7),
        ("0.9 0.1", 1000, Method::Shannon, 3),
        ("0.7 0.3", 100, Method::Fano, 2),
        ("0.3 0.7", 100, Method::Sfe, 2),
        ("0.4 0.3 0.2 0.1", 32, Method::Huffman, 2),
    ];
    let mut random = fastrand::Rng::with_seed(3);
    for (weights, n, method, radix) in cases {
        let source = Source::of(weights);
        let code = build(&source, &design_of(method, n, radix));
        assert!(code.profile().kraft_sum(code.radix()) <= Fraction::ONE);
        let root = code.node(&[]);
        assert_eq!(root.codewords, code.blocks());
        assert_eq!(root.weight, source.total().pow(n));
        let last = source.len() as Symbol - 1;
        let random_block = (0..n).map(|_| random.u32(..=last)).collect();
        for block in [vec![0; n], vec![last; n], random_block] {
            assert_consistent_along(&code, block);
        }
    }
}

/// Checks the leaf of one block, and three nodes on the way to it.
fn assert_consistent_along(code: &Code, block: Vec<Symbol>) {
    let codeword = code.codeword(&block).unwrap();
    let reading = Reading::Block {
        block: block.clone(),
        length: code.length(&block),
    };
    assert_eq!(code.read(&codeword), reading);
    let in_run = code.lengths(code.extension().run_of(&block));
    assert!(in_run.iter().any(|(length, _)| *length == codeword.len()));
    let leaf = Subtree {
        codewords: UBig::ONE,
        weight: code.source().block_weight(&block),
        blocks: vec![block],
    };
    assert_eq!(code.node(&codeword), leaf);
    for depth in [0, codeword.len() / 2, codeword.len() - 1] {
        let path = &codeword[..depth];
        let mut children_together = Subtree::default();
        for digit in code.radix().digits() {
            let child = code.node(&[path, &[digit]].concat());
            children_together.codewords += child.codewords;
            children_together.weight += child.weight;
        }
        assert_eq!(code.node(path), children_together);
    }
}
