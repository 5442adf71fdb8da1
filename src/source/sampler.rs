//! Drawing random symbols from a source.

use dashu_int::UBig;

use super::{Source, Symbol};

/// Draws symbols by inverting the cumulative distribution, held to 64 bits.
pub(super) struct Sampler {
    /// For each symbol, 2^64 times the probability of it and the symbols before it.
    thresholds: Vec<u128>,
}

impl Sampler {
    pub fn new(source: &Source) -> Self {
        let mut thresholds = Vec::with_capacity(source.len());
        let mut cumulative = UBig::ZERO;
        for weight in source.weights() {
            cumulative += weight;
            let threshold = (&cumulative << 64) / source.total();
            thresholds.push(u128::try_from(threshold).unwrap_or(u128::MAX));
        }
        Self { thresholds }
    }

    pub fn draw(&self, random: &mut fastrand::Rng) -> Symbol {
        let point = u128::from(random.u64(..));
        self.thresholds
            .partition_point(|&threshold| threshold <= point) as Symbol
    }
}
