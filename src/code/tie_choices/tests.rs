use std::cmp::Reverse;
use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::code::{Code, Method, Radix, Ties};
use crate::support::{Choice, Progress};
use crate::testing::seeded;

/// An entry of the textbook's sorted list.
#[derive(Clone)]
struct HandNode {
    weight: u64,
    symbols: Vec<usize>,
}

fn sorted_list(weights: &[u64], arity: usize) -> Vec<HandNode> {
    let mut list = Vec::new();
    for (symbol, &weight) in weights.iter().enumerate() {
        let symbols = vec![symbol];
        list.push(HandNode { weight, symbols });
    }
    while (list.len() - 1) % (arity - 1) != 0 {
        let symbols = Vec::new();
        list.push(HandNode { weight: 0, symbols });
    }
    list.sort_by_key(|entry| Reverse(entry.weight));
    list
}

/// Merges the last entries, puts the result below all its equals, and lengthens their codewords.
fn merge_last(list: &mut Vec<HandNode>, arity: usize, lengths: &mut [usize]) {
    let taken = list.split_off(list.len() - arity);
    let weight = taken.iter().map(|entry| entry.weight).sum();
    let symbols: Vec<usize> = taken.into_iter().flat_map(|entry| entry.symbols).collect();
    for &symbol in &symbols {
        lengths[symbol] += 1;
    }
    let row = list.partition_point(|entry| entry.weight >= weight);
    list.insert(row, HandNode { weight, symbols });
}

/// The lengths from merging any two lightest entries at each step.
fn all_huffman_lengths(list: &[HandNode], lengths: &[usize], found: &mut BTreeSet<Vec<usize>>) {
    if list.len() == 1 {
        found.insert(lengths.to_vec());
        return;
    }
    let least = list[list.len() - 2].weight + list[list.len() - 1].weight;
    for lower in 0..list.len() {
        for upper in 0..lower {
            if list[upper].weight + list[lower].weight == least {
                let mut rest = list.to_vec();
                let pair = [rest.remove(lower), rest.remove(upper)];
                rest.extend(pair);
                let mut lengths = lengths.to_vec();
                merge_last(&mut rest, 2, &mut lengths);
                all_huffman_lengths(&rest, &lengths, found);
            }
        }
    }
}

fn lengths_of(source: &Source, design: &Design) -> Vec<usize> {
    let code = Code::new(source, design, &Progress::default()).unwrap();
    let mut lengths = Vec::new();
    for block in code.all_blocks() {
        assert_eq!(code.length(&block), code.codeword(&block).unwrap().len());
        lengths.push(code.length(&block));
    }
    lengths
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn merged_low_is_the_textbooks_sorted_list(
        weights in prop::collection::vec(1u64..4, 2..=14),
        arity in 2usize..=4,
    ) {
        let mut list = sorted_list(&weights, arity);
        let mut expected = vec![0; weights.len()];
        while list.len() > 1 {
            merge_last(&mut list, arity, &mut expected);
        }
        let radix = Radix::new(arity as u32).unwrap();
        let design = Design { radix, ties: Ties::MergedLow, ..Design::default() };
        prop_assert_eq!(lengths_of(&Source::counted(&weights), &design), expected);
    }

    #[test]
    fn the_choices_reach_every_huffman_code_and_no_other(
        weights in prop::collection::vec(1u64..4, 2..=4),
        ties in prop::sample::select(Ties::ALL),
    ) {
        let mut expected = BTreeSet::new();
        all_huffman_lengths(&sorted_list(&weights, 2), &vec![0; weights.len()], &mut expected);
        let source = Source::counted(&weights);
        let mut design = Design { ties, ..Design::default() };
        let mut reached = BTreeSet::new();
        for first in 0..6 {
            for second in 0..3 {
                design.choose_way(&source, 0, first);
                design.choose_way(&source, 1, second);
                reached.insert(lengths_of(&source, &design));
            }
        }
        prop_assert_eq!(reached, expected);
    }
}

#[test]
fn a_length_is_that_of_the_codeword_where_equal_symbols_end_at_two_depths() {
    let design = Design {
        ties: Ties::MaxVariance,
        ..Design::default()
    };
    let source = Source::counted(&[1; 6]);
    assert_eq!(lengths_of(&source, &design), [3, 3, 3, 3, 2, 2]);
}

#[test]
fn a_choice_holds_only_where_it_was_made() {
    let source = Source::counted(&[4, 2, 2, 1, 1]);
    let mut design = Design {
        method: Method::Fano,
        ..Design::default()
    };
    assert_eq!(lengths_of(&source, &design), [1, 2, 3, 4, 4]);
    design.choose_way(&source, 0, 1);
    assert_eq!(lengths_of(&source, &design), [2, 2, 2, 3, 3]);
    let other_source = Source::counted(&[1, 1, 1]);
    assert_eq!(lengths_of(&other_source, &design), [1, 2, 2]);
    design.method = Method::Huffman;
    assert!(design.chosen_ways(&source).is_empty());
}

#[test]
fn choices_are_read_as_they_are_written() {
    let ways = WayByStep::from([(1, 2), (4, 1)]);
    assert_eq!(write_ways(&ways), "2:3 5:2");
    assert_eq!(read_ways("2:3 5:2").unwrap(), ways);
    for bad in ["2", "0:2", "2:1", "2:99999", "a:b"] {
        assert!(read_ways(bad).unwrap_err().to_string().contains(bad));
    }
}
