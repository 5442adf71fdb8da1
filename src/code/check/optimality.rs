//! Whether a given code could have come from Huffman's algorithm, and what would improve it.
//!
//! A tree is Huffman's, for some choice of ties and labels, exactly when its families of siblings
//! can be listed so that no node outweighs one of a later family (Gallager's sibling property).

use std::collections::BTreeMap;

use dashu_int::UBig;

use crate::code::methods::huffman::merging;
use crate::code::{Codeword, Digit, Radix};

/// Σ weight × length.
pub(crate) fn cost(weights: &[UBig], lengths: &[usize]) -> UBig {
    weights
        .iter()
        .zip(lengths)
        .map(|(weight, &length)| weight * length)
        .sum()
}

/// The weights of the children of one node.
type Siblings = Vec<UBig>;

/// Whether a prefix code is a Huffman code. Weights of 0 take no part.
pub(crate) fn is_huffman_code(weights: &[UBig], words: &[Codeword], radix: Radix) -> bool {
    // The weight of every node but the root, by its path.
    let mut nodes = BTreeMap::<&[Digit], UBig>::new();
    for (weight, word) in weights.iter().zip(words) {
        if weight.is_zero() {
            continue;
        }
        for depth in 1..=word.len() {
            *nodes.entry(&word[..depth]).or_default() += weight;
        }
    }
    let mut families = BTreeMap::<&[Digit], Siblings>::new();
    for (path, weight) in nodes {
        let parent = &path[..path.len() - 1];
        families.entry(parent).or_default().push(weight);
    }
    has_sibling_property(families.into_values().collect(), weights, radix)
}

/// Whether some Huffman code has these lengths. If any has, it is the one in which the lightest
/// nodes of each depth are siblings.
pub(crate) fn are_huffman_lengths(weights: &[UBig], lengths: &[usize], radix: Radix) -> bool {
    let mut leaves_by_depth = BTreeMap::<usize, Vec<UBig>>::new();
    for (weight, &length) in weights.iter().zip(lengths) {
        if !weight.is_zero() {
            leaves_by_depth
                .entry(length)
                .or_default()
                .push(weight.clone());
        }
    }
    let deepest = leaves_by_depth.keys().copied().max().unwrap_or(0);
    let mut families = Vec::new();
    let mut parents: Vec<UBig> = Vec::new();
    for depth in (1..=deepest).rev() {
        let mut level = std::mem::take(&mut parents);
        level.extend(leaves_by_depth.remove(&depth).unwrap_or_default());
        level.sort_unstable();
        for family in level.rchunks(radix.get().into()) {
            parents.push(family.iter().sum());
            families.push(family.to_vec());
        }
    }
    parents.len() == 1 && has_sibling_property(families, weights, radix)
}

/// The least and the greatest weight in a family of siblings.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct WeightSpan {
    lightest: UBig,
    heaviest: UBig,
}

fn has_sibling_property(families: Vec<Siblings>, weights: &[UBig], radix: Radix) -> bool {
    let arity = usize::from(radix.get());
    let leaves = weights.iter().filter(|weight| !weight.is_zero()).count();
    if leaves == 1 {
        return families.len() == 1;
    }
    let mut dummies = 0;
    let mut spans = Vec::new();
    for mut family in families {
        // A missing sibling is a dummy, which weighs nothing.
        dummies += arity - family.len();
        family.resize(arity, UBig::ZERO);
        family.sort_unstable();
        spans.push(WeightSpan {
            lightest: family[0].clone(),
            heaviest: family[arity - 1].clone(),
        });
    }
    spans.sort_unstable();
    let is_in_order = spans.is_sorted_by(|span, next| span.heaviest <= next.lightest);
    dummies == merging::dummies(&leaves.into(), radix) && is_in_order
}

/// One small change that lowers the cost of a decodable code by `saving`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Improvement {
    /// The likelier of the two has the longer codeword.
    Swap {
        likelier: usize,
        rarer: usize,
        saving: UBig,
    },
    /// The Kraft sum leaves room for this codeword to lose a digit.
    Shorten { word: usize, saving: UBig },
}

/// The change that saves most, if any one does.
pub(crate) fn improvement(
    weights: &[UBig],
    lengths: &[usize],
    radix: Radix,
) -> Option<Improvement> {
    let longest = lengths.iter().copied().max()?;
    let extremes = extremes_by_length(weights, lengths);
    // The Kraft sum, and its limit of 1, both in units of D^−longest.
    let used: UBig = lengths
        .iter()
        .map(|length| radix.pow(longest - length))
        .sum();
    let whole = radix.pow(longest);

    let mut changes = Vec::new();
    for (&length, of_length) in &extremes {
        let word = of_length.heaviest;
        let room_needed = radix.pow(longest - length) * (radix.get() - 1);
        if length > 1 && &used + room_needed <= whole && !weights[word].is_zero() {
            changes.push(Improvement::Shorten {
                word,
                saving: weights[word].clone(),
            });
        }
        for (shorter, of_shorter) in extremes.range(..length) {
            let rarer = of_shorter.lightest;
            if weights[rarer] < weights[word] {
                changes.push(Improvement::Swap {
                    likelier: word,
                    rarer,
                    saving: (&weights[word] - &weights[rarer]) * (length - shorter),
                });
            }
        }
    }
    changes
        .into_iter()
        .max_by_key(|change| change.saving().clone())
}

/// The positions of the lightest and of the heaviest codeword of one length.
struct ExtremeWords {
    lightest: usize,
    heaviest: usize,
}

fn extremes_by_length(weights: &[UBig], lengths: &[usize]) -> BTreeMap<usize, ExtremeWords> {
    let mut by_length = BTreeMap::new();
    for (word, &length) in lengths.iter().enumerate() {
        let extremes = by_length.entry(length).or_insert(ExtremeWords {
            lightest: word,
            heaviest: word,
        });
        if weights[word] < weights[extremes.lightest] {
            extremes.lightest = word;
        }
        if weights[word] > weights[extremes.heaviest] {
            extremes.heaviest = word;
        }
    }
    by_length
}

impl Improvement {
    pub fn saving(&self) -> &UBig {
        let (Self::Swap { saving, .. } | Self::Shorten { saving, .. }) = self;
        saving
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use proptest::prelude::*;

    use super::*;
    use crate::code::OwnCode;
    use crate::testing::seeded;

    /// A weight, and the path to each leaf.
    type Tree = (u64, Vec<(usize, Vec<Digit>)>);
    type Forest = Vec<Tree>;

    /// Every code that merging any `arity` nodes can give, with digits in every order; with
    /// `lightest`, only by Huffman's rule.
    fn all_codes(
        forest: Forest,
        arity: usize,
        lightest: bool,
        taken: Forest,
        found: &mut HashSet<Vec<Codeword>>,
    ) {
        if taken.len() == arity {
            let weight = taken.iter().map(|(weight, _)| weight).sum();
            if lightest
                && forest
                    .iter()
                    .any(|(other, _)| taken.iter().any(|(own, _)| own > other))
            {
                return;
            }
            let under = |(digit, (_, leaves)): (usize, Tree)| {
                leaves
                    .into_iter()
                    .map(move |(leaf, path)| (leaf, [vec![digit as Digit], path].concat()))
            };
            let mut leaves: Vec<_> = taken.into_iter().enumerate().flat_map(under).collect();
            if forest.is_empty() {
                leaves.sort();
                found.insert(leaves.into_iter().map(|(_, path)| Codeword(path)).collect());
                return;
            }
            return all_codes(
                [forest, vec![(weight, leaves)]].concat(),
                arity,
                lightest,
                Vec::new(),
                found,
            );
        }
        for index in 0..forest.len() {
            let mut rest = forest.clone();
            let next = rest.remove(index);
            all_codes(
                rest,
                arity,
                lightest,
                [taken.clone(), vec![next]].concat(),
                found,
            );
        }
    }

    proptest! {
        #![proptest_config(seeded(24))]

        #[test]
        fn the_verdicts_agree_with_trying_every_tie_and_labelling(weights in prop::collection::vec(1u64..6, 2..=5), arity in 2usize..=3) {
            let (radix, big): (_, Vec<UBig>) = (Radix::new(arity as u32).unwrap(), weights.iter().map(|&weight| weight.into()).collect());
            let mut forest: Forest = weights.iter().enumerate().map(|(leaf, &weight)| (weight, vec![(leaf, vec![])])).collect();
            forest.extend(((weights.len() - 1) % (arity - 1) != 0).then(|| (0, vec![])));
            let (mut huffman, mut all) = (HashSet::new(), HashSet::new());
            all_codes(forest.clone(), arity, true, Vec::new(), &mut huffman);
            all_codes(forest, arity, false, Vec::new(), &mut all);
            let lengths_of = |code: &Vec<Codeword>| code.iter().map(|word| word.len()).collect::<Vec<_>>();
            let huffman_lengths: HashSet<_> = huffman.iter().map(lengths_of).collect();
            let best = cost(&big, huffman_lengths.iter().next().unwrap());
            for code in &all {
                prop_assert_eq!(is_huffman_code(&big, code, radix), huffman.contains(code), "{:?}", code);
            }
            for mut lengths in all.iter().map(lengths_of).collect::<HashSet<_>>() {
                prop_assert_eq!(are_huffman_lengths(&big, &lengths, radix), huffman_lengths.contains(&lengths), "{:?}", lengths);
                let (before, Some(change)) = (cost(&big, &lengths), improvement(&big, &lengths, radix)) else { continue };
                match change {
                    Improvement::Swap { likelier, rarer, .. } => lengths.swap(likelier, rarer),
                    Improvement::Shorten { word, .. } => lengths[word] -= 1,
                }
                prop_assert!(before > best && cost(&big, &lengths) + change.saving() == before);
                prop_assert!(OwnCode::Lengths(lengths.into()).canonical(radix).is_some());
            }
        }
    }
}
