//! The methods as a textbook gives them, with no thought for speed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::code::Digit;

/// The lightest node is merged first, and of equal ones the oldest.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct HeapNode {
    weight: u64,
    serial_number: usize,
    /// The ranks of the blocks under it.
    ranks: Vec<usize>,
}

/// Huffman's codewords by rank, from a heap of single nodes: least variance, likeliest first.
pub(super) fn huffman(weights: &[u64], radix: usize) -> Vec<Vec<Digit>> {
    let mut heap = BinaryHeap::new();
    for (rank, &weight) in weights.iter().enumerate().rev() {
        heap.push(Reverse(HeapNode {
            weight,
            serial_number: heap.len(),
            ranks: vec![rank],
        }));
    }
    while (heap.len() - 1) % (radix - 1) != 0 {
        heap.push(Reverse(HeapNode::default()));
    }
    let mut codewords = vec![Vec::new(); weights.len()];
    let mut serial_number = weights.len();
    while heap.len() > 1 {
        let mut children: Vec<_> = (0..radix).map(|_| heap.pop().unwrap().0).collect();
        children.sort_by_key(|child| child.ranks.iter().copied().min().unwrap_or(usize::MAX));
        let mut parent = HeapNode {
            serial_number,
            ..HeapNode::default()
        };
        for (digit, child) in (0..).zip(children) {
            for &rank in &child.ranks {
                codewords[rank].insert(0, digit);
            }
            parent.weight += child.weight;
            parent.ranks.extend(child.ranks);
        }
        heap.push(Reverse(parent));
        serial_number += 1;
    }
    codewords
}

/// The first digits of a fraction, by long division.
pub(super) fn expansion(
    mut numerator: u64,
    denominator: u64,
    radix: u64,
    length: usize,
) -> Vec<Digit> {
    let mut digits = Vec::new();
    for _ in 0..length {
        digits.push((numerator * radix / denominator) as Digit);
        numerator = numerator * radix % denominator;
    }
    digits
}

/// Fano's codewords for falling weights.
pub(super) fn fano(weights: &[u64]) -> Vec<Vec<Digit>> {
    let sum = |part: &[u64]| part.iter().sum::<u64>();
    let gap = |&cut: &usize| sum(&weights[..cut]).abs_diff(sum(&weights[cut..]));
    let Some(cut) = (1..weights.len()).min_by_key(gap) else {
        return vec![Vec::new()];
    };
    let mut codewords = Vec::new();
    for (digit, side) in [(0, &weights[..cut]), (1, &weights[cut..])] {
        for rest in fano(side) {
            codewords.push([vec![digit], rest].concat());
        }
    }
    codewords
}

/// Σ w, Σ w·ℓ and Σ w·ℓ² over the leaves of a tree.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct TreeMoments {
    weight: u64,
    first: u64,
    second: u64,
}

impl TreeMoments {
    fn leaf(weight: u64) -> Self {
        Self {
            weight,
            ..Self::default()
        }
    }

    /// Every leaf gets one deeper, and (ℓ + 1)² is ℓ² + 2ℓ + 1.
    fn merged(self, other: Self) -> Self {
        let weight = self.weight + other.weight;
        let first = self.first + other.first;
        Self {
            weight,
            first: first + weight,
            second: self.second + other.second + 2 * first + weight,
        }
    }
}

/// Σ w·ℓ² of every tree that Huffman's algorithm can build, whichever way its ties go.
pub(super) fn second_moments(weights: &[u64]) -> Vec<u64> {
    second_moments_from(weights.iter().copied().map(TreeMoments::leaf).collect())
}

fn second_moments_from(mut trees: Vec<TreeMoments>) -> Vec<u64> {
    if let [tree] = trees[..] {
        return vec![tree.second];
    }
    trees.sort_unstable();
    let mut found = Vec::new();
    for later in 1..trees.len() {
        for earlier in 0..later {
            if trees[earlier].weight == trees[0].weight && trees[later].weight == trees[1].weight {
                let mut rest = trees.clone();
                let parent = rest.remove(later).merged(rest.remove(earlier));
                rest.push(parent);
                found.extend(second_moments_from(rest));
            }
        }
    }
    found
}

/// The least Σ w·ℓ over all lengths up to `longest` that satisfy Kraft's inequality.
pub(super) fn least_cost(weights: &[u64], radix: u32, longest: u32) -> Option<u64> {
    least_cost_within(weights, radix, longest, radix.pow(longest))
}

/// `room` is what is left of the Kraft sum, in units of D^−`longest`.
fn least_cost_within(weights: &[u64], radix: u32, longest: u32, room: u32) -> Option<u64> {
    let Some((first, rest)) = weights.split_first() else {
        return Some(0);
    };
    let mut costs = Vec::new();
    for length in 1..=longest {
        if let Some(room) = room.checked_sub(radix.pow(longest - length))
            && let Some(cost_of_rest) = least_cost_within(rest, radix, longest, room)
        {
            costs.push(first * u64::from(length) + cost_of_rest);
        }
    }
    costs.into_iter().min()
}
