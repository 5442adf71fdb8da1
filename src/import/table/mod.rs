//! Tables of names and weights as people have them: from a spreadsheet, a paper or a script.
//!
//! The text is cut into cells, and the cells' contents tell what each row and column is. Anything
//! that could be read in two ways is an error that names the line.

mod body;
mod cells;
mod columns;
mod exported;
mod json;
mod margins;
mod matrix;
mod printed;
mod rows;
#[cfg(test)]
mod tests;
mod totals;
mod words;

use cells::{Delimiter, Sheet};
pub(crate) use matrix::write_matrix;

use super::numerals::is_whole;
use super::text_encoding::{read_text, to_text};
use super::{Encoding, InputFile, read_list};
use crate::engine::Document;
use crate::source::{Chain, Source};
use crate::support::Failure;

pub(crate) const MAX_BYTES: usize = 32 << 20;

pub(crate) fn open_table(
    mut input: InputFile,
    encoding: Option<Encoding>,
) -> Result<Document, Failure> {
    let bytes = input.read_all(MAX_BYTES, "a table")?;
    let (source, guess) = match encoding
        .is_none()
        .then(|| exported::read_untouched(&bytes))
        .flatten()
    {
        Some(source) => (source, None),
        None => {
            let decoded = to_text(&bytes, &input.name, encoding, "a table")?;
            (read_any(&decoded.text), decoded.guessed_encoding)
        }
    };
    let source = source.map_err(|failure| failure.at(&input.name))?;
    Ok(
        Document::new(source).titled(guess.map_or(input.title.clone(), |guess| {
            format!("{} ({guess})", input.title)
        })),
    )
}

/// `text` has `\n` for its line ends.
pub(crate) fn read_table(text: &str) -> Result<Source, Failure> {
    if text.len() > MAX_BYTES {
        return Err(Failure::new(format!(
            "a table may take at most {} MB",
            MAX_BYTES >> 20
        )));
    }
    exported::read_untouched(text.as_bytes()).unwrap_or_else(|| read_any(text))
}

fn read_any(text: &str) -> Result<Source, Failure> {
    let text = &printed::bare(text);
    let trimmed = text.trim();
    // NumPy prints an array without commas.
    let array = trimmed
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    if let Some(array) = array.filter(|array| {
        array
            .split_whitespace()
            .all(|word| word.parse::<f64>().is_ok())
    }) {
        return read_list(array);
    }
    if json::is_json(trimmed) {
        return json::read(text);
    }
    let is_list = !trimmed.contains(['\t', '"', '|'])
        && (!trimmed.contains('\n') || trimmed.lines().all(|line| line.contains('=')));
    if let Some(source) = is_list.then(|| read_list(trimmed).ok()).flatten() {
        return Ok(source);
    }
    let read = |mut sheet: Sheet| {
        if exported::is_one(&sheet) {
            exported::read(sheet.rows.split_off(1))
        } else {
            rows::read(sheet)
        }
    };
    one_reading(text, read, |source| is_whole(source.sum()))
}

pub(crate) fn open_matrix(
    mut input: InputFile,
    encoding: Option<Encoding>,
) -> Result<Chain, Failure> {
    let text = read_text(&mut input, encoding, MAX_BYTES, "a matrix")?;
    read_matrix(&text).map_err(|failure| failure.at(&input.name))
}

pub(crate) fn read_matrix(text: &str) -> Result<Chain, Failure> {
    one_reading(
        &matrix::in_lines(&printed::bare(text)),
        matrix::read,
        |chain| chain.rows().iter().all(|row| is_whole(row.sum())),
    )
}

/// Reads `text` under the delimiter that it has. `is_convincing` settles a doubt between
/// commas that separate and commas inside numbers.
fn one_reading<T: PartialEq>(
    text: &str,
    read: impl Fn(Sheet) -> Result<T, Failure>,
    is_convincing: impl Fn(&T) -> bool,
) -> Result<T, Failure> {
    let sheet = Sheet::cut(text, Delimiter::of(text))?;
    let Some(line) = sheet.commas_may_be_decimal() else {
        return read(sheet);
    };
    match (
        read(sheet),
        Sheet::cut(text, Delimiter::Spaces).and_then(&read),
    ) {
        (Ok(one), Ok(other)) if one != other => {
            match (is_convincing(&one), is_convincing(&other)) {
                (true, false) => Ok(one),
                (false, true) => Ok(other),
                _ => Err(at_line(
                    line,
                    "the comma may separate two cells or stand inside a number: add a header row, or put semicolons between the cells",
                )),
            }
        }
        (Ok(found), _) | (_, Ok(found)) => Ok(found),
        (Err(one), Err(other)) => Err(if other.to_string().starts_with("line") {
            other
        } else {
            one
        }),
    }
}

fn at_line(line: usize, problem: impl std::fmt::Display) -> Failure {
    Failure::new(format!("line {line}: {problem}"))
}
