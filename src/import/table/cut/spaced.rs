//! Lines with spaces between their cells, and what `uniq -c` and R print.

use crate::import::numerals::is_numeral;
use crate::import::table::sheet::MAX_SIDE;

pub(super) const BLANKS: [char; 2] = [' ', '\t'];
/// The columns in which `uniq -c` writes a count.
const UNIQ_WIDTH: usize = 7;

/// The first word of `text`, which starts with no blank. Quotes hold a word together, and a
/// number keeps the % after it.
pub(super) fn first_word(text: &str) -> &str {
    if let Some(inside) = text.strip_prefix('"')
        && let Some(length @ 1..) = inside.find('"')
    {
        return &text[..length + 2];
    }
    let word = text.split(BLANKS).next().unwrap_or_default();
    let after = &text[word.len()..];
    let sign_follows = after == " %" || after.starts_with(" % ");
    if sign_follows && is_numeral(word) && !word.ends_with('%') {
        return &text[..word.len() + 2];
    }
    word
}

pub(super) fn words(line: &str) -> Vec<&str> {
    split(line, false)
}

/// The words of a line. In a row of numbers, words side by side are one name.
pub(super) fn cells(line: &str) -> Vec<&str> {
    let cells = split(line, true);
    if cells.iter().any(|cell| is_numeral(cell.trim_matches('"'))) {
        cells
    } else {
        // A header may stand in a comment.
        words(line.strip_prefix("# ").unwrap_or(line))
    }
}

fn split(line: &str, joins_names: bool) -> Vec<&str> {
    let mut cells = Vec::new();
    let mut name_start = None;
    let mut rest = line.trim_start_matches(BLANKS);
    while !rest.is_empty() && cells.len() < MAX_SIDE {
        let word = first_word(rest);
        let start = line.len() - rest.len();
        let is_quoted = word.len() > 2 && word.starts_with('"') && word.ends_with('"');
        if !joins_names || is_quoted || is_numeral(word) {
            name_start = None;
            cells.push(word);
        } else if let Some(name_start) = name_start {
            cells.pop();
            cells.push(&line[name_start..start + word.len()]);
        } else {
            name_start = Some(start);
            cells.push(word);
        }
        rest = rest[word.len()..].trim_start_matches(BLANKS);
    }
    cells
}

/// The count and the name on a line of `uniq -c`.
pub(in crate::import::table) fn counted(line: &str) -> Option<Vec<&str>> {
    let (count, rest) = line.split_at_checked(UNIQ_WIDTH)?;
    let name = rest.strip_prefix(' ')?;
    let is_counted = count.starts_with(' ')
        && count.trim_start().parse::<u32>().is_ok()
        && (name.trim().is_empty() || !name.starts_with(' '))
        && !name.split(BLANKS).skip(1).any(is_numeral);
    is_counted.then(|| vec![count.trim_start(), name])
}

/// The row that follows R's `[12,]`, or a row for each number after its `[12]`.
pub(in crate::import::table) fn indexed(line: &str) -> Option<Vec<Vec<&str>>> {
    let (index, rest) = line.trim_start().strip_prefix('[')?.split_once("] ")?;
    index.trim_end_matches(',').parse::<u32>().ok()?;
    if index.ends_with(',') {
        Some(vec![cells(rest)])
    } else {
        Some(words(rest).into_iter().map(|word| vec![word]).collect())
    }
}
