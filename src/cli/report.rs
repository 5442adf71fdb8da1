//! `entropane report`

use std::io::{self, Write};

use serde_json::{Value, json};

use super::options::{CodeOptions, MessageOption, SourceOptions, choice};
use super::output::Format;
use super::progress_bar::with_bar;
use crate::code::{Labelling, Steps, digits_text};
use crate::engine::{Document, MeasuredCode};
use crate::explain::{Page, Sketch, report};
use crate::export::subjects::MAX_NODES;
use crate::source::{Message, Symbol};
use crate::stream::{EncodedMessage, StreamError, decode};
use crate::support::Choice;
use crate::support::Failure;
use crate::support::figures;

/// Print a source's code and its metrics
#[derive(clap::Args)]
pub(super) struct Report {
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    message: MessageOption,
    #[command(flatten)]
    code: CodeOptions,
    /// How to print the result
    #[arg(long, default_value = "text", value_parser = choice::<Format>(), help_heading = "Output")]
    format: Format,
    /// List at most this many codewords
    #[arg(long, value_name = "N", default_value_t = report::DEFAULT_ROWS, help_heading = "Output")]
    rows: usize,
}

/// A message's way there and back.
struct RoundTrip {
    encoded: EncodedMessage,
    digits: String,
    /// None if the code is ambiguous on it.
    decoded: Option<Vec<Symbol>>,
}

impl Report {
    pub fn run(self) -> Result<(), Failure> {
        let document = self
            .message
            .apply(self.code.apply(self.source.require()?)?)?;
        let coded = with_bar("Building the code", |progress| {
            MeasuredCode::new(&document.source, &document.design, progress)
        })?;
        report::check_rows(&coded.code, self.rows())?;
        if self.format == Format::Csv && coded.code.blocks() > self.rows.into() {
            _ = writeln!(
                io::stderr(),
                "warning: these are only the first {} rows; --rows lists more",
                self.rows
            );
        }
        let is_typed = self.message.message.is_some() || self.source.text.is_some();
        let trip = document
            .message
            .given()
            .filter(|_| is_typed)
            .map(|message| round_trip(&coded, message))
            .transpose()?;
        self.format.print(
            || self.page(&document, &coded, trip.as_ref()),
            || self.json(&document, &coded, trip.as_ref()),
        )
    }

    /// A picture of the tree lists none.
    fn rows(&self) -> usize {
        if matches!(self.format, Format::Dot | Format::Svg) {
            0
        } else {
            self.rows
        }
    }

    fn page(&self, document: &Document, coded: &MeasuredCode, trip: Option<&RoundTrip>) -> Page {
        let mut page = report::page(document, coded, self.rows());
        if let Some(RoundTrip {
            encoded,
            digits,
            decoded,
        }) = trip
        {
            let (totals, fixed) = report::totals(encoded);
            let decoded = decoded
                .as_ref()
                .map_or(StreamError::Ambiguous.to_string(), |decoded| {
                    document.source.alphabet().show(decoded)
                });
            page.facts([
                ("Message", format!("{totals} ({fixed})")),
                ("Encoded", digits.clone()),
                ("Decoded", decoded),
            ]);
        }
        match self.format {
            Format::Dot | Format::Svg => _ = page.tree(Sketch::of_code(&coded.code, MAX_NODES)),
            Format::Latex if Steps::is_small(&coded.code) => {
                _ = page.tree(Sketch::of_code(&coded.code, MAX_NODES))
            }
            _ => {}
        }
        page
    }

    fn json(
        &self,
        document: &Document,
        MeasuredCode { code, metrics }: &MeasuredCode,
        trip: Option<&RoundTrip>,
    ) -> Value {
        let (source, design) = (&document.source, &document.design);
        let row = |block: Vec<_>| {
            json!({
                "symbol": source.alphabet().spell(&block),
                "probability": source.probability(&block).to_string(),
                "codeword": code.codeword(&block).map(|codeword| codeword.to_string()),
            })
        };
        let mut json = json!({
            "source": document.title,
            "method": design.method.name(),
            "radix": design.radix.get(),
            "n": design.n,
            "blocks": code.blocks().to_string(),
            "entropy": metrics.entropy,
            "length": metrics.length.to_f64(),
            "length_exact": metrics.length.to_string(),
            "block_length": metrics.block_length.to_f64(),
            "efficiency": metrics.efficiency,
            "redundancy": metrics.redundancy,
            "variance": metrics.variance.to_f64(),
            "kraft": metrics.kraft.to_f64(),
            "kraft_exact": metrics.kraft.to_string(),
            "labelled_by_run": code.labelling() == Labelling::ByRun,
            "codewords": code.all_blocks().take(self.rows).map(row).collect::<Value>(),
            "truncated": code.blocks() > self.rows.into(),
        });
        if let Some(trip) = trip {
            json["message"] = json!({ "bits": trip.digits, "decoded": trip.decoded.as_ref().map(|decoded| source.alphabet().spell(decoded)) });
        }
        json
    }
}

fn round_trip(coded: &MeasuredCode, message: &Message) -> Result<RoundTrip, Failure> {
    let encoded = with_bar("Encoding", |progress| {
        EncodedMessage::new(&coded.code, message, progress)
    })?;
    if encoded.len() as f64 > report::MAX_OUTPUT {
        return Err(Failure::new(format!(
            "the message takes {} digits, too many to print",
            figures::count(encoded.len())
        )));
    }
    let digits: Vec<_> = encoded.digits_from(0).collect();
    let decoded = match decode(&coded.code, &digits, message.len()) {
        Err(StreamError::Ambiguous) => None,
        other => Some(other?),
    };
    Ok(RoundTrip {
        decoded,
        digits: digits_text(&digits),
        encoded,
    })
}
