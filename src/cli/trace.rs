//! `entropane trace`

use super::WrongCall;
use super::output::FormatOption;
use super::progress_bar::with_bar;
use super::source_options::{MessageOption, SourceOptions};
use super::tuning::{TuningOptions, coder_failure};
use super::value_parsers::choice;
use crate::engine::Document;
use crate::explain::trace;
use crate::source::{Alphabet, Message, Source, SourceError, Tally};
use crate::stream::coders::{Agreement, Coder, Pass, Trace};
use crate::support::{Choice, Failure, Shared, figures};

/// Print each step that a coder takes through a message
#[derive(clap::Args)]
pub(super) struct TraceCommand {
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

impl TraceCommand {
    pub fn run(self) -> Result<(), Failure> {
        let document = self.document()?;
        let source = &document.source;
        let coder = self.coder.unwrap_or(document.coders.coder);
        let tuning = self.tuning.over(document.coders.tuning, &[coder])?;
        let given = document.message.given().ok_or_else(no_message)?;
        let message = given.in_terms_of(source.alphabet())?;
        check_within_reach(&message, coder, source)?;

        let trace = with_bar("Tracing", |progress| {
            let agreement = Agreement::new(source, tuning, progress);
            Trace::new(coder, &agreement, message.symbols())
        })
        .map_err(coder_failure)?;
        let pass = if self.decode {
            Pass::Decoding
        } else {
            Pass::Encoding
        };
        self.format
            .print(|| trace::page(&trace, pass), || trace::json(&trace, pass))
    }

    /// The source and the message. Without a source, the message's own counts are one.
    fn document(&self) -> Result<Document, Failure> {
        let document = match self.source.document()? {
            Some(document) => document,
            None => {
                let text = self.message.message.as_deref().ok_or_else(no_message)?;
                Document::new(self.counted_source(text)?)
            }
        };
        self.message.apply(document)
    }

    /// The source whose weights are the counts in `text`. An empty text makes its symbols equal.
    fn counted_source(&self, text: &str) -> Result<Source, Failure> {
        let alphabet = match &self.alphabet {
            Some(names) if names.is_empty() => {
                return Err(WrongCall("--alphabet needs at least one character".into()).into());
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

fn no_message() -> WrongCall {
    WrongCall("a message is needed: give --message, --text or --file".into())
}

fn alphabet_failure(error: SourceError) -> Failure {
    Failure::from(error).at("--alphabet")
}

fn check_within_reach(message: &Message, coder: Coder, source: &Source) -> Result<(), Failure> {
    let reach = coder.reach(source);
    if message.len() > reach {
        return Err(Failure::new(format!(
            "the message has {}, and the most that {} traces for this source is {}: \
             `entropane compare` takes a file of any size",
            figures::counted(message.whole_length(), "symbols"),
            coder.name(),
            figures::count(reach),
        )));
    }
    Ok(())
}
