//! The document's message under the message coders: one of them step by step, and all of them ranked.

use crate::engine::{Document, Job, MessageChoice, Query};
use crate::source::{Message, Source};
use crate::stream::coders::bits::width_for;
use crate::stream::coders::{Agreement, Coder, Cost, Trace, Tuning};
use crate::support::Choice;
use crate::support::Failure;
use crate::theory::entropy;

/// The message, with its symbols numbered as in the source.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct MessageQuery {
    source: Source,
    message: MessageChoice,
}

impl MessageQuery {
    fn of(document: &Document) -> Self {
        Self {
            source: document.source.clone(),
            message: document.message.clone(),
        }
    }
}

impl Query for MessageQuery {
    type Answer = Message;

    fn answer(&self, _: &Job<'_>) -> Result<Message, Failure> {
        Ok(self
            .message
            .resolve(&self.source, 1)
            .in_terms_of(self.source.alphabet())?)
    }

    fn bytes(message: &Message) -> usize {
        4 * message.len() + 150 * message.alphabet().len()
    }
}

/// The chosen coder's steps through the start of the message.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct CoderTraceQuery {
    input: MessageQuery,
    coder: Coder,
    tuning: Tuning,
}

pub(crate) struct CoderTrace {
    pub trace: Trace,
    /// The length of the text, of which the trace may cover only the start.
    pub whole_length: u64,
}

impl CoderTraceQuery {
    /// More than anyone steps through, and few enough to follow every key.
    const MAX_SYMBOLS: usize = 2000;

    pub fn of(document: &Document) -> Self {
        let coder = document.coders.coder;
        Self {
            input: MessageQuery::of(document),
            coder,
            tuning: document.coders.tuning.used_by(coder),
        }
    }
}

impl Query for CoderTraceQuery {
    type Answer = CoderTrace;

    fn answer(&self, job: &Job<'_>) -> Result<CoderTrace, Failure> {
        let (source, message) = (&self.input.source, job.ask(&self.input, &job.progress)?);
        let start = &message.symbols()[..message
            .len()
            .min(Self::MAX_SYMBOLS)
            .min(self.coder.reach(source))];
        let trace = Trace::new(
            self.coder,
            &Agreement::new(source, self.tuning, &job.progress),
            start,
        )?;
        Ok(CoderTrace {
            trace,
            whole_length: message.whole_length(),
        })
    }

    fn bytes(followed: &CoderTrace) -> usize {
        followed.trace.bytes()
    }
}

/// One coder's cost. Apart from [`CoderRankingQuery`], so that a ranking that was interrupted goes on where it was.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct CoderCostQuery(CoderTraceQuery);

impl Query for CoderCostQuery {
    type Answer = Cost;

    fn answer(&self, job: &Job<'_>) -> Result<Cost, Failure> {
        let CoderTraceQuery {
            input,
            coder,
            tuning,
        } = &self.0;
        let message = job.ask(input, &job.progress)?;
        Ok(coder.cost(
            &Agreement::new(&input.source, *tuning, &job.progress),
            message.symbols(),
        )?)
    }

    fn bytes(_: &Cost) -> usize {
        // The query keeps its source alive.
        4096
    }
}

/// Every coder's cost for the whole message.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct CoderRankingQuery {
    input: MessageQuery,
    tuning: Tuning,
}

#[derive(Clone)]
pub(crate) struct CoderRanking {
    pub symbols: usize,
    pub whole_length: u64,
    /// The source's, in bits per symbol.
    pub entropy: f64,
    /// The bits that the message takes if every symbol takes the same number.
    pub fixed: u64,
    /// The fewest bits first; then the coders that are still at work, and those that failed.
    pub rows: Vec<(Coder, Option<Result<Cost, Failure>>)>,
}

impl CoderRankingQuery {
    /// A shorter message is ranked too quickly for the rows to be seen arriving.
    const SHOWN_IN_PARTS: usize = 20_000;

    pub fn of(document: &Document) -> Self {
        Self {
            input: MessageQuery::of(document),
            tuning: document.coders.tuning,
        }
    }
}

impl Query for CoderRankingQuery {
    type Answer = CoderRanking;

    fn answer(&self, job: &Job<'_>) -> Result<CoderRanking, Failure> {
        let (source, message) = (&self.input.source, job.ask(&self.input, &job.progress)?);
        let mut ranking = CoderRanking {
            symbols: message.len(),
            whole_length: message.whole_length(),
            entropy: entropy(source),
            fixed: message.len() as u64 * u64::from(width_for(source.sorted().len()).max(1)),
            rows: Coder::ALL.iter().map(|&coder| (coder, None)).collect(),
        };
        let all = Coder::ALL.len();
        for (done, &coder) in Coder::ALL.iter().enumerate() {
            if message.len() >= Self::SHOWN_IN_PARTS {
                job.publish(|| ranking.clone());
            }
            let weigh = CoderCostQuery(CoderTraceQuery {
                input: self.input.clone(),
                coder,
                tuning: self.tuning.used_by(coder),
            });
            let cost = job.ask(
                &weigh,
                &job.progress
                    .stage(done as f64 / all as f64, (done + 1) as f64 / all as f64),
            );
            job.progress.reached(done + 1, all)?;
            ranking.rows.retain(|&(other, _)| other != coder);
            ranking.rows.push((coder, Some(cost.map(|answer| *answer))));
            ranking.rows.sort_by_key(|(_, cost)| match cost {
                Some(Ok(cost)) => (0, cost.message, cost.model),
                None => (1, 0, 0),
                Some(Err(_)) => (2, 0, 0),
            });
        }
        Ok(ranking)
    }

    fn bytes(_: &CoderRanking) -> usize {
        4096
    }
}
