//! A code as the user types it: codewords, or only their lengths.

use std::sync::Arc;

use dashu_int::UBig;

use crate::code::codebook::canonical;

use crate::code::error::{MAX_DIGITS, MAX_TYPED_LENGTH, MAX_WORDS};
use crate::code::{CodeError, Codeword, Profile, Radix, digits_text};
use crate::support::Fraction;

/// The user's own code, in either form.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum OwnCode {
    /// Their digits are checked against the radix only when they are used.
    Words(Arc<[Codeword]>),
    Lengths(Arc<[usize]>),
}

impl Default for OwnCode {
    fn default() -> Self {
        Self::Words(Arc::default())
    }
}

/// Items between commas or spaces, perhaps in braces as a textbook has them.
fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| character.is_whitespace() || ",;{}()[]".contains(character))
        .filter(|item| !item.is_empty())
}

impl OwnCode {
    /// Reads a list of codewords. `ε` or `-` is the empty codeword.
    pub fn words(text: &str, radix: Radix) -> Result<Self, CodeError> {
        let mut words = Vec::new();
        for item in items(text) {
            let digits = if item == "ε" || item == "-" {
                ""
            } else {
                item
            };
            words.push(Codeword::parse(digits, radix)?);
        }
        Self::Words(words.into()).within_limits()
    }

    /// Reads a list of lengths.
    pub fn lengths(text: &str) -> Result<Self, CodeError> {
        let mut lengths = Vec::new();
        for item in items(text) {
            match item.parse() {
                Ok(length @ 1..=MAX_TYPED_LENGTH) => lengths.push(length),
                _ => return Err(CodeError::NotALength(item.into())),
            }
        }
        Self::Lengths(lengths.into()).within_limits()
    }

    fn within_limits(self) -> Result<Self, CodeError> {
        let lengths = self.all_lengths();
        let fits = lengths.len() <= MAX_WORDS
            && lengths.iter().all(|&length| length <= MAX_TYPED_LENGTH)
            && lengths.iter().sum::<usize>() <= MAX_DIGITS;
        if fits {
            Ok(self)
        } else {
            Err(CodeError::OwnTooLarge)
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Words(words) => words.len(),
            Self::Lengths(lengths) => lengths.len(),
        }
    }

    /// 1 or `n`, whichever gives a source of so many `symbols` one block for each codeword.
    pub fn block_size(&self, symbols: usize, n: usize) -> Option<usize> {
        if symbols == self.len() {
            return Some(1);
        }
        let blocks = symbols.checked_pow(u32::try_from(n).ok()?)?;
        (blocks == self.len()).then_some(n)
    }

    /// The length of each codeword, in the order typed.
    pub fn all_lengths(&self) -> Vec<usize> {
        match self {
            Self::Words(words) => words.iter().map(|word| word.len()).collect(),
            Self::Lengths(lengths) => lengths.to_vec(),
        }
    }

    pub fn kraft_sum(&self, radix: Radix) -> Fraction {
        let mut profile = Profile::new();
        for length in self.all_lengths() {
            profile.add(length, UBig::ONE, UBig::ZERO);
        }
        profile.kraft_sum(radix)
    }

    /// The canonical prefix code with these lengths, if there is one.
    pub fn canonical(&self, radix: Radix) -> Option<Vec<Codeword>> {
        (self.kraft_sum(radix) <= Fraction::ONE)
            .then(|| canonical::codewords(&self.all_lengths(), radix))
    }

    /// The codewords as typed, or the canonical ones for the lengths.
    pub fn codewords(&self, radix: Radix) -> Result<Vec<Codeword>, CodeError> {
        match self {
            Self::Words(words) => words
                .iter()
                .map(|word| Ok(Codeword::parse(&digits_text(word), radix)?))
                .collect(),
            Self::Lengths(_) => self.canonical(radix).ok_or(CodeError::Infeasible),
        }
    }
}

/// As [`OwnCode::words`] or [`OwnCode::lengths`] reads it.
impl std::fmt::Display for OwnCode {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let items: Vec<String> = match self {
            Self::Words(words) => words.iter().map(as_typed).collect(),
            Self::Lengths(lengths) => lengths.iter().map(usize::to_string).collect(),
        };
        formatter.write_str(&items.join(" "))
    }
}

fn as_typed(word: &Codeword) -> String {
    if word.is_empty() {
        "ε".into()
    } else {
        word.to_string()
    }
}
