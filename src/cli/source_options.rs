//! The options that name a source, a message or a chain.

use std::path::PathBuf;

use clap::Args;

use super::negative_words::unguarded_word;
use super::reading_options::ReadingOptions;
use super::wrong_call;
use crate::engine::{Document, MessageChoice};
use crate::import::{self, InputFile};
use crate::source::{Chain, Message, Tally};
use crate::store::{Preset, Saved, resume};
use crate::support::Failure;

#[derive(Args)]
#[command(next_help_heading = "Source")]
pub(super) struct SourceOptions {
    /// Weights such as 0.4, 2/5, 40%, 12, 2^-3 or rest, each with a name if you like: sun=85%
    #[arg(value_name = "WEIGHT", group = "source")]
    weights: Vec<String>,
    /// A ready-made source; `entropane presets` lists them
    #[arg(long, value_name = "NAME", group = "source")]
    preset: Option<String>,
    /// uniform:M, geometric:RATIO:M, binomial:N:P or zipf:M
    #[arg(long, value_name = "FAMILY", group = "source")]
    family: Option<String>,
    /// A table of names and weights: CSV, TSV, text or JSON; - is standard input
    #[arg(long, value_name = "FILE", groups = ["source", "table_file", "laid_out"])]
    table: Option<PathBuf>,
    /// Count the characters of this text, which is the message too
    #[arg(long, group = "source", allow_hyphen_values = true)]
    pub text: Option<String>,
    /// Count the symbols of this file, which is the message too; - is standard input
    #[arg(long, group = "source")]
    file: Option<PathBuf>,
    /// A saved document
    #[arg(long, value_name = "FILE", group = "source")]
    open: Option<PathBuf>,
    /// The document that the explorer last changed
    #[arg(long, group = "source")]
    pub resume: bool,
    #[command(flatten)]
    pub reading: ReadingOptions,
}

impl SourceOptions {
    /// The document that the options name, if they name one.
    pub fn document(&self) -> Result<Option<Document>, Failure> {
        Ok(self.saved()?.map(|saved| saved.document))
    }

    /// The same, with the view that a saved document was left in.
    pub fn saved(&self) -> Result<Option<Saved>, Failure> {
        if let Some(path) = &self.open {
            return Saved::open(InputFile::open(path)?).map(Some);
        }
        if self.resume {
            return resume::resume().map(Some);
        }
        let document = self.new_document()?;
        Ok(document.map(|document| Saved {
            document,
            view: None,
        }))
    }

    fn new_document(&self) -> Result<Option<Document>, Failure> {
        if self.reading.names_symbols() && self.file.is_none() {
            return Err(wrong_call(
                "--symbols says how to read --file, so it needs that option too",
            ));
        }
        let document = if let Some(preset) = self.preset()? {
            preset.document()?
        } else if let Some(family) = &self.family {
            import::read_family(family)?
        } else if let Some(text) = &self.text {
            count_text(text)?
        } else if let Some(path) = &self.table {
            self.reading.open_table(path)?
        } else if let Some(path) = &self.file {
            self.reading.count_file(path)?
        } else if !self.weights.is_empty() {
            self.read_weights()?
        } else {
            return Ok(None);
        };
        Ok(Some(document))
    }

    fn read_weights(&self) -> Result<Document, Failure> {
        // The shell makes two words of `40 %`.
        let joined: Vec<String> = self
            .weights
            .chunk_by(|_, next| next == "%")
            .map(<[String]>::concat)
            .collect();
        let words: Vec<&str> = joined.iter().map(|word| unguarded_word(word)).collect();
        Ok(Document::new(import::read_typed_words(&words)?))
    }

    pub fn is_saved(&self) -> bool {
        self.open.is_some() || self.resume
    }

    pub fn preset(&self) -> Result<Option<&'static Preset>, Failure> {
        self.preset.as_deref().map(Preset::named).transpose()
    }

    pub fn require(&self) -> Result<Document, Failure> {
        let advice = "a source is needed: give weights such as 0.7 0.3, or --preset, --table, --text or --file";
        self.document()?.ok_or_else(|| wrong_call(advice))
    }
}

fn count_text(text: &str) -> Result<Document, Failure> {
    match Tally::characters(text) {
        Ok(counted) => Ok(Document::counted(counted)),
        Err(error) => Err(Failure::from(error).at("--text \"\"")),
    }
}

#[derive(Args)]
pub(super) struct MessageOption {
    /// A message: characters if every name is one, otherwise names between spaces
    #[arg(
        long,
        value_name = "TEXT",
        allow_hyphen_values = true,
        help_heading = "Source"
    )]
    pub message: Option<String>,
}

impl MessageOption {
    pub fn apply(&self, mut document: Document) -> Result<Document, Failure> {
        if let Some(text) = &self.message {
            document.set_message(MessageChoice::Given(Message::read(text, &document.source)?));
        }
        Ok(document)
    }
}

#[derive(Args)]
pub(super) struct MatrixOptions {
    /// A Markov chain, row by row: "0.9 0.1; 0.5 0.5", or with names "sun: 9 1; rain: 5 5"
    #[arg(
        long,
        value_name = "ROWS",
        group = "chain",
        allow_hyphen_values = true,
        help_heading = "Source"
    )]
    matrix: Option<String>,
    /// The same from a table; - is standard input
    #[arg(long, value_name = "FILE", groups = ["chain", "laid_out"], help_heading = "Source")]
    matrix_file: Option<PathBuf>,
}

impl MatrixOptions {
    pub fn chain(&self, source: &SourceOptions) -> Result<Option<Chain>, Failure> {
        if let Some(rows) = &self.matrix {
            source.reading.read_matrix(rows).map(Some)
        } else if let Some(path) = &self.matrix_file {
            source.reading.open_matrix(path).map(Some)
        } else {
            Ok(None)
        }
    }
}
