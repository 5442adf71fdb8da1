//! Information and entropy, in bits.

use crate::source::Source;
use crate::support::{Fraction, nearest_float};

/// −log₂ p: the length that a symbol of probability p deserves.
pub(crate) fn information(probability: &Fraction) -> f64 {
    // Adding 0 turns the −0 of a certain symbol into 0.
    -probability.log2() + 0.0
}

/// H = −Σ p log₂ p, with 0 log 0 = 0.
pub(crate) fn entropy(source: &Source) -> f64 {
    let total = nearest_float(source.total());
    let mut entropy = 0.0;
    for class in source.classes() {
        let mut p = nearest_float(class.weight) / total;
        let mut bits = -p.log2();
        // Floats will do, but for a probability that is next to 1 or out of their range.
        let floats_will_do = p > 1e-100 && p < 0.99;
        if !floats_will_do {
            let exact = Fraction::new(class.weight.clone(), source.total().clone());
            p = exact.to_f64();
            bits = information(&exact);
        }
        entropy += class.members.len() as f64 * p * bits;
    }
    entropy
}
