//! The dictionary of LZ78 and LZW, as the encoder and as the decoder hold it.
//!
//! Invariant: each added phrase is an older one and one more symbol. So the encoder's dictionary
//! is a trie, and the decoder's needs only the place in the message where each phrase stood. A full
//! dictionary stays as it is.

use std::collections::HashMap;
use std::ops::Range;

use super::{CoderError, CoderResult, Decoder};
use crate::source::Symbol;

/// The most entries in a dictionary, which bounds the memory that a long message takes.
pub(super) const MAX_ENTRIES: usize = 1 << 22;

/// What a dictionary starts with, and how far it grows.
#[derive(Debug, Clone, Copy)]
pub(super) struct DictionaryShape {
    /// A *primed* dictionary starts with an entry for each symbol, and this is their number.
    /// Any other starts with the empty phrase alone, as entry 0.
    pub primed: Option<usize>,
    pub capacity: usize,
}

impl DictionaryShape {
    /// The number of the first entry that the message adds.
    fn first_added(&self) -> usize {
        self.primed.unwrap_or(1)
    }
}

/// An entry that a step added to the dictionary.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct NewEntry {
    pub number: u32,
    /// A place in the message that spells its phrase.
    pub place: Range<usize>,
}

/// An entry of the dictionary, and the number of symbols in its phrase.
pub(super) struct KnownPhrase {
    pub entry: u32,
    pub length: usize,
}

/// The dictionary as a trie, which finds the entry of a phrase.
pub(super) struct EncoderDictionary {
    shape: DictionaryShape,
    /// For an entry and a symbol, the entry that is longer by that symbol.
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
                entry: text[0],
                length: 1,
            },
            None => KnownPhrase {
                entry: 0,
                length: 0,
            },
        };
        while let Some(&symbol) = text.get(known.length)
            && let Some(&longer) = self.longer.get(&(known.entry, symbol))
        {
            known.entry = longer;
            known.length += 1;
        }
        known
    }

    /// Adds `entry` followed by `symbol`, which the message has at `place`, if there is room.
    pub fn add(&mut self, entry: u32, symbol: Symbol, place: Range<usize>) -> Option<NewEntry> {
        if self.len() >= self.shape.capacity {
            return None;
        }
        let number = self.len() as u32;
        self.longer.insert((entry, symbol), number);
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
        let number = self.len() as u32;
        self.added.push(place.clone());
        Some(NewEntry { number, place })
    }

    /// Appends the phrase of `entry` to the message, which must lack at least one symbol.
    pub fn spell(&self, entry: u32, decoder: &mut Decoder<'_>) -> CoderResult {
        let Some(index) = (entry as usize).checked_sub(self.shape.first_added()) else {
            // An entry that was there from the start is a symbol, or the empty phrase.
            if self.shape.primed.is_some() {
                decoder.message.push(entry);
            }
            return Ok(());
        };
        match self.added.get(index) {
            Some(place) => decoder.copy(place.clone()),
            None => Err(CoderError::Malformed("a token is not in the dictionary")),
        }
    }
}
