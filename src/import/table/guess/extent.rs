//! Which rows are the table: those that are alike, and their neighbours that may be damaged ones.
//!
//! A row that may be a symbol stays in, so that applying the layout refuses it by its line.

use std::ops::{Range, RangeInclusive};

use super::is_counting;
use crate::import::numerals::is_numeral;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::{LayoutChoices, TableExtent};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::sheet::{SAMPLE_ROWS, Sheet, SheetRow, SheetRowKind, commonest};
use crate::import::table::words;
use crate::support::{Failure, quoted};

/// The number of rows, at each end of a table, among which a header or a remark is looked for.
const NEAR: usize = 5;

/// What the rows of a table have in common.
struct RowPattern<'a> {
    sheet: &'a Sheet<'a>,
    /// The column that most often holds a number.
    numbers: usize,
    /// The usual number of cells.
    width: usize,
}

pub(in crate::import::table) fn find(
    sheet: &Sheet<'_>,
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<TableExtent, Failure> {
    let within = match &choices.lines {
        Some(lines) => rows_on(sheet, lines)?,
        None => 0..sheet.len(),
    };
    let pattern =
        RowPattern::of(sheet, within.clone()).ok_or_else(|| no_weights(sheet, &within))?;
    let start = within.clone().take(SAMPLE_ROWS);
    let fitting = start.clone().filter(|&index| pattern.fits(index)).count();
    let is_dense = 3 * fitting >= start.len();
    reading.is_tabular = is_dense && fitting > 1;

    // A literal has no titles and no notes.
    let is_all_table = choices.lines.is_some() || sheet.delimiter == Delimiter::Brackets;
    let mut body = if is_all_table {
        pattern.without_heading(within)
    } else {
        let start = pattern.start()?;
        start..pattern.end(start)
    };
    let mut heading = body
        .start
        .checked_sub(1)
        .filter(|&above| pattern.may_head(above));
    if heading.is_none() && body.len() > 1 && numbers_the_columns(sheet, body.start) {
        heading = Some(body.start);
        body.start += 1;
    } else if choices.header.is_none()
        && choices.lines.is_none()
        && heading.is_some_and(|row| pattern.is_damaged_first(row, &body))
    {
        body.start -= 1;
        heading = None;
    }
    reading.is_tabular |= is_dense && body.len() > 1;
    let corner = heading.map_or(0, |heading| pattern.corner(heading, &body));
    Ok(TableExtent {
        heading,
        corner,
        body,
    })
}

fn rows_on(sheet: &Sheet<'_>, lines: &RangeInclusive<usize>) -> Result<Range<usize>, Failure> {
    let rows = sheet.rows_above(*lines.start())..sheet.rows_above(lines.end().saturating_add(1));
    if rows.is_empty() {
        return Err(Failure::new(format!(
            "there is nothing on the lines from {} that --lines asks for",
            lines.start()
        )));
    }
    Ok(rows)
}

fn no_weights(sheet: &Sheet<'_>, within: &Range<usize>) -> Failure {
    let has_digit = |row: &SheetRow<'_>| row.cells().any(|cell| cell.contains(char::is_numeric));
    if let Some(row) = within.clone().map(|index| sheet.row(index)).find(has_digit) {
        let problem = format!(
            "no number stands apart as a weight in {}: name what separates the cells with --delimiter",
            quoted(&row.summary())
        );
        at_line(row.line, problem)
    } else if sheet.text.contains(char::is_numeric) {
        Failure::new("the lines that were read hold no weights")
    } else {
        Failure::new("there are no numbers in it to take as weights")
    }
}

/// Whether a row is the `,0,1` on top of a data frame whose columns have no titles.
fn numbers_the_columns(sheet: &Sheet<'_>, index: usize) -> bool {
    let cells: Vec<&str> = sheet.row(index).cells().take(SAMPLE_ROWS).collect();
    sheet.row(index).name(0).is_empty()
        && !sheet.row(index + 1).cell(0).is_empty()
        && cells.get(1) == Some(&"0")
        && is_counting(&cells[1..])
}

/// Whether a row says in known words that it is a header.
fn is_plain_header(row: SheetRow<'_>) -> bool {
    row.kind != SheetRowKind::Comment
        && !row.has_numeral()
        && row.filled().count() > 1
        && row.filled().any(words::means_weights)
}

impl<'a> RowPattern<'a> {
    fn of(sheet: &'a Sheet<'a>, within: Range<usize>) -> Option<Self> {
        let rows = within.map(|index| sheet.row(index));
        let sample: Vec<SheetRow<'_>> = rows
            .filter(|row| row.kind != SheetRowKind::Comment && row.has_numeral())
            .take(SAMPLE_ROWS)
            .collect();
        let mut columns = Vec::new();
        for row in &sample {
            let numbers = (0..row.len()).filter(|&column| is_numeral(row.cell(column)));
            columns.extend(numbers.take(NEAR).map(std::cmp::Reverse));
        }
        let numbers = commonest(columns)?.0;
        let fitting = sample.iter().filter(|row| is_numeral(row.cell(numbers)));
        Some(Self {
            sheet,
            numbers,
            width: commonest(fitting.map(|row| row.len()).collect())?,
        })
    }

    /// Whether a row has a number where most have one.
    fn fits(&self, index: usize) -> bool {
        let row = self.sheet.row(index);
        row.kind != SheetRowKind::Comment && is_numeral(row.cell(self.numbers))
    }

    /// Whether it also has their form.
    fn is_alike(&self, index: usize) -> bool {
        let row = self.sheet.row(index);
        let has_remark = row.len() > self.width && !words::is_prose(&row.summary());
        let has_form =
            (row.len() == self.width || has_remark) && row.kind == SheetRowKind::Delimited;
        self.fits(index) && (has_form || !self.sheet.delimiter.is_loose())
    }

    /// Whether a row next to the table belongs to it, if perhaps with a damaged weight.
    fn continues(&self, index: usize) -> bool {
        let row = self.sheet.row(index);
        let is_shaped = row.len() == self.width && row.kind != SheetRowKind::Comment;
        self.fits(index) || (is_shaped && !words::is_prose(&row.summary()))
    }

    fn without_heading(&self, rows: Range<usize>) -> Range<usize> {
        let first = rows
            .clone()
            .find(|&index| self.sheet.row(index).kind != SheetRowKind::Comment);
        match first {
            Some(first) if !self.fits(first) && self.may_head(first) => first + 1..rows.end,
            Some(first) => first..rows.end,
            None => rows,
        }
    }

    /// The first row of the body.
    fn start(&self) -> Result<usize, Failure> {
        let sheet = self.sheet;
        let alike = (0..sheet.len()).find(|&index| self.is_alike(index));
        let fitting = || (0..sheet.len()).find(|&index| self.fits(index));
        let mut first = alike.or_else(fitting).unwrap_or(0);
        while first > 0 && !sheet.is_set_apart(first) && self.fits(first - 1) {
            first -= 1;
        }
        let title = sheet.row(first);
        let is_title = words::means_caption(title.label()) || words::is_prose(&title.summary());
        if is_title && first + 2 < sheet.len() && self.may_head(first + 1) && self.fits(first + 2) {
            first += 2;
        }
        // A header in known words shows where the titles end: a title may hold a number, such as a
        // year, and the first symbol may lack one.
        let is_sure = |&index: &usize| {
            let row = sheet.row(index);
            is_plain_header(row) && row.len() == sheet.row(index + 1).len()
        };
        let is_hinted = |&index: &usize| sheet.row(index).filled().any(words::may_mean_weights);
        let above = (first.saturating_sub(NEAR)..first)
            .rfind(is_hinted)
            .filter(is_sure);
        let is_inner = |&index: &usize| {
            !self.fits(index)
                && is_sure(&index)
                && self.fits(index + 1)
                && sheet.row(index).filled().any(words::means_names)
        };
        let Some(inner) = (first..(sheet.len() - 1).min(first + SAMPLE_ROWS)).find(is_inner) else {
            return Ok(above.map_or(first, |header| header + 1));
        };
        let width = sheet.row(inner).filled().count();
        let is_symbol =
            |&index: &usize| self.fits(index) && sheet.row(index).filled().count() == width;
        if (first..inner).filter(is_symbol).count() + usize::from(above.is_some()) > 1 {
            let problem = "a second table starts here: choose one with --lines, or delete this header to join them";
            return Err(at_line(sheet.row(inner).line, problem));
        }
        Ok(inner + 1)
    }

    /// The row after the last of the body.
    fn end(&self, start: usize) -> usize {
        let sheet = self.sheet;
        let last = (start..sheet.len()).rfind(|&index| self.is_alike(index));
        let mut end = last.unwrap_or(start) + 1;
        while end < sheet.len() && !sheet.is_set_apart(end) && self.continues(end) {
            end += 1;
        }
        // A remark may hold a number too.
        let is_remark = |&index: &usize| {
            let label = sheet.row(index).label();
            let has_colon = label
                .split(' ')
                .next()
                .is_some_and(|word| word.ends_with(':'));
            let follows_gap = sheet.is_set_apart(index) && !sheet.is_set_apart(index - 1);
            words::means_remark(label) && (has_colon || follows_gap || !self.fits(index))
        };
        let mut last_rows = end.saturating_sub(NEAR).max(start + 2)..end;
        last_rows.find(is_remark).unwrap_or(end)
    }

    /// Whether a row has the form of a header, rather than that of a title.
    fn may_head(&self, index: usize) -> bool {
        let row = self.sheet.row(index);
        let has_cells = row.filled().count() > 1 || self.width == 1 || row.name(0).is_empty();
        let below = self.sheet.row((index + 1).min(self.sheet.len() - 1));
        let widest = self.width.max(below.len());
        let is_too_long = self.sheet.delimiter.is_loose() && row.len() > widest;
        let is_remark =
            row.kind == SheetRowKind::Comment && (row.len() != self.width || row.has_numeral());
        let has_form = has_cells && !is_too_long && !is_remark;
        !self.fits(index) && (has_form || self.lacks_only_weight(index))
    }

    /// Whether a row is a short name and then empty cells, as a title in a spreadsheet also is.
    fn lacks_only_weight(&self, index: usize) -> bool {
        let row = self.sheet.row(index);
        let below = (index + 1..self.sheet.len()).take(SAMPLE_ROWS);
        let longest = below
            .map(|other| self.sheet.row(other).label().chars().count())
            .max();
        let longest = longest.unwrap_or(0);
        let slack = if longest > 2 && !row.label().contains(' ') {
            2
        } else {
            0
        };
        row.kind != SheetRowKind::Comment
            && row.filled().count() == 1
            && !self.sheet.is_set_apart(index + 1)
            && !words::means_names(row.label())
            && row.label().chars().count() <= longest + slack
            && row.len() == self.width
    }

    /// Whether the row on top is a symbol whose weight is missing or mistyped.
    fn is_damaged_first(&self, index: usize, body: &Range<usize>) -> bool {
        let row = self.sheet.row(index);
        let weight = row.cell(self.numbers);
        let name = if self.numbers > 0 {
            row.cell(0)
        } else {
            row.cell(1)
        };
        let is_labelled = words::means_names(name) || words::may_mean_weights(weight);
        // In a row of names, or above weights alone, each word is a heading.
        let first = self.sheet.row(body.start);
        let has_one_weight = first.cells().filter(|cell| is_numeral(cell)).count() == 1;
        if is_labelled || !has_one_weight || row.kind == SheetRowKind::Comment {
            return false;
        }
        let letters = weight.chars().filter(|character| character.is_alphabetic());
        let is_mistyped = weight.contains(char::is_numeric) && letters.count() < 6;
        words::means_nothing(weight)
            || is_mistyped
            || (weight.is_empty() && self.lacks_only_weight(index))
    }

    /// A printed data frame has no heading over its row numbers or its labels.
    fn corner(&self, heading: usize, body: &Range<usize>) -> usize {
        let header = self.sheet.row(heading);
        let first = self.sheet.row(body.start);
        let rows = body.clone().take(SAMPLE_ROWS);
        let labels: Vec<&str> = rows.map(|index| self.sheet.row(index).cell(0)).collect();
        // R counts from 1, and so may symbols, but then no names follow.
        let start = if is_numeral(first.cell(1)) { "0" } else { "1" };
        let is_indexed = is_counting(&labels) && [start, "0"].contains(&labels[0]);
        let is_indented = self.sheet.text[..header.place(0).start].ends_with("  ")
            && !self.sheet.text[..first.place(0).start].ends_with(' ');
        usize::from(
            header.len() > 1 && header.len() + 1 == self.width && (is_indexed || is_indented),
        )
    }
}
