//! A page as Markdown, with tables in the pipe form.

use crate::explain::{ColumnKind, Page, Part, Table};

impl Page {
    pub fn to_markdown(&self) -> String {
        let part = |(index, part): (usize, &Part)| match part {
            Part::Heading(text) => Some(format!(
                "{} {}\n",
                if index == 0 { "#" } else { "##" },
                escape(text)
            )),
            Part::Text(text) => Some(escape(text) + "\n"),
            Part::Facts(steps) if steps.first().is_some_and(|(label, _)| label == "1.") => Some(
                steps
                    .iter()
                    .map(|(number, step)| format!("{number} {}\n", escape(step)))
                    .collect(),
            ),
            Part::Facts(facts) => Some(
                facts
                    .iter()
                    .map(|(label, value)| {
                        format!("- **{}** {}\n", escape(label.trim()), escape(value))
                    })
                    .collect(),
            ),
            Part::Lines(lines) => Some(lines.iter().map(|line| format!("    {line}\n")).collect()),
            Part::Table(table) => Some(piped(table)),
            Part::Tree(_) => None,
        };
        self.parts
            .iter()
            .enumerate()
            .filter_map(part)
            .collect::<Vec<_>>()
            .join("\n")
    }
}

fn piped(table: &Table) -> String {
    let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let titles = line(
        table
            .columns
            .iter()
            .map(|(title, _)| escape(title))
            .collect(),
    );
    let rule = line(
        table
            .columns
            .iter()
            .map(|(_, kind)| {
                if *kind == ColumnKind::Number {
                    "---:"
                } else {
                    "---"
                }
                .into()
            })
            .collect(),
    );
    let row = |row: &Vec<crate::explain::Cell>| {
        line(row.iter().map(|cell| escape(&cell.shown)).collect())
    };
    [titles, rule]
        .into_iter()
        .chain(table.rows.iter().map(row))
        .collect()
}

fn escape(text: &str) -> String {
    text.chars()
        .flat_map(|character| {
            "\\`*_[]<>|$~&#"
                .contains(character)
                .then_some('\\')
                .into_iter()
                .chain([character])
        })
        .collect()
}
