//! A page as plain text, with its columns lined up.

use unicode_width::UnicodeWidthStr;

use super::page::Part;
use super::{Kind, Page, Table};

const WIDTH: usize = 100;

impl Page {
    pub fn to_text(&self) -> String {
        let part = |part: &Part| match part {
            Part::Heading(text) => format!("{text}\n"),
            Part::Text(text) => textwrap::fill(text, textwrap::Options::new(WIDTH).break_words(false)) + "\n",
            Part::Facts(facts) => {
                let width = facts.iter().map(|(label, _)| label.width()).max().unwrap_or(0);
                facts.iter().map(|(label, value)| format!("{}  {value}\n", padded(label, width, Kind::Text))).collect()
            }
            Part::Table(table) => lined_up(table),
        };
        self.parts.iter().map(part).collect::<Vec<_>>().join("\n")
    }
}

fn lined_up(table: &Table) -> String {
    let titles = table.columns.iter().map(|(title, _)| title.as_str()).collect();
    let rows = table.rows.iter().map(|row| row.iter().map(|cell| cell.shown.as_str()).collect());
    let lines: Vec<Vec<&str>> = std::iter::once(titles).chain(rows).collect();
    let widths: Vec<usize> = (0..table.columns.len())
        .map(|column| lines.iter().map(|line| line[column].width()).max().unwrap_or(0))
        .collect();
    let line = |cells: &Vec<&str>| {
        let cells =
            cells.iter().zip(&widths).zip(&table.columns).map(|((cell, &width), &(_, kind))| padded(cell, width, kind));
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
    };
    lines.iter().map(line).collect()
}

fn padded(text: &str, width: usize, kind: Kind) -> String {
    let gap = " ".repeat(width - text.width());
    if kind == Kind::Number { gap + text } else { text.to_owned() + &gap }
}
