//! The forms of the list of blocks, and the rows of it that are in sight.

use std::ops::Range;
use std::sync::Arc;

use super::code_rows::{CodeRows, RowKind};
use super::length_bars::LengthBars;
use super::run_rows::{middle_run, run_columns, run_rows};
use super::table_shape::TableShape;
use crate::code::Code;
use crate::source::Symbol;
use crate::tui::draw::canvas::Canvas;
use crate::tui::widgets::{Column, GridCell};

/// What a row of the list stands for, and the number of rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ListForm {
    /// This many blocks in dictionary order.
    Dictionary(usize),
    /// This many blocks by falling probability.
    Sorted(usize),
    /// This many runs, each of all the blocks of one probability.
    Runs(usize),
}

impl ListForm {
    pub fn len(self) -> usize {
        match self {
            Self::Dictionary(len) | Self::Sorted(len) | Self::Runs(len) => len,
        }
    }

    pub fn is_runs(self) -> bool {
        matches!(self, Self::Runs(_))
    }

    /// The block of a row; for a run, its first.
    pub fn block_in_row(self, code: &Code, row: usize) -> Vec<Symbol> {
        let extension = code.extension();
        match self {
            Self::Dictionary(_) => code.block_at(&row.into()),
            Self::Sorted(_) => extension.block_at(&row.into()),
            Self::Runs(_) => extension.block_at(&extension.runs().first(row)),
        }
    }

    /// The row that shows `block`. Only the dictionary order has rows for impossible blocks.
    pub fn row_of_block(self, code: &Code, block: &[Symbol]) -> Option<usize> {
        let is_possible = code.source().check_possible(block).is_ok();
        match self {
            Self::Dictionary(_) => code.index_of(block).try_into().ok(),
            Self::Sorted(_) | Self::Runs(_) if !is_possible => None,
            Self::Sorted(_) => code.extension().rank(block).try_into().ok(),
            Self::Runs(_) => Some(code.extension().run_of(block)),
        }
    }

    /// The row that the list opens on: for runs, where the probability is.
    pub fn opening_row(self, code: &Code) -> usize {
        if self.is_runs() {
            middle_run(code.extension().runs())
        } else {
            0
        }
    }
}

/// What the list is drawn from.
pub(super) struct BlockScene<'a> {
    pub code: &'a Arc<Code>,
    /// The code from before the latest edit.
    pub earlier_code: Option<&'a Arc<Code>>,
    pub entropy: f64,
    pub selected: &'a [Symbol],
    pub has_cursor: bool,
}

/// The part of the list that is in sight.
pub(super) struct ListPage {
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<GridCell>>,
    /// What goes under a short list of blocks in a tall pane.
    pub length_bars: Option<LengthBars>,
}

impl ListPage {
    pub fn new(
        scene: &BlockScene<'_>,
        form: ListForm,
        window: Range<usize>,
        shape: TableShape,
        canvas: &Canvas<'_>,
    ) -> Self {
        let code = scene.code;
        if form.is_runs() {
            return Self {
                columns: run_columns(code),
                rows: run_rows(code, window),
                length_bars: None,
            };
        }
        let table = block_table(scene, shape, canvas);
        let blocks: Vec<_> = window.map(|row| form.block_in_row(code, row)).collect();
        let mut rows = table.rows(&blocks);
        let mut spare_lines = canvas.height().saturating_sub(1 + form.len());
        if spare_lines > 0 {
            rows.push(table.sums(code, scene.entropy));
            spare_lines -= 1;
        }
        let has_room_for_bars = spare_lines > LengthBars::height(blocks.len());
        Self {
            columns: table.columns(),
            rows,
            length_bars: has_room_for_bars.then(|| LengthBars::new(code, &blocks, canvas.look)),
        }
    }
}

fn block_table<'a>(scene: &BlockScene<'a>, shape: TableShape, canvas: &Canvas<'_>) -> CodeRows<'a> {
    let code = scene.code;
    CodeRows {
        source: code.source(),
        code: Some(code),
        earlier_code: scene.earlier_code.map(Arc::as_ref),
        kind: match code.longest_block() {
            1 => RowKind::Symbols,
            _ => RowKind::Blocks,
        },
        shape,
        look: canvas.look,
    }
}
