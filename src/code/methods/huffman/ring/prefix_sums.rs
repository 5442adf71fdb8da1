//! A row of numbers whose entries change, and whose sums from the start are often wanted.
//!
//! It is a Fenwick tree, in which a change or a sum takes about log₂ of its length in additions.

use dashu_int::UBig;

pub(super) struct PrefixSums {
    /// `sums[i]` is the sum of the entries from `i & (i + 1)` to `i`.
    sums: Vec<UBig>,
}

impl PrefixSums {
    pub fn of_zeros(entries: usize) -> Self {
        Self {
            sums: vec![UBig::ZERO; entries],
        }
    }

    pub fn add(&mut self, entry: usize, amount: &UBig) {
        let mut index = entry;
        while index < self.sums.len() {
            self.sums[index] += amount;
            index |= index + 1;
        }
    }

    /// The entry must be at least `amount`.
    pub fn subtract(&mut self, entry: usize, amount: &UBig) {
        let mut index = entry;
        while index < self.sums.len() {
            self.sums[index] -= amount;
            index |= index + 1;
        }
    }

    /// The sum of so many entries from the start.
    pub fn of_first(&self, entries: usize) -> UBig {
        let mut sum = UBig::ZERO;
        let mut left = entries;
        while left > 0 {
            sum += &self.sums[left - 1];
            left &= left - 1;
        }
        sum
    }
}
