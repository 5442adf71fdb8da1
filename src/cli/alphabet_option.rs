//! The option that gives `trace` its symbols when it has no source.

use super::wrong_call;
use crate::source::{Alphabet, Source, SourceError, Tally};
use crate::support::{Failure, Shared};

#[derive(clap::Args)]
pub(super) struct AlphabetOption {
    /// Without a source: the symbols, in order [default: the message's characters, by code point]
    #[arg(
        long,
        value_name = "CHARS",
        conflicts_with_all = ["source", "chain"],
        allow_hyphen_values = true,
        help_heading = "Source"
    )]
    alphabet: Option<String>,
}

impl AlphabetOption {
    pub fn is_given(&self) -> bool {
        self.alphabet.is_some()
    }

    /// The source whose weights are the counts in `text`. An empty text makes its symbols equal.
    pub fn counted_source(&self, text: &str) -> Result<Source, Failure> {
        let alphabet = match &self.alphabet {
            Some(names) if names.is_empty() => {
                return Err(wrong_call("--alphabet needs at least one character"));
            }
            Some(names) => {
                let characters = names.split_inclusive(|_| true);
                Alphabet::new(characters).map_err(alphabet_failure)?
            }
            None if text.is_empty() => Alphabet::new(Alphabet::default_names().take(1))?,
            None => return Ok(Tally::characters(text)?.source),
        };
        let mut counts = vec![u64::from(text.is_empty()); alphabet.len()];
        for symbol in alphabet.read(text).map_err(alphabet_failure)? {
            counts[symbol as usize] += 1;
        }
        Ok(Source::over(
            Shared::new(alphabet),
            counts.into_iter().map(Into::into).collect(),
        )?)
    }
}

fn alphabet_failure(error: SourceError) -> Failure {
    Failure::from(error).at("--alphabet")
}
