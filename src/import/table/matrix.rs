//! A transition matrix: a square of weights, with or without the names of its states.

use super::body::Body;
use super::cells::{Delimiter, Row, Sheet};
use super::totals::ROUNDING;
use super::{at_line, margins, words};
use crate::import::numerals::{DecimalMark, is_about_whole, is_numeral, read_column};
use crate::source::{Alphabet, Chain, MAX_STATES, Weight};
use crate::support::Failure;
use crate::support::figures::counted;
use crate::support::quoted;

/// `0.9 0.1; 0.5 0.5` or `P = [[0.9, 0.1], [0.5, 0.5]]` with a line for each row.
pub(super) fn in_lines(text: &str) -> String {
    let is_variable = |(name, rest): &(&str, &str)| {
        name.trim().chars().all(char::is_alphanumeric) && !rest.contains('=')
    };
    let text = text
        .split_once('=')
        .filter(is_variable)
        .map_or(text, |(_, rest)| rest)
        .trim_end();
    if text.trim_start().starts_with('[') && text.ends_with(']') {
        let rows = text
            .split([']', ';'])
            .map(|row| row.replace(['[', ',', '\n'], " "));
        return rows.collect::<Vec<_>>().join("\n");
    }
    if text.contains('\n') {
        text.to_owned()
    } else {
        text.replace(';', "\n")
    }
}

/// The entries of a matrix, apart from the names before its rows and those over its columns.
struct Parts {
    rows: Vec<Row>,
    labels: Option<Vec<String>>,
    titles: Vec<String>,
}

impl Parts {
    fn of(Body { header, rows }: Body) -> Self {
        // Empty columns before the matrix are an indent; an empty cell inside it is a mistake.
        let indent = rows
            .iter()
            .filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty()))
            .min()
            .unwrap_or(0);
        let trimmed = |row: &Row| {
            let end = row
                .cells
                .iter()
                .rposition(|cell| !cell.trim().is_empty())
                .map_or(0, |last| last + 1);
            Row {
                line: row.line,
                cells: row.cells[indent.min(end)..end].to_vec(),
            }
        };
        let (mut header, mut rows): (_, Vec<Row>) = (
            header.as_ref().map(trimmed),
            rows.iter().map(trimmed).collect(),
        );
        // Between spaces, an empty corner leaves no cell behind.
        if rows.len() > 2
            && rows[0]
                .cells
                .iter()
                .map(String::as_str)
                .eq(rows[1..].iter().map(|row| row.cell(0)))
            && rows[1].cells.len() == rows.len()
        {
            rows[0].cells.insert(0, String::new());
        }
        // States that are numbers show by a corner that is not one.
        let states =
            &rows[..rows.len() - usize::from(words::may_mean_total(rows[rows.len() - 1].cell(0)))];
        let is_numbered = states.len() > 1
            && !is_numeral(states[0].cell(0))
            && states[1..].iter().all(|row| is_numeral(row.cell(0)));
        let has_corner = header.as_ref().is_some_and(|header| {
            header.cell(0).is_empty()
                && header.cells.len() == rows.len() + 1
                && rows[0].cells.len() == rows.len() + 1
        });
        let is_labelled =
            is_numbered || has_corner || rows.iter().all(|row| !is_numeral(row.cell(0)));
        if is_numbered || (rows.len() > 1 && rows[0].cell(0).is_empty()) {
            header = Some(rows.remove(0));
        }
        let take_label = |row: &mut Row| {
            let label = row.name(0).to_owned();
            row.cells.drain(..row.cells.len().min(1));
            label
        };
        let labels = is_labelled.then(|| rows.iter_mut().map(take_label).collect());
        let titles = header
            .iter()
            .flat_map(|row| (0..row.cells.len()).map(|column| row.name(column).into()))
            .collect();
        Self {
            rows,
            labels,
            titles,
        }
    }

    /// Without a last column of remarks, and without totals.
    fn bare(mut self) -> Result<Self, Failure> {
        let width = self
            .rows
            .iter()
            .filter_map(|row| row.cells.iter().rposition(|cell| is_numeral(cell.trim())))
            .max();
        let width = width.map_or(0, |last| last + 1);
        if width + 1 >= self.rows.len()
            && width <= self.rows.len() + 1
            && self.titles.len() > width + 1
        {
            self.rows
                .iter_mut()
                .for_each(|row| row.cells.truncate(width));
            self.titles
                .truncate(width + usize::from(self.labels.is_some()));
        }
        // A spreadsheet may have added a total below those that the table came with.
        for _ in 0..2 {
            let label = self.labels.as_ref().and_then(|labels| labels.last());
            let (row, column) = margins::remove(
                &mut self.rows,
                label.map(String::as_str),
                self.titles.last().map(String::as_str),
            )?;
            self.labels
                .iter_mut()
                .for_each(|labels| _ = labels.pop_if(|_| row));
            self.titles.pop_if(|_| column);
        }
        Ok(self)
    }
}

pub(super) fn read(Sheet { rows, delimiter }: Sheet) -> Result<Chain, Failure> {
    let body = Body::find(rows)?;
    Chain::check_size(body.rows.len().saturating_sub(2).max(1))
        .map_err(|_| Failure::new(format!("a chain may have at most {MAX_STATES} states")))?;
    let Parts {
        rows,
        labels,
        mut titles,
    } = Parts::of(body).bare()?;
    let states = rows.len();
    let titles = (titles.len() == states || (titles.len() == states + 1 && labels.is_some()))
        .then(|| titles.split_off(titles.len() - states));
    if let Some(row) = rows.iter().find(|row| row.cells.len() != states) {
        return Err(at_line(
            row.line,
            format!(
                "the matrix is not square: it has {}, and this one has {}",
                counted(states, "rows"),
                counted(row.cells.len(), "numbers")
            ),
        ));
    }
    let names = match (labels, titles) {
        (Some(labels), Some(titles)) if let Some(place) = misplaced(&labels, &titles) => {
            let problem = format!(
                "this row is {} but its column is {}: put both in one order",
                quoted(&labels[place]),
                quoted(&titles[place])
            );
            return Err(at_line(rows[place].line, problem));
        }
        (labels, titles) => labels
            .or(titles)
            .unwrap_or_else(|| Alphabet::default_names().take(states).collect()),
    };
    Chain::check_size(states)?;
    let cells: Vec<&str> = rows
        .iter()
        .flat_map(|row| row.cells.iter().map(|cell| cell.trim()))
        .collect();
    if let Some(index) = cells.iter().position(|cell| cell.is_empty()) {
        return Err(at_line(
            rows[index / states].line,
            "an entry is empty: write 0 if that symbol never follows",
        ));
    }
    let point = if matches!(delimiter, Delimiter::COMMA | Delimiter::Spaces) {
        DecimalMark::Decimal
    } else {
        DecimalMark::Unknown
    };
    let weights = read_column(&cells, point)
        .map_err(|error| at_line(rows[error.index / states].line, error.failure))?;
    if is_turned(&weights, states) {
        let problem = "the columns sum to a whole and the rows do not: turn the matrix, so that each row holds what follows one state";
        return Err(at_line(rows[0].line, problem));
    }
    Ok(Chain::new(
        Alphabet::new(names)?,
        weights.chunks(states).map(<[_]>::to_vec).collect(),
    )?)
}

/// Some books write the probabilities that follow a state down its column.
fn is_turned(weights: &[Weight], states: usize) -> bool {
    let sum = |start, step| {
        weights
            .iter()
            .skip(start)
            .step_by(step)
            .take(states)
            .map(Weight::to_f64)
            .sum::<f64>()
    };
    (0..states).all(|column| is_about_whole(sum(column, states), 1e-9))
        && !(0..states).all(|row| is_about_whole(sum(row * states, 1), ROUNDING))
}

/// The first state whose column has another's name. Columns may also have names of their own, such
/// as "to rain".
fn misplaced(labels: &[String], titles: &[String]) -> Option<usize> {
    let spaced = |text: &String| {
        format!(
            " {} ",
            text.to_lowercase()
                .replace('_', " ")
                .trim_start_matches("from ")
        )
    };
    let is_misplaced = |(label, title): (&String, &String)| {
        // "to light rain" holds "rain" too, but the longer name is meant.
        let held = |label: &String| {
            spaced(title)
                .contains(&spaced(label))
                .then_some(label.len())
        };
        label != title
            && (labels.contains(title) || labels.iter().any(|other| held(other) > held(label)))
    };
    labels.iter().zip(titles).position(is_misplaced)
}

/// The line that [`super::read_matrix`] reads back as `chain`, if its names allow one.
pub(crate) fn write_matrix(chain: &Chain) -> Option<String> {
    let is_unnamed = chain.alphabet().has_default_names();
    let row = |(name, row): (&std::sync::Arc<str>, &crate::source::Source)| {
        let weights = row
            .typed()
            .iter()
            .map(|weight| weight.text())
            .collect::<Vec<_>>()
            .join(" ");
        if is_unnamed {
            weights
        } else {
            format!("{name}: {weights}")
        }
    };
    let line = chain
        .alphabet()
        .names()
        .iter()
        .zip(chain.rows())
        .map(row)
        .collect::<Vec<_>>()
        .join("; ");
    super::read_matrix(&line)
        .is_ok_and(|again| again == *chain)
        .then_some(line)
}
