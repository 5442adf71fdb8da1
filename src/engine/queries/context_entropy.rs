//! What a text's memory is worth: its entropy given ever longer contexts.

use crate::engine::{Document, Job, Query};
use crate::source::Message;
use crate::support::Failure;
use crate::theory::{Rung, ladder};

/// Asks for the conditional entropies of the document's message, up to an order.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ContextEntropyQuery {
    message: Message,
    order: usize,
}

/// The entropies of a message, which step down as the context grows.
pub(crate) struct Ladder {
    pub message: Message,
    /// log₂ of the number of different symbols.
    pub max_entropy: f64,
    /// One rung for each order, from 0.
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
        let message = self.message.clone();
        let alphabet_size = message.alphabet().len();
        let rungs = ladder(message.symbols(), alphabet_size, self.order, &job.progress)?;
        let Some(order_zero) = rungs.first() else {
            return Err(Failure::new("the message is empty"));
        };
        Ok(Ladder {
            message,
            max_entropy: (order_zero.different as f64).log2(),
            rungs,
        })
    }

    fn bytes(ladder: &Ladder) -> usize {
        4 * ladder.message.len()
    }
}
