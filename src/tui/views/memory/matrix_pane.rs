//! The transition matrix, with each state's Huffman code and its share in the long run.

use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use crate::engine::{ChainQuery, Live, Status};
use crate::explain::{memory, report};
use crate::source::{Chain, Symbol};
use crate::support::figures;
use crate::support::visible;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, Scene};
use crate::tui::widgets::{Column, Grid, GridCell, Scroll};

#[derive(Default)]
pub(super) struct Matrix {
    pub rows: Scroll,
    pub columns: Scroll,
    pub shows_probabilities: bool,
    /// Where each column of weights was drawn.
    places: Vec<(Rect, usize)>,
}

impl Matrix {
    /// The state and the next symbol under the cursor.
    pub fn cell(&self, chain: &Chain) -> (usize, Symbol) {
        (
            self.rows.cursor.min(chain.len() - 1),
            self.columns.cursor.min(chain.len() - 1) as Symbol,
        )
    }

    pub fn click(&mut self, at: Position) {
        if let Some(row) = self.rows.row_at(at) {
            let column = self
                .places
                .iter()
                .rev()
                .find(|(area, _)| area.x <= at.x)
                .map(|(_, column)| *column);
            (self.rows.cursor, self.columns.cursor) = (row, column.unwrap_or(self.columns.cursor));
        }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        live: &Live<ChainQuery>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let chain = &scene.session.document.memory.chain;
        let analysis = live
            .answer()
            .filter(|analysis| analysis.chain.len() == chain.len());
        let ((state, next), name) = (self.cell(chain), |symbol: usize| {
            visible(chain.alphabet().name(symbol as Symbol))
        });
        let states = self
            .rows
            .window(chain.len(), canvas.height().saturating_sub(1));
        let weight = |row: usize, column: usize| match &chain.rows()[row] {
            source if self.shows_probabilities => {
                figures::probability(&source.probability(&[column as Symbol]), 4)
            }
            source => source.typed()[column].to_string(),
        };
        let codeword = |row: usize, column: usize| {
            analysis?.states[row]
                .code
                .codeword(&[column as Symbol])
                .map(|word| format!("({})", report::codeword_brief(&word)))
        };
        let share = |row: usize| {
            analysis.map_or(String::new(), |analysis| {
                figures::brief(&analysis.stationary().probability(&[row as Symbol]))
            })
        };

        // As many columns around the cursor as fit.
        let widest = |text: &dyn Fn(usize) -> String| {
            states
                .clone()
                .map(|row| canvas.look.width(&text(row)))
                .max()
                .unwrap_or(0)
        };
        let fixed = 4
            + widest(&name).clamp(4, 10)
            + widest(&share)
            + widest(&|row| memory::normaliser(&chain.rows()[row]));
        let fitting = |with_codewords: bool| {
            let width = |column| {
                let word = widest(&|row| {
                    codeword(row, column)
                        .filter(|_| with_codewords)
                        .unwrap_or_default()
                });
                widest(&|row| weight(row, column)).max(canvas.look.width(&name(column)).min(8))
                    + 2
                    + word
            };
            let fits = |&count: &usize| {
                fixed
                    + self
                        .columns
                        .clone()
                        .window(chain.len(), count)
                        .map(width)
                        .sum::<usize>()
                    <= canvas.width()
            };
            (1..=chain.len().min(canvas.width() / 4))
                .rev()
                .find(fits)
                .unwrap_or(1)
        };
        // Where codewords would crowd out the weights, only the selected one is shown, on the border.
        let with_codewords = fitting(true) >= chain.len().min(3);
        let count = fitting(with_codewords);
        let nexts = self.columns.window(chain.len(), count);

        let row = |row: usize| -> Vec<GridCell> {
            let cells = nexts.clone().flat_map(|column| {
                let style = theme::when(
                    (row, column) == (state, next as usize),
                    if scene.focused {
                        theme::LIT
                    } else {
                        theme::MARKED
                    },
                );
                [
                    Line::from(Span::styled(weight(row, column), style)).into(),
                    Line::styled(
                        codeword(row, column).unwrap_or_default(),
                        theme::symbol(column as Symbol),
                    )
                    .into(),
                ]
            });
            let entropy = analysis.map_or(String::new(), |analysis| {
                figures::figure(analysis.states[row].metrics.entropy)
            });
            let ends = [
                Line::styled(memory::normaliser(&chain.rows()[row]), theme::CHANGED).into(),
                share(row).into(),
                entropy.into(),
            ];
            [Line::styled(name(row), theme::symbol(row as Symbol)).into()]
                .into_iter()
                .chain(cells)
                .chain(ends)
                .collect()
        };
        let titles = nexts.clone().flat_map(|column| {
            [
                Column::right(name(column).chars().take(8).collect::<String>()),
                Column::left("").wanted(with_codewords),
            ]
        });
        let ends = [
            Column::right(""),
            Column::right("π"),
            Column::right("H").drop_order(1),
        ];
        let columns: Vec<_> = [Column::left("from")]
            .into_iter()
            .chain(titles)
            .chain(ends)
            .collect();
        let rows: Vec<_> = states.clone().map(row).collect();
        let cells = Grid {
            columns: &columns,
            rows: &rows,
            cursor: Some(state - states.start),
        }
        .draw(canvas);
        self.rows
            .drawn_in(canvas.part(0, 1, usize::MAX, rows.len()).area);
        self.places = cells[1..]
            .iter()
            .step_by(2)
            .copied()
            .zip(nexts.clone())
            .collect();

        if scene.session.document.memory.is_example() {
            let hint = "Only an example. c fits a chain to the message, and w takes your own.";
            canvas
                .part(2, rows.len() + 2, usize::MAX, usize::MAX)
                .paragraph(0, hint, theme::ACCENT);
        }

        let probability = figures::probability(&chain.rows()[state].probability(&[next]), 4);
        let word = codeword(state, next as usize)
            .filter(|_| !with_codewords)
            .map_or(String::new(), |word| format!(" {word}"));
        let (across, down) = (
            self.columns
                .range_label(chain.len())
                .replace('↑', "←")
                .replace('↓', "→"),
            self.rows.range_label(chain.len()),
        );
        BorderLabels {
            note: [across, down]
                .iter()
                .filter(|place| !place.is_empty())
                .cloned()
                .collect::<Vec<_>>()
                .join(", "),
            foot: format!(
                "{} after {}: p = {probability}{word}",
                name(next as usize),
                name(state)
            ),
            status: Some(live.status().clone()).filter(|status| matches!(status, Status::Stale(_))),
            cell: Some(
                cells[if scene.session.is_renaming() {
                    0
                } else {
                    1 + 2 * (next as usize - nexts.start)
                }],
            ),
        }
    }
}
