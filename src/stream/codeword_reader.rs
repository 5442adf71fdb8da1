//! Reading codewords off a stream. A prefix code needs only the digits of each; any other code
//! needs to look ahead, and takes the parse that gets furthest.

use crate::code::{Code, Codeword, Decodability, Digit, Reading, WordList};

/// How many digits beyond a codeword are looked at when only a window of the stream is at hand.
const LOOKAHEAD: usize = 256;

pub(super) struct CodewordReader<'a> {
    code: &'a Code,
    /// In the order of the blocks, and only for a code that is not prefix-free.
    words: Vec<Codeword>,
}

impl<'a> CodewordReader<'a> {
    pub fn new(code: &'a Code) -> Self {
        let is_listed =
            code.decodability() != Decodability::Prefix && code.profile().shortest() > 0;
        let words = code
            .all_blocks()
            .take_while(|_| is_listed)
            .filter_map(|block| code.codeword(&block));
        Self {
            code,
            words: words.collect(),
        }
    }

    pub fn lookahead(&self) -> usize {
        if self.words.is_empty() { 0 } else { LOOKAHEAD }
    }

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
        parses
            .some
            .first()
            .unwrap_or(&parses.partial)
            .first()
            .map_or(Reading::Unused { length: 1 }, |&word| self.reading(word))
    }

    /// All codewords of `digits`, up to the first fault; none if they can be read in several ways.
    pub fn read_all(&self, digits: &'a [Digit]) -> Option<Box<dyn Iterator<Item = Reading> + '_>> {
        if self.code.decodability() == Decodability::Prefix {
            let mut rest = digits;
            return Some(Box::new(std::iter::repeat_with(move || {
                let reading = self.code.read(rest);
                if let Reading::Block { length, .. } = reading {
                    rest = &rest[length..];
                }
                reading
            })));
        }
        let mut parses = WordList::new(&self.words).parses(digits, 1);
        // With an empty codeword there is no end of ways.
        (parses.count < 2 && !self.words.is_empty()).then(|| {
            let fault = (parses.count == 0).then_some(Reading::Unused { length: 1 });
            Box::new(
                parses
                    .some
                    .pop()
                    .unwrap_or(parses.partial)
                    .into_iter()
                    .map(|word| self.reading(word))
                    .chain(fault),
            ) as _
        })
    }
}
