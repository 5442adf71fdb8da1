//! A transition matrix: a square of weights with or without the names of its states, or a list of
//! transitions. Its delimiter, rows and header are found as those of a table are.

mod margins;
pub(super) mod plain_rows;
mod square;
mod transitions;

use super::apply::{account_for_rows, read_cells, with_advice};
use super::delimiter::Delimiter;
use super::guess::{ROUNDING, delimiter, extent};
use super::layout::{LayoutChoices, TableEntries};
use super::reading::{FileReading, LayoutSummary, at_line};
use super::sheet::{Sheet, SheetCell, SheetRow};
use crate::import::numerals::is_about_whole;
use crate::source::{Alphabet, Chain, MAX_STATES, Weight};
use crate::support::Failure;

/// The most cells of a matrix with its names, totals and remarks, or of a list of transitions.
const MAX_CELLS: usize = 4 * MAX_STATES * MAX_STATES;

/// One row of a matrix, or its header. There is at least one cell.
type MatrixRow<'a> = Vec<SheetCell<'a>>;

/// The states of a chain, and a row of entries for each.
struct NamedMatrix<'a> {
    names: Vec<String>,
    rows: Vec<MatrixRow<'a>>,
}

/// `P = [0.9 0.1; 0.5 0.5]` with a line for each row, and without its name and brackets.
pub(in crate::import) fn matrix_in_lines(mut text: &str) -> String {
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

/// Commas stand inside the numbers of a matrix only if something else then separates those.
fn sheet_of<'a>(text: &'a str, choices: &LayoutChoices) -> Result<Sheet<'a>, Failure> {
    let mut sheets = delimiter::sheets(text, choices)?;
    let last = &sheets[sheets.len() - 1];
    let has_several = |row: &SheetRow<'_>| row.numeral_columns().count() > 1;
    let separates = last.sample(0..last.len()).iter().any(has_several);
    Ok(sheets.remove(if separates { sheets.len() - 1 } else { 0 }))
}

pub(super) fn read(
    text: &str,
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<Chain, Failure> {
    let sheet = sheet_of(text, choices)?;
    let mut entries = extent::find(&sheet, choices, reading)?;
    let mut rows = rows_of(&entries)?;
    // Words above a header of numbers are a title.
    if entries.header && rows.len() > 2 && square::starts_with_numbered_states(&rows[1..]) {
        entries.rows.start += 1;
        rows.remove(0);
    }
    let summary = account_for_rows(&entries, reading);
    let seems_headed = entries.header || square::starts_with_numbered_states(&rows);
    let header = choices.header.unwrap_or(seems_headed) && rows.len() > 1;
    let across = choices.across == Some(true);
    reading.layout = Some(LayoutSummary {
        header,
        across,
        ..summary
    });

    let titles = if header { rows.remove(0) } else { Vec::new() };
    let matrix = if transitions::is_list(&titles, &rows) {
        transitions::matrix(&sheet, &rows, reading)?
    } else {
        square::matrix(&sheet, titles, rows, reading)?
    };
    // Any line with one number in it would pass.
    if let ([only], Some(other)) = (&matrix.rows[..], reading.skipped.first()) {
        let alone = format!("line {} alone would be a chain of one state", only[0].line);
        return Err(at_line(
            other.line,
            format!("this is no row of a matrix, and {alone}"),
        ));
    }
    matrix.chain(sheet.delimiter, choices)
}

/// The rows without the empty columns before and after them. An empty cell inside is a mistake.
fn rows_of<'a>(entries: &TableEntries<'a>) -> Result<Vec<MatrixRow<'a>>, Failure> {
    let written = || entries.sheet.rows(entries.rows.clone());
    if written().map(|row| row.len()).sum::<usize>() > MAX_CELLS {
        return Err(Failure::new(format!(
            "a chain may have at most {MAX_STATES} states"
        )));
    }
    let indents = written()
        .filter_map(|row| (0..row.len()).find(|&column| !row.cell(column).name().is_empty()));
    let indent = indents.min().unwrap_or(0);
    let mut rows = Vec::new();
    for row in written() {
        let mut cells: MatrixRow<'_> = (indent..row.len()).map(|column| row.cell(column)).collect();
        while cells.pop_if(|cell| cell.text().is_empty()).is_some() {}
        rows.push(cells);
    }
    Ok(rows)
}

impl NamedMatrix<'_> {
    fn chain(self, delimiter: Delimiter, choices: &LayoutChoices) -> Result<Chain, Failure> {
        let states = self.rows.len();
        let mut cells = self.rows.concat();
        // Some books write what follows a state down its column.
        if choices.across == Some(true) {
            for (index, cell) in cells.iter_mut().enumerate() {
                *cell = self.rows[index % states][index / states];
            }
        }
        if let Some(cell) = cells.iter().find(|cell| cell.text().is_empty()) {
            let problem = "an entry is empty: write 0 if that symbol never follows";
            return Err(at_line(cell.line, problem));
        }
        // A typed matrix has decimal points, as a file with commas has.
        let is_typed = !matches!(delimiter, Delimiter::Character(_));
        let written_like = if is_typed {
            Delimiter::COMMA
        } else {
            delimiter
        };
        let texts: Vec<&str> = cells.iter().map(|cell| cell.text()).collect();
        let weights = read_cells(&texts, "", written_like, choices)
            .map_err(|error| at_line(cells[error.index].line, with_advice(&error, &texts)))?;
        if choices.across.is_none() && only_columns_are_whole(&weights, states) {
            let advice = "--across takes each column as what follows one state";
            let problem = format!("the columns sum to a whole and the rows do not: {advice}");
            return Err(at_line(cells[0].line, problem));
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
