//! The steps around the current one, each with its sentence: the worked solution, on a tall screen.

use std::ops::Range;

use ratatui::text::Line;

use super::moment::Moment;
use super::to_come::grey_out;
use crate::explain::trace::{sentence, step_bits};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::widgets::{Column, Grid, GridCell, block_name};

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) {
    let steps = moment.steps();
    let in_sight = in_sight(canvas, moment);
    let mut rows: Vec<Vec<GridCell>> = Vec::new();
    for index in in_sight.clone() {
        let step = &steps[index];
        rows.push(vec![
            figures::count(index + 1).into(),
            block_name(moment.alphabet(), moment.symbols(step), 12).into(),
            step_bits(moment.trace, step, 16).into(),
            Line::from(sentence(moment.trace, moment.pass, step)).into(),
        ]);
    }
    let columns = [
        Column::right("step"),
        Column::left("symbols"),
        Column::left("bits"),
        Column::left("what happens"),
    ];
    draw_rows(canvas, &columns, &rows, moment.index - in_sight.start);
}

/// The steps that fit under a row of titles. Up to a third of them are still to come.
pub(super) fn in_sight(canvas: &Canvas<'_>, moment: Moment<'_>) -> Range<usize> {
    let room = canvas.height().saturating_sub(1).max(1);
    let end = room
        .max(moment.index + 1 + room / 3)
        .min(moment.steps().len());
    end.saturating_sub(room)..end
}

/// Draws a row for each step, with the cursor on the current one and the later ones faded.
pub(super) fn draw_rows(
    canvas: &mut Canvas<'_>,
    columns: &[Column],
    rows: &[Vec<GridCell>],
    cursor: usize,
) {
    let grid = Grid {
        columns,
        rows,
        cursor: Some(cursor),
    };
    grid.draw(canvas);
    // The titles take a row, and the steps to come follow the cursor's.
    grey_out(&mut canvas.below(cursor + 2));
}
