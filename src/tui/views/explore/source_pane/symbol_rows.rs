//! The columns of the table of symbols, and the cells of each symbol's row.

use std::ops::Range;

use ratatui::text::{Line, Span};

use super::codeword_cell::codeword_cell;
use crate::code::Code;
use crate::explain::report;
use crate::source::{Source, Symbol};
use crate::support::{Fraction, figures, visible};
use crate::theory::information;
use crate::tui::draw::theme;
use crate::tui::widgets::{Column, GridCell};

/// What the table of symbols is made from.
pub(super) struct SymbolRows<'a> {
    pub source: &'a Source,
    /// A code for single symbols. Without one, its columns stay empty.
    pub code: Option<&'a Code>,
    /// The code from before the latest edit.
    pub earlier_code: Option<&'a Code>,
    /// The symbol under the cursor, if the cursor is in this table.
    pub selected: Option<Symbol>,
    /// Whether there is room for more columns and more decimals.
    pub is_wide: bool,
}

impl SymbolRows<'_> {
    pub const NAME_COLUMN: usize = 0;
    pub const WEIGHT_COLUMN: usize = 1;

    /// The columns, in the order of the cells of [`Self::row`]. `window` is the rows in sight.
    pub fn columns(&self, window: &Range<usize>) -> [Column; 9] {
        let is_wide = self.is_wide;
        let sums_to_one = self.source.sum().is_one();
        let weights = &self.source.typed()[window.clone()];
        let has_fractions = weights
            .iter()
            .any(|weight| weight.text().contains(['/', '%']));
        // Weights that sum to 1 are the probabilities, and need no second column.
        let weight_title = if sums_to_one && !is_wide {
            "p"
        } else {
            "weight"
        };
        let needs_p = !sums_to_one || (is_wide && has_fractions);
        [
            Column::left("sym"),
            Column::right(weight_title).at_least(5),
            Column::right("p").drop_order(1).wanted(needs_p),
            Column::right("exactly").drop_order(7).wanted(is_wide),
            Column::left("").drop_order(3),
            Column::right("-log2 p").drop_order(2),
            Column::right("len").drop_order(5).wanted(is_wide),
            Column::right("p·len").drop_order(6).wanted(is_wide),
            Column::left(" code").at_least(7),
        ]
    }

    pub fn rows(&self, symbols: &[Symbol]) -> Vec<Vec<GridCell>> {
        let mut most_decimals = 0;
        for &symbol in symbols {
            most_decimals = most_decimals.max(decimals(self.typed_weight(symbol)));
        }
        let places = if self.is_wide {
            4
        } else {
            figures::places_for(self.source.total())
        };
        let mut rows = Vec::new();
        for &symbol in symbols {
            rows.push(self.row(symbol, most_decimals, places));
        }
        rows
    }

    /// The weight is padded to `most_decimals`, and the probability rounded to `places`.
    fn row(&self, symbol: Symbol, most_decimals: usize, places: usize) -> Vec<GridCell> {
        let typed = self.typed_weight(symbol);
        let padding = " ".repeat(most_decimals - decimals(typed));
        let probability = self.source.probability(&[symbol]);
        let information_places = if self.is_wide { 4 } else { 2 };
        let mut row = vec![
            self.name_cell(symbol),
            format!("{typed}{padding}").into(),
            figures::probability(&probability, places).into(),
            figures::exact(&probability, 15).unwrap_or_default().into(),
            self.weight_bar(symbol),
            report::information_text(information(&probability), information_places).into(),
        ];
        row.extend(self.code_cells(symbol));
        row
    }

    fn typed_weight(&self, symbol: Symbol) -> &str {
        self.source.typed()[symbol as usize].text()
    }

    fn name_cell(&self, symbol: Symbol) -> GridCell {
        let name = visible(self.source.alphabet().name(symbol));
        let emphasis = theme::when(self.selected == Some(symbol), theme::LIT);
        Line::from(Span::styled(name, theme::symbol(symbol).patch(emphasis))).into()
    }

    /// A bar that is full for the heaviest symbol.
    fn weight_bar(&self, symbol: Symbol) -> GridCell {
        let heaviest = self.source.weight(self.source.sorted()[0]);
        let share = Fraction::new(self.source.weight(symbol).clone(), heaviest.clone());
        GridCell::Bar(share.to_f64(), theme::symbol(symbol))
    }

    /// The length of the codeword, its part p·len of L, and the codeword itself.
    fn code_cells(&self, symbol: Symbol) -> [GridCell; 3] {
        let Some(code) = self.code else {
            return ["".into(), "".into(), "".into()];
        };
        let codeword = code.codeword(&[symbol]);
        let mut length = String::new();
        let mut part_of_l = String::new();
        if let Some(codeword) = &codeword {
            let weighted_length = self.source.weight(symbol) * codeword.len();
            let part = Fraction::new(weighted_length, self.source.total().clone());
            length = codeword.len().to_string();
            part_of_l = figures::probability(&part, 4);
        }
        [
            length.into(),
            part_of_l.into(),
            codeword_cell(code, &[symbol], codeword, self.earlier_code),
        ]
    }
}

/// The number of characters from the decimal point on, by which the weights are lined up.
fn decimals(typed: &str) -> usize {
    match typed.find(['.', '%']) {
        Some(point) => (typed.len() - point).min(6),
        None => 0,
    }
}
