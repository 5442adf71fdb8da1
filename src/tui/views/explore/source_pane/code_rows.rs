//! The table of codewords: its columns, and the row of a symbol or a block.

use ratatui::text::Line;

use super::codeword_cell::{CodewordCells, codeword_cells};
use super::symbol_rows::{full_bar, weight_texts};
use super::table_shape::TableShape;
use crate::code::Code;
use crate::explain::report;
use crate::source::{Source, Symbol};
use crate::support::{Fraction, figures};
use crate::theory::information;
use crate::tui::draw::look::Look;
use crate::tui::draw::theme;
use crate::tui::widgets::{Column, GridCell, fitted_name};

/// The place of the probabilities among the columns.
pub(super) const P_COLUMN: usize = 3;

/// What a table's rows stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum RowKind {
    /// Symbols with their weights as typed, and their probabilities if those differ.
    Weighted {
        needs_p: bool,
    },
    /// Symbols whose weights and bars stand in another list.
    Symbols,
    Blocks,
}

/// What the table is made from.
pub(super) struct CodeRows<'a> {
    pub source: &'a Source,
    /// Without a code, its columns stay empty.
    pub code: Option<&'a Code>,
    /// The code from before the latest edit.
    pub earlier_code: Option<&'a Code>,
    pub kind: RowKind,
    pub shape: TableShape,
    pub look: Look,
}

impl CodeRows<'_> {
    /// The columns, in the order of a row's cells. The first three are those of the short list.
    pub fn columns(&self) -> Vec<Column> {
        let name_title = match self.kind {
            _ if self.shape.strips.count > 1 => "",
            RowKind::Weighted { .. } | RowKind::Symbols => "sym",
            RowKind::Blocks => "block",
        };
        // Weights that are decimals and sum to 1 are the probabilities, and need no second column.
        let weight_is_p = self.kind == RowKind::Weighted { needs_p: false };
        let has_bars = self.kind != RowKind::Symbols;
        vec![
            Column::left(name_title).whole(),
            Column::right(if weight_is_p { "p" } else { "weight" }),
            Column::left("").drop_order(5).wanted(has_bars),
            Column::right("p").drop_order(1).wanted(!weight_is_p),
            Column::right("exactly").drop_order(8),
            Column::right("-log2 p").drop_order(3),
            Column::right("-p log2 p").drop_order(4),
            Column::right("len").drop_order(6),
            Column::right("p·len").drop_order(7),
            Column::left(" code").whole(),
            Column::left("was").drop_order(2),
        ]
    }

    pub fn rows(&self, blocks: &[Vec<Symbol>]) -> Vec<Vec<GridCell>> {
        let mut weights = vec![String::new(); blocks.len()];
        if let RowKind::Weighted { .. } = self.kind {
            let symbols: Vec<Symbol> = blocks.iter().map(|block| block[0]).collect();
            weights = weight_texts(self.source, &symbols);
        }
        let places = self.places();
        let mut rows = Vec::new();
        for (block, weight) in blocks.iter().zip(weights) {
            rows.push(self.row(block, weight, places));
        }
        rows
    }

    /// The decimals of a probability.
    fn places(&self) -> usize {
        match self.code {
            Some(code) => figures::places_for(&code.denominator()),
            None => figures::places_for(self.source.total()),
        }
    }

    fn row(&self, block: &[Symbol], weight: String, places: usize) -> Vec<GridCell> {
        let p = self.source.probability(block);
        let bits = information(&p);
        let part_of_entropy = if p.is_zero() { 0.0 } else { p.to_f64() * bits };
        let mut length = String::new();
        let mut part_of_length = String::new();
        let mut cells = CodewordCells::blank();
        if let Some(code) = self.code {
            let codeword = code.codeword(block);
            if let Some(codeword) = &codeword {
                let part = Fraction::new(p.numerator() * codeword.len(), p.denominator().clone());
                length = codeword.len().to_string();
                part_of_length = figures::probability(&part, 4);
            }
            let room = self.shape.codeword_room;
            cells = codeword_cells(code, block, codeword, self.earlier_code, room);
        }
        let alphabet = self.source.alphabet();
        vec![
            fitted_name(alphabet, block, self.shape.name_room, self.look).into(),
            weight.into(),
            GridCell::Bar(self.bar_share(block, &p), theme::symbol(block[0])),
            figures::probability(&p, places).into(),
            figures::exact(&p, 15).unwrap_or_default().into(),
            report::information_text(bits, 4).into(),
            figures::small(part_of_entropy).into(),
            length.into(),
            part_of_length.into(),
            cells.now,
            cells.before,
        ]
    }

    /// A symbol's bar has the scale of the short list. A block's is full for the likeliest block,
    /// and a phrase's, since phrases have many lengths, for a probability of 1.
    fn bar_share(&self, block: &[Symbol], p: &Fraction) -> f64 {
        if self.kind != RowKind::Blocks {
            return p.to_f64() / full_bar(self.source);
        }
        if self.code.is_some_and(|code| !code.has_runs()) {
            return p.to_f64();
        }
        let heaviest = self.source.weight(self.source.sorted()[0]);
        Fraction::new(self.source.block_weight(block), heaviest.pow(block.len())).to_f64()
    }

    /// The row under a whole table, whose sums are the entropy and the mean length of a block.
    pub fn sums(&self, code: &Code, entropy: f64) -> Vec<GridCell> {
        let block_entropy = entropy * code.block_size().to_f64();
        let strong = |text: String| GridCell::from(Line::styled(text, theme::STRONG));
        vec![
            Line::styled("sum", theme::MUTED).into(),
            "".into(),
            "".into(),
            strong(figures::decimal(&Fraction::ONE, self.places())),
            "".into(),
            "".into(),
            strong(figures::figure(block_entropy)),
            "".into(),
            strong(figures::decimal(&code.profile().mean(), 4)),
            "".into(),
            "".into(),
        ]
    }
}
