//! `entropane report`

use std::io::{self, Write};
use std::sync::Arc;

use serde_json::{Value, json};

use super::code_options::CodeOptions;
use super::output::{Format, print_csv_about};
use super::progress_bar::with_bar;
use super::source_options::{MessageOption, SourceOptions};
use super::usage_options::{PinOption, RateOption};
use super::value_parsers::choice;
use crate::code::{Code, Labelling, WalkedBlock, digits_text};
use crate::engine::{Analysis, AnalysisQuery, Document, Engine, MeasuredCode, coded_text};
use crate::explain::{Page, Sketch, codeword_rows, further_metrics, message_size, report};
use crate::export::{CsvTable, MAX_NODES};
use crate::source::{Alphabet, Message, Symbol};
use crate::stream::{EncodedMessage, StreamError, decode};
use crate::support::{Choice, Failure, Fraction, figures};
use crate::theory::{BitRates, Mismatch};

/// Print a source's code and its metrics
#[derive(clap::Args)]
pub(super) struct ReportCommand {
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    message: MessageOption,
    #[command(flatten)]
    code: CodeOptions,
    #[command(flatten)]
    pin: PinOption,
    #[command(flatten)]
    rate: RateOption,
    /// How to print the result
    #[arg(long, default_value = "text", value_parser = choice::<Format>(), help_heading = "Output")]
    format: Format,
    /// List at most this many codewords
    #[arg(long, value_name = "N", default_value_t = report::DEFAULT_ROWS, help_heading = "Output")]
    rows: usize,
}

/// What the command prints.
struct CodeFindings<'a> {
    document: &'a Document,
    analysis: &'a Analysis,
    coded: &'a MeasuredCode,
    trip: Option<RoundTrip>,
}

/// A message's way there and back.
struct RoundTrip {
    encoded: EncodedMessage,
    digits: String,
    /// None if the code is ambiguous on it.
    decoded: Option<Vec<Symbol>>,
}

impl ReportCommand {
    pub fn run(self) -> Result<(), Failure> {
        let document = self.code.apply(self.source.require()?)?;
        let document = self.message.apply(document)?;
        let document = self.rate.apply(self.pin.apply(document)?)?;
        let analysis = with_bar("Building the code", |progress| {
            AnalysisQuery::of(&document).analyse(&Engine::default(), progress)
        })?;
        let coded = analysis.require()?;
        report::check_rows(&coded.code, self.listed_rows())?;
        if self.format == Format::Csv && coded.code.blocks() > self.rows.into() {
            _ = writeln!(
                io::stderr(),
                "warning: these are only the first {} rows; --rows lists more",
                self.rows
            );
        }
        let trip = match self.typed_message(&document) {
            Some(message) => Some(RoundTrip::new(&coded.code, message)?),
            None => None,
        };
        if self.format == Format::Csv && self.rows > 0 {
            // CSV has no columns to line up, so its rows need not be kept.
            let mut csv = CsvTable::new(&codeword_rows::COLUMNS);
            for row in codeword_rows::rows(&coded.code).take(self.rows) {
                csv.add_row(row.cells());
            }
            return print_csv_about(&document.source, &csv.into_text());
        }
        let findings = CodeFindings {
            document: &document,
            analysis: &analysis,
            coded,
            trip,
        };
        self.format.print_about(
            &document.source,
            || self.page(&findings),
            || self.source.reading.added_to(self.json(&findings)),
        )
    }

    /// The message, if it stands on the command line. That of a file is too long to print.
    fn typed_message<'a>(&self, document: &'a Document) -> Option<&'a Message> {
        if self.message.message.is_some() || self.source.text.is_some() {
            document.message.given()
        } else {
            None
        }
    }

    /// The number of codewords to list. A picture of the tree lists none.
    fn listed_rows(&self) -> usize {
        if self.format.is_picture() {
            0
        } else {
            self.rows
        }
    }

    fn page(&self, findings: &CodeFindings<'_>) -> Page {
        let CodeFindings {
            document,
            analysis,
            coded,
            trip,
        } = findings;
        let mut page = report::page(document, coded, self.listed_rows());
        if let Some(trip) = trip {
            trip.add_to(&mut page, document.source.alphabet());
        }
        match self.format {
            Format::Dot => page.tree(Sketch::of_code(&coded.code, MAX_NODES)),
            Format::Svg | Format::Latex => page.whole_tree(&coded.code, coded.metrics.entropy),
            Format::Text | Format::Json | Format::Csv | Format::Markdown => {}
        }
        let text = trip.as_ref().and_then(|trip| coded_text(&trip.encoded));
        further_metrics::add_to(&mut page, analysis, document.rate.as_ref(), text.as_ref());
        page
    }

    fn json(&self, findings: &CodeFindings<'_>) -> Value {
        let CodeFindings {
            document,
            analysis,
            coded,
            trip,
        } = findings;
        let MeasuredCode { code, metrics } = coded;
        let design = &document.design;
        let blocks = code.walk().take(self.rows);
        let mut json = json!({
            "source": document.title,
            "method": design.method.name(),
            "radix": design.radix.get(),
            "n": design.n,
            "blocks": code.blocks().to_string(),
            "entropy": metrics.entropy,
            "entropy_digits": metrics.entropy / design.radix.bits(),
            "length": metrics.length.to_f64(),
            "length_exact": metrics.length.to_string(),
            "block_length": metrics.block_length.to_f64(),
            "efficiency": metrics.efficiency,
            "redundancy": metrics.redundancy,
            "variance": metrics.variance.to_f64(),
            "kraft": metrics.kraft.to_f64(),
            "kraft_exact": metrics.kraft.to_string(),
            "labelled_by_run": code.labelling() == Labelling::ByRun,
            "codewords": blocks.map(|block| codeword_json(code, &block)).collect::<Value>(),
            "truncated": code.blocks() > self.rows.into(),
            "levels": levels_json(code),
        });
        if let Some(trip) = trip {
            let alphabet = document.source.alphabet();
            let decoded = trip.decoded.as_ref().map(|symbols| alphabet.spell(symbols));
            json["message"] = json!({ "bits": trip.digits, "decoded": decoded });
        }
        add_usage_json(&mut json, document, coded, analysis.mismatch.as_ref());
        json
    }
}

/// For each length, shortest first, the number of codewords and their probability together.
fn levels_json(code: &Code) -> Value {
    let denominator = code.denominator();
    let mut levels = Vec::new();
    for level in code.profile().iter() {
        levels.push(json!({
            "length": level.length,
            "codewords": level.count.to_string(),
            "probability": Fraction::new(level.weight.clone(), denominator.clone()).to_f64(),
        }));
    }
    levels.into()
}

/// Adds the figures of a pinned code and the bit rates, where the document has them.
fn add_usage_json(
    json: &mut Value,
    document: &Document,
    coded: &MeasuredCode,
    mismatch: Option<&Mismatch>,
) {
    if let Some(mismatch) = mismatch {
        json["mismatch"] = json!({
            "cross_entropy": mismatch.cross_entropy,
            "divergence": mismatch.divergence,
            "best_length": mismatch.best_length.to_f64(),
            "best_length_exact": mismatch.best_length.to_string(),
        });
    }
    if let Some(rate) = &document.rate {
        let rates = BitRates::new(rate, &coded.metrics, coded.code.radix());
        json["rate"] = json!({ "information": rates.information, "coded": rates.coded });
    }
}

fn codeword_json(code: &Code, block: &WalkedBlock) -> Value {
    let source = code.source();
    json!({
        "symbol": source.alphabet().spell(&block.symbols),
        "probability": source.probability(&block.symbols).to_string(),
        "codeword": block.codeword.as_ref().map(|codeword| codeword.to_string()),
    })
}

impl RoundTrip {
    fn new(code: &Arc<Code>, message: &Message) -> Result<Self, Failure> {
        let encoded = with_bar("Encoding", |progress| {
            EncodedMessage::new(code, message, progress)
        })?;
        if encoded.len() as f64 > report::MAX_OUTPUT {
            return Err(Failure::new(format!(
                "the message takes {} digits, too many to print",
                figures::count(encoded.len())
            )));
        }
        let digits: Vec<_> = encoded.digits_from(0).collect();
        let decoded = match decode(code, &digits, message.len()) {
            Ok(symbols) => Some(symbols),
            Err(StreamError::Ambiguous) => None,
            Err(error) => return Err(error.into()),
        };
        Ok(Self {
            encoded,
            digits: digits_text(&digits),
            decoded,
        })
    }

    fn add_to(&self, page: &mut Page, alphabet: &Alphabet) {
        let totals = message_size::totals(&self.encoded);
        let fixed = message_size::against_fixed_length(&self.encoded);
        let decoded = match &self.decoded {
            Some(symbols) => alphabet.show(symbols),
            None => StreamError::Ambiguous.to_string(),
        };
        page.facts([
            ("Message", format!("{totals} ({fixed})")),
            ("Encoded", self.digits.clone()),
            ("Decoded", decoded),
        ]);
    }
}
