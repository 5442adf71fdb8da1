//! The document's message under all message coders, ranked by their bits.

use super::coder_choice::{CoderChoice, MessageQuery};
use crate::engine::{Document, Job, Query};
use crate::stream::coders::bits::width_for;
use crate::stream::coders::{Coder, Cost};
use crate::support::{Choice, Failure};
use crate::theory::entropy;

/// One coder's cost. It is a query of its own, so that a ranking that was interrupted goes on where
/// it was.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct CoderCostQuery {
    message: MessageQuery,
    choice: CoderChoice,
}

impl Query for CoderCostQuery {
    type Answer = Cost;

    fn answer(&self, job: &Job<'_>) -> Result<Cost, Failure> {
        let message = job.ask(&self.message, &job.progress)?;
        let setup = self.choice.terms(job)?.setup()?;
        let message = setup.renumber(&message)?;
        let agreement = setup.agreement(&job.progress);
        Ok(setup.coder.cost(&agreement, message.symbols())?)
    }

    fn bytes(_: &Cost) -> usize {
        // The query keeps its source alive.
        4096
    }
}

/// Every coder's cost for the whole message.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct CoderRankingQuery {
    message: MessageQuery,
    /// The choices of all coders, in their order.
    choices: Vec<CoderChoice>,
}

/// The answer to a [`CoderRankingQuery`], or as much of it as is known.
#[derive(Clone)]
pub(crate) struct CoderRanking {
    /// The length of the message that is ranked.
    pub symbols: usize,
    /// The length of the text, of which the message may be only the start.
    pub whole_length: u64,
    /// The source's entropy, in bits per symbol.
    pub entropy: f64,
    /// The entropy rate, if the message is a chain's.
    pub entropy_rate: Option<f64>,
    /// The bits that the message takes if every symbol takes the same number.
    pub fixed: u64,
    /// The fewest bits first; then the coders that are still at work, and those that failed.
    pub rows: Vec<RankedCoder>,
}

/// One row of a ranking.
#[derive(Clone)]
pub(crate) struct RankedCoder {
    pub coder: Coder,
    pub outcome: CostOutcome,
}

/// What is known of a coder's cost.
#[derive(Clone)]
pub(crate) enum CostOutcome {
    Known(Cost),
    Pending,
    Failed(Failure),
}

impl RankedCoder {
    pub fn cost(&self) -> Option<Cost> {
        match self.outcome {
            CostOutcome::Known(cost) => Some(cost),
            CostOutcome::Pending | CostOutcome::Failed(_) => None,
        }
    }

    /// The key that rows are sorted by.
    fn order(&self) -> RowOrder {
        match self.outcome {
            CostOutcome::Known(cost) => RowOrder::Known {
                message_bits: cost.message,
                model_bits: cost.model,
            },
            CostOutcome::Pending => RowOrder::Pending,
            CostOutcome::Failed(_) => RowOrder::Failed,
        }
    }
}

/// Rows sort by these variants, and within the first by its fields.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum RowOrder {
    Known { message_bits: u64, model_bits: u64 },
    Pending,
    Failed,
}

impl CoderRanking {
    /// The row of `coder`.
    pub fn place_of(&self, coder: Coder) -> usize {
        let place = self.rows.iter().position(|row| row.coder == coder);
        place.unwrap_or(0)
    }

    /// The costs that are known.
    pub fn costs(&self) -> impl Iterator<Item = Cost> {
        self.rows.iter().filter_map(RankedCoder::cost)
    }

    /// The bits that the message would take at the source's entropy.
    pub fn entropy_bits(&self) -> f64 {
        self.entropy * self.symbols as f64
    }

    /// The coder that takes the fewest bits once its model is counted.
    pub fn best_with_model(&self) -> Option<Coder> {
        let mut best = None;
        let mut fewest = u64::MAX;
        for row in &self.rows {
            if let Some(cost) = row.cost()
                && cost.total() < fewest
            {
                best = Some(row.coder);
                fewest = cost.total();
            }
        }
        best
    }

    /// Moves the coder's row to its place, behind the rows that it ties with.
    fn record(&mut self, coder: Coder, outcome: CostOutcome) {
        self.rows.retain(|row| row.coder != coder);
        self.rows.push(RankedCoder { coder, outcome });
        self.rows.sort_by_key(RankedCoder::order);
    }
}

impl CoderRankingQuery {
    /// The length of message from which a ranking is slow enough to be shown row by row.
    const SHOWN_IN_PARTS: usize = 20_000;

    pub fn of(document: &Document) -> Self {
        let choice_of = |&coder| CoderChoice::new(coder, document);
        Self {
            message: MessageQuery::of(document),
            choices: Coder::ALL.iter().map(choice_of).collect(),
        }
    }
}

impl Query for CoderRankingQuery {
    type Answer = CoderRanking;

    fn answer(&self, job: &Job<'_>) -> Result<CoderRanking, Failure> {
        let model = &self.message.model;
        let source = &model.source(job)?;
        let message = job.ask(&self.message, &job.progress)?;
        let fixed_width = width_for(source.sorted().len()).max(1);
        let mut ranking = CoderRanking {
            symbols: message.len(),
            whole_length: message.whole_length(),
            entropy: entropy(source),
            entropy_rate: model.entropy_rate(job)?,
            fixed: message.len() as u64 * u64::from(fixed_width),
            rows: Vec::new(),
        };
        for &coder in Coder::ALL {
            ranking.record(coder, CostOutcome::Pending);
        }
        let count = Coder::ALL.len();
        for (done, choice) in self.choices.iter().enumerate() {
            if message.len() >= Self::SHOWN_IN_PARTS {
                job.publish(|| ranking.clone());
            }
            let query = CoderCostQuery {
                message: self.message.clone(),
                choice: choice.clone(),
            };
            let stage = job
                .progress
                .stage(done as f64 / count as f64, (done + 1) as f64 / count as f64);
            let outcome = match job.ask(&query, &stage) {
                Ok(cost) => CostOutcome::Known(*cost),
                Err(failure) => CostOutcome::Failed(failure),
            };
            // A cost that was cancelled must not be recorded as a failure.
            job.progress.reached(done + 1, count)?;
            ranking.record(choice.coder, outcome);
        }
        Ok(ranking)
    }

    fn bytes(_: &CoderRanking) -> usize {
        4096
    }
}
