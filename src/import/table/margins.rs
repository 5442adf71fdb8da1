//! Telling the totals at the foot and the side of a matrix from a last state.

use super::cells::Row;
use super::totals::{ROUNDING, adds_up};
use super::{at_line, words};
use crate::import::numerals::{is_about_whole, read_weight};
use crate::support::Failure;

/// Takes the totals off `rows`, which hold no labels. `label` is that of the last row, and `title`
/// that of the last column. Returns whether a row went, and whether a column did.
pub(super) fn remove(
    rows: &mut Vec<Row>,
    label: Option<&str>,
    title: Option<&str>,
) -> Result<(bool, bool), Failure> {
    let is_square = rows
        .first()
        .is_some_and(|first| first.cells.len() == rows.len());
    // Without labels, a square's last row goes by the title of its last column.
    let has_foot = label
        .or(title.filter(|_| is_square))
        .is_some_and(words::may_mean_total);
    if is_square && !has_foot {
        return Ok((false, false));
    }
    let value = |cell: &String| read_weight(cell.trim()).map_or(0.0, |weight| weight.to_f64());
    let values: Vec<Vec<f64>> = rows
        .iter()
        .map(|row| row.cells.iter().map(value).collect())
        .collect();
    let Some((foot, above)) = values.split_last().filter(|(_, above)| !above.is_empty()) else {
        return Ok((false, false));
    };
    let (height, width) = (values.len(), above[0].len());
    let sums_down = foot.iter().enumerate().all(|(column, &total)| {
        adds_up(above.iter().filter_map(|row| row.get(column)).sum(), total)
    });
    let ends_in_sum = |row: &Vec<f64>| {
        row.split_last()
            .is_some_and(|(&total, others)| adds_up(others.iter().sum(), total))
    };
    let sums_across = above.iter().all(ends_in_sum);
    let is_sure = |text: Option<&str>| {
        text.is_some_and(|text| words::means_total(text) && !words::is_usual_name(text))
    };

    let (row, column) = if height == width + 1 {
        (has_foot && (sums_down || is_sure(label)), false)
    } else if width == height + 1 {
        (
            false,
            title.is_some() && ((sums_across && ends_in_sum(foot)) || is_sure(title)),
        )
    } else if has_foot
        && height > 2
        && !values
            .iter()
            .all(|row| is_about_whole(row.iter().sum(), ROUNDING))
    {
        // With both margins the table is square too, and so only its numbers can tell.
        let agree = sums_across
            && (sums_down || ends_in_sum(foot) || foot.iter().all(|&total| total == 0.0));
        if !agree
            && is_sure(label)
            && label.is_some_and(|label| !label.starts_with(char::is_lowercase))
        {
            let problem = "the totals are not the sums of their rows: mend them, or move this row up if it is a state";
            return Err(at_line(rows[height - 1].line, problem));
        }
        (agree, agree)
    } else {
        (false, false)
    };
    rows.truncate(height - usize::from(row));
    rows.iter_mut()
        .filter(|row| column && row.cells.len() == width)
        .for_each(|row| _ = row.cells.pop());
    Ok((row, column))
}
