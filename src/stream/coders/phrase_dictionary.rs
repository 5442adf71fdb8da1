//! The dictionary of LZ78 and LZW, as the encoder and as the decoder hold it.
//!
//! Invariant: each added phrase is an older one and one more symbol. So the encoder's dictionary
//! is a trie, and the decoder's needs only the place in the message where each phrase stood. A full
//! dictionary stays as it is.

use std::collections::HashMap;
use std::ops::Range;

use super::bits::width_for;
use super::{Agreement, CoderError, CoderResult, Decoder};
use crate::source::Symbol;

/// The most entries in a dictionary, which bounds the memory that a long message takes.
const MAX_ENTRIES: usize = 1 << 22;

/// What a dictionary starts with, how far it grows, and how its entries are numbered.
///
/// An entry's *index* counts from 0 without gaps. Its *number* is what a token says.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct DictionaryShape {
    /// A *primed* dictionary starts with an entry for each symbol, and this is their number.
    /// Any other starts with the empty phrase alone, as entry 0.
    pub primed: Option<usize>,
    first_number: usize,
    /// How many numbers are left out before the first entry that the message adds.
    reserved: usize,
    /// The width of every number. Without one, it grows with the dictionary.
    fixed_width: Option<u32>,
    capacity: usize,
}

impl DictionaryShape {
    pub(super) fn plain(agreement: &Agreement<'_>) -> CoderResult<Self> {
        Self::new(None, 0, 0, agreement.tuning.lz78_lzw_index_bits)
    }

    pub(super) fn primed(agreement: &Agreement<'_>) -> CoderResult<Self> {
        Self::with_alphabet(agreement, agreement.tuning.index_bits)
    }

    pub(super) fn of_lzw(agreement: &Agreement<'_>) -> CoderResult<Self> {
        Self::with_alphabet(agreement, agreement.tuning.lz78_lzw_index_bits)
    }

    fn with_alphabet(agreement: &Agreement<'_>, fixed_width: Option<u32>) -> CoderResult<Self> {
        let tuning = &agreement.tuning;
        let symbols = Some(agreement.source.len());
        Self::new(symbols, tuning.first_index, tuning.reserved, fixed_width)
    }

    fn new(
        primed: Option<usize>,
        first_number: usize,
        reserved: usize,
        fixed_width: Option<u32>,
    ) -> CoderResult<Self> {
        let mut capacity = MAX_ENTRIES;
        if let Some(width) = fixed_width {
            let unused = first_number + reserved;
            let taken = unused + primed.unwrap_or(1);
            let needed = width_for(taken);
            if width < needed {
                return Err(CoderError::NarrowIndex {
                    width,
                    largest: taken - 1,
                    needed,
                });
            }
            capacity = capacity.min((1 << width.min(31)) - unused);
        }
        Ok(Self {
            primed,
            first_number,
            reserved,
            fixed_width,
            capacity,
        })
    }

    /// The index of the first entry that the message adds.
    fn first_added(&self) -> usize {
        self.primed.unwrap_or(1)
    }

    pub fn number_of(&self, index: usize) -> usize {
        if index < self.first_added() {
            self.first_number + index
        } else {
            self.first_number + self.reserved + index
        }
    }

    /// Undoes [`Self::number_of`]. A reserved number has no index, nor has one below the first.
    fn index_of(&self, number: usize) -> Option<usize> {
        let place = number.checked_sub(self.first_number)?;
        if place < self.first_added() {
            Some(place)
        } else if place < self.first_added() + self.reserved {
            None
        } else {
            Some(place - self.reserved)
        }
    }

    /// The bits of a number while the dictionary has so many `entries`.
    pub(super) fn width(&self, entries: usize) -> u32 {
        let numbers = self.first_number + self.reserved + entries;
        self.fixed_width.unwrap_or_else(|| width_for(numbers))
    }
}

/// What one token of LZ78 or LZW did with the dictionary.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct DictionaryUse {
    pub shape: DictionaryShape,
    /// The number of the entry that the token names.
    pub entry: usize,
    /// The entry that the step made. LZW's decoder makes the one that the encoder made a step before.
    pub added: Option<NewEntry>,
}

/// An entry that a step added to the dictionary.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct NewEntry {
    pub number: usize,
    /// A place in the message that spells its phrase.
    pub place: Range<usize>,
}

/// An entry of the dictionary, and the number of symbols in its phrase.
pub(super) struct KnownPhrase {
    pub index: u32,
    pub length: usize,
}

/// The dictionary as a trie, which finds the entry of a phrase.
pub(super) struct EncoderDictionary {
    shape: DictionaryShape,
    /// For an index and a symbol, the index of the entry that is longer by that symbol.
    longer: HashMap<(u32, Symbol), u32>,
}

impl EncoderDictionary {
    pub fn new(shape: DictionaryShape) -> Self {
        Self {
            shape,
            longer: HashMap::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.shape.first_added() + self.longer.len()
    }

    /// The longest phrase that `text`, which is not empty, starts with.
    pub fn longest(&self, text: &[Symbol]) -> KnownPhrase {
        let mut known = match self.shape.primed {
            Some(_) => KnownPhrase {
                index: text[0],
                length: 1,
            },
            None => KnownPhrase {
                index: 0,
                length: 0,
            },
        };
        while let Some(&symbol) = text.get(known.length)
            && let Some(&longer) = self.longer.get(&(known.index, symbol))
        {
            known.index = longer;
            known.length += 1;
        }
        known
    }

    /// Adds the entry at `index` followed by `symbol`, which the message has at `place`, if there is room.
    pub fn add(&mut self, index: u32, symbol: Symbol, place: Range<usize>) -> Option<NewEntry> {
        if self.len() >= self.shape.capacity {
            return None;
        }
        let number = self.shape.number_of(self.len());
        self.longer.insert((index, symbol), self.len() as u32);
        Some(NewEntry { number, place })
    }
}

/// The dictionary as places in the message, which finds the phrase of an entry.
pub(super) struct DecoderDictionary {
    shape: DictionaryShape,
    /// For each entry that the message added, the place where its phrase stands.
    added: Vec<Range<usize>>,
}

impl DecoderDictionary {
    pub fn new(shape: DictionaryShape) -> Self {
        Self {
            shape,
            added: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.shape.first_added() + self.added.len()
    }

    /// Adds the phrase at `place` if there is room.
    pub fn add(&mut self, place: Range<usize>) -> Option<NewEntry> {
        if self.len() >= self.shape.capacity {
            return None;
        }
        let number = self.shape.number_of(self.len());
        self.added.push(place.clone());
        Some(NewEntry { number, place })
    }

    /// Appends the phrase of the entry with this `number` to the message, which must lack at least
    /// one symbol.
    pub fn spell(&self, number: usize, decoder: &mut Decoder<'_>) -> CoderResult {
        let first = self.shape.first_number;
        let index = match self.shape.index_of(number) {
            Some(index) if index < self.len() => index,
            None if number >= first => {
                return Err(CoderError::Malformed("that number is reserved"));
            }
            _ => {
                let last = self.shape.number_of(self.len() - 1);
                return Err(CoderError::NoSuchEntry {
                    number,
                    first,
                    last,
                });
            }
        };
        if let Some(added) = index.checked_sub(self.shape.first_added()) {
            return decoder.copy(self.added[added].clone());
        }
        // An entry that was there from the start is a symbol, or the empty phrase.
        if self.shape.primed.is_some() {
            decoder.message.push(index as Symbol);
        }
        Ok(())
    }
}
