//! Cutting bytes or text into symbols, and counting them.

use std::collections::HashMap;

use crate::source::{CountedMessage, MAX_NAME, SourceError, Symbol, Tally};
use crate::support::choices;

/// The number of code points, from 0, that are looked up in a table and need no hashing.
const TABLE_SIZE: usize = 0x800;

choices! {
    /// What counts as one symbol of a file.
    pub(crate) enum Symbols {
        Chars = "chars": "Every character of a text",
        Bytes = "bytes": "Every byte, as it is stored",
        Letters = "letters": "Letters alone, in lower case",
        Words = "words": "Runs of letters and digits, in lower case",
    }
}

/// Counts one kind of symbols in a file that comes piece by piece.
pub(super) struct SymbolCounter {
    symbols: Symbols,
    tally: Tally,
    /// The symbols already met, by their byte or their code point below [`TABLE_SIZE`].
    low_symbols: Vec<Option<Symbol>>,
    /// The symbols already met that have higher code points.
    high_symbols: HashMap<char, Symbol>,
    /// The start of a word whose end has not come yet.
    word: String,
}

impl SymbolCounter {
    pub fn new(symbols: Symbols) -> Self {
        Self {
            symbols,
            tally: Tally::default(),
            low_symbols: vec![None; TABLE_SIZE],
            high_symbols: HashMap::new(),
            word: String::new(),
        }
    }

    pub fn symbols(&self) -> Symbols {
        self.symbols
    }

    /// Counts each byte as a symbol.
    pub fn add_bytes(&mut self, bytes: &[u8]) -> Result<(), SourceError> {
        for &byte in bytes {
            self.add_character(char::from(byte))?;
        }
        Ok(())
    }

    pub fn add_text(&mut self, text: &str, is_last: bool) -> Result<(), SourceError> {
        match self.symbols {
            Symbols::Chars | Symbols::Bytes => self.add_characters(text),
            Symbols::Letters => self.add_letters(text),
            Symbols::Words => self.add_words(text, is_last),
        }
    }

    fn add_characters(&mut self, text: &str) -> Result<(), SourceError> {
        if text.is_ascii() {
            return self.add_bytes(text.as_bytes());
        }
        for character in text.chars() {
            self.add_character(character)?;
        }
        Ok(())
    }

    fn add_letters(&mut self, text: &str) -> Result<(), SourceError> {
        for character in text.chars() {
            for lower in character.to_lowercase() {
                if lower.is_alphabetic() {
                    self.add_character(lower)?;
                }
            }
        }
        Ok(())
    }

    fn add_words(&mut self, text: &str, is_last: bool) -> Result<(), SourceError> {
        for character in text.chars() {
            self.continue_word(character)?;
        }
        if is_last {
            self.continue_word(' ')?;
        }
        Ok(())
    }

    #[inline]
    fn add_character(&mut self, character: char) -> Result<(), SourceError> {
        let symbol = match self.low_symbols.get(character as usize) {
            Some(Some(symbol)) => *symbol,
            _ => self.look_up(character)?,
        };
        self.tally.count(symbol);
        Ok(())
    }

    /// The symbol of a character that is not in the table, or not yet.
    #[cold]
    fn look_up(&mut self, character: char) -> Result<Symbol, SourceError> {
        if let Some(&symbol) = self.high_symbols.get(&character) {
            return Ok(symbol);
        }
        let name = if self.symbols == Symbols::Bytes && !character.is_ascii() {
            format!("0x{:02X}", u32::from(character))
        } else {
            character.to_string()
        };
        let symbol = self.tally.symbol(&name)?;
        if let Some(slot) = self.low_symbols.get_mut(character as usize) {
            *slot = Some(symbol);
        } else {
            self.high_symbols.insert(character, symbol);
        }
        Ok(symbol)
    }

    /// Adds `character` to the word at hand, or counts the word if `character` ends it. An
    /// apostrophe inside a word is a part of it.
    fn continue_word(&mut self, character: char) -> Result<(), SourceError> {
        // A character takes at most four bytes.
        if self.word.len() > 4 * MAX_NAME {
            return Err(SourceError::LongName(std::mem::take(&mut self.word)));
        }
        if character.is_alphanumeric() {
            self.word.extend(character.to_lowercase());
            return Ok(());
        }
        if self.word.is_empty() {
            return Ok(());
        }
        let is_apostrophe = matches!(character, '\'' | '’');
        if is_apostrophe && !self.word.ends_with('\'') {
            self.word.push('\'');
        } else {
            self.tally.add(self.word.trim_end_matches('\''))?;
            self.word.clear();
        }
        Ok(())
    }

    pub fn finish(self) -> Result<CountedMessage, SourceError> {
        match self.symbols {
            // The bytes from 0x80 on have longer names, and come last.
            Symbols::Bytes => self.tally.finish_by(|name| (name.len(), name.to_owned())),
            Symbols::Chars | Symbols::Letters | Symbols::Words => self.tally.finish(),
        }
    }
}

/// The byte that is counted under `name`.
pub(super) fn byte_named(name: &str) -> Option<u8> {
    if let [byte] = name.as_bytes() {
        return Some(*byte);
    }
    let byte = u8::from_str_radix(name.strip_prefix("0x")?, 16).ok()?;
    if byte.is_ascii() { None } else { Some(byte) }
}
