//! Messages, and the source that counting one gives.
//!
//! A message carries its own names, so it outlives edits of the source that it was written for.

use super::{Alphabet, Source, SourceError, Symbol, Weight};
use crate::support::Shared;

/// The most symbols of a message that are kept. Counting goes on past it.
const MAX_HELD: usize = 1 << 24;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Message {
    alphabet: Shared<Alphabet>,
    symbols: Shared<Vec<Symbol>>,
    /// The length of the text that it came from, of which it may hold only the start.
    whole_length: u64,
}

/// A message, and the source whose weights are the counts of its symbols.
#[derive(Debug)]
pub(crate) struct CountedMessage {
    pub source: Source,
    pub message: Message,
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

    pub fn read(text: &str, source: &Source) -> Result<Self, SourceError> {
        Ok(Self::new(source.alphabet(), source.alphabet().read(text)?))
    }

    /// Draws `length` symbols. The same uniform numbers serve every source, so a small edit changes
    /// few symbols of the sample.
    pub fn sample(source: &Source, length: usize, seed: u64) -> Self {
        let sampler = Sampler::new(source);
        let mut random = fastrand::Rng::with_seed(seed);
        Self::new(
            source.alphabet(),
            (0..length).map(|_| sampler.draw(&mut random)).collect(),
        )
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

    pub fn whole_length(&self) -> u64 {
        self.whole_length
    }

    pub fn text(&self) -> String {
        self.alphabet.spell(&self.symbols)
    }

    /// The same message, with its symbols numbered as in `alphabet`.
    pub fn in_terms_of(&self, alphabet: &Shared<Alphabet>) -> Result<Self, SourceError> {
        if self.alphabet == *alphabet {
            return Ok(self.clone());
        }
        let positions: Vec<_> = self
            .alphabet
            .names()
            .iter()
            .map(|name| alphabet.position(name))
            .collect();
        let unknown = |symbol| SourceError::UnknownSymbol(self.alphabet.name(symbol).to_owned());
        let symbols = self
            .symbols
            .iter()
            .map(|&symbol| positions[symbol as usize].ok_or_else(|| unknown(symbol)));
        Ok(Self::new(alphabet, symbols.collect::<Result<_, _>>()?).cut_from(self.whole_length))
    }

    /// The same message after a source went from the names `before` to those `after`, which differ
    /// in `symbol` alone.
    pub fn renamed(
        &self,
        symbol: Symbol,
        before: &Shared<Alphabet>,
        after: &Shared<Alphabet>,
    ) -> Result<Self, SourceError> {
        let under = |alphabet| Self {
            alphabet,
            ..self.clone()
        };
        if self.alphabet == *before {
            return Ok(under(after.clone()));
        }
        let (old, new) = (before.name(symbol), after.name(symbol));
        let Some(symbol) = self.alphabet.position(old) else {
            return Ok(self.clone());
        };
        let Some(twin) = self.alphabet.position(new) else {
            return Ok(under(Shared::new(self.alphabet.renamed(symbol, new)?)));
        };
        let symbols = self
            .symbols
            .iter()
            .map(|&other| if other == symbol { twin } else { other })
            .collect();
        Ok(Self {
            symbols: Shared::new(symbols),
            ..self.clone()
        })
    }

    /// The source whose weights are this message's counts, and the message in its terms.
    pub fn counted(&self) -> Result<CountedMessage, SourceError> {
        let mut tally = Tally::default();
        self.symbols
            .iter()
            .try_for_each(|&symbol| tally.add(self.alphabet.name(symbol)))?;
        tally.finish()
    }
}

/// Draws symbols by inverting the cumulative distribution, held to 64 bits.
pub(super) struct Sampler(Vec<u128>);

impl Sampler {
    pub fn new(source: &Source) -> Self {
        let mut before = dashu_int::UBig::ZERO;
        let threshold = |weight| {
            before += weight;
            u128::try_from((&before << 64) / source.total()).unwrap_or(u128::MAX)
        };
        Self(source.weights().iter().map(threshold).collect())
    }

    pub fn draw(&self, random: &mut fastrand::Rng) -> Symbol {
        let point = u128::from(random.u64(..));
        self.0.partition_point(|&threshold| threshold <= point) as Symbol
    }
}

/// Counts symbols as they stream past, and keeps the first [`MAX_HELD`] as the message.
pub(crate) struct Tally {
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
        text.split_inclusive(|_| true)
            .try_for_each(|character| tally.add(character))?;
        tally.finish()
    }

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

    #[inline]
    pub fn count(&mut self, symbol: Symbol) {
        self.counts[symbol as usize] += 1;
        if self.held.len() < MAX_HELD {
            self.held.push(symbol);
        }
    }

    /// The source, with its symbols in the order of their code points, and the message.
    pub fn finish(self) -> Result<CountedMessage, SourceError> {
        self.finish_by(|name| name.to_owned())
    }

    /// Like [`Self::finish`], with the symbols in the order of `key`.
    pub fn finish_by<K: Ord>(
        mut self,
        key: impl Fn(&str) -> K,
    ) -> Result<CountedMessage, SourceError> {
        let mut order: Vec<Symbol> = (0..self.counts.len() as Symbol).collect();
        order.sort_by_cached_key(|&symbol| key(self.alphabet.name(symbol)));
        let mut renumbered = vec![0; order.len()];
        (0..)
            .zip(&order)
            .for_each(|(new, &old)| renumbered[old as usize] = new);
        self.held
            .iter_mut()
            .for_each(|symbol| *symbol = renumbered[*symbol as usize]);
        let alphabet = Shared::new(Alphabet::new(
            order.iter().map(|&symbol| self.alphabet.name(symbol)),
        )?);
        let weights = order
            .iter()
            .map(|&symbol| Weight::from(self.counts[symbol as usize]))
            .collect();
        let message = Message::new(&alphabet, self.held).cut_from(self.counts.iter().sum());
        Ok(CountedMessage {
            source: Source::over(alphabet, weights)?,
            message,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sample_follows_the_probabilities_and_skips_the_impossible() {
        let sample = Message::sample(&Source::of("0.7 0 0.3 0"), 10_000, 1);
        let count = |symbol| {
            sample
                .symbols()
                .iter()
                .filter(|&&other| other == symbol)
                .count()
        };
        // Four standard deviations of the binomial distribution are 183.
        assert!(count(0).abs_diff(7_000) < 183);
        assert_eq!(count(0) + count(2), 10_000);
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
        let after = |name| {
            message.renamed(
                1,
                shorter.alphabet(),
                shorter.with_name(1, name).unwrap().alphabet(),
            )
        };
        assert_eq!(
            [after("M"), after("B")].map(|message| message.unwrap().text()),
            ["BAMAMA", "BABABA"]
        );
        assert_eq!(
            message.in_terms_of(shorter.alphabet()),
            Err(SourceError::UnknownSymbol("B".into()))
        );
    }
}
