//! One method's column: its title, its codewords and its figures.

use std::ops::Range;

use crate::engine::MethodResult;
use crate::explain::method_comparison;
use crate::source::Source;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::widgets::fitted_codeword;

/// The lines of a method's title.
pub(super) const TITLE_LINES: usize = 2;
/// The most cells that a codeword takes, and the width of a column that holds a sentence.
const MAX_CODEWORD: usize = 18;
const SENTENCE_WIDTH: usize = 14;

/// The texts of one method, but for its codewords.
pub(super) struct MethodColumn {
    title: Vec<String>,
    figures: Vec<String>,
    /// Why the method has no codewords for these blocks.
    remark: String,
    pub width: usize,
}

impl MethodColumn {
    pub fn new(result: &MethodResult, source: &Source) -> Self {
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
        for figure in &figures {
            width = width.max(figure.chars().count());
        }
        let title = method_comparison::title(&result.design, source);
        width = title_width(&title, width);
        let title_lines = textwrap::wrap(&title, width);
        Self {
            title: title_lines.into_iter().map(String::from).collect(),
            figures,
            remark,
            width,
        }
    }

    /// Draws the title, the rows in the `window`, and a row further down the figures.
    pub fn draw(
        &self,
        canvas: &mut Canvas<'_>,
        result: &MethodResult,
        window: &Range<usize>,
        is_current: bool,
    ) {
        let title_style = if is_current {
            theme::KEY
        } else {
            theme::STRONG
        };
        for (y, line) in self.title.iter().enumerate() {
            canvas.put(0, y, line, title_style);
        }
        let body = &mut canvas.below(TITLE_LINES);
        if self.figures.is_empty() {
            body.paragraph(0, &self.remark, theme::MUTED);
        } else if result.rows.is_empty() {
            let mut rows = body.part(0, 0, usize::MAX, window.len());
            rows.paragraph(0, &self.remark, theme::MUTED);
        }
        let in_sight = result.rows.get(window.clone()).unwrap_or_default();
        for (y, row) in in_sight.iter().enumerate() {
            match &row.codeword {
                Some(digits) => body.put(0, y, &fitted_codeword(digits, self.width), theme::PLAIN),
                None => body.put(0, y, "none", theme::MUTED),
            };
        }
        for (y, figure) in (window.len() + 1..).zip(&self.figures) {
            body.put(0, y, figure, theme::when(is_current, theme::ACCENT));
        }
    }
}

/// The width, of `least` or more, at which `title` takes its lines and breaks no word.
fn title_width(title: &str, least: usize) -> usize {
    let mut width = least;
    for word in title.split_inclusive([' ', '-']) {
        width = width.max(word.trim_end().chars().count());
    }
    while textwrap::wrap(title, width).len() > TITLE_LINES {
        width += 1;
    }
    width
}
