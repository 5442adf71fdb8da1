//! A page of results in a pane: the same sentences that the commands print, wrapped and scrolled.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Motion, Scroll, draw_sketch};
use crate::explain::{Page, Part, Table};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// No pane is read this far, and wrapping more would delay the frame.
const MAX_CHARACTERS: usize = 4000;
/// A tree that closes the page is drawn if the text leaves it this many rows.
const TREE_ROWS: usize = 8;

/// How far a page is scrolled. The page itself is handed over for each frame.
#[derive(Default)]
pub(in crate::tui) struct PageView {
    scroll: Scroll,
    /// The number of lines that the page had in the last frame.
    line_count: usize,
}

impl PageView {
    pub fn slide(&mut self, motion: Motion) {
        self.scroll.slide(motion, self.line_count);
    }

    /// Returns a label that says which lines are in sight, if not all are.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, page: &Page) -> String {
        let lines = page_lines(page, canvas);
        self.line_count = lines.len();
        let visible = self.scroll.visible(lines.len(), canvas.height());
        for (y, line) in lines[visible].iter().enumerate() {
            canvas.line(0, y, line);
        }
        if let Some(Part::Tree(sketch)) = page.parts.last()
            && canvas.height() >= lines.len() + TREE_ROWS
        {
            draw_sketch(&mut canvas.below(lines.len() + 1), sketch);
        }
        self.scroll.range_label(lines.len())
    }

    /// The number of rows that a page takes when it has room.
    pub fn height(canvas: &mut Canvas<'_>, page: &Page) -> usize {
        let mut rows = 0;
        for part in &page.parts {
            rows += part_lines(part, canvas).len() + 1;
        }
        rows.saturating_sub(1)
    }
}

/// All lines of the page, with a blank one between its parts if the canvas has room for that.
fn page_lines(page: &Page, canvas: &mut Canvas<'_>) -> Vec<Line<'static>> {
    let mut parts = Vec::new();
    for part in &page.parts {
        let lines = part_lines(part, canvas);
        if !lines.is_empty() {
            parts.push(lines);
        }
    }
    let text_rows: usize = parts.iter().map(Vec::len).sum();
    let blank_rows = parts.len().saturating_sub(1);
    if text_rows + blank_rows <= canvas.height() {
        parts.join(&Line::default())
    } else {
        parts.concat()
    }
}

fn part_lines(part: &Part, canvas: &mut Canvas<'_>) -> Vec<Line<'static>> {
    match part {
        Part::Heading(text) => vec![Line::styled(text.clone(), theme::STRONG)],
        Part::Text(text) | Part::Note(text) => paragraph_lines(text, canvas),
        Part::Facts(facts) => fact_lines(facts, canvas),
        Part::Lines(lines) => lines
            .iter()
            .map(|line| Line::styled(shortened(line), theme::STRONG))
            .collect(),
        Part::Table(table) => table_lines(table, canvas),
        Part::Tree(_) | Part::Levels(_) | Part::Chart(_) | Part::Worksheet(_) => Vec::new(),
    }
}

/// A paragraph that opens with a tick or a cross hangs from that mark.
fn paragraph_lines(text: &str, canvas: &mut Canvas<'_>) -> Vec<Line<'static>> {
    if let Some(rest) = text.strip_prefix('✓') {
        let style = theme::GOOD.patch(theme::STRONG);
        hanging("✓", style, 2, rest.trim_start(), canvas)
    } else if let Some(rest) = text.strip_prefix('✗') {
        hanging("✗", theme::BAD, 2, rest.trim_start(), canvas)
    } else {
        hanging("", theme::PLAIN, 0, text, canvas)
    }
}

fn fact_lines(facts: &[(String, String)], canvas: &mut Canvas<'_>) -> Vec<Line<'static>> {
    let label_widths = facts.iter().map(|(label, _)| canvas.look.width(label) + 2);
    let indent = label_widths.max().unwrap_or(0).min(canvas.width() / 2);
    let mut lines = Vec::new();
    for (label, value) in facts {
        lines.extend(hanging(label, theme::STRONG, indent, value, canvas));
    }
    lines
}

fn table_lines(table: &Table, canvas: &Canvas<'_>) -> Vec<Line<'static>> {
    let text = table.to_text_measured(&|text| canvas.look.width(text));
    let mut lines = Vec::new();
    for (row, line) in text.lines().enumerate() {
        let is_titles = row == 0;
        lines.push(Line::styled(
            line.to_owned(),
            theme::when(is_titles, theme::MUTED),
        ));
    }
    lines
}

fn shortened(text: &str) -> String {
    text.chars().take(MAX_CHARACTERS).collect()
}

/// `text` wrapped right of column `indent`, with `label` in the margin of its first line.
fn hanging(
    label: &str,
    label_style: Style,
    indent: usize,
    text: &str,
    canvas: &mut Canvas<'_>,
) -> Vec<Line<'static>> {
    let gap = " ".repeat(indent.saturating_sub(canvas.look.width(label)));
    let wrapped = canvas.part(indent, 0, usize::MAX, 1).wrap(&shortened(text));
    let mut lines = Vec::new();
    for (row, text) in wrapped.into_iter().enumerate() {
        let margin = if row == 0 {
            format!("{label}{gap}")
        } else {
            " ".repeat(indent)
        };
        lines.push(Line::from(vec![
            Span::styled(margin, label_style),
            text.into(),
        ]));
    }
    lines
}
