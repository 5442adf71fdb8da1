//! Counting a document's message anew, in another kind of symbols.
//!
//! Letters and words lose a part of the text, so each count starts again from the text itself.

use super::count::{Symbols, byte_named, count};
use super::{Encoding, InputFile};
use crate::engine::Document;
use crate::source::Message;
use crate::support::Failure;
use crate::support::{Choice, Progress};

/// A text, and the messages that were cut from it.
#[derive(Clone, Default)]
pub(crate) struct Recounts {
    /// What to call the text.
    name: String,
    /// The text itself comes first.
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
        let message = document.message.resolve(&document.source, 1);
        let Self { name, mut messages } = match self.messages.contains(&message) {
            true => self.clone(),
            false => Self {
                name: name_of(&message, &document.title),
                messages: vec![message],
            },
        };
        let text = &messages[0];
        let is_unbroken = || {
            text.alphabet()
                .names()
                .iter()
                .all(|name| name.chars().all(char::is_alphanumeric))
        };
        if symbols == Symbols::Words && text.alphabet().separator().is_empty() && is_unbroken() {
            return Err(Failure::new(
                "the message has no spaces, so it has no words to count",
            ));
        }
        let (bytes, encoding) = match raw_bytes(text) {
            Some(bytes) => (bytes, None),
            None => (text.text().into(), Some(Encoding::UTF_8)),
        };
        let counted = count(
            InputFile::held(&name, bytes),
            Some(symbols),
            encoding,
            progress,
        )?;
        messages.extend(
            counted
                .message
                .given()
                .filter(|cut| !messages.contains(cut))
                .cloned(),
        );
        Ok((counted, Self { name, messages }))
    }
}

/// The bytes that `message` stands for, if it was counted as bytes and some are no characters.
fn raw_bytes(message: &Message) -> Option<Vec<u8>> {
    let bytes: Vec<u8> = message
        .alphabet()
        .names()
        .iter()
        .map(|name| byte_named(name))
        .collect::<Option<_>>()?;
    (!bytes.is_ascii()).then(|| {
        message
            .symbols()
            .iter()
            .map(|&symbol| bytes[symbol as usize])
            .collect()
    })
}

/// The title without what a count added to it, and saying so if the message is not the whole file.
fn name_of(message: &Message, title: &str) -> String {
    let added =
        |&symbols: &Symbols| Some((title.rfind(&format!(" ({}", symbols.name()))?, symbols));
    let name = match Symbols::ALL
        .iter()
        .filter_map(added)
        .max_by_key(|&(at, _)| at)
    {
        Some((at, symbols @ (Symbols::Letters | Symbols::Words))) => {
            format!("{} of {}", symbols.name(), &title[..at])
        }
        Some((at, _)) => title[..at].into(),
        None if title.is_empty() => "message".into(),
        None => title.into(),
    };
    if message.whole_length() > message.len() as u64 {
        format!("start of {name}")
    } else {
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The title and message after counting a file as `first`, and then as each of `others`.
    fn after(first: Symbols, others: &[Symbols]) -> Result<(String, String), Failure> {
        let (progress, file) = (
            Progress::default(),
            InputFile::held("tea (2).txt", "Thé, ou café?".into()),
        );
        let mut state = (
            count(file, Some(first), None, &progress)?,
            Recounts::default(),
        );
        for &symbols in others {
            state = state.1.count(&state.0, symbols, &progress)?;
        }
        Ok((
            state.0.title.to_string(),
            state.0.message.given().unwrap().text(),
        ))
    }

    #[test]
    fn any_series_of_counts_ends_like_a_count_of_the_file() {
        for first in [Symbols::Chars, Symbols::Bytes] {
            for (&middle, &last) in Symbols::ALL
                .iter()
                .flat_map(|one| Symbols::ALL.iter().map(move |other| (one, other)))
            {
                assert_eq!(
                    after(first, &[middle, last]).unwrap(),
                    after(last, &[]).unwrap(),
                    "{first:?} {middle:?}"
                );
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
