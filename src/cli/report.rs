//! `entropane report`

use serde_json::{Value, json};

use super::options::{CodeOptions, MessageOption, SourceOptions};
use super::output::FormatOption;
use super::progress::with_bar;
use crate::code::{Code, Labelling, digits_text};
use crate::engine::{Coded, Document, Failure};
use crate::formats::{Page, number, report};
use crate::source::{Choice, log2};
use crate::stream::{Encoded, decode};

/// The most characters that a table or a stream may take, since it is built in memory.
const MAX_OUTPUT: f64 = 2e8;

/// Print a source's code and its metrics
#[derive(clap::Args)]
pub(super) struct Report {
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    message: MessageOption,
    #[command(flatten)]
    code: CodeOptions,
    #[command(flatten)]
    format: FormatOption,
    /// List at most this many codewords
    #[arg(long, value_name = "N", default_value_t = 4096, help_heading = "Output")]
    rows: usize,
}

/// A message's way there and back.
struct RoundTrip {
    encoded: Encoded,
    digits: String,
    decoded: Vec<u32>,
}

impl Report {
    pub fn run(self) -> Result<(), Failure> {
        let document = self.message.apply(self.code.apply(self.source.require()?)?)?;
        let coded = with_bar("Building the code", |watch| Coded::new(&document.source, &document.design, watch))?;
        check_rows(&coded.code, self.rows)?;
        let is_typed = self.message.message.is_some() || self.source.text.is_some();
        let trip =
            document.message.given().filter(|_| is_typed).map(|message| round_trip(&coded, message)).transpose()?;
        self.format
            .print(|| self.page(&document, &coded, trip.as_ref()), || self.json(&document, &coded, trip.as_ref()))
    }

    fn page(&self, document: &Document, coded: &Coded, trip: Option<&RoundTrip>) -> Page {
        let mut page = report::page(document, coded, self.rows);
        if let Some(RoundTrip { encoded, digits, decoded }) = trip {
            let (totals, fixed) = report::totals(encoded);
            let decoded = document.source.alphabet().show(decoded);
            page.facts([("Message", format!("{totals} ({fixed})")), ("Encoded", digits.clone()), ("Decoded", decoded)]);
        }
        page
    }

    fn json(&self, document: &Document, Coded { code, metrics }: &Coded, trip: Option<&RoundTrip>) -> Value {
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
            json["message"] = json!({ "bits": trip.digits, "decoded": source.alphabet().spell(&trip.decoded) });
        }
        json
    }
}

fn round_trip(coded: &Coded, message: &crate::source::Message) -> Result<RoundTrip, Failure> {
    let encoded = with_bar("Encoding", |watch| Encoded::new(&coded.code, message, watch))?;
    if encoded.len() as f64 > MAX_OUTPUT {
        return Err(Failure::new(format!(
            "the message takes {} digits, too many to print",
            number::count(encoded.len())
        )));
    }
    let digits: Vec<_> = encoded.digits_from(0).collect();
    Ok(RoundTrip { decoded: decode(&coded.code, &digits, message.len())?, digits: digits_text(&digits), encoded })
}

fn check_rows(code: &Code, rows: usize) -> Result<(), Failure> {
    let longest_name = code.source().alphabet().names().iter().map(|name| name.len() + 1).max().unwrap_or(0);
    let fraction = 0.61 * log2(&code.extension().runs().denominator());
    let fits =
        (MAX_OUTPUT / ((100 + code.design().n * longest_name + code.profile().longest()) as f64 + fraction)) as usize;
    if rows > fits && code.blocks() > fits.into() {
        return Err(Failure::new(format!(
            "{rows} rows are too many to print at this size: --rows {fits} or fewer would work"
        )));
    }
    Ok(())
}
