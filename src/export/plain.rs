//! A page as plain text, with its columns lined up.

use crate::explain::{ColumnKind, Page, Part, Table};
use crate::support::text_width;

/// The width to which sentences are wrapped.
const LINE_WIDTH: usize = 100;

impl Page {
    pub fn to_text(&self) -> String {
        let mut parts = Vec::new();
        for part in &self.parts {
            parts.push(match part {
                Part::Heading(text) => format!("{text}\n"),
                Part::Text(text) | Part::Note(text) => wrapped("", text),
                Part::Facts(facts) => aligned_facts(facts),
                Part::Lines(lines) => lines.join("\n") + "\n",
                Part::Table(table) => table.to_text_measured(&text_width),
                Part::Worksheet(sheet) => sheet.to_lines().join("\n") + "\n",
                Part::Tree(_) | Part::Levels(_) | Part::Chart(_) => continue,
            });
        }
        parts.join("\n")
    }
}

/// `text` wrapped to the right of `margin`, which stands before its first line.
fn wrapped(margin: &str, text: &str) -> String {
    let blank_margin = " ".repeat(text_width(margin));
    let options = textwrap::Options::new(LINE_WIDTH)
        .break_words(false)
        .initial_indent(margin)
        .subsequent_indent(&blank_margin)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(text, options) + "\n"
}

fn aligned_facts(facts: &[(String, String)]) -> String {
    let label_widths = facts.iter().map(|(label, _)| text_width(label));
    let indent = label_widths.max().unwrap_or(0) + 2;
    let mut text = String::new();
    for (label, value) in facts {
        let gap = " ".repeat(indent - text_width(label));
        text += &wrapped(&format!("{label}{gap}"), value);
    }
    text
}

impl Table {
    /// The table as text. `measure` tells how many columns a text will take where it is shown.
    pub fn to_text_measured(&self, measure: &dyn Fn(&str) -> usize) -> String {
        let mut lines: Vec<Vec<&str>> = vec![self.titles().collect()];
        for row in &self.rows {
            lines.push(row.iter().map(|cell| cell.shown.as_str()).collect());
        }

        let mut widths = vec![0; self.columns.len()];
        for cells in &lines {
            for (width, cell) in widths.iter_mut().zip(cells) {
                *width = measure(cell).max(*width);
            }
        }

        let mut text = String::new();
        for cells in &lines {
            let mut padded = Vec::new();
            for (column, kind) in self.kinds().enumerate() {
                let cell = cells[column];
                let gap = " ".repeat(widths[column] - measure(cell));
                if kind == ColumnKind::Number {
                    padded.push(format!("{gap}{cell}"));
                } else {
                    padded.push(format!("{cell}{gap}"));
                }
            }
            text += padded.join("  ").trim_end();
            text.push('\n');
        }
        text
    }
}
