//! Lines with one character between their cells: CSV, Markdown and LaTeX.
//!
//! Unlike a CSV library's, these cells know their place in the text, and a quotation mark that
//! opens no cell is a symbol.

use crate::import::numerals::is_numeral;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::sheet::{Sheet, SheetRow, SheetRowKind};
use crate::support::Failure;

/// Pushes the cells of the record that starts with `line`, and returns the record's whole text.
pub(super) fn cut_record<'a>(sheet: &mut Sheet<'a>, line: &'a str) -> Result<&'a str, Failure> {
    let text = sheet.text;
    let separator = match sheet.delimiter {
        Delimiter::Character(character) => character,
        _ => ',',
    };
    let start = sheet.offset(line);
    let mut rest = &text[start..];
    let has_outer_bars = line.trim().starts_with('|') && line.trim().ends_with('|');
    if separator == '|' && has_outer_bars {
        rest = &rest.trim_start()[1..];
    }
    loop {
        rest = push_cell(sheet, rest, separator)?;
        match rest.strip_prefix(separator) {
            Some(after) => rest = after,
            None => return Ok(&text[start..sheet.offset(rest)]),
        }
    }
}

pub(super) fn kind_of(row: SheetRow<'_>) -> SheetRowKind {
    if row.len() > 1 {
        SheetRowKind::Delimited
    } else {
        SheetRowKind::Other
    }
}

/// Pushes the cell that `rest` starts with, and returns the text after it.
fn push_cell<'a>(
    sheet: &mut Sheet<'a>,
    rest: &'a str,
    separator: char,
) -> Result<&'a str, Failure> {
    if let Some(inside) = inside_quotes(rest.trim_start_matches(' ')) {
        let after = sheet.text[sheet.offset(inside) + inside.len() + 1..].trim_start_matches(' ');
        let ends_cell = after.is_empty() || after.starts_with([separator, '\n']);
        let is_sure = sheet.delimiter == Delimiter::Exported;
        if ends_cell && (is_sure || !swallows_a_row(inside, separator)) {
            if inside.contains('"') {
                sheet.push_escaped(inside, inside.replace("\"\"", "\""))?;
            } else {
                sheet.push(inside)?;
            }
            return Ok(after);
        }
    }
    let (cell, after) = rest.split_at(rest.find([separator, '\n']).unwrap_or(rest.len()));
    sheet.push(cell)?;
    Ok(after)
}

/// What stands between the quotation mark that starts `text` and the next that is not doubled.
fn inside_quotes(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('"')?;
    let mut end = inside.find('"')?;
    while inside[end..].starts_with("\"\"") {
        end += 2 + inside[end + 2..].find('"')?;
    }
    Some(&inside[..end])
}

/// Whether the first line of a quoted cell is really the rest of a row, as after the symbol `"`.
fn swallows_a_row(inside: &str, separator: char) -> bool {
    match inside.split_once('\n') {
        Some(("", rest)) => rest.split(separator).any(|cell| is_numeral(cell.trim())),
        Some((first, _)) => first
            .split(separator)
            .skip(1)
            .any(|cell| is_numeral(cell.trim())),
        None => false,
    }
}

/// Adds the rows on one line of a tabular, and leaves the last of them open.
pub(super) fn cut_latex<'a>(
    sheet: &mut Sheet<'a>,
    line: &'a str,
    number: usize,
) -> Result<SheetRowKind, Failure> {
    let mut kind = SheetRowKind::Other;
    for (index, row) in line.split("\\\\").enumerate() {
        sheet.end_row(number, kind);
        let row = row.trim().trim_start_matches("\\hline").trim_start();
        let is_command = row.starts_with(['\\', '[']) && !row.contains('&');
        if row.starts_with('%') || is_command {
            kind = SheetRowKind::Comment;
            if index == 0 && row.contains(char::is_numeric) {
                sheet.push(line)?;
                break;
            }
            continue;
        }
        let mut start = 0;
        for (end, _) in row.match_indices('&') {
            if !row[..end].ends_with('\\') {
                push_latex_cell(sheet, &row[start..end])?;
                start = end + 1;
            }
        }
        push_latex_cell(sheet, &row[start..])?;
        kind = kind_of(sheet.open_row());
    }
    Ok(kind)
}

fn push_latex_cell<'a>(sheet: &mut Sheet<'a>, cell: &'a str) -> Result<(), Failure> {
    let mut cell = cell.trim();
    if cell.len() > 2 && cell.starts_with('$') && cell.ends_with('$') {
        cell = &cell[1..cell.len() - 1];
    }
    if !cell.contains('\\') {
        return sheet.push(cell);
    }
    let mut meaning = cell.to_owned();
    for special in ["%", "&", "#", "_", "$"] {
        meaning = meaning.replace(&format!("\\{special}"), special);
    }
    sheet.push_escaped(cell, meaning)
}
