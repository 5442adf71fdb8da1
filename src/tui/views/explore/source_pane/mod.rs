//! The Source pane: the symbols with their weights, a row for the ruler, and the codewords.
//!
//! Where the symbols are too many to list twice, one table has both their weights and codewords.

mod bar_drag;
mod block_list;
mod border;
mod code_rows;
mod codeword_cell;
mod length_bars;
mod list_page;
mod run_rows;
mod symbol_list;
mod symbol_rows;
mod table_shape;

use std::sync::Arc;

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::slider::Slider;
use super::{Baseline, ExploreScene};
use crate::code::Code;
use crate::engine::Analysis;
use crate::source::Source;
use crate::support::Failure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::session::Session;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Memo, Motion};
use bar_drag::BarPlace;
use block_list::BlockList;
use border::ListLabels;
use list_page::BlockScene;
use symbol_list::SymbolList;
use symbol_rows::ShortList;
use table_shape::SymbolWidths;

/// A lower pane has no row for the ruler.
const MIN_HEIGHT_FOR_RULER: usize = 7;

/// Two lists with one cursor. It is in the blocks exactly when a block is selected.
#[derive(Default)]
pub(super) struct SourcePane {
    symbols: SymbolList,
    blocks: BlockList,
    /// The bar that the last click was on.
    held_bar: Option<BarPlace>,
    symbol_widths: Memo<Source, SymbolWidths>,
}

/// The code, if its codewords stand for blocks rather than single symbols.
fn block_code(analysis: Option<&Arc<Analysis>>) -> Option<&Arc<Code>> {
    analysis?.code().filter(|code| code.longest_block() > 1)
}

impl SourcePane {
    /// Moves the cursor, which passes from the last symbol to the first block and back.
    pub fn go(&mut self, motion: Motion, analysis: Option<&Arc<Analysis>>, session: &mut Session) {
        self.symbols.follow_selection(session);
        let Some(code) = block_code(analysis) else {
            self.symbols.go(motion, session);
            return;
        };
        let last_symbol_row = session.document.source.len() - 1;
        if session.selection.block.is_some() {
            let leaves_blocks = motion == Motion::Up && self.blocks.is_at_top();
            self.blocks.go(motion, code, session);
            if leaves_blocks {
                self.symbols.select_row(last_symbol_row, session);
            }
        } else if motion == Motion::Down && self.symbols.cursor() == last_symbol_row {
            self.blocks.enter(code, session);
        } else {
            self.symbols.go(motion, session);
        }
    }

    /// Takes the cursor from the symbols to the blocks, switches between blocks and runs, and
    /// takes it back.
    pub fn switch_listing(&mut self, analysis: Option<&Arc<Analysis>>, session: &mut Session) {
        let Some(code) = block_code(analysis) else {
            session.tell("Blocks and runs are listed from n = 2 on: → makes the blocks longer");
            return;
        };
        if session.selection.block.is_none() {
            self.blocks.enter(code, session);
        } else if self.blocks.can_switch(code) {
            self.blocks.is_switched = true;
        } else {
            self.blocks.is_switched = false;
            session.selection.block = None;
        }
    }

    pub fn toggle_sort(&mut self) {
        self.symbols.by_probability = !self.symbols.by_probability;
        self.blocks.by_probability = self.symbols.by_probability;
    }

    pub fn click(&mut self, at: Position, analysis: Option<&Arc<Analysis>>, session: &mut Session) {
        self.held_bar = self.symbols.bar_at(at);
        if let Some(symbol) = self.symbols.symbol_at(at) {
            session.select(&[symbol]);
        } else if let Some(code) = analysis.and_then(|analysis| analysis.code()) {
            self.blocks.click(at, code, session);
        }
    }

    pub fn drag(&self, to: Position, session: &mut Session) -> Result<(), Failure> {
        match self.held_bar {
            Some(bar) => bar.drag_to(to.x, session),
            None => Ok(()),
        }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        scene: &ExploreScene<'_>,
        baseline: &Baseline,
        slider: &mut Slider,
    ) -> BorderLabels {
        let source = &scene.session.document.source;
        let above_charts = draw_charts(canvas, scene, slider);
        let canvas = &mut canvas.part(0, 0, usize::MAX, above_charts);
        let earlier_code = baseline.code_for(scene.analysis.design.n);
        let measure = || SymbolWidths::of(source, canvas.look);
        let widths = *self.symbol_widths.get(source.clone(), measure);
        let height = canvas.height();
        let ruler_height = usize::from(height >= MIN_HEIGHT_FOR_RULER);
        let short_list = ShortList::new(widths, source.len(), canvas.width(), height);
        let lines_for_table = height.saturating_sub(short_list.lines + ruler_height + 1);
        let fits_twice = source.len() <= short_list.room().min(lines_for_table);
        let code = scene.analysis.code();

        let mut rows_in_sight;
        let ruler_y;
        if let Some(code) = code.filter(|code| code.longest_block() > 1 || fits_twice) {
            let in_blocks = code.longest_block() > 1 && scene.highlight.selection.block.is_some();
            ruler_y = short_list.lines;
            let mut upper = canvas.part(0, 0, usize::MAX, ruler_y);
            self.symbols
                .draw_short(&mut upper, scene.session, short_list, !in_blocks);
            let block_scene = BlockScene {
                code,
                earlier_code,
                entropy: scene.analysis.entropy,
                selected: &scene.highlight.block,
                has_cursor: in_blocks,
            };
            let mut lower = canvas.below(ruler_y + ruler_height);
            let blocks_in_sight = self.blocks.draw(&mut lower, &block_scene);
            rows_in_sight = self.symbols.range_label(source);
            if in_blocks || rows_in_sight.is_empty() {
                rows_in_sight = blocks_in_sight;
            }
        } else {
            self.blocks.hide();
            let mut upper = canvas.part(0, 0, usize::MAX, height - ruler_height);
            ruler_y = self
                .symbols
                .draw_table(&mut upper, scene, earlier_code, widths);
            rows_in_sight = self.symbols.range_label(source);
        }
        let mut ruler_row = canvas.part(0, ruler_y, usize::MAX, ruler_height);
        ruler_row.clear();
        slider.draw_ruler(&mut ruler_row, scene.session);
        let mut last_row = canvas.below(height.saturating_sub(1));
        if last_row.is_blank() {
            slider.draw_legend(&mut last_row, scene.session);
        }

        let list = ListLabels {
            rows_in_sight,
            is_sorted: self.symbols.by_probability,
            hides_p: self.blocks.hides_p,
        };
        let mut labels = border::labels(canvas, scene, slider, list);
        labels.cell = Some(self.symbols.field_cell(scene.session));
        labels
    }
}

/// Gives the lower half of a zoomed pane to the ruler's charts, unless the cursor is in the blocks
/// or the symbols need the room. Returns the rows that are left above them.
fn draw_charts(canvas: &mut Canvas<'_>, scene: &ExploreScene<'_>, slider: &mut Slider) -> usize {
    let height = canvas.height();
    let above = height / 2;
    let session = scene.session;
    let has_room = above >= Slider::MIN_CHART_HEIGHT && session.document.source.len() <= above;
    if !scene.alone
        || session.selection.block.is_some()
        || !has_room
        || !slider.offers_charts(session)
    {
        return height;
    }
    slider.draw_charts(&mut canvas.below(above), session);
    above
}

/// Lays `style` over the name in a cell, but not over the blanks after it.
fn mark_name(canvas: &mut Canvas<'_>, cell: Rect, style: Style) {
    let mut cell = canvas.within(cell);
    let mut width = 0;
    for (x, at) in cell.area.positions().enumerate() {
        if cell.buffer[at].symbol() != " " {
            width = x + 1;
        }
    }
    cell.restyle(0, 0, width, style);
}
