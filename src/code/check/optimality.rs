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

/// Whether a prefix code is a Huffman code. Weights of 0 take no part.
pub(crate) fn is_huffman_code(weights: &[UBig], words: &[Codeword], radix: Radix) -> bool {
    let mut nodes = BTreeMap::<&[Digit], UBig>::new();
    for (weight, word) in weights
        .iter()
        .zip(words)
        .filter(|(weight, _)| !weight.is_zero())
    {
        (1..=word.len()).for_each(|depth| *nodes.entry(&word[..depth]).or_default() += weight);
    }
    let mut families = BTreeMap::<&[Digit], Vec<UBig>>::new();
    nodes.into_iter().for_each(|(path, weight)| {
        families
            .entry(&path[..path.len() - 1])
            .or_default()
            .push(weight)
    });
    has_sibling_property(families.into_values().collect(), weights, radix)
}

/// Whether some Huffman code has these lengths. If any has, it is the one in which the lightest
/// nodes of each depth are siblings.
pub(crate) fn are_huffman_lengths(weights: &[UBig], lengths: &[usize], radix: Radix) -> bool {
    let (arity, mut families, mut level) =
        (usize::from(radix.get()), Vec::new(), Vec::<UBig>::new());
    let possible = || {
        weights
            .iter()
            .zip(lengths)
            .filter(|(weight, _)| !weight.is_zero())
    };
    for depth in (1..=possible().map(|(_, &length)| length).max().unwrap_or(0)).rev() {
        level.extend(
            possible()
                .filter(|(_, length)| **length == depth)
                .map(|(weight, _)| weight.clone()),
        );
        level.sort_unstable();
        let born: Vec<Vec<UBig>> = level.rchunks(arity).map(<[UBig]>::to_vec).collect();
        level = born.iter().map(|family| family.iter().sum()).collect();
        families.extend(born);
    }
    level.len() == 1 && has_sibling_property(families, weights, radix)
}

fn has_sibling_property(families: Vec<Vec<UBig>>, weights: &[UBig], radix: Radix) -> bool {
    let (arity, leaves) = (
        usize::from(radix.get()),
        weights.iter().filter(|weight| !weight.is_zero()).count(),
    );
    if leaves == 1 {
        return families.len() == 1;
    }
    let missing: usize = families.iter().map(|family| arity - family.len()).sum();
    // A missing sibling is a dummy, which weighs nothing.
    let span = |family: &Vec<UBig>| {
        (
            family
                .iter()
                .min()
                .filter(|_| family.len() == arity)
                .cloned(),
            family.iter().max().cloned(),
        )
    };
    let mut spans: Vec<_> = families.iter().map(span).collect();
    spans.sort_unstable();
    missing == merging::dummies(&leaves.into(), radix)
        && spans.windows(2).all(|pair| pair[0].1 <= pair[1].0)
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
    // For each length, its lightest and its heaviest codeword.
    let mut extremes = BTreeMap::<usize, (usize, usize)>::new();
    for (word, &length) in lengths.iter().enumerate() {
        let (lightest, heaviest) = extremes.entry(length).or_insert((word, word));
        *lightest = if weights[word] < weights[*lightest] {
            word
        } else {
            *lightest
        };
        *heaviest = if weights[word] > weights[*heaviest] {
            word
        } else {
            *heaviest
        };
    }
    let used: UBig = lengths
        .iter()
        .map(|length| radix.pow(longest - length))
        .sum();
    let mut changes = Vec::new();
    for (&length, &(_, word)) in &extremes {
        if length > 1
            && &used + radix.pow(longest - length) * (radix.get() - 1) <= radix.pow(longest)
        {
            changes.push(Improvement::Shorten {
                word,
                saving: weights[word].clone(),
            });
        }
        for (shorter, &(rarer, _)) in extremes
            .range(..length)
            .filter(|(_, (rarer, _))| weights[*rarer] < weights[word])
        {
            changes.push(Improvement::Swap {
                likelier: word,
                rarer,
                saving: (&weights[word] - &weights[rarer]) * (length - shorter),
            });
        }
    }
    changes
        .into_iter()
        .filter(|change| !change.saving().is_zero())
        .max_by_key(|change| change.saving().clone())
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
