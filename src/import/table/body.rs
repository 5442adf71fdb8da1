//! The rows of a table that hold its symbols, apart from its titles and notes.

use super::cells::{Delimiter, Row, is_counting};
use super::{at_line, words};
use crate::import::numerals::{DecimalMark, is_numeral, is_whole, read_column, sum};
use crate::source::Weight;
use crate::support::Failure;
use crate::support::quoted;

/// A table with a symbol in each row.
pub(super) struct Body {
    pub header: Option<Row>,
    pub rows: Vec<Row>,
}

impl Body {
    /// Sets aside the titles above the table and the notes below it.
    pub fn find(mut rows: Vec<Row>) -> Result<Self, Failure> {
        let numbered = rows
            .iter()
            .position(|row| row.numerals() > 0)
            .ok_or_else(|| Failure::new("there are no numbers in it to take as weights"))?;
        // A header that says what it is shows where the titles end. A title may hold a number, such
        // as a year, and the first symbol may lack one.
        let is_plain_header = |row: &Row| {
            row.numerals() == 0
                && row.filled().count() > 1
                && row.filled().any(words::means_weights)
        };
        let is_sure = |at: usize| {
            if at < numbered {
                rows[at + 1].cells.len() == rows[at].cells.len()
            } else {
                rows[at].filled().any(words::means_names)
            }
        };
        let has_body = |at: usize| rows[at + 1..].iter().any(|row| row.numerals() > 0);
        let header = (0..rows.len().min(numbered + 5))
            .rfind(|&at| is_plain_header(&rows[at]) && has_body(at) && is_sure(at));
        let mut start = header.map_or(numbered, |header| header + 1);
        let filled = |row: &Row| row.filled().count();
        if let Some(header) = header.filter(|&header| header > numbered) {
            let is_alike = |row: &&Row| row.numerals() > 0 && filled(row) == filled(&rows[header]);
            let is_headed = rows[..numbered].last().is_some_and(is_plain_header);
            if rows[..header].iter().filter(is_alike).count() + usize::from(is_headed) > 1 {
                return Err(at_line(
                    rows[header].line,
                    "a second table starts here: delete one, or this header to join them",
                ));
            }
        }
        while rows.get(start + 2).is_some_and(|row| row.numerals() > 0)
            && filled(&rows[start]) == 1
            && filled(&rows[start + 1]) > 1
            && rows[start + 1].numerals() == 0
        {
            start += 2;
        }
        let mut body = rows.split_off(start);
        body.truncate(notes_start(&body));
        let mut header = rows.pop();
        // A printed data frame has no title over its row numbers.
        let is_indexed = |header: &&mut Row| {
            // R counts from 1, and so do symbols, but then no names follow.
            let first = u32::from(
                body.iter().all(|row| !is_numeral(row.cell(1))) && body[0].cell(0) == "1",
            );
            header.cells.len() > 1
                && body.iter().zip(first..).all(|(row, index)| {
                    row.cells.len() == header.cells.len() + 1 && row.cell(0).parse() == Ok(index)
                })
        };
        header
            .as_mut()
            .filter(is_indexed)
            .into_iter()
            .for_each(|header| header.cells.insert(0, String::new()));
        Ok(Self { header, rows: body })
    }

    /// Drops the `,0` or `,0,1` that heads a data frame whose columns have no titles.
    pub fn drop_column_numbers(&mut self) {
        let [first, rest @ ..] = &self.rows[..] else {
            return;
        };
        let is_indexed = || {
            rest.iter()
                .all(|row| is_numeral(row.cell(0)) && !is_numeral(row.cell(1)))
        };
        if rest.len() > 1
            && (first.cells == ["", "0"] || (first.cells == ["", "0", "1"] && is_indexed()))
        {
            self.rows.remove(0);
        }
    }

    /// Whether the symbols stand side by side rather than one to a row.
    pub fn runs_across(&self) -> bool {
        let header_names_weights = self
            .header
            .as_ref()
            .is_some_and(|header| header.filled().skip(1).any(words::means_weights));
        let is_headed = self
            .header
            .as_ref()
            .is_some_and(|header| header.filled().count() > 1);
        let (first, last) = (&self.rows[0], &self.rows[self.rows.len() - 1]);
        let wide = first.numerals() > 1;
        match self.rows.len() {
            _ if header_names_weights => false,
            1 => wide || (words::means_weights(first.label()) && is_headed),
            2 if wide && !is_headed => {
                // Two rows of numbers alone: the weights lie where they sum to a whole, and the
                // names where they count up.
                let ends = [first, last].map(|row| row.filled().last().unwrap_or_default());
                let is_across = sum_to_a_whole(&last.filled().collect::<Vec<_>>())
                    || (first.numerals() > 2 && !sum_to_a_whole(&ends))
                    || (is_counting(&first.filled().collect::<Vec<_>>())
                        && !is_counting(&[first.label(), last.label()]));
                (first.numerals() == first.filled().count() && is_across)
                    || (words::may_mean_weights(last.label())
                        && !words::may_mean_weights(first.label()))
            }
            rows => {
                wide && rows < 6
                    && self
                        .rows
                        .iter()
                        .any(|row| words::means_weights(row.label()))
            }
        }
    }

    /// The same table with its columns as rows.
    pub fn turned(self) -> Self {
        let width = self.rows[0].filled().count();
        let header = self.header.filter(|header| {
            header.filled().count() + 1 >= width.max(3) || header.filled().count() == width
        });
        let is_labelled = self
            .rows
            .iter()
            .all(|row| row.filled().next().is_some_and(|first| !is_numeral(first)));
        let line = self.rows[self.rows.len() - 1].line;
        let mut lines: Vec<Row> = header.into_iter().chain(self.rows).collect();
        let widest = lines.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        // Between spaces, an empty corner leaves no cell behind.
        if is_labelled && lines[0].cells.len() + 1 == widest {
            lines[0].cells.insert(0, String::new());
        }
        let column = |column: usize| Row {
            line,
            cells: lines
                .iter()
                .map(|row| row.cells.get(column).cloned().unwrap_or_default())
                .collect(),
        };
        let mut rows: Vec<Row> = (0..widest)
            .map(column)
            .filter(|row| row.filled().next().is_some())
            .collect();
        Self {
            header: (is_labelled && rows.len() > 1).then(|| rows.remove(0)),
            rows,
        }
    }

    /// The row above the first number may be a symbol whose weight is missing or mistyped.
    pub fn check_header(&self, names: Option<usize>, weights: usize) -> Result<(), Failure> {
        let Some(header) = self
            .header
            .as_ref()
            .filter(|header| !header.filled().any(words::means_weights))
        else {
            return Ok(());
        };
        let (cell, name) = (
            header.cell(weights),
            names.map_or("", |names| header.cell(names)),
        );
        let longest = names.and_then(|names| {
            self.rows
                .iter()
                .map(|row| row.cell(names).chars().count())
                .max()
        });
        let is_like_a_name = longest.is_some_and(|longest| {
            let slack = if longest > 2 && !name.contains(' ') {
                2
            } else {
                0
            };
            (1..=longest + slack).contains(&name.chars().count())
        });
        let is_labelled = words::means_names(name) || words::may_mean_weights(cell);
        let is_a_row = names.is_none() || header.filled().count() > 1;
        let is_letter =
            is_like_a_name && longest == Some(1) && !["x", "X", "s", "i", "k"].contains(&name);
        let is_mistyped = cell.contains(char::is_numeric)
            && is_a_row
            && cell
                .chars()
                .filter(|character| character.is_alphabetic())
                .count()
                < 6;
        if (words::means_nothing(cell) && is_a_row)
            || (!is_labelled && (is_mistyped || is_letter || (is_like_a_name && cell.is_empty())))
        {
            self::weights(std::slice::from_ref(header), weights, DecimalMark::Unknown)?;
        }
        Ok(())
    }

    /// Digits right after the weight, where no column is, are a part of it that a separator cut off.
    pub fn check_spill(&self, weights: usize, delimiter: Delimiter) -> Result<(), Failure> {
        let header = self
            .header
            .as_ref()
            .filter(|header| header.filled().count() > 1);
        let narrowest = || {
            self.rows
                .iter()
                .map(|row| row.cells.len())
                .min()
                .unwrap_or(0)
        };
        let columns = header.map_or_else(narrowest, |header| header.cells.len());
        let overflows = |row: &&Row| {
            row.cells.len() > columns
                && !row.cell(row.cells.len() - 1).is_empty()
                && is_numeral(row.cell(weights))
                && is_numeral(row.cell(weights + 1))
        };
        match self
            .rows
            .iter()
            .find(overflows)
            .filter(|_| [Delimiter::COMMA, Delimiter::Spaces].contains(&delimiter))
        {
            Some(row) => {
                let (whole, rest) = (row.cell(weights), row.cell(weights + 1));
                Err(at_line(
                    row.line,
                    format!(
                        "{whole} and {rest} may be one number that was cut in two: put it in quotes"
                    ),
                ))
            }
            None => Ok(()),
        }
    }
}

/// Where the notes below a table begin. A row that may be a symbol without its weight is none.
fn notes_start(rows: &[Row]) -> usize {
    let is_apart = |at: usize| {
        rows[..at]
            .last()
            .is_some_and(|above| rows[at].is_apart_from(above))
    };
    // A remark may hold a number, such as a year.
    let is_remark = |&at: &usize| {
        let first = rows[at].label();
        words::means_remark(first) && (first.contains(':') || (is_apart(at) && !is_apart(at - 1)))
    };
    let rows = &rows[..(rows.len().saturating_sub(5).max(2)..rows.len())
        .find(is_remark)
        .unwrap_or(rows.len())];
    let end = rows.iter().rposition(|row| row.numerals() > 0).unwrap_or(0) + 1;
    let names = rows[..end]
        .iter()
        .flat_map(Row::filled)
        .filter(|cell| !is_numeral(cell));
    let longest = names.map(str::len).max().unwrap_or(0);
    let is_note = |at: usize| {
        let (row, text) = (&rows[at], rows[at].filled().collect::<Vec<_>>().join(" "));
        let (filled, words) = (row.filled().count(), text.split(' ').count());
        let is_prose =
            text.contains(':') || text.ends_with('.') || text.starts_with(['*', '(']) || words > 4;
        let is_long = text.len() > longest.max(8) + 4 && (filled == 1 || filled > 3);
        is_long && (is_apart(at) || is_prose)
    };
    (end..rows.len())
        .find(|&at| is_note(at))
        .unwrap_or(rows.len())
}

fn sum_to_a_whole(cells: &[&str]) -> bool {
    let weights = read_column(cells, DecimalMark::Unknown).unwrap_or_default();
    // Two counts may make 100 by chance.
    is_whole(&sum(&weights))
        && (cells.len() > 2 || cells.iter().any(|cell| cell.parse::<u32>().is_err()))
}

/// One column as weights.
pub(super) fn weights(
    rows: &[Row],
    column: usize,
    point: DecimalMark,
) -> Result<Vec<Weight>, Failure> {
    if let Some(row) = rows.iter().find(|row| row.cell(column).is_empty()) {
        let problem = match row
            .filled()
            .next()
            .filter(|_| !row.cell(0).is_empty() || row.numerals() == 0)
        {
            Some(name) => format!("{} has no weight: write 0 if it never occurs", quoted(name)),
            None => format!(
                "column {} is empty: a symbol that is the delimiter needs quotes",
                column + 1
            ),
        };
        return Err(at_line(row.line, problem));
    }
    let cells: Vec<&str> = rows.iter().map(|row| row.cell(column)).collect();
    read_column(&cells, point).map_err(|error| at_line(rows[error.index].line, error.failure))
}
