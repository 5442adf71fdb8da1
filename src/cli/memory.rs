//! `entropane memory`

use std::sync::Arc;

use serde_json::{Value, json};

use super::output::{FormatOption, with_svg};
use super::progress_bar::{answer, with_bar};
use super::setting_options::{OptionGroup, SettingOptions};
use super::source_options::{MatrixOptions, SourceOptions};
use super::value_parsers::positive;
use super::wrong_call;
use crate::engine::{
    ChainCurve, ChainSweepQuery, ContextEntropyQuery, Document, Engine, Ladder, MemorySettings,
};
use crate::explain::{Page, ladder, memory};
use crate::source::{Chain, Weight};
use crate::support::Failure;

const DEFAULT_TO: usize = 8;

struct MemoryGroup;

impl OptionGroup for MemoryGroup {
    type Owner = MemorySettings;
}

/// Print what memory is worth: a Markov chain's entropy rate, or a text's conditional entropies
#[derive(clap::Args)]
#[command(mut_arg("format", with_svg))]
pub(super) struct MemoryCommand {
    #[command(flatten)]
    matrix: MatrixOptions,
    /// The last block size for a chain [default: 8]
    #[arg(long, short = 'n', value_name = "K", value_parser = positive())]
    to: Option<usize>,
    #[command(flatten)]
    settings: SettingOptions<MemoryGroup>,
    /// Also fit a chain to the text
    #[arg(long, conflicts_with = "chain")]
    fit: bool,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    format: FormatOption,
}

/// What the command prints: the figures of a chain, those of a text, or both.
#[derive(Default)]
struct MemoryFindings {
    curve: Option<Arc<ChainCurve>>,
    ladder: Option<Arc<Ladder>>,
    /// Where the text came from.
    title: Arc<str>,
}

impl MemoryCommand {
    pub fn run(self) -> Result<(), Failure> {
        let engine = Engine::default();
        let document = self.source.document()?;
        let mut findings = MemoryFindings::default();
        if let Some(chain) = self.chain(document.as_ref())? {
            findings.curve = Some(self.curve(&engine, chain)?);
        }
        if let Some(document) = document
            && document.message.given().is_some()
        {
            findings.title = Arc::clone(&document.title);
            findings.ladder = Some(self.ladder(&engine, document)?);
        }
        if findings.curve.is_none() && findings.ladder.is_none() {
            let advice = "weights alone have no memory: give --matrix or --matrix-file for a chain, or --file or --text";
            return Err(wrong_call(advice));
        }
        let is_csv = self.format.is_csv();
        self.format.print(
            || findings.page(is_csv),
            || self.source.reading.added_to(findings.json()),
        )
    }

    /// The chain that was typed, fitted to the text, or kept in the document.
    fn chain(&self, document: Option<&Document>) -> Result<Option<Chain>, Failure> {
        if let Some(typed) = self.matrix.chain(&self.source)? {
            return Ok(Some(typed));
        }
        let Some(document) = document else {
            return Ok(None);
        };
        if self.fit
            && let Some(message) = document.message.given()
        {
            return Ok(Some(Chain::fitted(message)?));
        }
        let has_its_own = self.source.is_saved() || !document.memory.is_example();
        Ok(has_its_own.then(|| document.memory.chain.clone()))
    }

    fn curve(&self, engine: &Engine, chain: Chain) -> Result<Arc<ChainCurve>, Failure> {
        let to = self.to.unwrap_or(DEFAULT_TO);
        let most = ChainSweepQuery::MAX_N;
        if to > most {
            return Err(Failure::new(format!(
                "n = {to} is past the limit: a chain's blocks have at most {most} symbols, \
                 and fewer where the work grows too fast"
            )));
        }
        let query = ChainSweepQuery { chain, to };
        if self.to.is_some() {
            let last = with_bar("Counting blocks", |progress| {
                query.last_size(engine, progress)
            })?;
            if last < to {
                return Err(Failure::new(format!(
                    "n = {to} is past the limit on work: the largest that fits this chain is {last}"
                )));
            }
        }
        answer("Building the codes", engine, &query)
    }

    fn ladder(&self, engine: &Engine, mut document: Document) -> Result<Arc<Ladder>, Failure> {
        self.settings.apply(&mut document.memory)?;
        let ladder = answer(
            "Counting contexts",
            engine,
            &ContextEntropyQuery::of(&document),
        )?;
        let order = document.memory.order;
        let was_asked_for = self.settings.has("order");
        if was_asked_for && order >= ladder.rungs.len() {
            return Err(Failure::new(format!(
                "order {order} needs a longer text: this one allows up to {}",
                ladder.rungs.len() - 1
            )));
        }
        Ok(ladder)
    }
}

impl MemoryFindings {
    fn page(&self, is_csv: bool) -> Page {
        let mut page = Page::default();
        if let Some(curve) = &self.curve {
            memory::add_chain(&mut page, curve);
        }
        if let Some(ladder) = &self.ladder {
            if is_csv {
                page.table(ladder::csv_table(ladder));
            } else {
                ladder::add_to(&mut page, ladder, &self.title);
            }
        }
        page
    }

    fn json(&self) -> Value {
        let mut json = json!({});
        if let Some(curve) = &self.curve {
            add_chain_fields(&mut json, curve);
        }
        if let Some(ladder) = &self.ladder {
            add_ladder_fields(&mut json, ladder);
        }
        json
    }
}

fn add_chain_fields(json: &mut Value, curve: &ChainCurve) {
    let analysis = &curve.analysis;
    let mut blocks = Vec::new();
    for (n, length) in (1..).zip(&curve.lengths) {
        blocks.push(
            json!({ "n": n, "entropy": analysis.block_entropy(n), "length": length.to_f64() }),
        );
    }
    json["states"] = json!(analysis.chain.alphabet().names());
    json["stationary"] = analysis
        .stationary()
        .typed()
        .iter()
        .map(Weight::text)
        .collect();
    json["entropy"] = analysis.single.metrics.entropy.into();
    json["entropy_rate"] = analysis.entropy_rate.into();
    json["length"] = analysis.single.metrics.length.to_f64().into();
    json["context_length"] = analysis.context_length.to_f64().into();
    json["blocks"] = blocks.into();
}

fn add_ladder_fields(json: &mut Value, ladder: &Ladder) {
    let message = &ladder.message;
    json["symbols"] = message.len().into();
    json["truncated"] = message.is_cut_short().into();
    json["max_entropy"] = ladder.max_entropy.into();
    json["conditional_entropy"] = ladder.rungs.iter().map(|rung| rung.entropy).collect();
    let lengths = ladder
        .rungs
        .iter()
        .map(|rung| rung.huffman_length().to_f64());
    json["huffman_length"] = lengths.collect();
    json["contexts"] = ladder.rungs.iter().map(|rung| rung.contexts).collect();
    json["too_thin"] = ladder.rungs.iter().map(|rung| rung.is_thin()).collect();
}
