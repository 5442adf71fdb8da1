//! A source on one line: `0.4 0.3 0.3`, `0.4,0.3,0.3`, `0,4 0,3 0,3` or `sun=85% rain=15%`.
//!
//! The line is cut twice: at spaces and semicolons into *items*, and then at the commas that are
//! no part of a number or a name into *entries*, one for each symbol.

use super::expression::is_expression;
use super::numerals::{DecimalMark, is_numeral, read_column};
use crate::source::Source;
use crate::support::Failure;

/// The word that stands for 1 less the other weights.
pub(super) const REST: &str = "rest";

/// The text for one symbol: `weight` or `name=weight`.
pub(super) struct ListEntry<'a> {
    pub name: Option<&'a str>,
    pub weight: &'a str,
}

impl<'a> ListEntry<'a> {
    fn of(text: &'a str) -> Self {
        match text.rsplit_once('=') {
            Some((name, weight)) => Self {
                name: Some(name),
                weight,
            },
            None => Self {
                name: None,
                weight: text,
            },
        }
    }
}

/// Reads one line, in which `a: 40 %` may stand for `a=40%`.
pub(crate) fn read_list(line: &str) -> Result<Source, Failure> {
    let line = line.replace(" %", "%").replace(": ", "=");
    let words: Vec<&str> = line.split_whitespace().collect();
    read_words(&words)
}

/// Reads the words of a command line. A name may hold spaces if its word was quoted.
pub(super) fn read_words(words: &[&str]) -> Result<Source, Failure> {
    let entries = entries_in(words);
    let cells: Vec<&str> = entries.iter().map(|entry| entry.weight).collect();
    let weights = read_column(&cells, DecimalMark::Decimal).map_err(|error| error.failure)?;
    let names = entries.iter().map(|entry| entry.name.map(str::to_owned));
    Ok(Source::from_rows(names.zip(weights).collect())?)
}

pub(super) fn entries_in<'a>(words: &[&'a str]) -> Vec<ListEntry<'a>> {
    entries_of(&items_of(words))
}

/// Whether `text` is a weight that has to be worked out. Only typed weights may be.
pub(super) fn is_formula(text: &str) -> bool {
    text == REST || (is_expression(text) && !is_numeral(text))
}

fn items_of<'a>(words: &[&'a str]) -> Vec<&'a str> {
    let mut items = Vec::new();
    for &word in words {
        if is_one_named_weight(word) {
            items.push(word);
        } else {
            items.extend(word.split(separates_items));
        }
    }
    items.retain(|item| !item.trim_matches(',').is_empty());
    items
}

fn separates_items(character: char) -> bool {
    character == ';' || character.is_whitespace()
}

/// Whether `word` is a single `name=weight`, so that its spaces are a part of the name.
fn is_one_named_weight(word: &str) -> bool {
    let weight = ListEntry::of(word).weight.trim_end_matches([',', ';']);
    word.matches('=').count() == 1
        && (is_numeral(weight) || is_formula(weight))
        && !starts_with_weight(word, &[' ', ',', ';'])
}

/// Whether `text` has a number before the first of the `separators` in it.
fn starts_with_weight(text: &str, separators: &[char]) -> bool {
    match text.split_once(separators) {
        Some((first, _)) => is_numeral(first),
        None => false,
    }
}

fn entries_of<'a>(items: &[&'a str]) -> Vec<ListEntry<'a>> {
    let mut entries = Vec::new();
    for item in items {
        let item = item.trim_end_matches([',', ';']);
        let whole = ListEntry::of(item);
        if keeps_its_commas(&whole, items.len() == 1) {
            entries.push(whole);
            continue;
        }
        for part in item.split(',') {
            if !part.is_empty() {
                entries.push(ListEntry::of(part));
            }
        }
    }
    entries
}

/// Whether an item is one entry, whatever commas it has. So `0,4` is one number among other items,
/// and two when it is the only one.
fn keeps_its_commas(item: &ListEntry<'_>, is_only_item: bool) -> bool {
    if !is_numeral(item.weight) {
        return false;
    }
    let Some(name) = item.name else {
        return !is_only_item;
    };
    let hides_named_weight = name.contains('=') && name.contains(',');
    !hides_named_weight && !starts_with_weight(name, &[','])
}

/// The line that [`read_list`] reads back as `source`, if its names allow one.
pub(crate) fn write_list(source: &Source) -> Option<String> {
    let is_unnamed = source.alphabet().has_default_names();
    let mut items = Vec::with_capacity(source.len());
    for (name, weight) in source.alphabet().names().iter().zip(source.typed()) {
        if is_unnamed {
            items.push(weight.to_string());
        } else {
            items.push(format!("{name}={weight}"));
        }
    }
    let line = items.join(" ");
    let read_back = read_list(&line).ok()?;
    if read_back == *source {
        Some(line)
    } else {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(words: &[&str]) -> String {
        let source = read_words(words).unwrap();
        source
            .alphabet()
            .names()
            .iter()
            .zip(source.typed())
            .map(|(name, weight)| format!("[{name}]{weight}"))
            .collect()
    }

    #[test]
    fn commas_separate_or_mark_decimals_as_the_line_shows() {
        for words in [
            &["0.7,0.3"][..],
            &["0.7,", "0.3"],
            &["0,7", "0,3"],
            &["0,7;0,3"],
            &["0.7 0.3"],
            &["0,7,", "0,3"],
            &["0.7", ",", "0.3"],
        ] {
            assert_eq!(rows(words), "[A]0.7[B]0.3", "{words:?}");
        }
        assert_eq!(rows(&["1,2"]), "[A]1[B]2");
        assert_eq!(rows(&["100,200,300"]), "[A]100[B]200[C]300");
    }

    #[test]
    fn names_may_hold_anything() {
        assert_eq!(
            rows(&["light rain=0,2", ",=1", "==2", " =3"]),
            "[light rain]0.2[,]1[=]2[ ]3"
        );
        assert_eq!(rows(&["x=1,y=2"]), "[x]1[y]2");
        assert_eq!(rows(&["x=1 y=2"]), "[x]1[y]2");
        assert_eq!(rows(&["5,A=1", "7"]), "[B]5[A]1[C]7");
    }
}
