//! Numbers as people write them: with a decimal comma, or with their thousands set apart.
//!
//! A lone `1,234` can be read in two ways, so a column is read as a whole: one convention must
//! fit all of it. Where both do and it matters, the answer is an error, never a guess.

use dashu_base::BitTest;
use dashu_ratio::RBig;

use super::number_convention::{NumberConvention, is_plain};
use crate::source::{SourceError, Weight};
use crate::support::{Failure, quoted};

/// The most bits that the numbers of one column may take together.
const MAX_COLUMN_BITS: usize = 64 << 23;
/// Far more bytes than any weight takes.
const MAX_NUMERAL_BYTES: usize = 10_000;

/// What is known of the numbers before looking at them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    /// If they are valid with `.` as the decimal point and nothing else, that is the reading.
    Decimal,
    Unknown,
}

/// A problem with one cell of a column.
#[derive(Debug)]
pub(crate) struct CellError {
    /// The position of the cell, from 0.
    pub index: usize,
    pub failure: Failure,
    /// Whether the cell is a good number by either convention, and only the choice is open.
    pub is_ambiguous: bool,
}

impl CellError {
    fn new(index: usize, failure: impl Into<Failure>) -> Self {
        Self {
            index,
            failure: failure.into(),
            is_ambiguous: false,
        }
    }
}

/// One weight, typed with a decimal point or a decimal comma.
pub(crate) fn read_weight(text: &str) -> Result<Weight, Failure> {
    let plain_error = match text.parse::<Weight>() {
        Ok(weight) => return Ok(weight),
        Err(error) => error,
    };
    let by_point = NumberConvention::POINT.read(text);
    let by_comma = NumberConvention::COMMA.read(text);
    match (by_point, by_comma) {
        (Ok(point), Ok(comma)) if point != comma => Err(ambiguous(text, &point, &comma)),
        (Ok(weight), _) | (_, Ok(weight)) => Ok(weight),
        (_, Err(unfinished @ SourceError::Unfinished(_))) => Err(unfinished.into()),
        (Err(_), Err(_)) => Err(plain_error.into()),
    }
}

/// Whether `text` is meant as a number, if perhaps a negative or impossible one.
pub(crate) fn is_numeral(text: &str) -> bool {
    // Most cells of a large table are settled by a glance.
    if is_plain(text) {
        return true;
    }
    let is_word = text.starts_with(char::is_alphabetic) || text.ends_with(char::is_alphabetic);
    if is_word || text.len() > MAX_NUMERAL_BYTES || !text.contains(char::is_numeric) {
        return false;
    }
    // The power of ten has no say, and would take long to work out.
    let text = mantissa(text).unwrap_or(text);
    if text.parse::<f64>().is_ok() && !text.ends_with('.') {
        return true;
    }
    NumberConvention::POINT.recognises(text) || NumberConvention::COMMA.recognises(text)
}

/// What stands before the exponent, if `text` ends in one.
fn mantissa(text: &str) -> Option<&str> {
    let (mantissa, exponent) = text.trim_end_matches('%').rsplit_once(['e', 'E'])?;
    let is_whole_number = is_plain(exponent.strip_prefix(['+', '-']).unwrap_or(exponent));
    (is_whole_number && !mantissa.contains(['e', 'E', '%'])).then_some(mantissa)
}

/// The weights in `cells`, all read by one convention.
pub(crate) fn read_column(cells: &[&str], mark: DecimalMark) -> Result<Vec<Weight>, CellError> {
    let by_point = read_column_by(cells, NumberConvention::POINT);
    let doubtful_marks: &[char] = match mark {
        DecimalMark::Decimal => &[',', '，'],
        DecimalMark::Unknown => &[',', '，', '.'],
    };
    if !cells.iter().any(|cell| cell.contains(doubtful_marks)) {
        return by_point;
    }
    let by_comma = read_column_by(cells, NumberConvention::COMMA);
    match (by_point, by_comma) {
        (Ok(by_point), Ok(by_comma)) => choose(cells, by_point, by_comma),
        (Ok(weights), Err(_)) | (Err(_), Ok(weights)) => Ok(weights),
        (Err(by_point), Err(by_comma)) => Err(likelier_error(cells, by_point, by_comma)),
    }
}

/// The weights in `cells`, by a convention that is known.
pub(super) fn read_column_by(
    cells: &[&str],
    convention: NumberConvention,
) -> Result<Vec<Weight>, CellError> {
    let mut weights = Vec::with_capacity(cells.len());
    let mut bits = 0;
    for (index, cell) in cells.iter().enumerate() {
        let weight = convention
            .read(cell)
            .map_err(|error| CellError::new(index, error))?;
        bits += weight.value().numerator().bit_len() + weight.value().denominator().bit_len();
        if bits > MAX_COLUMN_BITS {
            let problem = "the weights take more than 64 MB together: write them with fewer digits";
            return Err(CellError::new(index, Failure::new(problem)));
        }
        weights.push(weight);
    }
    Ok(weights)
}

/// The error to report for a column that neither convention can read.
fn likelier_error(cells: &[&str], by_point: CellError, by_comma: CellError) -> CellError {
    // The convention that got further is the one that the writer used.
    let mut error = if by_comma.index > by_point.index {
        by_comma
    } else {
        by_point
    };
    let cell = cells[error.index];
    if read_weight(cell).is_ok() {
        error.failure = Failure::new(format!(
            "{} has another decimal mark than the numbers before it",
            quoted(cell)
        ));
    }
    error
}

/// The reading that was meant, of a column that both conventions can read.
fn choose(
    cells: &[&str],
    by_point: Vec<Weight>,
    by_comma: Vec<Weight>,
) -> Result<Vec<Weight>, CellError> {
    let first_difference = (0..cells.len()).find(|&i| by_point[i].value() != by_comma[i].value());
    let Some(index) = first_difference else {
        return Ok(by_point);
    };
    // Numbers that can be read in both ways have at most three decimals.
    let sums_can_tell = cells.len() <= 10_000 && !cells.iter().any(|cell| cell.contains('/'));
    if sums_can_tell {
        let whole_by_point = is_whole(&sum(&by_point));
        let whole_by_comma = is_whole(&sum(&by_comma));
        if whole_by_comma && !whole_by_point {
            return Ok(by_comma);
        }
        if (whole_by_point && !whole_by_comma) || are_proportional(&by_point, &by_comma) {
            return Ok(by_point);
        }
    }
    let failure = ambiguous(cells[index], &by_point[index], &by_comma[index]);
    Err(CellError {
        is_ambiguous: true,
        ..CellError::new(index, failure)
    })
}

/// Whether two lists of weights give the same probabilities.
fn are_proportional(one: &[Weight], other: &[Weight]) -> bool {
    let one_sum = sum(one);
    let other_sum = sum(other);
    one.iter()
        .zip(other)
        .all(|(a, b)| a.value() * &other_sum == b.value() * &one_sum)
}

fn sum(weights: &[Weight]) -> RBig {
    let mut sum = RBig::ZERO;
    for weight in weights {
        sum += weight.value();
    }
    sum
}

/// Whether weights with this sum are probabilities or percentages.
fn is_whole(sum: &RBig) -> bool {
    sum.is_one() || *sum == RBig::from(100u8)
}

/// The same for weights that were rounded, by at most this `share` of the whole.
pub(crate) fn is_about_whole(sum: f64, share: f64) -> bool {
    (sum - 1.0).abs() < share || (sum / 100.0 - 1.0).abs() < share
}

fn ambiguous(text: &str, one: &Weight, other: &Weight) -> Failure {
    Failure::new(format!(
        "{} can mean {} or {}: write it as one of those",
        quoted(text),
        unmistakable(one),
        unmistakable(other)
    ))
}

/// The weight with one more 0 after its decimals, so that they cannot pass for thousands.
fn unmistakable(weight: &Weight) -> String {
    if weight.text().contains('.') {
        format!("{weight}0")
    } else {
        weight.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(cells: &[&str]) -> Result<String, String> {
        let weights = read_column(cells, DecimalMark::Unknown)
            .map_err(|CellError { index, failure, .. }| format!("{index}: {failure}"))?;
        Ok(weights
            .iter()
            .map(Weight::text)
            .collect::<Vec<_>>()
            .join(" "))
    }

    #[test]
    fn one_telling_cell_settles_the_column() {
        assert_eq!(column(&["1,234", "0,5"]).unwrap(), "1.234 0.5");
        assert_eq!(column(&["1,234", "0.5"]).unwrap(), "1234 0.5");
        assert_eq!(
            column(&["1.234", "1.234.567", "12"]).unwrap(),
            "1234 1234567 12"
        );
        assert_eq!(
            column(&["1\u{202f}234,5", "12,7\u{a0}%", "1'000"]).unwrap(),
            "1234.5 12.7% 1000"
        );
        assert_eq!(column(&["12,34,567", "8"]).unwrap(), "1234567 8");
        assert_eq!(column(&["62,125", "37,875"]).unwrap(), "62.125 37.875");
    }

    #[test]
    fn true_doubt_is_an_error() {
        assert_eq!(
            column(&["56", "1,234"]).unwrap_err(),
            "1: \"1,234\" can mean 1234 or 1.2340: write it as one of those"
        );
        assert_eq!(
            column(&["0.5", "0,5"]).unwrap_err(),
            "1: \"0,5\" has another decimal mark than the numbers before it"
        );
        assert!(
            column(&["0,5", "-0,5"])
                .unwrap_err()
                .starts_with("1: \"-0,5\" is negative")
        );
    }
}
