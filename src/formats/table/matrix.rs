//! A transition matrix: a square of weights, with or without the names of its states.

use super::body::Body;
use super::cells::{Delimiter, Row, Sheet};
use super::{at_line, words};
use crate::engine::Failure;
use crate::formats::number::counted;
use crate::formats::numerals::{Point, is_numeral, read_column};
use crate::source::{Alphabet, Chain, MAX_STATES, quoted};

/// `0.9 0.1; 0.5 0.5` or `[[0.9, 0.1], [0.5, 0.5]]` with a line for each row.
pub(super) fn in_lines(text: &str) -> String {
    let text = text.trim_end();
    if text.trim_start().starts_with('[') && text.ends_with(']') {
        let rows = text.split([']', ';']).map(|row| row.replace(['[', ',', '\n'], " "));
        return rows.collect::<Vec<_>>().join("\n");
    }
    if text.contains('\n') { text.to_owned() } else { text.replace(';', "\n") }
}

pub(super) fn read(Sheet { rows, delimiter }: Sheet) -> Result<Chain, Failure> {
    let Body { header, mut rows } = Body::find(rows)?;
    Chain::check_size(rows.len().saturating_sub(2).max(1))
        .map_err(|_| Failure::new(format!("a chain may have at most {MAX_STATES} states")))?;
    // A state may be called "all", but then its row does not add up the others.
    let sums = |rows: &[Row]| -> f64 {
        rows.iter().flat_map(|row| row.filled().skip(1)).filter_map(|cell| cell.parse::<f64>().ok()).sum()
    };
    let is_margin = rows.len() > 2 && (sums(&rows) - 2.0 * sums(&rows[rows.len() - 1..])).abs() < 1e-9;
    let is_total = |cell: &str| words::means_total(cell) || (is_margin && words::may_mean_total(cell));
    rows.pop_if(|last| last.filled().next().is_some_and(is_total));
    // Empty columns before the matrix are a margin; an empty cell inside it is a mistake.
    let margin = rows.iter().filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty())).min().unwrap_or(0);
    let trimmed = |row: &Row| {
        let end = row.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
        Row { line: row.line, cells: row.cells[margin.min(end)..end].to_vec() }
    };
    let (mut header, mut rows): (_, Vec<Row>) = (header.as_ref().map(trimmed), rows.iter().map(trimmed).collect());
    // States that are numbers show by a corner that is not one.
    let is_numbered =
        rows.len() > 1 && !is_numeral(rows[0].cell(0)) && rows[1..].iter().all(|row| is_numeral(row.cell(0)));
    let is_cornered = rows.len() > 1 && rows[0].cell(0).is_empty();
    if is_numbered || is_cornered {
        header = Some(rows.remove(0));
    }
    let is_labelled = is_numbered || rows.iter().all(|row| !is_numeral(row.cell(0)));
    let labels: Option<Vec<String>> = is_labelled
        .then(|| rows.iter_mut().filter(|row| !row.cells.is_empty()).map(|row| name(&row.cells.remove(0))).collect());
    let mut titles: Vec<String> = header.iter().flat_map(|header| &header.cells).map(|cell| name(cell)).collect();
    if titles.pop_if(|last| is_total(last)).is_some() {
        rows.iter_mut().for_each(|row| _ = row.cells.pop());
    }
    let states = rows.len();
    let titles = (titles.len() == states || (titles.len() == states + 1 && is_labelled))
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
        (labels, titles) => labels.or(titles).unwrap_or_else(|| Alphabet::default_names().take(states).collect()),
    };
    Chain::check_size(states)?;
    let cells: Vec<&str> = rows.iter().flat_map(|row| row.cells.iter().map(|cell| cell.trim())).collect();
    if let Some(index) = cells.iter().position(|cell| cell.is_empty()) {
        return Err(at_line(rows[index / states].line, "an entry is empty: write 0 if that symbol never follows"));
    }
    let point = if matches!(delimiter, Delimiter::COMMA | Delimiter::Spaces) { Point::Decimal } else { Point::Unknown };
    let weights = read_column(&cells, point).map_err(|(index, failure)| at_line(rows[index / states].line, failure))?;
    Ok(Chain::new(Alphabet::new(names)?, weights.chunks(states).map(<[_]>::to_vec).collect())?)
}

/// The first state whose column has another's name. Columns may also have names of their own, such
/// as "to rain".
fn misplaced(labels: &[String], titles: &[String]) -> Option<usize> {
    let names = |title: &str, label: &str| {
        let (title, label) = (title.to_lowercase(), label.to_lowercase());
        title == label || title.split([' ', '_']).any(|word| word == label)
    };
    let is_misplaced = |(label, title): (&String, &String)| {
        label != title
            && (labels.contains(title) || (!names(title, label) && labels.iter().any(|other| names(title, other))))
    };
    labels.iter().zip(titles).position(is_misplaced)
}

/// Trimmed, unless it is the space itself.
fn name(cell: &str) -> String {
    if cell.trim().is_empty() { cell } else { cell.trim() }.to_owned()
}

/// The line that [`super::read_matrix`] reads back as `chain`, if its names allow one.
pub(crate) fn write_matrix(chain: &Chain) -> Option<String> {
    let is_unnamed = chain.alphabet().has_default_names();
    let row = |(name, row): (&std::sync::Arc<str>, &crate::source::Source)| {
        let weights = row.typed().iter().map(|weight| weight.text()).collect::<Vec<_>>().join(" ");
        if is_unnamed { weights } else { format!("{name}: {weights}") }
    };
    let line = chain.alphabet().names().iter().zip(chain.rows()).map(row).collect::<Vec<_>>().join("; ");
    super::read_matrix(&line).is_ok_and(|again| again == *chain).then_some(line)
}
