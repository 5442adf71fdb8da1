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
    let count = weights_by_falling_weight.len();
    let arity = usize::from(radix.get());
    // The dummies, then the weights, lightest first.
    let mut leaves = vec![N::default(); dummies(&count.into(), radix)];
    leaves.extend(weights_by_falling_weight.iter().rev().cloned());
    let inner_nodes = (leaves.len() - 1) / (arity - 1);
    let depths = max_length.min(inner_nodes);
    let lists = lists_from_the_deepest(&leaves, depths, arity);

    // From the top list down, the tree takes the first `taken` candidates of each.
    let mut lengths = vec![0; count];
    let mut taken = inner_nodes * arity;
    for height in (0..depths).rev() {
        let list = &lists[height.min(lists.len() - 1)];
        let leaves_taken = list.leaves_among_first(taken);
        let heaviest_taken = (leaves.len() - leaves_taken).min(count);
        for length in &mut lengths[heaviest_taken..] {
            *length += 1;
        }
        let packages_taken = taken - leaves_taken;
        taken = packages_taken * arity;
        if taken == 0 {
            break;
        }
    }
    lengths
}

/// The lists of up to `depths` depths. It stops once a list repeats, as all above are the same.
fn lists_from_the_deepest<N: Natural>(leaves: &[N], depths: usize, arity: usize) -> Vec<LeafMarks> {
    let mut lists = Vec::new();
    let mut deeper = Vec::new();
    while lists.len() < depths {
        let (weights, marks) = list_above(leaves, &deeper, arity);
        lists.push(marks);
        if weights == deeper {
            break;
        }
        deeper = weights;
    }
    lists
}

/// The weights of the list above `deeper`, and which of them are leaves.
fn list_above<N: Natural>(leaves: &[N], deeper: &[N], arity: usize) -> (Vec<N>, LeafMarks) {
    let size = leaves.len() + deeper.len() / arity;
    let mut weights = Vec::with_capacity(size);
    let mut marks = LeafMarks::new(size);
    let mut packages = deeper.chunks_exact(arity).map(package_weight).peekable();
    for leaf in leaves {
        while let Some(package) = packages.next_if(|package| package < leaf) {
            weights.push(package);
        }
        marks.mark(weights.len());
        weights.push(leaf.clone());
    }
    weights.extend(packages);
    (weights, marks)
}

fn package_weight<N: Natural>(parts: &[N]) -> N {
    let mut sum = N::default();
    for part in parts {
        sum.add(part);
    }
    sum
}

/// One bit for each candidate of a list, which is set for a leaf and clear for a package.
struct LeafMarks {
    words: Vec<u64>,
}

impl LeafMarks {
    fn new(candidates: usize) -> Self {
        Self {
            words: vec![0; candidates.div_ceil(64)],
        }
    }

    fn mark(&mut self, candidate: usize) {
        self.words[candidate / 64] |= 1 << (candidate % 64);
    }

    fn leaves_among_first(&self, candidates: usize) -> usize {
        let whole_words = candidates / 64;
        let mut leaves = 0;
        for word in self.words.iter().take(whole_words) {
            leaves += word.count_ones();
        }
        if let Some(word) = self.words.get(whole_words) {
            let low_bits = (1 << (candidates % 64)) - 1;
            leaves += (word & low_bits).count_ones();
        }
        leaves as usize
    }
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
