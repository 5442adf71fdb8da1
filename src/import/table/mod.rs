//! Tables of names and weights as people have them: from a spreadsheet, a paper or a script.
//!
//! A table is read in three stages:
//!
//! 1. `cut/` turns the text into a [`sheet::Sheet`] of cells.
//! 2. `guess/` lists the layouts that the user's [`LayoutChoices`] leave open, and takes the one
//!    that leaves least unexplained.
//! 3. `apply.rs` takes the names and weights from where the layout says, and guesses nothing.
//!
//! Invariant: every line that holds a number is used, or else the [`FileReading`] gives its number
//! and the reason. What can be read in two ways is a doubt in the reading, or an error.

mod apply;
mod cut;
mod delimiter;
mod guess;
mod layout;
mod matrix;
mod reading;
mod sheet;
#[cfg(test)]
mod tests;
mod words;

pub(super) use cut::brackets::is_bracketed;
pub(crate) use delimiter::Delimiter;
pub(crate) use layout::{FieldChoice, LayoutChoices, read_line_range};
pub(super) use matrix::matrix_in_lines;
pub(super) use matrix::plain_rows::{PlainRow, plain_rows};
pub(crate) use matrix::write_matrix;
pub(crate) use reading::{FileReading, LayoutSummary, LineProblem};
pub(super) use sheet::MAX_BYTES;

use delimiter::EXPORTED_HEADER;

use super::numerals::is_numeral;
use super::text_encoding::{DecodedText, to_text};
use super::{Encoding, InputFile, read_list};
use crate::engine::Document;
use crate::source::{Chain, Source};
use crate::support::{Failure, Shared};

/// The longest line that is tried as a typed list of weights.
const MAX_LIST_BYTES: usize = 100_000;

/// What came of reading a text, and how it was read. A failure has a reading too, to show.
pub(crate) struct ReadAttempt<T> {
    pub result: Result<T, Failure>,
    pub reading: FileReading,
}

pub(crate) fn open_table(
    mut input: InputFile,
    encoding: Option<Encoding>,
    choices: &LayoutChoices,
) -> Result<(Document, FileReading), Failure> {
    let bytes = input.read_all(MAX_BYTES, "a table")?;
    let decoded = decode(&bytes, &input.name, encoding)?;
    drop(bytes);
    let mut attempt = attempt_table(&decoded.text, choices);
    attempt.reading.note_encoding(&decoded);
    let source = attempt.result.map_err(|failure| failure.at(&input.name))?;
    let document = Document::new(source).titled(decoded.title(&input.title));
    Ok((document, attempt.reading))
}

/// The text of the table file `name`.
pub(super) fn decode(
    bytes: &[u8],
    name: &str,
    encoding: Option<Encoding>,
) -> Result<DecodedText, Failure> {
    // The names in an export may hold any character, so its line ends must stay as they are.
    let mut header = bytes.iter().take_while(|&&byte| byte != b'\n');
    if encoding.is_none()
        && bytes.starts_with(EXPORTED_HEADER.as_bytes())
        && header.all(|&byte| byte != b'\r')
        && let Ok(text) = std::str::from_utf8(bytes)
    {
        return Ok(DecodedText::verbatim(text));
    }
    to_text(bytes, name, encoding, "a table")
}

/// `text` has `\n` for its line ends.
pub(crate) fn attempt_table(text: &str, choices: &LayoutChoices) -> ReadAttempt<Source> {
    let mut reading = FileReading::default();
    let result = read_source(text, choices, &mut reading);
    reading.skipped.sort_by_key(|skipped| skipped.line);
    ReadAttempt { result, reading }
}

/// Whether a text may be a list of weights as it is typed. "f: 3: 5" is a row of cells instead.
fn may_be_list(text: &str) -> bool {
    let mut between_marks = text.split([':', '=']).map(str::trim);
    between_marks.next_back();
    text.len() <= MAX_LIST_BYTES
        && !text.contains(['\n', '\t', '"', '\'', '|', '[', '{'])
        && !text.contains(", %")
        && !between_marks.skip(1).any(is_numeral)
}

fn read_source(
    text: &str,
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<Source, Failure> {
    if *choices == LayoutChoices::default()
        && may_be_list(text.trim())
        && let Ok(source) = read_list(text)
    {
        return Ok(source);
    }
    let sheets = guess::delimiter::sheets(text, choices)?;
    let mut guess = guess::layout(&sheets, choices, reading)?;
    let weights = guess.weights(choices, reading);
    apply::account(&guess.layout, reading);
    let weights = weights?;
    let alphabet = apply::names(&guess.layout)?;
    // A large source needs the room.
    drop(sheets);
    Ok(Source::over(Shared::new(alphabet), weights)?)
}

pub(crate) fn open_matrix(
    mut input: InputFile,
    encoding: Option<Encoding>,
    choices: &LayoutChoices,
) -> Result<(Chain, FileReading), Failure> {
    let bytes = input.read_all(MAX_BYTES, "a matrix")?;
    let decoded = to_text(&bytes, &input.name, encoding, "a matrix")?;
    let mut attempt = attempt_matrix(&decoded.text, choices);
    attempt.reading.note_encoding(&decoded);
    let chain = attempt.result.map_err(|failure| failure.at(&input.name))?;
    Ok((chain, attempt.reading))
}

/// The chain in a typed matrix.
pub(crate) fn read_matrix(text: &str) -> Result<Chain, Failure> {
    attempt_matrix(text, &LayoutChoices::default()).result
}

/// The reading's lines and cells are those of [`matrix_in_lines`].
pub(crate) fn attempt_matrix(text: &str, choices: &LayoutChoices) -> ReadAttempt<Chain> {
    let mut reading = FileReading::default();
    let result = matrix::read(&matrix_in_lines(text), choices, &mut reading);
    reading.skipped.sort_by_key(|skipped| skipped.line);
    ReadAttempt { result, reading }
}
