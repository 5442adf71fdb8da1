//! A source on one line: `0.4 0.3 0.3`, `0.4,0.3,0.3`, `0,4 0,3 0,3` or `sun=85% rain=15%`.

use super::numerals::{DecimalMark, is_numeral, read_column};
use crate::source::Source;
use crate::support::Failure;

pub(crate) fn read_list(line: &str) -> Result<Source, Failure> {
    read_words(
        &line
            .replace(" %", "%")
            .replace(": ", "=")
            .split_whitespace()
            .collect::<Vec<_>>(),
    )
}

/// Reads the words of a command line. A name may hold spaces if its word was quoted.
pub(crate) fn read_words(words: &[&str]) -> Result<Source, Failure> {
    let mut items: Vec<&str> = Vec::new();
    for word in words {
        let has_one_name = word.matches('=').count() == 1
            && is_numeral(split(word).1.trim_end_matches([',', ';']));
        if has_one_name
            && !word
                .split_once([' ', ',', ';'])
                .is_some_and(|(first, _)| is_numeral(first))
        {
            items.push(word);
        } else {
            items.extend(
                word.split(|character: char| character == ';' || character.is_whitespace()),
            );
        }
    }
    items.retain(|item| !item.trim_matches(',').is_empty());
    // A comma between two items is a separator; one inside a number, among other items, is not.
    let alone = items.len() == 1;
    let mut parts = Vec::new();
    for item in items.iter().map(|item| item.trim_end_matches([',', ';'])) {
        let (name, value) = split(item);
        let is_whole = is_numeral(value)
            && name.map_or(!alone, |name| !name.contains('=') || !name.contains(','));
        let starts_unnamed = name
            .and_then(|name| name.split_once(','))
            .is_some_and(|(first, _)| is_numeral(first));
        if is_whole && !starts_unnamed {
            parts.push((name, value));
        } else {
            parts.extend(item.split(',').filter(|part| !part.is_empty()).map(split));
        }
    }
    let (names, values): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
    let weights = read_column(&values, DecimalMark::Decimal).map_err(|(_, failure)| failure)?;
    Ok(Source::from_rows(
        names
            .into_iter()
            .map(|name| name.map(str::to_owned))
            .zip(weights)
            .collect(),
    )?)
}

fn split(item: &str) -> (Option<&str>, &str) {
    item.rsplit_once('=')
        .map_or((None, item), |(name, value)| (Some(name), value))
}

/// The line that [`read_list`] reads back as `source`, if its names allow one.
pub(crate) fn write_list(source: &Source) -> Option<String> {
    let names = source.alphabet().names();
    let is_unnamed = source.alphabet().has_default_names();
    let item = |(name, weight)| {
        if is_unnamed {
            format!("{weight}")
        } else {
            format!("{name}={weight}")
        }
    };
    let line = names
        .iter()
        .zip(source.typed())
        .map(item)
        .collect::<Vec<_>>()
        .join(" ");
    read_list(&line)
        .is_ok_and(|again| again == *source)
        .then_some(line)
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
