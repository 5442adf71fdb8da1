//! Telling a row that adds up the others from a symbol.

use super::body::weights;
use super::cells::Row;
use super::{at_line, words};
use crate::import::numerals::{DecimalMark, is_about_whole, is_numeral, is_whole};
use crate::source::Weight;
use crate::support::Failure;
use crate::support::quoted;

/// The share by which a sum of rounded parts may miss its total.
pub(super) const ROUNDING: f64 = 0.021;

/// The rows but for a last one that may be a total.
pub(super) fn surely_symbols(rows: &[Row]) -> &[Row] {
    match rows {
        [others @ .., last] if !others.is_empty() && last.filled().any(words::may_mean_total) => {
            others
        }
        _ => rows,
    }
}

fn is_labelled(row: &Row) -> bool {
    row.filled().any(words::means_total)
}

/// Whether `total` is `sum`, as far as rounded parts allow.
pub(super) fn adds_up(sum: f64, total: f64) -> bool {
    (sum - total).abs() <= ROUNDING * total
}

fn are_equal(sum: f64, total: f64) -> bool {
    (sum - total).abs() <= 1e-9 * total
}

/// Takes a closing total off `rows`, and gives the others' weights. A total elsewhere is an error.
pub(super) fn weights_without(
    rows: &mut Vec<Row>,
    names: Option<usize>,
    column: usize,
    point: DecimalMark,
) -> Result<Vec<Weight>, Failure> {
    // A total may be left empty, or be a formula.
    rows.pop_if(|last| is_labelled(last) && !is_numeral(last.cell(column)));
    let mut weights = weights(rows, column, point)?;
    let values: Vec<f64> = weights.iter().map(Weight::to_f64).collect();
    let column = SummedColumn {
        rows,
        names,
        values: &values,
    };
    column.check_none_above()?;
    if weights.len() > 1 && column.is_closed_by(&weights[weights.len() - 1])? {
        rows.pop();
        weights.pop();
    }
    SummedColumn {
        rows,
        names,
        values: &values[..rows.len()],
    }
    .check_none_apart()?;
    Ok(weights)
}

struct SummedColumn<'a> {
    rows: &'a [Row],
    names: Option<usize>,
    values: &'a [f64],
}

impl SummedColumn<'_> {
    fn name(&self, index: usize) -> Option<&str> {
        self.names.map(|names| self.rows[index].name(names))
    }

    fn check_none_above(&self) -> Result<(), Failure> {
        let (all, mut above): (f64, f64) = (self.values.iter().sum(), 0.0);
        for (index, &own) in self
            .values
            .iter()
            .enumerate()
            .take(self.values.len().saturating_sub(1))
        {
            let sums_up = (index > 1 && are_equal(above, own))
                || (index == 0 && self.values.len() > 2 && are_equal(all - own, own));
            if sums_up && !are_equal(all, 1.0) && self.name(index).is_some_and(words::means_total) {
                let problem = "this total is not the last row: delete it, and any other row that is no symbol";
                return Err(at_line(self.rows[index].line, problem));
            }
            above += own;
        }
        Ok(())
    }

    /// Rows set apart below weights that are whole without them may be figures about the table.
    fn check_none_apart(&self) -> Result<(), Failure> {
        let mut gaps = (1..self.rows.len())
            .filter(|&index| self.rows[index].is_apart_from(&self.rows[index - 1]));
        let Some(gap) = gaps.next().filter(|&gap| gap > 1 && gaps.next().is_none()) else {
            return Ok(());
        };
        let [above, below] =
            [&self.values[..gap], &self.values[gap..]].map(|values| values.iter().sum::<f64>());
        if below > 0.0 && is_about_whole(above, 1e-9) && !is_about_whole(above + below, ROUNDING) {
            let problem = "the weights above the empty row are whole without this one: delete it, or the empty row";
            return Err(at_line(self.rows[gap].line, problem));
        }
        Ok(())
    }

    /// Whether the last of two or more rows, which holds `last`, is the total of the others.
    fn is_closed_by(&self, last: &Weight) -> Result<bool, Failure> {
        let index = self.rows.len() - 1;
        let (row, name, value, others) = (
            &self.rows[index],
            self.name(index),
            self.values[index],
            &self.values[..index],
        );
        let sum: f64 = others.iter().sum();
        let doubt = |problem: String| {
            Err(at_line(
                row.line,
                format!("{problem}, or move it up if it is a symbol"),
            ))
        };
        // Percentages without their sign may add up to a total that has it.
        let agrees = adds_up(sum, value)
            || (is_whole(last.value())
                && [100.0, 0.01]
                    .iter()
                    .any(|scale| adds_up(sum * scale, value)));

        if let Some(name) = name.filter(|name| words::is_usual_name(name)) {
            let is_sure = is_whole(last.value())
                || (are_equal(sum, value)
                    && !are_equal(sum + value, 100.0)
                    && !name.starts_with(char::is_lowercase));
            if are_equal(sum + value, 1.0) || others.len() < 2 {
                return Ok(false);
            }
            if agrees && !is_sure {
                return doubt(format!(
                    "{} may be the total of the rows above it: name it Total",
                    quoted(name)
                ));
            }
        }
        if is_labelled(row)
            || name.is_some_and(|name| name.is_empty() || (agrees && words::is_usual_name(name)))
        {
            // In a list of words, a light "total" is just one of them.
            let is_meant = others.iter().all(|&other| other <= value)
                || matches!(name, Some("Total" | "TOTAL"));
            let sum = (sum * 1e6).round() / 1e6;
            return match agrees {
                false if is_meant => doubt(format!(
                    "the total is {last}, but the rows above it add up to {sum}: mend it"
                )),
                _ => Ok(agrees),
            };
        }
        let length = |index| self.name(index).map(|name| name.chars().count());
        if let Some(name) = name.filter(|name| words::may_mean_remark(name))
            && (0..index).all(|other| length(other) < length(index))
        {
            return doubt(format!("{} may be a remark: delete it", quoted(name)));
        }
        if others.len() < 2 || !are_equal(sum, value) {
            return Ok(false);
        }
        let is_n = matches!(name, Some("n" | "N"));
        if is_n && row.is_apart_from(&self.rows[index - 1]) {
            return Ok(true);
        }
        // A name no longer than the others, or the end of 1, 1, 2, 4, is no sign of a total.
        let is_plain_name = !is_n
            && length(index)
                .is_some_and(|own| (0..index).all(|other| length(other) >= Some(own - 1)));
        let is_doubling = 2.0 * others[index - 1] == value;
        if !is_plain_name && (is_whole(last.value()) || (others.len() > 3 && !is_doubling)) {
            return doubt(format!(
                "{last} is the sum of the rows above it: name that row Total"
            ));
        }
        Ok(false)
    }
}
