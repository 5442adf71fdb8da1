//! From what the user chose to what encoder and decoder agree on: above all, the alphabet.

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};

use super::{Agreement, Coder, CoderError, CoderResult, DictionaryStart, Tuning};
use crate::source::{Alphabet, Chain, Message, Source, SourceError, Symbol, Weight};
use crate::support::Progress;

static ASCII: LazyLock<Source> = LazyLock::new(|| first_characters(127));
static BYTES: LazyLock<Source> = LazyLock::new(|| first_characters(255));

/// The characters up to the code point `last`, with equal weights.
fn first_characters(last: u8) -> Source {
    let mut rows = Vec::new();
    for code in 0..=last {
        rows.push((Some(char::from(code).to_string()), Weight::from(1)));
    }
    Source::from_rows(rows).unwrap_or_else(|_| unreachable!("equal weights are a source"))
}

/// A coder with all that it needs besides the message.
#[derive(Debug, Clone)]
pub(crate) struct CoderTerms {
    pub coder: Coder,
    pub tuning: Tuning,
    pub source: Source,
    /// The chain of which `source` is the stationary distribution, if that is the model.
    pub chain: Option<Chain>,
    /// The text that a sliding window holds at the start.
    pub history: Arc<str>,
}

/// The terms, over the alphabet that the coder really uses.
pub(crate) struct CoderSetup {
    pub coder: Coder,
    tuning: Tuning,
    source: Source,
    chain: Option<Chain>,
    history: Vec<Symbol>,
}

impl CoderTerms {
    /// The tuning must hold only what the coder uses, and the history be empty unless it does.
    pub fn setup(&self) -> CoderResult<CoderSetup> {
        let source = match self.tuning.start {
            DictionaryStart::Alphabet => self.source_with_history()?,
            DictionaryStart::Ascii => ASCII.clone(),
            DictionaryStart::Bytes => BYTES.clone(),
        };
        Ok(CoderSetup {
            coder: self.coder,
            tuning: self.tuning,
            history: source.alphabet().read(&self.history)?,
            chain: self.chain.clone(),
            source,
        })
    }

    /// The source, and with weight 0 each character that only the history has. An alphabet that
    /// is in the order of its code points stays so.
    fn source_with_history(&self) -> Result<Source, SourceError> {
        let alphabet = self.source.alphabet();
        if alphabet.read(&self.history).is_ok() || !alphabet.separator().is_empty() {
            return Ok(self.source.clone());
        }
        let mut rows = Vec::new();
        for (name, weight) in alphabet.names().iter().zip(self.source.typed()) {
            rows.push((Some(name.to_string()), weight.clone()));
        }
        let characters: BTreeSet<String> = self.history.chars().map(String::from).collect();
        for name in characters {
            if alphabet.position(&name).is_none() {
                rows.push((Some(name), Weight::from(0)));
            }
        }
        if alphabet.names().is_sorted() {
            rows.sort_by(|(one, _), (other, _)| one.cmp(other));
        }
        Source::from_rows(rows)
    }

    /// Takes these `names`, in the order of their code points, as the alphabet, unless the
    /// source has them all.
    pub fn cover(&mut self, names: &[&str]) -> Result<(), SourceError> {
        let alphabet = self.source.alphabet();
        if names.iter().all(|name| alphabet.position(name).is_some()) {
            return Ok(());
        }
        let mut rows = Vec::new();
        for &name in names.iter().collect::<BTreeSet<_>>() {
            rows.push((Some(name.to_owned()), Weight::from(1)));
        }
        self.source = Source::from_rows(rows)?;
        Ok(())
    }
}

impl CoderSetup {
    pub fn agreement<'a>(&'a self, progress: &'a Progress) -> Agreement<'a> {
        Agreement {
            chain: self.chain.as_ref(),
            history: &self.history,
            ..Agreement::new(&self.source, self.tuning, progress)
        }
    }

    /// The same message, with its symbols numbered as the coder numbers them.
    pub fn renumber(&self, message: &Message) -> CoderResult<Message> {
        if self.tuning.start == DictionaryStart::Alphabet {
            return Ok(message.in_terms_of(self.source.alphabet())?);
        }
        let mut bytes = Vec::with_capacity(message.len());
        for &symbol in message.symbols() {
            bytes.push(byte_named(
                message.alphabet().name(symbol),
                self.source.alphabet(),
            )?);
        }
        Ok(Message::new(self.source.alphabet(), bytes).cut_from(message.whole_length()))
    }
}

/// The place among `bytes` of a character, or of a byte of a file, which is named like `0xe9`.
fn byte_named(name: &str, bytes: &Alphabet) -> CoderResult<Symbol> {
    let code = match name.strip_prefix("0x") {
        Some(hexadecimal) => Symbol::from_str_radix(hexadecimal, 16).ok(),
        None => bytes.position(name),
    };
    match code {
        Some(code) if (code as usize) < bytes.len() => Ok(code),
        _ => Err(CoderError::NotAByte {
            name: name.into(),
            size: bytes.len(),
        }),
    }
}
