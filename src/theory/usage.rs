//! A code in use: the bits a second that it sends, and the size of the text that it stands for.

use super::Metrics;
use crate::code::Radix;
use crate::source::{Message, Weight};

/// Bits a second.
pub(crate) struct BitRates {
    /// R·H: the least that any code sends.
    pub information: f64,
    /// R·L, with L in bits.
    pub coded: f64,
}

impl BitRates {
    /// `rate` is R, in symbols a second.
    pub fn new(rate: &Weight, metrics: &Metrics, radix: Radix) -> Self {
        Self {
            information: rate.to_f64() * metrics.entropy,
            coded: rate.to_f64() * metrics.length.to_f64() * radix.bits(),
        }
    }
}

/// A message that is a text, in bytes and under its code.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct CodedText {
    /// In UTF-8, with a space between words.
    pub bytes: u64,
    /// The digits of the stream, as bits.
    pub coded_bits: f64,
    /// The characters of all words without those spaces, if the symbols are words.
    pub letters_in_words: Option<u64>,
}

impl CodedText {
    /// None unless the message has symbols, and they are single characters or words. It takes so
    /// many `digits` under its code.
    pub fn new(message: &Message, digits: u64, radix: Radix) -> Option<Self> {
        let alphabet = message.alphabet();
        let are_words = !alphabet.separator().is_empty();
        // A byte that is no character has a name such as 0x7F.
        let is_word =
            |name: &str| name.starts_with(char::is_alphabetic) && name.chars().count() > 1;
        let words = alphabet.names().iter().filter(|name| is_word(name)).count();
        if message.len() == 0 || (are_words && 2 * words <= alphabet.len()) {
            return None;
        }
        let mut bytes = (message.len() as u64 - 1) * alphabet.separator().len() as u64;
        let mut letters = 0;
        for &symbol in message.symbols() {
            let name = alphabet.name(symbol);
            bytes += name.len() as u64;
            letters += name.chars().count() as u64;
        }
        Some(Self {
            bytes,
            coded_bits: digits as f64 * radix.bits(),
            letters_in_words: are_words.then_some(letters),
        })
    }

    /// How many times shorter the stream is than the text.
    pub fn ratio(&self) -> f64 {
        self.plain_bits() as f64 / self.coded_bits.max(1.0)
    }

    pub fn plain_bits(&self) -> u64 {
        8 * self.bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Alphabet;
    use crate::support::Shared;

    fn size(names: &[&str], symbols: &[u32]) -> Option<CodedText> {
        let alphabet = Shared::new(Alphabet::new(names.iter().copied()).unwrap());
        CodedText::new(&Message::new(&alphabet, symbols.to_vec()), 1, Radix::BINARY)
    }

    #[test]
    fn characters_and_words_are_text_and_numbers_are_not() {
        assert_eq!(size(&["a", "é"], &[0, 1, 0]).unwrap().plain_bits(), 32);
        let words = size(&["to", "not"], &[0, 1, 0]).unwrap();
        assert_eq!(words.bytes, "to not to".len() as u64);
        assert_eq!(words.letters_in_words, Some(7));
        assert_eq!(size(&["0x00", "0xfe"], &[0, 1]), None);
        assert_eq!(size(&["-1", "12"], &[0, 1]), None);
    }
}
