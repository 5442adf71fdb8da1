//! A message's way through a coder and back, with every step kept.

use super::bits::Bits;
use super::{Agreement, Coder, CoderResult, CoderStep, Decoder, Encoder, Pass, Tuning};
use crate::source::{Source, Symbol};

/// A message, its bits, and the steps of both passes.
pub(crate) struct Trace {
    pub coder: Coder,
    pub tuning: Tuning,
    pub source: Source,
    pub message: Vec<Symbol>,
    pub bits: Bits,
    /// What the decoder made of the bits.
    pub decoded: Vec<Symbol>,
    encoding: Vec<CoderStep>,
    decoding: Vec<CoderStep>,
}

impl Trace {
    pub(super) const MAX_SYMBOLS: usize = 50_000;

    /// `message` is no longer than the coder's [`Coder::reach`].
    pub fn new(coder: Coder, agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Self> {
        let first_half = Agreement {
            progress: &agreement.progress.stage(0.0, 0.5),
            ..*agreement
        };
        let mut encoder = Encoder::run(coder, &first_half, message, Some(Vec::new()))?;

        let second_half = Agreement {
            progress: &agreement.progress.stage(0.5, 1.0),
            ..*agreement
        };
        let reader = encoder.bits.reader();
        let mut decoder =
            Decoder::run(coder, &second_half, reader, message.len(), Some(Vec::new()))?;

        Ok(Self {
            coder,
            tuning: agreement.tuning,
            source: agreement.source.clone(),
            message: message.to_vec(),
            decoding: decoder.take_steps(),
            decoded: decoder.message,
            encoding: encoder.take_steps(),
            bits: encoder.bits,
        })
    }

    pub fn steps(&self, pass: Pass) -> &[CoderStep] {
        match pass {
            Pass::Encoding => &self.encoding,
            Pass::Decoding => &self.decoding,
        }
    }

    /// Whether this pass goes from the end of the message to its start.
    pub fn is_backward(&self, pass: Pass) -> bool {
        self.coder.recipe().encodes_backward && pass == Pass::Encoding
    }

    /// Roughly the memory that it takes.
    pub fn bytes(&self) -> usize {
        1500 * self.encoding.len() + 8 * self.message.len() + self.bits.bytes().len()
    }
}
