//! Telling an entry that adds up the others from a symbol. Only all the weights can tell.

use crate::import::numerals::{is_numeral, is_whole};
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::{TableEntries, TableLayout};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::words;
use crate::source::Weight;
use crate::support::{Failure, quoted};

/// The share by which a sum of rounded parts may miss its total.
pub(in crate::import::table) const ROUNDING: f64 = 0.021;

/// Whether `total` is `sum`, as far as rounded parts allow.
pub(in crate::import::table) fn adds_up(sum: f64, total: f64) -> bool {
    (sum - total).abs() <= ROUNDING * total
}

pub(super) fn are_equal(sum: f64, total: f64) -> bool {
    (sum - total).abs() <= 1e-9 * total
}

/// Whether the last of several entries has a cell that `says` so.
fn last_says(entries: &TableEntries<'_>, says: fn(&str) -> bool) -> bool {
    let last = entries.len() - 1;
    last > 0 && (0..entries.fields()).any(|field| says(entries.get(last, field).text()))
}

pub(super) fn may_end_in_total(entries: &TableEntries<'_>) -> bool {
    last_says(entries, words::may_mean_total)
}

/// A total may be left empty, or be a formula.
pub(super) fn ends_in_empty_total(entries: &TableEntries<'_>, weights: usize) -> bool {
    last_says(entries, words::means_total)
        && !is_numeral(entries.get(entries.len() - 1, weights).text())
}

/// The last of two or more entries, beside those before it.
pub(super) struct LastEntry<'a> {
    entries: &'a TableEntries<'a>,
    names: Option<usize>,
    name: Option<&'a str>,
    line: usize,
    weight: &'a Weight,
    value: f64,
    others: &'a [f64],
    sum: f64,
}

impl<'a> LastEntry<'a> {
    pub fn of(
        entries: &'a TableEntries<'a>,
        layout: &TableLayout,
        weight: &'a Weight,
        values: &'a [f64],
    ) -> Option<Self> {
        let (&value, others) = values
            .split_last()
            .filter(|(_, others)| !others.is_empty())?;
        Some(Self {
            entries,
            names: layout.names,
            name: layout
                .names
                .map(|names| entries.get(others.len(), names).name()),
            line: entries.get(others.len(), layout.weights).row.line,
            weight,
            value,
            others,
            sum: others.iter().sum(),
        })
    }

    fn agrees(&self) -> bool {
        // Percentages without their sign may add up to a total that has it.
        let is_scaled =
            adds_up(self.sum * 100.0, self.value) || adds_up(self.sum / 100.0, self.value);
        adds_up(self.sum, self.value) || (is_scaled && is_whole(self.weight.value()))
    }

    fn is_the_sum(&self) -> bool {
        self.others.len() > 1 && are_equal(self.sum, self.value)
    }

    fn refusal(&self, problem: &str) -> Result<bool, Failure> {
        let advice = "or take it as a symbol with --lines";
        Err(at_line(self.line, format!("{problem}, {advice}")))
    }

    /// Whether it is the total of the others. It is an error if that cannot be told.
    pub fn is_total(&self) -> Result<bool, Failure> {
        match self.name {
            Some(name) if words::is_usual_name(name) => self.is_total_by_usual_name(name),
            Some("") => self.is_total_as_labelled(),
            // Among spaces, a missing name looks like the symbol space.
            Some(" ") if self.entries.sheet.delimiter == Delimiter::Spaces => Ok(self.is_the_sum()),
            _ if last_says(self.entries, words::means_total) => self.is_total_as_labelled(),
            _ => self.is_total_without_label(),
        }
    }

    /// "All" and "Σ" are as likely to be symbols.
    fn is_total_by_usual_name(&self, name: &str) -> Result<bool, Failure> {
        let all = self.sum + self.value;
        if are_equal(all, 1.0) || self.others.len() < 2 {
            return Ok(false);
        }
        let is_sure = is_whole(self.weight.value())
            || (self.is_the_sum()
                && !are_equal(all, 100.0)
                && !name.starts_with(char::is_lowercase));
        if self.agrees() && !is_sure {
            let name = quoted(name);
            return self.refusal(&format!(
                "{name} may be the total of the rows above it: name it Total"
            ));
        }
        if words::means_total(name) {
            return self.is_total_as_labelled();
        }
        Ok(self.agrees())
    }

    fn is_total_as_labelled(&self) -> Result<bool, Failure> {
        // In a list of words, a light "total" is just one of them.
        let is_meant = self.others.iter().all(|&other| other <= self.value)
            || matches!(self.name, Some("Total" | "TOTAL"));
        if is_meant && !self.agrees() {
            let sum = (self.sum * 1e6).round() / 1e6;
            let total = self.weight;
            return self.refusal(&format!(
                "the total is {total}, but the rows above it add up to {sum}: mend it"
            ));
        }
        Ok(self.agrees())
    }

    fn is_total_without_label(&self) -> Result<bool, Failure> {
        let is_n = self
            .name
            .is_some_and(|name| ["n", "N"].contains(&name.trim_end_matches([' ', '=', ':'])));
        if let Some(name) = self.name
            && words::may_mean_remark(name)
            && !name.contains(' ')
            && self
                .other_lengths()
                .all(|length| length < name.chars().count())
        {
            return self.refusal(&format!("{} may be a remark: delete it", quoted(name)));
        }
        if !self.is_the_sum() {
            return Ok(false);
        }
        if is_n && self.entries.is_set_apart(self.others.len()) {
            return Ok(true);
        }
        // A name no longer than the others, or the end of 1, 1, 2, 4, is no sign of a total.
        let is_like_others = |name: &str| {
            self.other_lengths()
                .all(|length| length + 1 >= name.chars().count())
        };
        let is_plain_name = !is_n && self.name.is_some_and(is_like_others);
        let is_doubling = 2.0 * self.others[self.others.len() - 1] == self.value;
        let is_telling = is_whole(self.weight.value()) || (self.others.len() > 3 && !is_doubling);
        if is_telling && !is_plain_name {
            let sum = self.weight;
            return self.refusal(&format!(
                "{sum} is the sum of the rows above it: name that row Total"
            ));
        }
        Ok(false)
    }

    fn other_lengths(&self) -> impl Iterator<Item = usize> {
        let length = |entry| Some(self.entries.get(entry, self.names?).name().chars().count());
        (0..self.others.len()).filter_map(length)
    }

    /// Leaves a doubt if it was kept as a symbol, though it adds up the others and has a name that a
    /// total might have, or starts like a remark.
    pub fn doubt_if_kept(&self, reading: &mut FileReading) {
        let name = self.name.unwrap_or(self.weight.text());
        if words::may_mean_remark(name) && name.contains(' ') {
            let doubt = format!(
                "{} is taken as a symbol, but may be a remark (--lines can leave it out)",
                quoted(name)
            );
            reading.doubt(self.line, doubt);
        }
        let is_wordy = self.name.is_none() || name.chars().count() > 2 || name.trim().is_empty();
        if is_wordy && self.is_the_sum() && !are_equal(self.sum + self.value, 1.0) {
            let name = quoted(name);
            let doubt = format!(
                "{name} is taken as a symbol, though it equals the sum of the others (--lines can leave it out)"
            );
            reading.doubt(self.line, doubt);
        }
    }
}
