//! The document's message under its code, with any flipped digits.

use std::sync::Arc;

use crate::engine::{Analyse, Document, Job, MessageChoice, Query};
use crate::stream::{Damage, Encoded, Flips};
use crate::support::Failure;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Transmit {
    encode: Encode,
    flips: Flips,
}

pub(crate) struct Transmission {
    pub encoded: Arc<Encoded>,
    pub damage: Damage,
}

impl Transmit {
    pub fn of(document: &Document) -> Self {
        Self {
            encode: Encode { code: Analyse::of(document), message: document.message.clone() },
            flips: document.flips.clone(),
        }
    }
}

impl Query for Transmit {
    type Answer = Transmission;

    fn answer(&self, job: &Job<'_>) -> Result<Transmission, Failure> {
        let encoded = job.ask(&self.encode, &job.watch)?;
        Ok(Transmission { damage: Damage::new(&encoded, &self.flips, &job.watch.silent())?, encoded })
    }

    fn bytes(transmission: &Transmission) -> usize {
        // It outlasts the entries that it was built on, and keeps what they held.
        Encode::bytes(&transmission.encoded)
    }
}

/// Apart from [`Transmit`], so that a flip does not encode a long message again.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct Encode {
    code: Analyse,
    message: MessageChoice,
}

impl Query for Encode {
    type Answer = Encoded;

    fn answer(&self, job: &Job<'_>) -> Result<Encoded, Failure> {
        let analysis = job.ask(&self.code, &job.watch)?;
        let code = &analysis.require()?.code;
        Ok(Encoded::new(code, &self.message.resolve(code.source(), code.design().n), &job.watch)?)
    }

    fn bytes(encoded: &Encoded) -> usize {
        encoded.bytes()
    }
}
