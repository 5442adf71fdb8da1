//! A chain given as rows of from, to, count. A pair that is not listed has the weight 0.

use std::collections::BTreeSet;

use super::{MatrixRow, NamedMatrix, too_many_states};
use crate::import::numerals::is_numeral;
use crate::import::table::reading::at_line;
use crate::source::{Alphabet, MAX_STATES};
use crate::support::{Failure, quoted};

const TO: [&str; 6] = [
    "to",
    "next",
    "target",
    "to_state",
    "next_state",
    "destination",
];

pub(super) fn is_list(header: Option<&MatrixRow<'_>>, rows: &[MatrixRow<'_>]) -> bool {
    if rows.iter().any(|row| row.cells.len() != 3) {
        return false;
    }
    let column = |index: usize| {
        rows.iter()
            .map(|row| row.cells[index])
            .collect::<BTreeSet<_>>()
    };
    let second_title = header.and_then(|header| header.cells.get(1));
    let is_headed = second_title.is_some_and(|title| TO.contains(&title.to_lowercase().as_str()));
    // With more than three rows it cannot be a square.
    let has_same_states = column(0) == column(1) && rows.len() > 3;
    is_headed || has_same_states || !column(1).into_iter().any(is_numeral)
}

pub(super) fn matrix<'a>(transitions: &[MatrixRow<'a>]) -> Result<NamedMatrix<'a>, Failure> {
    let mut states = Alphabet::empty();
    for row in transitions {
        for name in &row.cells[..2] {
            if states.position(name).is_none() {
                states
                    .push((*name).into())
                    .map_err(|error| at_line(row.line, error))?;
            }
        }
    }
    if states.len() > MAX_STATES {
        return Err(too_many_states());
    }
    let no_transitions = MatrixRow {
        line: transitions[0].line,
        cells: vec!["0"; states.len()],
    };
    let mut rows = vec![no_transitions; states.len()];
    let mut seen = BTreeSet::new();
    let state = |name: &str| states.position(name).unwrap_or_default() as usize;
    for MatrixRow { line, cells } in transitions {
        let [from, to, weight] = cells[..] else {
            continue;
        };
        if !seen.insert([from, to]) {
            let problem = format!(
                "the step from {} to {} is listed twice",
                quoted(from),
                quoted(to)
            );
            return Err(at_line(*line, problem));
        }
        if !is_numeral(weight.trim()) || weight.starts_with('-') {
            return Err(at_line(
                *line,
                format!("{} is not a weight", quoted(weight)),
            ));
        }
        rows[state(from)].line = *line;
        rows[state(from)].cells[state(to)] = weight;
    }
    let names = states.names().iter().map(|name| name.to_string()).collect();
    Ok(NamedMatrix { names, rows })
}
