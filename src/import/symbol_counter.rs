//! Cutting bytes or text into symbols, and counting them.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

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
        Sequence = "sequence": "The letters of a FASTA file, in upper case, without its header lines",
        Differences = "differences": "Each byte less the one before, from -128 to 127",
    }
}

impl Symbols {
    /// All kinds, those that a text is most often counted by first.
    pub const FOR_TEXTS: [Self; 6] = [
        Self::Letters,
        Self::Words,
        Self::Sequence,
        Self::Bytes,
        Self::Differences,
        Self::Chars,
    ];

    /// Whether they are cut from a file's bytes, whatever its encoding.
    pub fn are_binary(self) -> bool {
        matches!(self, Self::Bytes | Self::Differences)
    }
}

/// Where in a line of a FASTA file the next character falls.
#[derive(Clone, Copy)]
enum FastaPlace {
    LineStart,
    InHeader,
    InSequence,
}

/// Counts one kind of symbols in a file that comes piece by piece.
pub(super) struct SymbolCounter {
    symbols: Symbols,
    tally: Tally,
    /// The symbols already met, by their byte or their code point below [`TABLE_SIZE`].
    low_symbols: Vec<Option<Symbol>>,
    /// The symbols already met that have higher code points.
    high_symbols: HashMap<char, Symbol>,
    /// The start of a word whose end has not come yet, or a letter that more marks may follow.
    unfinished: String,
    previous_byte: u8,
    fasta_place: FastaPlace,
}

impl SymbolCounter {
    pub fn new(symbols: Symbols) -> Self {
        Self {
            symbols,
            tally: Tally::default(),
            low_symbols: vec![None; TABLE_SIZE],
            high_symbols: HashMap::new(),
            unfinished: String::new(),
            previous_byte: 0,
            fasta_place: FastaPlace::LineStart,
        }
    }

    pub fn symbols(&self) -> Symbols {
        self.symbols
    }

    /// Counts each byte, or its difference from the one before, as a symbol.
    pub fn add_bytes(&mut self, bytes: &[u8]) -> Result<(), SourceError> {
        if self.symbols == Symbols::Differences {
            for &byte in bytes {
                self.add_character(char::from(byte.wrapping_sub(self.previous_byte)))?;
                self.previous_byte = byte;
            }
            return Ok(());
        }
        for &byte in bytes {
            self.add_character(char::from(byte))?;
        }
        Ok(())
    }

    pub fn add_text(&mut self, text: &str, is_last: bool) -> Result<(), SourceError> {
        match self.symbols {
            Symbols::Chars | Symbols::Bytes | Symbols::Differences => self.add_characters(text),
            Symbols::Letters => self.add_letters(text, is_last),
            Symbols::Sequence => self.add_sequence(text),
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

    /// A letter and its combining marks count as the one character that they compose.
    fn add_letters(&mut self, text: &str, is_last: bool) -> Result<(), SourceError> {
        let mut text = std::mem::take(&mut self.unfinished) + text;
        if !is_last {
            let mut ends = text.char_indices().rev().take(MAX_NAME);
            if let Some((last_letter, _)) = ends.find(|(_, one)| !is_combining_mark(*one)) {
                self.unfinished = text.split_off(last_letter);
            }
        }
        if text.contains(is_mark) {
            text = text.nfc().collect();
        }
        for character in text.chars() {
            for lower in character.to_lowercase() {
                if lower.is_alphabetic() {
                    self.add_character(lower)?;
                }
            }
        }
        Ok(())
    }

    fn add_sequence(&mut self, text: &str) -> Result<(), SourceError> {
        for character in text.chars() {
            self.fasta_place = match (character, self.fasta_place) {
                ('\n', _) => FastaPlace::LineStart,
                ('>' | ';', FastaPlace::LineStart) | (_, FastaPlace::InHeader) => {
                    FastaPlace::InHeader
                }
                (_, FastaPlace::LineStart | FastaPlace::InSequence) => {
                    if character.is_ascii_alphabetic() {
                        self.add_character(character.to_ascii_uppercase())?;
                    }
                    FastaPlace::InSequence
                }
            };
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
        let name = if self.symbols == Symbols::Differences {
            (character as u8).cast_signed().to_string()
        } else if self.symbols == Symbols::Bytes && !character.is_ascii() {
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
    /// apostrophe inside a word is a part of it, and so are the marks on its letters.
    fn continue_word(&mut self, character: char) -> Result<(), SourceError> {
        // A character takes at most four bytes.
        if self.unfinished.len() > 4 * MAX_NAME {
            return Err(SourceError::LongName(std::mem::take(&mut self.unfinished)));
        }
        if character.is_alphanumeric() {
            self.unfinished.push(character);
            return Ok(());
        }
        if self.unfinished.is_empty() || is_invisible_in_word(character) {
            return Ok(());
        }
        if extends_word(character) {
            self.unfinished.push(character);
            return Ok(());
        }
        let is_apostrophe = matches!(character, '\'' | '’');
        if is_apostrophe && !self.unfinished.ends_with('\'') {
            self.unfinished.push('\'');
        } else {
            self.end_word()?;
        }
        Ok(())
    }

    /// A word is put in lower case as a whole, since Σ becomes ς only at its end.
    fn end_word(&mut self) -> Result<(), SourceError> {
        self.unfinished.make_ascii_lowercase();
        let word = self
            .unfinished
            .trim_end_matches(['\'', '\u{200c}', '\u{200d}']);
        if word.is_ascii() {
            self.tally.add(word)?;
        } else {
            self.tally
                .add(&word.to_lowercase().nfc().collect::<String>())?;
        }
        self.unfinished.clear();
        Ok(())
    }

    pub fn finish(self) -> Result<CountedMessage, SourceError> {
        match self.symbols {
            // The bytes from 0x80 on have longer names, and come last.
            Symbols::Bytes => self.tally.finish_by(|name| (name.len(), name.to_owned())),
            Symbols::Differences => self.tally.finish_by(|name| name.parse::<i8>().ok()),
            Symbols::Chars | Symbols::Letters | Symbols::Words | Symbols::Sequence => {
                self.tally.finish()
            }
        }
    }
}

fn is_mark(character: char) -> bool {
    !character.is_ascii() && is_combining_mark(character)
}

/// Combining marks and the joiners do not end a word (rule WB4 of Unicode's UAX #29).
fn extends_word(character: char) -> bool {
    is_mark(character) || matches!(character, '\u{200c}' | '\u{200d}')
}

/// Nor does a soft hyphen or a word joiner, but they are no part of its spelling.
fn is_invisible_in_word(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{2060}')
}

/// The byte that is counted under `name`.
pub(super) fn byte_named(name: &str) -> Option<u8> {
    if let [byte] = name.as_bytes() {
        return Some(*byte);
    }
    let byte = u8::from_str_radix(name.strip_prefix("0x")?, 16).ok()?;
    if byte.is_ascii() { None } else { Some(byte) }
}
