//! What a chain's memory, or a text's, is worth.

use std::sync::Arc;

use dashu_base::BitTest;

use crate::code::{Design, Radix, Ties, huffman_levels};
use crate::engine::{Document, Job, MeasuredCode, Query};
use crate::source::{Chain, ChainPaths, CountedMessage, Message, Source, Weight};
use crate::support::Failure;
use crate::support::Fraction;
use crate::theory::{Rung, ladder, stationary};

/// The work allowed for one block size, in the unit of [`crate::source::Size::work`].
const MAX_WORK: f64 = 2e9;
const MAX_CHAIN_N: usize = 256;
const SAMPLE_LENGTH: usize = 4000;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ChainQuery(pub Chain);

pub(crate) struct ChainAnalysis {
    pub chain: Chain,
    /// The Huffman code of the stationary distribution, which ignores the memory.
    pub single: MeasuredCode,
    /// The Huffman code of each row.
    pub states: Vec<MeasuredCode>,
    pub entropy_rate: f64,
    /// The cost of using the code of the state before.
    pub context_length: Fraction,
}

impl ChainAnalysis {
    pub fn stationary(&self) -> &Source {
        self.single.code.source()
    }

    /// H(X₁…Xₙ) / n.
    pub fn block_entropy(&self, n: usize) -> f64 {
        (self.single.metrics.entropy + (n - 1) as f64 * self.entropy_rate) / n as f64
    }

    /// The stationary distribution as a document's source, with a walk of the chain as its message.
    pub fn document(&self, seed: u64) -> Result<Document, Failure> {
        self.stationary().check_typable()?;
        Ok(Document::counted(CountedMessage {
            source: self.stationary().clone(),
            message: self.chain.sample(self.stationary(), SAMPLE_LENGTH, seed),
        }))
    }
}

impl Query for ChainQuery {
    type Answer = ChainAnalysis;

    fn answer(&self, job: &Job<'_>) -> Result<ChainAnalysis, Failure> {
        let pi = stationary(&self.0, &job.progress)?;
        let code = |source| {
            MeasuredCode::new(source, &Design::default(), &job.progress.silent())
                .inspect(|coded| coded.code.prepare())
        };
        let states: Vec<MeasuredCode> = self.0.rows().iter().map(code).collect::<Result<_, _>>()?;
        let weighted = || pi.typed().iter().map(Weight::value).zip(&states);
        Ok(ChainAnalysis {
            chain: self.0.clone(),
            single: code(&pi)?,
            entropy_rate: weighted()
                .map(|(p, state)| p.to_f64().value() * state.metrics.entropy)
                .sum(),
            context_length: Fraction::of(
                weighted().fold(dashu_ratio::RBig::ZERO, |sum, (p, state)| {
                    sum + p * state.metrics.length.reduced()
                }),
            ),
            states,
        })
    }

    fn bytes(analysis: &ChainAnalysis) -> usize {
        analysis.states.iter().map(|state| state.code.bytes()).sum()
    }
}

/// Block Huffman on the chain, for each n up to `to` or as far as the limit on work allows.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ChainSweepQuery {
    pub chain: Chain,
    pub to: usize,
}

impl ChainSweepQuery {
    /// It grows by eights, so that a chart's axis holds still under the arrow keys.
    pub fn of(document: &Document) -> Self {
        Self {
            chain: document.memory.chain.clone(),
            to: document.design.n.next_multiple_of(8),
        }
    }
}

pub(crate) struct ChainCurve {
    pub analysis: Arc<ChainAnalysis>,
    /// L for n = 1, 2…
    pub lengths: Vec<Fraction>,
    pub is_cut_short: bool,
}

impl Query for ChainSweepQuery {
    type Answer = ChainCurve;

    fn answer(&self, job: &Job<'_>) -> Result<ChainCurve, Failure> {
        let analysis = job.ask(&ChainQuery(self.chain.clone()), &job.progress.silent())?;
        let curve = |lengths: &[Fraction], is_cut_short| ChainCurve {
            analysis: Arc::clone(&analysis),
            lengths: lengths.to_vec(),
            is_cut_short,
        };
        let mut lengths = Vec::new();
        for n in 1..=self.to {
            let layer = job.ask(
                &ChainBlocksQuery {
                    chain: self.chain.clone(),
                    n,
                },
                &job.progress.silent(),
            )?;
            lengths.push(layer.length.clone());
            if n < self.to && (layer.next_work > MAX_WORK || n == MAX_CHAIN_N) {
                return Ok(curve(&lengths, true));
            }
            job.publish(|| curve(&lengths, false));
            job.progress
                .reached(n.pow(3), self.to.min(MAX_CHAIN_N).pow(3))?;
        }
        Ok(curve(&lengths, false))
    }

    fn bytes(curve: &ChainCurve) -> usize {
        1024 * curve.lengths.len()
    }
}

/// The blocks of one size, which those of the next are made from.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct ChainBlocksQuery {
    chain: Chain,
    n: usize,
}

struct ChainBlocks {
    paths: ChainPaths,
    length: Fraction,
    /// An estimate for the next size.
    next_work: f64,
    bytes: usize,
}

impl Query for ChainBlocksQuery {
    type Answer = ChainBlocks;

    fn answer(&self, job: &Job<'_>) -> Result<ChainBlocks, Failure> {
        let Self { chain, n } = self;
        let paths = match n {
            1 => ChainPaths::starting(
                job.ask(&ChainQuery(chain.clone()), &job.progress)?
                    .stationary(),
            ),
            _ => job
                .ask(
                    &Self {
                        chain: chain.clone(),
                        n: n - 1,
                    },
                    &job.progress,
                )?
                .paths
                .longer(chain, &job.progress)?,
        };
        let runs = paths.runs();
        let profile =
            huffman_levels(&runs, Radix::BINARY, Ties::MinVariance, &job.progress)?.profile(&runs);
        let (bits, steps) = (
            runs.denominator().bit_len() + ChainPaths::common_total(chain).bit_len(),
            2 * runs.blocks().bit_len() + 16,
        );
        let next_work =
            paths.continuations(chain) as f64 * steps as f64 * (130.0 + bits as f64 / 8.0);
        Ok(ChainBlocks {
            paths,
            length: Fraction::new(profile.moment(1), profile.moment(0) * *n),
            next_work,
            bytes: 2 * runs.bytes() + 200 * runs.len(),
        })
    }

    fn bytes(blocks: &ChainBlocks) -> usize {
        blocks.bytes
    }
}

/// The conditional entropies of the document's message.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ContextEntropyQuery {
    message: Message,
    order: usize,
}

pub(crate) struct Ladder {
    pub message: Message,
    /// log₂ of the number of different symbols.
    pub max_entropy: f64,
    pub rungs: Vec<Rung>,
}

impl ContextEntropyQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            message: document.message.resolve(&document.source, 1),
            order: document.memory.order,
        }
    }
}

impl Query for ContextEntropyQuery {
    type Answer = Ladder;

    fn answer(&self, job: &Job<'_>) -> Result<Ladder, Failure> {
        let rungs = ladder(
            self.message.symbols(),
            self.message.alphabet().len(),
            self.order,
            &job.progress,
        )?;
        let different = rungs
            .first()
            .ok_or_else(|| Failure::new("the message is empty"))?
            .different;
        Ok(Ladder {
            message: self.message.clone(),
            max_entropy: (different as f64).log2(),
            rungs,
        })
    }

    fn bytes(ladder: &Ladder) -> usize {
        4 * ladder.message.len()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::engine::Engine;
    use crate::source::{Alphabet, DictionaryOrder};
    use crate::support::Progress;
    use crate::testing::seeded;
    use crate::theory::entropy;

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn blocks_on_runs_equal_a_source_of_every_block(
            rows in (2usize..=3).prop_flat_map(|m| prop::collection::vec(prop::collection::vec(0u64..6, m), m)),
            n in 1usize..=4,
        ) {
            let names = Alphabet::new(Alphabet::default_names().take(rows.len())).unwrap();
            let Ok(chain) = Chain::new(names, rows.iter().map(|row| row.iter().map(|&count| count.into()).collect()).collect()) else { return Ok(()) };
            let Ok(curve) = Engine::default().ask(&ChainSweepQuery { chain: chain.clone(), to: n }, &Progress::default()) else { return Ok(()) };
            let pi = curve.analysis.stationary();
            let probability = |block: Vec<u32>| {
                let steps = block.windows(2).map(|pair| chain.rows()[pair[0] as usize].probability(&pair[1..]).reduced());
                (None, Weight::fraction(steps.fold(pi.probability(&block[..1]).reduced(), |p, step| p * step)))
            };
            let listed = Source::from_rows(DictionaryOrder::of_all(pi, n).blocks().map(probability).collect()).unwrap();
            let metrics = MeasuredCode::new(&listed, &Design::default(), &Progress::default()).unwrap().metrics;
            prop_assert_eq!(curve.lengths[n - 1].reduced() * dashu_ratio::RBig::from(n), metrics.length.reduced());
            prop_assert!((curve.analysis.block_entropy(n) * n as f64 - entropy(&listed)).abs() < 1e-12);
        }
    }
}
