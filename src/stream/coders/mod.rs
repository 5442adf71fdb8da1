//! Message coders, one file each.
//!
//! A coder is a [`CoderRecipe`]: a function that writes bits to an [`Encoder`], and one that reads them
//! from a [`Decoder`]. Both mark the end of each step, so a [`Trace`] observes the very code that
//! does the work. The decoder is told the alphabet and the length of the message.

pub(crate) mod adaptive_arithmetic;
pub(crate) mod adaptive_tree;
pub(crate) mod arithmetic;
pub(crate) mod bits;
mod error;
mod event;
mod fgk;
mod huffman;
mod lz77;
mod lz78;
mod lzw;
mod matcher;
mod phrase_dictionary;
#[cfg(test)]
mod property_tests;
pub(crate) mod rans;
mod rans_system;
mod run_length;
pub(crate) mod shares;
mod step;
mod trace;
mod tuning;
mod vitter;

pub(crate) use error::CoderError;
pub(crate) use event::{Ending, Match, Move, Narrowing, Phrase, StepEvent, Transition, Update};
pub(crate) use rans_system::System;
pub(crate) use step::CoderStep;
use step::{Decoder, Encoder};
pub(crate) use trace::{Pass, Trace};
pub(crate) use tuning::Tuning;

use crate::source::{Source, Symbol};
use crate::support::{Progress, choices};
use bits::{BitReader, Bits, width_for};

choices! {
    pub(crate) enum Coder {
        Huffman = "huffman": "A codeword of whole bits for each symbol, from the source's weights",
        Fgk = "fgk": "Adaptive Huffman by Faller, Gallager and Knuth: swaps keep the tree optimal",
        Vitter = "vitter": "Adaptive Huffman by Vitter: slides keep the tree optimal and shallow",
        Arithmetic = "arithmetic": "Narrows an interval by each symbol's probability",
        AdaptiveArithmetic = "adaptive-arithmetic": "Arithmetic coding that counts the symbols as it goes",
        Rans = "rans": "Asymmetric numeral systems: one number grows by 1/p and sheds bits",
        Lz77 = "lz77": "Copies from a window of the symbols just seen",
        Lz78 = "lz78": "A known phrase and one more symbol, from an empty dictionary",
        Lz78Primed = "lz78-primed": "LZ78 whose dictionary starts as the alphabet",
        Lzw = "lzw": "Sends only dictionary entries; the decoder works out the new ones",
        RunLength = "run-length": "Each symbol with the number of times that it repeats",
    }
}

/// What encoder and decoder agree on beforehand.
#[derive(Clone, Copy)]
pub(crate) struct Agreement<'a> {
    /// The model of the coders that have a fixed one. The others use only its alphabet.
    pub source: &'a Source,
    pub tuning: Tuning,
    /// The most earlier places that LZ77 tries for one match.
    pub patience: usize,
    pub progress: &'a Progress,
}

impl<'a> Agreement<'a> {
    pub fn new(source: &'a Source, tuning: Tuning, progress: &'a Progress) -> Self {
        Self {
            source,
            tuning,
            patience: usize::MAX,
            progress,
        }
    }

    /// ⌈log₂ m⌉: the bits of a symbol that is sent as it is.
    fn symbol_width(&self) -> u32 {
        width_for(self.source.len())
    }
}

/// The bits that a message takes, and those that would tell the decoder the model.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cost {
    pub message: u64,
    pub model: u64,
}

type CoderResult<T = ()> = Result<T, CoderError>;
type CostFn = fn(&Agreement<'_>, &[Symbol]) -> CoderResult<Cost>;

struct CoderRecipe {
    title: &'static str,
    encode: fn(&Agreement<'_>, &[Symbol], &mut Encoder<'_>) -> CoderResult,
    decode: fn(&Agreement<'_>, &mut Decoder<'_>) -> CoderResult,
    /// For a coder that has a model to send, or a quicker way to its length than to encode.
    cost: Option<CostFn>,
    /// The longest message that it can trace, where that depends on the source.
    reach: Option<fn(&Source) -> usize>,
}

impl Coder {
    fn recipe(self) -> &'static CoderRecipe {
        match self {
            Self::Huffman => &huffman::RECIPE,
            Self::Fgk => &fgk::RECIPE,
            Self::Vitter => &vitter::RECIPE,
            Self::Arithmetic => &arithmetic::RECIPE,
            Self::AdaptiveArithmetic => &adaptive_arithmetic::RECIPE,
            Self::Rans => &rans::RECIPE,
            Self::Lz77 => &lz77::RECIPE,
            Self::Lz78 => &lz78::RECIPE,
            Self::Lz78Primed => &lz78::PRIMED,
            Self::Lzw => &lzw::RECIPE,
            Self::RunLength => &run_length::RECIPE,
        }
    }

    pub fn title(self) -> &'static str {
        self.recipe().title
    }

    pub fn encode(self, task: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Bits> {
        Ok(Encoder::run(self, task, message, None)?.bits)
    }

    /// Reads a message of `length` symbols, and leaves `reader` after its last bit.
    pub fn decode(
        self,
        task: &Agreement<'_>,
        reader: &mut BitReader<'_>,
        length: usize,
    ) -> CoderResult<Vec<Symbol>> {
        let decoder = Decoder::run(self, task, reader.clone(), length, None)?;
        reader.skip(decoder.bits.position() - reader.position())?;
        Ok(decoder.message)
    }

    /// The length of what [`Self::encode`] writes, in about linear time.
    pub fn cost(self, task: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
        match self.recipe().cost {
            Some(cost) => cost(task, message),
            None => Ok(Cost {
                message: self.encode(task, message)?.len() as u64,
                model: 0,
            }),
        }
    }

    /// The longest message that a [`Trace`] takes.
    pub fn reach(self, source: &Source) -> usize {
        self.recipe()
            .reach
            .map_or(usize::MAX, |reach| reach(source))
            .min(Trace::MAX_SYMBOLS)
    }
}
