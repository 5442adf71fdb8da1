//! The names of a source's symbols.

use std::collections::hash_map::{Entry, HashMap};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::SourceError;
use super::maxima::{MAX_NAME, MAX_SYMBOLS};
use crate::support::visible;

/// A symbol's position in its alphabet. A block or a message is a slice of them.
pub(crate) type Symbol = u32;

/// Distinct, non-empty names in source order.
#[derive(Debug, Clone)]
pub(crate) struct Alphabet {
    names: Vec<Arc<str>>,
    positions: HashMap<Arc<str>, Symbol>,
    /// How many have more than one character.
    long_names: usize,
}

impl Alphabet {
    pub fn new(names: impl IntoIterator<Item = impl Into<Arc<str>>>) -> Result<Self, SourceError> {
        let mut alphabet = Self::empty();
        for name in names {
            alphabet.push(name.into())?;
        }
        Ok(alphabet)
    }

    pub fn empty() -> Self {
        Self {
            names: Vec::new(),
            positions: HashMap::new(),
            long_names: 0,
        }
    }

    /// A, B, C … Z, then AA, AB …, as a spreadsheet names its columns.
    pub fn default_names() -> impl Iterator<Item = String> {
        (1usize..).map(|mut number| {
            let mut name = String::new();
            while number > 0 {
                name.insert(0, char::from(b'A' + ((number - 1) % 26) as u8));
                number = (number - 1) / 26;
            }
            name
        })
    }

    pub fn push(&mut self, name: Arc<str>) -> Result<Symbol, SourceError> {
        if self.names.len() == MAX_SYMBOLS {
            return Err(SourceError::TooManySymbols);
        }
        let symbol = self.names.len() as Symbol;
        self.enter(&name, symbol)?;
        self.names.push(name);
        Ok(symbol)
    }

    fn enter(&mut self, name: &Arc<str>, symbol: Symbol) -> Result<(), SourceError> {
        match (name.chars().count(), self.positions.entry(Arc::clone(name))) {
            (0, _) => Err(SourceError::EmptyName),
            (length, _) if length > MAX_NAME => Err(SourceError::LongName(name.to_string())),
            (_, Entry::Occupied(_)) => Err(SourceError::RepeatedName(name.to_string())),
            (length, Entry::Vacant(place)) => {
                place.insert(symbol);
                self.long_names += usize::from(length > 1);
                Ok(())
            }
        }
    }

    /// A copy that no longer finds the name of `symbol`. The other names are not hashed again.
    fn forgetting(&self, symbol: Symbol) -> Self {
        let (mut alphabet, name) = (self.clone(), self.name(symbol));
        alphabet.positions.remove(name);
        alphabet.long_names -= usize::from(name.chars().count() > 1);
        alphabet
    }

    /// The same alphabet with `symbol` called `name`.
    pub fn renamed(&self, symbol: Symbol, name: &str) -> Result<Self, SourceError> {
        let (mut alphabet, name) = (self.forgetting(symbol), name.into());
        alphabet.enter(&name, symbol)?;
        alphabet.names[symbol as usize] = name;
        Ok(alphabet)
    }

    pub fn without(&self, symbol: Symbol) -> Self {
        let mut alphabet = self.forgetting(symbol);
        alphabet.names.remove(symbol as usize);
        alphabet
            .positions
            .values_mut()
            .for_each(|other| *other -= Symbol::from(*other > symbol));
        alphabet
    }

    pub fn has_default_names(&self) -> bool {
        self.names
            .iter()
            .zip(Self::default_names())
            .all(|(name, default)| **name == default)
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol as usize]
    }

    pub fn names(&self) -> &[Arc<str>] {
        &self.names
    }

    pub fn position(&self, name: &str) -> Option<Symbol> {
        self.positions.get(name).copied()
    }

    /// What stands between names in a block or a message: nothing when each is one character.
    pub fn separator(&self) -> &'static str {
        if self.long_names == 0 { "" } else { " " }
    }

    /// The text of a block or a message, which [`Self::read`] reads back.
    pub fn spell(&self, symbols: &[Symbol]) -> String {
        symbols
            .iter()
            .map(|&symbol| self.name(symbol))
            .collect::<Vec<_>>()
            .join(self.separator())
    }

    /// Like [`Self::spell`], with every name made [`visible`].
    pub fn show(&self, symbols: &[Symbol]) -> String {
        symbols
            .iter()
            .map(|&symbol| visible(self.name(symbol)))
            .collect::<Vec<_>>()
            .join(self.separator())
    }

    /// Like [`Self::show`], but past `most` symbols it ends in `…`.
    pub fn brief(&self, symbols: &[Symbol], most: usize) -> String {
        self.show(&symbols[..symbols.len().min(most)])
            + if symbols.len() > most { "…" } else { "" }
    }

    /// Reads character by character when every name is one character, otherwise as names between
    /// spaces. A name that holds a space is found too: the longest name that fits wins.
    pub fn read(&self, text: &str) -> Result<Vec<Symbol>, SourceError> {
        let unknown = |name: &str| SourceError::UnknownSymbol(name.to_owned());
        if self.long_names == 0 {
            let symbol = |name| self.position(name).ok_or_else(|| unknown(name));
            return text.split_inclusive(|_| true).map(symbol).collect();
        }
        let longest = self.names.iter().map(|name| name.len()).max().unwrap_or(0);
        let (mut symbols, mut rest) = (Vec::new(), text);
        while !rest.is_empty() {
            let gaps = rest
                .char_indices()
                .take(longest + 1)
                .filter(|(_, character)| character.is_whitespace());
            let ends = gaps
                .map(|(at, _)| at)
                .chain((rest.len() <= longest).then_some(rest.len()));
            let found = ends
                .filter_map(|end| Some((self.position(&rest[..end])?, end)))
                .last();
            let end = match found {
                Some((symbol, end)) => {
                    symbols.push(symbol);
                    end
                }
                None if rest.starts_with(char::is_whitespace) => 0,
                None => return Err(unknown(rest.split_whitespace().next().unwrap_or(rest))),
            };
            rest = rest[end..]
                .strip_prefix(char::is_whitespace)
                .unwrap_or_default();
        }
        Ok(symbols)
    }
}

impl PartialEq for Alphabet {
    fn eq(&self, other: &Self) -> bool {
        self.names == other.names
    }
}

impl Eq for Alphabet {}

impl Hash for Alphabet {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.names.hash(state);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_with_spaces_are_read_back() {
        let alphabet = Alphabet::new(["light rain", "light", " ", "sun"]).unwrap();
        let message = [0, 1, 2, 2, 3, 2];
        assert_eq!(alphabet.read(&alphabet.spell(&message)).unwrap(), message);
        assert_eq!(
            alphabet.read("sun snow sun"),
            Err(SourceError::UnknownSymbol("snow".into()))
        );
    }

    #[test]
    fn an_edited_alphabet_finds_its_names_like_a_new_one() {
        let alphabet = Alphabet::new(["a", "long", "c"]).unwrap();
        assert_eq!(alphabet.without(1).read("ca").unwrap(), [1, 0]);
        assert_eq!(
            alphabet.renamed(1, "b").unwrap().read("cb").unwrap(),
            [2, 1]
        );
        assert_eq!(
            alphabet.renamed(1, "long").unwrap().read("long a").unwrap(),
            [1, 0]
        );
        assert_eq!(
            alphabet.renamed(1, "c"),
            Err(SourceError::RepeatedName("c".into()))
        );
    }

    #[test]
    fn default_names_go_on_past_z() {
        let names: Vec<_> = Alphabet::default_names().skip(25).take(3).collect();
        assert_eq!(names, ["Z", "AA", "AB"]);
    }
}
