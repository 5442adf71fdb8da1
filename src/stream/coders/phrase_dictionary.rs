//! The dictionary of LZ78 and LZW, as the encoder and as the decoder hold it.
//!
//! Invariant: each added phrase is an older one and one more symbol. So the encoder's dictionary
//! is a trie, and the decoder's needs only the place in the message where each phrase stood. A full
//! dictionary stays as it is.

use std::collections::HashMap;
use std::ops::Range;

use super::{CoderError, CoderResult, Decoder};
use crate::source::Symbol;

/// What bounds the memory that a long message takes.
pub(super) const MAX_ENTRIES: usize = 1 << 22;

/// What a dictionary starts with, and how far it grows.
#[derive(Debug, Clone, Copy)]
pub(super) struct Shape {
    /// The size of the alphabet that it starts as. Without one, entry 0 is the empty phrase.
    pub primed: Option<usize>,
    pub capacity: usize,
}

impl Shape {
    fn first_added(&self) -> usize {
        self.primed.unwrap_or(1)
    }
}

pub(super) struct Trie {
    shape: Shape,
    longer: HashMap<(u32, Symbol), u32>,
}

impl Trie {
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            longer: HashMap::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.shape.first_added() + self.longer.len()
    }

    /// The longest entry that `text`, which is not empty, starts with, and its length.
    pub fn longest(&self, text: &[Symbol]) -> (u32, usize) {
        let (mut entry, mut length) = if self.shape.primed.is_some() {
            (text[0], 1)
        } else {
            (0, 0)
        };
        while let Some(&longer) = text
            .get(length)
            .and_then(|&symbol| self.longer.get(&(entry, symbol)))
        {
            (entry, length) = (longer, length + 1);
        }
        (entry, length)
    }

    /// Adds `entry` followed by `symbol` if there is room, and returns its number.
    pub fn add(&mut self, entry: u32, symbol: Symbol) -> Option<u32> {
        let number = (self.len() < self.shape.capacity).then_some(self.len() as u32)?;
        self.longer.insert((entry, symbol), number);
        Some(number)
    }
}

pub(super) struct Places {
    shape: Shape,
    added: Vec<Range<usize>>,
}

impl Places {
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            added: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.shape.first_added() + self.added.len()
    }

    /// Adds the phrase at `place` if there is room, and returns its number with it.
    pub fn add(&mut self, place: Range<usize>) -> Option<(u32, Range<usize>)> {
        let number = (self.len() < self.shape.capacity).then_some(self.len() as u32)?;
        self.added.push(place.clone());
        Some((number, place))
    }

    /// Appends the phrase of `entry` to the message, which must lack at least one symbol.
    pub fn spell(&self, entry: u32, decoder: &mut Decoder<'_>) -> CoderResult {
        let Some(index) = (entry as usize).checked_sub(self.shape.first_added()) else {
            decoder.message.extend(self.shape.primed.map(|_| entry));
            return Ok(());
        };
        decoder.copy(
            self.added
                .get(index)
                .ok_or(CoderError::Malformed("a token is not in the dictionary"))?
                .clone(),
        )
    }
}
