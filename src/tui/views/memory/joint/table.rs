//! The weights of the pairs, with the marginals of X at the right and those of Y below.

use std::ops::Range;

use ratatui::text::{Line, Span};

use super::joint_size;
use crate::engine::JointAnalysis;
use crate::explain::normalisation::divisor;
use crate::source::{Joint, Source, Symbol};
use crate::support::{figures, visible};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::memory::matrix_cursor::{
    MatrixCell, MatrixCursor, bracket_cell, cell_style,
};
use crate::tui::views::memory::matrix_rows::column_title;
use crate::tui::views::{BorderLabels, Scene};
use crate::tui::widgets::{Column, Grid, GridCell};

/// The width of the cursor's mark, the names and the marginals of X, with their gaps.
const FIXED_WIDTH: usize = 18;

const HINT: &str = "w takes a matrix of any shape. a adds a row, and G swaps X and Y.";

pub(super) struct JointRows<'a> {
    pub joint: &'a Joint,
    /// Without it, the probabilities stay empty.
    pub analysis: Option<&'a JointAnalysis>,
    pub shows_probabilities: bool,
}

impl JointRows<'_> {
    pub fn draw(
        &self,
        canvas: &mut Canvas<'_>,
        cursor: &mut MatrixCursor,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let size = joint_size(self.joint);
        let selected = cursor.cell(size);
        let xs = cursor.rows_in_sight(size, canvas.height().saturating_sub(2));
        let room = canvas.width().saturating_sub(FIXED_WIDTH);
        let count = cursor.fitting_columns(size, room, |y| self.column_width(y, &xs, canvas));
        let ys = cursor.columns_in_sight(size, count);

        let mut rows: Vec<_> = xs.clone().map(|x| self.row(x, &ys)).collect();
        rows.push(self.last_row(&ys));
        let row = selected.row - xs.start;
        let column_of = |y: usize| 1 + y - ys.start;
        let style = cell_style(scene.focused);
        rows[row][column_of(selected.column)] = Span::styled(self.weight(selected), style).into();
        let grid = Grid {
            columns: &self.columns(&ys),
            rows: &rows,
            cursor: Some(row),
        };
        let cells = grid.draw(canvas);
        bracket_cell(canvas, cells[column_of(selected.column)], scene.session);
        let rows_area = canvas.part(0, 1, usize::MAX, xs.len()).area;
        cursor.drawn_in(rows_area, ys.clone(), |y| cells[column_of(y)].x);
        let mut below = canvas.part(2, rows.len() + 2, usize::MAX, usize::MAX);
        if below.wrap(HINT).len() <= below.height() {
            below.paragraph(0, HINT, theme::ACCENT);
        }

        let mut notes = vec![cursor.range_label(size)];
        if let Some(sum) = self.analysis.and_then(|analysis| divisor(&analysis.pairs)) {
            notes.insert(0, format!("÷ {sum}"));
        }
        notes.retain(|note| !note.is_empty());
        let edited_column = if scene.session.is_renaming() {
            0
        } else {
            column_of(selected.column)
        };
        BorderLabels {
            note: notes.join(" · "),
            foot: self.cursor_label(selected),
            status: None,
            cell: Some(cells[edited_column]),
        }
    }

    fn columns(&self, ys: &Range<usize>) -> Vec<Column> {
        let mut columns = vec![Column::left("X\\Y")];
        columns.extend(ys.clone().map(|y| Column::right(self.title(y))));
        columns.push(Column::right("P(X)"));
        columns
    }

    fn row(&self, x: usize, ys: &Range<usize>) -> Vec<GridCell> {
        let name = visible(self.joint.xs().name(x as Symbol));
        let mut row = vec![Line::styled(name, theme::symbol(x as Symbol)).into()];
        for column in ys.clone() {
            row.push(self.weight(MatrixCell { row: x, column }).into());
        }
        let marginal = self.analysis.map(|analysis| share(analysis.x(), x));
        row.push(Line::styled(marginal.unwrap_or_default(), theme::ACCENT).into());
        row
    }

    fn last_row(&self, ys: &Range<usize>) -> Vec<GridCell> {
        let mut row = vec![Line::styled("P(Y)", theme::MUTED).into()];
        for y in ys.clone() {
            row.push(Line::styled(self.marginal_of_y(y), theme::RIVAL).into());
        }
        row.push("".into());
        row
    }

    /// The width of the column of `y`, with its gap.
    fn column_width(&self, y: usize, xs: &Range<usize>, canvas: &Canvas<'_>) -> usize {
        let mut width = canvas.look.width(&self.title(y));
        width = width.max(canvas.look.width(&self.marginal_of_y(y)));
        for row in xs.clone() {
            let weight = self.weight(MatrixCell { row, column: y });
            width = width.max(canvas.look.width(&weight));
        }
        width + 1
    }

    fn title(&self, y: usize) -> String {
        column_title(self.joint.ys(), y)
    }

    fn marginal_of_y(&self, y: usize) -> String {
        let marginal = self.analysis.map(|analysis| share(&analysis.y, y));
        marginal.unwrap_or_default()
    }

    /// The weight as it was typed, or the probability if the user asked for that.
    fn weight(&self, cell: MatrixCell) -> String {
        match self.probability(cell) {
            Some(probability) if self.shows_probabilities => probability,
            _ => self.joint.row(cell.row)[cell.column].shown(),
        }
    }

    fn probability(&self, cell: MatrixCell) -> Option<String> {
        let pair = self.joint.pair(cell.row, cell.column);
        Some(share(&self.analysis?.pairs, pair as usize))
    }

    /// The probability of the selected pair, and that of its X given its Y.
    fn cursor_label(&self, cell: MatrixCell) -> String {
        let Some(probability) = self.probability(cell) else {
            return String::new();
        };
        let mut label = format!("P(x,y) = {probability}");
        if let Some(analysis) = self.analysis
            && let Some(given) = &analysis.given[cell.column]
        {
            label += &format!(", P(x|y) = {}", share(given.code.source(), cell.row));
        }
        label
    }
}

fn share(source: &Source, symbol: usize) -> String {
    figures::brief(&source.probability(&[symbol as Symbol]))
}
