//! The first stage: a text becomes a sheet of cells, under a delimiter that is given.

pub(super) mod brackets;
mod hidden_names;
mod pairs;
mod separated;
pub(super) mod spaced;

use super::delimiter::Delimiter;
use super::sheet::{MAX_BYTES, Sheet, SheetRow};
use crate::import::numerals::is_numeral;
use crate::support::Failure;

/// What R Markdown puts before each line of output.
const MARGIN: &str = "## ";

/// `text` has `\n` for its line ends.
pub(super) fn cut(text: &str, delimiter: Delimiter) -> Result<Sheet<'_>, Failure> {
    if text.len() > MAX_BYTES {
        let most = MAX_BYTES >> 20;
        return Err(Failure::new(format!("a table may take at most {most} MB")));
    }
    let mut sheet = Sheet::empty(text, delimiter);
    if delimiter == Delimiter::Brackets {
        brackets::cut(&mut sheet)?;
        return Ok(sheet);
    }
    let has_margin = text
        .lines()
        .all(|line| MARGIN.starts_with(line) || line.starts_with(MARGIN));
    let mut number = 1;
    let mut start = 0;
    while start < text.len() {
        let mut line = text[start..].split('\n').next().unwrap_or_default();
        if has_margin {
            line = &line[line.len().min(MARGIN.len())..];
        }
        let taken = if is_frame(line) {
            line
        } else {
            cut_line(&mut sheet, line, number)?
        };
        number += 1 + taken[line.len()..]
            .bytes()
            .filter(|&byte| byte == b'\n')
            .count();
        start = sheet.place(taken).end + 1;
    }
    hidden_names::restore(&mut sheet);
    Ok(sheet)
}

/// Adds the rows of one line. Returns the text that they took, which is longer than the line if a
/// quoted cell runs on.
fn cut_line<'a>(sheet: &mut Sheet<'a>, line: &'a str, number: usize) -> Result<&'a str, Failure> {
    let rows = match sheet.delimiter {
        Delimiter::Character(separator) => vec![separated::record(sheet, line, separator)],
        Delimiter::Exported => vec![separated::record(sheet, line, ',')],
        Delimiter::Latex => separated::latex_rows(line),
        Delimiter::Mark(mark) => pairs::rows(line, mark),
        Delimiter::Uniq => vec![spaced::counted(line).unwrap_or_else(|| spaced::cells(line))],
        Delimiter::R => spaced::indexed(line).unwrap_or_else(|| vec![spaced::cells(line)]),
        Delimiter::Spaces => vec![spaced::cells(line)],
        Delimiter::Words | Delimiter::Brackets => vec![spaced::words(line)],
    };
    let Some(first) = rows.first() else {
        if line.contains(char::is_numeric) {
            sheet.add_comment(number, line)?;
        }
        return Ok(line);
    };
    if is_comment(sheet, line, first) {
        sheet.add_comment(number, line)?;
        return Ok(line);
    }
    for cells in &rows {
        sheet.add_row(number, cells)?;
    }
    let place = sheet.place(line);
    let end = first.last().map_or(0, |cell| sheet.place(cell).end);
    Ok(&sheet.text[place.start..place.end.max(end)])
}

/// Whether a line only draws or declares the table: a rule, a fence, or a spreadsheet's `sep=;`.
pub(super) fn is_frame(line: &str) -> bool {
    const STROKES: [&str; 6] = ["---", "===", "___", "──", "-|", "-:|"];
    let line = line.trim();
    let is_drawn = line.chars().all(|one| "-=:+_─┼|,; \t".contains(one));
    line.is_empty()
        || (is_drawn && STROKES.iter().any(|stroke| line.contains(stroke)))
        || (line.starts_with("```") && !line.contains(char::is_numeric))
        || line.starts_with("[,1]")
        || declared_delimiter(line).is_some()
}

/// The delimiter that a spreadsheet's `sep=;` names.
pub(super) fn declared_delimiter(line: &str) -> Option<Delimiter> {
    let character = line.trim_matches('"').strip_prefix("sep=")?.parse().ok()?;
    Some(Delimiter::Character(character))
}

/// "# of 3" is a comment, but "#" is a symbol, and so is "#1 fan" beside a number. Words after a #
/// stay a row until the table has begun, since they may be its header.
fn is_comment(sheet: &Sheet<'_>, line: &str, written: &[&str]) -> bool {
    let delimiter = sheet.delimiter;
    if !line.starts_with('#') || delimiter == Delimiter::Exported {
        return false;
    }
    let row = SheetRow {
        line: 0,
        written,
        delimiter,
    };
    if row.has_numeral() {
        let is_word = |text: &str| !is_numeral(text) && text.contains(char::is_alphabetic);
        return line.starts_with("# ") && row.texts().any(is_word);
    }
    let above = sheet.len().checked_sub(1).map(|index| sheet.row(index));
    let has_begun = above.is_some_and(|row| row.has_numeral() && !row.label().starts_with('#'));
    has_begun || row.len() < 2
}
