//! Counts of thousands of bits that are divided by D again and again, at the cost of small ones.
//!
//! A count is `high` × `unit` + `low`, where the unit is a power of D. Dividing it divides only the
//! unit and `low`. When `low` runs short, after dozens of steps, the count is split anew.
//!
//! The high parts stay in one table, an entry for each run. Adding a count to the number of nodes
//! taken only notes how many times its high part is owed. That is paid when a run needs its place.

use dashu_base::DivRem;
use dashu_int::{UBig, Word};

use super::numbers::{NodeCount, PlaceCounter};
use super::queues::MergeRules;
use crate::support::Natural;

/// No unit is larger, so that `low` and what is owed stay within two units and fit a word.
const LARGEST_UNIT: u64 = 1 << (Word::BITS - 2);
/// A count with a high part is split anew below this `low`. So `low` lasts through any one step.
const LEAST_LOW: u64 = 64;

#[derive(Debug, Clone, Copy)]
pub(super) struct SplitCount {
    low: u64,
    /// 0 if there is no high part.
    unit: u64,
    /// Its entry among the high parts.
    entry: usize,
}

impl SplitCount {
    /// The count that this entry of a [`SplitCounter`] starts with.
    pub fn of_entry(entry: usize) -> Self {
        Self {
            low: 0,
            unit: 1,
            entry,
        }
    }
}

impl NodeCount for SplitCount {
    fn one() -> Self {
        Self {
            low: 1,
            unit: 0,
            entry: 0,
        }
    }

    fn is_zero(&self) -> bool {
        self.low == 0
    }

    /// Two high parts cannot share an entry.
    fn try_to_join(&mut self, _: &Self) -> bool {
        false
    }

    #[inline]
    fn take(&mut self, wanted: u64) -> u64 {
        Natural::take(&mut self.low, wanted)
    }

    #[inline]
    fn divide(&mut self, arity: u64) -> u64 {
        Natural::divide(&mut self.unit, arity);
        Natural::divide(&mut self.low, arity)
    }
}

struct HighPart {
    value: UBig,
    /// How many times it has yet to be added to the number of nodes taken.
    owed: u64,
}

/// Keeps the high parts, and counts the nodes that are taken.
pub(super) struct SplitCounter {
    arity: u64,
    high_parts: Vec<HighPart>,
    /// The entries that may be owed.
    owing: Vec<usize>,
    /// The sum of the low parts.
    low_sum: u128,
    /// The sum of the high parts that have been paid, as words from the lowest on.
    paid: Vec<Word>,
    /// The places of the lightest runs, where exact numbers have found them already.
    known_places: Vec<UBig>,
}

impl SplitCounter {
    /// `counts` are those of the runs, which have this number of `blocks` together.
    pub fn new(
        counts: impl Iterator<Item = UBig>,
        blocks: &UBig,
        rules: MergeRules,
        known_places: Vec<UBig>,
    ) -> Self {
        Self {
            arity: rules.arity,
            high_parts: counts.map(|value| HighPart { value, owed: 0 }).collect(),
            owing: Vec::new(),
            low_sum: rules.dummies.into(),
            // A tree has about twice as many nodes as leaves, at most.
            paid: vec![0; blocks.as_words().len() + 1],
            known_places,
        }
    }

    fn pay(&mut self, entry: usize) {
        let part = &mut self.high_parts[entry];
        let times = std::mem::take(&mut part.owed);
        add_product(&mut self.paid, part.value.as_words(), times);
    }

    /// Gives `count` the largest unit again, or no high part if it needs none.
    #[cold]
    fn split_anew(&mut self, count: &mut SplitCount) {
        self.pay(count.entry);
        let high = &mut self.high_parts[count.entry].value;
        let whole = std::mem::take(high) * count.unit + count.low;
        if let Ok(small) = u64::try_from(&whole) {
            count.low = small;
            count.unit = 0;
            return;
        }
        count.unit = self.arity.pow(LARGEST_UNIT.ilog(self.arity));
        let (quotient, remainder) = whole.div_rem(count.unit);
        // One unit goes to the low part, since the remainder alone may be too small.
        *high = quotient - 1u8;
        count.low = remainder + count.unit;
    }
}

impl PlaceCounter<SplitCount> for SplitCounter {
    type Place = UBig;

    #[inline]
    fn pass(&mut self, count: &mut SplitCount) {
        if count.unit > 0 {
            if count.low < LEAST_LOW {
                self.split_anew(count);
            }
            let part = &mut self.high_parts[count.entry];
            if part.owed == 0 {
                self.owing.push(count.entry);
            }
            part.owed += count.unit;
        }
        self.low_sum += u128::from(count.low);
    }

    fn next_place(&mut self) -> UBig {
        while let Some(entry) = self.owing.pop() {
            self.pay(entry);
        }
        UBig::from_words(&self.paid) + self.low_sum
    }

    #[cold]
    fn is_at_run(&mut self, runs_before: usize) -> Option<bool> {
        let next_place = self.next_place();
        Some(*self.known_places.get(runs_before)? == next_place)
    }
}

/// Adds `number` × `times` to `sum` as on paper, which makes no new number. `sum` has the room.
fn add_product(sum: &mut [Word], number: &[Word], times: u64) {
    let (below, above) = sum.split_at_mut(number.len());
    let mut carry = 0;
    for (word, &factor) in below.iter_mut().zip(number) {
        (*word, carry) = factor.carrying_mul_add(times as Word, carry, *word);
    }
    for word in above {
        let has_overflowed;
        (*word, has_overflowed) = word.overflowing_add(carry);
        if !has_overflowed {
            break;
        }
        carry = 1;
    }
}
