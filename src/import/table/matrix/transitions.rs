//! A chain given as rows of from, to, count. A pair that is not listed has the weight 0.

use std::collections::BTreeSet;

use super::{MatrixRow, NamedMatrix};
use crate::import::numerals::is_numeral;
use crate::import::table::reading::{FileReading, at_line};
use crate::import::table::sheet::{Sheet, SheetCell};
use crate::source::Chain;
use crate::support::{Failure, quoted};

/// The headings of the second column.
const TO: [&str; 6] = [
    "to",
    "next",
    "target",
    "to_state",
    "next_state",
    "destination",
];

pub(super) fn is_list(titles: &MatrixRow<'_>, rows: &[MatrixRow<'_>]) -> bool {
    if rows.iter().any(|row| row.len() != 3) {
        return false;
    }
    let froms: BTreeSet<&str> = rows.iter().map(|row| row[0].text()).collect();
    let tos: BTreeSet<&str> = rows.iter().map(|row| row[1].text()).collect();
    let is_headed = titles.len() > 1 && TO.contains(&titles[1].text().to_lowercase().as_str());
    // With more than three rows it cannot be a square.
    is_headed || (froms == tos && rows.len() > 3) || !tos.into_iter().any(is_numeral)
}

pub(super) fn matrix<'a>(
    sheet: &Sheet<'_>,
    transitions: &[MatrixRow<'a>],
    reading: &mut FileReading,
) -> Result<NamedMatrix<'a>, Failure> {
    let mut names: Vec<String> = Vec::new();
    for row in transitions {
        reading.light(sheet, row[2], false);
        for &cell in &row[..2] {
            reading.light(sheet, cell, true);
            if !names.iter().any(|name| *name == cell.name()) {
                names.push(cell.name().into_owned());
                Chain::check_size(names.len())?;
            }
        }
    }
    let zero = SheetCell {
        written: "0",
        ..transitions[0][2]
    };
    let mut rows = vec![vec![zero; names.len()]; names.len()];
    let mut listed = BTreeSet::new();
    let state = |name: &str| names.iter().position(|other| other == name).unwrap_or(0);
    for row in transitions {
        let from = row[0].name();
        let to = row[1].name();
        if !listed.insert([state(&from), state(&to)]) {
            let problem = format!(
                "the step from {} to {} is listed twice",
                quoted(&from),
                quoted(&to)
            );
            return Err(at_line(row[0].line, problem));
        }
        rows[state(&from)][state(&to)] = row[2];
    }
    Ok(NamedMatrix { names, rows })
}
