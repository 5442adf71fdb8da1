//! The names of a source's symbols.

use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::limits::{MAX_NAME, MAX_SYMBOLS};
use super::{SourceError, visible};

/// A symbol's position in its alphabet. A block or a message is a slice of them.
pub(crate) type Symbol = u32;

/// Distinct, non-empty names in source order.
#[derive(Debug, Clone)]
pub(crate) struct Alphabet {
    names: Vec<Arc<str>>,
    positions: HashMap<Arc<str>, Symbol>,
    single_characters: bool,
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
        Self { names: Vec::new(), positions: HashMap::new(), single_characters: true }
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
        let symbol = self.names.len() as Symbol;
        match name.chars().count() {
            0 => return Err(SourceError::EmptyName),
            length if length > MAX_NAME => return Err(SourceError::LongName(name.to_string())),
            _ if self.positions.contains_key(&name) => return Err(SourceError::RepeatedName(name.to_string())),
            _ if self.names.len() == MAX_SYMBOLS => return Err(SourceError::TooManySymbols),
            length => self.single_characters &= length == 1,
        }
        self.positions.insert(Arc::clone(&name), symbol);
        self.names.push(name);
        Ok(symbol)
    }

    /// The same alphabet with `symbol` called `name`.
    pub fn renamed(&self, symbol: Symbol, name: &str) -> Result<Self, SourceError> {
        Self::new(
            (0..).zip(&self.names).map(|(other, old)| if other == symbol { name.into() } else { Arc::clone(old) }),
        )
    }

    pub fn has_default_names(&self) -> bool {
        self.names.iter().zip(Self::default_names()).all(|(name, default)| **name == default)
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
        if self.single_characters { "" } else { " " }
    }

    /// The text of a block or a message, which [`Self::read`] reads back.
    pub fn spell(&self, symbols: &[Symbol]) -> String {
        symbols.iter().map(|&symbol| self.name(symbol)).collect::<Vec<_>>().join(self.separator())
    }

    /// Like [`Self::spell`], with every name made [`visible`].
    pub fn show(&self, symbols: &[Symbol]) -> String {
        symbols.iter().map(|&symbol| visible(self.name(symbol))).collect::<Vec<_>>().join(self.separator())
    }

    /// Like [`Self::show`], but past `most` symbols it ends in `…`.
    pub fn brief(&self, symbols: &[Symbol], most: usize) -> String {
        self.show(&symbols[..symbols.len().min(most)]) + if symbols.len() > most { "…" } else { "" }
    }

    /// Reads character by character when every name is one character, otherwise as names between
    /// spaces. A name that holds a space is found too: the longest name that fits wins.
    pub fn read(&self, text: &str) -> Result<Vec<Symbol>, SourceError> {
        let unknown = |name: &str| SourceError::UnknownSymbol(name.to_owned());
        if self.single_characters {
            let symbol = |name| self.position(name).ok_or_else(|| unknown(name));
            return text.split_inclusive(|_| true).map(symbol).collect();
        }
        let longest = self.names.iter().map(|name| name.len()).max().unwrap_or(0);
        let (mut symbols, mut rest) = (Vec::new(), text);
        while !rest.is_empty() {
            let gaps = rest.char_indices().take(longest + 1).filter(|(_, character)| character.is_whitespace());
            let ends = gaps.map(|(at, _)| at).chain((rest.len() <= longest).then_some(rest.len()));
            let found = ends.filter_map(|end| Some((self.position(&rest[..end])?, end))).last();
            let end = match found {
                Some((symbol, end)) => {
                    symbols.push(symbol);
                    end
                }
                None if rest.starts_with(char::is_whitespace) => 0,
                None => return Err(unknown(rest.split_whitespace().next().unwrap_or(rest))),
            };
            rest = rest[end..].strip_prefix(char::is_whitespace).unwrap_or_default();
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
        assert_eq!(alphabet.read("sun snow sun"), Err(SourceError::UnknownSymbol("snow".into())));
    }

    #[test]
    fn default_names_go_on_past_z() {
        let names: Vec<_> = Alphabet::default_names().skip(25).take(3).collect();
        assert_eq!(names, ["Z", "AA", "AB"]);
    }
}
