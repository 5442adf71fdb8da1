//! Telling a row that adds up the others from a symbol.

use super::cells::Row;
use super::{at_line, words};
use crate::engine::Failure;
use crate::formats::numerals::is_numeral;
use crate::source::Weight;

/// A total may be left empty, or be a formula.
pub(super) fn is_blank(row: &Row, weights: usize) -> bool {
    !is_numeral(row.cell(weights)) && row.filled().any(words::means_total)
}

/// Whether the last row is a total, and so no symbol. A total anywhere else is an error.
pub(super) fn closes(rows: &[Row], weights: &[Weight], names: Option<usize>) -> Result<bool, Failure> {
    let values: Vec<f64> = weights.iter().map(Weight::to_f64).collect();
    let (Some((&value, others)), Some((row, last))) = (values.split_last(), rows.last().zip(weights.last())) else {
        return Ok(false);
    };
    let name = |row| names.map(|names| Row::name(row, names));
    let (sum, mut above): (f64, f64) = (others.iter().sum(), 0.0);
    for (index, (row, &own)) in rows.iter().zip(others).enumerate() {
        let sums_up = (index > 1 && are_equal(above, own))
            || (index == 0 && others.len() > 1 && are_equal(sum + value - own, own));
        if sums_up && name(row).is_some_and(words::means_total) {
            return Err(at_line(
                row.line,
                "this total is not the last row: delete it, and any other row that is no symbol",
            ));
        }
        above += own;
    }

    let is_labelled = row.cells.iter().any(|cell| words::means_total(cell)) || name(row).is_some_and(str::is_empty);
    if is_labelled && !others.is_empty() {
        // Percentages without their sign may add up to a total that has it, and rounded ones only nearly.
        let agrees = [1.0, 100.0, 0.01].iter().any(|scale| {
            (sum * scale - value).abs() <= 0.021 * value && (*scale == 1.0 || words::is_whole(last.value()))
        });
        // In a list of words, a light "total" is just one of them.
        let is_meant = others.iter().all(|&other| other <= value) || matches!(name(row), Some("Total" | "TOTAL"));
        if is_meant && !agrees {
            let sum = (sum * 1e6).round() / 1e6;
            return Err(at_line(
                row.line,
                format!(
                    "the total is {last}, but the rows above it add up to {sum}: mend it, or move it up if it is a symbol"
                ),
            ));
        }
        return Ok(agrees);
    }
    if others.len() < 2 || !are_equal(sum, value) {
        return Ok(false);
    }
    if name(row).is_some_and(words::may_mean_total) {
        return Ok(true);
    }
    let length = |row| name(row).map(|name| name.chars().count());
    let is_plain_name =
        length(row).is_some_and(|own| rows.iter().all(|other| length(other) >= Some(own.saturating_sub(1))));
    let is_doubling = others.last().is_some_and(|before| 2.0 * before == value);
    if !is_plain_name && (words::is_whole(last.value()) || (others.len() > 3 && !is_doubling)) {
        return Err(at_line(
            row.line,
            format!("{last} is the sum of the rows above it: name that row Total, or move it up if it is a symbol"),
        ));
    }
    Ok(false)
}

fn are_equal(sum: f64, value: f64) -> bool {
    (sum - value).abs() <= 1e-9 * value
}
