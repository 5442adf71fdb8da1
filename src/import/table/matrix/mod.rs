//! A transition matrix: a square of weights with or without the names of its states, or a list of
//! transitions. It shares the sheet and its extent with a table.

mod margins;
pub(super) mod plain_rows;
mod square;
mod transitions;

use super::apply::{skip_rows_around, summary_of, with_advice};
use super::delimiter::Delimiter;
use super::guess::extent;
use super::layout::{LayoutChoices, TableEntries};
use super::reading::{FileReading, at_line};
use super::sheet::Sheet;
use crate::import::numerals::{DecimalMark, is_about_whole, read_column};
use crate::import::table::guess::totals::ROUNDING;
use crate::source::{Alphabet, Chain, MAX_STATES, Weight};
use crate::support::Failure;

/// The most cells of a matrix with its names, totals and remarks, or of a list of transitions.
const MAX_CELLS: usize = 4 * MAX_STATES * MAX_STATES;

/// One row of a matrix, or its header.
#[derive(Clone, Default)]
struct MatrixRow<'a> {
    line: usize,
    cells: Vec<&'a str>,
}

/// The states of a chain, and a row of entries for each.
struct NamedMatrix<'a> {
    names: Vec<String>,
    rows: Vec<MatrixRow<'a>>,
}

/// `P = [0.9 0.1; 0.5 0.5]` with a line for each row, and without its name and brackets.
pub(super) fn in_lines(mut text: &str) -> String {
    let mut skipped_lines = 0;
    if let Some((name, rest)) = text.split_once('=')
        && name.trim().chars().all(char::is_alphanumeric)
        && name.trim() != "sep"
        && !rest.contains('=')
    {
        skipped_lines = name.matches('\n').count();
        text = rest;
    }
    let text = text.trim_end();
    let inside = text
        .trim_start()
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    let rows = match inside {
        Some(inside) if !inside.contains(['[', '{', '(']) => inside
            .replace(";\n", "\n")
            .replace(';', "\n")
            .replace(',', " "),
        _ if text.contains('\n') => text.to_owned(),
        _ => text.replace(';', "\n"),
    };
    "\n".repeat(skipped_lines) + &rows
}

pub(super) fn read(
    sheet: Sheet<'_>,
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<Chain, Failure> {
    let extent = extent::find(&sheet, choices, reading)?;
    let header = choices.header.unwrap_or(extent.heading.is_some());
    let across = choices.across == Some(true);
    let mut summary = summary_of(&sheet, &extent);
    summary.header = header;
    summary.across = across;
    reading.layout = Some(summary);
    skip_rows_around(&sheet, &extent, reading);

    let entries = TableEntries::new(&sheet, &extent, false, false);
    if extent
        .body
        .clone()
        .map(|row| sheet.row(row).len())
        .sum::<usize>()
        > MAX_CELLS
    {
        return Err(too_many_states());
    }
    let mut rows = rows_of(&entries);
    let header = (header && rows.len() > 1).then(|| rows.remove(0));
    let mut matrix = if transitions::is_list(header.as_ref(), &rows) {
        transitions::matrix(&rows)?
    } else {
        square::matrix(header, rows, reading)?
    };
    reading.skipped.sort_by_key(|skipped| skipped.line);
    // Any line with one number in it would pass.
    if let ([only], Some(other)) = (&matrix.rows[..], reading.skipped.first()) {
        let problem = format!(
            "this is no row of a matrix, and line {} alone would be a chain of one state",
            only.line
        );
        return Err(at_line(other.line, problem));
    }
    if across {
        matrix.turn();
    }
    matrix.chain(&entries, choices)
}

fn too_many_states() -> Failure {
    Failure::new(format!("a chain may have at most {MAX_STATES} states"))
}

/// The rows without the empty columns before and after them. An empty cell inside is a mistake.
fn rows_of<'a>(entries: &TableEntries<'a>) -> Vec<MatrixRow<'a>> {
    let mut rows = Vec::new();
    for entry in 0..entries.len() {
        let row = entries.get(entry, 0).row;
        let width = (row.len() + 1).min(MAX_CELLS);
        let mut cells: Vec<&str> = (0..width)
            .map(|field| entries.get(entry, field).name())
            .collect();
        while cells.pop_if(|cell| cell.trim().is_empty()).is_some() {}
        let line = row.line;
        rows.push(MatrixRow { line, cells });
    }
    let indent = |row: &MatrixRow<'_>| row.cells.iter().position(|cell| !cell.is_empty());
    let indent = rows.iter().filter_map(indent).min().unwrap_or(0);
    for row in &mut rows {
        row.cells.drain(..indent.min(row.cells.len()));
    }
    rows
}

impl NamedMatrix<'_> {
    /// Some books write what follows a state down its column.
    fn turn(&mut self) {
        let old = self.rows.clone();
        for (state, row) in self.rows.iter_mut().enumerate() {
            row.cells = old.iter().map(|other| other.cells[state]).collect();
        }
    }

    fn chain(self, entries: &TableEntries<'_>, choices: &LayoutChoices) -> Result<Chain, Failure> {
        let states = self.rows.len();
        Chain::check_size(states)?;
        let cells: Vec<&str> = self
            .rows
            .iter()
            .flat_map(|row| &row.cells)
            .map(|cell| cell.trim())
            .collect();
        let line = |index: usize| self.rows[index / states].line;
        if let Some(index) = cells.iter().position(|cell| cell.is_empty()) {
            let problem = "an entry is empty: write 0 if that symbol never follows";
            return Err(at_line(line(index), problem));
        }
        let delimiter = entries.sheet.delimiter;
        let weights = match choices.decimal_mark {
            None if !matches!(delimiter, Delimiter::Character(_)) => {
                read_column(&cells, DecimalMark::Decimal)
            }
            decimal_mark => entries.read(&cells, decimal_mark),
        };
        let weights =
            weights.map_err(|error| at_line(line(error.index), with_advice(&error, &cells)))?;
        if choices.across.is_none() && only_columns_are_whole(&weights, states) {
            let problem = "the columns sum to a whole and the rows do not: --across takes each column as what follows one state";
            return Err(at_line(line(0), problem));
        }
        let rows = weights.chunks(states).map(<[Weight]>::to_vec).collect();
        Ok(Chain::new(Alphabet::new(self.names)?, rows)?)
    }
}

fn only_columns_are_whole(weights: &[Weight], states: usize) -> bool {
    let mut row_sums = vec![0.0; states];
    let mut column_sums = vec![0.0; states];
    for (index, weight) in weights.iter().enumerate() {
        row_sums[index / states] += weight.to_f64();
        column_sums[index % states] += weight.to_f64();
    }
    column_sums.iter().all(|&sum| is_about_whole(sum, 1e-9))
        && !row_sums.iter().all(|&sum| is_about_whole(sum, ROUNDING))
}

/// The line that `read_matrix` reads back as `chain`, if its names allow one.
pub(crate) fn write_matrix(chain: &Chain) -> Option<String> {
    let is_unnamed = chain.alphabet().has_default_names();
    let mut rows = Vec::new();
    for (name, row) in chain.alphabet().names().iter().zip(chain.rows()) {
        let weights: Vec<&str> = row.typed().iter().map(Weight::text).collect();
        let weights = weights.join(" ");
        rows.push(if is_unnamed {
            weights
        } else {
            format!("{name}: {weights}")
        });
    }
    let line = rows.join("; ");
    let read_back = super::read_matrix(&line).ok()?;
    (read_back == *chain).then_some(line)
}
