//! How much work an extension takes, estimated before any of it is done.

use super::Source;
use crate::support::log2;

/// The largest block size for any source.
pub(crate) const MAX_N: usize = 5000;
const MAX_RUNS: f64 = 4e6;
/// The most bits in a block's weight or rank.
const MAX_BITS: f64 = 65_536.0;
/// The most memory for the runs.
const MAX_BYTES: f64 = 6e8;
/// A unit of work is about a nanosecond of one core.
const MAX_WORK: f64 = 5e9;

/// What the estimate needs to know of a source. The logarithms are to base 2.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ExtensionSize {
    classes: usize,
    /// The logarithm of the number of symbols that can occur.
    log_symbols: f64,
    log_largest_class: f64,
    log_total: f64,
    /// The logarithm of the number of all symbols. It counts the symbols of weight 0 too, since
    /// the blocks that hold them are still listed.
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
        // The binomial coefficient C(few + many, few).
        let few = n.min(self.classes - 1);
        let many = n.max(self.classes - 1);
        let mut ways: f64 = 1.0;
        for i in 1..=few {
            ways *= (many + i) as f64 / i as f64;
        }
        ways.round()
    }

    /// The number of blocks, as far as a float can hold it.
    pub fn blocks(&self, n: usize) -> f64 {
        (n as f64 * self.log_alphabet).exp2().round()
    }

    /// The work of building a Huffman code for blocks of `n`, in the unit of [`MAX_WORK`].
    ///
    /// Huffman's algorithm halves a run's count with every two steps, and each step handles one
    /// weight: a machine integer, or a big one.
    pub fn work(&self, n: usize) -> f64 {
        let length = n as f64;
        let log_count = length * self.log_symbols.min(length.log2() + self.log_largest_class);
        let bits = length * self.log_total;
        let steps_per_run = 2.0 * log_count + 2.0;
        let work_per_step = if bits < 120.0 {
            25.0
        } else {
            130.0 + bits / 64.0
        };
        self.runs(n) * steps_per_run * work_per_step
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
        let mut fits = 1;
        let mut fails = MAX_N + 1;
        while fails - fits > 1 {
            let middle = (fits + fails) / 2;
            if test(middle) {
                fits = middle;
            } else {
                fails = middle;
            }
        }
        fits
    }
}
