//! A page as plain text, with its columns lined up.

use unicode_width::UnicodeWidthStr;

use crate::explain::{ColumnKind, Page, Part, Table};

const WIDTH: usize = 100;

impl Page {
    pub fn to_text(&self) -> String {
        let filled = |text: &str, first: &str| {
            let rest = " ".repeat(first.width());
            let options = textwrap::Options::new(WIDTH)
                .break_words(false)
                .initial_indent(first)
                .subsequent_indent(&rest);
            textwrap::fill(
                text,
                options
                    .word_separator(textwrap::WordSeparator::AsciiSpace)
                    .word_splitter(textwrap::WordSplitter::NoHyphenation),
            ) + "\n"
        };
        let part = |part: &Part| match part {
            Part::Heading(text) => Some(format!("{text}\n")),
            Part::Text(text) => Some(filled(text, "")),
            Part::Facts(facts) => {
                let width = facts
                    .iter()
                    .map(|(label, _)| label.width())
                    .max()
                    .unwrap_or(0);
                Some(
                    facts
                        .iter()
                        .map(|(label, value)| {
                            filled(
                                value,
                                &(label.clone() + &" ".repeat(width + 2 - label.width())),
                            )
                        })
                        .collect(),
                )
            }
            Part::Lines(lines) => Some(lines.join("\n") + "\n"),
            Part::Table(table) => Some(table.to_text_measured(&UnicodeWidthStr::width)),
            Part::Tree(_) => None,
        };
        self.parts
            .iter()
            .filter_map(part)
            .collect::<Vec<_>>()
            .join("\n")
    }
}

impl Table {
    /// `width` tells how many columns a text will take where it is shown.
    pub fn to_text_measured(&self, width: &dyn Fn(&str) -> usize) -> String {
        let titles = self
            .columns
            .iter()
            .map(|(title, _)| title.as_str())
            .collect();
        let rows = self
            .rows
            .iter()
            .map(|row| row.iter().map(|cell| cell.shown.as_str()).collect());
        let lines: Vec<Vec<&str>> = std::iter::once(titles).chain(rows).collect();
        let widest = |column: usize| {
            lines
                .iter()
                .map(|line| width(line[column]))
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<usize> = (0..self.columns.len()).map(widest).collect();
        let padded = |(column, cell): (usize, &&str)| {
            let gap = " ".repeat(widths[column] - width(cell));
            if self.columns[column].1 == ColumnKind::Number {
                gap + cell
            } else {
                format!("{cell}{gap}")
            }
        };
        lines
            .iter()
            .map(|cells| {
                cells
                    .iter()
                    .enumerate()
                    .map(padded)
                    .collect::<Vec<_>>()
                    .join("  ")
                    .trim_end()
                    .to_owned()
                    + "\n"
            })
            .collect()
    }
}
