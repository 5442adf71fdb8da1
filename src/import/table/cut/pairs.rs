//! Lines with a mark between a name and its weight: `a: 2`, `a = 2, b = 1`, or `1 = sun = 4`.

use super::spaced::{self, BLANKS};
use crate::import::numerals::is_numeral;
use crate::import::table::sheet::MAX_SIDE;

/// More bytes than any weight takes.
const LONGEST_WEIGHT: usize = 1000;

/// Each mark ends a cell, and a weight that has a name after it ends a row.
pub(super) fn rows<'a>(line: &'a str, mark: &str) -> Vec<Vec<&'a str>> {
    let is_spaced = line.contains(&spaced(mark));
    let mut rows = Vec::new();
    let mut cells = Vec::new();
    let mut rest = line;
    while rows.len() + cells.len() <= MAX_SIDE
        && let Some((before, after)) = split_at_mark(rest, mark, is_spaced)
    {
        cells.push(before);
        rest = after.trim_start_matches(BLANKS);
        if let Some(weight) = leading_weight(rest)
            && let next = &rest[weight.len()..]
            && next.contains(mark)
            && !next.trim_start().starts_with(mark)
        {
            cells.push(weight);
            rows.push(std::mem::take(&mut cells));
            let next = next.strip_prefix([',', ';']).unwrap_or(next);
            rest = next.strip_prefix(' ').unwrap_or(next);
        }
    }
    if !cells.is_empty() && leading_weight(rest).is_some() {
        let words = spaced::cells(rest).into_iter();
        cells.extend(words.map(|word| word.trim_end_matches([',', ';'])));
    } else if cells.is_empty() {
        cells = without_pair(line, mark);
    } else {
        cells.push(rest);
    }
    rows.push(cells);
    rows
}

/// The cells of a header, of a name with no weight, or of a title.
fn without_pair<'a>(line: &'a str, mark: &str) -> Vec<&'a str> {
    match line.split_once(mark) {
        Some((name, rest)) if !rest.contains(char::is_numeric) => vec![name, rest],
        _ if line.contains(char::is_numeric) => vec![line],
        _ => spaced::words(line),
    }
}

/// The mark as it is written with spaces. A colon has none before it.
fn spaced(mark: &str) -> String {
    if mark == ":" {
        ": ".into()
    } else {
        format!(" {mark} ")
    }
}

/// What stands before and after the first mark that is no part of a name. If the line `is_spaced`,
/// the marks without spaces in "covid-19 - 5" and "12:30: 5" are.
fn split_at_mark<'a>(text: &'a str, mark: &str, is_spaced: bool) -> Option<(&'a str, &'a str)> {
    if is_spaced && mark != ":" {
        return text.split_once(&spaced(mark));
    }
    for (at, _) in text.match_indices(mark) {
        let before = &text[..at];
        let after = &text[at + mark.len()..];
        if mark == ":" && after.starts_with(BLANKS) {
            return Some((before, after));
        }
        let is_time = is_spaced && before.ends_with(char::is_numeric);
        if before.is_empty() || is_time || (mark == "-" && is_sign_or_hyphen(before, after)) {
            continue;
        }
        let weight_on = after.trim_start_matches(BLANKS);
        if let Some(weight) = leading_weight(weight_on)
            && let next = weight_on[weight.len()..].trim_start_matches([',', ';', ' ', '\t'])
            && (next.is_empty() || next.contains(mark) || after.starts_with(BLANKS))
        {
            return Some((before, after));
        }
    }
    None
}

/// Whether a `-` is that of "a -2", "1e-3", "10-19" or "B- 5".
fn is_sign_or_hyphen(before: &str, after: &str) -> bool {
    let mantissa = before.strip_suffix(['e', 'E']).unwrap_or(before);
    mantissa.ends_with(char::is_numeric)
        || (before.ends_with(BLANKS) && before.len() > 1)
        || after.starts_with(BLANKS)
}

/// The number that `text` starts with, if it ends at a blank, a comma or a semicolon.
fn leading_weight(text: &str) -> Option<&str> {
    if !text.chars().take(4).any(char::is_numeric) {
        return None;
    }
    // A line may hold a million pairs, so the look ends at the next word or mark.
    let near = &text[..text.floor_char_boundary(LONGEST_WEIGHT)];
    let near = near.split_inclusive(is_past_number).next()?;
    let near = near.split(", ").next()?.trim_end_matches([',', ';']);
    let word = spaced::first_word(near);
    if is_numeral(word.trim_matches('"')) {
        return Some(word);
    }
    // In "a:2,b:3" the first comma ends the number, but not in "a: 0,2: 3".
    if text[word.len()..].starts_with(' ') && is_numeral(word.trim_end_matches(':')) {
        return None;
    }
    word.split(',').next().filter(|start| is_numeral(start))
}

fn is_past_number(character: char) -> bool {
    ":=;".contains(character) || (character.is_alphabetic() && !"eE".contains(character))
}
