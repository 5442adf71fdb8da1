//! The options that the commands share: which source, and which code.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::setting_options::{OptionGroup, SettingOptions};
use super::{WrongCall, progress_bar, unkept};
use crate::code::{Design, Method, OwnCode, Radix};
use crate::engine::{Document, MessageChoice};
use crate::import::{Encoding, InputFile, Symbols};
use crate::source::{Chain, Message, Tally};
use crate::store::{Preset, Saved};
use crate::support::Choice;
use crate::support::Failure;
use crate::support::Setting;

/// Parses a [`Choice`], and lists its values in the help.
pub(super) fn choice<C: Choice>() -> impl TypedValueParser<Value = C> {
    choice_of(C::ALL)
}

pub(super) fn choice_of<C: Choice>(choices: &[C]) -> impl TypedValueParser<Value = C> + use<C> {
    let values = choices
        .iter()
        .map(|choice| PossibleValue::new(choice.name()).help(choice.about()));
    PossibleValuesParser::new(values).try_map(|name| C::named(&name))
}

/// Parses a whole number from 1 on.
pub(super) fn positive() -> impl TypedValueParser<Value = usize> {
    clap::value_parser!(u32)
        .range(1..)
        .map(|number| number as usize)
}

#[derive(Args)]
#[command(next_help_heading = "Source")]
pub(super) struct SourceOptions {
    /// Weights such as 0.4, 2/5, 40%, 12 or 1e-3, each with a name if you like: sun=85%
    #[arg(value_name = "WEIGHT", group = "source")]
    weights: Vec<String>,
    /// A ready-made source; `entropane presets` lists them
    #[arg(long, value_name = "NAME", group = "source")]
    preset: Option<String>,
    /// A table of names and weights: CSV, TSV, text or JSON; - is standard input
    #[arg(long, value_name = "FILE", group = "source")]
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
    /// What one symbol of --file is [default: chars for a text, else bytes]
    #[arg(long, value_name = "KIND", value_parser = choice::<Symbols>())]
    symbols: Option<Symbols>,
    /// The encoding of a text file, such as windows-1250 [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
}

impl SourceOptions {
    /// The document that the options name, if they name one.
    pub fn document(&self) -> Result<Option<Document>, Failure> {
        Ok(self.saved()?.map(|saved| saved.document))
    }

    /// The same, with the view that a saved document was left in.
    pub fn saved(&self) -> Result<Option<Saved>, Failure> {
        match &self.open {
            Some(path) => Saved::open(InputFile::open(path)?).map(Some),
            None if self.resume => crate::store::resume::resume().map(Some),
            None => Ok(self.fresh()?.map(|document| Saved {
                document,
                view: None,
            })),
        }
    }

    fn fresh(&self) -> Result<Option<Document>, Failure> {
        if self.symbols.is_some() && self.file.is_none() {
            return Err(WrongCall(
                "--symbols says how to read --file, so it needs that option too".into(),
            )
            .into());
        }
        Ok(Some(if let Some(preset) = self.preset()? {
            preset.document()?
        } else if let Some(text) = &self.text {
            Document::counted(
                Tally::characters(text).map_err(|error| Failure::from(error).at("--text \"\""))?,
            )
        } else if let Some(path) = &self.table {
            crate::import::open_table(InputFile::open(path)?, self.encoding)?
        } else if let Some(path) = &self.file {
            let input = InputFile::open(path)?;
            progress_bar::with_bar("Counting", |progress| {
                crate::import::count(input, self.symbols, self.encoding, progress)
            })?
        } else if self.weights.is_empty() {
            return Ok(None);
        } else {
            // The shell makes two words of `40 %`.
            let weights = self
                .weights
                .chunk_by(|_, next| next == "%")
                .map(<[String]>::concat)
                .collect::<Vec<_>>();
            Document::new(crate::import::read_words(
                &weights.iter().map(|word| unkept(word)).collect::<Vec<_>>(),
            )?)
        }))
    }

    pub fn is_saved(&self) -> bool {
        self.open.is_some() || self.resume
    }

    pub fn preset(&self) -> Result<Option<&'static Preset>, Failure> {
        self.preset.as_deref().map(Preset::named).transpose()
    }

    pub fn require(&self) -> Result<Document, Failure> {
        let missing = || {
            WrongCall("a source is needed: give weights such as 0.7 0.3, or --preset, --table, --text or --file".into())
        };
        Ok(self.document()?.ok_or_else(missing)?)
    }
}

/// The settings of a design that belong to no one method.
pub(super) struct GeneralCodeGroup;

impl OptionGroup for GeneralCodeGroup {
    type Owner = Design;

    fn settings() -> Vec<Setting<Design>> {
        Design::general_settings()
    }
}

/// The numbers that single methods take.
pub(super) struct ParameterGroup;

impl OptionGroup for ParameterGroup {
    type Owner = Design;

    fn settings() -> Vec<Setting<Design>> {
        Design::parameter_settings()
    }
}

#[derive(Args)]
#[command(next_help_heading = "Code")]
pub(super) struct CodeOptions {
    #[command(flatten)]
    general: SettingOptions<GeneralCodeGroup>,
    /// Your own codewords in source order, such as 0,10,11
    #[arg(long, value_name = "WORDS", conflicts_with = "method")]
    code: Option<String>,
    /// Your own lengths in source order, for the canonical code that has them
    #[arg(long, value_name = "LENGTHS", conflicts_with_all = ["method", "code"])]
    lengths: Option<String>,
    #[command(flatten)]
    parameters: SettingOptions<ParameterGroup>,
}

pub(super) fn radix() -> impl TypedValueParser<Value = Radix> {
    clap::value_parser!(u32).try_map(Radix::new)
}

impl CodeOptions {
    /// Overrides those of the document's choices that were given.
    pub fn apply(&self, mut document: Document) -> Result<Document, Failure> {
        let design = &mut document.design;
        self.general.apply(design)?;
        self.parameters.apply(design)?;
        if let Some(own) = self.own_code(design.radix)? {
            design.method = Method::Own;
            design.own = own;
        }
        Ok(document)
    }

    fn own_code(&self, radix: Radix) -> Result<Option<OwnCode>, Failure> {
        if let Some(words) = &self.code {
            Ok(Some(OwnCode::words(words, radix)?))
        } else if let Some(lengths) = &self.lengths {
            Ok(Some(OwnCode::lengths(lengths)?))
        } else {
            Ok(None)
        }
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
    #[arg(long, value_name = "FILE", group = "chain", help_heading = "Source")]
    matrix_file: Option<PathBuf>,
}

impl MatrixOptions {
    pub fn chain(&self, source: &SourceOptions) -> Result<Option<Chain>, Failure> {
        let from_file = || {
            self.matrix_file
                .as_ref()
                .map(|path| crate::import::open_matrix(InputFile::open(path)?, source.encoding))
        };
        self.matrix
            .as_deref()
            .map(crate::import::read_matrix)
            .or_else(from_file)
            .transpose()
    }
}
