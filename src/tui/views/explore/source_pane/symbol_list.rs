//! The upper part of the Source pane: the order of the symbols, and the cursor among them.

use std::ops::Range;

use ratatui::layout::{Position, Rect};

use super::symbol_rows::SymbolRows;
use crate::code::Code;
use crate::source::{Source, Symbol};
use crate::tui::draw::canvas::Canvas;
use crate::tui::session::Session;
use crate::tui::views::explore::ExploreScene;
use crate::tui::widgets::{Grid, Motion, Scroll};

#[derive(Default)]
pub(super) struct SymbolList {
    pub by_probability: bool,
    scroll: Scroll,
}

impl SymbolList {
    /// The symbols in the order of the rows. When sorted, those of weight 0 come last.
    fn order<'a>(&self, source: &'a Source) -> Box<dyn Iterator<Item = Symbol> + 'a> {
        if !self.by_probability {
            return Box::new(source.symbols());
        }
        let impossible = source
            .symbols()
            .filter(|&symbol| source.weight(symbol).is_zero());
        Box::new(source.sorted().iter().copied().chain(impossible))
    }

    fn symbols_in(&self, rows: &Range<usize>, source: &Source) -> Vec<Symbol> {
        self.order(source)
            .skip(rows.start)
            .take(rows.len())
            .collect()
    }

    /// The row of the cursor.
    pub fn cursor(&self) -> usize {
        self.scroll.cursor
    }

    pub fn row_at(&self, at: Position) -> Option<usize> {
        self.scroll.row_at(at)
    }

    /// Says which rows are in sight, unless all are.
    pub fn range_label(&self, source: &Source) -> String {
        self.scroll.range_label(source.len())
    }

    /// Puts the cursor on the selected symbol, which another pane may have changed.
    pub fn follow_selection(&mut self, session: &Session) {
        let selected = session.symbol();
        self.scroll.cursor = if self.by_probability {
            let mut order = self.order(&session.document.source);
            order.position(|symbol| symbol == selected).unwrap_or(0)
        } else {
            selected as usize
        };
    }

    pub fn select_row(&self, row: usize, session: &mut Session) {
        let symbol = self.order(&session.document.source).nth(row);
        if let Some(symbol) = symbol {
            session.select(&[symbol]);
        }
    }

    pub fn go(&mut self, motion: Motion, session: &mut Session) {
        self.scroll.go(motion, session.document.source.len());
        self.select_row(self.scroll.cursor, session);
    }

    /// Draws the table, and returns the cell that an open field stands in.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        scene: &ExploreScene<'_>,
        earlier_code: Option<&Code>,
        has_cursor: bool,
    ) -> Rect {
        let session = scene.session;
        let source = &session.document.source;
        self.follow_selection(session);
        let window = self
            .scroll
            .window(source.len(), canvas.height().saturating_sub(1));
        let table = SymbolRows {
            source,
            code: symbol_code(scene),
            earlier_code,
            selected: has_cursor.then_some(session.symbol()),
            is_wide: canvas.width() >= 60,
        };
        let rows = table.rows(&self.symbols_in(&window, source));
        let grid = Grid {
            columns: &table.columns(&window),
            rows: &rows,
            cursor: has_cursor.then_some(self.scroll.cursor - window.start),
        };
        let cells = grid.draw(canvas);
        self.scroll
            .drawn_in(canvas.part(0, 1, usize::MAX, rows.len()).area);
        if session.is_renaming() {
            cells[SymbolRows::NAME_COLUMN]
        } else {
            cells[SymbolRows::WEIGHT_COLUMN]
        }
    }
}

/// The code, if it has a codeword for each row. While the engine catches up with an edit, the
/// rows are the document's and the codewords the old ones.
fn symbol_code<'a>(scene: &ExploreScene<'a>) -> Option<&'a Code> {
    let code = scene.analysis.code()?;
    let has_same_symbols = code.source().len() == scene.session.document.source.len();
    if code.longest_block() == 1 && has_same_symbols {
        Some(code)
    } else {
        None
    }
}
