//! Finding the square of weights among the labels before its rows and the titles over its columns.

use super::margins::LabelledSquare;
use super::{MatrixRow, NamedMatrix};
use crate::import::numerals::is_numeral;

use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::sheet::{Sheet, SheetCell};
use crate::import::table::words;
use crate::source::{Alphabet, Chain};
use crate::support::figures::counted;
use crate::support::{Failure, quoted};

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
    let mut square = without_labels(titles, rows);
    square.drop_margins(reading)?;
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
        order_columns(&mut square, &names, &titles, reading)?;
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

fn without_labels<'a>(
    mut titles: MatrixRow<'a>,
    mut rows: Vec<MatrixRow<'a>>,
) -> LabelledSquare<'a> {
    let lines = rows.iter().map(|row| row[0].line).collect();
    let mut labels = Vec::new();
    let columns = titles.len().min(rows.len() + 2).max(1);
    if let Some(column) = (0..columns).find(|&column| holds_labels(column, &titles, &rows)) {
        if titles.len() >= rows[0].len() {
            titles.remove(column);
        }
        labels = rows.iter_mut().map(|row| row.remove(column)).collect();
    }
    LabelledSquare {
        rows,
        lines,
        labels,
        titles,
    }
}

/// The first column does if it holds words or stands under a corner. A later one does if each of
/// its cells is a word that is also a title.
fn holds_labels(column: usize, titles: &MatrixRow<'_>, rows: &[MatrixRow<'_>]) -> bool {
    let cells = rows.iter().filter_map(|row| row.get(column));
    let mut words = Vec::from_iter(cells.map(|cell| cell.text()));
    words.retain(|text| !is_numeral(text));
    if column > 0 {
        words.retain(|&word| titles.iter().any(|title| title.text() == word));
    } else if let [corner, first, ..] = titles[..]
        && (corner.name().is_empty() || is_numeral(first.text()))
        && rows[0].len() > rows.len().min(titles.len() - 1)
    {
        return true;
    }
    words.len() == rows.len()
}

/// Puts the columns in the order of the rows, if each title names the state of one row. Titles
/// may also be words of their own, such as "V1".
fn order_columns(
    square: &mut LabelledSquare<'_>,
    labels: &[String],
    titles: &[String],
    reading: &mut FileReading,
) -> Result<(), Failure> {
    let phrases: Vec<String> = labels.iter().map(|label| phrase(label)).collect();
    let state_of = |title: &String| state_named(title, labels, &phrases);
    let states: Vec<Option<usize>> = titles.iter().map(state_of).collect();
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
        return Err(at_line(square.lines[misplaced], problem));
    }
    for row in &mut square.rows {
        *row = order.iter().map(|&column| row[column]).collect();
    }
    let doubt = "the columns are matched to the rows by their names, since their order differs";
    reading.doubt(square.titles[0].line, doubt);
    Ok(())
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
