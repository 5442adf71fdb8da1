//! Finding the square of weights among the labels before its rows and the titles over its columns.

use super::margins::{self, LabelledSquare};
use super::{MatrixRow, NamedMatrix, too_many_states};
use crate::import::numerals::is_numeral;
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::words;
use crate::source::{Alphabet, MAX_STATES};
use crate::support::figures::counted;
use crate::support::{Failure, quoted};

pub(super) fn matrix<'a>(
    header: Option<MatrixRow<'a>>,
    rows: Vec<MatrixRow<'a>>,
    reading: &mut FileReading,
) -> Result<NamedMatrix<'a>, Failure> {
    // A header and two rows of totals may be among them.
    if rows.len() > MAX_STATES + 3 {
        return Err(too_many_states());
    }
    let mut square = without_labels(header, rows);
    margins::remove(&mut square, reading)?;
    let LabelledSquare {
        mut rows,
        labels,
        mut titles,
        header_line,
    } = square;
    let states = rows.len();
    if let Some(row) = rows.iter().find(|row| row.cells.len() != states) {
        let problem = format!(
            "the matrix is not square: it has {}, and this one has {}",
            counted(states, "rows"),
            counted(row.cells.len(), "numbers")
        );
        return Err(at_line(row.line, problem));
    }
    if titles.len() == states + 1 && !labels.is_empty() {
        titles.remove(0);
    } else if titles.len() != states && !titles.is_empty() {
        let why = "it has no title for each state";
        reading.skip_text(header_line, &titles.join(" "), why);
        titles.clear();
    }
    if !labels.is_empty() && !titles.is_empty() && labels != titles {
        order_columns(&mut rows, &labels, &titles, header_line, reading)?;
    }
    let names = match (labels.is_empty(), titles.is_empty()) {
        (false, _) => labels.into_iter().map(str::to_owned).collect(),
        (true, false) => titles.into_iter().map(str::to_owned).collect(),
        (true, true) => Alphabet::default_names().take(states).collect(),
    };
    Ok(NamedMatrix { names, rows })
}

fn without_labels<'a>(
    mut header: Option<MatrixRow<'a>>,
    mut rows: Vec<MatrixRow<'a>>,
) -> LabelledSquare<'a> {
    if let Some(header) = &mut header {
        bring_labels_forward(header, &mut rows);
    }
    let first_cell = |row: &MatrixRow<'a>| row.cells.first().copied().unwrap_or_default();
    let mut labels: Vec<&str> = rows.iter().map(first_cell).collect();
    // States that are numbers show by a corner that is none, or by a first row that lists them.
    let has_total = words::may_mean_total(labels[labels.len() - 1]);
    let states = &labels[1.min(labels.len())..(labels.len() - usize::from(has_total)).max(1)];
    let is_listed =
        rows.len() > 2 && rows[0].cells == labels[1..] && rows[1].cells.len() == rows.len();
    let has_word_in_corner = !states.is_empty()
        && !is_numeral(labels[0])
        && states.iter().all(|label| is_numeral(label));
    let is_numbered = is_listed || has_word_in_corner;
    if is_numbered || (rows.len() > 1 && labels[0].is_empty()) {
        header = Some(rows.remove(0));
        labels.remove(0);
    }
    let header = header.unwrap_or_default();
    let has_corner = header.cells.first() == Some(&"")
        && header.cells.len() == rows.len() + 1
        && rows[0].cells.len() == rows.len() + 1;
    if is_numbered || has_corner || !labels.iter().any(|label| is_numeral(label)) {
        for row in &mut rows {
            row.cells.drain(..row.cells.len().min(1));
        }
    } else {
        labels.clear();
    }
    LabelledSquare {
        rows,
        labels,
        titles: header.cells,
        header_line: header.line,
    }
}

/// A later column holds the labels if each of its cells is a word that is also a title.
fn bring_labels_forward<'a>(header: &mut MatrixRow<'a>, rows: &mut [MatrixRow<'a>]) {
    let is_title =
        |cell: &&str| !cell.is_empty() && !is_numeral(cell) && header.cells.contains(cell);
    let holds_labels = |&column: &usize| {
        rows.iter()
            .all(|row| row.cells.get(column).is_some_and(is_title))
    };
    let width = header.cells.len().min(MAX_STATES + 2);
    if let Some(column) = (1..width).find(holds_labels) {
        header.cells[..=column].rotate_right(1);
        for row in rows {
            row.cells[..=column].rotate_right(1);
        }
    }
}

/// Puts the columns in the order of the rows, if each title names the state of one row. Titles may
/// also be words of their own, such as "V1".
fn order_columns(
    rows: &mut [MatrixRow<'_>],
    labels: &[&str],
    titles: &[&str],
    header_line: usize,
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
    let Some(order) = (0..states.len())
        .map(column_of)
        .collect::<Option<Vec<usize>>>()
    else {
        let problem = format!(
            "this row is {} but its column is {}: put both in one order",
            quoted(labels[misplaced]),
            quoted(titles[misplaced])
        );
        return Err(at_line(rows[misplaced].line, problem));
    };
    for row in rows {
        row.cells = order.iter().map(|&column| row.cells[column]).collect();
    }
    reading.doubt(
        header_line,
        "the columns are matched to the rows by their names, since their order differs",
    );
    Ok(())
}

/// The state whose label is the title, or else is in it. "to light rain" holds "rain" too, but the
/// longer name is meant.
fn state_named(title: &str, labels: &[&str], phrases: &[String]) -> Option<usize> {
    if let Some(state) = labels.iter().position(|label| *label == title) {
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
