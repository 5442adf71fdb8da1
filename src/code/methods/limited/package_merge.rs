//! Package-merge: the optimal prefix code whose codewords have at most a given length.
//!
//! Every depth has a list of candidate nodes by rising weight: all the leaves, merged with the
//! packages of D neighbours from the list one deeper. The tree takes the lightest candidates of
//! the top list, and each package that it takes brings in its D parts.
//!
//! Invariant: the tree takes a prefix of each list. So one bit a candidate, leaf or package, is
//! enough to count how many lists take each leaf, and that count is the leaf's length.

use crate::code::Radix;
use crate::code::methods::huffman::merging::dummies;
use crate::support::Natural;

/// The codeword length for each weight.
///
/// There are at least two weights and at most D^`max_length`, all positive. `N` must hold their
/// sum times `max_length`, since a package may hold a leaf once for each depth.
pub(crate) fn lengths<N: Natural>(
    weights_by_falling_weight: &[N],
    max_length: usize,
    radix: Radix,
) -> Vec<usize> {
    let (count, arity) = (weights_by_falling_weight.len(), usize::from(radix.get()));
    let mut leaves = vec![N::default(); dummies(&count.into(), radix)];
    leaves.extend(weights_by_falling_weight.iter().rev().cloned());
    let inner_nodes = (leaves.len() - 1) / (arity - 1);
    let depths = max_length.min(inner_nodes);

    // From the deepest list up. Once a list repeats, all above it are the same.
    let (mut list, mut kinds) = (Vec::new(), Vec::new());
    while kinds.len() < depths {
        let (above, is_leaf) = merged(&leaves, &list, arity);
        kinds.push(is_leaf);
        if std::mem::replace(&mut list, above) == list {
            break;
        }
    }

    let (mut lengths, mut taken) = (vec![0; count], inner_nodes * arity);
    for height in (0..depths).rev() {
        let leaves_taken = ones_before(&kinds[height.min(kinds.len() - 1)], taken);
        lengths[(leaves.len() - leaves_taken).min(count)..]
            .iter_mut()
            .for_each(|length| *length += 1);
        taken = (taken - leaves_taken) * arity;
        if taken == 0 {
            break;
        }
    }
    lengths
}

/// The list above `deeper`, and a bit for each of its entries that is set for a leaf.
fn merged<N: Natural>(leaves: &[N], deeper: &[N], arity: usize) -> (Vec<N>, Vec<u64>) {
    let package = |parts: &[N]| {
        let mut sum = N::default();
        parts.iter().for_each(|part| sum.add(part));
        sum
    };
    let size = leaves.len() + deeper.len() / arity;
    let (mut list, mut is_leaf) = (Vec::with_capacity(size), vec![0; size.div_ceil(64)]);
    let mut packages = deeper.chunks_exact(arity).map(package).peekable();
    for leaf in leaves {
        list.extend(std::iter::from_fn(|| {
            packages.next_if(|package| package < leaf)
        }));
        is_leaf[list.len() / 64] |= 1 << (list.len() % 64);
        list.push(leaf.clone());
    }
    list.extend(packages);
    (list, is_leaf)
}

fn ones_before(bits: &[u64], end: usize) -> usize {
    let whole: u32 = bits
        .iter()
        .take(end / 64)
        .map(|word| word.count_ones())
        .sum();
    (whole
        + bits
            .get(end / 64)
            .map_or(0, |word| (word & ((1 << (end % 64)) - 1)).count_ones())) as usize
}

#[cfg(test)]
mod tests {
    use dashu_int::UBig;
    use proptest::prelude::*;

    use super::*;
    use crate::code::huffman_lengths;

    fn cost(weights: &[u64], lengths: impl IntoIterator<Item = usize>) -> u64 {
        weights
            .iter()
            .zip(lengths)
            .map(|(weight, length)| weight * length as u64)
            .sum()
    }

    /// The least cost of all rising lengths from `least` on that fit in `room` deepest leaves.
    fn best(weights: &[u64], least: usize, most: usize, room: u64, arity: u64) -> Option<u64> {
        let Some((weight, rest)) = weights.split_first() else {
            return Some(0);
        };
        let with = |length: usize| {
            let room = room.checked_sub(arity.pow((most - length) as u32))?;
            Some(weight * length as u64 + best(rest, length, most, room, arity)?)
        };
        (least..=most).filter_map(with).min()
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(400))]

        #[test]
        fn no_code_within_the_limit_is_shorter(
            powers in prop::collection::vec((0..9u32, 1..4u64), 2..11), arity in 2..6u32, slack in 0..4usize,
        ) {
            let mut weights: Vec<u64> = powers.iter().map(|&(power, factor)| factor << power).collect();
            weights.sort_by(|a, b| b.cmp(a));
            let (radix, arity) = (Radix::new(arity).unwrap(), u64::from(arity));
            let most = radix.digits_for(&weights.len().into()) + slack;
            let (found, room) = (lengths(&weights, most, radix), arity.pow(most as u32));
            prop_assert!(found.iter().all(|length| (1..=most).contains(length)));
            prop_assert!(found.iter().map(|length| arity.pow((most - length) as u32)).sum::<u64>() <= room);
            prop_assert_eq!(Some(cost(&weights, found)), best(&weights, 1, most, room, arity));
        }
    }

    #[test]
    fn a_limit_that_does_not_bind_gives_huffmans_cost() {
        let weights: Vec<u64> = (1..=3000).map(|rank| 1_000_000 / rank).collect();
        let huffman = cost(
            &weights,
            huffman_lengths(&weights).into_iter().map(usize::from),
        );
        assert_eq!(
            cost(&weights, lengths(&weights, usize::MAX, Radix::BINARY)),
            huffman
        );
    }

    #[test]
    fn weights_may_be_of_any_size() {
        let weights: Vec<UBig> = (0..5)
            .rev()
            .map(|power| UBig::ONE << (100 * power))
            .collect();
        assert_eq!(lengths(&weights, 4, Radix::BINARY), [1, 2, 3, 4, 4]);
        assert_eq!(lengths(&weights, 3, Radix::BINARY), [1, 3, 3, 3, 3]);
    }
}
