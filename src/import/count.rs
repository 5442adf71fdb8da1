//! Counting the symbols of a file of any size, in bounded memory.

use std::collections::HashMap;

use super::text_encoding::{TextDecoder, is_text};
use super::{Encoding, InputFile};
use crate::engine::Document;
use crate::source::{CountedMessage, MAX_NAME, SourceError, Symbol, Tally};
use crate::support::Failure;
use crate::support::{Choice, Progress, choices};

const PIECE: usize = 1 << 20;

choices! {
    /// What counts as one symbol of a file.
    pub(crate) enum Symbols {
        Chars = "chars": "Every character of a text",
        Bytes = "bytes": "Every byte, as it is stored",
        Letters = "letters": "Letters alone, in lower case",
        Words = "words": "Runs of letters and digits, in lower case",
    }
}

/// The file's counts as a source, and its start as the message. Without `symbols`, a text gives
/// characters and anything else bytes; the document's title says which.
pub(crate) fn count(
    mut input: InputFile,
    symbols: Option<Symbols>,
    encoding: Option<Encoding>,
    progress: &Progress,
) -> Result<Document, Failure> {
    let mut piece = Vec::with_capacity(PIECE);
    if input.read_up_to(PIECE, &mut piece)? == 0 {
        return Err(Failure::new(format!(
            "{} is empty, so there is nothing to count",
            input.name
        )));
    }
    let mut decoder = TextDecoder::new(&piece, encoding);
    let decodes = || {
        TextDecoder::new(&piece, None)
            .decode(&piece, piece.len() < PIECE)
            .is_ok()
    };
    let symbols = symbols.unwrap_or_else(|| {
        if encoding.is_some() || (is_text(&piece) && decodes()) {
            Symbols::Chars
        } else {
            Symbols::Bytes
        }
    });
    let (mut counter, mut done) = (Counter::new(symbols), 0);
    loop {
        let is_last = piece.len() < PIECE;
        let counted = match symbols {
            Symbols::Bytes => counter.bytes(&piece).map_err(Failure::from),
            _ => decoder
                .decode(&piece, is_last)
                .and_then(|text| Ok(counter.text(&text, is_last)?)),
        };
        counted.map_err(|failure| failure.at(&input.name))?;
        if is_last {
            break;
        }
        done += piece.len();
        progress.reached(done, input.size.map_or(usize::MAX, |size| size as usize))?;
        piece.clear();
        input.read_up_to(PIECE, &mut piece)?;
    }
    let counted = counter.finish().map_err(|error| match error {
        SourceError::NoSymbols => {
            Failure::new(format!("{} has no {} to count", input.name, symbols.name()))
        }
        other => other.into(),
    })?;
    let how = if symbols == Symbols::Bytes {
        String::new()
    } else {
        format!(", {}", decoder.description())
    };
    Ok(Document::counted(counted).titled(format!("{} ({}{how})", input.title, symbols.name())))
}

/// The byte that is counted under `name`.
pub(crate) fn byte_named(name: &str) -> Option<u8> {
    match name.as_bytes() {
        [byte] => Some(*byte),
        _ => u8::from_str_radix(name.strip_prefix("0x")?, 16)
            .ok()
            .filter(|byte| !byte.is_ascii()),
    }
}

struct Counter {
    symbols: Symbols,
    tally: Tally,
    /// The symbols already met, by code point or byte. The table spares most of them the hashing.
    low: Vec<Option<Symbol>>,
    high: HashMap<char, Symbol>,
    word: String,
}

impl Counter {
    fn new(symbols: Symbols) -> Self {
        Self {
            symbols,
            tally: Tally::default(),
            low: vec![None; 0x800],
            high: HashMap::new(),
            word: String::new(),
        }
    }

    fn bytes(&mut self, bytes: &[u8]) -> Result<(), SourceError> {
        bytes
            .iter()
            .try_for_each(|&byte| self.character(byte.into()))
    }

    fn text(&mut self, text: &str, is_last: bool) -> Result<(), SourceError> {
        match self.symbols {
            Symbols::Letters => {
                let letters = text
                    .chars()
                    .flat_map(char::to_lowercase)
                    .filter(|character| character.is_alphabetic());
                letters
                    .into_iter()
                    .try_for_each(|letter| self.character(letter))
            }
            Symbols::Words => text
                .chars()
                .chain(is_last.then_some(' '))
                .try_for_each(|character| self.in_word(character)),
            _ if text.is_ascii() => self.bytes(text.as_bytes()),
            _ => text
                .chars()
                .try_for_each(|character| self.character(character)),
        }
    }

    #[inline]
    fn character(&mut self, character: char) -> Result<(), SourceError> {
        let symbol = match self.low.get(character as usize) {
            Some(Some(symbol)) => *symbol,
            _ => self.look_up(character)?,
        };
        self.tally.count(symbol);
        Ok(())
    }

    #[cold]
    fn look_up(&mut self, character: char) -> Result<Symbol, SourceError> {
        if let Some(&symbol) = self.high.get(&character) {
            return Ok(symbol);
        }
        let is_raw = self.symbols == Symbols::Bytes && !character.is_ascii();
        let symbol = self.tally.symbol(&if is_raw {
            format!("0x{:02X}", u32::from(character))
        } else {
            character.into()
        })?;
        match self.low.get_mut(character as usize) {
            Some(slot) => *slot = Some(symbol),
            None => _ = self.high.insert(character, symbol),
        }
        Ok(symbol)
    }

    /// An apostrophe inside a word is a part of it.
    fn in_word(&mut self, character: char) -> Result<(), SourceError> {
        if self.word.len() > 4 * MAX_NAME {
            return Err(SourceError::LongName(std::mem::take(&mut self.word)));
        }
        if character.is_alphanumeric() {
            self.word.extend(character.to_lowercase());
        } else if "'’".contains(character) && !self.word.is_empty() && !self.word.ends_with('\'')
        {
            self.word.push('\'');
        } else if !self.word.is_empty() {
            self.tally.add(self.word.trim_end_matches('\''))?;
            self.word.clear();
        }
        Ok(())
    }

    fn finish(self) -> Result<CountedMessage, SourceError> {
        match self.symbols {
            // The bytes from 0x80 on have longer names, and come last.
            Symbols::Bytes => self.tally.finish_by(|name| (name.len(), name.to_owned())),
            _ => self.tally.finish(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn counted(bytes: &[u8], symbols: Option<Symbols>) -> Result<Document, String> {
        count(InputFile::of(bytes), symbols, None, &Progress::default())
            .map_err(|failure| failure.to_string())
    }

    fn message(bytes: &[u8], symbols: Option<Symbols>) -> String {
        counted(bytes, symbols)
            .unwrap()
            .message
            .given()
            .unwrap()
            .text()
    }

    #[test]
    fn encodings_and_line_ends_do_not_change_the_source() {
        let text = "Déjà vu, le café était très fermé.\nÇa va, à côté?\n";
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        let variants = [
            format!("\u{feff}{text}").into_bytes(),
            text.replace('\n', "\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
            utf16(text, u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
            encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
        ];
        for bytes in variants {
            assert_eq!(
                counted(&bytes, None).unwrap().source,
                Tally::characters(text).unwrap().source,
                "{bytes:?}"
            );
        }
    }

    #[test]
    fn nothing_is_lost_or_doubled_where_two_pieces_meet() {
        for (straddler, read) in [("\r\n", "\n"), ("é", "é")] {
            let start = "a".repeat(PIECE - 1);
            assert_eq!(
                message(format!("{start}{straddler}z").as_bytes(), None),
                format!("{start}{read}z")
            );
        }
    }

    #[test]
    fn a_stray_byte_does_not_turn_utf8_into_another_encoding() {
        let error = counted(
            &["été à Noël".as_bytes(), b"\xff"].concat(),
            Some(Symbols::Chars),
        )
        .unwrap_err();
        assert!(error.contains("byte 15 is not valid UTF-8"), "{error}");
    }

    #[test]
    fn each_kind_of_symbol_cuts_the_text_its_own_way() {
        let text = b"'Don't,' said the Cat; the END";
        assert_eq!(
            message(text, Some(Symbols::Words)),
            "don't said the cat the end"
        );
        assert_eq!(
            message(text, Some(Symbols::Letters)),
            "dontsaidthecattheend"
        );
        assert_eq!(message(b"\0\xffa", None), "\0 0xFF a");
        assert_eq!(&*counted(b"\0\xffa", None).unwrap().title, "sample (bytes)");
        assert_eq!(
            counted(b"1 2", Some(Symbols::Letters)).unwrap_err(),
            "\"sample\" has no letters to count"
        );
    }
}
