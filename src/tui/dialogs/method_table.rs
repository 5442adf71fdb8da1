//! All methods side by side: a row for each block, a column for each method, the figures below.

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
use crate::tui::widgets::{Motion, Scroll, fitted_codeword, fitted_name, frame};

/// The columns for a block's name and its probability, and the gap after each column.
const NAME_WIDTH: usize = 12;
const PROBABILITY_WIDTH: usize = 9;
const GAP: usize = 2;
/// The most cells that a codeword takes, and the width of a column that holds a sentence.
const MAX_CODEWORD: usize = 18;
const SENTENCE_WIDTH: usize = 14;
/// The lines of a method's title.
const TITLE_LINES: usize = 2;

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

/// The texts of one method, but for its codewords.
struct MethodColumn {
    title: Vec<String>,
    figures: Vec<String>,
    /// Why the method has no codewords for these blocks.
    remark: String,
    width: usize,
}

impl MethodColumn {
    fn new(result: &MethodResult, source: &Source) -> Self {
        let mut figures = Vec::new();
        let mut remark = String::new();
        match &result.metrics {
            Ok(metrics) => figures = method_comparison::figure_texts(metrics).into(),
            Err(error) => remark = format!("✗ {error}"),
        }
        if result.rows.is_empty() && remark.is_empty() {
            remark = "It codes phrases of its own".into();
        }
        let codewords = result.rows.iter().flat_map(|row| &row.codeword);
        let mut width = match codewords.map(|codeword| codeword.len()).max() {
            Some(longest) => longest.min(MAX_CODEWORD),
            None => SENTENCE_WIDTH,
        };
        let title = method_comparison::title(&result.design, source);
        width = width.max(title.len().div_ceil(TITLE_LINES));
        for text in figures
            .iter()
            .map(String::as_str)
            .chain(title.split([' ', '-']))
        {
            width = width.max(text.chars().count() + usize::from(title.contains('-')));
        }
        while textwrap::wrap(&title, width).len() > TITLE_LINES {
            width += 1;
        }
        Self {
            title: textwrap::wrap(&title, width)
                .into_iter()
                .map(String::from)
                .collect(),
            figures,
            remark,
            width,
        }
    }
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
        canvas.put(0, TITLE_LINES - 1, "block", theme::MUTED);
        canvas.right(0, TITLE_LINES - 1, &Line::styled("p", theme::MUTED));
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
        for row in self.blocks().iter().take(256) {
            let name = fitted_name(self.source.alphabet(), &row.block, NAME_WIDTH, canvas.look);
            widest = widest.max(canvas.measure(&name));
        }
        widest + 1 + PROBABILITY_WIDTH
    }

    fn draw_column(
        &self,
        canvas: &mut Canvas<'_>,
        index: usize,
        window: &Range<usize>,
        figures_y: usize,
    ) {
        let column = &self.columns[index];
        let result = &self.results[index];
        let is_current = result.design.method == self.current;
        let title_style = if is_current {
            theme::KEY
        } else {
            theme::STRONG
        };
        for (y, line) in (TITLE_LINES - column.title.len()..).zip(&column.title) {
            canvas.put(0, y, line, title_style);
        }
        let body = &mut canvas.part(0, TITLE_LINES, usize::MAX, usize::MAX);
        if column.figures.is_empty() {
            body.paragraph(0, &column.remark, theme::MUTED);
        } else if result.rows.is_empty() {
            let mut rows = body.part(0, 0, usize::MAX, window.len());
            rows.paragraph(0, &column.remark, theme::MUTED);
        }
        for (y, row) in result
            .rows
            .get(window.clone())
            .unwrap_or_default()
            .iter()
            .enumerate()
        {
            match &row.codeword {
                Some(digits) => {
                    body.put(0, y, &fitted_codeword(digits, column.width), theme::PLAIN)
                }
                None => body.put(0, y, "none", theme::MUTED),
            };
        }
        for (y, figure) in (figures_y..).zip(&column.figures) {
            canvas.put(0, y, figure, theme::when(is_current, theme::ACCENT));
        }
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
        while let Some(column) = self.columns.get(end) {
            if x + column.width > canvas.width() && end > self.first_column {
                break;
            }
            let strip = &mut canvas.part(x, 0, column.width, usize::MAX);
            self.draw_column(strip, end, &window, figures_y);
            has_stars |= self.draw_stars(&mut canvas.part(x - 1, 0, 1, usize::MAX), end, &window);
            x += column.width + GAP;
            end += 1;
        }
        self.has_more_columns = end < self.columns.len();
        self.shows_one_to_one = self.results[self.first_column..end]
            .iter()
            .any(|result| result.design.method == Method::OneToOne);

        let mut labels = Vec::new();
        if has_stars {
            let first = self.results[0].design.method.title();
            labels.push(format!("* differs from {first}"));
        }
        if self.first_column > 0 || self.has_more_columns {
            let left = if self.first_column > 0 { "◀ " } else { "" };
            let right = if self.has_more_columns { " ▶" } else { "" };
            let first = self.first_column + 1;
            labels.push(format!(
                "{left}methods {first}-{end} of {}{right}",
                self.columns.len()
            ));
        }
        labels.push(self.rows.range_label(self.blocks().len()));
        labels.retain(|label| !label.is_empty());
        labels.join(" · ")
    }
}

impl Dialog for MethodTable {
    fn kind(&self) -> DialogKind {
        DialogKind::Reading
    }

    /// Any key that does not scroll closes it.
    fn press(&mut self, key: Key, _: &mut Session) -> bool {
        match (key.code, Motion::of_key(key)) {
            (KeyCode::Left | KeyCode::Char('h'), _) => {
                self.first_column = self.first_column.saturating_sub(1);
            }
            (KeyCode::Right | KeyCode::Char('l'), _) => {
                let next = self.first_column + usize::from(self.has_more_columns);
                self.first_column = next.min(self.columns.len() - 1);
            }
            (_, Some(motion)) => self.rows.slide(motion, self.blocks().len()),
            (_, None) => return false,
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
        // The foot is known only now, so the border is drawn again.
        let labels = frame::BorderTexts {
            title: &self.heading,
            foot: &in_sight,
            ..frame::BorderTexts::default()
        };
        frame::draw(&mut outer, &labels, true);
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
