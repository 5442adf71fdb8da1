//! `entropane memory`

use serde_json::{Value, json};

use super::WrongCall;
use super::options::{MatrixOptions, SourceOptions, positive};
use super::output::FormatOption;
use super::progress_bar::with_bar;
use crate::engine::{ChainCurve, ChainSweepQuery, ContextEntropyQuery, Document, Engine, Ladder};
use crate::explain::{Page, memory};
use crate::source::Chain;
use crate::support::Failure;
use crate::theory::MAX_ORDER;

const DEFAULT_TO: usize = 8;

/// Print what memory is worth: a Markov chain's entropy rate, or a text's conditional entropies
#[derive(clap::Args)]
pub(super) struct Memory {
    #[command(flatten)]
    matrix: MatrixOptions,
    /// The last block size for a chain [default: 8]
    #[arg(long, short = 'n', value_name = "K", value_parser = positive())]
    to: Option<usize>,
    /// The most earlier symbols that a text's symbol is conditioned on [default: 5]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u8).range(..=MAX_ORDER as i64))]
    order: Option<u8>,
    /// Also fit a chain to the text
    #[arg(long, conflicts_with = "chain")]
    fit: bool,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl Memory {
    pub fn run(self) -> Result<(), Failure> {
        let (document, engine) = (self.source.document()?, Engine::default());
        let own_chain =
            |document: &Document| self.source.is_saved() || !document.memory.is_example();
        let mut chain = self.matrix.chain(&self.source)?.or_else(|| {
            document
                .as_ref()
                .filter(|document| own_chain(document))
                .map(|document| document.memory.chain.clone())
        });
        let text = document.filter(|document| document.message.given().is_some());
        if let Some(message) = text
            .as_ref()
            .and_then(|document| document.message.given())
            .filter(|_| self.fit)
        {
            chain = Some(Chain::fitted(message)?);
        }
        if chain.is_none() && text.is_none() {
            return Err(WrongCall(
                "weights alone have no memory: give --matrix or --matrix-file for a chain, or --file or --text".into(),
            )
            .into());
        }
        let curve = chain.map(|chain| self.curve(&engine, chain)).transpose()?;
        let ladder = text
            .as_ref()
            .map(|document| self.ladder(&engine, document.clone()))
            .transpose()?;
        let page = || {
            let mut page = Page::default();
            curve
                .iter()
                .for_each(|curve| memory::add_chain(&mut page, curve));
            ladder.iter().zip(&text).for_each(|(ladder, document)| {
                memory::add_ladder(&mut page, ladder, &document.title)
            });
            page
        };
        let parts = || {
            curve
                .iter()
                .map(|curve| chain_json(curve))
                .chain(ladder.iter().map(|ladder| ladder_json(ladder)))
        };
        self.format.print(page, || {
            Value::Object(
                parts()
                    .filter_map(|part| part.as_object().cloned())
                    .flatten()
                    .collect(),
            )
        })
    }

    fn curve(&self, engine: &Engine, chain: Chain) -> Result<std::sync::Arc<ChainCurve>, Failure> {
        let curve = with_bar("Building the codes", |progress| {
            engine.ask(
                &ChainSweepQuery {
                    chain,
                    to: self.to.unwrap_or(DEFAULT_TO),
                },
                progress,
            )
        })?;
        match self.to.filter(|_| curve.is_cut_short) {
            Some(to) => Err(Failure::new(format!(
                "n = {to} is past the limit on work: the largest that fits this chain is {}",
                curve.lengths.len()
            ))),
            None => Ok(curve),
        }
    }

    fn ladder(
        &self,
        engine: &Engine,
        mut document: Document,
    ) -> Result<std::sync::Arc<Ladder>, Failure> {
        document.memory.order = self.order.map_or(document.memory.order, usize::from);
        let ladder = with_bar("Counting contexts", |progress| {
            engine.ask(&ContextEntropyQuery::of(&document), progress)
        })?;
        match self
            .order
            .filter(|&order| usize::from(order) >= ladder.rungs.len())
        {
            Some(order) => Err(Failure::new(format!(
                "order {order} needs a longer text: this one allows up to {}",
                ladder.rungs.len() - 1
            ))),
            None => Ok(ladder),
        }
    }
}

fn chain_json(
    ChainCurve {
        analysis, lengths, ..
    }: &ChainCurve,
) -> Value {
    let block = |(n, length): (usize, &crate::support::Fraction)| json!({ "n": n, "entropy": analysis.block_entropy(n), "length": length.to_f64() });
    json!({
        "states": analysis.chain.alphabet().names(),
        "stationary": analysis.stationary().typed().iter().map(|weight| weight.text()).collect::<Vec<_>>(),
        "entropy": analysis.single.metrics.entropy,
        "entropy_rate": analysis.entropy_rate,
        "length": analysis.single.metrics.length.to_f64(),
        "context_length": analysis.context_length.to_f64(),
        "blocks": (1..).zip(lengths).map(block).collect::<Value>(),
    })
}

fn ladder_json(
    Ladder {
        message,
        max_entropy,
        rungs,
    }: &Ladder,
) -> Value {
    json!({
        "symbols": message.len(),
        "truncated": message.whole_length() > message.len() as u64,
        "max_entropy": max_entropy,
        "conditional_entropy": rungs.iter().map(|rung| rung.entropy).collect::<Value>(),
        "contexts": rungs.iter().map(|rung| rung.contexts).collect::<Value>(),
        "too_thin": rungs.iter().map(|rung| rung.is_thin()).collect::<Value>(),
    })
}
