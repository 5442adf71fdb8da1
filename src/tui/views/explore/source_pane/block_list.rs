//! The lower part of the Source pane: the blocks one by one, or run by run.

use std::ops::Range;
use std::sync::Arc;

use ratatui::layout::{Position, Rect};

use super::code_rows::P_COLUMN;
use super::list_page::{BlockScene, ListForm, ListPage};
use super::mark_name;
use super::symbol_rows::NAME_COLUMN;
use super::table_shape::{RowNeeds, SymbolWidths, TableShape};
use crate::code::{Code, MAX_LISTED};
use crate::explain::report;
use crate::source::Symbol;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::widgets::{Grid, GridPlaces, Identity, Memo, Motion, Scroll, Strips};

/// The list opens on runs if there are more blocks than this, and so many to a run on average.
const FEW_BLOCKS: usize = 64;
const BLOCKS_A_RUN: usize = 16;
/// The fewest lines under the runs that are worth listing blocks in.
const MIN_HEIGHT_UNDER_RUNS: usize = 5;
const MIN_HEIGHT_FOR_SUMMARY: usize = 9;

/// All that the rows in sight depend on.
#[derive(PartialEq)]
struct WindowKey {
    code: Identity<Code>,
    earlier_code: Option<Identity<Code>>,
    form: ListForm,
    window: Range<usize>,
    area: Rect,
}

impl WindowKey {
    fn new(
        scene: &BlockScene<'_>,
        form: ListForm,
        window: &Range<usize>,
        canvas: &Canvas<'_>,
    ) -> Self {
        Self {
            code: Identity::new(scene.code),
            earlier_code: scene.earlier_code.map(Identity::new),
            form,
            window: window.clone(),
            area: canvas.area,
        }
    }
}

#[derive(Default)]
pub(super) struct BlockList {
    pub by_probability: bool,
    /// Whether to list runs where blocks are the usual choice, and blocks where runs are.
    pub is_switched: bool,
    /// Whether the last frame listed blocks, and had no room for their probabilities.
    pub hides_p: bool,
    scroll: Scroll,
    /// The first row of the last frame, and where the rows were.
    first_in_sight: usize,
    places: GridPlaces,
    symbol_widths: Memo<Identity<Code>, SymbolWidths>,
    opening_row: Memo<(Identity<Code>, ListForm), usize>,
    page: Memo<WindowKey, ListPage>,
    page_under_runs: Memo<WindowKey, ListPage>,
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
            return ListForm::Dictionary(blocks);
        }
        let runs_say_more = blocks > FEW_BLOCKS && blocks >= BLOCKS_A_RUN * runs.len();
        let wants_runs = blocks > MAX_LISTED || runs_say_more != self.is_switched;
        if wants_runs && code.longest_block() > 1 {
            ListForm::Runs(runs.len())
        } else if self.by_probability {
            ListForm::Sorted(runs.blocks().try_into().unwrap_or(0))
        } else {
            ListForm::Dictionary(blocks)
        }
    }

    /// Whether the list has its usual form, and could have the other.
    pub fn can_switch(&self, code: &Code) -> bool {
        !self.is_switched && code.has_runs() && code.blocks() <= MAX_LISTED.into()
    }

    pub fn is_at_top(&self) -> bool {
        self.scroll.cursor == 0
    }

    /// Takes the cursor from the symbols. It starts on the first row if that is in sight.
    pub fn enter(&mut self, code: &Code, session: &mut Session) {
        let form = self.form(code);
        let row = match self.first_in_sight {
            0 => 0,
            _ => form.opening_row(code),
        };
        self.scroll.cursor = row;
        session.select_block(form.block_in_row(code, row));
    }

    pub fn go(&mut self, motion: Motion, code: &Code, session: &mut Session) {
        let form = self.form(code);
        self.scroll.go(motion, form.len());
        session.select_block(form.block_in_row(code, self.scroll.cursor));
    }

    pub fn click(&mut self, at: Position, code: &Code, session: &mut Session) {
        let form = self.form(code);
        let Some(row) = self.places.row_at(at) else {
            return;
        };
        if self.first_in_sight + row >= form.len() {
            return;
        }
        let block = form.block_in_row(code, self.first_in_sight + row);
        if code.longest_block() == 1 {
            session.select(&block);
        } else {
            session.select_block(block);
        }
    }

    /// Says that this frame has no list, so that no click finds its old rows.
    pub fn hide(&mut self) {
        self.places = GridPlaces::default();
        self.hides_p = false;
    }

    /// Draws the list, and returns the label that says which rows are in sight.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, scene: &BlockScene<'_>) -> String {
        let code = scene.code;
        let form = self.form(code);
        let mut height = canvas.height();
        if scene.has_cursor && height >= MIN_HEIGHT_FOR_SUMMARY && form.is_runs() {
            // A run's row has no room for the codeword of the block that is selected in it.
            height -= self.draw_summary(canvas, code, scene.selected);
        }
        let canvas = &mut canvas.part(0, 0, usize::MAX, height);
        let shape = self.shape(canvas, code, form);
        let selected_row = self.row_of(scene.selected, code, form);
        let room = height.saturating_sub(1) * shape.strips.count;
        let window = self.window(scene, form, selected_row, room);
        self.first_in_sight = window.start;
        let lit_row = selected_row.filter(|row| window.contains(row));
        let lit_row = lit_row.map(|row| row - window.start);

        let key = WindowKey::new(scene, form, &window, canvas);
        let page = self
            .page
            .get(key, || ListPage::new(scene, form, window, shape, canvas));
        let grid = Grid {
            columns: &page.columns,
            rows: &page.rows,
            cursor: lit_row.filter(|_| scene.has_cursor),
        };
        self.places = grid.draw_in_strips(canvas, shape.strips);
        self.hides_p = !form.is_runs() && self.places.cell(0, P_COLUMN).is_empty();
        if let Some(row) = lit_row {
            let style = if scene.has_cursor {
                theme::LIT
            } else {
                theme::MARKED
            };
            mark_name(canvas, self.places.cell(row, NAME_COLUMN), style);
        }
        if let Some(length_bars) = &page.length_bars {
            length_bars.draw(&mut canvas.below(self.places.height + 1));
        }
        if form.is_runs() {
            let rest = &mut canvas.below(self.places.height + 1);
            self.draw_blocks_from_run(rest, scene, selected_row.unwrap_or(0));
        }
        self.scroll.range_label(form.len())
    }

    /// Fills the room under a short list of runs with blocks and their codewords, by falling
    /// probability from the first of `run` on.
    fn draw_blocks_from_run(
        &mut self,
        canvas: &mut Canvas<'_>,
        scene: &BlockScene<'_>,
        run: usize,
    ) {
        let code = scene.code;
        if canvas.height() < MIN_HEIGHT_UNDER_RUNS || code.blocks() > MAX_LISTED.into() {
            return;
        }
        let runs = code.extension().runs();
        let form = ListForm::Sorted(runs.blocks().try_into().unwrap_or(0));
        let shape = self.shape(canvas, code, form);
        let first = usize::try_from(runs.first(run)).unwrap_or(0);
        let window = first
            ..form
                .len()
                .min(first + (canvas.height() - 1) * shape.strips.count);
        let key = WindowKey::new(scene, form, &window, canvas);
        let make = || ListPage::new(scene, form, window, shape, canvas);
        let page = self.page_under_runs.get(key, make);
        let grid = Grid {
            columns: &page.columns,
            rows: &page.rows,
            cursor: None,
        };
        grid.draw_in_strips(canvas, shape.strips);
    }

    fn shape(&mut self, canvas: &Canvas<'_>, code: &Arc<Code>, form: ListForm) -> TableShape {
        let measure = || SymbolWidths::of(code.source(), canvas.look);
        let widths = *self.symbol_widths.get(Identity::new(code), measure);
        let needs = RowNeeds::of_blocks(widths, code);
        let lines = canvas.height().saturating_sub(1);
        let mut shape = TableShape::new(&needs, form.len(), canvas.width(), lines);
        if form.is_runs() {
            shape.strips = Strips::ONE;
        }
        shape
    }

    /// The rows in sight: around the cursor, or without one around the row that the list opens on.
    fn window(
        &mut self,
        scene: &BlockScene<'_>,
        form: ListForm,
        selected_row: Option<usize>,
        room: usize,
    ) -> Range<usize> {
        if scene.has_cursor {
            self.scroll.cursor = selected_row.unwrap_or(0);
            return self.scroll.window(form.len(), room);
        }
        let key = (Identity::new(scene.code), form);
        let middle = *self.opening_row.get(key, || form.opening_row(scene.code));
        // A new scroll moves only as far as it must to show its cursor, which so comes last.
        self.scroll = Scroll::at(middle + room / 2);
        self.scroll.window(form.len(), room)
    }

    /// The row of the selected block, if it has one.
    fn row_of(&mut self, selected: &[Symbol], code: &Arc<Code>, form: ListForm) -> Option<usize> {
        let key = (Identity::new(code), form, selected.to_vec());
        *self
            .selected_row
            .get(key, || form.row_of_block(code, selected))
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
