//! Which delimiters a text may have: the first that finds numbers in most of its lines, and the
//! next ones too if it may also stand inside numbers, as a comma may.

use super::is_counting;
use crate::import::numerals::is_numeral;
use crate::import::table::cut::{brackets, cut, declared_delimiter, is_frame, spaced};
use crate::import::table::delimiter::{Delimiter, EXPORTED_HEADER};
use crate::import::table::layout::LayoutChoices;
use crate::import::table::sheet::{SAMPLE_ROWS, Sheet, SheetRow};
use crate::import::table::words::Heading;
use crate::support::Failure;

/// The number of bytes that each delimiter is tried on.
const SAMPLE_BYTES: usize = 32 << 10;

/// The text under each delimiter that it may have. There is at least one.
pub(in crate::import::table) fn sheets<'a>(
    text: &'a str,
    choices: &LayoutChoices,
) -> Result<Vec<Sheet<'a>>, Failure> {
    let sample = sample(text, choices);
    let delimiters = match choices.delimiter.or_else(|| evident(text, sample)) {
        Some(delimiter) => vec![delimiter],
        None => plausible(sample),
    };
    delimiters.into_iter().map(|one| cut(text, one)).collect()
}

fn plausible(sample: &str) -> Vec<Delimiter> {
    let mut sheets = Vec::new();
    for delimiter in Delimiter::TRIED {
        if delimiter.occurs_in(sample) {
            sheets.extend(cut(sample, delimiter));
        }
    }
    // Spaces explain titles and notes too, so the others need only half as many lines.
    let most = sheets.iter().map(explained_lines).max().unwrap_or(0);
    sheets.retain(|sheet| 2 * explained_lines(sheet) > most);
    if let Some(sure) = sheets.iter().position(|sheet| !cuts_numbers(sheet)) {
        sheets.truncate(sure + 1);
    }
    match sheets.first().map(|sheet| sheet.delimiter) {
        Some(Delimiter::Spaces) if has_word_columns(sample) => vec![Delimiter::Words],
        Some(_) => sheets.iter().map(|sheet| sheet.delimiter).collect(),
        None => vec![Delimiter::Spaces],
    }
}

/// The delimiter of a text that shows what wrote it.
fn evident(text: &str, sample: &str) -> Option<Delimiter> {
    let mut numbered: Vec<&str> = sample.lines().collect();
    numbered.retain(|line| line.contains(char::is_numeric));
    let lines = || numbered.iter().copied();
    let half = numbered.len() / 2;
    if text.starts_with(EXPORTED_HEADER) {
        Some(Delimiter::Exported)
    } else if brackets::is_bracketed(text) {
        Some(Delimiter::Brackets)
    } else if lines().any(|line| line.ends_with(" \\\\")) {
        Some(Delimiter::Latex)
    } else if sample.lines().any(is_markdown_rule) {
        Some(Delimiter::Character('|'))
    } else if lines().filter_map(spaced::counted).count() > half {
        Some(Delimiter::Uniq)
    } else if lines().filter_map(spaced::indexed).count() > half {
        Some(Delimiter::R)
    } else {
        declared_delimiter(text.lines().next()?)
    }
}

fn is_markdown_rule(line: &str) -> bool {
    line.starts_with("|-") && is_frame(line)
}

/// The start of the chosen lines. A long preamble is left out.
fn sample<'a>(mut text: &'a str, choices: &LayoutChoices) -> &'a str {
    if let Some(lines) = &choices.lines {
        let lengths = || text.split_inclusive('\n').map(str::len);
        text = &text[lengths().take(lines.start() - 1).sum()..lengths().take(*lines.end()).sum()];
    }
    let is_preamble = |line: &&str| line.starts_with('#') || !line.contains(char::is_numeric);
    let preamble = text.split_inclusive('\n').take_while(is_preamble);
    let length = preamble.map(str::len).sum();
    if length > SAMPLE_BYTES / 2 {
        text = &text[length..];
    }
    &text[..text.floor_char_boundary(SAMPLE_BYTES)]
}

/// The number of lines that the delimiter cuts so that a number stands apart, and their header.
fn explained_lines(sheet: &Sheet<'_>) -> usize {
    // Spaces need nothing beside a number, and would take any two words for a header.
    let is_spaces = sheet.delimiter == Delimiter::Spaces;
    let mut rows = sheet.sample(0..sheet.len());
    if is_spaces {
        rows.retain(|row| !row.label().contains(", "));
    } else {
        rows.retain(|row| row.len() > 1);
    }
    rows.dedup_by_key(|row| row.line);
    let Some(first) = rows.first() else {
        return 0;
    };
    let above = sheet.rows(0..sheet.rows_above(first.line)).last();
    let is_header =
        |above: SheetRow<'_>| above.len() == first.len() && shows_delimiter(sheet, above);
    let has_header = !is_spaces && above.is_some_and(is_header);
    rows.len() + usize::from(has_header)
}

/// Whether the row was cut at the delimiter. Between marks, a line without one is cut into words.
fn shows_delimiter(sheet: &Sheet<'_>, row: SheetRow<'_>) -> bool {
    let mut from_row = sheet.text[sheet.place(row.written[0]).start..].lines();
    from_row
        .next()
        .is_some_and(|line| sheet.delimiter.occurs_in(line))
}

/// Whether the delimiter stands between digits, and otherwise only before a space, as in prose.
pub(super) fn cuts_numbers(sheet: &Sheet<'_>) -> bool {
    let is_comma = sheet.delimiter == Delimiter::COMMA;
    if !is_comma && sheet.delimiter != Delimiter::Mark(":") {
        return false;
    }
    let mut cut_rows = Vec::new();
    for row in sheet.rows(0..sheet.len()).take(SAMPLE_ROWS) {
        let mut is_cut = false;
        for pair in row.written.windows(2) {
            let between = &sheet.text[sheet.place(pair[0]).end..sheet.place(pair[1]).start];
            if between.contains(' ') || pair[1].starts_with(' ') || pair[1].is_empty() {
                continue;
            }
            let digit_before = pair[0].ends_with(char::is_numeric);
            let digit_after = pair[1].starts_with(char::is_numeric);
            let follows_fraction = is_comma && pair[0].contains('/') && is_numeral(pair[0]);
            let is_in_header = !digit_before && !row.has_numeral();
            if digit_before != digit_after || follows_fraction || is_in_header {
                return false;
            }
            is_cut |= digit_before;
        }
        cut_rows.extend(is_cut.then_some(row));
    }
    // "1,10", "2,20", "3,30" are numbered rows, but "1,000", "2,500", "3,250" may be thousands.
    let labels: Vec<&str> = cut_rows.iter().map(|row| row.text(0)).collect();
    let is_pair = |row: &SheetRow<'_>| row.len() == 2 && is_numeral(row.text(1));
    let are_thousands = cut_rows.iter().all(|row| row.text(1).len() == 3);
    let is_numbered = labels.len() > 2 && is_counting(&labels) && cut_rows.iter().all(is_pair);
    !cut_rows.is_empty() && (!is_numbered || are_thousands || !is_comma)
}

/// Whether a header has a word for each word of the rows below it, as in "codon acid count".
fn has_word_columns(sample: &str) -> bool {
    let Ok(sheet) = cut(sample, Delimiter::Words) else {
        return false;
    };
    let heads_weights = |text: &str| Heading::of(text).is_surely_of_weights();
    let is_header = |row: SheetRow<'_>| !row.has_numeral() && row.texts().any(heads_weights);
    let Some(index) = sheet.rows(0..sheet.len()).position(is_header) else {
        return false;
    };
    let header = sheet.row(index);
    let body = sheet.sample(index..sheet.len());
    let weights = header.texts().position(heads_weights).unwrap_or(0);
    let has_weight = |row: &SheetRow<'_>| is_numeral(row.text(weights));
    body.iter()
        .all(|row| row.len() == header.len() && has_weight(row))
        && body.iter().any(|row| !row.texts().take(2).any(is_numeral))
        && Heading::of(header.text(1)) != Heading::Names
}
