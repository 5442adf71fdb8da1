//! The first stage: a text becomes a sheet of cells, under a delimiter that is given.

mod brackets;
mod hidden_names;
mod separated;
mod spaced;

pub(super) use brackets::is_bracketed;

use super::delimiter::Delimiter;
use super::sheet::{Sheet, SheetRow, SheetRowKind};
use crate::import::numerals::is_numeral;
use crate::support::Failure;

/// `text` has `\n` for its line ends.
pub(super) fn cut(text: &str, delimiter: Delimiter) -> Result<Sheet<'_>, Failure> {
    let mut sheet = Sheet::empty(text, delimiter);
    if delimiter == Delimiter::Brackets {
        brackets::cut(&mut sheet)?;
        return Ok(sheet);
    }
    // R Markdown puts this before each line of output.
    let has_margin = text
        .lines()
        .all(|line| line.is_empty() || line == "##" || line.starts_with("## "));
    let mut number = 1;
    let mut start = 0;
    while start < text.len() {
        let mut line = text[start..].split('\n').next().unwrap_or_default();
        if has_margin {
            line = &line[line.len().min("## ".len())..];
        }
        if !is_frame(line) {
            line = cut_line(&mut sheet, line, number)?;
        }
        number += 1 + line.bytes().filter(|&byte| byte == b'\n').count();
        start = sheet.offset(line) + line.len() + 1;
    }
    hidden_names::restore(&mut sheet);
    Ok(sheet)
}

/// Adds the rows of one line. Returns the text that they took, which is longer than the line if a
/// quoted cell runs on.
fn cut_line<'a>(sheet: &mut Sheet<'a>, line: &'a str, number: usize) -> Result<&'a str, Failure> {
    let mut taken = line;
    let mut kind = match sheet.delimiter {
        Delimiter::Character(_) | Delimiter::Exported => {
            taken = separated::cut_record(sheet, line)?;
            separated::kind_of(sheet.open_row())
        }
        Delimiter::Latex => separated::cut_latex(sheet, line, number)?,
        Delimiter::Mark(mark) => spaced::cut_pairs(sheet, line, number, mark)?,
        Delimiter::Uniq => spaced::cut_counted(sheet, line)?,
        Delimiter::R => spaced::cut_indexed(sheet, line, number)?,
        Delimiter::Spaces | Delimiter::Words | Delimiter::Brackets => {
            spaced::cut_words(sheet, line)?;
            SheetRowKind::Delimited
        }
    };
    if sheet.delimiter != Delimiter::Exported && is_comment(line, sheet.open_row()) {
        kind = SheetRowKind::Comment;
    }
    sheet.end_row(number, kind);
    Ok(taken)
}

/// Whether a line only draws or declares the table: a rule, a fence, or a spreadsheet's `sep=;`.
fn is_frame(line: &str) -> bool {
    let line = line.trim();
    let is_drawn = line
        .chars()
        .all(|character| "-=:+_─┼|,; \t".contains(character));
    let has_stroke = || {
        ["---", "===", "___", "──", "-|", "-:|"]
            .iter()
            .any(|stroke| line.contains(stroke))
    };
    line.is_empty()
        || (is_drawn && has_stroke())
        || (line.starts_with("```") && !line.contains(char::is_numeric))
        || line.starts_with("[,1]")
        || declared_delimiter(line).is_some()
}

/// The delimiter that a spreadsheet's `sep=;` names.
pub(super) fn declared_delimiter(line: &str) -> Option<Delimiter> {
    let character = line.trim_matches('"').strip_prefix("sep=")?.parse().ok()?;
    Some(Delimiter::Character(character))
}

/// "# of 3" is a comment, but "#" is a symbol, and so is "#1 fan" beside a number.
fn is_comment(line: &str, row: SheetRow<'_>) -> bool {
    if !line.starts_with('#') {
        return false;
    }
    let is_word = |cell: &str| !is_numeral(cell) && cell.contains(char::is_alphabetic);
    !row.has_numeral() || (line.starts_with("# ") && row.cells().any(is_word))
}
