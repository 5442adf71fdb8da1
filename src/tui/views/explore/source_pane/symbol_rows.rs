//! The short list of symbols at the top of the Source pane: a name, a weight and a bar for each.

use ratatui::text::Line;

use super::table_shape::{SymbolWidths, decimals, room_for_decimals};
use crate::source::{Source, Symbol};
use crate::support::{Fraction, figures};
use crate::tui::draw::look::Look;
use crate::tui::draw::theme;
use crate::tui::widgets::{Column, GridCell, MARK_WIDTH, Strips, fitted_name};

/// Where a symbol's cells are, in the short list and in the table of codewords alike.
pub(super) const NAME_COLUMN: usize = 0;
pub(super) const WEIGHT_COLUMN: usize = 1;
pub(super) const BAR_COLUMN: usize = 2;

/// The width of a probability such as `p=0.1234`, with the gap before it.
const PROBABILITY_WIDTH: usize = 9;
/// The same for the shortest bar.
const BAR_WIDTH: usize = 5;
/// With more symbols than this, bars against a probability of 1 would be too short to compare.
const FEW_SYMBOLS: usize = 8;

/// The size of the short list. It does not depend on n, so the list stays put as n changes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct ShortList {
    pub strips: Strips,
    pub lines: usize,
    name_room: usize,
    needs_p: bool,
}

impl ShortList {
    /// The list takes about a fifth of a pane of this size, and at most a quarter.
    pub fn new(widths: SymbolWidths, symbols: usize, width: usize, height: usize) -> Self {
        let name_room = widths.name.min(width / 3).max(1);
        let usual_lines = (height / 5).clamp(1, symbols);
        let most_lines = (height / 4).max(usual_lines);
        let strips_of = |entry: usize| ((width + 1) / (entry + 1)).max(1);
        let bare_entry = MARK_WIDTH + name_room + 1 + widths.weight;
        let mut most_strips = strips_of(bare_entry);
        // The bars and the probabilities go if that is what it takes to show every symbol.
        let with_p = strips_of(bare_entry + PROBABILITY_WIDTH);
        let fits = |strips: usize| symbols <= strips * most_lines;
        let with_bar = strips_of(bare_entry + BAR_WIDTH);
        if fits(with_bar) {
            most_strips = with_bar;
        }
        if widths.needs_p && (fits(with_p) || !fits(most_strips)) {
            most_strips = with_p;
        }
        let lines = symbols.div_ceil(most_strips).clamp(usual_lines, most_lines);
        let strips = Strips {
            count: symbols.div_ceil(lines).min(most_strips),
            gap: 1,
            has_titles: false,
        };
        Self {
            strips,
            lines,
            name_room,
            needs_p: widths.needs_p,
        }
    }

    /// The number of symbols that it has room for.
    pub fn room(self) -> usize {
        self.lines * self.strips.count
    }

    pub fn columns(self) -> Vec<Column> {
        vec![
            Column::left("").whole(),
            Column::right(""),
            Column::left("").drop_order(2),
            Column::left("").drop_order(1).wanted(self.needs_p),
        ]
    }

    pub fn rows(self, source: &Source, symbols: &[Symbol], look: Look) -> Vec<Vec<GridCell>> {
        let places = figures::places_for(source.total());
        let full_bar = full_bar(source);
        let mut rows = Vec::new();
        for (&symbol, weight) in symbols.iter().zip(weight_texts(source, symbols)) {
            let p = source.probability(&[symbol]);
            let p_text = format!("p={}", figures::probability(&p, places));
            rows.push(vec![
                fitted_name(source.alphabet(), &[symbol], self.name_room, look).into(),
                weight.into(),
                GridCell::Bar(p.to_f64() / full_bar, theme::symbol(symbol)),
                Line::styled(p_text, theme::MUTED).into(),
            ]);
        }
        rows
    }
}

/// The probability that fills a symbol's bar. Among few symbols it is 1, so that the bar
/// of the likeliest moves with its probability too.
pub(super) fn full_bar(source: &Source) -> f64 {
    if source.len() <= FEW_SYMBOLS {
        return 1.0;
    }
    let heaviest = source.weight(source.sorted()[0]);
    Fraction::new(heaviest.clone(), source.total().clone()).to_f64()
}

/// The weights as typed, padded so that their decimal points line up against the right.
pub(super) fn weight_texts(source: &Source, symbols: &[Symbol]) -> Vec<String> {
    let mut typed = Vec::new();
    for &symbol in symbols {
        typed.push(source.typed()[symbol as usize].shown());
    }
    let most_decimals = typed.iter().map(|text| decimals(text)).max().unwrap_or(0);
    let room = room_for_decimals(source, most_decimals);
    let mut texts = Vec::new();
    for text in typed {
        let padding = " ".repeat(room - decimals(&text));
        texts.push(format!("{text}{padding}"));
    }
    texts
}
