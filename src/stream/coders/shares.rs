//! A model as shares of a whole number: symbols lie side by side from 0, in source order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use crate::source::Symbol;

/// A symbol's stretch of the numbers below a model's total.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct SymbolSpan<N = u32> {
    pub start: N,
    pub size: N,
}

/// The spans of these `sizes`, laid side by side from 0.
pub(crate) fn spans(sizes: &[u32]) -> Vec<SymbolSpan> {
    let mut spans = Vec::with_capacity(sizes.len());
    let mut start = 0;
    for &size in sizes {
        spans.push(SymbolSpan { start, size });
        start += size;
    }
    spans
}

/// Whole frequencies that sum to `total`, as nearly as can be in proportion to `weights`.
///
/// A positive weight gets at least 1. There must be one such, and no more than `total`.
pub(crate) fn quantise(weights: &[u64], total: u32) -> Vec<u32> {
    let sum: u128 = weights.iter().map(|&weight| u128::from(weight)).sum();
    let mut sizes = Vec::with_capacity(weights.len());
    for &weight in weights {
        let rounded = (u128::from(weight) * u128::from(total) + sum / 2) / sum;
        let least = u32::from(weight > 0);
        sizes.push(least.max(rounded as u32));
    }
    let given: u32 = sizes.iter().sum();
    if given < total {
        give_out(total - given, weights, &mut sizes);
    } else {
        take_back(given - total, weights, &mut sizes);
    }
    sizes
}

/// What a symbol gains if its frequency goes from f to f + 1, to a fixed scale. That saves
/// w log((f + 1) / f) bits, which is close to w / (f + 1/2).
fn gain(weight: u64, frequency: u32) -> u128 {
    (u128::from(weight) << 32) / u128::from(2 * frequency + 1)
}

/// Adds 1 so many times, each time to the frequency that gains the most.
fn give_out(count: u32, weights: &[u64], sizes: &mut [u32]) {
    let mut gains = BinaryHeap::new();
    for (symbol, &size) in sizes.iter().enumerate() {
        gains.push((gain(weights[symbol], size), symbol));
    }
    for _ in 0..count {
        let Some((_, symbol)) = gains.pop() else {
            break;
        };
        sizes[symbol] += 1;
        gains.push((gain(weights[symbol], sizes[symbol]), symbol));
    }
}

/// Takes 1 so many times, each time from the frequency that loses the least. None falls to 0.
fn take_back(count: u32, weights: &[u64], sizes: &mut [u32]) {
    let mut losses = BinaryHeap::new();
    for (symbol, &size) in sizes.iter().enumerate() {
        if size > 1 {
            losses.push(Reverse((gain(weights[symbol], size - 1), symbol)));
        }
    }
    for _ in 0..count {
        let Some(Reverse((_, symbol))) = losses.pop() else {
            break;
        };
        sizes[symbol] -= 1;
        if sizes[symbol] > 1 {
            losses.push(Reverse((gain(weights[symbol], sizes[symbol] - 1), symbol)));
        }
    }
}

/// The unit interval as a model shares it out, for a picture.
#[derive(Debug, Clone)]
pub(crate) struct Partition {
    /// Where each symbol's share ends. Empty if there are too many to draw.
    pub ends: Vec<f32>,
    /// The share of the symbol that was coded.
    pub chosen: Range<f64>,
}

impl Partition {
    const MAX_DRAWN: usize = 128;

    /// `share_of` gives each symbol's part of [0, 1).
    pub(super) fn new(
        alphabet_size: usize,
        chosen: Symbol,
        share_of: impl Fn(Symbol) -> Range<f64>,
    ) -> Self {
        let mut ends = Vec::new();
        if alphabet_size <= Self::MAX_DRAWN {
            for symbol in 0..alphabet_size as Symbol {
                ends.push(share_of(symbol).end as f32);
            }
        }
        Self {
            ends,
            chosen: share_of(chosen),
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
