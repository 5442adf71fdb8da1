//! From the cells of a table to a source, leaving out a closing total.

use dashu_ratio::RBig;

use super::body::{Body, weights};
use super::cells::{Delimiter, Row, Sheet};
use super::columns::{self, Columns};
use super::{at_line, words};
use crate::engine::Failure;
use crate::formats::escape::unguarded;
use crate::formats::numerals::{Point, is_numeral};
use crate::source::{Alphabet, Source, Weight, quoted};

/// How a table that this program exported begins. Its cells are taken exactly as they are.
const EXPORTED: [&str; 4] = ["symbol", "weight", "p", "information"];

pub(super) fn read(sheet: Sheet) -> Result<Source, Failure> {
    let Sheet { rows, delimiter } = sheet;
    let point = if delimiter == Delimiter::COMMA { Point::Decimal } else { Point::Unknown };
    if rows.first().is_some_and(|first| first.cells.iter().take(4).eq(EXPORTED)) {
        let names = rows[1..].iter().map(|row| Some(unguarded(&row.cells[0]).to_owned())).collect();
        return source(&rows[1..], names, weights(&rows[1..], 1, Point::Decimal)?);
    }
    let mut body = Body::find(rows)?;
    if body.runs_across() {
        body = body.turned();
    }
    let Columns { names, weights: column } = columns::choose(&body, point)?;
    body.check_header(names, column)?;
    body.check_spill(column, delimiter)?;
    let name = |row: &Row| names.map(|names| name_in(row, names));
    let is_labelled_total = |row: &Row| {
        row.cells.iter().any(|cell| words::means_total(cell)) || name(row).is_some_and(|name| name.is_empty())
    };
    let mut rows = body.rows;
    // A total may be left empty, or be a formula.
    rows.pop_if(|last| {
        is_labelled_total(last) && !is_numeral(last.cell(column)) && last.filled().any(words::means_total)
    });
    let mut weights = weights(&rows, column, point)?;
    if let ([others @ .., last], Some(row)) = (&weights[..], rows.last()) {
        let is_plain_name = names.is_some_and(|names| {
            rows.iter().all(|other| other.cell(names).chars().count() + 1 >= row.cell(names).chars().count())
        });
        if is_total(others, last, row, is_labelled_total(row), is_plain_name)? {
            rows.pop();
            weights.pop();
        }
    }
    if delimiter == Delimiter::Spaces && body.header.is_none() {
        check_not_a_title(&rows, &weights, names)?;
    }
    source(&rows, rows.iter().map(name).collect(), weights)
}

/// A name is trimmed, unless it is the space itself.
fn name_in(row: &Row, column: usize) -> String {
    row.cells.get(column).filter(|cell| cell.trim().is_empty()).map_or(row.cell(column), |blank| blank).to_owned()
}

fn source(rows: &[Row], names: Vec<Option<String>>, weights: Vec<Weight>) -> Result<Source, Failure> {
    let mut seen = Alphabet::empty();
    for (row, name) in rows.iter().zip(&names) {
        name.iter()
            .try_for_each(|name| seen.push(name.as_str().into()).map(drop))
            .map_err(|error| at_line(row.line, error))?;
    }
    Ok(Source::from_rows(names.into_iter().zip(weights).collect())?)
}

/// Whether the last row is the sum of the others, and so no symbol.
fn is_total(
    others: &[Weight],
    last: &Weight,
    row: &Row,
    is_labelled: bool,
    is_plain_name: bool,
) -> Result<bool, Failure> {
    let (sum, value): (f64, f64) = (others.iter().map(Weight::to_f64).sum(), last.to_f64());
    if is_labelled && !others.is_empty() {
        // Percentages without their sign may add up to a total that has it, and rounded ones only nearly.
        let agrees = [1.0, 100.0, 0.01].iter().any(|scale| {
            (sum * scale - value).abs() <= 0.021 * value && (*scale == 1.0 || words::is_whole(last.value()))
        });
        let may_be_total = others.iter().all(|other| other.to_f64() <= value);
        if may_be_total && !agrees {
            return Err(at_line(
                row.line,
                format!("the total is {last}, but the rows above it add up to {}", (sum * 1e6).round() / 1e6),
            ));
        }
        return Ok(agrees);
    }
    let is_sum = others.len() > 1 && (sum - value).abs() <= 1e-9 * value;
    let is_doubling = others.last().is_some_and(|before| 2.0 * before.to_f64() == value);
    if is_sum && !is_plain_name && (words::is_whole(last.value()) || (others.len() > 3 && !is_doubling)) {
        return Err(at_line(
            row.line,
            format!("{last} is the sum of the rows above it: name that row Total, or move it up if it is a symbol"),
        ));
    }
    Ok(false)
}

/// Without delimiters, a title such as `Table 3` looks like a symbol.
fn check_not_a_title(rows: &[Row], weights: &[Weight], names: Option<usize>) -> Result<(), Failure> {
    let (Some(names), [first, rest @ ..]) = (names, weights) else { return Ok(()) };
    let words_in = |row: &Row| row.cell(names).split(' ').count();
    let is_near_whole = |sum: f64| (sum - 1.0).abs() < 0.005 || (sum - 100.0).abs() < 0.5;
    let rest_sum: f64 = rest.iter().map(Weight::to_f64).sum();
    let is_wordier = rest.len() > 1 && rows[1..].iter().all(|row| words_in(row) + 1 < words_in(&rows[0]));
    let is_apart = rest.len() > 1 && rest.iter().all(|weight| !weight.value().is_int()) && is_near_whole(rest_sum);
    if first.value().is_int()
        && *first.value() != RBig::ZERO
        && (is_apart || is_wordier)
        && !is_near_whole(rest_sum + first.to_f64())
    {
        let text = rows[0].cells.join(" ");
        return Err(at_line(
            rows[0].line,
            format!("{} may be a title or a symbol: add a header row above the symbols", quoted(&text)),
        ));
    }
    Ok(())
}
