//! Which column of a table holds the names, and which the weights.

use std::collections::HashSet;

use super::body::Body;
use super::cells::{Row, is_counting};
use super::{at_line, words};
use crate::engine::Failure;
use crate::formats::numerals::{Point, is_numeral, read_column};

const MAX_COLUMNS: usize = 200;

pub(super) struct Columns {
    pub names: Option<usize>,
    pub weights: usize,
}

pub(super) fn choose(body: &Body, point: Point) -> Result<Columns, Failure> {
    let line = body.rows[0].line;
    let width = body.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    if width > MAX_COLUMNS {
        return Err(at_line(line, format!("a table with its symbols in rows may have at most {MAX_COLUMNS} columns")));
    }
    // A closing total says nothing of what the columns are.
    let is_closed = body.rows.len() > 1 && body.rows[body.rows.len() - 1].filled().any(words::means_total);
    let rows = &body.rows[..body.rows.len() - usize::from(is_closed)];
    let cells = |column: usize| rows.iter().map(|row| row.cell(column)).collect::<Vec<_>>();
    let title = |column: usize| {
        body.header.as_ref().filter(|header| header.filled().count() > 1).map_or("", |header| header.cell(column))
    };
    let is_mostly = |column: usize, test: fn(&str) -> bool| {
        2 * cells(column).into_iter().filter(|cell| test(cell)).count() >= rows.len()
    };
    // Names may be blanks themselves.
    let is_filled = |&column: &usize| {
        is_mostly(column, |cell| !cell.is_empty())
            || (words::means_names(title(column))
                && rows.iter().all(|row| row.cells.get(column).is_some_and(|cell| !cell.is_empty())))
    };
    let filled: Vec<usize> = (0..width).filter(is_filled).collect();
    let numerals: Vec<bool> = (0..width).map(|column| is_mostly(column, is_numeral)).collect();
    let is_numeric = |&column: &usize| numerals[column];
    let is_distinct = |&column: &usize| cells(column).into_iter().collect::<HashSet<_>>().len() == rows.len();

    let may_be_weights = |column: &usize| is_numeric(column) || words::may_mean_weights(title(*column));
    let has_weights_beside = |column: usize| filled.iter().any(|other| *other != column && may_be_weights(other));
    let may_be_names = |column: &&usize| has_weights_beside(**column) && !words::means_weights(title(**column));
    let candidates = || filled.iter().filter(may_be_names).copied();
    let names = candidates()
        .find(|&column| words::means_names(title(column)))
        .or_else(|| {
            candidates().find(|column| !is_numeric(column) && (is_distinct(column) || Some(column) == filled.first()))
        })
        .or_else(|| {
            candidates()
                .next()
                .filter(|column| Some(column) == filled.first() && (is_distinct(column) || filled.len() == 2))
        });

    let numeric: Vec<usize> =
        filled.iter().copied().filter(|column| is_numeric(column) && Some(*column) != names).collect();
    let narrowed = |columns: Vec<usize>, keep: &dyn Fn(usize) -> bool| {
        let kept: Vec<usize> = columns.iter().copied().filter(|&column| keep(column)).collect();
        if kept.is_empty() { columns } else { kept }
    };
    // A column that is named as the weights is that, even if its cells are not all numbers.
    let is_named = if numeric.is_empty() { words::may_mean_weights } else { words::means_weights };
    let named = (0..width).filter(|&column| Some(column) != names && is_named(title(column))).collect::<Vec<_>>();
    let numeric = if named.is_empty() { numeric } else { narrowed(named, &|column| is_numeric(&column)) };
    let numeric = narrowed(numeric, &|column| title(column).eq_ignore_ascii_case("weight"));
    let numeric = narrowed(numeric, &|column| words::may_mean_weights(title(column)));
    let is_index = |column| {
        is_counting(&cells(column))
            && ["0", "1"].contains(&rows[0].cell(column))
            && names.is_some_and(|names| column < names)
    };
    let numeric = narrowed(numeric, &|column| !is_index(column));

    let values_in = |rows: &[Row], column: usize| -> Vec<f64> {
        let cells: Vec<_> = rows.iter().map(|row| row.cell(column)).collect();
        read_column(&cells, point).unwrap_or_default().iter().map(|weight| weight.to_f64()).collect()
    };
    let values = |column: usize| values_in(rows, column);
    // The row that seemed a total may be a symbol after all.
    let agree = |one, other| {
        [rows, &body.rows].iter().any(|rows| are_proportional(&values_in(rows, one), &values_in(rows, other)))
    };
    let is_whole = |column: &usize| {
        [1.0, 100.0].iter().any(|whole| (values(*column).iter().sum::<f64>() / whole - 1.0).abs() < 1e-9)
    };
    let is_count = |column: &usize| values(*column).iter().all(|value| value.fract() == 0.0);
    let weights = match &numeric[..] {
        [] => return Err(at_line(line, "no column holds the weights")),
        [only] => *only,
        // Counts beside their rounded percentages: the counts are exact.
        [first, rest @ ..] if rest.iter().all(|&other| agree(*first, other)) => {
            numeric.iter().copied().filter(is_count).min_by_key(is_whole).unwrap_or(*first)
        }
        several => match several.iter().copied().filter(is_whole).collect::<Vec<_>>()[..] {
            [only] if !is_count(&only) => only,
            _ => {
                let (one, other) = (several[0] + 1, several[1] + 1);
                return Err(at_line(
                    line,
                    format!("columns {one} and {other} both hold numbers: put \"weight\" above the right one"),
                ));
            }
        },
    };
    Ok(Columns { names, weights })
}

/// Whether one column is the other as probabilities or percentages, up to the rounding of whole ones.
fn are_proportional(one: &[f64], other: &[f64]) -> bool {
    let gives = |counts: &[f64], shares: &[f64], whole: f64| {
        let sum: f64 = counts.iter().sum();
        let gaps = || counts.iter().zip(shares).map(|(count, share)| (count / sum - share / whole).abs());
        gaps().sum::<f64>() < 0.05 && gaps().all(|gap| gap < 0.0051)
    };
    !one.is_empty()
        && one.len() == other.len()
        && [1.0, 100.0].iter().any(|&whole| gives(one, other, whole) || gives(other, one, whole))
}
