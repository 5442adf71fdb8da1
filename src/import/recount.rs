//! Counting a document's message anew, in another kind of symbols.
//!
//! Letters and words lose a part of the text, so each count starts again from the text itself.

use super::count::count;
use super::symbol_counter::{Symbols, byte_named};
use super::{Encoding, InputFile};
use crate::engine::Document;
use crate::source::Message;
use crate::support::{Choice, Failure, Progress};

/// A text, and the messages that were cut from it.
#[derive(Clone, Default)]
pub(crate) struct Recounts {
    /// What to call the text.
    name: String,
    /// The text itself, and after it each different message that a count of it gave.
    messages: Vec<Message>,
}

impl Recounts {
    /// The counted document, and what to remember for the next count.
    pub fn count(
        &self,
        document: &Document,
        symbols: Symbols,
        progress: &Progress,
    ) -> Result<(Document, Self), Failure> {
        let mut recounts = self.for_document(document);
        let text = &recounts.messages[0];
        if symbols == Symbols::Words && is_one_word(text) {
            return Err(Failure::new(
                "the message has no spaces, so it has no words to count",
            ));
        }
        let (bytes, encoding) = match raw_bytes(text) {
            Some(bytes) => (bytes, None),
            None => (text.text().into(), Some(Encoding::UTF_8)),
        };
        let input = InputFile::held(&recounts.name, bytes);
        let counted = count(input, Some(symbols), encoding, progress)?;
        if let Some(message) = counted.message.given()
            && !recounts.messages.contains(message)
        {
            recounts.messages.push(message.clone());
        }
        Ok((counted, recounts))
    }

    /// These recounts if the document's message is among them, or else a new start from it.
    fn for_document(&self, document: &Document) -> Self {
        let message = document.message.resolve(&document.source, 1);
        if self.messages.contains(&message) {
            return self.clone();
        }
        let mut name = text_name(&document.title);
        if message.whole_length() > message.len() as u64 {
            name = format!("start of {name}");
        }
        Self {
            name,
            messages: vec![message],
        }
    }
}

/// Whether the text of `message` can hold only letters and digits, with nothing between them.
fn is_one_word(message: &Message) -> bool {
    let alphabet = message.alphabet();
    let mut characters = alphabet.names().iter().flat_map(|name| name.chars());
    alphabet.separator().is_empty() && characters.all(char::is_alphanumeric)
}

/// The bytes that `message` stands for, if it was counted as bytes and some are no characters.
fn raw_bytes(message: &Message) -> Option<Vec<u8>> {
    let mut byte_of_symbol = Vec::new();
    for name in message.alphabet().names() {
        byte_of_symbol.push(byte_named(name)?);
    }
    if byte_of_symbol.is_ascii() {
        return None;
    }
    let byte = |&symbol| byte_of_symbol[symbol as usize];
    Some(message.symbols().iter().map(byte).collect())
}

/// What to call the text of a document: its title, without the "(chars, UTF-8)" of a count.
fn text_name(title: &str) -> String {
    if title.is_empty() {
        return "message".into();
    }
    for (at, opening) in title.rmatch_indices(" (") {
        let name = &title[..at];
        let remark = &title[at + opening.len()..];
        for symbols in Symbols::ALL {
            if remark.starts_with(symbols.name()) {
                return match symbols {
                    Symbols::Chars | Symbols::Bytes => name.into(),
                    Symbols::Letters
                    | Symbols::Words
                    | Symbols::Sequence
                    | Symbols::Differences => format!("{} of {name}", symbols.name()),
                };
            }
        }
    }
    title.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The title and message after counting a file as `first`, and then as each of `others`.
    fn after(first: Symbols, others: &[Symbols]) -> Result<(String, String), Failure> {
        let progress = Progress::default();
        let file = InputFile::held("tea (2).txt", "Thé, ou café?".into());
        let mut document = count(file, Some(first), None, &progress)?;
        let mut recounts = Recounts::default();
        for &symbols in others {
            (document, recounts) = recounts.count(&document, symbols, &progress)?;
        }
        let message = document.message.given().unwrap();
        Ok((document.title.to_string(), message.text()))
    }

    #[test]
    fn any_series_of_counts_ends_like_a_count_of_the_file() {
        for first in [Symbols::Chars, Symbols::Bytes] {
            for &middle in Symbols::ALL {
                for &last in Symbols::ALL {
                    assert_eq!(
                        after(first, &[middle, last]).unwrap(),
                        after(last, &[]).unwrap(),
                        "{first:?} {middle:?}"
                    );
                }
            }
        }
    }

    #[test]
    fn what_is_left_of_a_text_does_not_pass_for_the_text() {
        let (title, message) = after(Symbols::Words, &[Symbols::Chars]).unwrap();
        assert_eq!(
            [title, message],
            ["words of tea (2).txt (chars, UTF-8)", "thé ou café"]
        );
        assert!(
            after(Symbols::Letters, &[Symbols::Words])
                .unwrap_err()
                .to_string()
                .contains("no spaces")
        );
    }
}
