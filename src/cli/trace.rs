//! `entropane trace`

use std::sync::Arc;

use super::alphabet_option::AlphabetOption;
use super::output::FormatOption;
use super::progress_bar::answer;
use super::setting_options::{OptionGroup, SettingOptions};
use super::source_options::{MatrixOptions, MessageOption, SourceOptions};
use super::tuning::{apply_for, coder_failure};
use super::value_parsers::choice;
use super::wrong_call;
use crate::engine::queries::coders::{AnswerQuery, CoderTraceQuery, TraceExtent};
use crate::engine::{CoderSettings, Document, Engine};
use crate::explain::{Page, trace};

use crate::stream::coders::given::{GivenInput, InputForm};
use crate::stream::coders::{AnswerVerdict, Coder, DictionaryStart, Pass, Trace, Tuning};
use crate::support::{Choice, Failure, HasSettings, Setting};

struct TuningGroup;

impl OptionGroup for TuningGroup {
    type Owner = Tuning;

    /// A trace is of one coder, so one option serves for the width of all three dictionaries.
    fn settings() -> Vec<Setting<Tuning>> {
        let mut settings = Tuning::settings();
        for setting in &mut settings {
            if setting.key == "index_bits" {
                let users = [Coder::Lz78, Coder::Lz78Primed, Coder::Lzw];
                *setting = setting.clone().only_for(&users);
            }
        }
        settings
    }
}

struct CoderGroup;

impl OptionGroup for CoderGroup {
    type Owner = CoderSettings;
}

struct GivenGroup;

impl OptionGroup for GivenGroup {
    type Owner = GivenInput;
}

/// Print each step that a coder takes through a message, or back from bits, tokens or a tag
#[derive(clap::Args)]
pub(super) struct TraceCommand {
    /// The coder [default: huffman]
    #[arg(long, value_parser = choice::<Coder>(), help_heading = "Coder")]
    coder: Option<Coder>,
    #[command(flatten, next_help_heading = "Coder")]
    tuning: SettingOptions<TuningGroup>,
    #[command(flatten, next_help_heading = "Coder")]
    settings: SettingOptions<CoderGroup>,
    #[command(flatten, next_help_heading = "Decoding")]
    given: SettingOptions<GivenGroup>,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    matrix: MatrixOptions,
    #[command(flatten)]
    message: MessageOption,
    #[command(flatten)]
    alphabet: AlphabetOption,
    /// List the decoder's steps, not the encoder's
    #[arg(long, help_heading = "Output")]
    decode: bool,
    #[command(flatten)]
    format: FormatOption,
}

/// A document, and whether the call itself said which symbols there are.
struct TracedDocument {
    document: Document,
    has_stated_alphabet: bool,
}

impl TraceCommand {
    pub fn run(self) -> Result<(), Failure> {
        let TracedDocument {
            mut document,
            has_stated_alphabet,
        } = self.document()?;
        self.apply_settings(&mut document.coders)?;
        let pass = if self.decode || self.has_given_input() {
            Pass::Decoding
        } else {
            Pass::Encoding
        };
        let decodes_given = pass == Pass::Decoding && document.coders.given.form.is_some();
        if decodes_given {
            self.check_given(&document.coders, has_stated_alphabet)?;
        } else if document.message.given().is_none() {
            return Err(wrong_call(
                "a message is needed: give --message, --text or --file",
            ));
        }

        let engine = Engine::default();
        let mut query = CoderTraceQuery::of(&document, pass, TraceExtent::Whole);
        if has_stated_alphabet && !self.source.is_saved() {
            query.keep_alphabet();
        }
        let traced = answer("Tracing", &engine, &query).map_err(coder_failure)?;
        let verdict = match AnswerQuery::of(&document, TraceExtent::Whole) {
            Some(query) if !decodes_given => Some(check_answer(&engine, &query)?),
            _ => None,
        };
        let verdict = verdict.as_deref();
        let reading = &self.source.reading;
        let make_page = || page(&traced.trace, pass, verdict);
        let make_json = || reading.added_to(json(&traced.trace, pass, verdict));
        if document.coders.from_chain {
            let chain = &document.memory.chain;
            self.format.print_about_chain(chain, make_page, make_json)?;
        } else {
            // Counts are mostly those of the message, and are not taken for probabilities.
            let source = Some(&document.source).filter(|source| !source.has_counts());
            self.format.print_about(source, make_page, make_json)?;
        }
        match trace::fault_report(&traced.trace) {
            Some(report) => Err(Failure::new(report)),
            None => Ok(()),
        }
    }

    fn has_given_input(&self) -> bool {
        self.given.given().next().is_some()
    }

    /// The source and the message. Without a source, the message's own counts are one.
    fn document(&self) -> Result<TracedDocument, Failure> {
        let named = self.source.document()?;
        let chain = self.matrix.chain(&self.source)?;
        let text = self.message.message.as_deref();
        let has_stated_alphabet =
            named.is_some() || chain.is_some() || self.alphabet.is_given() || text.is_some();
        let has_weights = named.is_some() || chain.is_some();
        let has_input = self
            .given
            .given()
            .any(|setting| setting.key.starts_with("from_"));
        if has_weights && text.is_some() && has_input {
            return Err(wrong_call(
                "give a message to code or an input to decode, not both",
            ));
        }
        let mut document = match (named, chain) {
            (Some(_), Some(_)) => return Err(wrong_call("give a source or a chain, not both")),
            (Some(document), None) => document,
            (None, Some(chain)) => {
                // Any row has the chain's symbols, which is all that reading the message takes.
                let mut document = Document::new(chain.rows()[0].clone());
                document.memory.chain = chain;
                document.coders.from_chain = true;
                document.coders.coder = Coder::Arithmetic;
                document
            }
            (None, None) => Document::new(self.alphabet.counted_source(text.unwrap_or_default())?),
        };
        if document.coders.from_chain && self.source.is_saved() {
            document.source = document.memory.chain.rows()[0].clone();
        }
        Ok(TracedDocument {
            document: self.message.apply(document)?,
            has_stated_alphabet,
        })
    }

    fn apply_settings(&self, settings: &mut CoderSettings) -> Result<(), Failure> {
        let coder = self.coder.unwrap_or(settings.coder);
        if settings.from_chain && !self.source.is_saved() && coder != Coder::Arithmetic {
            return Err(wrong_call(
                "a chain is a model for --coder arithmetic alone",
            ));
        }
        settings.coder = coder;
        apply_for(&[coder], &self.tuning, &mut settings.tuning)?;
        if self.tuning.has("index_bits") {
            settings.tuning.lz78_lzw_index_bits = settings.tuning.index_bits;
        }
        apply_for(&[coder], &self.settings, settings)?;
        if self.has_given_input() {
            settings.given = GivenInput::default();
            apply_for(&[coder], &self.given, &mut settings.given)?;
            if settings.given.form.is_none() {
                return Err(wrong_call(
                    "--length and --until stop a decoder, so they need --from-bits, --from-tokens, --from-tag or --from-state",
                ));
            }
        }
        Ok(())
    }

    /// Fails if the call lacks something that decoding needs, or asks for what it cannot do.
    fn check_given(
        &self,
        settings: &CoderSettings,
        has_stated_alphabet: bool,
    ) -> Result<(), Failure> {
        let CoderSettings {
            coder,
            tuning,
            given,
            ..
        } = settings;
        let form = given.form.unwrap_or_default();
        if self.settings.has("expect") {
            return Err(wrong_call(
                "--expect checks the code of a message, not a decoding",
            ));
        }
        if let Err(failure) = form.check_suits(*coder) {
            return Err(wrong_call(failure.to_string()));
        }
        if form == InputForm::State && !tuning.unbounded {
            return Err(wrong_call(
                "a state is the whole code only with --unbounded",
            ));
        }
        if coder.needs_stop(tuning) && !given.has_stop() {
            let name = form.name();
            return Err(wrong_call(format!(
                "nothing in the {name} says where the message ends: give --length or --until"
            )));
        }
        let tokens_name_symbols = form == InputForm::Tokens && *coder != Coder::Lzw;
        let is_alphabet_known = has_stated_alphabet
            || tokens_name_symbols
            || tuning.used_by(*coder).start != DictionaryStart::Alphabet;
        if !is_alphabet_known {
            return Err(wrong_call(
                "the decoder must know the symbols: give weights or --alphabet",
            ));
        }
        Ok(())
    }
}

fn check_answer(engine: &Engine, query: &AnswerQuery) -> Result<Arc<AnswerVerdict>, Failure> {
    answer("Trying conventions", engine, query).map_err(|failure| failure.at("--expect"))
}

fn page(traced: &Trace, pass: Pass, verdict: Option<&AnswerVerdict>) -> Page {
    let mut page = trace::page(traced, pass);
    if let Some(verdict) = verdict {
        trace::verdict::add_to_page(&mut page, verdict);
    }
    page
}

fn json(traced: &Trace, pass: Pass, verdict: Option<&AnswerVerdict>) -> serde_json::Value {
    let mut json = trace::json(traced, pass);
    if let Some(verdict) = verdict {
        json["expected"] = trace::verdict::json(verdict);
    }
    json
}
