//! Whether the first and last entries are really symbols, which only all the weights can tell.
//!
//! Only a total that is named so and adds up is taken off. Any other entry at an edge gets points
//! for each way in which it stands out, and with enough of them a note or a refusal.

use super::cost::points;
use super::field::YEARS;
use super::{ROUNDING, adds_up, are_equal};
use crate::import::numerals::{is_about_whole, is_numeral};
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::{LayoutChoices, TableLayout};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::words::{self, BLANKS, FIGURES, Heading, REMARKS, WEAK_TOTALS};
use crate::source::Weight;
use crate::support::{Failure, quoted};

/// The points from which an entry gets a note, and from which it is refused.
const SUSPECT: i32 = 4;
const IMPLAUSIBLE: i32 = 6;

/// The first or the last of several entries, beside the others.
struct EdgeEntry<'a> {
    layout: &'a TableLayout<'a>,
    index: usize,
    /// It is the weight if the symbols have no names.
    name: String,
    value: f64,
    others: &'a [f64],
    others_sum: f64,
}

/// Enters in `layout` whether the last of `weights` is their total.
pub(super) fn settle(
    layout: &mut TableLayout<'_>,
    weights: &[Weight],
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<(), Failure> {
    // Lines that the user chose are symbols, and so are the items of a literal.
    let is_chosen = choices.lines.is_some() && !layout.entries.across;
    let is_literal = layout.entries.sheet.delimiter == Delimiter::Brackets;
    if weights.len() < 2 || is_chosen || is_literal || is_as_exported(layout) {
        return Ok(());
    }
    let mut values: Vec<f64> = weights.iter().map(quick_value).collect();
    if !layout.total && EdgeEntry::last(layout, &values).is_total()? {
        layout.total = true;
        values.pop();
    }
    check_none_ends_early(layout, &values)?;
    if !layout.total {
        EdgeEntry::last(layout, &values).judge_as_last(reading)?;
    }
    let may_have_title = !layout.entries.across && !layout.entries.header;
    if may_have_title && choices.header.is_none() && values.len() > 2 {
        EdgeEntry::new(layout, 0, values[0], &values[1..]).judge_as_first(reading)?;
    }
    Ok(())
}

/// Most weights are plain decimals, which are read faster than they are converted.
fn quick_value(weight: &Weight) -> f64 {
    weight.text().parse().unwrap_or_else(|_| weight.to_f64())
}

/// While an export's column of p sums to 1, no row was added, and even "Total" is a symbol.
fn is_as_exported(layout: &TableLayout<'_>) -> bool {
    const P: usize = 2;
    let entries = &layout.entries;
    let share = |entry| entries.get(entry, P).text().parse().unwrap_or(f64::NAN);
    entries.sheet.delimiter == Delimiter::Exported
        && !entries.across
        && ((0..entries.len()).map(share).sum::<f64>() - 1.0).abs() < 1e-6
}

/// The symbols may end before the rows do: at a total, or at a gap below weights that are whole.
fn check_none_ends_early(layout: &TableLayout<'_>, values: &[f64]) -> Result<(), Failure> {
    let advice = "choose the symbols with --lines";
    let all: f64 = values.iter().sum();
    let mut above = 0.0;
    for (entry, &own) in values.iter().enumerate() {
        let others = if entry == 0 { all - own } else { above };
        let sums_up = entry != 1 && values.len() > entry.max(1) + 1 && are_equal(others, own);
        if sums_up && !are_equal(all, 1.0) && words::means_total(&layout.name(entry)) {
            let problem = format!("this total is not the last row: {advice}");
            return Err(at_line(layout.line(entry), problem));
        }
        let is_beyond = entry > 1 && is_about_whole(above, 1e-9) && !is_about_whole(all, ROUNDING);
        if is_beyond && !layout.total && layout.entries.follows_gap(entry) {
            let problem = "the weights above the empty row are whole without this one";
            return Err(at_line(layout.line(entry), format!("{problem}: {advice}")));
        }
        above += own;
    }
    Ok(())
}

impl<'a> EdgeEntry<'a> {
    fn new(layout: &'a TableLayout<'a>, index: usize, value: f64, others: &'a [f64]) -> Self {
        let name = layout.name(index).into_owned();
        Self {
            layout,
            index,
            name,
            value,
            others,
            others_sum: others.iter().sum(),
        }
    }

    fn last(layout: &'a TableLayout<'a>, values: &'a [f64]) -> Self {
        let index = values.len() - 1;
        Self::new(layout, index, values[index], &values[..index])
    }

    /// Whether the symbols have names, and this is true of those of all the others.
    fn other_names_are(&self, is_so: impl Fn(&str) -> bool) -> bool {
        let mut others = (0..=self.others.len()).filter(|&entry| entry != self.index);
        self.layout.names.is_some() && others.all(|entry| is_so(&self.layout.name(entry)))
    }

    fn is_the_sum(&self) -> bool {
        self.others.len() > 1 && are_equal(self.others_sum, self.value)
    }

    /// Whether it is the "n" of "n = 80", the size of a sample.
    fn is_named_n(&self) -> bool {
        let letter = self.name.trim_end_matches([' ', '=', ':']);
        letter.eq_ignore_ascii_case("n")
    }

    /// Whether the last entry is named as a total, and is one. A false claim is an error.
    fn is_total(&self) -> Result<bool, Failure> {
        let entries = &self.layout.entries;
        let name = self.name.as_str();
        let total = self.value;
        let sum = self.others_sum;
        let is_whole = is_about_whole(total, 1e-9);
        // Percentages without their sign may add up to a total that has it.
        let is_scaled = is_whole && (adds_up(sum * 100.0, total) || adds_up(sum / 100.0, total));
        let agrees = adds_up(sum, total) || is_scaled;
        if WEAK_TOTALS.has(name) && (agrees || are_equal(sum + total, 1.0)) {
            let is_lower_case = name.starts_with(char::is_lowercase);
            let is_like_symbol = is_lower_case || is_about_whole(sum + total, 1e-9);
            return Ok(agrees && (is_whole || (self.is_the_sum() && !is_like_symbol)));
        }
        if !name.is_empty() && !entries.last_says(words::means_total) {
            // Among spaces, a missing name looks like the symbol space.
            let is_nameless = name == " " && entries.sheet.delimiter == Delimiter::Spaces;
            let is_size = self.is_named_n() && entries.follows_gap(self.index);
            return Ok((is_nameless || is_size) && self.is_the_sum());
        }
        // In a list of words, a light "total" is just one of them.
        let is_heaviest = self.others.iter().all(|&other| other <= total);
        if !agrees && (is_heaviest || name == "Total" || name == "TOTAL") {
            let sum = (sum * 1e6).round() / 1e6;
            let problem = format!("the total is {total}, but the rows above it add up to {sum}");
            let problem = format!("{problem}: mend it, or take it as a symbol with --lines");
            return Err(at_line(self.layout.line(self.index), problem));
        }
        Ok(agrees)
    }

    /// The points for standing out, in the ways that both edges share.
    fn oddness(&self) -> i32 {
        let length = self.name.chars().count();
        let is_long = self.other_names_are(|other| 2 * other.chars().count().max(1) < length);
        let are_others_whole = self.others.len() > 1 && is_about_whole(self.others_sum, 1e-9);
        points(3, is_long && length > 3 && !BLANKS.occur_in(&self.name))
            + points(2, self.layout.entries.follows_gap(self.index.max(1)))
            + points(2, are_others_whole && self.value > 0.0)
    }

    /// A last entry that stays may still be a remark, or a total under another name.
    fn judge_as_last(&self, reading: &mut FileReading) -> Result<(), Failure> {
        let name = self.name.as_str();
        let is_letter = self.layout.names.is_some() && (1..=2).contains(&name.trim().len());
        let is_sum = self.is_the_sum() && (!is_letter || self.is_named_n());
        let is_weak_total = WEAK_TOTALS.has(name) && adds_up(self.others_sum, self.value);
        let is_remark = REMARKS.start(name) || FIGURES.start(name);
        let mut oddness = self.oddness()
            + points(4, is_sum || self.layout.entries.ends_in_short_row())
            + points(4, is_weak_total || is_remark);
        // A name of several words may start with any, and a few small weights often add up.
        let is_chance = self.others.len() < 4 && !is_about_whole(self.value, 1e-9);
        if name.contains(' ') && (is_remark || is_chance) {
            oddness = oddness.min(SUSPECT);
        }
        if are_equal(self.others_sum + self.value, 1.0) {
            return Ok(());
        }
        let name = quoted(name);
        let suspicion = if is_weak_total {
            format!("{name} may be the total of the rows above it")
        } else if is_sum && !is_remark {
            format!("{} is the sum of the rows above it", self.value)
        } else {
            format!("{name} may be a remark")
        };
        let advice = "--lines says whether this row is a symbol";
        self.conclude(oddness, format!("{suspicion} ({advice})"), reading)
    }

    /// A title such as `Table 3`, a header such as `Letter,2020`, or the number of symbols, looks
    /// like a first symbol.
    fn judge_as_first(&self, reading: &mut FileReading) -> Result<(), Failure> {
        let layout = self.layout;
        let name = self.name.as_str();
        let is_their_number = layout.names.is_none() && self.value == self.others.len() as f64;
        let is_wordy = Heading::of(name) == Heading::Names || words::is_prose(name);
        // A data frame without titles numbers its columns.
        let is_numbering = name == "0" && self.other_names_are(|other| !is_numeral(other));
        let oddness = self.oddness()
            + points(3, YEARS.contains(&self.value))
            + points(4, is_wordy)
            + points(6, is_numbering && self.value == 1.0);
        let oddness = if is_their_number { SUSPECT } else { oddness };
        let is_whole = is_about_whole(self.value + self.others_sum, 1e-9);
        if self.value.fract() != 0.0 || is_whole || layout.line(0) == layout.line(1) {
            return Ok(());
        }
        let row = layout.entries.sheet.row(layout.entries.rows.start);
        let what = if is_their_number {
            "the number of symbols"
        } else {
            "a title"
        };
        let suspicion = format!(
            "{} may be {what} rather than a symbol",
            quoted(&row.summary())
        );
        let last_line = layout.line(self.others.len());
        let mut advice = format!("--lines {}-{last_line} skips it", layout.line(1));
        if oddness >= IMPLAUSIBLE {
            advice += ", and --header no keeps it";
        }
        self.conclude(oddness, format!("{suspicion} ({advice})"), reading)
    }

    fn conclude(
        &self,
        oddness: i32,
        doubt: String,
        reading: &mut FileReading,
    ) -> Result<(), Failure> {
        let line = self.layout.line(self.index);
        if oddness >= IMPLAUSIBLE {
            return Err(at_line(line, doubt));
        }
        if oddness >= SUSPECT {
            reading.doubt(line, doubt);
        }
        Ok(())
    }
}
