//! What the first entries show of a field, and whether one field of numbers follows from another.

use std::collections::HashSet;
use std::ops::Range;

use super::{adds_up, are_equal, is_counting};
use crate::import::numerals::{is_about_whole, is_numeral};
use crate::import::table::apply;

use crate::import::table::layout::{LayoutChoices, TableEntries};
use crate::import::table::sheet::SAMPLE_ROWS;
use crate::import::table::words::{DERIVED, Heading};
use crate::source::Weight;
use crate::support::{listed, quoted};

/// Numbers that may be years rather than weights.
pub(super) const YEARS: Range<f64> = 1900.0..2100.0;

/// What most cells of a field hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FieldContent {
    Nothing,
    Words,
    Numbers,
}

pub(super) struct FieldSample<'a> {
    pub index: usize,
    pub heading: &'a str,
    pub kind: Heading,
    pub content: FieldContent,
    /// Whether every cell is a number.
    pub is_intact: bool,
    /// Whether no cell is empty, and no two are the same.
    pub is_distinct: bool,
    /// Whether the cells are 1, 2, 3… from any start.
    pub is_counting: bool,
    /// Whether the cells are whole numbers.
    pub is_integral: bool,
    cells: Vec<&'a str>,
    /// The cells as numbers. What is no number counts as 0.
    values: Vec<f64>,
    sum: f64,
}

/// "2 and 3", or "2 ("english"), 3 ("french") and 4 ("german")".
pub(super) fn listed_titles(fields: &[&FieldSample<'_>]) -> String {
    const MOST: usize = 12;
    let mut titles = Vec::from_iter(fields.iter().take(MOST).map(|field| field.title()));
    if fields.len() > MOST {
        titles.push(format!("{} more", fields.len() - MOST));
    }
    listed(titles.into_iter(), "and")
}

impl<'a> FieldSample<'a> {
    pub fn of(
        entries: &TableEntries<'a>,
        index: usize,
        count: usize,
        choices: &LayoutChoices,
    ) -> Self {
        let heading = entries.heading(index);
        let kind = Heading::of(heading);
        let cells = entries.texts(index, count);
        let mut numbers = Vec::new();
        let mut names = HashSet::new();
        for (entry, &cell) in cells.iter().enumerate() {
            numbers.push(if is_numeral(cell) { cell } else { "0" });
            names.insert(entries.get(entry, index).name());
        }
        // Which mark is the decimal one matters little here, so doubt is settled as for counts.
        let weights = apply::read_cells(&numbers, "count", entries.sheet.delimiter, choices);
        let values = Vec::from_iter(weights.unwrap_or_default().iter().map(Weight::to_f64));
        let numerals = cells.iter().filter(|cell| is_numeral(cell)).count();
        let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
        // Names may be blanks themselves.
        let has_blank_names = kind == Heading::Names && !names.contains("");
        let content = if 2 * numerals >= count {
            FieldContent::Numbers
        } else if 2 * filled >= count || has_blank_names {
            FieldContent::Words
        } else {
            FieldContent::Nothing
        };
        Self {
            index,
            heading,
            kind,
            content,
            is_intact: numerals == count,
            is_distinct: names.len() == count && !names.contains(""),
            is_counting: is_counting(&cells),
            is_integral: cells.iter().all(|cell| cell.parse::<i64>().is_ok()),
            sum: values.iter().sum(),
            values,
            cells,
        }
    }

    /// Its number from 1, and its heading if it has one.
    pub fn title(&self) -> String {
        match self.heading {
            "" => (self.index + 1).to_string(),
            heading => format!("{} ({})", self.index + 1, quoted(heading)),
        }
    }

    pub fn ends_in_gap(&self) -> bool {
        self.content != FieldContent::Nothing && self.cells.last() == Some(&"")
    }

    pub fn ends_in_sum(&self) -> bool {
        let last = self.values.last().copied().unwrap_or(0.0);
        last > 0.0 && !self.is_like_labels() && adds_up(self.sum - last, last)
    }

    /// Whether it stands first, and has numbers such as 007 or 1, 2, 3…
    pub fn is_like_labels(&self) -> bool {
        self.index == 0 && (self.is_counting || self.is_padded())
    }

    fn is_padded(&self) -> bool {
        let is_padded = |cell: &&str| matches!(cell.as_bytes(), [b'0', b'0'..=b'9', ..]);
        self.cells.iter().any(is_padded)
    }

    /// A lone weight shows no proportions.
    fn has_several(&self) -> bool {
        let is_part = |&value: &f64| 0.0 < value && value < self.sum;
        self.values.iter().any(is_part)
    }

    /// Whether it sums to 1 or 100.
    pub fn is_whole(&self) -> bool {
        self.has_several() && is_about_whole(self.sum, 1e-9)
    }

    /// Whether it is `names`, or numbers them from the left: 1, 2, 3… or 0, 1, 2…
    pub fn goes_with_names(&self, names: &Self) -> bool {
        let starts_low = self.values.first().is_some_and(|&first| first <= 1.0);
        let is_numbering = self.is_counting && starts_low && self.index < names.index;
        let are_evident = names.content == FieldContent::Words || names.kind == Heading::Names;
        self.index == names.index || (is_numbering && are_evident && !self.kind.is_of_weights())
    }

    /// Whether it is another field with the heading of `names`.
    pub fn is_twin_of(&self, names: &Self) -> bool {
        !self.heading.is_empty() && self.heading == names.heading && self.cells != names.cells
    }

    /// Whether `other` holds these weights again, at another scale or as rounded shares.
    pub fn explains(&self, other: &Self) -> bool {
        let mut pairs = self.values.iter().zip(&other.values);
        let is_proportional = pairs.all(|(own, its)| are_equal(own / self.sum, its / other.sum));
        let are_telling = self.has_several() && other.has_several() && !other.is_padded();
        (is_proportional && are_telling) || other.are_shares_of(self)
    }

    /// Whether `shares` were worked out from these numbers.
    pub fn are_counts_of(&self, shares: &Self) -> bool {
        let may_be_counts =
            !self.is_whole() && !self.is_counting && !DERIVED.occur_in(self.heading);
        may_be_counts && self.index != shares.index && shares.are_shares_of(self)
    }

    /// Years and serial numbers are nearly equal, and so match any even shares by chance.
    fn are_labels(&self) -> bool {
        let are_serial = self.is_counting && self.cells[0].len() > 2;
        let are_years = self.values.iter().all(|value| YEARS.contains(value));
        (are_serial || are_years) && !self.kind.is_of_weights()
    }

    /// Whether these are `counts` as probabilities, per cent or per mille, each right to its last
    /// digit. One may be further off, if that is what makes their sum whole.
    pub fn are_shares_of(&self, counts: &Self) -> bool {
        let is_near = |whole: &f64| (self.sum / whole - 1.0).abs() < 0.1;
        let whole = match [1.0, 100.0, 1000.0].into_iter().find(is_near) {
            // The sample of a long table is only a part of the whole.
            _ if self.values.len() == SAMPLE_ROWS => self.sum,
            Some(whole) => whole,
            None => return false,
        };
        // Counts that sum to nearly 100 are not the shares of their own percentages.
        let is_reversed = counts.is_whole() && self.is_integral && !self.is_whole();
        if is_reversed || whole * counts.sum <= 0.0 || counts.are_labels() {
            return false;
        }
        let mut misses = 0;
        for (count, &share) in counts.values.iter().zip(&self.values) {
            let error = (count / counts.sum * whole - share).abs();
            misses += usize::from(error > last_digit(share).min(whole / 100.0));
        }
        let is_made_whole = are_equal(self.sum, whole) && self.values.len() > 3;
        misses <= usize::from(is_made_whole)
    }
}

/// The unit of a number's last digit.
fn last_digit(number: f64) -> f64 {
    let is_unit = |unit: &f64| (number / unit - (number / unit).round()).abs() < 1e-6;
    let mut units = (0..9).map(|places| 0.1f64.powi(places));
    units.find(is_unit).unwrap_or(1e-8)
}
