//! Finding the square of weights among the labels, titles, totals and remarks around it.

use super::{MatrixRow, NamedMatrix};
use crate::import::numerals::{is_about_whole, is_numeral, read_weight};
use crate::import::table::guess::{ROUNDING, adds_up};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::sheet::{Sheet, SheetCell};
use crate::import::table::words;
use crate::source::{Alphabet, Chain};
use crate::support::figures::counted;
use crate::support::{Failure, quoted};

/// The entries of a matrix, and the names around them. There may be no labels, and no titles.
struct LabelledSquare<'a> {
    rows: Vec<MatrixRow<'a>>,
    /// The line of each row.
    lines: Vec<usize>,
    labels: Vec<SheetCell<'a>>,
    titles: Vec<SheetCell<'a>>,
}

/// States that are numbers show by a corner that is none, or by a first row that lists them.
pub(super) fn starts_with_numbered_states(rows: &[MatrixRow<'_>]) -> bool {
    let top: Vec<&str> = rows[0].iter().map(|cell| cell.text()).collect();
    let mut labels: Vec<&str> = rows[1..].iter().map(|row| row[0].text()).collect();
    let is_listed = rows.len() > 2 && top == labels && rows[1].len() == rows.len();
    labels.pop_if(|label| words::may_mean_total(label));
    let has_corner =
        !labels.is_empty() && !is_numeral(top[0]) && labels.into_iter().all(is_numeral);
    is_listed || has_corner || rows[0][0].name().is_empty()
}

pub(super) fn matrix<'a>(
    sheet: &Sheet<'_>,
    titles: MatrixRow<'a>,
    rows: Vec<MatrixRow<'a>>,
    reading: &mut FileReading,
) -> Result<NamedMatrix<'a>, Failure> {
    let mut square = LabelledSquare::of(titles, rows);
    square.drop_remarks();
    square.drop_totals(reading)?;
    for &cell in square.labels.iter().chain(&square.titles) {
        reading.light(sheet, cell, true);
    }
    for &cell in square.rows.iter().flatten() {
        reading.light(sheet, cell, false);
    }
    let states = square.rows.len();
    Chain::check_size(states)?;
    if let Some(index) = square.rows.iter().position(|row| row.len() != states) {
        let rows = counted(states, "rows");
        let numbers = counted(square.rows[index].len(), "numbers");
        let problem =
            format!("the matrix is not square: it has {rows}, and this one has {numbers}");
        return Err(at_line(square.lines[index], problem));
    }
    let mut titles = names_in(&square.titles);
    if !titles.is_empty() && titles.len() != states {
        let why = "it has no title for each state";
        reading.skip_text(square.titles[0].line, &titles.join(" "), why);
        titles.clear();
    }
    let mut names = names_in(&square.labels);
    if names.is_empty() {
        names = titles;
    } else if !titles.is_empty() && titles != names {
        square.order_columns(&names, &titles, reading)?;
    }
    if names.is_empty() {
        names = Alphabet::default_names().take(states).collect();
    }
    Ok(NamedMatrix {
        names,
        rows: square.rows,
    })
}

fn names_in(cells: &[SheetCell<'_>]) -> Vec<String> {
    cells.iter().map(|cell| cell.name().into_owned()).collect()
}

/// The first column if it holds words or stands under a corner, or else one whose words are titles.
fn labels_column(titles: &MatrixRow<'_>, rows: &[MatrixRow<'_>]) -> Option<usize> {
    let has_corner = titles.first().is_some_and(|first| first.name().is_empty());
    let are_numbered = titles.len() > 1 && is_numeral(titles[1].text());
    let has_room = rows[0].len() > rows.len().min(titles.len().saturating_sub(1));
    if ((has_corner || are_numbered) && has_room)
        || !rows.iter().any(|row| is_numeral(row[0].text()))
    {
        return Some(0);
    }
    let is_title = |cell: &SheetCell<'_>| {
        !is_numeral(cell.text()) && titles.iter().any(|title| title.text() == cell.text())
    };
    (1..titles.len().min(rows.len() + 2))
        .find(|&column| rows.iter().all(|row| row.get(column).is_some_and(is_title)))
}

impl<'a> LabelledSquare<'a> {
    fn of(mut titles: MatrixRow<'a>, mut rows: Vec<MatrixRow<'a>>) -> Self {
        let lines = rows.iter().map(|row| row[0].line).collect();
        let mut labels = Vec::new();
        if let Some(column) = labels_column(&titles, &rows) {
            if titles.len() >= rows[0].len() {
                titles.remove(column);
            }
            labels = rows.iter_mut().map(|row| row.remove(column)).collect();
        }
        Self {
            rows,
            lines,
            labels,
            titles,
        }
    }

    fn keep_columns(&mut self, width: usize) {
        self.titles.truncate(width);
        for row in &mut self.rows {
            row.truncate(width);
        }
    }

    /// Remarks stand in headed columns after the last number.
    fn drop_remarks(&mut self) {
        let last_number =
            |row: &MatrixRow<'_>| row.iter().rposition(|cell| is_numeral(cell.text()));
        let Some(last) = self.rows.iter().filter_map(last_number).max() else {
            return;
        };
        let has_remarks =
            !self.labels.is_empty() || self.rows.iter().any(|row| row.len() > last + 1);
        if has_remarks && self.titles.len() > last + 1 && last.abs_diff(self.rows.len() - 1) <= 1 {
            self.keep_columns(last + 1);
        }
    }

    fn drop_totals(&mut self, reading: &mut FileReading) -> Result<(), Failure> {
        let width = self.rows[0].len();
        // A spreadsheet may have added a total below those that the table came with.
        while self.rows.len() > width.max(1)
            && self
                .labels
                .last()
                .is_some_and(|label| words::may_mean_total(label.text()))
        {
            self.drop_foot(reading);
        }
        let height = self.rows.len();
        let title = self.titles.last().copied();
        // Without labels, a square's last row goes by the title of its last column.
        let foot = self
            .labels
            .last()
            .copied()
            .or(title)
            .map_or("", SheetCell::text);
        if width == height + 1
            && let Some(title) = title
        {
            if is_surely_total(title.text()) || self.rows.iter().all(ends_in_sum) {
                self.drop_side(reading);
            }
        } else if width == height
            && height > 2
            && words::may_mean_total(foot)
            && !self.rows.iter().all(is_whole_row)
        {
            // With both margins the table is square too, and so only its numbers can tell.
            let (last, above) = (&self.rows[height - 1], &self.rows[..height - 1]);
            if above.iter().all(ends_in_sum) && (last.is_empty() || ends_in_sum(last)) {
                self.drop_foot(reading);
                self.drop_side(reading);
            } else if is_surely_total(foot) && !foot.starts_with(char::is_lowercase) {
                let problem = "the totals are not the sums of their rows: mend them, or move this row up if it is a state";
                return Err(at_line(self.lines[height - 1], problem));
            }
        }
        Ok(())
    }

    fn drop_foot(&mut self, reading: &mut FileReading) {
        let mut foot = Vec::from_iter(self.labels.pop());
        foot.extend(self.rows.pop().unwrap_or_default());
        let line = self.lines[self.rows.len()];
        reading.skip_text(
            line,
            &names_in(&foot).join(" "),
            "the totals of the rows above",
        );
    }

    fn drop_side(&mut self, reading: &mut FileReading) {
        let title = quoted(self.titles.last().map_or("", |title| title.text()));
        let doubt = format!("the last column, {title}, is left out as the totals");
        reading.doubt(
            self.titles
                .first()
                .map_or(self.lines[0], |title| title.line),
            doubt,
        );
        self.keep_columns(self.rows.len());
    }

    /// Puts the columns in the order of the rows, if each title names the state of one row. Titles
    /// may also be words of their own, such as "V1".
    fn order_columns(
        &mut self,
        labels: &[String],
        titles: &[String],
        reading: &mut FileReading,
    ) -> Result<(), Failure> {
        let phrases: Vec<String> = labels.iter().map(|label| phrase(label)).collect();
        let states: Vec<Option<usize>> = titles
            .iter()
            .map(|title| state_named(title, labels, &phrases))
            .collect();
        let is_misplaced = |&column: &usize| states[column].is_some_and(|state| state != column);
        let Some(misplaced) = (0..states.len()).find(is_misplaced) else {
            return Ok(());
        };
        let column_of = |state| states.iter().position(|&named| named == Some(state));
        let order: Vec<usize> = (0..states.len()).filter_map(column_of).collect();
        if order.len() < states.len() {
            let label = quoted(&labels[misplaced]);
            let title = quoted(&titles[misplaced]);
            let problem =
                format!("this row is {label} but its column is {title}: put both in one order");
            return Err(at_line(self.lines[misplaced], problem));
        }
        for row in &mut self.rows {
            *row = order.iter().map(|&column| row[column]).collect();
        }
        let doubt = "the columns are matched to the rows by their names, since their order differs";
        reading.doubt(self.titles[0].line, doubt);
        Ok(())
    }
}

fn is_surely_total(name: &str) -> bool {
    words::means_total(name) && !words::is_usual_name(name)
}

/// The sum of the cells that are weights.
fn sum(cells: &[SheetCell<'_>]) -> f64 {
    let weights = cells
        .iter()
        .filter_map(|cell| read_weight(cell.text()).ok());
    weights.map(|weight| weight.to_f64()).sum()
}

fn ends_in_sum(row: &MatrixRow<'_>) -> bool {
    let (others, last) = row.split_at(row.len().saturating_sub(1));
    adds_up(sum(others), sum(last))
}

fn is_whole_row(row: &MatrixRow<'_>) -> bool {
    is_about_whole(sum(row), ROUNDING)
}

/// The state whose label is the title, or else is in it. "to light rain" holds "rain" too, but the
/// longer name is meant.
fn state_named(title: &str, labels: &[String], phrases: &[String]) -> Option<usize> {
    if let Some(state) = labels.iter().position(|label| label == title) {
        return Some(state);
    }
    let title = phrase(title);
    let held = (0..labels.len()).filter(|&state| title.contains(&phrases[state]));
    held.max_by_key(|&state| labels[state].len())
}

/// A name in lower case and between spaces, so that only whole words match.
fn phrase(name: &str) -> String {
    let name = name.to_lowercase().replace('_', " ");
    format!(" {} ", name.trim_start_matches("from "))
}
