//! The characters in which a typed code is written: `0-9a-f`, or any others, such as Morse's.

use unicode_width::UnicodeWidthChar;

use crate::code::{CodeError, Codeword, Digit, Radix, digit_char};
use crate::support::visible;

/// The characters for the digits 0, 1, 2 and so on. The default is `0-9a-f`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct DigitSet {
    /// The user's own characters in rising order, or none for the usual digits.
    own: Vec<char>,
}

impl DigitSet {
    /// The digits that `text`, which is codewords in a row, seems to be written in.
    ///
    /// A text that mixes numerals with too many other characters is more likely a slip, or meant
    /// for another radix. It gets the usual digits, so that reading it names the wrong character.
    pub fn guess(text: &str, radix: Radix) -> Result<Self, CodeError> {
        let distinct = distinct(text);
        let are_all_below = |limit: u8| distinct.iter().all(|digit| digit.is_digit(limit.into()));
        let has_numeral = distinct.iter().any(char::is_ascii_digit);
        let is_slip = has_numeral && (are_all_below(16) || distinct.len() > radix.get().into());
        if are_all_below(radix.get()) || is_slip {
            return Ok(Self::default());
        }
        Self::of(text)
    }

    /// The characters of `text` as digits; the usual digits if it is empty.
    pub fn of(text: &str) -> Result<Self, CodeError> {
        let own = distinct(text);
        for character in &own {
            let alone = character.to_string();
            if character.width() != Some(1) || visible(&alone) != alone {
                return Err(CodeError::UnfitDigit(alone));
            }
        }
        if own.len() > Radix::LARGEST.get().into() {
            return Err(CodeError::TooManyDigits {
                digits: own.len(),
                radix: Radix::LARGEST,
            });
        }
        Ok(Self { own })
    }

    pub fn is_usual(&self) -> bool {
        self.own.is_empty()
    }

    /// The user's own characters, as [`Self::of`] reads them.
    pub fn own_text(&self) -> String {
        self.own.iter().collect()
    }

    /// The `chosen` radix, or the least above it that has room for these digits.
    pub fn radix(&self, chosen: Radix) -> Radix {
        let needed = self.own.len().max(chosen.get().into());
        Radix::new(needed as u32).unwrap_or(Radix::LARGEST)
    }

    /// A digit for which the user gave no character gets a usual one that is still free.
    pub fn character(&self, digit: Digit) -> char {
        let usual = Radix::LARGEST.digits().map(digit_char);
        let free = usual.filter(|character| !self.own.contains(character));
        let mut characters = self.own.iter().copied().chain(free);
        characters.nth(digit.into()).unwrap_or('?')
    }

    pub fn write(&self, digits: &[Digit]) -> String {
        digits.iter().map(|&digit| self.character(digit)).collect()
    }

    pub fn read(&self, text: &str, radix: Radix) -> Result<Codeword, CodeError> {
        if self.is_usual() {
            return Ok(Codeword::parse(text, radix)?);
        }
        let mut digits = Vec::new();
        for character in text.chars() {
            let mut all_digits = self.radix(radix).digits();
            let Some(digit) = all_digits.find(|&digit| self.character(digit) == character) else {
                return Err(CodeError::NotOwnDigit {
                    character: character.to_string(),
                    digits: self.own_text(),
                });
            };
            digits.push(digit);
        }
        Ok(Codeword(digits))
    }
}

fn distinct(text: &str) -> Vec<char> {
    let mut characters: Vec<char> = text.chars().collect();
    characters.sort_unstable();
    characters.dedup();
    characters
}
