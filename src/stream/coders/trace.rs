//! A message's way through a coder and back, with every step kept.

use super::adaptive_tree::AdaptiveTree;
use super::bits::Bits;
use super::{Agreement, Coder, CoderResult, CoderStep, Decoder, Encoder, Tuning, fgk, vitter};
use crate::source::{Source, Symbol};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Pass {
    #[default]
    Encoding,
    Decoding,
}

impl Pass {
    pub fn word(self) -> &'static str {
        if self == Self::Encoding {
            "encoding"
        } else {
            "decoding"
        }
    }
}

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
    pub fn new(coder: Coder, task: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Self> {
        let (there, back) = (task.progress.stage(0.0, 0.5), task.progress.stage(0.5, 1.0));
        let mut encoder = Encoder::run(
            coder,
            &Agreement {
                progress: &there,
                ..*task
            },
            message,
            Some(Vec::new()),
        )?;
        let (reader, length) = (encoder.bits.reader(), message.len());
        let mut decoder = Decoder::run(
            coder,
            &Agreement {
                progress: &back,
                ..*task
            },
            reader,
            length,
            Some(Vec::new()),
        )?;
        Ok(Self {
            coder,
            tuning: task.tuning,
            source: task.source.clone(),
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
        self.coder == Coder::Rans && pass == Pass::Encoding
    }

    /// The tree of an adaptive Huffman coder once it has seen the first `symbols` of the message.
    pub fn tree_after(&self, symbols: usize) -> AdaptiveTree {
        let rule = if self.coder == Coder::Vitter {
            vitter::update
        } else {
            fgk::update
        };
        let mut tree = AdaptiveTree::new(self.source.len());
        self.message[..symbols]
            .iter()
            .for_each(|&symbol| tree.learn(symbol, rule));
        tree
    }

    /// Roughly the memory that it takes.
    pub fn bytes(&self) -> usize {
        1500 * self.encoding.len() + 8 * self.message.len() + self.bits.bytes().len()
    }
}
