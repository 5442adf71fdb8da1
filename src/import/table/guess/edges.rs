//! Whether the first and last entries are really symbols, which only all the weights can tell.
//!
//! Only a total that is named so and adds up is taken off. Any other entry at an edge gets points
//! for each way in which it stands out, and with enough of them a note or a refusal.

use super::cost::points;
use super::fields::YEARS;
use super::{ROUNDING, adds_up, are_equal};
use crate::import::numerals::{is_about_whole, is_numeral};
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::{LayoutChoices, TableLayout};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::words;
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

/// Returns whether the last of `weights` is their total.
pub(in crate::import::table) fn check(
    layout: &TableLayout<'_>,
    weights: &[Weight],
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<bool, Failure> {
    let entries = &layout.entries;
    // Lines that the user chose are symbols, and so are the items of a literal.
    let is_chosen = choices.lines.is_some() && !entries.across;
    let is_literal = entries.sheet.delimiter == Delimiter::Brackets;
    if weights.len() < 2 || is_chosen || is_literal || is_as_exported(layout) {
        return Ok(false);
    }
    let mut values: Vec<f64> = weights.iter().map(quick_value).collect();
    check_none_ends_early(layout, &values)?;
    let last = EdgeEntry::of(layout, &values, values.len() - 1);
    let is_total = !layout.total && last.is_total()?;
    if is_total {
        values.pop();
    } else if !layout.total {
        last.check_as_last(reading)?;
    }
    if !entries.across && !entries.header && choices.header.is_none() && values.len() > 2 {
        EdgeEntry::of(layout, &values, 0).check_as_first(reading)?;
    }
    Ok(is_total)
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
    let all: f64 = values.iter().sum();
    let last = values.len() - 1;
    let mut above = 0.0;
    for (entry, &own) in values.iter().enumerate() {
        let others = if entry == 0 { all - own } else { above };
        let sums_up = entry != 1 && entry < last && last > 1 && are_equal(others, own);
        let is_total = sums_up
            && layout
                .name(entry)
                .is_some_and(|name| words::means_total(&name));
        let is_beyond = entry > 1 && is_about_whole(above, 1e-9) && follows_gap(layout, entry);
        let problem = if is_total && !are_equal(all, 1.0) {
            "this total is not the last row"
        } else if is_beyond
            && !is_about_whole(all, ROUNDING)
            && !layout.entries.last_says(words::may_mean_total)
        {
            "the weights above the empty row are whole without this one"
        } else {
            above += own;
            continue;
        };
        let problem = format!("{problem}: choose the symbols with --lines");
        return Err(at_line(layout.line(entry), problem));
    }
    Ok(())
}

/// Whether an empty line stands before this entry, though the entries are not all set apart.
fn follows_gap(layout: &TableLayout<'_>, entry: usize) -> bool {
    let entries = &layout.entries;
    let is_apart = |entry| !entries.across && entries.sheet.is_set_apart(entries.row_index(entry));
    let neighbour = if entry > 1 {
        entry - 1
    } else {
        entries.len() - 1
    };
    is_apart(entry) && !is_apart(neighbour)
}

impl<'a> EdgeEntry<'a> {
    fn of(layout: &'a TableLayout<'a>, values: &'a [f64], index: usize) -> Self {
        let others = if index == 0 {
            &values[1..]
        } else {
            &values[..index]
        };
        let field = layout.names.unwrap_or(layout.weights);
        Self {
            layout,
            index,
            name: layout.entries.get(index, field).name().into_owned(),
            value: values[index],
            others,
            others_sum: others.iter().sum(),
        }
    }

    /// Whether the symbols have names, and this is true of those of all the others.
    fn other_names_are(&self, is_so: impl Fn(&str) -> bool) -> bool {
        let mut others = (0..=self.others.len()).filter(|&entry| entry != self.index);
        others.all(|entry| self.layout.name(entry).is_some_and(|name| is_so(&name)))
    }

    fn is_the_sum(&self) -> bool {
        self.others.len() > 1 && are_equal(self.others_sum, self.value)
    }

    /// The points for standing out, in the ways that both edges share.
    fn oddness(&self) -> i32 {
        let length = self.name.chars().count();
        let is_long =
            length > 3 && self.other_names_are(|other| 2 * other.chars().count() < length);
        points(3, is_long && !words::means_blank(&self.name))
            + points(2, follows_gap(self.layout, self.index.max(1)))
            + points(2, is_about_whole(self.others_sum, 1e-9) && self.value > 0.0)
    }

    /// Whether the last entry is named as a total, and is one. It is an error if it only claims to be.
    fn is_total(&self) -> Result<bool, Failure> {
        let name = self.name.as_str();
        let total = self.value;
        let sum = self.others_sum;
        let is_whole = is_about_whole(total, 1e-9);
        // Percentages without their sign may add up to a total that has it.
        let is_scaled = is_whole && (adds_up(sum * 100.0, total) || adds_up(sum / 100.0, total));
        let agrees = adds_up(sum, total) || is_scaled;
        // "All" and "Σ" are as likely to be symbols.
        if words::is_usual_name(name) && (agrees || are_equal(sum + total, 1.0)) {
            let is_symbol =
                is_about_whole(sum + total, 1e-9) || name.starts_with(char::is_lowercase);
            return Ok(agrees && (is_whole || (self.is_the_sum() && !is_symbol)));
        }
        if !name.is_empty() && !self.layout.entries.last_says(words::means_total) {
            // Among spaces, a missing name looks like the symbol space.
            let is_nameless =
                name == " " && self.layout.entries.sheet.delimiter == Delimiter::Spaces;
            let is_size = words::means_size(name) && follows_gap(self.layout, self.index);
            return Ok((is_nameless || is_size) && self.is_the_sum());
        }
        // In a list of words, a light "total" is just one of them.
        let is_heaviest = self.others.iter().all(|&other| other <= total);
        if !agrees && (is_heaviest || name == "Total" || name == "TOTAL") {
            let sum = (sum * 1e6).round() / 1e6;
            let problem = format!("the total is {total}, but the rows above it add up to {sum}");
            return Err(self.refusal(format!("{problem}: mend it")));
        }
        Ok(agrees)
    }

    fn refusal(&self, problem: String) -> Failure {
        let problem = format!("{problem}, or take it as a symbol with --lines");
        at_line(self.layout.line(self.index), problem)
    }

    /// A last entry that stays may still be a remark, or a total under another name.
    fn check_as_last(&self, reading: &mut FileReading) -> Result<(), Failure> {
        let name = self.name.as_str();
        let is_letter =
            self.layout.names.is_some() && (1..=2).contains(&name.trim().chars().count());
        let is_sum = self.is_the_sum() && (!is_letter || words::means_size(name));
        let is_named = words::is_usual_name(name) && adds_up(self.others_sum, self.value);
        let oddness = self.oddness()
            + points(4, is_sum)
            + points(4, is_named || words::may_mean_remark(name));
        if oddness < SUSPECT || are_equal(self.others_sum + self.value, 1.0) {
            return Ok(());
        }
        // A name of several words may start with any, and a few small weights often add up.
        let is_telling = if is_sum {
            self.others.len() > 3 || is_named || is_about_whole(self.value, 1e-9)
        } else {
            !name.contains(' ')
        };
        let name = quoted(name);
        if oddness < IMPLAUSIBLE || !is_telling {
            let what = if is_sum { "the total" } else { "a remark" };
            let doubt = format!(
                "{name} is taken as a symbol, but may be {what} (--lines can leave it out)"
            );
            reading.doubt(self.layout.line(self.index), doubt);
            return Ok(());
        }
        Err(self.refusal(if is_named {
            format!("{name} may be the total of the rows above it: name it Total")
        } else if is_sum && !words::may_mean_remark(&self.name) {
            format!(
                "{} is the sum of the rows above it: name that row Total",
                self.value
            )
        } else {
            format!("{name} may be a remark: delete it")
        }))
    }

    /// A title such as `Table 3`, a header such as `Letter,2020`, or the number of symbols, looks
    /// like a first symbol.
    fn check_as_first(&self, reading: &mut FileReading) -> Result<(), Failure> {
        let layout = self.layout;
        let name = self.name.as_str();
        let is_their_number = layout.names.is_none() && self.value == self.others.len() as f64;
        // A data frame without titles numbers its columns.
        let is_numbering =
            name == "0" && self.value == 1.0 && self.other_names_are(|other| !is_numeral(other));
        let oddness = self.oddness()
            + points(3, YEARS.contains(&self.value))
            + points(
                4,
                is_their_number || words::means_names(name) || words::is_title(name),
            )
            + points(6, is_numbering);
        let is_whole = is_about_whole(self.value + self.others_sum, 1e-9) && !is_their_number;
        if oddness < SUSPECT
            || self.value.fract() != 0.0
            || is_whole
            || layout.line(0) == layout.line(1)
        {
            return Ok(());
        }
        let text = quoted(
            &layout
                .entries
                .sheet
                .row(layout.entries.rows.start)
                .summary(),
        );
        let last_line = layout.line(self.others.len());
        let advice = format!("--lines {}-{last_line} skips it", layout.line(1));
        if oddness >= IMPLAUSIBLE && !is_their_number {
            let problem = format!("may be a title or a symbol: {advice}, and --header no keeps it");
            return Err(at_line(layout.line(0), format!("{text} {problem}")));
        }
        let what = if is_their_number {
            "their number"
        } else {
            "a title"
        };
        let doubt = format!("{text} is taken as one of the symbols, but may be {what} ({advice})");
        reading.doubt(layout.line(0), doubt);
        Ok(())
    }
}
