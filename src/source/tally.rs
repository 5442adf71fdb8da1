//! Counting the symbols of a text, which gives a source and a message.

use super::alphabet::characters;
use super::{Alphabet, Message, Source, SourceError, Symbol, Weight};
use crate::support::Shared;

/// The most symbols of a message that are kept. Counting goes on past it.
const MAX_HELD: usize = 1 << 24;

/// A message, and the source whose weights are the counts of its symbols.
#[derive(Debug)]
pub(crate) struct CountedMessage {
    pub source: Source,
    pub message: Message,
}

impl Message {
    /// The source whose weights are this message's counts, and the message in its terms.
    pub fn counted(&self) -> Result<CountedMessage, SourceError> {
        let mut tally = Tally::default();
        for &symbol in self.symbols() {
            tally.add(self.alphabet().name(symbol))?;
        }
        tally.finish()
    }
}

/// Counts symbols as they stream past, and keeps the first [`MAX_HELD`] as the message.
pub(crate) struct Tally {
    /// The names in the order in which they first came.
    alphabet: Alphabet,
    counts: Vec<u64>,
    held: Vec<Symbol>,
}

impl Default for Tally {
    fn default() -> Self {
        Self {
            alphabet: Alphabet::empty(),
            counts: Vec::new(),
            held: Vec::new(),
        }
    }
}

impl Tally {
    /// The characters of `text` as a source, and as its message.
    pub fn characters(text: &str) -> Result<CountedMessage, SourceError> {
        let mut tally = Self::default();
        for character in characters(text) {
            tally.add(character)?;
        }
        tally.finish()
    }

    /// Counts one more of the symbol called `name`.
    pub fn add(&mut self, name: &str) -> Result<(), SourceError> {
        let symbol = self.symbol(name)?;
        self.count(symbol);
        Ok(())
    }

    /// The number under which `name` is counted, for callers that remember it to save the look-up.
    pub fn symbol(&mut self, name: &str) -> Result<Symbol, SourceError> {
        if let Some(symbol) = self.alphabet.position(name) {
            return Ok(symbol);
        }
        let symbol = self.alphabet.push(name.into())?;
        self.counts.push(0);
        Ok(symbol)
    }

    /// Counts one more of a symbol that [`Self::symbol`] gave.
    #[inline]
    pub fn count(&mut self, symbol: Symbol) {
        self.counts[symbol as usize] += 1;
        if self.held.len() < MAX_HELD {
            self.held.push(symbol);
        }
    }

    /// The source, with its symbols in the order of their code points, and the message.
    pub fn finish(self) -> Result<CountedMessage, SourceError> {
        self.finish_by(str::to_owned)
    }

    /// Like [`Self::finish`], with the symbols in the order of `key`.
    pub fn finish_by<K: Ord>(
        mut self,
        key: impl Fn(&str) -> K,
    ) -> Result<CountedMessage, SourceError> {
        let mut order: Vec<Symbol> = (0..self.counts.len() as Symbol).collect();
        order.sort_by_cached_key(|&symbol| key(self.alphabet.name(symbol)));

        let mut alphabet = Alphabet::empty();
        let mut weights = Vec::with_capacity(order.len());
        let mut renumbered = vec![0; order.len()];
        for old in order {
            renumbered[old as usize] = alphabet.push(self.alphabet.name(old).into())?;
            weights.push(Weight::from(self.counts[old as usize]));
        }
        for symbol in &mut self.held {
            *symbol = renumbered[*symbol as usize];
        }

        let alphabet = Shared::new(alphabet);
        let message = Message::new(&alphabet, self.held).cut_from(self.counts.iter().sum());
        let source = Source::over(alphabet, weights)?;
        Ok(CountedMessage { source, message })
    }
}
