//! R(D) where every wrong symbol costs 1. It has a closed form.

use crate::source::Source;

/// A source under Hamming distortion.
pub(crate) struct HammingDistortion {
    /// The positive probabilities, in falling order.
    probabilities: Vec<f64>,
}

impl HammingDistortion {
    pub(super) fn new(source: &Source) -> Self {
        let mut probabilities = Vec::with_capacity(source.sorted().len());
        for &symbol in source.sorted() {
            probabilities.push(source.probability(&[symbol]).to_f64());
        }
        Self { probabilities }
    }

    /// The distortion of always answering with the likeliest symbol.
    pub(super) fn largest(&self) -> f64 {
        // Adding 0 turns the −0 of an empty sum into 0.
        self.probabilities[1..].iter().sum::<f64>() + 0.0
    }

    /// R(D) in bits, for a distortion below [`Self::largest`].
    ///
    /// Reverse water-filling: symbols rarer than a level λ are never given as the answer, and each
    /// of the others stands wrongly for any one of them with probability λ. Then R is H(X) less
    /// H(X | answer).
    pub(super) fn rate(&self, distortion: f64) -> f64 {
        let p = &self.probabilities;
        let mut used = p.len();
        let mut dropped_probability = 0.0;
        let mut level = distortion / (used - 1) as f64;
        while used > 2 && level > p[used - 1] {
            used -= 1;
            dropped_probability += p[used];
            level = (distortion - dropped_probability) / (used - 1) as f64;
        }
        let used_entropy: f64 = p[..used].iter().copied().map(entropy_term).sum();
        let rate =
            used_entropy - entropy_term(1.0 - distortion) - (used - 1) as f64 * entropy_term(level);
        rate.max(0.0)
    }
}

/// −p log₂ p, with 0 log 0 = 0.
fn entropy_term(p: f64) -> f64 {
    if p > 0.0 { -p * p.log2() } else { 0.0 }
}
