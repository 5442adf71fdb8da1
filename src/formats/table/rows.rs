//! From the cells of a table to a source.

use super::body::{Body, weights};
use super::cells::{Delimiter, Row, Sheet};
use super::columns::{self, Columns};
use super::{at_line, totals, words};
use crate::engine::Failure;
use crate::formats::escape::unguarded;
use crate::formats::numerals::Point;
use crate::source::{Alphabet, Shared, Source, Weight, quoted};

/// How a table that this program exported begins. Its cells are taken exactly as they are.
const EXPORTED: [&str; 4] = ["symbol", "weight", "p", "information"];

/// The source in `text`, if that is an exported table which nothing has touched. Its names may
/// hold any character, so nothing about it is guessed or mended.
pub(super) fn read_untouched(text: &[u8]) -> Option<Result<Source, Failure>> {
    let header = text.split(|&byte| byte == b'\n').next()?;
    if !header.starts_with(EXPORTED.join(",").as_bytes()) || header.contains(&b'\r') {
        return None;
    }
    let row = |record: csv::Result<csv::StringRecord>| {
        let record = record.ok()?;
        let is_whole = record.iter().take(3).all(|cell| !cell.is_empty());
        is_whole.then_some(Row {
            line: record.position()?.line() as usize,
            cells: record.iter().take(3).map(String::from).collect(),
        })
    };
    let rows: Vec<Row> = csv::Reader::from_reader(text).into_records().map(row).collect::<Option<_>>()?;
    Some(exported(&rows))
}

fn exported(rows: &[Row]) -> Result<Source, Failure> {
    // A symbol may be called Total, but then the others' p do not sum to 1 without it.
    let p = |row: &Row| row.cell(2).parse().unwrap_or(0.0);
    let rows = match rows.split_last() {
        Some((last, others))
            if words::means_total(last.cell(0))
                && (others.iter().map(p).sum::<f64>() - 1.0).abs() < 1e-6
                && !(0.0..0.5).contains(&last.cell(2).parse().unwrap_or(1.0)) =>
        {
            others
        }
        _ => rows,
    };
    source(rows, rows.iter().map(|row| unguarded(&row.cells[0])), weights(rows, 1, Point::Decimal)?)
}

pub(super) fn read(sheet: Sheet) -> Result<Source, Failure> {
    let Sheet { rows, delimiter } = sheet;
    let point = if delimiter == Delimiter::COMMA { Point::Decimal } else { Point::Unknown };
    if rows.first().is_some_and(|first| first.cells.iter().take(4).eq(EXPORTED)) {
        return exported(&rows[1..]);
    }
    let mut body = Body::find(rows)?;
    if body.runs_across() {
        body = body.turned();
    }
    let Columns { names, weights: column } = columns::choose(&body, point)?;
    body.check_header(names, column)?;
    body.check_spill(column, delimiter)?;
    let mut rows = body.rows;
    rows.pop_if(|last| totals::is_blank(last, column));
    let mut weights = weights(&rows, column, point)?;
    check_percent_signs(&rows, &weights, names)?;
    if totals::closes(&rows, &weights, names)? {
        rows.pop();
        weights.pop();
    }
    let Some(names) = names else {
        return Ok(Source::from_rows(weights.into_iter().map(|weight| (None, weight)).collect())?);
    };
    if body.header.is_none() {
        check_not_a_title(&rows, &weights, names, delimiter)?;
    }
    let has_title =
        |title: &&str| body.header.iter().flat_map(Row::filled).any(|cell| cell.eq_ignore_ascii_case(title));
    let was_exported = EXPORTED.iter().all(has_title);
    source(
        &rows,
        rows.iter().map(|row| if was_exported { unguarded(row.name(names)) } else { row.name(names) }),
        weights,
    )
}

fn source<'a>(rows: &[Row], names: impl Iterator<Item = &'a str>, weights: Vec<Weight>) -> Result<Source, Failure> {
    let mut alphabet = Alphabet::empty();
    for (row, name) in rows.iter().zip(names) {
        alphabet.push(name.into()).map_err(|error| at_line(row.line, error))?;
    }
    Ok(Source::over(Shared::new(alphabet), weights)?)
}

/// Beside `50%`, a bare `25` is almost surely not 2,500 %. A closing total may differ from the rest.
fn check_percent_signs(rows: &[Row], weights: &[Weight], names: Option<usize>) -> Result<(), Failure> {
    let is_total =
        |row: &Row| names.is_some_and(|names| row.cell(names).is_empty() || words::may_mean_total(row.cell(names)));
    let symbols = || rows.iter().zip(weights).filter(|(row, _)| !is_total(row));
    let has_sign = |weight: &Weight| weight.text().ends_with('%');
    let bare = || symbols().find(|(_, weight)| !has_sign(weight) && weight.to_f64() > 1.0);
    match symbols().any(|(_, weight)| has_sign(weight)).then(bare).flatten() {
        Some((row, weight)) => Err(at_line(row.line, format!("{weight} has no % sign, though other weights have one"))),
        None => Ok(()),
    }
}

/// A title such as `Table 3`, or a header such as `Letter,2020`, looks like a symbol.
fn check_not_a_title(rows: &[Row], weights: &[Weight], names: usize, delimiter: Delimiter) -> Result<(), Failure> {
    let [first, rest @ ..] = weights else { return Ok(()) };
    if rest.len() < 2 || !first.value().is_int() || first.value().is_zero() {
        return Ok(());
    }
    let (name, others) = (rows[0].cell(names), || rows[1..].iter().map(|row| row.cell(names)));
    let is_near_whole = |sum: f64| (sum - 1.0).abs() < 0.005 || (sum - 100.0).abs() < 0.5;
    let (value, rest_sum): (f64, f64) = (first.to_f64(), rest.iter().map(Weight::to_f64).sum());
    let is_wordier = others().all(|other| other.split(' ').count() + 1 < name.split(' ').count());
    let is_apart = rest.iter().all(|weight| !weight.value().is_int()) && is_near_whole(rest_sum);
    let is_year = (1900.0..2100.0).contains(&value)
        && name.chars().count() > 3
        && (words::means_names(name) || value > 4.0 * rest_sum || others().all(|other| other.chars().count() == 1));
    if (is_year || (delimiter == Delimiter::Spaces && (is_apart || is_wordier))) && !is_near_whole(rest_sum + value) {
        let text = quoted(&rows[0].cells.join(" "));
        return Err(at_line(
            rows[0].line,
            format!("{text} may be a title or a symbol: put the header \"symbol, weight\" right above the symbols"),
        ));
    }
    Ok(())
}
