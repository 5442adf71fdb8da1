//! The document's message under its code, with any flipped digits.

use std::sync::Arc;

use crate::code::{Codeword, Digit};
use crate::engine::{AnalysisQuery, Document, Job, MessageChoice, Query};
use crate::source::Message;
use crate::stream::{Damage, DecodedDigits, DecoderStop, EncodedMessage, Flips};
use crate::support::Failure;
use crate::theory::CodedText;

/// The message's digits, and what a decoder makes of them after the flips.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TransmissionQuery {
    encoding: EncodingQuery,
    flips: Flips,
    /// Digits to decode. If there are any, their message takes the place of the document's.
    received: Codeword,
}

/// The answer to a [`TransmissionQuery`].
pub(crate) struct Transmission {
    pub encoded: Arc<EncodedMessage>,
    pub damage: Damage,
    /// The size of the message, if it is a text of the user's.
    pub text: Option<CodedText>,
    /// The digits that the message was decoded from, if it was.
    pub typed: Option<TypedDigits>,
}

/// Digits that the user gave, and how far they decode.
pub(crate) struct TypedDigits {
    pub digits: Codeword,
    /// How many of them are whole codewords.
    pub used: usize,
    pub stop: Option<DecoderStop>,
}

impl TypedDigits {
    pub fn undecoded(&self) -> &[Digit] {
        &self.digits[self.used..]
    }
}

/// The size of an encoded message, if it is a text.
pub(crate) fn coded_text(encoded: &EncodedMessage) -> Option<CodedText> {
    CodedText::new(encoded.message(), encoded.len(), encoded.code().radix())
}

impl TransmissionQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            encoding: EncodingQuery {
                code: AnalysisQuery::of(document),
                message: document.message.clone(),
            },
            flips: document.flips.clone(),
            received: document.received.clone(),
        }
    }

    /// Decodes the received digits. The stream shows an encoded message, so the result is encoded
    /// again, which gives back the digits that were whole codewords.
    fn decode(&self, job: &Job<'_>) -> Result<(EncodedMessage, TypedDigits), Failure> {
        let analysis = job.ask(&self.encoding.code, &job.progress)?;
        let code = &analysis.require()?.code;
        let decoded = DecodedDigits::new(code, &self.received, &job.progress.stage(0.0, 0.5))?;
        let message = Message::new(code.source().alphabet(), decoded.symbols);
        let encoded = EncodedMessage::new(code, &message, &job.progress.stage(0.5, 1.0))?;
        let typed = TypedDigits {
            digits: self.received.clone(),
            used: decoded.used,
            stop: decoded.stop,
        };
        Ok((encoded, typed))
    }
}

impl Query for TransmissionQuery {
    type Answer = Transmission;

    fn answer(&self, job: &Job<'_>) -> Result<Transmission, Failure> {
        let (encoded, typed) = if self.received.is_empty() {
            (job.ask(&self.encoding, &job.progress)?, None)
        } else {
            let (encoded, typed) = self.decode(job)?;
            (Arc::new(encoded), Some(typed))
        };
        let is_given = self.encoding.message.given().is_some();
        Ok(Transmission {
            text: is_given.then(|| coded_text(&encoded)).flatten(),
            damage: Damage::new(&encoded, &self.flips, &job.progress.silent())?,
            encoded,
            typed,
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
