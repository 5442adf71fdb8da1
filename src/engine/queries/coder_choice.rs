//! The parts of a document that a message coder starts from: the model, the message, the convention.

use std::sync::Arc;

use super::chain::ChainQuery;
use crate::engine::{CoderSettings, Document, Job, MessageChoice, Query};
use crate::source::{Chain, Message, Source};
use crate::stream::coders::{Coder, CoderTerms, Tuning};
use crate::support::Failure;

/// The length of the walk that is a chain's message: enough to come near its entropy rate.
const WALK_LENGTH: usize = 1000;

/// Where the symbols come from.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum ModelChoice {
    Memoryless(Source),
    Chain(Chain),
}

impl ModelChoice {
    fn of(document: &Document) -> Self {
        if document.coders.from_chain {
            Self::Chain(document.memory.chain.clone())
        } else {
            Self::Memoryless(document.source.clone())
        }
    }

    fn chain(&self) -> Option<&Chain> {
        match self {
            Self::Memoryless(_) => None,
            Self::Chain(chain) => Some(chain),
        }
    }

    /// The source, or the chain's stationary distribution.
    pub fn source(&self, job: &Job<'_>) -> Result<Source, Failure> {
        match self {
            Self::Memoryless(source) => Ok(source.clone()),
            Self::Chain(chain) => {
                let analysis = job.ask(&ChainQuery(chain.clone()), &job.progress.silent())?;
                Ok(analysis.stationary().clone())
            }
        }
    }

    /// Only a chain has one.
    pub fn entropy_rate(&self, job: &Job<'_>) -> Result<Option<f64>, Failure> {
        let Some(chain) = self.chain() else {
            return Ok(None);
        };
        let analysis = job.ask(&ChainQuery(chain.clone()), &job.progress.silent())?;
        Ok(Some(analysis.entropy_rate))
    }
}

/// The message, with its symbols numbered as in the model.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct MessageQuery {
    pub model: ModelChoice,
    choice: MessageChoice,
}

impl MessageQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            model: ModelChoice::of(document),
            choice: document.message.clone(),
        }
    }
}

impl Query for MessageQuery {
    type Answer = Message;

    fn answer(&self, job: &Job<'_>) -> Result<Message, Failure> {
        let source = self.model.source(job)?;
        let Some(chain) = self.model.chain() else {
            let message = self.choice.resolve(&source, 1);
            return Ok(message.in_terms_of(source.alphabet())?);
        };
        match &self.choice {
            MessageChoice::Sampled { seed, .. } => {
                Ok(chain.sample(&source, WALK_LENGTH, (*seed).into()))
            }
            MessageChoice::Given(message) => message
                .in_terms_of(source.alphabet())
                .map_err(|error| Failure::from(error).at("the message does not fit the chain")),
        }
    }

    fn bytes(message: &Message) -> usize {
        4 * message.len() + 150 * message.alphabet().len()
    }
}

/// A coder, with only those of the document's settings that have an effect on it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct CoderChoice {
    pub coder: Coder,
    model: ModelChoice,
    tuning: Tuning,
    history: Arc<str>,
}

impl CoderChoice {
    pub fn new(coder: Coder, document: &Document) -> Self {
        let mut history = Arc::default();
        if CoderSettings::WITH_HISTORY.contains(&coder) {
            history = document.coders.history.clone();
        }
        Self {
            coder,
            model: ModelChoice::of(document),
            tuning: document.coders.tuning.used_by(coder),
            history,
        }
    }

    pub fn terms(&self, job: &Job<'_>) -> Result<CoderTerms, Failure> {
        let takes_chain = self.coder == Coder::Arithmetic;
        Ok(CoderTerms {
            coder: self.coder,
            tuning: self.tuning,
            source: self.model.source(job)?,
            chain: self.model.chain().filter(|_| takes_chain).cloned(),
            history: self.history.clone(),
        })
    }
}
