//! `entropane trace`

use super::WrongCall;
use super::options::{MessageOption, SourceOptions, choice};
use super::output::FormatOption;
use super::progress_bar::with_bar;
use super::tuning::{TuningOptions, coder_failure};
use crate::engine::Document;
use crate::explain::trace;
use crate::source::{Alphabet, Source, Tally};
use crate::stream::coders::{self, Agreement, Coder, Pass};
use crate::support::Failure;
use crate::support::figures;
use crate::support::{Choice, Shared};

/// Print each step that a coder takes through a message
#[derive(clap::Args)]
pub(super) struct Trace {
    /// The coder [default: huffman]
    #[arg(long, value_parser = choice::<Coder>(), help_heading = "Coder")]
    coder: Option<Coder>,
    #[command(flatten)]
    tuning: TuningOptions,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    message: MessageOption,
    /// Without a source: the symbols, in order [default: the message's characters, by code point]
    #[arg(
        long,
        value_name = "CHARS",
        conflicts_with = "source",
        allow_hyphen_values = true,
        help_heading = "Source"
    )]
    alphabet: Option<String>,
    /// List the decoder's steps, not the encoder's
    #[arg(long, help_heading = "Output")]
    decode: bool,
    #[command(flatten)]
    format: FormatOption,
}

impl Trace {
    pub fn run(self) -> Result<(), Failure> {
        let missing = || WrongCall("a message is needed: give --message, --text or --file".into());
        let document = match self.source.document()? {
            Some(document) => document,
            None => {
                Document::new(self.counted(self.message.message.as_deref().ok_or_else(missing)?)?)
            }
        };
        let document = self.message.apply(document)?;
        let (source, coder) = (
            &document.source,
            self.coder.unwrap_or(document.coders.coder),
        );
        let tuning = self.tuning.over(document.coders.tuning, &[coder])?;
        let message = document
            .message
            .given()
            .ok_or_else(missing)?
            .in_terms_of(source.alphabet())?;
        if message.len() > coder.reach(source) {
            return Err(Failure::new(format!(
                "the message has {}, and the most that {} traces for this source is {}: `entropane compare` takes a file of any size",
                figures::counted(message.whole_length(), "symbols"),
                coder.name(),
                figures::count(coder.reach(source)),
            )));
        }
        let traced = with_bar("Tracing", |progress| {
            coders::Trace::new(
                coder,
                &Agreement::new(source, tuning, progress),
                message.symbols(),
            )
        });
        let (traced, pass) = (
            traced.map_err(coder_failure)?,
            if self.decode {
                Pass::Decoding
            } else {
                Pass::Encoding
            },
        );
        self.format
            .print(|| trace::page(&traced, pass), || trace::json(&traced, pass))
    }

    /// The source whose weights are the counts in `text`. An empty text makes its symbols equal.
    fn counted(&self, text: &str) -> Result<Source, Failure> {
        let alphabet = match &self.alphabet {
            Some(names) if names.is_empty() => {
                return Err(WrongCall("--alphabet needs at least one character".into()).into());
            }
            Some(names) => Alphabet::new(names.split_inclusive(|_| true))
                .map_err(|error| Failure::from(error).at("--alphabet"))?,
            None if text.is_empty() => Alphabet::new(Alphabet::default_names().take(1))?,
            None => return Ok(Tally::characters(text)?.source),
        };
        let mut counts = vec![u64::from(text.is_empty()); alphabet.len()];
        let symbols = alphabet
            .read(text)
            .map_err(|error| Failure::from(error).at("--alphabet"))?;
        symbols
            .into_iter()
            .for_each(|symbol| counts[symbol as usize] += 1);
        Ok(Source::over(
            Shared::new(alphabet),
            counts.into_iter().map(Into::into).collect(),
        )?)
    }
}
