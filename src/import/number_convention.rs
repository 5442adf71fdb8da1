//! The two ways to write a number: `1,234.5` and `1.234,5`.

use crate::source::{SourceError, Weight};

/// A decimal mark, and the mark that sets thousands apart beside it. A space or an apostrophe may
/// set them apart too.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct NumberConvention {
    decimal_mark: char,
    thousands_mark: char,
}

impl NumberConvention {
    pub const POINT: Self = Self {
        decimal_mark: '.',
        thousands_mark: ',',
    };
    pub const COMMA: Self = Self {
        decimal_mark: ',',
        thousands_mark: '.',
    };

    pub fn read(self, text: &str) -> Result<Weight, SourceError> {
        let text = text.trim();
        if is_plain(text) {
            return text.parse();
        }
        let narrow: String = text.chars().map(narrowed).collect();
        let Some(standard) = self.standard_form(&narrow) else {
            return Err(SourceError::NotANumber(text.to_owned()));
        };
        standard
            .parse::<Weight>()
            .map_err(|error| error.about(text))
    }

    /// Whether `text` is a number by this convention, if perhaps a negative or impossible one.
    pub fn recognises(self, text: &str) -> bool {
        !matches!(
            self.read(text),
            Err(SourceError::NotANumber(_) | SourceError::Unfinished(_))
        )
    }

    /// `text` with a decimal point and no marks for thousands, unless those are out of place.
    /// LaTeX's `\%` becomes `%`.
    fn standard_form(self, text: &str) -> Option<String> {
        if text.split(self.decimal_mark).all(is_plain) {
            return Some(text.replace(self.decimal_mark, "."));
        }
        let unsigned = text.trim_start_matches(['-', '+', '−']);
        let sign = &text[..text.len() - unsigned.len()];
        let whole = self.whole_part(unsigned);
        let rest = &unsigned[whole.len()..];
        let groups: Vec<&str> = whole.split(|mark| self.separates_groups(mark)).collect();
        if !are_thousands(&groups) || rest.contains(self.thousands_mark) {
            return None;
        }
        let digits = groups.concat();
        let rest = rest
            .replace(self.decimal_mark, ".")
            .replace(char::is_whitespace, " ")
            .replace("\\%", "%")
            .replace(" %", "%");
        Some(format!("{sign}{digits}{rest}"))
    }

    /// The digits that `text` starts with, and the marks between their groups.
    fn whole_part(self, text: &str) -> &str {
        for (end, character) in text.char_indices() {
            if !character.is_ascii_digit() && !self.separates_groups(character) {
                return text[..end].trim_end();
            }
        }
        text.trim_end()
    }

    fn separates_groups(self, character: char) -> bool {
        character == self.thousands_mark || character.is_whitespace() || "'’".contains(character)
    }
}

/// The ASCII character for a full-width one, such as `１` or `％`.
fn narrowed(character: char) -> char {
    match character {
        '！'..='～' => char::from((u32::from(character) - u32::from('！')) as u8 + b'!'),
        _ => character,
    }
}

/// Whether `text` is digits alone, which mean the same under every convention.
pub(super) fn is_plain(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether digits in these groups are a number with its thousands set apart, or with no marks.
fn are_thousands(groups: &[&str]) -> bool {
    let [first, middle @ .., last] = groups else {
        return true;
    };
    let all_threes = middle.iter().all(|group| group.len() == 3);
    // Groups of two are the Indian way.
    let all_twos = middle.iter().all(|group| group.len() == 2);
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && (all_threes || all_twos)
        && last.len() == 3
}
