//! Two bars for each block: the length that it deserves, and the length that it gets.

use ratatui::text::Line;

use crate::code::Code;
use crate::source::Symbol;
use crate::theory::information;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::look::Look;
use crate::tui::draw::theme;
use crate::tui::widgets::{Column, Grid, GridCell, fitted_name};

const NAME_ROOM: usize = 12;

pub(super) struct LengthBars {
    columns: [Column; 4],
    rows: Vec<Vec<GridCell>>,
}

/// A block that can occur, with its two lengths in the code's digits.
struct BlockLengths<'a> {
    block: &'a [Symbol],
    deserved: f64,
    given: usize,
}

impl LengthBars {
    /// The lines that the bars of so many blocks take.
    pub fn height(blocks: usize) -> usize {
        1 + 2 * blocks
    }

    pub fn new(code: &Code, blocks: &[Vec<Symbol>], look: Look) -> Self {
        let mut all_lengths = Vec::new();
        let mut longest: f64 = 1.0;
        for block in blocks {
            let deserved = information(&code.source().probability(block)) / code.radix().bits();
            if deserved.is_finite() {
                let given = code.length(block);
                longest = longest.max(deserved).max(given as f64);
                all_lengths.push(BlockLengths {
                    block,
                    deserved,
                    given,
                });
            }
        }
        let mut rows = Vec::new();
        for lengths in all_lengths {
            let name = fitted_name(code.source().alphabet(), lengths.block, NAME_ROOM, look);
            rows.push(vec![
                name.into(),
                Line::styled("deserves", theme::MUTED).into(),
                format!("{:.2}", lengths.deserved).into(),
                GridCell::Bar(lengths.deserved / longest, theme::GOOD),
            ]);
            rows.push(vec![
                "".into(),
                "gets".into(),
                format!("{}   ", lengths.given).into(),
                GridCell::Bar(lengths.given as f64 / longest, theme::ACCENT),
            ]);
        }
        let columns = [
            Column::left(""),
            Column::left(""),
            Column::right(code.radix().unit()),
            Column::left(""),
        ];
        Self { columns, rows }
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        let grid = Grid {
            columns: &self.columns,
            rows: &self.rows,
            cursor: None,
        };
        grid.draw(canvas);
    }
}
