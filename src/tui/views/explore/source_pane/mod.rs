//! The Source pane: the symbols with their weights and codewords, and below them the blocks.

mod block_list;
mod block_rows;
mod codeword_cell;
mod symbol_list;
mod symbol_rows;

use std::sync::Arc;

use ratatui::layout::Position;

use super::{Baseline, ExploreScene};
use crate::code::Code;
use crate::engine::Analysis;
use crate::source::Source;
use crate::support::{Fraction, figures};
use crate::tui::draw::canvas::Canvas;
use crate::tui::session::Session;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::Motion;
use block_list::BlockList;
use symbol_list::SymbolList;

/// Two lists with one cursor. It is in the blocks exactly when a block is selected.
#[derive(Default)]
pub(super) struct SourcePane {
    symbols: SymbolList,
    blocks: BlockList,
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
            self.blocks.go(Motion::First, code, session);
        } else {
            self.symbols.go(motion, session);
        }
    }

    /// Takes the cursor from the symbols to the blocks, to the runs, and back.
    pub fn switch_listing(&mut self, analysis: Option<&Arc<Analysis>>, session: &mut Session) {
        let Some(code) = block_code(analysis) else {
            session.tell("Blocks and runs are listed from n = 2 on: → makes the blocks longer");
            return;
        };
        if session.selection.block.is_none() {
            self.blocks.go(Motion::First, code, session);
        } else if self.blocks.can_switch_to_runs(code) {
            self.blocks.prefers_runs = true;
        } else {
            self.blocks.prefers_runs = false;
            session.selection.block = None;
        }
    }

    pub fn toggle_sort(&mut self) {
        self.symbols.by_probability = !self.symbols.by_probability;
        self.blocks.by_probability = self.symbols.by_probability;
    }

    pub fn click(&mut self, at: Position, analysis: Option<&Arc<Analysis>>, session: &mut Session) {
        if let Some(row) = self.symbols.row_at(at) {
            self.symbols.select_row(row, session);
        } else if let Some(code) = block_code(analysis) {
            self.blocks.click(at, code, session);
        }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        scene: &ExploreScene<'_>,
        baseline: &Baseline,
    ) -> BorderLabels {
        let source = &scene.session.document.source;
        let earlier_code = baseline.code_for(scene.analysis.design.n);
        let block_code = block_code(Some(scene.analysis));
        let in_blocks = block_code.is_some() && scene.highlight.selection.block.is_some();

        let height = canvas.height();
        let room = match block_code {
            Some(_) => room_above_blocks(height, in_blocks),
            None => height,
        };
        let symbols_height = room.min(source.len() + 1);
        let mut upper = canvas.part(0, 0, usize::MAX, symbols_height);
        let cell = self
            .symbols
            .draw(&mut upper, scene, earlier_code, !in_blocks);
        let mut rows_in_sight = self.symbols.range_label(source);

        if let Some(code) = block_code {
            let gap = usize::from(height > 14 && symbols_height > 0);
            let mut lower = canvas.below(symbols_height + gap);
            let blocks_in_sight = self.blocks.draw(
                &mut lower,
                code,
                earlier_code,
                &scene.highlight.block,
                in_blocks,
            );
            if in_blocks || rows_in_sight.is_empty() {
                rows_in_sight = blocks_in_sight;
            }
        }
        let mut labels = self.border_labels(canvas, source, rows_in_sight);
        labels.cell = Some(cell);
        labels
    }

    /// The sum of the weights goes at the foot, and the rows in sight beside it if they fit.
    fn border_labels(
        &self,
        canvas: &Canvas<'_>,
        source: &Source,
        rows_in_sight: String,
    ) -> BorderLabels {
        let order = if self.symbols.by_probability {
            "by probability"
        } else {
            ""
        };
        let sum = sum_label(source);
        if rows_in_sight.is_empty() {
            return BorderLabels::noted(order).footed(sum);
        }
        let both = format!("{sum} · {rows_in_sight}");
        if canvas.look.width(&both) + 2 <= canvas.width() {
            BorderLabels::noted(order).footed(both)
        } else {
            BorderLabels::noted(rows_in_sight).footed(sum)
        }
    }
}

/// The most rows that the symbols may take. The list with the cursor gets two thirds of the pane.
fn room_above_blocks(height: usize, in_blocks: bool) -> usize {
    let third = height / 3;
    if !in_blocks {
        height.saturating_sub(third.max(2)).max(height.min(3))
    } else if third > 2 {
        third
    } else {
        0
    }
}

fn sum_label(source: &Source) -> String {
    let sum = Fraction::of(source.sum().clone());
    if sum == Fraction::ONE {
        "sum 1".into()
    } else {
        format!("sum {}, normalised", figures::plain(&sum))
    }
}
