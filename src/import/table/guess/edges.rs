//! The last part of the guess, made with all the weights at hand: whether the first and last
//! entries are really symbols. Only a total is taken off. All else is a refusal or a doubt.

use super::shares::{YEARS, roughly};
use super::totals::{LastEntry, ROUNDING, are_equal};
use crate::import::numerals::{is_about_whole, is_numeral};
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::{LayoutChoices, TableEntries, TableLayout};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::words;
use crate::source::Weight;
use crate::support::{Failure, quoted};

/// The entries that a layout gives, with their weights.
struct WeighedEntries<'a> {
    entries: &'a TableEntries<'a>,
    layout: &'a TableLayout,
    weights: &'a [Weight],
    values: &'a [f64],
}

/// Returns whether the last of `weights` is a total.
pub(in crate::import::table) fn check_edges(
    entries: &TableEntries<'_>,
    layout: &TableLayout,
    choices: &LayoutChoices,
    weights: &[Weight],
    reading: &mut FileReading,
) -> Result<bool, Failure> {
    let values: Vec<f64> = weights.iter().map(quick_value).collect();
    let mut weighed = WeighedEntries {
        entries,
        layout,
        weights,
        values: &values,
    };
    if weighed.is_as_exported() {
        return Ok(false);
    }
    if choices.weights.is_none() {
        weighed.check_none_spills()?;
    }
    // Lines that the user chose are symbols, and so are the items of a literal.
    let is_open = (choices.lines.is_none() || layout.across)
        && entries.sheet.delimiter != Delimiter::Brackets;
    if is_open {
        weighed.check_no_total_above()?;
    }
    let last = LastEntry::of(entries, layout, &weights[weights.len() - 1], &values);
    let mut is_total = false;
    if let Some(last) = last.filter(|_| !layout.total) {
        is_total = is_open && last.is_total()?;
        if !is_total {
            last.doubt_if_kept(reading);
        }
    }
    let symbols = weights.len() - usize::from(is_total);
    weighed.weights = &weights[..symbols];
    weighed.values = &values[..symbols];
    weighed.check_percent_signs()?;
    if is_open && !layout.across {
        weighed.check_none_apart()?;
        if !layout.header && choices.header.is_none() {
            weighed.check_first(reading)?;
        }
    }
    Ok(is_total)
}

/// Most weights are plain decimals, which are read faster than they are converted.
fn quick_value(weight: &Weight) -> f64 {
    weight.text().parse().unwrap_or_else(|_| weight.to_f64())
}

impl WeighedEntries<'_> {
    fn name(&self, entry: usize) -> &str {
        match self.layout.names {
            Some(names) => self.entries.get(entry, names).name(),
            None => "",
        }
    }

    fn line(&self, entry: usize) -> usize {
        self.entries.get(entry, self.layout.weights).row.line
    }

    /// While an export's column of p sums to 1, no row was added, and even "Total" is a symbol.
    fn is_as_exported(&self) -> bool {
        const P: usize = 2;
        if self.entries.sheet.delimiter != Delimiter::Exported || self.entries.across {
            return false;
        }
        let shares = (0..self.values.len()).map(|entry| roughly(self.entries.get(entry, P).text()));
        let last = self.entries.get(self.values.len() - 1, P).text();
        !last.is_empty() && (shares.sum::<f64>() - 1.0).abs() < 1e-6
    }

    /// Digits right after the weight, where no column is, are a part of it that was cut off.
    fn check_none_spills(&self) -> Result<(), Failure> {
        let sheet = self.entries.sheet;
        let can_cut = sheet.delimiter == Delimiter::COMMA || sheet.delimiter.is_loose();
        if !can_cut || self.layout.across {
            return Ok(());
        }
        let rows = (0..self.values.len()).map(|entry| self.entries.get(entry, 0).row);
        let columns = match self.layout.extent.heading {
            Some(heading) => sheet.row(heading).len() + self.layout.extent.corner,
            None => rows.clone().map(|row| row.len()).min().unwrap_or(0),
        };
        for row in rows.filter(|row| row.len() > columns) {
            let whole = row.cell(self.layout.weights);
            let rest = row.cell(self.layout.weights + 1);
            if is_numeral(rest) && !row.cell(row.len() - 1).is_empty() {
                let problem = format!(
                    "{whole} and {rest} may be one number that was cut in two: put it in quotes, or give --weights"
                );
                return Err(at_line(row.line, problem));
            }
        }
        Ok(())
    }

    fn check_no_total_above(&self) -> Result<(), Failure> {
        let all: f64 = self.values.iter().sum();
        let mut above = 0.0;
        for (entry, &own) in self.values[..self.values.len() - 1].iter().enumerate() {
            let sums_up = (entry > 1 && are_equal(above, own))
                || (entry == 0 && self.values.len() > 2 && are_equal(all - own, own));
            if sums_up && !are_equal(all, 1.0) && words::means_total(self.name(entry)) {
                let problem = "this total is not the last row: choose the symbols with --lines";
                return Err(at_line(self.line(entry), problem));
            }
            above += own;
        }
        Ok(())
    }

    /// Rows set apart below weights that are whole without them may be figures about the table.
    fn check_none_apart(&self) -> Result<(), Failure> {
        let mut gaps = (1..self.values.len()).filter(|&entry| self.entries.is_set_apart(entry));
        let (Some(gap @ 2..), None) = (gaps.next(), gaps.next()) else {
            return Ok(());
        };
        let above: f64 = self.values[..gap].iter().sum();
        let below: f64 = self.values[gap..].iter().sum();
        if below > 0.0 && is_about_whole(above, 1e-9) && !is_about_whole(above + below, ROUNDING) {
            let problem = "the weights above the empty row are whole without this one: choose the symbols with --lines";
            return Err(at_line(self.line(gap), problem));
        }
        Ok(())
    }

    /// Beside `50%`, a bare `25` is almost surely not 2,500 %.
    fn check_percent_signs(&self) -> Result<(), Failure> {
        let has_sign = |weight: &Weight| weight.text().ends_with('%');
        if !self.weights.iter().any(has_sign) {
            return Ok(());
        }
        for (entry, weight) in self.weights.iter().enumerate() {
            if !has_sign(weight) && self.values[entry] > 1.0 {
                let problem = format!("{weight} has no % sign, though other weights have one");
                return Err(at_line(self.line(entry), problem));
            }
        }
        Ok(())
    }

    /// A title such as `Table 3`, a header such as `Letter,2020`, or the number of symbols, looks
    /// like a symbol.
    fn check_first(&self, reading: &mut FileReading) -> Result<(), Failure> {
        let first = self.values[0];
        let rest = &self.values[1..];
        if rest.len() < 2 || first.fract() != 0.0 || first == 0.0 || self.line(0) == self.line(1) {
            return Ok(());
        }
        let row = self.entries.get(0, 0).row;
        let text = quoted(&row.summary());
        let others = format!("--lines {}-{}", self.line(1), self.line(rest.len()));
        let is_whole = is_about_whole(first + rest.iter().sum::<f64>(), 0.005);
        if self.layout.names.is_some() && !is_whole && self.first_is_unlike_the_rest() {
            let problem = format!(
                "{text} may be a title or a symbol: {others} skips it, and --header no keeps it"
            );
            return Err(at_line(row.line, problem));
        }
        let is_their_number = self.layout.names.is_none() && first == rest.len() as f64;
        let is_heading = words::means_names(self.name(0)) || words::means_caption(self.name(0));
        let is_set_apart = self.entries.is_set_apart(1) && !self.entries.is_set_apart(2);
        if is_their_number || is_heading || is_set_apart {
            let what = if is_their_number {
                "their number"
            } else {
                "a title"
            };
            let doubt = format!(
                "{text} is taken as one of the symbols, but may be {what} ({others} skips it)"
            );
            reading.doubt(row.line, doubt);
        }
        Ok(())
    }

    fn first_is_unlike_the_rest(&self) -> bool {
        let name = self.name(0);
        let value = self.values[0];
        let rest = &self.values[1..];
        let rest_sum: f64 = rest.iter().sum();
        let others = || (1..self.values.len()).map(|entry| self.name(entry));
        let is_year = YEARS.contains(&value)
            && name.chars().count() > 3
            && !words::means_blank(name)
            && (words::means_names(name)
                || value > 4.0 * rest_sum
                || others().all(|other| other.chars().count() == 1));
        // A data frame without titles numbers its columns.
        let is_numbering = name == "0" && value == 1.0 && !others().any(is_numeral);
        let is_wordier =
            others().all(|other| other.split(' ').count() + 1 < name.split(' ').count());
        let is_above_shares =
            rest.iter().all(|other| other.fract() != 0.0) && is_about_whole(rest_sum, 0.005);
        let is_spaced_title = is_above_shares || is_wordier || words::means_caption(name);
        is_year || is_numbering || (self.entries.sheet.delimiter.is_loose() && is_spaced_title)
    }
}
