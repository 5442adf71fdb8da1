//! A code as the user types it: codewords, or only their lengths.

use std::collections::HashMap;
use std::sync::Arc;

use dashu_int::UBig;

use super::digit_set::DigitSet;
use super::typed_words::{TypedWords, items};
use crate::code::codebook::canonical;
use crate::code::error::{MAX_TYPED_DIGITS, MAX_TYPED_LENGTH, MAX_WORDS};
use crate::code::{CodeError, Codeword, Profile, Radix, digits_text};
use crate::source::{DictionaryOrder, Source};
use crate::support::Fraction;

/// The user's own code, in either form.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum OwnCode {
    Words(Arc<TypedWords>),
    Lengths(Arc<[usize]>),
}

impl Default for OwnCode {
    fn default() -> Self {
        Self::Words(Arc::default())
    }
}

impl OwnCode {
    /// Reads a list of codewords, which may have names and digits of their own.
    pub fn words(text: &str, radix: Radix) -> Result<Self, CodeError> {
        Self::Words(TypedWords::read(text, radix, None)?.into()).within_limits()
    }

    /// Like [`Self::words`], where the digits are known.
    pub fn words_in(text: &str, digit_set: DigitSet) -> Result<Self, CodeError> {
        let words = TypedWords::read(text, Radix::LARGEST, Some(digit_set))?;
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
            && lengths.iter().sum::<usize>() <= MAX_TYPED_DIGITS;
        if fits {
            Ok(self)
        } else {
            Err(CodeError::OwnTooLarge)
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Words(words) => words.codewords.len(),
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

    /// The name of each codeword, or none at all.
    pub fn names(&self) -> &[String] {
        match self {
            Self::Words(words) => &words.names,
            Self::Lengths(_) => &[],
        }
    }

    pub fn digit_set(&self) -> DigitSet {
        match self {
            Self::Words(words) => words.digit_set.clone(),
            Self::Lengths(_) => DigitSet::default(),
        }
    }

    /// The `chosen` radix, unless the code is written in more characters of its own than that.
    pub fn radix(&self, chosen: Radix) -> Radix {
        self.digit_set().radix(chosen)
    }

    /// For each codeword, the number in dictionary order of the block of `n` that it is named
    /// after. There is no such list unless every name is a block's, and codewords then go in order.
    pub fn named_blocks(&self, source: &Source, n: usize) -> Option<Vec<usize>> {
        if self.names().is_empty() {
            return None;
        }
        let mut numbers = HashMap::new();
        for (number, block) in DictionaryOrder::of_all(source, n).blocks().enumerate() {
            // A typed name has no spaces, so a block of long names is those names in a row.
            let names = block.iter().map(|&symbol| source.alphabet().name(symbol));
            numbers.insert(names.collect::<String>(), number);
        }
        let names = self.names().iter();
        names.map(|name| numbers.get(name).copied()).collect()
    }

    /// The length of each codeword, in the order typed.
    pub fn all_lengths(&self) -> Vec<usize> {
        match self {
            Self::Words(words) => words.codewords.iter().map(|word| word.len()).collect(),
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
            Self::Words(words) if self.radix(radix) != radix => Err(CodeError::TooManyDigits {
                digits: words.digit_set.radix(radix).get().into(),
                radix,
            }),
            Self::Words(words) => {
                for word in &words.codewords {
                    // Reading it again names any digit that is too large for the radix.
                    Codeword::parse(&digits_text(word), radix)?;
                }
                Ok(words.codewords.clone())
            }
            Self::Lengths(_) => self.canonical(radix).ok_or(CodeError::Infeasible),
        }
    }
}

/// As [`OwnCode::words`] or [`OwnCode::lengths`] reads it.
impl std::fmt::Display for OwnCode {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Words(words) => words.fmt(formatter),
            Self::Lengths(lengths) => {
                let items: Vec<String> = lengths.iter().map(usize::to_string).collect();
                formatter.write_str(&items.join(" "))
            }
        }
    }
}
