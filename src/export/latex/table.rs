//! A table that fits the width of the page, and repeats its titles on each page. Widths are in
//! points.
//!
//! Every column is told its width, so that one run of pdflatex lines up all pages.

use std::fmt::Write;

use super::formula::FormulaSetter;
use super::verbatim::{escape, printed_length};
use crate::explain::{ColumnKind, Table};
use crate::export::drawing::PAGE_WIDTH;

/// The room between two columns.
const GAP: f64 = 12.0;
/// The width of a typewriter character, and a little more.
const CHARACTER_WIDTH: f64 = 5.3;
/// The least width of a column whose cells wrap. Columns that do not fit then go in a second table.
const MIN_WRAPPED_WIDTH: f64 = 130.0;
/// The most lines of one cell, since a row cannot go on to the next page.
const MAX_LINES: f64 = 44.0;

/// One of the table's columns, and the width of its widest cell.
#[derive(Clone, Copy)]
struct MeasuredColumn {
    index: usize,
    kind: ColumnKind,
    width: f64,
}

/// The table, or several if it has too many columns. Each of them starts with the first column.
pub(super) fn long_tables(table: &Table, setter: &FormulaSetter) -> String {
    let columns = measure(table);
    let Some((&first, others)) = columns.split_first() else {
        return String::new();
    };
    let mut text = String::new();
    let mut group = vec![first];
    for &column in others {
        group.push(column);
        if total_width(&group, MIN_WRAPPED_WIDTH) > PAGE_WIDTH {
            group.pop();
            text += &long_table(table, &group, setter);
            group = vec![first, column];
        }
    }
    text + &long_table(table, &group, setter)
}

fn measure(table: &Table) -> Vec<MeasuredColumn> {
    let mut columns = Vec::new();
    for (index, (title, kind)) in table.columns.iter().enumerate() {
        let mut width = roman_width(title);
        for row in &table.rows {
            width = width.max(cell_width(&row[index].shown, *kind));
        }
        columns.push(MeasuredColumn {
            index,
            kind: *kind,
            width,
        });
    }
    columns
}

fn cell_width(text: &str, kind: ColumnKind) -> f64 {
    /// What `× 10` takes more than the `e` that it stands for.
    const POWER_OF_TEN: f64 = 18.0;
    match kind {
        ColumnKind::Name | ColumnKind::Digits => {
            let signs = text.chars().filter(|sign| !sign.is_ascii()).count();
            CHARACTER_WIDTH * (printed_length(text) + signs) as f64
        }
        ColumnKind::Number if text.contains('e') => roman_width(text) + POWER_OF_TEN,
        ColumnKind::Number | ColumnKind::Text => roman_width(text),
    }
}

/// The width of `text` in the main font, or a little more.
fn roman_width(text: &str) -> f64 {
    let mut width = 0.0;
    for character in text.chars() {
        width += match character {
            'f' | 'i' | 'j' | 'l' | 'r' | 't' | ' ' | '.' | ',' | ':' | '(' | ')' => 3.9,
            '0'..='9' | '/' => 5.0,
            'm' | 'w' | 'A'..='Z' | '%' | '-' => 8.4,
            'a'..='z' => 5.4,
            '…' => 20.0,
            _ => 11.0 * printed_length(&character.to_string()) as f64,
        };
    }
    width
}

/// The width of a table in which no column is wider than `limit`.
fn total_width(columns: &[MeasuredColumn], limit: f64) -> f64 {
    let widths = columns.iter().map(|column| column.width.min(limit) + GAP);
    widths.sum::<f64>() - GAP
}

fn long_table(table: &Table, columns: &[MeasuredColumn], setter: &FormulaSetter) -> String {
    let mut limit = PAGE_WIDTH;
    while total_width(columns, limit) > PAGE_WIDTH {
        limit -= 1.0;
    }
    let mut text = String::from("\\begin{longtable}{@{}");
    let mut titles = Vec::new();
    for column in columns {
        let side = if column.kind == ColumnKind::Number {
            'R'
        } else {
            'L'
        };
        _ = write!(text, "{side}{{{:.0}pt}}", column.width.min(limit).ceil());
        let (title, _) = &table.columns[column.index];
        titles.push(setter.label(title));
    }
    _ = write!(
        text,
        "@{{}}}}\n\\toprule\n{}\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n",
        table_row(&titles)
    );
    for row in &table.rows {
        let mut cells = Vec::new();
        for column in columns {
            let shown = within_a_page(&row[column.index].shown, limit);
            cells.push(match column.kind {
                ColumnKind::Name | ColumnKind::Digits => format!("\\texttt{{{}}}", escape(&shown)),
                ColumnKind::Number => setter.label(&shown),
                ColumnKind::Text => setter.sentence(&shown),
            });
        }
        text += &table_row(&cells);
    }
    text + "\\end{longtable}\n"
}

/// As much of `text` as one page holds in a column of this width.
fn within_a_page(text: &str, width: f64) -> String {
    let mut room = (MAX_LINES * (width / CHARACTER_WIDTH - 4.0)) as usize;
    let mut kept = String::new();
    for character in text.chars() {
        match room.checked_sub(printed_length(character.encode_utf8(&mut [0; 4]))) {
            Some(left) => room = left,
            None => return kept + "…",
        }
        kept.push(character);
    }
    kept
}

fn table_row(cells: &[String]) -> String {
    let row = cells.join(" & ");
    // The `\\` of the row before would take these as its own.
    let guard = if row.starts_with(['[', '*']) {
        "{}"
    } else {
        ""
    };
    format!("{guard}{row} \\\\\n")
}
