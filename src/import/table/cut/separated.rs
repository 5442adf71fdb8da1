//! Lines with one character between their cells: CSV, Markdown and LaTeX.
//!
//! Unlike a CSV library's, these cells know their place in the text, and a quotation mark that
//! opens no cell is a symbol.

use crate::import::numerals::is_numeral;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::sheet::{MAX_SIDE, Sheet};

/// The cells of the record that starts with `line`.
pub(super) fn record<'a>(sheet: &Sheet<'a>, line: &str, separator: char) -> Vec<&'a str> {
    let mut rest = &sheet.text[sheet.place(line).start..];
    if separator == '|' && is_framed(sheet, line) {
        rest = &rest.trim_start()[1..];
    }
    let is_export = sheet.delimiter == Delimiter::Exported;
    let mut cells = Vec::new();
    while cells.len() < MAX_SIDE {
        let cell = match quoted_cell(rest, separator) {
            Some(cell) if is_export || !swallows_a_row(cell, separator) => cell,
            _ => &rest[..rest.find([separator, '\n']).unwrap_or(rest.len())],
        };
        cells.push(cell);
        match rest[cell.len()..].strip_prefix(separator) {
            Some(after) => rest = after,
            None => break,
        }
    }
    cells
}

/// Whether the bars at both ends of a line are a frame, as in Markdown. Below a row that has no
/// frame, they stand beside empty cells.
fn is_framed(sheet: &Sheet<'_>, line: &str) -> bool {
    if let Some(above) = sheet.rows(0..sheet.len()).next_back()
        && above.len() > 1
        && !sheet.text_before(above).ends_with('|')
    {
        return false;
    }
    line.trim().starts_with('|') && line.trim().ends_with('|')
}

/// The cell that `text` starts with, if it is in quotes. A doubled quote does not close it.
fn quoted_cell(text: &str, separator: char) -> Option<&str> {
    let inside = text.trim_start_matches(' ').strip_prefix('"')?;
    let mut after = inside.split_once('"')?.1;
    while let Some(inside) = after.strip_prefix('"') {
        after = inside.split_once('"')?.1;
    }
    let after = after.trim_start_matches(' ');
    let ends_cell = after.is_empty() || after.starts_with([separator, '\n']);
    ends_cell.then_some(&text[..text.len() - after.len()])
}

/// Whether a quoted cell of several lines really holds the rest of a row, as after the symbol `"`.
fn swallows_a_row(cell: &str, separator: char) -> bool {
    let cells = match cell.split_once('\n') {
        Some(("\"", below)) => below,
        Some((first, _)) => first.split_once(separator).unwrap_or_default().1,
        None => return false,
    };
    cells.split(separator).any(|cell| is_numeral(cell.trim()))
}

/// The rows on one line of a tabular. A comment or a command is none.
pub(super) fn latex_rows(line: &str) -> Vec<Vec<&str>> {
    let mut rows = Vec::new();
    for row in line.split("\\\\").take(MAX_SIDE + 1) {
        let row = row.trim().trim_start_matches("\\hline").trim_start();
        let is_command = row.starts_with(['\\', '[']) && !row.contains('&');
        if row.is_empty() || row.starts_with('%') || is_command {
            continue;
        }
        let mut cells = Vec::new();
        let mut start = 0;
        for (end, _) in row.match_indices('&') {
            if !row[..end].ends_with('\\') && cells.len() < MAX_SIDE {
                cells.push(row[start..end].trim());
                start = end + 1;
            }
        }
        cells.push(row[start..].trim());
        rows.push(cells);
    }
    rows
}
