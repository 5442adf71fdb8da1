//! Telling the totals and remarks at the foot and the side of a matrix from a last state.

use super::MatrixRow;
use crate::import::numerals::{is_about_whole, is_numeral, read_weight};
use crate::import::table::guess::{ROUNDING, adds_up};
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::sheet::SheetCell;
use crate::import::table::words::{self, WEAK_TOTALS};
use crate::support::{Failure, quoted};

/// The entries of a matrix, and the names around them. There may be no labels, and no titles.
pub(super) struct LabelledSquare<'a> {
    pub rows: Vec<MatrixRow<'a>>,
    /// The line of each row.
    pub lines: Vec<usize>,
    pub labels: Vec<SheetCell<'a>>,
    pub titles: Vec<SheetCell<'a>>,
}

impl LabelledSquare<'_> {
    pub fn drop_margins(&mut self, reading: &mut FileReading) -> Result<(), Failure> {
        self.drop_remarks();
        let width = self.rows[0].len();
        // A spreadsheet may have added a total below those that the table came with.
        while self.rows.len() > width.max(1) && words::may_mean_total(last_text(&self.labels)) {
            self.drop_foot(reading);
        }
        let height = self.rows.len();
        let title = last_text(&self.titles);
        if width == height + 1
            && !title.is_empty()
            && (is_surely_total(title) || self.rows.iter().all(ends_in_sum))
        {
            self.drop_side(reading);
        }
        // With both margins the table is square too, and so only its numbers can tell. Without
        // labels, its last row goes by the title of its last column.
        let foot = self.labels.last().map_or(title, |label| label.text());
        let is_square = width == height && height > 2;
        if !is_square || !words::may_mean_total(foot) || self.rows.iter().all(is_whole) {
            return Ok(());
        }
        if self.rows.iter().all(ends_in_sum) {
            self.drop_foot(reading);
            self.drop_side(reading);
        } else if is_surely_total(foot) && !foot.starts_with(char::is_lowercase) {
            let advice = "mend them, or move this row up if it is a state";
            let problem = format!("the totals are not the sums of their rows: {advice}");
            return Err(at_line(self.lines[height - 1], problem));
        }
        Ok(())
    }

    /// Remarks stand in headed columns after the last number.
    fn drop_remarks(&mut self) {
        let mut width = 0;
        for row in &self.rows {
            let last_number = row.iter().rposition(|cell| is_numeral(cell.text()));
            width = width.max(last_number.map_or(0, |last| last + 1));
        }
        let has_more = !self.labels.is_empty() || self.rows.iter().any(|row| row.len() > width);
        if has_more && self.titles.len() > width && width.abs_diff(self.rows.len()) <= 1 {
            self.keep_columns(width);
        }
    }

    fn keep_columns(&mut self, width: usize) {
        self.titles.truncate(width);
        for row in &mut self.rows {
            row.truncate(width);
        }
    }

    fn drop_foot(&mut self, reading: &mut FileReading) {
        let label = last_text(&self.labels);
        self.labels.pop();
        self.rows.pop();
        let line = self.lines[self.rows.len()];
        reading.skip_text(line, label, "the totals of the rows above");
    }

    fn drop_side(&mut self, reading: &mut FileReading) {
        let title = quoted(last_text(&self.titles));
        let line = self.titles.last().map_or(self.lines[0], |cell| cell.line);
        let doubt = format!("the last column, {title}, is left out as the totals");
        reading.doubt(line, doubt);
        self.keep_columns(self.rows.len());
    }
}

fn last_text<'a>(cells: &[SheetCell<'a>]) -> &'a str {
    cells.last().map_or("", |cell| cell.text())
}

fn is_surely_total(name: &str) -> bool {
    words::means_total(name) && !WEAK_TOTALS.has(name)
}

/// The sum of the cells that are weights.
fn sum(cells: &[SheetCell<'_>]) -> f64 {
    let value = |cell: &SheetCell<'_>| Some(read_weight(cell.text()).ok()?.to_f64());
    cells.iter().filter_map(value).sum()
}

fn ends_in_sum(row: &MatrixRow<'_>) -> bool {
    let (others, last) = row.split_at(row.len().saturating_sub(1));
    adds_up(sum(others), sum(last))
}

fn is_whole(row: &MatrixRow<'_>) -> bool {
    is_about_whole(sum(row), ROUNDING)
}
