//! The code alphabet, and strings over it.

use std::fmt;
use std::ops::Deref;

use dashu_int::UBig;

use crate::support::quoted;

/// Why a radix or a string of digits was refused.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum DigitError {
    #[error("there is no radix {0}: choose one from 2 to 16")]
    Radix(u32),
    #[error("{} has {} in it, but {radix} digits run from 0 to {}", quoted(.word), quoted(&.digit.to_string()), digit_char(.radix.get() - 1))]
    NotADigit {
        word: String,
        digit: char,
        radix: Radix,
    },
}

/// A digit's value, below the radix.
pub(crate) type Digit = u8;

/// The size D of the code alphabet, from 2 to 16.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Radix(u8);

impl Radix {
    pub const BINARY: Self = Self(2);
    pub const LARGEST: Self = Self(16);

    pub fn new(size: u32) -> Result<Self, DigitError> {
        Self::all()
            .find(|radix| u32::from(radix.0) == size)
            .ok_or(DigitError::Radix(size))
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (2..=16).map(Self)
    }

    pub fn get(self) -> u8 {
        self.0
    }

    pub fn digits(self) -> std::ops::Range<Digit> {
        0..self.0
    }

    pub fn pow(self, exponent: usize) -> UBig {
        UBig::from(self.0).pow(exponent)
    }

    /// The bits that one digit can carry.
    pub fn bits(self) -> f64 {
        f64::from(self.0).log2()
    }

    /// The fewest digits that give `count` things a string each.
    pub fn digits_for(self, count: &UBig) -> usize {
        if *count <= UBig::ONE {
            0
        } else {
            (count - 1u8).ilog(&self.0.into()) + 1
        }
    }

    /// `digits` read as a whole number.
    pub fn value(self, digits: &[Digit]) -> UBig {
        UBig::from_str_radix(&digits_text(digits), self.0.into()).unwrap_or_default()
    }

    /// The first path that comes after `path` and all that start with it, if there is one.
    pub fn next_sibling(self, path: &[Digit]) -> Option<Vec<Digit>> {
        let last = path.iter().rposition(|&digit| digit + 1 < self.0)?;
        let mut sibling = path[..=last].to_vec();
        sibling[last] += 1;
        Some(sibling)
    }

    /// What a digit is called in a sentence, in the plural.
    pub fn unit(self) -> &'static str {
        match self.0 {
            2 => "bits",
            3 => "trits",
            _ => "digits",
        }
    }
}

impl fmt::Display for Radix {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            2 => formatter.pad("binary"),
            3 => formatter.pad("ternary"),
            size => formatter.pad(&format!("radix {size}")),
        }
    }
}

/// A string of digits, of any length. The order is the dictionary's.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Codeword(pub Vec<Digit>);

impl Codeword {
    /// `value`, which is below `radix` to the power `length`, written in `length` digits.
    pub fn from_value(value: &UBig, length: usize, radix: Radix) -> Self {
        let text = if value.is_zero() {
            String::new()
        } else {
            value.in_radix(radix.0).to_string()
        };
        let mut digits = vec![0; length.saturating_sub(text.len())];
        for character in text.chars() {
            if let Some(digit) = character.to_digit(16) {
                digits.push(digit as Digit);
            }
        }
        Self(digits)
    }

    /// The first `length` digits after the point of a fraction below 1.
    pub fn from_fraction(
        numerator: &UBig,
        denominator: &UBig,
        length: usize,
        radix: Radix,
    ) -> Self {
        let value = numerator * radix.pow(length) / denominator;
        Self::from_value(&value, length, radix)
    }

    /// Reads digits written as `0-9a-f`.
    pub fn parse(text: &str, radix: Radix) -> Result<Self, DigitError> {
        let mut digits = Vec::with_capacity(text.len());
        for digit in text.chars() {
            let Some(value) = digit.to_digit(radix.0.into()) else {
                return Err(DigitError::NotADigit {
                    word: text.to_owned(),
                    digit,
                    radix,
                });
            };
            digits.push(value as Digit);
        }
        Ok(Self(digits))
    }
}

impl Deref for Codeword {
    type Target = [Digit];

    fn deref(&self) -> &[Digit] {
        &self.0
    }
}

impl fmt::Display for Codeword {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&digits_text(&self.0))
    }
}

pub(crate) fn digit_char(digit: Digit) -> char {
    char::from(b"0123456789abcdef"[usize::from(digit % 16)])
}

pub(crate) fn digits_text(digits: &[Digit]) -> String {
    digits.iter().copied().map(digit_char).collect()
}

/// How many digits two strings share at their start.
pub(super) fn common_prefix(a: &[Digit], b: &[Digit]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}
