//! Which column of a table holds the names, and which the weights.

use std::collections::HashSet;
use std::ops::Range;

use super::body::{Body, weights};
use super::cells::{Row, is_counting};
use super::{at_line, totals, words};
use crate::import::numerals::{DecimalMark, is_about_whole, is_numeral};
use crate::source::Weight;
use crate::support::Failure;

const MAX_COLUMNS: usize = 200;
/// Numbers that may be years rather than weights.
pub(super) const YEARS: Range<f64> = 1900.0..2100.0;

pub(super) struct ChosenColumns {
    pub names: Option<usize>,
    pub weights: usize,
}

pub(super) fn choose(body: &Body, point: DecimalMark) -> Result<ChosenColumns, Failure> {
    let line = body.rows[0].line;
    let width = body
        .rows
        .iter()
        .map(|row| row.cells.len())
        .max()
        .unwrap_or(0);
    if width > MAX_COLUMNS {
        return Err(at_line(
            line,
            format!("a table with its symbols in rows may have at most {MAX_COLUMNS} columns"),
        ));
    }
    // A closing total says nothing of what the columns are.
    let rows = totals::surely_symbols(&body.rows);
    let cells = |column: usize| rows.iter().map(|row| row.cell(column)).collect::<Vec<_>>();
    let title = |column: usize| {
        body.header
            .as_ref()
            .filter(|header| header.filled().count() > 1)
            .map_or("", |header| header.cell(column))
    };
    let is_mostly = |column: usize, test: fn(&str) -> bool| {
        2 * cells(column).into_iter().filter(|cell| test(cell)).count() >= rows.len()
    };
    // Names may be blanks themselves.
    let is_filled = |&column: &usize| {
        is_mostly(column, |cell| !cell.is_empty())
            || (words::means_names(title(column))
                && rows
                    .iter()
                    .all(|row| row.cells.get(column).is_some_and(|cell| !cell.is_empty())))
    };
    let filled: Vec<usize> = (0..width).filter(is_filled).collect();
    let numerals: Vec<bool> = (0..width)
        .map(|column| is_mostly(column, is_numeral))
        .collect();
    let is_numeric = |&column: &usize| numerals[column];
    let is_distinct =
        |&column: &usize| cells(column).into_iter().collect::<HashSet<_>>().len() == rows.len();

    let may_be_weights =
        |column: &usize| is_numeric(column) || words::may_mean_weights(title(*column));
    let has_weights_beside = |column: usize| {
        filled
            .iter()
            .any(|other| *other != column && may_be_weights(other))
    };
    let may_be_names =
        |column: &&usize| has_weights_beside(**column) && !words::means_weights(title(**column));
    let candidates = || filled.iter().filter(may_be_names).copied();
    let names = candidates()
        .find(|&column| words::means_names(title(column)))
        .or_else(|| {
            candidates().find(|column| {
                !is_numeric(column) && (is_distinct(column) || Some(column) == filled.first())
            })
        })
        .or_else(|| {
            candidates().next().filter(|column| {
                Some(column) == filled.first() && (is_distinct(column) || filled.len() == 2)
            })
        });

    let is_twin =
        |names: usize, other: usize| title(other) == title(names) && cells(other) != cells(names);
    if names.is_some_and(|names| {
        !title(names).is_empty() && (0..width).any(|other| is_twin(names, other))
    }) {
        return Err(at_line(
            line,
            "two tables stand side by side: move the rows of one below the other",
        ));
    }

    let numeric: Vec<usize> = filled
        .iter()
        .copied()
        .filter(|column| is_numeric(column) && Some(*column) != names)
        .collect();
    let narrowed = |columns: Vec<usize>, keep: &dyn Fn(usize) -> bool| {
        let kept: Vec<usize> = columns
            .iter()
            .copied()
            .filter(|&column| keep(column))
            .collect();
        if kept.is_empty() { columns } else { kept }
    };
    // A column that is named as the weights is that, even if its cells are not all numbers.
    let is_named = if numeric.is_empty() {
        words::may_mean_weights
    } else {
        words::means_weights
    };
    let named = (0..width)
        .filter(|&column| Some(column) != names && is_named(title(column)))
        .collect::<Vec<_>>();
    let numeric = if named.is_empty() {
        numeric
    } else {
        narrowed(named, &|column| is_numeric(&column))
    };
    let numeric = narrowed(numeric, &|column| {
        title(column).eq_ignore_ascii_case("weight")
    });
    let numeric = narrowed(numeric, &|column| words::may_mean_weights(title(column)));
    let is_index = |column| {
        is_counting(&cells(column))
            && ["0", "1"].contains(&rows[0].cell(column))
            && names.is_some_and(|names| column < names)
    };
    let numeric = narrowed(numeric, &|column| !is_index(column));

    let weights = match numeric[..] {
        [] => return Err(at_line(line, "no column holds the weights")),
        [only] => only,
        [one, other, ..] => {
            let is_titled = words::may_mean_weights(title(one));
            // The row that seemed a total may be a symbol after all.
            let found = [rows, &body.rows]
                .into_iter()
                .find_map(|rows| among(rows, &numeric, is_titled, point));
            let Some(found) = found else {
                // A damaged cell hides how the columns belong together.
                numeric
                    .iter()
                    .try_for_each(|&column| weights(rows, column, point).map(drop))?;
                let (one, other) = (one + 1, other + 1);
                let problem = format!(
                    "columns {one} and {other} both hold numbers: put \"weight\" above the right one"
                );
                return Err(at_line(line, problem));
            };
            found
        }
    };
    Ok(ChosenColumns { names, weights })
}

/// The weights among several columns of numbers: the one of which the others are rounded shares,
/// or else the only one that holds shares. `is_titled` says that each is headed as weights.
fn among(rows: &[Row], columns: &[usize], is_titled: bool, point: DecimalMark) -> Option<usize> {
    let read = |&column: &usize| {
        (
            column,
            weights(rows, column, point)
                .unwrap_or_default()
                .iter()
                .map(Weight::to_f64)
                .collect(),
        )
    };
    let columns: Vec<(usize, Vec<f64>)> = columns.iter().map(read).collect();
    let is_whole = |values: &[f64]| is_about_whole(values.iter().sum(), 1e-9);
    let are_counts = |values: &[f64]| values.iter().all(|value| value.fract() == 0.0);
    // Years and serial numbers are nearly equal, and so match any even shares by chance.
    let are_labels = |values: &[f64]| {
        values.iter().all(|value| YEARS.contains(value))
            || values
                .windows(2)
                .all(|pair| pair[0] >= 100.0 && pair[1] == pair[0] + 1.0)
    };
    let exact = columns.iter().filter(|(column, values)| {
        (is_titled || !are_labels(values))
            && columns
                .iter()
                .all(|(other, shares)| other == column || are_shares_of(values, shares))
    });
    let mut shares = columns.iter().filter(|(_, values)| is_whole(values));
    let only_shares = shares
        .next()
        .filter(|(_, values)| !are_counts(values) && shares.next().is_none());
    exact
        .min_by_key(|(_, values)| (!are_counts(values), is_whole(values)))
        .or(only_shares)
        .map(|(column, _)| *column)
}

/// Whether `shares` are `counts` as probabilities, per cent or per mille, each right to its last
/// digit. One may be further off, if that is what makes their sum whole.
fn are_shares_of(counts: &[f64], shares: &[f64]) -> bool {
    let (total, sum): (f64, f64) = (counts.iter().sum(), shares.iter().sum());
    let last_digit = |share: f64| {
        let is_multiple = |unit: &f64| (share / unit - (share / unit).round()).abs() < 1e-6;
        (2..9)
            .map(|places| 0.1f64.powi(places))
            .find(is_multiple)
            .unwrap_or(1e-8)
    };
    let are_of = |whole: f64| {
        let is_off = |(count, share): &(&f64, &f64)| {
            (*count / total - *share / whole).abs() > last_digit(*share / whole)
        };
        let (gap, off) = (
            (sum / whole - 1.0).abs(),
            counts.iter().zip(shares).filter(is_off).count(),
        );
        gap < 0.1 && off <= usize::from(gap < 1e-9 && shares.len() > 3)
    };
    total > 0.0 && counts.len() == shares.len() && [1.0, 100.0, 1000.0].into_iter().any(are_of)
}
