//! Information and entropy, in bits.

use crate::source::{Source, SymbolClass};
use crate::support::Fraction;

/// −log₂ p: the length that a symbol of probability p deserves.
pub(crate) fn information(probability: &Fraction) -> f64 {
    // Adding 0 turns the −0 of a certain symbol into 0.
    -probability.log2() + 0.0
}

/// H = −Σ p log₂ p, with 0 log 0 = 0.
pub(crate) fn entropy(source: &Source) -> f64 {
    let total = source.total().to_f64().value();
    let term = |SymbolClass { weight, members }| {
        let p = weight.to_f64().value() / total;
        // Floats will do, but for a probability that is next to 1 or out of their range.
        let (p, bits) = if p > 1e-100 && p < 0.99 {
            (p, -p.log2())
        } else {
            let exact = Fraction::new(weight.clone(), source.total().clone());
            (exact.to_f64(), information(&exact))
        };
        members.len() as f64 * p * bits
    };
    source.classes().map(term).sum()
}
