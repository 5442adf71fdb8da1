//! All methods side by side: a row for each block, a column for each method, the figures below.

mod column;

use std::ops::Range;
use std::sync::Arc;

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::text::Line;

use crate::code::Method;
use crate::engine::{ComparedBlock, Document, MethodResult};
use crate::explain::method_comparison::{self, FIGURE_LABELS};
use crate::source::Source;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::key::Key;
use crate::tui::session::{Dialog, DialogKind, KeyHint, Session};
use crate::tui::widgets::{Motion, Scroll, fitted_name, frame};
use column::{MethodColumn, TITLE_LINES};

/// The columns for a block's name and its probability, and the gap after each column.
const NAME_WIDTH: usize = 12;
const PROBABILITY_WIDTH: usize = 9;
const GAP: usize = 2;
/// The blocks whose names are measured. Later ones are cut if they are wider.
const MEASURED: usize = 256;

pub(in crate::tui) struct MethodTable {
    source: Source,
    current: Method,
    heading: String,
    results: Arc<Vec<MethodResult>>,
    columns: Vec<MethodColumn>,
    rows: Scroll,
    first_column: usize,
    /// Whether the last frame left out columns at the right.
    has_more_columns: bool,
    /// Whether the last frame had the column of the one-to-one code.
    shows_one_to_one: bool,
}

impl MethodTable {
    pub fn new(document: &Document, results: Arc<Vec<MethodResult>>) -> Self {
        let source = &document.source;
        let columns = results
            .iter()
            .map(|result| MethodColumn::new(result, source));
        Self {
            source: source.clone(),
            current: document.design.method,
            heading: method_comparison::heading(document, &results),
            columns: columns.collect(),
            results,
            rows: Scroll::default(),
            first_column: 0,
            has_more_columns: false,
            shows_one_to_one: false,
        }
    }

    /// The blocks of the rows, which are the same for every method that has any.
    fn blocks(&self) -> &[ComparedBlock] {
        let mut all_rows = self.results.iter().map(|result| result.rows.as_slice());
        all_rows.find(|rows| !rows.is_empty()).unwrap_or_default()
    }

    /// Draws the names and the probabilities of the blocks, and the labels of the figures.
    fn draw_margin(&self, canvas: &mut Canvas<'_>, window: &Range<usize>, figures_y: usize) {
        let are_symbols = self.blocks().iter().all(|row| row.block.len() == 1);
        let title = if are_symbols { "sym" } else { "block" };
        canvas.put(0, 0, title, theme::MUTED);
        canvas.right(0, 0, &Line::styled("p", theme::MUTED));
        let name_width = canvas.width().saturating_sub(PROBABILITY_WIDTH + 1);
        for (y, row) in (TITLE_LINES..).zip(&self.blocks()[window.clone()]) {
            let name = fitted_name(self.source.alphabet(), &row.block, name_width, canvas.look);
            let end = canvas.line(0, y, &name);
            let p = figures::probability(&self.source.probability(&row.block), 4);
            canvas.right(end + 1, y, &p.into());
        }
        for (y, label) in (figures_y..).zip(FIGURE_LABELS) {
            canvas.put(0, y, label, theme::STRONG);
        }
    }

    /// The columns that the names and the probabilities take.
    fn margin_width(&self, canvas: &Canvas<'_>) -> usize {
        let mut widest = 3;
        for row in self.blocks().iter().take(MEASURED) {
            let name = fitted_name(self.source.alphabet(), &row.block, NAME_WIDTH, canvas.look);
            widest = widest.max(canvas.measure(&name));
        }
        widest + 1 + PROBABILITY_WIDTH
    }

    /// Whether a later method gives every block the first one's codeword. A sample cannot tell.
    fn is_twin_of_first(&self, index: usize) -> bool {
        let own = &self.results[index];
        let first = &self.results[0];
        let mut pairs = own.rows.iter().zip(&first.rows);
        index > 0
            && !own.is_sample
            && !own.rows.is_empty()
            && own.rows.len() == first.rows.len()
            && pairs.all(|(own, first)| own.codeword == first.codeword)
    }

    /// Stars the codewords of a column that differ from the first method's, and tells if any do.
    fn draw_stars(&self, canvas: &mut Canvas<'_>, index: usize, window: &Range<usize>) -> bool {
        let pairs = self.results[index].rows.iter().zip(&self.results[0].rows);
        let in_sight = pairs.skip(window.start).take(window.len());
        let mut has_stars = false;
        for (y, (own, first)) in (TITLE_LINES..).zip(in_sight) {
            if own.codeword != first.codeword {
                canvas.set(0, y, '*', theme::CHANGED);
                has_stars = true;
            }
        }
        has_stars
    }

    /// Draws the table, and returns the label that says which part of it is in sight.
    fn draw_table(&mut self, canvas: &mut Canvas<'_>) -> String {
        let other_lines = TITLE_LINES + 1 + FIGURE_LABELS.len();
        let lines = canvas.height().saturating_sub(other_lines).max(1);
        let window = self.rows.visible(self.blocks().len(), lines);
        let figures_y = TITLE_LINES + window.len() + 1;
        canvas.put(0, figures_y - 1, &"─".repeat(canvas.width()), theme::MUTED);
        let margin_width = self.margin_width(canvas);
        self.draw_margin(
            &mut canvas.part(0, 0, margin_width, usize::MAX),
            &window,
            figures_y,
        );

        let mut x = margin_width + GAP;
        let mut end = self.first_column;
        let mut has_stars = false;
        let mut has_twin = false;
        while let Some(column) = self.columns.get(end) {
            if x + column.width > canvas.width() && end > self.first_column {
                break;
            }
            let strip = &mut canvas.part(x, 0, column.width, usize::MAX);
            let result = &self.results[end];
            let is_current = result.design.method == self.current;
            column.draw(strip, result, &window, is_current);
            has_stars |= self.draw_stars(&mut canvas.part(x - 1, 0, 1, usize::MAX), end, &window);
            if self.is_twin_of_first(end) {
                canvas.set(x - 1, 0, '=', theme::GOOD);
                has_twin = true;
            }
            x += column.width + GAP;
            end += 1;
        }
        self.has_more_columns = end < self.columns.len();
        self.shows_one_to_one = self.results[self.first_column..end]
            .iter()
            .any(|result| result.design.method == Method::OneToOne);

        let mut labels = Vec::new();
        let first = self.results[0].design.method.title();
        if has_stars {
            labels.push(format!("* differs from {first}"));
        }
        if has_twin {
            labels.push("= same codewords".to_owned());
        }
        labels.push(self.columns_label(end));
        labels.push(self.rows.range_label(self.blocks().len()));
        labels.retain(|label| !label.is_empty());
        labels.join(" · ")
    }

    /// Says which methods are in sight, unless all are. `end` is the first that is not.
    fn columns_label(&self, end: usize) -> String {
        if self.first_column == 0 && !self.has_more_columns {
            return String::new();
        }
        let left = if self.first_column > 0 { "◀ " } else { "" };
        let right = if self.has_more_columns { " ▶" } else { "" };
        let first = self.first_column + 1;
        let count = self.columns.len();
        format!("{left}methods {first}-{end} of {count}{right}")
    }
}

impl Dialog for MethodTable {
    fn kind(&self) -> DialogKind {
        DialogKind::Reading
    }

    /// Any key that does not scroll closes it.
    fn press(&mut self, key: Key, _: &mut Session) -> bool {
        if let Some(motion) = Motion::of_key(key) {
            self.rows.slide(motion, self.blocks().len());
            return true;
        }
        match key.code {
            KeyCode::Left | KeyCode::Char('h') => {
                self.first_column = self.first_column.saturating_sub(1);
            }
            KeyCode::Right | KeyCode::Char('l') => {
                let next = self.first_column + usize::from(self.has_more_columns);
                self.first_column = next.min(self.columns.len() - 1);
            }
            _ => return false,
        }
        true
    }

    fn draw(&mut self, screen: &mut Canvas<'_>, _: Rect, _: Option<Rect>) -> Option<Position> {
        let mut notes = Vec::new();
        if self.results.iter().any(|result| result.is_sample) {
            notes.push("The rows are a few blocks, spread evenly over the probability.");
        }
        let table_height = TITLE_LINES + self.blocks().len() + 1 + FIGURE_LABELS.len();
        // The remark on one-to-one keeps its row, so that the table stays put as it scrolls.
        let note_rows = notes.len() + 1;
        let height = table_height + note_rows + 2;
        let top = screen.height().saturating_sub(height) / 2;
        let mut outer = screen.part(0, top, usize::MAX, height);

        let mut inner = frame::dialog(&mut outer, "", "");
        let notes_y = inner.height().saturating_sub(note_rows);
        let in_sight = self.draw_table(&mut inner.part(0, 0, usize::MAX, notes_y));
        if self.shows_one_to_one {
            notes.push(method_comparison::ONE_TO_ONE_NOTE);
        }
        for (y, note) in (notes_y..).zip(notes) {
            inner.put(0, y, note, theme::MUTED);
        }
        frame::dialog_border(&mut outer, &self.heading, &in_sight);
        None
    }

    fn hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new("Escape", "close"),
            KeyHint::new("Left Right", "methods"),
            KeyHint::new("Up Down", "scroll"),
            KeyHint::new("PPage NPage", "page"),
        ]
    }
}
