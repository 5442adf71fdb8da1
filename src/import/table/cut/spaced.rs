//! Lines with spaces between their cells, and the forms that build on them: `a: 2`, `uniq -c`, R.
//!
//! A line that lacks the expected form is cut at its spaces.

use crate::import::numerals::is_numeral;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::sheet::{Sheet, SheetRowKind};
use crate::support::Failure;

const BLANKS: [char; 2] = [' ', '\t'];
/// The columns in which `uniq -c` writes a count.
const UNIQ_WIDTH: usize = 7;
/// More bytes than any weight takes.
const LONGEST_WEIGHT: usize = 1000;

/// The first word of `text`, which starts with no blank. Quotes hold a word together, and a
/// number keeps the % after it.
fn first_word(text: &str) -> &str {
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

fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut rest = line;
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(BLANKS);
        let word = first_word(rest);
        rest = &rest[word.len()..];
        (!word.is_empty()).then_some(word)
    })
}

fn unquoted(word: &str, quote: char) -> &str {
    match word
        .strip_prefix(quote)
        .and_then(|rest| rest.strip_suffix(quote))
    {
        Some(inside) if !inside.is_empty() => inside,
        _ => word,
    }
}

/// Pushes each word as a cell. In a row of numbers, words side by side are one name.
pub(super) fn cut_words<'a>(sheet: &mut Sheet<'a>, mut line: &'a str) -> Result<(), Failure> {
    let has_numbers = words(line).any(|word| is_numeral(unquoted(word, '"')));
    if !has_numbers {
        // A header may stand in a comment.
        line = line.strip_prefix("# ").unwrap_or(line);
    }
    let joins = has_numbers && sheet.delimiter != Delimiter::Words;
    let is_bare = |word: &&str| joins && unquoted(word, '"') == *word && !is_numeral(word);
    let mut words = words(line).peekable();
    while let Some(first) = words.next() {
        if !is_bare(&first) {
            sheet.push(unquoted(first, '"'))?;
            continue;
        }
        let mut last = first;
        while let Some(next) = words.next_if(is_bare) {
            last = next;
        }
        let name = &sheet.text[sheet.offset(first)..sheet.offset(last) + last.len()];
        if name.contains("  ") || name.contains('\t') {
            let parts: Vec<&str> = name.split_ascii_whitespace().collect();
            sheet.push_escaped(name, parts.join(" "))?;
        } else {
            sheet.push(name)?;
        }
    }
    Ok(())
}

/// Pushes a line of `uniq -c`.
pub(super) fn cut_counted<'a>(
    sheet: &mut Sheet<'a>,
    line: &'a str,
) -> Result<SheetRowKind, Failure> {
    if let Some((count, rest)) = line.split_at_checked(UNIQ_WIDTH)
        && count.starts_with(' ')
        && count.trim_start().parse::<u32>().is_ok()
        && let Some(name) = rest.strip_prefix(' ')
        && (name.trim().is_empty() || !name.starts_with(' '))
        && !words(name).skip(1).any(is_numeral)
    {
        sheet.push(count.trim_start())?;
        sheet.push(name)?;
        return Ok(SheetRowKind::Delimited);
    }
    cut_words(sheet, line)?;
    Ok(SheetRowKind::Other)
}

/// Pushes what follows R's `[12,]` as a row, or adds a row for each number after its `[12]`.
pub(super) fn cut_indexed<'a>(
    sheet: &mut Sheet<'a>,
    line: &'a str,
    number: usize,
) -> Result<SheetRowKind, Failure> {
    if let Some(rest) = line.trim_start().strip_prefix('[')
        && let Some((index, rest)) = rest.split_once("] ")
        && index.trim_end_matches(',').parse::<u32>().is_ok()
    {
        if index.ends_with(',') {
            cut_words(sheet, rest)?;
        } else {
            for word in words(rest) {
                sheet.end_row(number, SheetRowKind::Delimited);
                sheet.push(word)?;
            }
        }
        return Ok(SheetRowKind::Delimited);
    }
    cut_words(sheet, line)?;
    Ok(SheetRowKind::Other)
}

/// A name, a mark and a number, at the start of some text.
struct MarkedPair<'a> {
    name: &'a str,
    weight: &'a str,
    /// The text after the number and the comma or semicolon that may close it.
    rest: &'a str,
    /// Whether a space follows the mark. Without one it may be that of "covid-19" or "12:30".
    is_spaced: bool,
}

/// Adds a row for each `name: weight` on the line, and leaves the last of them open.
pub(super) fn cut_pairs<'a>(
    sheet: &mut Sheet<'a>,
    line: &'a str,
    number: usize,
    mark: &str,
) -> Result<SheetRowKind, Failure> {
    let separator = if mark.starts_with([':', '：']) {
        format!("{mark} ")
    } else {
        format!(" {mark} ")
    };
    if is_in_columns(line, &separator) {
        for cell in line.split(&separator) {
            sheet.push(unquoted(cell.trim(), '"'))?;
        }
        return Ok(SheetRowKind::Delimited);
    }
    let mut last: Option<MarkedPair<'a>> = None;
    let mut rest = line;
    let needs_space = line.contains(&format!(" {mark} "));
    while let Some(pair) = first_pair(rest, mark, needs_space) {
        sheet.end_row(number, SheetRowKind::Delimited);
        sheet.push(pair.name)?;
        sheet.push(pair.weight)?;
        rest = pair.rest;
        last = Some(pair);
    }
    match last {
        Some(pair) if pair.is_spaced || rest.trim().is_empty() => {
            cut_words(sheet, rest)?;
            return Ok(SheetRowKind::Delimited);
        }
        Some(_) => sheet.discard_rows_on(number),
        None => {}
    }
    match line.split_once(mark) {
        Some((name, rest)) if !words(line).any(is_numeral) && !name.is_empty() => {
            sheet.push(name)?;
            sheet.push(rest)?;
        }
        _ => cut_words(sheet, line)?,
    }
    Ok(SheetRowKind::Other)
}

/// Whether the mark separates columns, as in `1 = sun = 4` or `4 = sun`, rather than makes pairs.
fn is_in_columns(line: &str, separator: &str) -> bool {
    let mut pieces = line.split(separator);
    let (Some(first), Some(second)) = (pieces.next(), pieces.next().map(str::trim)) else {
        return false;
    };
    // Between two pairs stand a weight and the next name.
    let is_pair = |weight: &str| weight != second || pieces.next().is_none();
    first.is_empty() || !leading_weight(second).is_some_and(is_pair)
}

/// `needs_space` passes over the first mark of "covid-19 - 5".
fn first_pair<'a>(text: &'a str, mark: &str, needs_space: bool) -> Option<MarkedPair<'a>> {
    for (at, _) in text.match_indices(mark) {
        let before = &text[..at];
        let after = &text[at + mark.len()..];
        let is_spaced = after.starts_with(BLANKS);
        let is_hyphen = mark == "-" && is_no_dash(before, is_spaced);
        if before.is_empty() || is_hyphen || (needs_space && !is_spaced) {
            continue;
        }
        let after = after.trim_start_matches(BLANKS);
        let Some(weight) = leading_weight(after) else {
            continue;
        };
        // Where a weight comes first, the mark is a part of the name, as in "7 12:30".
        if !is_spaced && words(before).nth(1).is_some() && words(before).take(1).all(is_numeral) {
            return None;
        }
        let rest = &after[weight.len()..];
        return Some(MarkedPair {
            name: pair_name(before),
            weight: unquoted(weight, '"'),
            rest: rest.strip_prefix([',', ';']).unwrap_or(rest),
            is_spaced,
        });
    }
    None
}

/// Whether the `-` after `before` is a sign, as in "a -2" and "1e-3", or a part of a name, as in
/// "10-19" and "B- 5".
fn is_no_dash(before: &str, is_spaced: bool) -> bool {
    if is_spaced {
        return !before.ends_with(BLANKS);
    }
    let mantissa = before.strip_suffix(['e', 'E']).unwrap_or(before);
    mantissa.ends_with(char::is_numeric) || (before.ends_with(BLANKS) && before.len() > 1)
}

/// The number that `text` starts with, if it ends at a blank, a comma or a semicolon.
fn leading_weight(text: &str) -> Option<&str> {
    if !text.chars().take(4).any(char::is_numeric) {
        return None;
    }
    // A line may hold a million pairs, so the look ends at the next word or mark.
    let is_past_number =
        |one: char| ":=;".contains(one) || (one.is_alphabetic() && !"eE".contains(one));
    let near = &text[..text.floor_char_boundary(LONGEST_WEIGHT)];
    let near = near
        .split_inclusive(is_past_number)
        .next()
        .unwrap_or_default();
    let near = near.split(", ").next().unwrap_or_default();
    let word = first_word(near.trim_end_matches([',', ';']));
    if is_numeral(unquoted(word, '"')) {
        return Some(word);
    }
    // In "a:2,b:3" the first comma ends the number.
    word.split(',').next().filter(|start| is_numeral(start))
}

fn pair_name(text: &str) -> &str {
    match text.trim_matches(BLANKS) {
        "" => &text[..1],
        name => unquoted(unquoted(name, '"'), '\''),
    }
}
