//! Whether several fields of numbers say the same thing: counts, and their rounded shares.

use std::ops::Range;

use super::totals::are_equal;
use crate::import::numerals::{is_about_whole, read_weight};
use crate::import::table::layout::TableEntries;
use crate::import::table::sheet::SAMPLE_ROWS;
use crate::source::Weight;

/// Numbers that may be years rather than weights.
pub(super) const YEARS: Range<f64> = 1900.0..2100.0;

/// Roughly the numbers of one field.
pub(super) struct FieldValues {
    pub field: usize,
    /// The first of them. It is empty if one is no weight.
    sample: Vec<f64>,
    sum: f64,
}

impl FieldValues {
    /// The values in the first `count` entries.
    pub fn of(entries: &TableEntries<'_>, field: usize, count: usize) -> Self {
        let cells = entries.texts(field, count.min(SAMPLE_ROWS));
        let weights = entries.read(&cells, None).unwrap_or_default();
        let sample: Vec<f64> = weights.iter().map(Weight::to_f64).collect();
        let rest = (cells.len()..count).map(|entry| roughly(entries.get(entry, field).text()));
        let sum = sample.iter().copied().chain(rest).sum();
        Self { field, sample, sum }
    }

    pub fn is_whole(&self) -> bool {
        is_about_whole(self.sum, 1e-9)
    }

    pub fn are_counts(&self) -> bool {
        self.sample.iter().all(|value| value.fract() == 0.0)
    }

    /// Years and serial numbers are nearly equal, and so match any even shares by chance.
    fn are_labels(&self) -> bool {
        let is_serial = |pair: &[f64]| pair[0] >= 100.0 && pair[1] == pair[0] + 1.0;
        self.sample.iter().all(|value| YEARS.contains(value))
            || self.sample.windows(2).all(is_serial)
    }

    /// Whether both give the same probabilities.
    pub fn is_proportional_to(&self, other: &Self) -> bool {
        let mut pairs = self.sample.iter().zip(&other.sample);
        self.sample.len() == other.sample.len()
            && pairs.all(|(own, its)| are_equal(own / self.sum, its / other.sum))
    }

    /// Whether these are the counts from which `shares` were rounded, and so say more than those.
    pub fn are_counts_behind(&self, shares: &Self) -> bool {
        self.are_counts()
            && !self.is_whole()
            && !self.are_labels()
            && shares.are_shares_of(self)
            && !shares.is_proportional_to(self)
    }

    /// Whether these are `counts` as probabilities, per cent or per mille, each right to its last
    /// digit. One may be further off, if that is what makes their sum whole.
    pub fn are_shares_of(&self, counts: &Self) -> bool {
        if counts.sum <= 0.0 || self.sample.len() != counts.sample.len() {
            return false;
        }
        let is_near = |whole: &f64| (self.sum / whole - 1.0).abs() < 0.1;
        let Some(whole) = [1.0, 100.0, 1000.0].into_iter().find(is_near) else {
            return false;
        };
        let mut off = 0;
        for (count, share) in counts.sample.iter().zip(&self.sample) {
            let share = share / whole;
            off += usize::from((count / counts.sum - share).abs() > last_digit(share));
        }
        let is_made_whole = (self.sum / whole - 1.0).abs() < 1e-9 && self.sample.len() > 3;
        off <= usize::from(is_made_whole)
    }
}

/// A cell's value, found quickly. It is 0 for what is no weight.
pub(in crate::import::table) fn roughly(cell: &str) -> f64 {
    const LONGEST_SLOW: usize = 40;
    if let Ok(value) = cell.parse() {
        return value;
    }
    if cell.len() > LONGEST_SLOW || cell.contains(['e', 'E']) {
        return cell.replace(',', ".").parse().unwrap_or(0.0);
    }
    read_weight(cell).map_or(0.0, |weight| weight.to_f64())
}

/// The unit of the last digit of a probability, with two decimals at least.
fn last_digit(share: f64) -> f64 {
    let is_multiple = |unit: &f64| (share / unit - (share / unit).round()).abs() < 1e-6;
    let mut units = (2..9).map(|places| 0.1f64.powi(places));
    units.find(is_multiple).unwrap_or(1e-8)
}

/// The field of which all the others are rounded shares. `is_headed` says that each is headed as
/// weights.
pub(super) fn counts_among(fields: &[FieldValues], is_headed: bool) -> Option<usize> {
    if let [only] = fields {
        return Some(only.field);
    }
    let mut by_exactness: Vec<&FieldValues> = fields.iter().collect();
    by_exactness.sort_by_key(|values| (!values.are_counts(), values.is_whole()));
    let explains_all = |counts: &&FieldValues| {
        let mut others = fields.iter().filter(|other| other.field != counts.field);
        (is_headed || !counts.are_labels()) && others.all(|other| other.are_shares_of(counts))
    };
    let counts = by_exactness.into_iter().find(explains_all)?;
    Some(counts.field)
}
