//! The lower part of the Source pane: the blocks one by one, or run by run.

use std::ops::Range;
use std::sync::Arc;

use ratatui::layout::Position;

use super::block_rows::{block_columns, block_row, run_columns, run_row};
use crate::code::{Code, MAX_LISTED};
use crate::explain::report;
use crate::source::Symbol;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::widgets::{Column, Grid, GridCell, Identity, Memo, Motion, Scroll};

/// What a row of the list stands for, and the number of rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum ListForm {
    /// This many blocks in dictionary order.
    Dictionary(usize),
    /// This many blocks by falling probability.
    Sorted(usize),
    /// This many runs, each of all the blocks of one probability.
    Runs(usize),
}

type GridRows = Vec<Vec<GridCell>>;

impl ListForm {
    fn len(self) -> usize {
        match self {
            Self::Dictionary(len) | Self::Sorted(len) | Self::Runs(len) => len,
        }
    }

    fn is_runs(self) -> bool {
        matches!(self, Self::Runs(_))
    }

    /// The block of a row; for a run, its first.
    fn block_in_row(self, code: &Code, row: usize) -> Vec<Symbol> {
        let extension = code.extension();
        match self {
            Self::Dictionary(_) => code.block_at(&row.into()),
            Self::Sorted(_) => extension.block_at(&row.into()),
            Self::Runs(_) => extension.block_at(&extension.runs().first(row)),
        }
    }

    /// The row that shows `block`. Only the dictionary order has rows for impossible blocks.
    fn row_of_block(self, code: &Code, block: &[Symbol]) -> Option<usize> {
        let is_possible = code.source().check_possible(block).is_ok();
        match self {
            Self::Dictionary(_) => code.index_of(block).try_into().ok(),
            Self::Sorted(_) | Self::Runs(_) if !is_possible => None,
            Self::Sorted(_) => code.extension().rank(block).try_into().ok(),
            Self::Runs(_) => Some(code.extension().run_of(block)),
        }
    }

    fn columns(self) -> [Column; 5] {
        if self.is_runs() {
            run_columns()
        } else {
            block_columns()
        }
    }

    /// The cells of the rows in `window`.
    fn rows(self, code: &Code, window: Range<usize>, earlier_code: Option<&Code>) -> GridRows {
        let mut rows = Vec::new();
        for row in window {
            if self.is_runs() {
                rows.push(run_row(code, row));
            } else {
                rows.push(block_row(code, &self.block_in_row(code, row), earlier_code));
            }
        }
        rows
    }
}

#[derive(Default)]
pub(super) struct BlockList {
    pub by_probability: bool,
    /// Whether to list runs even where the blocks are few enough to list.
    pub prefers_runs: bool,
    scroll: Scroll,
    rows_in_sight: Memo<(Identity<Code>, ListForm, Range<usize>), GridRows>,
    selected_row: Memo<(Identity<Code>, ListForm, Vec<Symbol>), Option<usize>>,
    /// The probability and the codeword of the selected block, as a sentence.
    summary: Memo<(Identity<Code>, Vec<Symbol>), String>,
}

impl BlockList {
    fn form(&self, code: &Code) -> ListForm {
        let runs = code.extension().runs();
        let Ok(blocks) = usize::try_from(code.blocks()) else {
            return ListForm::Runs(runs.len());
        };
        if !code.has_runs() {
            ListForm::Dictionary(blocks)
        } else if blocks > MAX_LISTED || self.prefers_runs {
            ListForm::Runs(runs.len())
        } else if self.by_probability {
            ListForm::Sorted(runs.blocks().try_into().unwrap_or(0))
        } else {
            ListForm::Dictionary(blocks)
        }
    }

    /// Whether the list shows blocks, and could show runs instead.
    pub fn can_switch_to_runs(&self, code: &Code) -> bool {
        code.has_runs() && !self.form(code).is_runs()
    }

    pub fn is_at_top(&self) -> bool {
        self.scroll.cursor == 0
    }

    pub fn go(&mut self, motion: Motion, code: &Code, session: &mut Session) {
        let form = self.form(code);
        self.scroll.go(motion, form.len());
        session.select_block(form.block_in_row(code, self.scroll.cursor));
    }

    pub fn click(&mut self, at: Position, code: &Code, session: &mut Session) {
        let form = self.form(code);
        if let Some(row) = self.scroll.row_at(at)
            && row < form.len()
        {
            session.select_block(form.block_in_row(code, row));
        }
    }

    /// Draws the list, and returns the label that says which rows are in sight.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        code: &Arc<Code>,
        earlier_code: Option<&Code>,
        selected: &[Symbol],
        has_cursor: bool,
    ) -> String {
        let form = self.form(code);
        let mut height = canvas.height();
        if has_cursor && height >= 9 && form.is_runs() {
            // A run's row has no room for the codeword of the block that is selected in it.
            height -= self.draw_summary(canvas, code, selected);
        }
        self.scroll.cursor = if has_cursor {
            self.row_of(selected, code, form)
        } else {
            0
        };
        let window = self.scroll.window(form.len(), height.saturating_sub(1));
        let cursor = has_cursor.then_some(self.scroll.cursor - window.start);
        let key = (Identity::new(code), form, window.clone());
        let rows = self
            .rows_in_sight
            .get(key, || form.rows(code, window, earlier_code));

        let mut table = canvas.part(0, 0, usize::MAX, height);
        let grid = Grid {
            columns: &form.columns(),
            rows,
            cursor,
        };
        let cursor_cells = grid.draw(&mut table);
        if let Some(&name_cell) = cursor_cells.first() {
            table
                .within(name_cell)
                .restyle(0, 0, usize::MAX, theme::LIT);
        }
        self.scroll.drawn_in(table.below(1).area);
        self.scroll.range_label(form.len())
    }

    /// The row of the selected block, or the first row if it has none.
    fn row_of(&mut self, selected: &[Symbol], code: &Arc<Code>, form: ListForm) -> usize {
        let key = (Identity::new(code), form, selected.to_vec());
        let row = self
            .selected_row
            .get(key, || form.row_of_block(code, selected));
        row.unwrap_or(0)
    }

    /// Describes the selected block at the foot of the canvas, and returns the rows that it took.
    fn draw_summary(
        &mut self,
        canvas: &mut Canvas<'_>,
        code: &Arc<Code>,
        selected: &[Symbol],
    ) -> usize {
        let key = (Identity::new(code), selected.to_vec());
        let summary = self
            .summary
            .get(key, || report::block_summary(code, selected));
        let height = canvas.height();
        let rows = (summary.len() / canvas.width().max(1) + 2).min(height / 2);
        canvas
            .below(height - rows)
            .paragraph(0, summary, theme::ACCENT);
        rows
    }
}
