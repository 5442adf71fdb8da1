//! Information and entropy, in bits.

use crate::source::{Fraction, Source};

/// −log₂ p: the length that a symbol of probability p deserves.
pub(crate) fn information(probability: &Fraction) -> f64 {
    // Adding 0 turns the −0 of a certain symbol into 0.
    -probability.log2() + 0.0
}

/// H = −Σ p log₂ p, with 0 log 0 = 0.
pub(crate) fn entropy(source: &Source) -> f64 {
    let term = |class: &[_]| {
        let probability = source.probability(&class[..1]);
        class.len() as f64 * probability.to_f64() * information(&probability)
    };
    source.classes().map(term).sum()
}
