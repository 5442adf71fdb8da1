//! Tables of names and weights as people have them: from a spreadsheet, a paper or a script.
//!
//! A table is read in three stages:
//!
//! 1. `cut/` turns the text into a [`Sheet`] of cells.
//! 2. `guess/` finds the layout, as far as the user's [`LayoutChoices`] leave it open.
//! 3. `apply.rs` takes the names and weights from where the layout says, and guesses nothing.
//!
//! Invariant: every line that holds a number is used, or else the [`FileReading`] gives its number and
//! the reason. What can be read in two ways is a doubt in the reading, or an error.

mod apply;
mod cut;
mod delimiter;
mod guess;
mod layout;
mod matrix;
#[cfg(test)]
mod property_tests;
mod reading;
mod sheet;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use delimiter::Delimiter;
pub(crate) use layout::{FieldChoice, LayoutChoices, read_line_range};
pub(super) use matrix::plain_rows::{PlainRow, plain_rows};
pub(crate) use matrix::write_matrix;
pub(crate) use reading::{FileReading, LayoutSummary, LineProblem};

use delimiter::EXPORTED_HEADER;
use guess::LayoutGuess;
use layout::TableEntries;
use reading::at_line;
use sheet::Sheet;

use super::numerals::{is_numeral, is_whole};
use super::text_encoding::{DecodedText, to_text};
use super::{Encoding, InputFile, read_list};
use crate::engine::Document;
use crate::source::{Chain, Source};
use crate::support::{Failure, Shared};

pub(crate) const MAX_BYTES: usize = 32 << 20;
/// The longest line that is tried as a typed list of weights.
const MAX_LIST_BYTES: usize = 100_000;

/// What came of reading a text, and how it was read. A failure has a reading too, to show.
pub(crate) struct ReadAttempt<T> {
    pub result: Result<T, Failure>,
    pub reading: FileReading,
}

/// The second and third stages, for a source or for a chain.
type ReadSheet<T> = fn(Sheet<'_>, &LayoutChoices, &mut FileReading) -> Result<T, Failure>;

pub(crate) fn open_table(
    mut input: InputFile,
    encoding: Option<Encoding>,
    choices: &LayoutChoices,
) -> Result<(Document, FileReading), Failure> {
    let decoded = decode(
        &input.read_all(MAX_BYTES, "a table")?,
        &input.name,
        encoding,
    )?;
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
    let header = bytes
        .split(|&byte| byte == b'\n')
        .next()
        .unwrap_or_default();
    if encoding.is_none()
        && header.starts_with(EXPORTED_HEADER.as_bytes())
        && !header.contains(&b'\r')
        && let Ok(text) = std::str::from_utf8(bytes)
    {
        return Ok(DecodedText::verbatim(text));
    }
    to_text(bytes, name, encoding, "a table")
}

/// `text` has `\n` for its line ends.
pub(crate) fn attempt_table(text: &str, choices: &LayoutChoices) -> ReadAttempt<Source> {
    let line = text.trim();
    if line.len() <= MAX_LIST_BYTES
        && *choices == LayoutChoices::default()
        && !line.contains(['\n', '\t', '"', '\'', '|', '[', '{'])
        && !line.contains(", %")
        && !has_number_between_marks(line)
        && let Ok(source) = read_list(line)
    {
        let reading = FileReading {
            is_tabular: source.len() > 1,
            ..FileReading::default()
        };
        let result = Ok(source);
        return ReadAttempt { result, reading };
    }
    attempt(text, choices, read_source, |source| is_whole(source.sum()))
}

/// "f: 3: 5" is a row of cells, and no list of pairs.
fn has_number_between_marks(line: &str) -> bool {
    let mut cells = line.split([':', '=']).map(str::trim);
    cells.next_back();
    cells.skip(1).any(is_numeral)
}

fn read_source(
    sheet: Sheet<'_>,
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<Source, Failure> {
    let LayoutGuess {
        mut layout,
        ambiguity,
    } = guess::layout(&sheet, choices, reading)?;
    reading.is_ambiguous = ambiguity.is_some();
    let entries = TableEntries::of(&sheet, &layout);
    let weights = apply::weights(&entries, &layout).and_then(|mut weights| {
        if let Some(ambiguity) = ambiguity {
            return Err(ambiguity);
        }
        if guess::check_edges(&entries, &layout, choices, &weights, reading)? {
            layout.total = true;
            weights.pop();
        }
        Ok(weights)
    });
    apply::account(&entries, &layout, reading);
    let weights = weights?;
    let alphabet = apply::names(&entries, &layout, weights.len())?;
    // A large source needs the room.
    drop(entries);
    drop(sheet);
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

pub(crate) fn attempt_matrix(text: &str, choices: &LayoutChoices) -> ReadAttempt<Chain> {
    let has_whole_rows = |chain: &Chain| chain.rows().iter().all(|row| is_whole(row.sum()));
    attempt(
        &matrix::in_lines(text),
        choices,
        matrix::read,
        has_whole_rows,
    )
}

/// Reads `text` under the delimiter that it has. Where commas may separate or stand inside numbers,
/// the reading whose weights `are_whole` wins.
fn attempt<T: PartialEq>(
    text: &str,
    choices: &LayoutChoices,
    read: ReadSheet<T>,
    are_whole: fn(&T) -> bool,
) -> ReadAttempt<T> {
    let under = |delimiter| attempt_under(delimiter, text, choices, read);
    if let Some(delimiter) = choices.delimiter {
        return under(delimiter);
    }
    let guess = guess::delimiter::guess(text);
    let mut by_commas = under(guess.likeliest);
    let Some(rival) = guess.rival else {
        return by_commas;
    };
    let mut by_rival = under(rival);
    let layout = by_commas.reading.layout.as_ref();
    let line = layout.map_or(1, |layout| *layout.lines.start());
    let problem = format!(
        "the comma may separate two cells or stand inside a number (--delimiter , or --delimiter '{rival}' says which)"
    );
    let is_likelier = guess::delimiter::is_likelier(rival, text);
    match (&by_commas.result, &by_rival.result) {
        (Err(_), _) => return by_rival,
        (Ok(one), Ok(other)) if one == other => {}
        (Ok(one), Ok(other)) if are_whole(other) && !are_whole(one) => return by_rival,
        (Ok(one), Ok(other)) if are_whole(one) && !are_whole(other) => {
            if is_likelier {
                by_commas.reading.doubt(line, problem);
            }
        }
        (Ok(_), _) if is_likelier => {
            by_rival.reading.doubt(line, problem);
            return by_rival;
        }
        (Ok(_), Ok(_)) if rival == Delimiter::Spaces => {
            by_commas.result = Err(at_line(line, problem))
        }
        (Ok(_), _) => by_commas.reading.doubt(line, problem),
    }
    by_commas
}

fn attempt_under<T>(
    delimiter: Delimiter,
    text: &str,
    choices: &LayoutChoices,
    read: ReadSheet<T>,
) -> ReadAttempt<T> {
    let mut reading = FileReading {
        is_tabular: delimiter == Delimiter::Brackets,
        ..FileReading::default()
    };
    let result = if text.len() > MAX_BYTES {
        let most = MAX_BYTES >> 20;
        Err(Failure::new(format!("a table may take at most {most} MB")))
    } else {
        cut::cut(text, delimiter).and_then(|sheet| read(sheet, choices, &mut reading))
    };
    ReadAttempt { result, reading }
}
