//! A message: a sequence of symbols to encode.
//!
//! A message carries its own names, so it outlives edits of the source that it was written for.

use super::race::Race;
use super::sampler::Sampler;
use super::{Alphabet, Source, SourceError, Symbol};
use crate::support::Shared;

/// How a sample's random numbers become symbols.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum SamplingRule {
    /// As `race.rs` says. The empty lanes are those of deleted symbols.
    Race { empty_lanes: Vec<u32> },
    /// By the cumulative distribution. A saved seed means this unless it says otherwise.
    Cumulative,
}

impl Default for SamplingRule {
    fn default() -> Self {
        Self::Race {
            empty_lanes: Vec::new(),
        }
    }
}

/// Symbols with their names. Cloning is cheap.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Message {
    alphabet: Shared<Alphabet>,
    symbols: Shared<Vec<Symbol>>,
    /// The length of the text that it came from, of which it may hold only the start.
    whole_length: u64,
}

impl Message {
    /// `symbols` are positions in `alphabet`.
    pub fn new(alphabet: &Shared<Alphabet>, symbols: Vec<Symbol>) -> Self {
        Self {
            alphabet: alphabet.clone(),
            whole_length: symbols.len() as u64,
            symbols: Shared::new(symbols),
        }
    }

    /// The same symbols, as the start of a text of `whole_length`.
    pub fn cut_from(self, whole_length: u64) -> Self {
        Self {
            whole_length: whole_length.max(self.whole_length),
            ..self
        }
    }

    /// The message that `text` spells in the names of `source`.
    pub fn read(text: &str, source: &Source) -> Result<Self, SourceError> {
        Ok(Self::new(source.alphabet(), source.alphabet().read(text)?))
    }

    /// Draws `length` symbols. The same random numbers serve every source, so a small edit changes
    /// few symbols of the sample.
    pub fn sample(source: &Source, length: usize, seed: u64, drawing: &SamplingRule) -> Self {
        let symbols = if let SamplingRule::Race { empty_lanes } = drawing
            && source.len() <= Race::MAX_SYMBOLS
        {
            let mut race = Race::new(source, seed, empty_lanes);
            (0..length).map(|_| race.winner()).collect()
        } else {
            let sampler = Sampler::new(source);
            let mut random = fastrand::Rng::with_seed(seed);
            (0..length).map(|_| sampler.draw(&mut random)).collect()
        };
        Self::new(source.alphabet(), symbols)
    }

    pub fn alphabet(&self) -> &Shared<Alphabet> {
        &self.alphabet
    }

    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The length of the text that the message is the start of, or all of.
    pub fn whole_length(&self) -> u64 {
        self.whole_length
    }

    /// Whether it is only the start of a longer text.
    pub fn is_cut_short(&self) -> bool {
        self.whole_length > self.len() as u64
    }

    pub fn text(&self) -> String {
        self.alphabet.spell(&self.symbols)
    }

    /// The same message, with its symbols numbered as in `alphabet`.
    pub fn in_terms_of(&self, alphabet: &Shared<Alphabet>) -> Result<Self, SourceError> {
        if self.alphabet == *alphabet {
            return Ok(self.clone());
        }
        let mut renumbered = Vec::with_capacity(self.alphabet.len());
        for name in self.alphabet.names() {
            renumbered.push(alphabet.position(name));
        }
        let mut symbols = Vec::with_capacity(self.len());
        for &old in self.symbols() {
            let Some(new) = renumbered[old as usize] else {
                let name = self.alphabet.name(old);
                return Err(SourceError::UnknownSymbol(name.to_owned()));
            };
            symbols.push(new);
        }
        Ok(Self::new(alphabet, symbols).cut_from(self.whole_length))
    }

    /// The same message after a source went from the names `before` to those `after`, which differ
    /// in `symbol` alone.
    pub fn renamed(
        &self,
        symbol: Symbol,
        before: &Shared<Alphabet>,
        after: &Shared<Alphabet>,
    ) -> Result<Self, SourceError> {
        let mut renamed = self.clone();
        if self.alphabet == *before {
            renamed.alphabet = after.clone();
            return Ok(renamed);
        }
        let Some(old) = self.alphabet.position(before.name(symbol)) else {
            return Ok(renamed);
        };
        let new_name = after.name(symbol);
        match self.alphabet.position(new_name) {
            // The message has the new name already, so two of its symbols become one.
            Some(new) => renamed.symbols = Shared::new(replaced(&self.symbols, old, new)),
            None => renamed.alphabet = Shared::new(self.alphabet.renamed(old, new_name)?),
        }
        Ok(renamed)
    }
}

/// `symbols` with `new` in the place of every `old`.
fn replaced(symbols: &[Symbol], old: Symbol, new: Symbol) -> Vec<Symbol> {
    let mut symbols = symbols.to_vec();
    for symbol in &mut symbols {
        if *symbol == old {
            *symbol = new;
        }
    }
    symbols
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::{CountedMessage, Tally, Weight};

    #[test]
    fn a_sample_follows_the_probabilities_and_skips_the_impossible() {
        let sample = Message::sample(
            &Source::of("0.7 0 0.3 0"),
            10_000,
            1,
            &SamplingRule::default(),
        );
        let mut counts = [0usize; 4];
        for &symbol in sample.symbols() {
            counts[symbol as usize] += 1;
        }
        // Four standard deviations of the binomial distribution are 183.
        assert!(counts[0].abs_diff(7_000) < 183);
        assert_eq!(counts[0] + counts[2], 10_000);
    }

    #[test]
    fn a_message_follows_its_symbols_through_edits() {
        let CountedMessage { source, message } = Tally::characters("BANANA").unwrap();
        assert_eq!(
            source.typed().iter().map(Weight::text).collect::<Vec<_>>(),
            ["3", "1", "2"]
        );
        let renamed = source.with_name(0, "O").unwrap();
        let followed = message
            .renamed(0, source.alphabet(), renamed.alphabet())
            .unwrap();
        assert_eq!(
            followed.in_terms_of(renamed.alphabet()).unwrap().text(),
            "BONONO"
        );
        let shorter = source.without(1).unwrap();
        for (name, text) in [("M", "BAMAMA"), ("B", "BABABA")] {
            let after = shorter.with_name(1, name).unwrap();
            let followed = message.renamed(1, shorter.alphabet(), after.alphabet());
            assert_eq!(followed.unwrap().text(), text);
        }
        assert_eq!(
            message.in_terms_of(shorter.alphabet()),
            Err(SourceError::UnknownSymbol("B".into()))
        );
    }
}
