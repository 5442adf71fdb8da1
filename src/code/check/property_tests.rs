//! The verdicts on where a code could have come from, against trying everything.

use std::collections::BTreeSet;

use dashu_int::UBig;
use proptest::prelude::*;

use super::fano_code::{are_fano_lengths, fano_fault};
use super::huffman_shape::wasted_branch;
use super::optimality::is_huffman_code;
use crate::code::{Codeword, Digit, Radix};
use crate::support::Progress;
use crate::testing::seeded;

/// The codeword of each of some symbols, which are given by their numbers.
type PartialCode = BTreeSet<(usize, Vec<Digit>)>;

/// Every way to put at most `most` leaves, or none, under `path` and no more than `depth` below it.
fn prefix_codes(path: &[Digit], depth: usize, most: usize, radix: Radix) -> Vec<Vec<Codeword>> {
    let mut codes = vec![Vec::new()];
    if depth > 0 {
        for digit in radix.digits() {
            let below = prefix_codes(&[path, &[digit]].concat(), depth - 1, most, radix);
            let mut longer = Vec::new();
            for code in &codes {
                let fitting = below.iter().filter(|more| code.len() + more.len() <= most);
                longer.extend(fitting.map(|more| [&code[..], more].concat()));
            }
            codes = longer;
        }
    }
    codes.push(vec![Codeword(path.to_vec())]);
    codes
}

/// Whether the code is Huffman's for any weights out of 1, 2 and 4.
fn has_small_source(words: &[Codeword], radix: Radix) -> bool {
    for number in 0..3usize.pow(words.len() as u32) {
        let mut weights = Vec::new();
        for place in 0..words.len() as u32 {
            weights.push(UBig::ONE << (number / 3usize.pow(place) % 3));
        }
        if is_huffman_code(&weights, words, radix) {
            return true;
        }
    }
    false
}

#[test]
fn a_code_could_be_huffmans_exactly_if_it_is_for_some_source() {
    let mut verdicts = BTreeSet::new();
    for (size, depth) in [(2, 3), (3, 2)] {
        let radix = Radix::new(size).unwrap();
        for words in prefix_codes(&[], depth, 4, radix) {
            if words.len() >= 2 {
                let could_be = wasted_branch(&words, radix).is_none();
                assert_eq!(could_be, has_small_source(&words, radix), "{words:?}");
                verdicts.insert((size, could_be));
            }
        }
    }
    assert_eq!(verdicts.len(), 4);
}

/// Every code from giving 0 to a part of `group` and 1 to the rest, where `allows` the two parts.
fn split_codes(
    group: &[usize],
    allows: &dyn Fn(&[usize], &[usize]) -> bool,
) -> BTreeSet<PartialCode> {
    if let [symbol] = *group {
        return BTreeSet::from([PartialCode::from([(symbol, Vec::new())])]);
    }
    let mut codes = BTreeSet::new();
    for mask in 1..(1usize << group.len()) - 1 {
        let mut sides = [Vec::new(), Vec::new()];
        for (place, &symbol) in group.iter().enumerate() {
            sides[(mask >> place) & 1].push(symbol);
        }
        if !allows(&sides[0], &sides[1]) {
            continue;
        }
        let seconds = split_codes(&sides[1], allows);
        for first in split_codes(&sides[0], allows) {
            for second in &seconds {
                codes.insert(prefixed(0, &first).chain(prefixed(1, second)).collect());
            }
        }
    }
    codes
}

fn prefixed(digit: Digit, code: &PartialCode) -> impl Iterator<Item = (usize, Vec<Digit>)> {
    code.iter()
        .map(move |(symbol, word)| (*symbol, [&[digit], &word[..]].concat()))
}

/// Whether the two sides are the two ends of the sorted list, and no other cut is more even.
fn is_fano_split(weights: &[u64], one: &[usize], other: &[usize]) -> bool {
    let weights_of = |side: &[usize]| Vec::from_iter(side.iter().map(|&symbol| weights[symbol]));
    let one = &weights_of(one)[..];
    let other = &weights_of(other)[..];
    let sum = |side: &[u64]| side.iter().sum::<u64>();
    let mut sorted = [one, other].concat();
    sorted.sort_unstable();
    let gaps = (1..sorted.len()).map(|cut| sum(&sorted[..cut]).abs_diff(sum(&sorted[cut..])));
    let is_cut = one.iter().min() >= other.iter().max() || other.iter().min() >= one.iter().max();
    is_cut && gaps.min() == Some(sum(one).abs_diff(sum(other)))
}

fn lengths_of(code: &PartialCode) -> Vec<usize> {
    code.iter().map(|(_, word)| word.len()).collect()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_fano_verdicts_agree_with_trying_every_split(
        weights in prop::collection::vec(1u64..5, 2..=5),
    ) {
        let symbols: Vec<usize> = (0..weights.len()).collect();
        let fano = split_codes(&symbols, &|one, other| is_fano_split(&weights, one, other));
        let all = split_codes(&symbols, &|_, _| true);
        let big: Vec<UBig> = weights.iter().map(|&weight| weight.into()).collect();
        for code in &all {
            let words: Vec<_> = code.iter().map(|(_, word)| Codeword(word.clone())).collect();
            let is_fano = fano_fault(&big, &words).is_none();
            prop_assert_eq!(is_fano, fano.contains(code), "{:?}", code);
        }
        let fano_lengths: BTreeSet<_> = fano.iter().map(lengths_of).collect();
        for lengths in all.iter().map(lengths_of).collect::<BTreeSet<_>>() {
            let verdict = are_fano_lengths(&big, &lengths, &Progress::default()).unwrap();
            prop_assert_eq!(verdict, fano_lengths.contains(&lengths), "{:?}", lengths);
        }
    }
}
