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

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use dashu_ratio::RBig;
    use proptest::prelude::*;

    use super::*;
    use crate::code::Design;
    use crate::engine::MeasuredCode;
    use crate::source::Source;
    use crate::support::Progress;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn each_rung_costs_what_the_codes_of_its_contexts_do(
            text in prop::collection::vec(0u32..5, 1..80),
        ) {
            let progress = Progress::default();
            for (order, rung) in ladder(&text, 5, 3, &progress).unwrap().iter().enumerate() {
                let mut followers = HashMap::<_, [u64; 5]>::new();
                for window in text.windows(order + 1) {
                    followers.entry(&window[..order]).or_default()[window[order] as usize] += 1;
                }
                let mut bits = RBig::ZERO;
                for counts in followers.values() {
                    let source = Source::counted(counts);
                    let code = MeasuredCode::new(&source, &Design::default(), &progress).unwrap();
                    bits += code.metrics.length.reduced() * source.sum();
                }
                let length = bits / RBig::from(text.len() - order);
                prop_assert_eq!(rung.huffman_length().reduced(), length);
            }
        }
    }
}
