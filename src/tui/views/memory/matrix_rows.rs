//! The cells of the transition matrix, with each state's Huffman code and its share in the long
//! run, and how wide they are.

use std::ops::Range;
use std::sync::Arc;

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::matrix_cursor::MatrixCell;
use crate::engine::ChainAnalysis;
use crate::explain::{normalisation, report};
use crate::source::{Alphabet, Chain, Symbol};
use crate::support::{figures, visible};
use crate::tui::Look;
use crate::tui::draw::theme;
use crate::tui::widgets::{Column, GridCell};

/// The most characters of a name that stand over a column.
const MAX_TITLE: usize = 8;
const CODE_TITLE: &str = "code";

/// The start of a name, to stand over its column.
pub(super) fn column_title(names: &Alphabet, column: usize) -> String {
    let name = visible(names.name(column as Symbol));
    name.chars().take(MAX_TITLE).collect()
}

/// What the table is made from. A row has the state's name, then a weight and a codeword for each
/// next symbol in sight, and then the row's sum, π and the row's entropy.
pub(super) struct MatrixRows<'a> {
    pub chain: &'a Chain,
    /// Without it, the codewords and the figures stay empty.
    pub analysis: Option<&'a Arc<ChainAnalysis>>,
    /// The rows in sight.
    pub states: Range<usize>,
    pub cursor: MatrixCell,
    pub cursor_style: Style,
    pub shows_probabilities: bool,
    pub shows_codewords: bool,
}

impl MatrixRows<'_> {
    pub const NAME_COLUMN: usize = 0;

    /// The table's column for the weights of `next`, when `nexts` are in sight.
    pub fn weight_column(next: usize, nexts: &Range<usize>) -> usize {
        1 + 2 * (next - nexts.start)
    }

    pub fn columns(&self, nexts: &Range<usize>) -> Vec<Column> {
        let mut columns = vec![Column::left("from")];
        for next in nexts.clone() {
            columns.push(Column::right(column_title(self.chain.alphabet(), next)));
            columns.push(Column::left(CODE_TITLE).wanted(self.shows_codewords));
        }
        columns.push(Column::right(""));
        columns.push(Column::right("π"));
        columns.push(Column::right("H").drop_order(1));
        columns
    }

    pub fn rows(&self, nexts: &Range<usize>) -> Vec<Vec<GridCell>> {
        self.states
            .clone()
            .map(|state| self.row(state, nexts))
            .collect()
    }

    fn row(&self, state: usize, nexts: &Range<usize>) -> Vec<GridCell> {
        let mut row = vec![Line::styled(self.name(state), theme::symbol(state as Symbol)).into()];
        for next in nexts.clone() {
            let cell = MatrixCell {
                row: state,
                column: next,
            };
            let style = theme::when(cell == self.cursor, self.cursor_style);
            let codeword = self.codeword(cell).unwrap_or_default();
            row.push(Line::from(Span::styled(self.weight(cell), style)).into());
            row.push(Line::styled(codeword, theme::symbol(next as Symbol)).into());
        }
        row.push(Line::styled(self.row_sum(state), theme::CHANGED).into());
        row.push(self.stationary_share(state).into());
        row.push(self.entropy(state).into());
        row
    }

    /// The probability under the cursor, and its codeword, which tells what the brackets hold.
    pub fn cursor_label(&self) -> String {
        let next = self.name(self.cursor.column);
        let state = self.name(self.cursor.row);
        let label = format!(
            "{next} after {state}: p = {}",
            self.probability(self.cursor)
        );
        match self.codeword(self.cursor) {
            Some(codeword) => format!("{label}, codeword {codeword}"),
            None => label,
        }
    }

    /// The width of the columns that are always there, with their gaps.
    pub fn fixed_width(&self, look: Look) -> usize {
        let mut names = 0;
        let mut shares = 0;
        let mut sums = 0;
        for state in self.states.clone() {
            names = names.max(look.width(&self.name(state)));
            shares = shares.max(look.width(&self.stationary_share(state)));
            sums = sums.max(look.width(&self.row_sum(state)));
        }
        names.clamp(4, 10) + shares + sums + 4
    }

    /// The width of the weights and the codewords of `next`, with their gaps.
    pub fn column_width(&self, next: usize, look: Look) -> usize {
        let mut weights = look.width(&column_title(self.chain.alphabet(), next));
        let mut codewords = 0;
        for state in self.states.clone() {
            let cell = MatrixCell {
                row: state,
                column: next,
            };
            weights = weights.max(look.width(&self.weight(cell)));
            if self.shows_codewords
                && let Some(codeword) = self.codeword(cell)
            {
                codewords = codewords.max(look.width(&codeword)).max(CODE_TITLE.len());
            }
        }
        weights + codewords + 2
    }

    fn name(&self, state: usize) -> String {
        visible(self.chain.alphabet().name(state as Symbol))
    }

    /// The weight as it was typed, or the probability if the user asked for that.
    fn weight(&self, cell: MatrixCell) -> String {
        if self.shows_probabilities {
            self.probability(cell)
        } else {
            self.chain.rows()[cell.row].typed()[cell.column].shown()
        }
    }

    fn probability(&self, cell: MatrixCell) -> String {
        let row = &self.chain.rows()[cell.row];
        figures::probability(&row.probability(&[cell.column as Symbol]), 4)
    }

    /// The codeword of the next symbol in the state's own code, in brackets.
    fn codeword(&self, cell: MatrixCell) -> Option<String> {
        let code = &self.analysis?.states[cell.row].code;
        let codeword = code.codeword(&[cell.column as Symbol])?;
        Some(format!("({})", report::codeword_brief(&codeword)))
    }

    /// The sum that the row's weights are divided by, unless it is 1.
    fn row_sum(&self, state: usize) -> String {
        normalisation::mark(&self.chain.rows()[state])
    }

    fn stationary_share(&self, state: usize) -> String {
        match self.analysis {
            Some(analysis) => {
                figures::brief(&analysis.stationary().probability(&[state as Symbol]))
            }
            None => String::new(),
        }
    }

    fn entropy(&self, state: usize) -> String {
        match self.analysis {
            Some(analysis) => figures::figure(analysis.states[state].metrics.entropy),
            None => String::new(),
        }
    }
}
