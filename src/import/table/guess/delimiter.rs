//! Which delimiter a text has: the one that finds numbers in most of its lines.

use std::collections::HashSet;

use crate::import::numerals::is_numeral;
use crate::import::table::cut::{cut, declared_delimiter, is_bracketed};
use crate::import::table::delimiter::{Delimiter, EXPORTED_HEADER};
use crate::import::table::sheet::{Sheet, SheetRow, SheetRowKind};
use crate::import::table::words;

/// The number of bytes that each delimiter is tried on.
const SAMPLE_BYTES: usize = 32 << 10;

pub(in crate::import::table) struct DelimiterGuess {
    pub likeliest: Delimiter,
    /// One that explains as many lines, if the commas may all stand inside numbers.
    pub rival: Option<Delimiter>,
}

struct TriedDelimiter<'a> {
    sheet: Sheet<'a>,
    /// The number of lines that have its form and hold a number, and a header above them.
    explained: usize,
}

pub(in crate::import::table) fn guess(text: &str) -> DelimiterGuess {
    let sure = |likeliest| DelimiterGuess {
        likeliest,
        rival: None,
    };
    if let Some(evident) = evident(text) {
        return sure(evident);
    }
    let sample = sample(text);
    let tried: Vec<TriedDelimiter<'_>> = Delimiter::TRIED
        .into_iter()
        .filter_map(|delimiter| tried(sample, delimiter))
        .collect();
    // Spaces explain titles and notes too, so the others need only half as many lines.
    let most = tried.iter().map(|one| one.explained).max().unwrap_or(0);
    let mut good = tried.iter().filter(|one| 2 * one.explained > most);
    let Some(best) = good.next() else {
        return sure(Delimiter::Spaces);
    };
    if best.sheet.delimiter == Delimiter::Spaces && has_word_columns(sample) {
        return sure(Delimiter::Words);
    }
    let likeliest = best.sheet.delimiter;
    let decimal_rows = rows_with_decimal_commas(&best.sheet);
    if likeliest != Delimiter::COMMA || 2 * decimal_rows <= best.explained {
        return sure(likeliest);
    }
    let rival = good.find(|other| other.explained >= decimal_rows && !repeats_a_name(&other.sheet));
    DelimiterGuess {
        likeliest,
        rival: rival.map(|other| other.sheet.delimiter),
    }
}

/// The delimiter of a text that says what it is.
fn evident(text: &str) -> Option<Delimiter> {
    let is_tabular_row = |line: &str| line.contains(" & ") && line.ends_with(" \\\\");
    if text.starts_with(EXPORTED_HEADER) {
        Some(Delimiter::Exported)
    } else if is_bracketed(text) {
        Some(Delimiter::Brackets)
    } else if sample(text).lines().any(is_tabular_row) {
        Some(Delimiter::Latex)
    } else {
        declared_delimiter(text.lines().next()?)
    }
}

/// The start of `text`, in whole lines if they are short enough. A long preamble is left out.
fn sample(text: &str) -> &str {
    if text.len() <= SAMPLE_BYTES {
        return text;
    }
    let is_preamble = |line: &&str| line.starts_with('#') || !line.contains(char::is_numeric);
    let preamble = text.split_inclusive('\n').take_while(is_preamble);
    let mut start: usize = preamble.map(str::len).sum();
    if start < SAMPLE_BYTES / 2 {
        start = 0;
    }
    let sample = &text[start..text.floor_char_boundary(start + SAMPLE_BYTES)];
    match sample.rfind('\n') {
        Some(end) if end > SAMPLE_BYTES / 2 => &sample[..end],
        _ => sample,
    }
}

fn tried(sample: &str, delimiter: Delimiter) -> Option<TriedDelimiter<'_>> {
    let is_absent = match delimiter {
        Delimiter::Character(character) => !sample.contains(character),
        Delimiter::Mark(mark) => !sample.contains(mark),
        _ => false,
    };
    if is_absent {
        return None;
    }
    let sheet = cut(sample, delimiter).ok()?;
    let mut lines: Vec<usize> = sheet
        .rows()
        .filter(|row| row.kind == SheetRowKind::Delimited && row.has_numeral())
        .map(|row| row.line)
        .collect();
    lines.dedup();
    // Any two words would pass for a header between spaces.
    let is_headed = delimiter != Delimiter::Spaces && has_header(&sheet);
    Some(TriedDelimiter {
        explained: lines.len() + usize::from(is_headed),
        sheet,
    })
}

/// Whether a row of words stands on a row with numbers, cell for cell. A title would have a space
/// after its comma where that row has none.
fn has_header(sheet: &Sheet<'_>) -> bool {
    let is_spaced = |row: SheetRow<'_>| sheet.text[row.place(1)].starts_with(' ');
    (1..sheet.len()).any(|index| {
        let above = sheet.row(index - 1);
        let row = sheet.row(index);
        above.filled().count() > 1
            && above.len() == row.len()
            && (above.len() > 2 || !is_spaced(above) || is_spaced(row))
            && !joins_digits(sheet, above)
            && row.kind == SheetRowKind::Delimited
            && !above.has_numeral()
            && row.has_numeral()
    })
}

/// Whether a header has a word for each word of the rows below it, as in "codon acid count".
fn has_word_columns(sample: &str) -> bool {
    let Ok(sheet) = cut(sample, Delimiter::Words) else {
        return false;
    };
    let is_header =
        |row: &SheetRow<'_>| !row.has_numeral() && row.cells().any(words::means_weights);
    let mut rows = sheet.rows().skip_while(|row| !is_header(row));
    let Some(header) = rows.next() else {
        return false;
    };
    let body: Vec<SheetRow<'_>> = rows.filter(|row| row.has_numeral()).collect();
    let starts_with_two_words = |row: &SheetRow<'_>| !row.cells().take(2).any(is_numeral);
    body.iter().all(|row| row.len() == header.len())
        && body.iter().any(starts_with_two_words)
        && !words::means_names(header.cell(1))
}

/// The number of rows whose commas may stand inside numbers. It is 0 if a header, a numbering or
/// a row such as "a,5" shows that they separate.
fn rows_with_decimal_commas(sheet: &Sheet<'_>) -> usize {
    let rows: Vec<SheetRow<'_>> = sheet
        .rows()
        .filter(|row| joins_digits(sheet, *row))
        .collect();
    let first_cells: Vec<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let is_numbered = rows.len() > 2
        && super::is_counting(&first_cells)
        && rows
            .iter()
            .all(|row| row.len() == 2 && is_numeral(row.cell(1)))
        && rows.iter().any(|row| row.cell(1).len() != 3);
    let follows_word = |row: SheetRow<'_>| {
        !sheet.text[row.place(0)].ends_with(char::is_numeric)
            && sheet.text[row.place(1)].starts_with(char::is_numeric)
    };
    if is_numbered || has_header(sheet) || sheet.rows().any(follows_word) {
        0
    } else {
        rows.len()
    }
}

/// Under spaces, "Day 1,5" and "Day 2,7" would both be the symbol "Day".
fn repeats_a_name(sheet: &Sheet<'_>) -> bool {
    let mut seen = HashSet::new();
    let mut names = sheet
        .sample()
        .filter(|row| row.len() == 2)
        .filter_map(|row| row.filled().find(|cell| !is_numeral(cell)));
    names.any(|name| !seen.insert(name))
}

/// Whether a comma of the row stands between two digits, and any other has a space after it.
fn joins_digits(sheet: &Sheet<'_>, row: SheetRow<'_>) -> bool {
    let written = |column: usize| &sheet.text[row.place(column)];
    let joins = |column: usize| {
        let is_unquoted = row.place(column - 1).end + 1 == row.place(column).start;
        is_unquoted
            && written(column - 1).ends_with(char::is_numeric)
            && written(column).starts_with(char::is_numeric)
    };
    let mut commas = 1..row.len();
    commas.clone().any(joins)
        && commas.all(|column| joins(column) || written(column).starts_with(' '))
}

/// Whether the names would have to end in digits for the commas to separate, though `rival` gives
/// them plain ones. That is not so with numbers alone, nor with names such as "12:30" and "A-1".
pub(in crate::import::table) fn is_likelier(rival: Delimiter, text: &str) -> bool {
    let text = sample(text);
    let Delimiter::Mark(mark) = rival else {
        return 2 * text
            .lines()
            .filter(|line| has_name_and_number(line))
            .count()
            > text.lines().filter(|line| line.contains(',')).count();
    };
    text.match_indices(mark).any(|(at, _)| {
        let is_after_word = mark != "-" && !text[..at].ends_with(char::is_numeric);
        is_after_word || text[at + mark.len()..].starts_with(' ')
    })
}

/// Whether a line has a word beside its digits, or anything apart from them before its first comma.
fn has_name_and_number(line: &str) -> bool {
    let line = line.trim();
    let has_two_parts = line
        .split_once(',')
        .is_some_and(|(start, _)| start.contains(' '));
    line.contains(char::is_numeric)
        && (line.contains(char::is_alphabetic) || (has_two_parts && !is_numeral(line)))
}
