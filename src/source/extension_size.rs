//! How much work an extension takes, estimated before any of it is done.

use super::Source;
use crate::support::log2;

pub(crate) const MAX_N: usize = 5000;
const MAX_RUNS: f64 = 4e6;
const MAX_BITS: f64 = 65_536.0;
const MAX_BYTES: f64 = 6e8;
/// A unit of work is about a nanosecond of one core.
const MAX_WORK: f64 = 5e9;

/// What the estimate needs to know of a source.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ExtensionSize {
    classes: usize,
    log_symbols: f64,
    log_largest_class: f64,
    log_total: f64,
    /// Counts the symbols of weight 0 too: the blocks that hold them are still listed.
    log_alphabet: f64,
}

impl ExtensionSize {
    pub fn of(source: &Source) -> Self {
        let largest = source
            .classes()
            .map(|class| class.members.len())
            .max()
            .unwrap_or(1);
        Self {
            classes: source.classes().len(),
            log_symbols: (source.sorted().len() as f64).log2(),
            log_largest_class: (largest as f64).log2(),
            log_total: log2(source.total()),
            log_alphabet: (source.len() as f64).log2(),
        }
    }

    /// The number of ways to make a block of `n` from the classes: an upper bound on the runs.
    pub fn runs(&self, n: usize) -> f64 {
        let (few, many) = (n.min(self.classes - 1), n.max(self.classes - 1));
        (1..=few)
            .map(|i| (many + i) as f64 / i as f64)
            .product::<f64>()
            .round()
    }

    /// The number of blocks, as far as a float can hold it.
    pub fn blocks(&self, n: usize) -> f64 {
        (n as f64 * self.log_alphabet).exp2().round()
    }

    /// Huffman's algorithm halves a run's count with every two steps, and each step handles one
    /// weight: a machine integer, or a big one.
    pub fn work(&self, n: usize) -> f64 {
        let length = n as f64;
        let log_count = length * self.log_symbols.min(length.log2() + self.log_largest_class);
        let bits = length * self.log_total;
        self.runs(n)
            * (2.0 * log_count + 2.0)
            * if bits < 120.0 {
                25.0
            } else {
                130.0 + bits / 64.0
            }
    }

    /// Whether the `n`-th extension is within the limits, for a method that does `effort` times
    /// the work of Huffman's.
    pub fn fits(&self, n: usize, effort: f64) -> bool {
        let bits = n as f64 * self.log_total.max(self.log_alphabet);
        n == 1
            || (n <= MAX_N
                && bits <= MAX_BITS
                && self.runs(n) <= MAX_RUNS
                && self.runs(n) * 3.0 * bits / 8.0 <= MAX_BYTES
                && self.work(n) * effort <= MAX_WORK)
    }

    /// The largest n that passes `test`, or 1.
    pub fn largest(test: impl Fn(usize) -> bool) -> usize {
        let (mut fits, mut fails) = (1, MAX_N + 1);
        while fails - fits > 1 {
            let middle = (fits + fails) / 2;
            *(if test(middle) { &mut fits } else { &mut fails }) = middle;
        }
        fits
    }
}
