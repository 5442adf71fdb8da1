//! From the cells of a table to a source.

use super::body::Body;
use super::cells::{Delimiter, Row, Sheet};
use super::columns::{self, ChosenColumns, YEARS};
use super::{at_line, totals, words};
use crate::import::numerals::{DecimalMark, is_about_whole, is_numeral};
use crate::source::{Alphabet, Source, Weight};
use crate::support::Failure;
use crate::support::unguarded;
use crate::support::{Shared, quoted};

/// How a table that this program exported begins.
pub(super) const EXPORTED: [&str; 4] = ["symbol", "weight", "p", "information"];

pub(super) fn read(sheet: Sheet) -> Result<Source, Failure> {
    let Sheet { rows, delimiter } = sheet;
    let point = if delimiter == Delimiter::COMMA {
        DecimalMark::Decimal
    } else {
        DecimalMark::Unknown
    };
    let mut body = Body::find(rows)?;
    body.drop_column_numbers();
    if body.runs_across() {
        body = body.turned();
    }
    let ChosenColumns {
        names,
        weights: column,
    } = columns::choose(&body, point)?;
    body.check_header(names, column)?;
    body.check_spill(column, delimiter)?;
    let mut rows = body.rows;
    let weights = totals::weights_without(&mut rows, names, column, point)?;
    check_percent_signs(&rows, &weights)?;
    let Some(names) = names else {
        return Ok(Source::from_rows(
            weights.into_iter().map(|weight| (None, weight)).collect(),
        )?);
    };
    if body.header.is_none() {
        check_not_a_title(&rows, &weights, names, delimiter)?;
    }
    let has_title = |title: &&str| {
        body.header
            .iter()
            .flat_map(Row::filled)
            .any(|cell| cell.eq_ignore_ascii_case(title))
    };
    let was_exported = EXPORTED.iter().all(has_title);
    source(
        &rows,
        rows.iter().map(|row| {
            if was_exported {
                unguarded(row.name(names))
            } else {
                row.name(names)
            }
        }),
        weights,
    )
}

pub(super) fn source<'a>(
    rows: &[Row],
    names: impl Iterator<Item = &'a str>,
    weights: Vec<Weight>,
) -> Result<Source, Failure> {
    let mut alphabet = Alphabet::empty();
    for (row, name) in rows.iter().zip(names) {
        alphabet
            .push(name.into())
            .map_err(|error| at_line(row.line, error))?;
    }
    Ok(Source::over(Shared::new(alphabet), weights)?)
}

/// Beside `50%`, a bare `25` is almost surely not 2,500 %.
fn check_percent_signs(rows: &[Row], weights: &[Weight]) -> Result<(), Failure> {
    let symbols = || rows.iter().zip(weights);
    let has_sign = |weight: &Weight| weight.text().ends_with('%');
    let bare = || symbols().find(|(_, weight)| !has_sign(weight) && weight.to_f64() > 1.0);
    match symbols()
        .any(|(_, weight)| has_sign(weight))
        .then(bare)
        .flatten()
    {
        Some((row, weight)) => Err(at_line(
            row.line,
            format!("{weight} has no % sign, though other weights have one"),
        )),
        None => Ok(()),
    }
}

/// A title such as `Table 3`, or a header such as `Letter,2020`, looks like a symbol.
fn check_not_a_title(
    rows: &[Row],
    weights: &[Weight],
    names: usize,
    delimiter: Delimiter,
) -> Result<(), Failure> {
    let [first, rest @ ..] = weights else {
        return Ok(());
    };
    if rest.len() < 2 || !first.value().is_int() || first.value().is_zero() {
        return Ok(());
    }
    let (name, others) = (rows[0].cell(names), || {
        rows[1..].iter().map(|row| row.cell(names))
    });
    let is_near_whole = |sum| is_about_whole(sum, 0.005);
    let (value, rest_sum): (f64, f64) = (first.to_f64(), rest.iter().map(Weight::to_f64).sum());
    let is_wordier = others().all(|other| other.split(' ').count() + 1 < name.split(' ').count());
    let is_apart = rest.iter().all(|weight| !weight.value().is_int()) && is_near_whole(rest_sum);
    let is_year = YEARS.contains(&value)
        && name.chars().count() > 3
        && !words::means_blank(name)
        && (words::means_names(name)
            || value > 4.0 * rest_sum
            || others().all(|other| other.chars().count() == 1));
    // A data frame without titles numbers its columns.
    let is_numbering = name == "0" && value == 1.0 && !others().any(is_numeral);
    let is_spaced_title =
        delimiter == Delimiter::Spaces && (is_apart || is_wordier || words::means_caption(name));
    if (is_year || is_numbering || is_spaced_title) && !is_near_whole(rest_sum + value) {
        let text = quoted(&rows[0].cells.join(" "));
        return Err(at_line(
            rows[0].line,
            format!(
                "{text} may be a title or a symbol: put the header \"symbol, weight\" right above the symbols"
            ),
        ));
    }
    Ok(())
}
