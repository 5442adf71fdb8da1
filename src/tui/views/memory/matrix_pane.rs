//! The transition matrix: its cursor, and which of its rows and columns are in sight.

use ratatui::layout::Position;

use super::matrix_rows::{MatrixCell, MatrixRows};
use crate::engine::{ChainQuery, Live, Status};
use crate::source::Chain;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, Scene};
use crate::tui::widgets::{Grid, Motion, Scroll};

const EXAMPLE_HINT: &str = "Only an example. c fits a chain to the message, and w takes your own.";

#[derive(Default)]
pub(super) struct MatrixPane {
    rows: Scroll,
    columns: Scroll,
    shows_probabilities: bool,
    places: Vec<ColumnPlace>,
}

/// Where a column of weights was drawn, for a click to find it.
struct ColumnPlace {
    left: u16,
    column: usize,
}

impl MatrixPane {
    /// The cell under the cursor, kept inside a chain that may have lost states.
    pub fn cursor(&self, chain: &Chain) -> MatrixCell {
        let last = chain.len() - 1;
        MatrixCell {
            state: self.rows.cursor.min(last),
            next: self.columns.cursor.min(last),
        }
    }

    pub fn move_in_column(&mut self, motion: Motion, chain: &Chain) {
        self.rows.go(motion, chain.len());
    }

    pub fn move_left(&mut self, chain: &Chain) {
        self.columns.go(Motion::Up, chain.len());
    }

    pub fn move_right(&mut self, chain: &Chain) {
        self.columns.go(Motion::Down, chain.len());
    }

    pub fn toggle_probabilities(&mut self) {
        self.shows_probabilities = !self.shows_probabilities;
    }

    pub fn click(&mut self, at: Position) {
        let Some(row) = self.rows.row_at(at) else {
            return;
        };
        self.rows.cursor = row;
        if let Some(place) = self.places.iter().rfind(|place| place.left <= at.x) {
            self.columns.cursor = place.column;
        }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        live: &Live<ChainQuery>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let memory = &scene.session.document.memory;
        let chain = &memory.chain;
        let cursor = self.cursor(chain);
        let mut table = MatrixRows {
            chain,
            // While the engine catches up, the analysis may be of a chain of another size.
            analysis: live
                .answer()
                .filter(|analysis| analysis.chain.len() == chain.len()),
            states: self
                .rows
                .window(chain.len(), canvas.height().saturating_sub(1)),
            cursor,
            cursor_style: if scene.focused {
                theme::LIT
            } else {
                theme::MARKED
            },
            shows_probabilities: self.shows_probabilities,
            shows_codewords: true,
        };
        // Where codewords would crowd out the weights, only the selected one is shown, on the
        // border.
        table.shows_codewords = self.fitting_columns(&table, canvas) >= chain.len().min(3);
        let count = self.fitting_columns(&table, canvas);
        let nexts = self.columns.window(chain.len(), count);

        let rows = table.rows(&nexts);
        let grid = Grid {
            columns: &table.columns(&nexts),
            rows: &rows,
            cursor: Some(cursor.state - table.states.start),
        };
        let cells = grid.draw(canvas);
        self.rows
            .drawn_in(canvas.part(0, 1, usize::MAX, rows.len()).area);
        self.places.clear();
        for column in nexts.clone() {
            let left = cells[MatrixRows::weight_column(column, &nexts)].x;
            self.places.push(ColumnPlace { left, column });
        }
        if memory.is_example() {
            let mut below = canvas.part(2, rows.len() + 2, usize::MAX, usize::MAX);
            below.paragraph(0, EXAMPLE_HINT, theme::ACCENT);
        }

        let edited_column = if scene.session.is_renaming() {
            MatrixRows::NAME_COLUMN
        } else {
            MatrixRows::weight_column(cursor.next, &nexts)
        };
        let is_stale = matches!(live.status(), Status::Stale(_));
        BorderLabels {
            note: self.range_label(chain),
            foot: table.cursor_label(),
            status: is_stale.then_some(live.status().clone()),
            cell: Some(cells[edited_column]),
        }
    }

    /// The most columns of weights around the cursor that fit, and at least one.
    fn fitting_columns(&self, table: &MatrixRows<'_>, canvas: &Canvas<'_>) -> usize {
        let states = table.chain.len();
        let fixed_width = table.fixed_width(canvas.look);
        for count in (1..=states.min(canvas.width() / 4)).rev() {
            let mut width = fixed_width;
            // A trial must not move the real window.
            for next in self.columns.clone().window(states, count) {
                width += table.column_width(next, canvas.look);
            }
            if width <= canvas.width() {
                return count;
            }
        }
        1
    }

    /// Says which columns and which rows are in sight, where not all are.
    fn range_label(&self, chain: &Chain) -> String {
        let across = self.columns.range_label(chain.len());
        let across = across.replace('↑', "←").replace('↓', "→");
        let down = self.rows.range_label(chain.len());
        if across.is_empty() || down.is_empty() {
            across + &down
        } else {
            format!("{across}, {down}")
        }
    }
}
