//! A model as shares of a whole number: symbols lie side by side from 0, in source order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::source::Symbol;

/// A symbol's stretch of the numbers below a model's total.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Span<N = u32> {
    pub start: N,
    pub size: N,
}

/// The stretch of each of `sizes`.
pub(crate) fn spans(sizes: &[u32]) -> impl Iterator<Item = Span> {
    sizes.iter().scan(0, |end, &size| {
        Some(Span {
            start: std::mem::replace(end, *end + size),
            size,
        })
    })
}

/// Whole frequencies that sum to `total`, as nearly as can be in proportion to `weights`.
///
/// A positive weight gets at least 1. There must be one such, and no more than `total`.
pub(crate) fn quantise(weights: &[u64], total: u32) -> Vec<u32> {
    let sum: u128 = weights.iter().map(|&weight| u128::from(weight)).sum();
    let rounded = |&weight: &u64| {
        (((u128::from(weight) * u128::from(total) + sum / 2) / sum) as u32).max((weight > 0).into())
    };
    let mut sizes: Vec<u32> = weights.iter().map(rounded).collect();
    let given: u32 = sizes.iter().sum();
    // Going from f to f + 1 saves w log((f + 1) / f) bits, which is close to w / (f + 1/2).
    let worth =
        |symbol: usize, size: u32| (u128::from(weights[symbol]) << 32) / u128::from(2 * size + 1);
    let mut gains: BinaryHeap<_> = sizes
        .iter()
        .enumerate()
        .map(|(symbol, &size)| (worth(symbol, size), symbol))
        .collect();
    for _ in given..total {
        let Some((_, symbol)) = gains.pop() else {
            break;
        };
        sizes[symbol] += 1;
        gains.push((worth(symbol, sizes[symbol]), symbol));
    }
    let loss =
        |symbol: usize, size: u32| (size > 1).then(|| Reverse((worth(symbol, size - 1), symbol)));
    let mut losses: BinaryHeap<_> = sizes
        .iter()
        .enumerate()
        .filter_map(|(symbol, &size)| loss(symbol, size))
        .collect();
    for _ in total..given {
        let Some(Reverse((_, symbol))) = losses.pop() else {
            break;
        };
        sizes[symbol] -= 1;
        losses.extend(loss(symbol, sizes[symbol]));
    }
    sizes
}

/// The unit interval as a model shares it out, for a picture.
#[derive(Debug, Clone)]
pub(crate) struct Partition {
    /// Where each symbol's share ends. Empty if there are too many to draw.
    pub ends: Vec<f32>,
    /// The share of the symbol that was coded.
    pub chosen: (f64, f64),
}

impl Partition {
    const MAX_DRAWN: usize = 128;

    /// `share` gives the start and the end of each of so many `symbols`.
    pub(super) fn new(
        symbols: usize,
        chosen: Symbol,
        share: impl Fn(Symbol) -> (f64, f64),
    ) -> Self {
        let drawn = if symbols <= Self::MAX_DRAWN {
            symbols as Symbol
        } else {
            0
        };
        Self {
            ends: (0..drawn).map(|symbol| share(symbol).1 as f32).collect(),
            chosen: share(chosen),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn frequencies_keep_the_proportions_and_every_possible_symbol() {
        assert_eq!(quantise(&[4, 0, 3, 1], 16), [8, 0, 6, 2]);
        assert_eq!(quantise(&[1_000_000, 1, 1, 0, 1], 8), [5, 1, 1, 0, 1]);
        assert_eq!(quantise(&[10, 10, 11], 4), [1, 1, 2]);
    }
}
