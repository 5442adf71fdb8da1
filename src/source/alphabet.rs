//! The names of a source's symbols.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::SourceError;
use super::maxima::{MAX_NAME, MAX_SYMBOLS};
use super::name_index::NameIndex;
use crate::support::push_visible;

/// A symbol's position in its alphabet. A block or a message is a slice of them.
pub(crate) type Symbol = u32;

/// Distinct, non-empty names in source order.
#[derive(Debug, Clone)]
pub(crate) struct Alphabet {
    names: Vec<Arc<str>>,
    positions: NameIndex,
    /// The number of names that have more than one character.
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

    /// An alphabet to [`Self::push`] names onto.
    pub fn empty() -> Self {
        Self::with_room(0)
    }

    /// The same, for when about `count` names will come.
    pub fn with_room(count: usize) -> Self {
        let count = count.min(MAX_SYMBOLS);
        Self {
            names: Vec::with_capacity(count),
            positions: NameIndex::with_room(count),
            long_names: 0,
        }
    }

    /// A, B, C … Z, then AA, AB …, as a spreadsheet names its columns.
    pub fn default_names() -> impl Iterator<Item = String> {
        (1..).map(column_name)
    }

    /// Adds a name at the end, and returns its symbol.
    pub fn push(&mut self, name: Arc<str>) -> Result<Symbol, SourceError> {
        if self.names.len() == MAX_SYMBOLS {
            return Err(SourceError::TooManySymbols);
        }
        let symbol = self.names.len() as Symbol;
        self.register(&name, symbol)?;
        self.names.push(name);
        Ok(symbol)
    }

    /// Checks `name`, and makes [`Self::position`] find it as `symbol`.
    fn register(&mut self, name: &Arc<str>, symbol: Symbol) -> Result<(), SourceError> {
        let length = name.chars().count();
        if length == 0 {
            return Err(SourceError::EmptyName);
        }
        if length > MAX_NAME {
            return Err(SourceError::LongName(name.to_string()));
        }
        if !self.positions.insert(name, symbol, &self.names) {
            return Err(SourceError::RepeatedName(name.to_string()));
        }
        if length > 1 {
            self.long_names += 1;
        }
        Ok(())
    }

    /// A copy whose `long_names` leaves out `symbol`, for the caller to rename or remove it.
    fn copy_not_counting(&self, symbol: Symbol) -> Self {
        let name = self.name(symbol);
        let mut alphabet = self.clone();
        if name.chars().count() > 1 {
            alphabet.long_names -= 1;
        }
        alphabet
    }

    /// The same alphabet with `symbol` called `name`.
    pub fn renamed(&self, symbol: Symbol, name: &str) -> Result<Self, SourceError> {
        let mut alphabet = self.copy_not_counting(symbol);
        let name = name.into();
        alphabet.register(&name, symbol)?;
        alphabet.names[symbol as usize] = name;
        Ok(alphabet)
    }

    /// The same alphabet without `symbol`. Those after it move up by one.
    pub fn without(&self, symbol: Symbol) -> Self {
        let mut alphabet = self.copy_not_counting(symbol);
        alphabet.names.remove(symbol as usize);
        alphabet.positions.close_gap(symbol);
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

    /// The symbol called `name`, if there is one.
    pub fn position(&self, name: &str) -> Option<Symbol> {
        self.positions.get(name, &self.names)
    }

    /// What stands between names in a block or a message: nothing when each is one character.
    pub fn separator(&self) -> &'static str {
        if self.long_names == 0 { "" } else { " " }
    }

    /// The text of a block or a message, which [`Self::read`] reads back.
    pub fn spell(&self, symbols: &[Symbol]) -> String {
        self.joined(symbols, String::push_str)
    }

    /// Like [`Self::spell`], with every name made [`visible`](crate::support::visible).
    pub fn show(&self, symbols: &[Symbol]) -> String {
        self.joined(symbols, push_visible)
    }

    /// The names of `symbols` with the separator between them. `push_name` writes one.
    fn joined(&self, symbols: &[Symbol], push_name: impl Fn(&mut String, &str)) -> String {
        let mut text = String::with_capacity(symbols.len());
        for (index, &symbol) in symbols.iter().enumerate() {
            if index > 0 && !self.separator().is_empty() {
                text.push_str(self.separator());
            }
            push_name(&mut text, self.name(symbol));
        }
        text
    }

    /// Like [`Self::show`], but past `most` symbols it ends in `…`.
    pub fn brief(&self, symbols: &[Symbol], most: usize) -> String {
        if symbols.len() > most {
            self.show(&symbols[..most]) + "…"
        } else {
            self.show(symbols)
        }
    }

    /// Reads character by character when every name is one character, otherwise as names between
    /// spaces. A name that holds a space is found too: the longest name that fits wins.
    pub fn read(&self, text: &str) -> Result<Vec<Symbol>, SourceError> {
        if self.long_names == 0 {
            self.read_characters(text)
        } else {
            self.read_spaced_names(text)
        }
    }

    fn read_characters(&self, text: &str) -> Result<Vec<Symbol>, SourceError> {
        let mut symbols = Vec::new();
        for name in characters(text) {
            match self.position(name) {
                Some(symbol) => symbols.push(symbol),
                None => return Err(SourceError::UnknownSymbol(name.to_owned())),
            }
        }
        Ok(symbols)
    }

    fn read_spaced_names(&self, text: &str) -> Result<Vec<Symbol>, SourceError> {
        let longest = self.names.iter().map(|name| name.len()).max().unwrap_or(0);
        let mut symbols = Vec::new();
        let mut rest = text;
        while !rest.is_empty() {
            if let Some(symbol) = self.leading_symbol(rest, longest) {
                symbols.push(symbol);
                rest = &rest[self.name(symbol).len()..];
            } else if !rest.starts_with(char::is_whitespace) {
                let word = rest.split_whitespace().next().unwrap_or(rest);
                return Err(SourceError::UnknownSymbol(word.to_owned()));
            }
            rest = rest.strip_prefix(char::is_whitespace).unwrap_or_default();
        }
        Ok(symbols)
    }

    /// The symbol with the longest name that starts `text` and ends at a space or with the text.
    /// No name has more than `longest` bytes.
    fn leading_symbol(&self, text: &str, longest: usize) -> Option<Symbol> {
        if text.len() <= longest
            && let Some(symbol) = self.position(text)
        {
            return Some(symbol);
        }
        let mut found = None;
        for (end, character) in text.char_indices().take(longest + 1) {
            if character.is_whitespace()
                && let Some(symbol) = self.position(&text[..end])
            {
                found = Some(symbol);
            }
        }
        found
    }
}

/// Each character of `text`, as a name.
pub(super) fn characters(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive(|_| true)
}

/// The name of a spreadsheet's column: A for 1, Z for 26, AA for 27.
fn column_name(mut number: usize) -> String {
    let mut name = String::new();
    while number > 0 {
        let letter = b'A' + ((number - 1) % 26) as u8;
        name.insert(0, char::from(letter));
        number = (number - 1) / 26;
    }
    name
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
    fn after_any_edits_a_name_is_found_where_a_search_of_the_list_finds_it() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut alphabet = Alphabet::new(["0"]).unwrap();
        for _ in 0..2000 {
            let name = random.u8(..60).to_string();
            let listed = alphabet.names().iter().position(|other| **other == name);
            let owner = listed.map(|position| position as Symbol);
            assert_eq!(alphabet.position(&name), owner);

            let symbol = random.u32(..alphabet.len() as u32);
            match random.u8(..4) {
                0 if alphabet.len() > 1 => alphabet = alphabet.without(symbol),
                1 => {
                    let renamed = alphabet.renamed(symbol, &name);
                    assert_eq!(renamed.is_ok(), owner.is_none_or(|owner| owner == symbol));
                    alphabet = renamed.unwrap_or(alphabet);
                }
                _ => assert_eq!(alphabet.push(name.into()).is_ok(), owner.is_none()),
            }
        }
    }

    #[test]
    fn default_names_go_on_past_z() {
        let names: Vec<_> = Alphabet::default_names().skip(25).take(3).collect();
        assert_eq!(names, ["Z", "AA", "AB"]);
    }
}
