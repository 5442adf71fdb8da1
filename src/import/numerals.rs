//! Numbers as people write them: with a decimal comma, or with their thousands set apart.
//!
//! A lone `1,234` can be read in two ways, so a column is read as a whole: one convention must
//! fit all of it. Where both do and it matters, the answer is an error, never a guess.

use dashu_ratio::RBig;

use crate::source::{SourceError, Weight};
use crate::support::Failure;
use crate::support::quoted;

/// What is known of the numbers before looking at them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    /// If they are valid with `.` as the decimal point and nothing else, that is the reading.
    Decimal,
    Unknown,
}

/// A problem with the cell at this position.
pub(crate) type CellError = (usize, Failure);

/// One weight, typed with a decimal point or a decimal comma.
pub(crate) fn read_weight(text: &str) -> Result<Weight, Failure> {
    match (
        text.parse(),
        with_mark(text, ',', '.'),
        with_mark(text, '.', ','),
    ) {
        (Ok(weight), ..) | (_, Ok(weight), Err(_)) | (_, Err(_), Ok(weight)) => Ok(weight),
        (_, Ok(comma), Ok(point)) if comma == point => Ok(point),
        (_, Ok(comma), Ok(point)) => Err(ambiguous(text, &point, &comma)),
        (_, Err(unfinished @ SourceError::Unfinished(_)), _) => Err(unfinished.into()),
        (Err(error), ..) => Err(error.into()),
    }
}

/// Whether `text` is meant as a number, if perhaps a negative or impossible one.
pub(crate) fn is_numeral(text: &str) -> bool {
    // Most cells of a large table are settled by a glance.
    if is_plain(text) || text.starts_with(char::is_alphabetic) {
        return is_plain(text);
    }
    let is_meant = |reading| {
        !matches!(
            reading,
            Err(SourceError::NotANumber(_) | SourceError::Unfinished(_))
        )
    };
    text.contains(|character: char| character.is_ascii_digit())
        && (is_meant(with_mark(text, '.', ',')) || is_meant(with_mark(text, ',', '.')))
}

/// Digits alone, which mean the same under every convention.
fn is_plain(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn read_column(cells: &[&str], point: DecimalMark) -> Result<Vec<Weight>, CellError> {
    let read = |mark, separator| -> Result<Vec<Weight>, (usize, SourceError)> {
        cells
            .iter()
            .enumerate()
            .map(|(index, cell)| with_mark(cell, mark, separator).map_err(|error| (index, error)))
            .collect()
    };
    let by_point = read('.', ',');
    let other_marks: &[char] = if point == DecimalMark::Decimal {
        &[',']
    } else {
        &[',', '.']
    };
    if !cells.iter().any(|cell| cell.contains(other_marks)) {
        return by_point.map_err(|(index, error)| (index, error.into()));
    }
    match (by_point, read(',', '.')) {
        (Ok(by_point), Ok(by_comma)) => choose(cells, by_point, by_comma),
        (Ok(weights), Err(_)) | (Err(_), Ok(weights)) => Ok(weights),
        (Err(by_point), Err(by_comma)) => {
            // The convention that got further is the one that the writer used.
            let (index, error) = if by_comma.0 > by_point.0 {
                by_comma
            } else {
                by_point
            };
            let cell = cells[index];
            Err(match read_weight(cell) {
                Ok(_) => (
                    index,
                    Failure::new(format!(
                        "{} has another decimal mark than the numbers before it",
                        quoted(cell)
                    )),
                ),
                Err(_) => (index, error.into()),
            })
        }
    }
}

fn choose(
    cells: &[&str],
    by_point: Vec<Weight>,
    by_comma: Vec<Weight>,
) -> Result<Vec<Weight>, CellError> {
    let Some(differs) = by_point
        .iter()
        .zip(&by_comma)
        .position(|(a, b)| a.value() != b.value())
    else {
        return Ok(by_point);
    };
    // Numbers that can be read in both ways have at most three decimals.
    if cells.len() > 10_000 || cells.iter().any(|cell| cell.contains('/')) {
        return Err((
            differs,
            ambiguous(cells[differs], &by_point[differs], &by_comma[differs]),
        ));
    }
    let (point_sum, comma_sum) = (sum(&by_point), sum(&by_comma));
    let same_source = by_point
        .iter()
        .zip(&by_comma)
        .all(|(a, b)| a.value() * &comma_sum == b.value() * &point_sum);
    match (is_whole(&point_sum), is_whole(&comma_sum)) {
        (false, true) => Ok(by_comma),
        (true, false) => Ok(by_point),
        _ if same_source => Ok(by_point),
        _ => Err((
            differs,
            ambiguous(cells[differs], &by_point[differs], &by_comma[differs]),
        )),
    }
}

pub(crate) fn sum(weights: &[Weight]) -> RBig {
    weights
        .iter()
        .fold(RBig::ZERO, |sum, weight| sum + weight.value())
}

/// Whether weights with this sum are probabilities or percentages.
pub(crate) fn is_whole(sum: &RBig) -> bool {
    sum.is_one() || *sum == RBig::from(100u8)
}

/// The same for weights that were rounded, by at most this `share` of the whole.
pub(crate) fn is_about_whole(sum: f64, share: f64) -> bool {
    [1.0, 100.0]
        .iter()
        .any(|whole| (sum / whole - 1.0).abs() < share)
}

fn ambiguous(text: &str, one: &Weight, other: &Weight) -> Failure {
    let longer = |weight: &Weight| {
        if weight.text().contains('.') {
            format!("{weight}0")
        } else {
            weight.to_string()
        }
    };
    let (one, other) = (longer(one), longer(other));
    Failure::new(format!(
        "{} can mean {one} or {other}: write it as one of those",
        quoted(text)
    ))
}

/// Reads `text` with this decimal `mark`, and thousands set apart by `separator`, a space or an
/// apostrophe.
fn with_mark(text: &str, mark: char, separator: char) -> Result<Weight, SourceError> {
    let text = text.trim();
    if text.split(mark).all(is_plain) {
        return text
            .replace(mark, ".")
            .parse()
            .map_err(|error: SourceError| error.about(text));
    }
    let is_separator = |character: char| {
        character == separator || character.is_whitespace() || "'’".contains(character)
    };
    let unsigned = text.trim_start_matches(['-', '+', '−']);
    let end = unsigned
        .find(|character: char| !character.is_ascii_digit() && !is_separator(character))
        .unwrap_or(unsigned.len());
    let whole = unsigned[..end].trim_end();
    let groups: Vec<&str> = whole.split(is_separator).collect();
    let is_grouped = match &groups[..] {
        // Groups of two are the Indian way.
        [first, middle @ .., last] => {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && last.len() == 3
                && middle
                    .iter()
                    .all(|group| group.len() == middle[0].len() && (2..=3).contains(&group.len()))
        }
        _ => true,
    };
    let rest = &unsigned[whole.len()..];
    if !is_grouped || rest.contains(separator) {
        return Err(SourceError::NotANumber(text.to_owned()));
    }
    let plain = format!(
        "{}{}{}",
        &text[..text.len() - unsigned.len()],
        groups.concat(),
        rest.replace(mark, ".")
    );
    plain
        .replace(char::is_whitespace, " ")
        .replace(" %", "%")
        .parse()
        .map_err(|error: SourceError| error.about(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(cells: &[&str]) -> Result<String, String> {
        let weights = read_column(cells, DecimalMark::Unknown)
            .map_err(|(index, failure)| format!("{index}: {failure}"))?;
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
