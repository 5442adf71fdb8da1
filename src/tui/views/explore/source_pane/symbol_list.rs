//! The upper part of the Source pane: the order of the symbols, and the cursor among them.

use std::ops::Range;
use std::sync::Arc;

use ratatui::layout::{Position, Rect};

use super::bar_drag::BarPlace;
use super::code_rows::{CodeRows, RowKind};
use super::mark_name;
use super::symbol_rows::{BAR_COLUMN, NAME_COLUMN, ShortList, WEIGHT_COLUMN, full_bar};
use super::table_shape::{RowNeeds, SymbolWidths, TableShape};
use crate::code::Code;
use crate::engine::Analysis;
use crate::source::{Source, Symbol};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::views::explore::ExploreScene;
use crate::tui::widgets::{Grid, GridCell, GridPlaces, Identity, Memo, Motion, Scroll};

#[derive(Default)]
pub(super) struct SymbolList {
    pub by_probability: bool,
    scroll: Scroll,
    short_rows: Memo<(Source, Vec<Symbol>, ShortList), Vec<Vec<GridCell>>>,
    table_rows: Memo<TableKey, Vec<Vec<GridCell>>>,
    /// The symbols of the last frame, and where their rows were.
    in_sight: Vec<Symbol>,
    places: GridPlaces,
    /// The probability that filled a bar of the last frame.
    full_bar: f64,
}

/// All that the rows of the table depend on.
#[derive(PartialEq)]
struct TableKey {
    source: Source,
    analysis: Identity<Analysis>,
    earlier_code: Option<Identity<Code>>,
    symbols: Vec<Symbol>,
    shape: TableShape,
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

    /// The symbol whose row the last frame drew at this place on the screen.
    pub fn symbol_at(&self, at: Position) -> Option<Symbol> {
        if let Some(bar) = self.bar_at(at) {
            return Some(bar.symbol);
        }
        self.in_sight.get(self.places.row_at(at)?).copied()
    }

    /// The bar that the last frame drew at this place on the screen.
    pub fn bar_at(&self, at: Position) -> Option<BarPlace> {
        for (row, &symbol) in self.in_sight.iter().enumerate() {
            let area = self.places.cell(row, BAR_COLUMN);
            if area.contains(at) {
                return Some(BarPlace {
                    symbol,
                    area,
                    held_at: at.x,
                    full_bar: self.full_bar,
                });
            }
        }
        None
    }

    /// Says which rows are in sight, unless all are.
    pub fn range_label(&self, source: &Source) -> String {
        self.scroll.range_label(source.len())
    }

    /// Puts the cursor on the selected symbol, which another pane may have changed.
    pub fn follow_selection(&mut self, session: &Session) {
        let selected = session.symbol();
        let source = &session.document.source;
        // In a long sorted list the search is slow, and the cursor is nearly always right already.
        if self.order(source).nth(self.scroll.cursor) == Some(selected) {
            return;
        }
        self.scroll.cursor = if self.by_probability {
            let mut order = self.order(source);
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

    /// Draws the short list, which has no codewords.
    pub fn draw_short(
        &mut self,
        canvas: &mut Canvas<'_>,
        session: &Session,
        list: ShortList,
        has_cursor: bool,
    ) {
        let source = &session.document.source;
        let cursor = self.scroll_to_selection(session, list.room());
        let key = (source.clone(), self.in_sight.clone(), list);
        let make_rows = || list.rows(source, &self.in_sight, canvas.look);
        let grid = Grid {
            columns: &list.columns(),
            rows: self.short_rows.get(key, make_rows),
            cursor: has_cursor.then_some(cursor),
        };
        self.places = grid.draw_in_strips(canvas, list.strips);
        if has_cursor {
            self.light_name(canvas, cursor);
        }
    }

    /// Draws the symbols with their codewords, and returns the lines that they took.
    pub fn draw_table(
        &mut self,
        canvas: &mut Canvas<'_>,
        scene: &ExploreScene<'_>,
        earlier_code: Option<&Arc<Code>>,
        widths: SymbolWidths,
    ) -> usize {
        let source = &scene.session.document.source;
        let code = symbol_code(scene);
        let lines = canvas.height().saturating_sub(1);
        let needs = RowNeeds::of_symbols(widths, code);
        let shape = TableShape::new(&needs, source.len(), canvas.width(), lines);
        let cursor = self.scroll_to_selection(scene.session, lines * shape.strips.count);
        let table = CodeRows {
            source,
            code,
            earlier_code: earlier_code.map(Arc::as_ref),
            kind: RowKind::Weighted {
                needs_p: widths.needs_p,
            },
            shape,
            look: canvas.look,
        };
        let key = TableKey {
            source: source.clone(),
            analysis: Identity::new(scene.analysis),
            earlier_code: earlier_code.map(Identity::new),
            symbols: self.in_sight.clone(),
            shape,
        };
        let blocks: Vec<Vec<Symbol>> = self.in_sight.iter().map(|&symbol| vec![symbol]).collect();
        let grid = Grid {
            columns: &table.columns(),
            rows: self.table_rows.get(key, || table.rows(&blocks)),
            cursor: Some(cursor),
        };
        self.places = grid.draw_in_strips(canvas, shape.strips);
        self.light_name(canvas, cursor);
        self.places.height
    }

    /// Brings the selected symbol among the `room` in sight, and returns its place among them.
    fn scroll_to_selection(&mut self, session: &Session, room: usize) -> usize {
        let source = &session.document.source;
        self.follow_selection(session);
        let window = self.scroll.window(source.len(), room);
        self.in_sight = self.symbols_in(&window, source);
        self.full_bar = full_bar(source);
        self.scroll.cursor - window.start
    }

    fn light_name(&self, canvas: &mut Canvas<'_>, row: usize) {
        mark_name(canvas, self.places.cell(row, NAME_COLUMN), theme::LIT);
    }

    /// The cell of the selected symbol that an open field stands in.
    pub fn field_cell(&self, session: &Session) -> Rect {
        let column = if session.is_renaming() {
            NAME_COLUMN
        } else {
            WEIGHT_COLUMN
        };
        let mut symbols = self.in_sight.iter();
        match symbols.position(|&symbol| symbol == session.symbol()) {
            Some(row) => self.places.cell(row, column),
            None => Rect::default(),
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
