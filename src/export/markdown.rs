//! A page as Markdown, with tables in the pipe form.

use std::fmt::Write;

use crate::explain::{ColumnKind, Page, Part, Table};

/// The characters that would be taken as markup.
const SPECIAL: &str = "\\`*_[]<>|$~&#";

impl Page {
    pub fn to_markdown(&self) -> String {
        let mut parts = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            parts.push(match part {
                Part::Heading(text) if index == 0 => format!("# {}\n", escape(text)),
                Part::Heading(text) => format!("## {}\n", escape(text)),
                Part::Text(text) => escape(text) + "\n",
                Part::Facts(facts) => list(facts),
                Part::Lines(lines) => code_block(lines),
                Part::Table(table) => pipe_table(table),
                Part::Worksheet(sheet) => code_block(&sheet.to_lines()),
                Part::Tree(sketch) => code_block(&sketch.to_lines()),
                Part::Chart(_) => continue,
            });
        }
        parts.join("\n")
    }
}

/// Indented lines, which Markdown shows as they are.
fn code_block(lines: &[String]) -> String {
    let mut block = String::new();
    for line in lines {
        block += format!("    {line}").trim_end();
        block.push('\n');
    }
    block
}

/// Facts that are numbered from `1.` become a numbered list, and others get bullets.
fn list(facts: &[(String, String)]) -> String {
    let is_numbered = facts.first().is_some_and(|(label, _)| label == "1.");
    let mut list = String::new();
    for (label, value) in facts {
        if is_numbered {
            _ = writeln!(list, "{label} {}", escape(value));
        } else {
            _ = writeln!(list, "- **{}** {}", escape(label.trim()), escape(value));
        }
    }
    list
}

fn pipe_table(table: &Table) -> String {
    let mut text = pipe_row(table.titles().map(escape));
    text += &pipe_row(table.kinds().map(alignment_rule));
    for row in &table.rows {
        text += &pipe_row(row.iter().map(|cell| escape(&cell.shown)));
    }
    text
}

fn pipe_row(cells: impl Iterator<Item = String>) -> String {
    format!("| {} |\n", cells.collect::<Vec<_>>().join(" | "))
}

fn alignment_rule(kind: ColumnKind) -> String {
    match kind {
        ColumnKind::Number => "---:".into(),
        ColumnKind::Name | ColumnKind::Digits | ColumnKind::Text => "---".into(),
    }
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if SPECIAL.contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
