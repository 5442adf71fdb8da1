//! A list of codewords as people write it: `0 10 11`, `{A=1, B=01}` or `. - .-`.

use std::collections::HashSet;
use std::fmt;

use super::digit_set::DigitSet;
use crate::code::{CodeError, Codeword, Radix};

/// How the empty codeword is written.
const EMPTY: &str = "ε";

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct TypedWords {
    /// Their digits are checked against the radix only when they are used.
    pub codewords: Vec<Codeword>,
    /// One for each codeword, or none at all.
    pub names: Vec<String>,
    pub digit_set: DigitSet,
}

/// Items between commas or spaces, perhaps in braces as a textbook has them.
pub(super) fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| character.is_whitespace() || ",;{}()[]".contains(character))
        .filter(|item| !item.is_empty())
}

impl TypedWords {
    /// Reads the list in `digit_set`, or else in the digits that it seems to be written in.
    pub fn read(text: &str, radix: Radix, digit_set: Option<DigitSet>) -> Result<Self, CodeError> {
        let text = without_spaces_at_equals(text);
        let mut names = Vec::new();
        let mut words = Vec::new();
        let has_names = items(&text).any(|item| named(item).is_some());
        for item in items(&text) {
            match named(item) {
                Some((name, word)) => {
                    names.push(name.to_owned());
                    words.push(word);
                }
                None if has_names => return Err(CodeError::Unnamed(item.into())),
                None => words.push(item),
            }
        }
        check_distinct(&names)?;
        let digit_set = match digit_set {
            Some(digit_set) => digit_set,
            None => guess_digits(&words, radix)?,
        };
        let mut codewords = Vec::new();
        for word in words {
            let is_empty = word == EMPTY || (word == "-" && digit_set.is_usual());
            codewords.push(digit_set.read(if is_empty { "" } else { word }, radix)?);
        }
        Ok(Self {
            codewords,
            names,
            digit_set,
        })
    }
}

/// `A = 1` as `A=1`.
fn without_spaces_at_equals(text: &str) -> String {
    let parts: Vec<&str> = text.split('=').map(str::trim).collect();
    parts.join("=")
}

/// The name and the codeword in `A=1`.
fn named(item: &str) -> Option<(&str, &str)> {
    item.rsplit_once('=').filter(|(name, _)| !name.is_empty())
}

fn check_distinct(names: &[String]) -> Result<(), CodeError> {
    let mut seen = HashSet::new();
    match names.iter().find(|name| !seen.insert(*name)) {
        Some(name) => Err(CodeError::NamedTwice(name.clone())),
        None => Ok(()),
    }
}

/// A lone `-` is the empty codeword beside the usual digits, and a digit beside any others.
fn guess_digits(words: &[&str], radix: Radix) -> Result<DigitSet, CodeError> {
    let written = || words.iter().copied().filter(|&word| word != EMPTY);
    let without_dashes: String = written().filter(|&word| word != "-").collect();
    if DigitSet::guess(&without_dashes, radix)?.is_usual() {
        return Ok(DigitSet::default());
    }
    DigitSet::of(&written().collect::<String>())
}

/// As [`TypedWords::read`] reads it.
impl fmt::Display for TypedWords {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut items = Vec::new();
        for (position, codeword) in self.codewords.iter().enumerate() {
            let mut word = self.digit_set.write(codeword);
            if word.is_empty() {
                word = EMPTY.into();
            }
            items.push(match self.names.get(position) {
                Some(name) => format!("{name}={word}"),
                None => word,
            });
        }
        formatter.write_str(&items.join(" "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<TypedWords, CodeError> {
        TypedWords::read(text, Radix::BINARY, None)
    }

    fn digits(text: &str) -> String {
        let words = read(text).unwrap().codewords;
        let words: Vec<_> = words.iter().map(Codeword::to_string).collect();
        words.join("|")
    }

    #[test]
    fn names_and_digits_are_read_as_books_print_them() {
        assert_eq!(read("{A = 1, B=01}").unwrap().names, ["A", "B"]);
        assert_eq!(digits("{A = 1, B=01}"), "1|01");
        assert_eq!(digits("E=. T=- A=.-"), "1|0|10");
        assert_eq!(digits("a ab c"), "0|01|2");
        assert_eq!(digits("- 0 ε"), "|0|");
        for text in ["E=. T=- A=.- x=ε", "b ab", "0 ε 11"] {
            assert_eq!(read(text).unwrap().to_string(), text);
        }
    }

    #[test]
    fn a_slip_is_not_taken_for_a_new_digit() {
        let cases = [
            ("0 1O", "\"O\" in it"),
            ("0 2", "\"2\" in it"),
            ("A=0 10", "\"10\" has no name"),
            ("A=0 A=1", "\"A\" has two"),
            ("a 字", "cannot be a digit"),
            ("abcdefghijklmnopq", "17 different"),
        ];
        for (text, reason) in cases {
            let error = read(text).unwrap_err().to_string();
            assert!(error.contains(reason), "{text}: {error}");
        }
    }
}
