//! What a Markov chain's memory is worth: its entropy rate, and a code for each state.

use dashu_ratio::RBig;

use crate::code::Design;
use crate::engine::{Document, Job, MeasuredCode, Query};
use crate::source::{Chain, CountedMessage, Source};
use crate::support::{Failure, Fraction, Progress};
use crate::theory::stationary;

/// The length of the walk that stands for a chain as a message.
const SAMPLE_LENGTH: usize = 4000;

/// Asks for the stationary distribution of a chain, and for its codes.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ChainQuery(pub Chain);

/// A chain, with what it costs to code it with and without its memory.
pub(crate) struct ChainAnalysis {
    pub chain: Chain,
    /// The Huffman code of the stationary distribution, which ignores the memory.
    pub single: MeasuredCode,
    /// The Huffman code of each row.
    pub states: Vec<MeasuredCode>,
    /// The entropy of a symbol given the one before it, in bits.
    pub entropy_rate: f64,
    /// The bits for each symbol when it is coded with the code of the state before.
    pub context_length: Fraction,
}

impl ChainAnalysis {
    /// The share of the time that the chain spends in each state.
    pub fn stationary(&self) -> &Source {
        self.single.code.source()
    }

    /// H(X₁…Xₙ) / n.
    pub fn block_entropy(&self, n: usize) -> f64 {
        (self.single.metrics.entropy + (n - 1) as f64 * self.entropy_rate) / n as f64
    }

    /// The stationary distribution as a document's source, with a walk of the chain as its message.
    pub fn document(&self, seed: u64) -> Result<Document, Failure> {
        let source = self.stationary().clone();
        source.check_typable()?;
        let message = self.chain.sample(&source, SAMPLE_LENGTH, seed);
        Ok(Document::counted(CountedMessage { source, message }))
    }
}

impl Query for ChainQuery {
    type Answer = ChainAnalysis;

    fn answer(&self, job: &Job<'_>) -> Result<ChainAnalysis, Failure> {
        let Self(chain) = self;
        let distribution = stationary(chain, &job.progress)?;
        let mut states = Vec::with_capacity(chain.len());
        let mut entropy_rate = 0.0;
        let mut context_length = RBig::ZERO;
        for (row, share) in chain.rows().iter().zip(distribution.typed()) {
            let state = huffman_code(row, &job.progress)?;
            entropy_rate += share.to_f64() * state.metrics.entropy;
            context_length += share.value() * state.metrics.length.reduced();
            states.push(state);
        }
        Ok(ChainAnalysis {
            chain: chain.clone(),
            single: huffman_code(&distribution, &job.progress)?,
            states,
            entropy_rate,
            context_length: Fraction::of(context_length),
        })
    }

    fn bytes(analysis: &ChainAnalysis) -> usize {
        analysis.states.iter().map(|state| state.code.bytes()).sum()
    }
}

/// The binary Huffman code of `source`, with its codewords ready to show.
pub(super) fn huffman_code(source: &Source, progress: &Progress) -> Result<MeasuredCode, Failure> {
    let measured = MeasuredCode::new(source, &Design::default(), &progress.silent())?;
    measured.code.prepare();
    Ok(measured)
}
