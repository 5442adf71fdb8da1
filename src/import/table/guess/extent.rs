//! Which rows are the table: the run of rows that gains most by being read as a header and symbols,
//! rather than skipped as titles and notes.
//!
//! A row that may be a damaged symbol gains a little, so it stays in and is refused by its line.

use std::ops::Range;

use super::is_counting;
use crate::import::numerals::is_numeral;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::{LayoutChoices, TableEntries};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::sheet::{SAMPLE_ROWS, Sheet, SheetRow, commonest};
use crate::import::table::words::{self, CAPTIONS, Heading, REMARKS};
use crate::support::{Failure, quoted};

// What a row gains. A skipped row gains 0.
const KNOWN_HEADER: i64 = 20;
const SYMBOL: i64 = 12;
const OTHER_HEADER: i64 = 5;
/// A row with a weight, but with the words or the place of a title.
const DOUBTFUL_SYMBOL: i64 = 2;
/// A row that has the table's form, but no weight.
const DAMAGED_SYMBOL: i64 = 1;
const MISFIT: i64 = -1;
/// A row such as "Source: a diary, 2000" ends the table, unless several symbols follow.
const REMARK: i64 = -30;

/// The number of rows at the end in which a number does not yet make a symbol.
const LAST_ROWS: usize = 5;

/// What the rows of a table have in common.
struct RowPattern<'a> {
    sheet: &'a Sheet<'a>,
    /// The column that most often holds a number.
    numbers: usize,
    /// The usual number of cells.
    width: usize,
    /// The most characters that a row with a number starts with.
    longest_label: usize,
}

/// The table's rows, seen downwards.
pub(in crate::import::table) fn find<'a>(
    sheet: &'a Sheet<'a>,
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<TableEntries<'a>, Failure> {
    let mut rows = 0..sheet.len();
    if let Some(lines) = &choices.lines {
        rows = sheet.rows_above(*lines.start())..sheet.rows_above(lines.end().saturating_add(1));
    }
    let pattern = RowPattern::of(sheet, rows.clone()).ok_or_else(|| no_weights(sheet, &rows))?;
    let sample = rows.clone().take(SAMPLE_ROWS);
    let fitting = sample.clone().filter(|&index| pattern.fits(index)).count();
    // A literal has no titles and no notes.
    if choices.lines.is_none() && sheet.delimiter != Delimiter::Brackets {
        rows = pattern.best_run();
    }
    let header = rows.len() > 1 && pattern.as_header(rows.start).is_some();
    reading.is_tabular |= 3 * fitting >= sample.len() && rows.len() > 1 + usize::from(header);
    let mut entries = TableEntries::down(sheet, rows, choices.header.unwrap_or(header));
    entries.lacks_corner = header && pattern.lacks_corner(&entries.rows);
    Ok(entries)
}

fn no_weights(sheet: &Sheet<'_>, rows: &Range<usize>) -> Failure {
    let has_digit = |row: &SheetRow<'_>| row.summary().contains(char::is_numeric);
    if let Some(row) = sheet.rows(rows.clone()).find(has_digit) {
        let text = quoted(&row.summary());
        let advice = "name what separates the cells with --delimiter";
        let problem = format!("no number stands apart as a weight in {text}: {advice}");
        at_line(row.line, problem)
    } else if sheet.text.contains(char::is_numeric) {
        Failure::new("the lines that were read hold no weights (--lines chooses them)")
    } else {
        Failure::new("there are no numbers in it to take as weights")
    }
}

impl<'a> RowPattern<'a> {
    fn of(sheet: &'a Sheet<'a>, rows: Range<usize>) -> Option<Self> {
        let mut sample = sheet.sample(rows);
        let mut columns = Vec::new();
        for row in &sample {
            columns.extend(row.numeral_columns().take(5));
        }
        let numbers = commonest(columns)?;
        sample.retain(|row| is_numeral(row.text(numbers)));
        Some(Self {
            sheet,
            numbers,
            width: commonest(sample.iter().map(|row| row.len()).collect())?,
            longest_label: sample.iter().map(|row| row.label().chars().count()).max()?,
        })
    }

    /// Whether a row has a number where most have one.
    fn fits(&self, index: usize) -> bool {
        is_numeral(self.sheet.row(index).text(self.numbers))
    }

    /// The rows with the greatest sum of gains, found in one pass: at each row the best run that
    /// ends there either goes on from the row before, or starts afresh.
    fn best_run(&self) -> Range<usize> {
        let mut best = 0..1;
        let mut best_gain = i64::MIN;
        let mut start = 0;
        let mut gain = 0;
        for index in 0..self.sheet.len() {
            if gain <= 0 {
                start = index;
                gain = 0;
            }
            let gain_above = gain;
            gain += self.as_symbol(index);
            if gain > best_gain {
                best = start..index + 1;
                best_gain = gain;
            }
            // Of two headers, the upper one is a title.
            if gain_above <= KNOWN_HEADER
                && let Some(header) = self.as_header(index)
                && header >= gain_above
            {
                start = index;
                gain = header;
            }
        }
        best
    }

    fn as_symbol(&self, index: usize) -> i64 {
        let sheet = self.sheet;
        let row = sheet.row(index);
        let fits = self.fits(index);
        let stands_alone = sheet.follows_gap(index) || (index == 0 && sheet.is_set_apart(1));
        // Nearly every row ends here, and needs no closer look.
        if fits && !stands_alone && index > 0 && index + LAST_ROWS < sheet.len() {
            return SYMBOL;
        }
        let label = row.label();
        let has_colon = label.split(' ').next().unwrap_or(label).ends_with(':');
        if (stands_alone || !fits || has_colon) && REMARKS.start(label) {
            return REMARK;
        }
        let is_wordy = !is_numeral(label) && words::is_prose(&row.summary());
        // A row of names in a table that runs across is wordy too.
        let is_full = row.len() == self.width && row.filled().count() > 2;
        let is_odd = (is_wordy || stands_alone) && !is_full;
        let is_short = sheet.delimiter.is_loose() && row.len() < self.width && !is_numeral(label);
        let may_be_ragged = fits && !is_wordy && !is_short;
        let has_form = row.len() == self.width || may_be_ragged;
        if fits && !is_odd {
            SYMBOL
        } else if fits && has_form {
            DOUBTFUL_SYMBOL
        } else if !is_odd && has_form {
            DAMAGED_SYMBOL
        } else {
            MISFIT
        }
    }

    /// It is none if the row cannot be a header.
    fn as_header(&self, index: usize) -> Option<i64> {
        let sheet = self.sheet;
        let row = sheet.row(index);
        let below = sheet.rows(index + 1..sheet.len()).next()?;
        // A data frame without titles numbers its columns.
        if row.cell(0).name().is_empty() && row.text(1) == "0" && !below.text(0).is_empty() {
            return Some(KNOWN_HEADER);
        }
        // Far down a text, only a row above numbers is worth a closer look.
        if index > SAMPLE_ROWS && !below.has_numeral() {
            return None;
        }
        // Among spaces, a title shows by its number of words, or by having words below it.
        let is_loose = sheet.delimiter.is_loose();
        let is_set_apart = sheet.is_set_apart(index + 1);
        let is_like_title = is_set_apart || CAPTIONS.start(row.label());
        if is_loose && is_like_title && !below.has_numeral() {
            return None;
        }
        let slack = usize::from(self.width > 1 && !is_set_apart && below.has_numeral());
        let has_width = !is_loose || row.len().abs_diff(self.width) <= slack;
        let is_known = row.texts().any(|text| Heading::of(text).is_of_weights());
        let has_columns = row.filled().count() > 1 && below.len() > 1;
        if is_known && has_width && has_columns && !row.has_numeral() {
            return Some(KNOWN_HEADER);
        }
        let is_too_long = is_loose && row.len() > self.width.max(below.len());
        let lacks_marks = matches!(sheet.delimiter, Delimiter::Mark(_)) && row.len() < self.width;
        let has_form = !is_too_long && !lacks_marks && (row.len() > 1 || self.width == 1);
        let tops_numbers = !self.fits(index) && below.has_numeral();
        (has_form && tops_numbers && !self.is_damaged(row, below)).then_some(OTHER_HEADER)
    }

    /// Whether `row` is a symbol whose weight is missing or mistyped.
    fn is_damaged(&self, row: SheetRow<'_>, below: SheetRow<'_>) -> bool {
        let weight = row.text(self.numbers);
        let name = row.text(usize::from(self.numbers == 0));
        // In a row of names, or above weights alone, each word is a heading.
        if Heading::of(name) == Heading::Names || below.numeral_columns().count() > 1 {
            false
        } else if weight.is_empty() {
            // A title in a spreadsheet has empty cells after it too, but is longer than the names.
            let slack = 2 * usize::from(self.longest_label > 2 && !name.contains(' '));
            name.chars().count() <= self.longest_label + slack
        } else {
            words::stands_for_number(weight)
        }
    }

    /// A printed data frame has no heading over its row numbers or its labels.
    fn lacks_corner(&self, rows: &Range<usize>) -> bool {
        let sheet = self.sheet;
        let header = sheet.row(rows.start);
        let first = sheet.row(rows.start + 1);
        let body = sheet.rows(rows.start + 1..rows.end).take(SAMPLE_ROWS);
        let labels: Vec<&str> = body.map(|row| row.text(0)).collect();
        // R counts from 1, and so may symbols, but then no names follow.
        let start = if is_numeral(first.text(1)) { "0" } else { "1" };
        let is_indexed = is_counting(&labels) && [start, "0"].contains(&labels[0]);
        let is_indented =
            sheet.text_before(header).ends_with("  ") && !sheet.text_before(first).ends_with(' ');
        header.len() > 1 && header.len() + 1 == self.width && (is_indexed || is_indented)
    }
}
