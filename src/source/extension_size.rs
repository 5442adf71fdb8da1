//! How much work an extension takes, estimated before any of it is done.

use super::Source;
use crate::support::log2;

/// The largest block size for any source.
pub(crate) const MAX_N: usize = 10_000;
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
            ways *= (many as f64 + i as f64) / i as f64;
        }
        ways.round()
    }

    /// The number of blocks, as far as a float can hold it.
    pub fn blocks(&self, n: usize) -> f64 {
        (n as f64 * self.log_alphabet).exp2().round()
    }

    /// The number of different weights.
    pub fn classes(&self) -> usize {
        self.classes
    }

    /// The machine words in the weight of a block of `n`.
    pub fn weight_words(&self, n: usize) -> f64 {
        n as f64 * self.log_total / 64.0
    }

    /// The machine words in the count of a run.
    pub fn count_words(&self, n: usize) -> f64 {
        let length = n as f64;
        length * self.log_symbols.min(length.log2() + self.log_largest_class) / 64.0
    }

    /// The steps of Huffman's algorithm, which halves a run's count with every two of them.
    pub fn steps(&self, n: usize) -> f64 {
        self.runs(n) * (2.0 * 64.0 * self.count_words(n) + 2.0)
    }

    /// The work of taking every one of those steps, in the unit of [`MAX_WORK`].
    pub fn stepping_work(&self, n: usize) -> f64 {
        let words = self.weight_words(n);
        let are_machine_integers = 64.0 * words < 120.0;
        let work_per_step = if are_machine_integers {
            25.0
        } else {
            130.0 + words
        };
        self.steps(n) * work_per_step
    }

    /// The work of finding the runs and of weighing each level of a code, which may have one for
    /// each bit of a weight. A long multiplication goes to each run and each level.
    pub fn profile_work(&self, n: usize) -> f64 {
        let words = self.weight_words(n);
        let multiplication = 1000.0 + words * (self.count_words(n) + 20.0);
        (3.0 * self.runs(n) + 64.0 * words) * multiplication
    }

    /// The work of building a Huffman code for blocks of `n`.
    pub fn work(&self, n: usize) -> f64 {
        // Long counts go on the ring, where a run takes some dozens of additions and copies.
        let work_per_run = 8000.0 + 300.0 * self.weight_words(n);
        let on_the_ring = self.runs(n) * work_per_run + self.profile_work(n);
        on_the_ring.min(self.stepping_work(n))
    }

    /// Whether the `n`-th extension is within the limits, for a method that takes this `work`.
    pub fn fits(&self, n: usize, work: f64) -> bool {
        let bits = n as f64 * self.log_total.max(self.log_alphabet);
        n == 1
            || (n <= MAX_N
                && bits <= MAX_BITS
                && self.runs(n) <= MAX_RUNS
                && self.runs(n) * 3.0 * bits / 8.0 <= MAX_BYTES
                && work <= MAX_WORK)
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
