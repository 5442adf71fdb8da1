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
                Part::Text(text) | Part::Note(text) => block_text(text) + "\n",
                Part::Facts(facts) => list(facts),
                Part::Lines(lines) => code_block(lines),
                Part::Table(table) => pipe_table(table),
                Part::Worksheet(sheet) => code_block(&sheet.to_lines()),
                Part::Tree(sketch) => code_block(&sketch.to_lines()),
                Part::Levels(_) | Part::Chart(_) => continue,
            });
        }
        parts.join("\n")
    }
}

/// Lines that Markdown shows as they are. Indenting them would not do: after a list, they would be
/// part of its last item.
fn code_block(lines: &[String]) -> String {
    let text = lines.join("\n");
    let fence = fence_for(&text, "```");
    format!("{fence}\n{text}\n{fence}\n")
}

/// The `shortest` row of backticks, made longer until `text` does not hold it.
fn fence_for(text: &str, shortest: &str) -> String {
    let mut fence = shortest.to_owned();
    while text.contains(&fence) {
        fence.push('`');
    }
    fence
}

/// Facts that are numbered from `1.` become a numbered list, and others get bullets.
fn list(facts: &[(String, String)]) -> String {
    let is_numbered = facts.first().is_some_and(|(label, _)| label == "1.");
    let mut list = String::new();
    for (label, value) in facts {
        if is_numbered {
            _ = writeln!(list, "{label} {}", block_text(value));
        } else {
            _ = writeln!(list, "- **{}** {}", escape(label.trim()), escape(value));
        }
    }
    list
}

fn pipe_table(table: &Table) -> String {
    let mut text = pipe_row(table.titles().map(cell_text));
    text += &pipe_row(table.kinds().map(alignment_rule));
    for row in &table.rows {
        text += &pipe_row(row.iter().map(|cell| cell_text(&cell.shown)));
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

/// A paragraph, whose first word may be a name that would start a list.
fn block_text(text: &str) -> String {
    let mut escaped = escape(text);
    let first_word = escaped.split(' ').next().unwrap_or_default();
    let marker = first_word.trim_start_matches(|digit: char| digit.is_ascii_digit());
    if ["-", "+", ".", ")"].contains(&marker) {
        escaped.insert(first_word.len() - 1, '\\');
    }
    escaped
}

/// In a table, a bar ends the cell even inside a code span.
fn cell_text(text: &str) -> String {
    escape_words(text, "\\|")
}

fn escape(text: &str) -> String {
    escape_words(text, "|")
}

/// `bar` is how a `|` is written inside a code span.
fn escape_words(text: &str, bar: &str) -> String {
    let mut escaped = String::new();
    for piece in text.split_inclusive(' ') {
        let word = piece.trim_end_matches([' ', ',', '.']);
        if would_be_rewritten(word) {
            escaped += &code_span(&word.replace('|', bar));
            escaped += &piece[word.len()..];
            continue;
        }
        for character in piece.chars() {
            if SPECIAL.contains(character) {
                escaped.push('\\');
            }
            escaped.push(character);
        }
    }
    escaped
}

/// Whether GitHub would make a link or an emoji of `word`. Backslashes do not stop all of that.
fn would_be_rewritten(word: &str) -> bool {
    let word = word.to_ascii_lowercase();
    let is_address =
        word.contains("www.") || word.contains("://") || (word.contains('@') && word != "@");
    is_address || word.matches(':').count() >= 2
}

fn code_span(word: &str) -> String {
    let fence = fence_for(word, "`");
    // Markdown takes one space off each end.
    let padding = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{padding}{word}{padding}{fence}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_after_a_list_are_fenced_and_cannot_close_their_fence() {
        let mut page = Page::default();
        page.facts([("H", "1".to_owned())]);
        page.lines(vec!["a  b".into(), "```".into()]);
        assert_eq!(page.to_markdown(), "- **H** 1\n\n````\na  b\n```\n````\n");
    }

    #[test]
    fn a_name_becomes_no_link_and_starts_no_list() {
        assert_eq!(
            escape("See www.a.org, or a_b."),
            "See `www.a.org`, or a\\_b."
        );
        assert_eq!(cell_text("a|`@b"), "`` a\\|`@b ``");
        assert_eq!(block_text("- (0.5) needs"), "\\- (0.5) needs");
        assert_eq!(block_text("12. (0.5) needs"), "12\\. (0.5) needs");
    }
}
