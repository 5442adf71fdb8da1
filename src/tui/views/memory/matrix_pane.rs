//! The transition matrix.

use super::matrix_cursor::{MatrixCursor, MatrixSize, bracket_cell, cell_style};
use super::matrix_rows::MatrixRows;
use crate::engine::{ChainQuery, Live, Status};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, Scene};
use crate::tui::widgets::Grid;

const EXAMPLE_HINT: &str =
    "Only an example: type over a weight, and → for the next. c fits a chain to the message.";

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    live: &Live<ChainQuery>,
    cursor: &mut MatrixCursor,
    shows_probabilities: bool,
    scene: &Scene<'_>,
) -> BorderLabels {
    let memory = &scene.session.document.memory;
    let chain = &memory.chain;
    let size = MatrixSize {
        rows: chain.len(),
        columns: chain.len(),
    };
    let cell = cursor.cell(size);
    let mut table = MatrixRows {
        chain,
        // While the engine catches up, the analysis may be of a chain of another size.
        analysis: live
            .answer()
            .filter(|analysis| analysis.chain.len() == chain.len()),
        states: cursor.rows_in_sight(size, canvas.height().saturating_sub(1)),
        cursor: cell,
        cursor_style: cell_style(scene.focused),
        shows_probabilities,
        shows_codewords: true,
    };
    let room = canvas
        .width()
        .saturating_sub(table.fixed_width(canvas.look));
    let fitting_columns = |table: &MatrixRows<'_>| {
        cursor.fitting_columns(size, room, |next| table.column_width(next, canvas.look))
    };
    // Where codewords would crowd out the weights, only the selected one is shown, on the border.
    table.shows_codewords = fitting_columns(&table) >= chain.len().min(3);
    let count = fitting_columns(&table);
    let nexts = cursor.columns_in_sight(size, count);

    let rows = table.rows(&nexts);
    let grid = Grid {
        columns: &table.columns(&nexts),
        rows: &rows,
        cursor: Some(cell.row - table.states.start),
    };
    let cells = grid.draw(canvas);
    let cell_of = |next| cells[MatrixRows::weight_column(next, &nexts)];
    bracket_cell(canvas, cell_of(cell.column), scene.session);
    let rows_area = canvas.part(0, 1, usize::MAX, rows.len()).area;
    cursor.drawn_in(rows_area, nexts.clone(), |next| cell_of(next).x);
    if memory.is_example() {
        let mut below = canvas.part(2, rows.len() + 2, usize::MAX, usize::MAX);
        below.paragraph(0, EXAMPLE_HINT, theme::ACCENT);
    }

    let edited_cell = if scene.session.is_renaming() {
        cells[MatrixRows::NAME_COLUMN]
    } else {
        cell_of(cell.column)
    };
    let is_stale = matches!(live.status(), Status::Stale(_));
    BorderLabels {
        note: cursor.range_label(size),
        foot: table.cursor_label(),
        status: is_stale.then_some(live.status().clone()),
        cell: Some(edited_cell),
    }
}
