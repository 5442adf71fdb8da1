//! Huffman codes for ever longer blocks of a Markov chain.

use std::sync::Arc;

use dashu_base::BitTest;

use super::chain::{ChainAnalysis, ChainQuery};
use crate::code::{Radix, Ties, huffman_levels};
use crate::engine::{Document, Engine, Job, Query};
use crate::source::{Chain, ChainPaths};
use crate::support::{Failure, Fraction, Progress};

/// The work allowed for one block size, in the unit of [`crate::source::ExtensionSize::work`].
const MAX_WORK: f64 = 2e9;

/// Asks for L of block Huffman on a chain, for each n up to `to` or as far as the limits allow.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ChainSweepQuery {
    pub chain: Chain,
    pub to: usize,
}

/// L against the block size, for a chain.
#[derive(Clone)]
pub(crate) struct ChainCurve {
    pub analysis: Arc<ChainAnalysis>,
    /// L for n = 1, 2…
    pub lengths: Vec<Fraction>,
    /// Whether a limit ended the curve before the size that was asked for.
    pub is_cut_short: bool,
}

impl ChainSweepQuery {
    /// The largest block size for a chain.
    pub const MAX_N: usize = 256;

    /// The sweep that takes in the document's n. It grows by eights, so that a chart's axis holds
    /// still under the arrow keys.
    pub fn of(document: &Document) -> Self {
        Self {
            chain: document.memory.chain.clone(),
            to: document.design.n.next_multiple_of(8),
        }
    }

    /// The block size at which the sweep will end. This only counts the blocks, and so takes a small
    /// part of the time that building their codes does.
    pub fn last_size(&self, engine: &Engine, progress: &Progress) -> Result<usize, Failure> {
        let analysis = engine.ask(&ChainQuery(self.chain.clone()), progress)?;
        let mut paths = ChainPaths::starting(analysis.stationary());
        let mut n = 1;
        while n < self.to && may_grow(&paths, n, &self.chain) {
            paths = paths.longer(&self.chain, &progress.silent())?;
            n += 1;
        }
        Ok(n)
    }
}

impl Query for ChainSweepQuery {
    type Answer = ChainCurve;

    fn answer(&self, job: &Job<'_>) -> Result<ChainCurve, Failure> {
        let silent = job.progress.silent();
        let mut curve = ChainCurve {
            analysis: job.ask(&ChainQuery(self.chain.clone()), &silent)?,
            lengths: Vec::new(),
            is_cut_short: false,
        };
        for n in 1..=self.to {
            let blocks = job.ask(&ChainBlocksQuery::new(&self.chain, n), &silent)?;
            curve.lengths.push(blocks.length.clone());
            if n < self.to && !blocks.may_grow {
                curve.is_cut_short = true;
                break;
            }
            job.publish(|| curve.clone());
            job.progress
                .reached(n.pow(3), self.to.min(Self::MAX_N).pow(3))?;
        }
        Ok(curve)
    }

    fn bytes(curve: &ChainCurve) -> usize {
        1024 * curve.lengths.len()
    }
}

/// Asks for the blocks of one size, which those of the next are made from.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct ChainBlocksQuery {
    chain: Chain,
    n: usize,
}

struct ChainBlocks {
    paths: ChainPaths,
    /// L of their Huffman code, in bits for each symbol.
    length: Fraction,
    /// Whether the limits allow the next size.
    may_grow: bool,
    /// Roughly the memory that `paths` takes.
    bytes: usize,
}

impl ChainBlocksQuery {
    fn new(chain: &Chain, n: usize) -> Self {
        Self {
            chain: chain.clone(),
            n,
        }
    }

    fn paths(&self, job: &Job<'_>) -> Result<ChainPaths, Failure> {
        if self.n == 1 {
            let analysis = job.ask(&ChainQuery(self.chain.clone()), &job.progress)?;
            return Ok(ChainPaths::starting(analysis.stationary()));
        }
        let shorter = job.ask(&Self::new(&self.chain, self.n - 1), &job.progress)?;
        Ok(shorter.paths.longer(&self.chain, &job.progress)?)
    }
}

/// Whether the limits allow the blocks that are one symbol longer than these, which have `n`.
fn may_grow(paths: &ChainPaths, n: usize, chain: &Chain) -> bool {
    let bits = paths.denominator().bit_len() + ChainPaths::common_total(chain).bit_len();
    let steps_per_run = 2 * paths.blocks().bit_len() + 16;
    let work_per_step = 130.0 + bits as f64 / 8.0;
    let work = paths.continuations(chain) as f64 * steps_per_run as f64 * work_per_step;
    n < ChainSweepQuery::MAX_N && work <= MAX_WORK
}

impl Query for ChainBlocksQuery {
    type Answer = ChainBlocks;

    fn answer(&self, job: &Job<'_>) -> Result<ChainBlocks, Failure> {
        let paths = self.paths(job)?;
        let runs = paths.runs();
        let levels = huffman_levels(&runs, Radix::BINARY, Ties::MinVariance, &job.progress)?;
        let profile = levels.profile(&runs);
        Ok(ChainBlocks {
            length: Fraction::new(profile.moment(1), profile.moment(0) * self.n),
            may_grow: may_grow(&paths, self.n, &self.chain),
            bytes: 2 * runs.bytes() + 200 * runs.len(),
            paths,
        })
    }

    fn bytes(blocks: &ChainBlocks) -> usize {
        blocks.bytes
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::code::Design;
    use crate::engine::MeasuredCode;
    use crate::source::{DictionaryOrder, Source, SourceError, Weight};
    use crate::testing::seeded;
    use crate::theory::{ChainError, entropy};

    /// Square matrices of small counts.
    fn matrices() -> impl Strategy<Value = Vec<Vec<u64>>> {
        (2usize..=3).prop_flat_map(|states| {
            prop::collection::vec(prop::collection::vec(0u64..6, states), states)
        })
    }

    /// A source with one symbol for each block of `n` that the chain gives after `start`.
    fn every_block(chain: &Chain, start: &Source, n: usize) -> Source {
        let mut rows = Vec::new();
        for block in DictionaryOrder::of_all(start, n).blocks() {
            let mut probability = start.probability(&block[..1]).reduced();
            for pair in block.windows(2) {
                let row = &chain.rows()[pair[0] as usize];
                probability *= row.probability(&pair[1..]).reduced();
            }
            rows.push((None, Weight::fraction(probability)));
        }
        Source::from_rows(rows).unwrap()
    }

    #[test]
    fn the_last_size_is_known_before_the_codes_are_built() {
        // The totals of the rows are long and share no factor, so the work soon passes the limit.
        let mut random = fastrand::Rng::with_seed(1);
        let mut counts = vec![vec![0; 48]; 48];
        for count in counts.iter_mut().flatten() {
            *count = random.u64(1..1000);
        }
        let chain = Chain::counted(&counts).unwrap();
        let query = ChainSweepQuery { chain, to: 9 };
        let engine = Engine::default();
        let progress = Progress::default();
        let foreseen = query.last_size(&engine, &progress).unwrap();
        let curve = engine.ask(&query, &progress).unwrap();
        assert!(curve.is_cut_short);
        assert_eq!(curve.lengths.len(), foreseen);
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn blocks_on_runs_equal_a_source_of_every_block(counts in matrices(), n in 1usize..=4) {
            let chain = Chain::counted(&counts);
            if counts.iter().any(|row| row.iter().all(|&count| count == 0)) {
                prop_assert!(matches!(chain, Err(SourceError::ZeroRow(_))));
                return Ok(());
            }
            let query = ChainSweepQuery { chain: chain.unwrap(), to: n };
            let progress = Progress::default();
            let curve = match Engine::default().ask(&query, &progress) {
                Ok(curve) => curve,
                Err(failure) => {
                    let is_reducible = matches!(failure.cause(), Some(ChainError::Reducible(..)));
                    prop_assert!(is_reducible, "{failure}");
                    prop_assert!(counts.iter().any(|row| row.contains(&0)));
                    return Ok(());
                }
            };
            let listed = every_block(&query.chain, curve.analysis.stationary(), n);
            let measured = MeasuredCode::new(&listed, &Design::default(), &progress).unwrap();
            let block_length = curve.lengths[n - 1].reduced() * dashu_ratio::RBig::from(n);
            prop_assert_eq!(block_length, measured.metrics.length.reduced());
            let block_entropy = curve.analysis.block_entropy(n) * n as f64;
            prop_assert!((block_entropy - entropy(&listed)).abs() < 1e-12);
        }
    }
}
