//! The document's message under its code, with any flipped digits.

use std::sync::Arc;

use crate::engine::{AnalysisQuery, Document, Job, MessageChoice, Query};
use crate::stream::{Damage, EncodedMessage, Flips};
use crate::support::Failure;

/// The message's digits, and what a decoder makes of them after the flips.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TransmissionQuery {
    encoding: EncodingQuery,
    flips: Flips,
}

/// The answer to a [`TransmissionQuery`].
pub(crate) struct Transmission {
    pub encoded: Arc<EncodedMessage>,
    pub damage: Damage,
}

impl TransmissionQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            encoding: EncodingQuery {
                code: AnalysisQuery::of(document),
                message: document.message.clone(),
            },
            flips: document.flips.clone(),
        }
    }
}

impl Query for TransmissionQuery {
    type Answer = Transmission;

    fn answer(&self, job: &Job<'_>) -> Result<Transmission, Failure> {
        let encoded = job.ask(&self.encoding, &job.progress)?;
        Ok(Transmission {
            damage: Damage::new(&encoded, &self.flips, &job.progress.silent())?,
            encoded,
        })
    }

    fn bytes(transmission: &Transmission) -> usize {
        // It outlasts the entries that it was built on, and keeps what they held.
        EncodingQuery::bytes(&transmission.encoded)
    }
}

/// The message under the code. It is a query of its own, so that a flip does not encode a long
/// message again.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct EncodingQuery {
    code: AnalysisQuery,
    message: MessageChoice,
}

impl Query for EncodingQuery {
    type Answer = EncodedMessage;

    fn answer(&self, job: &Job<'_>) -> Result<EncodedMessage, Failure> {
        let analysis = job.ask(&self.code, &job.progress)?;
        let code = &analysis.require()?.code;
        let message = self.message.resolve(code.source(), code.design().n);
        Ok(EncodedMessage::new(code, &message, &job.progress)?)
    }

    fn bytes(encoded: &EncodedMessage) -> usize {
        encoded.bytes()
    }
}
