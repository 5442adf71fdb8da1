//! Telling the totals at the foot and the side of a matrix from a last state.

use super::MatrixRow;
use crate::import::numerals::{is_about_whole, is_numeral};
use crate::import::table::guess::shares::roughly;
use crate::import::table::guess::totals::{ROUNDING, adds_up};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::words;
use crate::support::{Failure, quoted};

/// The entries of a matrix, and the names around them. A list of names may be empty.
pub(super) struct LabelledSquare<'a> {
    pub rows: Vec<MatrixRow<'a>>,
    pub labels: Vec<&'a str>,
    pub titles: Vec<&'a str>,
    pub header_line: usize,
}

/// Where a matrix has totals.
#[derive(Default)]
struct MatrixTotals {
    at_foot: bool,
    at_side: bool,
}

/// Takes off a last column of remarks, and the totals.
pub(super) fn remove(
    square: &mut LabelledSquare<'_>,
    reading: &mut FileReading,
) -> Result<(), Failure> {
    let last_number =
        |row: &MatrixRow<'_>| row.cells.iter().rposition(|cell| is_numeral(cell.trim()));
    let width = square
        .rows
        .iter()
        .filter_map(last_number)
        .max()
        .map_or(0, |last| last + 1);
    if width.abs_diff(square.rows.len()) <= 1 && square.titles.len() > width + 1 {
        square.keep_columns(width);
        square
            .titles
            .truncate(width + usize::from(!square.labels.is_empty()));
    }
    // A spreadsheet may have added a total below those that the table came with.
    for _ in 0..2 {
        let totals = square.totals()?;
        if totals.at_foot
            && let Some(foot) = square.rows.pop()
        {
            let label = square.labels.pop().unwrap_or_default();
            let text = format!("{label} {}", foot.cells.join(" "));
            reading.skip_text(foot.line, text.trim(), "the totals of the rows above");
        }
        if totals.at_side {
            square.keep_columns(square.rows[0].cells.len().saturating_sub(1));
            let title = quoted(square.titles.pop().unwrap_or_default());
            let doubt = format!("the last column, {title}, is left out as the totals");
            reading.doubt(square.header_line.max(1), doubt);
        }
    }
    Ok(())
}

fn is_surely_total(name: Option<&str>) -> bool {
    name.is_some_and(|name| words::means_total(name) && !words::is_usual_name(name))
}

fn ends_in_sum(row: &[f64]) -> bool {
    match row.split_last() {
        Some((&total, others)) => adds_up(others.iter().sum(), total),
        None => false,
    }
}

impl LabelledSquare<'_> {
    fn keep_columns(&mut self, width: usize) {
        for row in &mut self.rows {
            row.cells.truncate(width);
        }
    }

    fn totals(&self) -> Result<MatrixTotals, Failure> {
        let label = self.labels.last().copied();
        let title = self.titles.last().copied();
        let height = self.rows.len();
        let width = self.rows[0].cells.len();
        // Without labels, a square's last row goes by the title of its last column.
        let has_foot = label
            .or(title.filter(|_| width == height))
            .is_some_and(words::may_mean_total);
        let mut totals = MatrixTotals::default();
        if height < 2 || (width == height && !has_foot) {
            return Ok(totals);
        }
        let values_of =
            |row: &MatrixRow<'_>| row.cells.iter().map(|cell| roughly(cell.trim())).collect();
        let values: Vec<Vec<f64>> = self.rows.iter().map(values_of).collect();
        let foot = &values[height - 1];
        let above = &values[..height - 1];
        let column_sum = |column: usize| above.iter().filter_map(|row| row.get(column)).sum();
        let sums_down = (0..foot.len()).all(|column| adds_up(column_sum(column), foot[column]));
        let sums_across = above.iter().all(|row| ends_in_sum(row));
        let are_rows_whole = values
            .iter()
            .all(|row| is_about_whole(row.iter().sum(), ROUNDING));

        if height == width + 1 {
            totals.at_foot = has_foot && (sums_down || is_surely_total(label));
        } else if width == height + 1 {
            let adds_up = sums_across && ends_in_sum(foot);
            totals.at_side = title.is_some() && (adds_up || is_surely_total(title));
        } else if has_foot && height > 2 && !are_rows_whole {
            // With both margins the table is square too, and so only its numbers can tell.
            let is_foot_empty = foot.iter().all(|&total| total == 0.0);
            let agrees = sums_across && (sums_down || ends_in_sum(foot) || is_foot_empty);
            let is_capital = label.is_some_and(|label| !label.starts_with(char::is_lowercase));
            if !agrees && is_surely_total(label) && is_capital {
                let problem = "the totals are not the sums of their rows: mend them, or move this row up if it is a state";
                return Err(at_line(self.rows[height - 1].line, problem));
            }
            totals.at_foot = agrees;
            totals.at_side = agrees;
        }
        Ok(totals)
    }
}
