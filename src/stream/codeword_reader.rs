//! Reading codewords off a stream. A prefix code needs only the digits of each; any other code
//! needs to look ahead, and takes the parse that gets furthest.

use crate::code::{Code, Codeword, Decodability, Digit, Reading, WordList};

/// How many digits beyond a codeword are looked at when only a window of the stream is at hand.
const LOOKAHEAD: usize = 256;

/// Reads the codewords of one code.
pub(super) struct CodewordReader<'a> {
    code: &'a Code,
    /// The codewords in the order of their blocks. A prefix code needs no such list.
    words: Vec<Codeword>,
}

impl<'a> CodewordReader<'a> {
    pub fn new(code: &'a Code) -> Self {
        let mut words = Vec::new();
        if code.decodability() != Decodability::Prefix && code.profile().shortest() > 0 {
            for block in code.all_blocks() {
                if let Some(word) = code.codeword(&block) {
                    words.push(word);
                }
            }
        }
        Self { code, words }
    }

    /// The number of digits past a codeword that [`Self::read`] should be given.
    pub fn lookahead(&self) -> usize {
        if self.words.is_empty() { 0 } else { LOOKAHEAD }
    }

    /// The reading of the codeword at this place in the list.
    fn reading(&self, word: usize) -> Reading {
        Reading::Block {
            block: self.code.block_at(&word.into()),
            length: self.words[word].len(),
        }
    }

    /// The first codeword of `digits`.
    pub fn read(&self, digits: &[Digit]) -> Reading {
        if self.words.is_empty() {
            return self.code.read(digits);
        }
        let parses = WordList::new(&self.words).parses(digits, 1);
        let best = parses.some.first().unwrap_or(&parses.partial);
        match best.first() {
            Some(&word) => self.reading(word),
            None => Reading::Unused { length: 1 },
        }
    }

    /// All codewords of `digits`, up to the first fault; none if they can be read in several ways.
    pub fn read_all(&self, digits: &'a [Digit]) -> Option<Box<dyn Iterator<Item = Reading> + '_>> {
        if self.code.decodability() == Decodability::Prefix {
            return Some(Box::new(PrefixReadings {
                code: self.code,
                rest: digits,
            }));
        }
        // With an empty codeword there is no list of words, and no end of ways.
        if self.words.is_empty() {
            return None;
        }
        let mut parses = WordList::new(&self.words).parses(digits, 1);
        if parses.count >= 2 {
            return None;
        }
        let fault = (parses.count == 0).then_some(Reading::Unused { length: 1 });
        let words = parses.some.pop().unwrap_or(parses.partial);
        let readings = words.into_iter().map(|word| self.reading(word));
        Some(Box::new(readings.chain(fault)))
    }
}

/// The codewords of a prefix code in some digits. It never ends: a fault is repeated.
struct PrefixReadings<'a> {
    code: &'a Code,
    rest: &'a [Digit],
}

impl Iterator for PrefixReadings<'_> {
    type Item = Reading;

    fn next(&mut self) -> Option<Reading> {
        let reading = self.code.read(self.rest);
        if let Reading::Block { length, .. } = reading {
            self.rest = &self.rest[length..];
        }
        Some(reading)
    }
}
