//! Message coders, one file each.
//!
//! A coder is a [`CoderRecipe`]: a function that writes bits to an [`Encoder`], and one that reads them
//! from a [`Decoder`]. Both mark the end of each step, so a [`Trace`] observes the very code that
//! does the work. The decoder is told the alphabet and where the message ends.

pub(crate) mod adaptive_arithmetic;
pub(crate) mod adaptive_tree;
#[cfg(test)]
mod adaptive_tree_tests;
mod agreement;
mod answer;
mod arithmetic;
mod arithmetic_models;
pub(crate) mod bits;
mod decoder;
mod encoder;
mod error;
mod escape;
mod exact_interval;
mod fgk;
pub(crate) mod given;
mod hash_chains;
mod huffman;
mod lz77;
mod lz78;
mod lzss;
mod lzw;
mod matcher;
mod other_conventions;
mod phrase_dictionary;
#[cfg(test)]
mod property_tests;
mod rans;
mod rans_slots;
mod rans_system;
mod rans_unbounded;
mod run_length;
mod setup;
pub(crate) mod shares;
mod step;
mod trace;
mod tuning;
mod vitter;
#[cfg(test)]
mod vitter_tests;
mod window;

pub(crate) use adaptive_tree::{NodeMove, TreeUpdate};
pub(crate) use agreement::Agreement;
pub(crate) use answer::AnswerVerdict;
pub(crate) use arithmetic::{FinalInterval, Narrowing};
use decoder::{Decoder, MessageEnd};
use encoder::Encoder;
pub(crate) use error::CoderError;
pub(crate) use huffman::CodewordLookup;
pub(crate) use lz78::Lz78Token;
pub(crate) use matcher::WindowMatch;
pub(crate) use phrase_dictionary::{DictionaryUse, NewEntry};
pub(crate) use rans::{FinalState, StateChange, ThreeStates};
pub(crate) use rans_system::RansSystem;
pub(crate) use rans_unbounded::{StateGrowth, WholeState};
pub(crate) use run_length::RunToken;
pub(crate) use setup::{CoderSetup, CoderTerms};
pub(crate) use step::{CoderStep, Pass};
pub(crate) use trace::{DecodingFault, Trace};
pub(crate) use tuning::{DictionaryStart, Ending, Escape, Tuning, TuningChange};
pub(crate) use window::{MatchWidths, WindowToken};

use crate::source::{Alphabet, Symbol};
use crate::support::{Failure, choices};
use bits::{BitReader, Bits};
use given::{GivenInput, InputForm, TokenField, TokenShape};

/// Declares [`Coder`]. A line gives a coder's variant, its recipe, its name and what it does.
macro_rules! coders {
    ($($variant:ident($recipe:path) = $name:literal: $about:literal,)+) => {
        choices! {
            pub(crate) enum Coder { $($variant = $name: $about,)+ }
        }

        impl Coder {
            fn recipe(self) -> &'static CoderRecipe {
                match self { $(Self::$variant => &$recipe,)+ }
            }
        }
    };
}

coders! {
    Huffman(huffman::RECIPE) = "huffman":
        "A codeword of whole bits for each symbol, from the source's weights",
    Fgk(fgk::RECIPE) = "fgk":
        "Adaptive Huffman by Faller, Gallager and Knuth: swaps keep the tree optimal",
    Vitter(vitter::RECIPE) = "vitter":
        "Adaptive Huffman by Vitter: slides keep the tree optimal and shallow",
    Arithmetic(arithmetic::RECIPE) = "arithmetic":
        "Narrows an interval by each symbol's probability",
    AdaptiveArithmetic(adaptive_arithmetic::RECIPE) = "adaptive-arithmetic":
        "Arithmetic coding that counts the symbols as it goes",
    Rans(rans::RECIPE) = "rans":
        "Range asymmetric numeral systems: one number grows by 1/p and sheds bits",
    Lz77(lz77::RECIPE) = "lz77":
        "Copies from a window of the symbols just seen",
    Lzss(lzss::RECIPE) = "lzss":
        "LZ77 with a flag: each token is a symbol or a copy, never both",
    Lz78(lz78::RECIPE) = "lz78":
        "A known phrase and one more symbol, from an empty dictionary",
    Lz78Primed(lz78::PRIMED) = "lz78-primed":
        "LZ78 whose dictionary starts as the alphabet",
    Lzw(lzw::RECIPE) = "lzw":
        "Sends only dictionary entries; the decoder works out the new ones",
    RunLength(run_length::RECIPE) = "run-length":
        "Each symbol with the number of times that it repeats",
}

/// What a coder records of one step. Each kind is defined beside the coder that records it, and
/// has a file in `explain/trace/events/` for its words and one in the Coders view for its picture.
#[derive(Clone)]
pub(crate) enum StepEvent {
    Codeword(CodewordLookup),
    TreeUpdate(TreeUpdate),
    Narrowing(Box<Narrowing>),
    FinalInterval(Box<FinalInterval>),
    StateChange(Box<StateChange>),
    FinalState(FinalState),
    StateGrowth(Box<StateGrowth>),
    WholeState(WholeState),
    Window(WindowToken),
    Lz78(Lz78Token),
    Lzw(DictionaryUse),
    Run(RunToken),
    Fault(DecodingFault),
}

impl StepEvent {
    /// The fields of the step's token, if the coder has tokens.
    pub fn token(&self, alphabet: &Alphabet) -> Option<Vec<TokenField>> {
        let name = |symbol| TokenField::Name(alphabet.name(symbol).into());
        let mut fields = Vec::new();
        match self {
            Self::Window(token) => {
                fields.extend(token.numbers().into_iter().map(TokenField::Number));
                fields.extend(token.symbol.map(name));
            }
            Self::Lz78(token) => {
                fields.push(TokenField::Number(token.used.entry));
                fields.extend(token.symbol.map(name));
            }
            Self::Lzw(used) => fields.push(TokenField::Number(used.entry)),
            Self::Run(run) => fields.extend([name(run.symbol), TokenField::Number(run.count)]),
            Self::Codeword(_)
            | Self::TreeUpdate(_)
            | Self::Narrowing(_)
            | Self::FinalInterval(_)
            | Self::StateChange(_)
            | Self::FinalState(_)
            | Self::StateGrowth(_)
            | Self::WholeState(_)
            | Self::Fault(_) => return None,
        }
        Some(fields)
    }
}

/// What a coder's result is on paper, besides its bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CoderOutput {
    Bits,
    Tokens(TokenShape),
    Tag,
    State,
}

/// The bits that a message takes, and those that would tell the decoder the model.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cost {
    pub message: u64,
    pub model: u64,
}

impl Cost {
    pub fn total(self) -> u64 {
        self.message + self.model
    }
}

type CoderResult<T = ()> = Result<T, CoderError>;
type CostFn = fn(&Agreement<'_>, &[Symbol]) -> CoderResult<Cost>;

/// All that the rest of the program knows about one coder.
struct CoderRecipe {
    title: &'static str,
    /// The title for a narrow column, if the full one is too long for it.
    short_title: Option<&'static str>,
    /// What it is, in two or three words.
    gist: &'static str,
    /// The coder's number in the header of a coded file. It must never change.
    file_number: u8,
    output: CoderOutput,
    uses_weights: bool,
    encode: fn(&Agreement<'_>, &[Symbol], &mut Encoder<'_>) -> CoderResult,
    decode: fn(&Agreement<'_>, &mut Decoder<'_>) -> CoderResult,
    /// For a coder that has a model to send, or a quicker way to its length than to encode.
    cost: Option<CostFn>,
    /// The longest message that it can trace, where that depends on the source.
    reach: Option<fn(&Agreement<'_>) -> usize>,
}

impl Coder {
    pub fn title(self) -> &'static str {
        self.recipe().title
    }

    pub fn gist(self) -> &'static str {
        self.recipe().gist
    }

    pub fn short_title(self) -> &'static str {
        self.recipe().short_title.unwrap_or(self.title())
    }

    pub fn file_number(self) -> u8 {
        self.recipe().file_number
    }

    pub fn output(self) -> CoderOutput {
        self.recipe().output
    }

    /// Whether the source's weights are its model. The other coders use only the alphabet.
    pub fn uses_weights(self) -> bool {
        self.recipe().uses_weights
    }

    /// The form in which books give this coder's result.
    pub fn own_form(self) -> InputForm {
        match self.output() {
            CoderOutput::Bits => InputForm::Bits,
            CoderOutput::Tokens(_) => InputForm::Tokens,
            CoderOutput::Tag => InputForm::Tag,
            CoderOutput::State => InputForm::State,
        }
    }

    /// Whether its decoder could go on for ever, and so must be told where the message ends.
    pub fn needs_stop(self, tuning: &Tuning) -> bool {
        match self.output() {
            CoderOutput::Bits | CoderOutput::Tokens(_) => false,
            CoderOutput::Tag => true,
            CoderOutput::State => tuning.unbounded,
        }
    }

    /// Fails if `given` leaves out something that the decoder must know.
    pub fn check_decodable(self, given: &GivenInput, tuning: &Tuning) -> Result<(), Failure> {
        if given.form == Some(InputForm::State) && !tuning.unbounded {
            return Err(Failure::new(
                "a state is the whole code only when rANS is unbounded",
            ));
        }
        if self.needs_stop(tuning) && !given.has_stop() {
            return Err(Failure::new(
                "this code does not say where the message ends: give its length or its last symbol",
            ));
        }
        Ok(())
    }

    pub fn encode(self, agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Bits> {
        Ok(Encoder::run(self, agreement, message, None)?.bits)
    }

    /// Reads a message of `length` symbols, and leaves `reader` after its last bit.
    pub fn decode(
        self,
        agreement: &Agreement<'_>,
        reader: &mut BitReader<'_>,
        length: usize,
    ) -> CoderResult<Vec<Symbol>> {
        let end = MessageEnd::at_length(length);
        let mut decoder = Decoder::new(agreement, reader.clone(), end, None);
        decoder.run(self, agreement)?;
        reader.skip(decoder.bits.position() - reader.position())?;
        Ok(decoder.message)
    }

    /// The length of what [`Self::encode`] writes, in about linear time.
    pub fn cost(self, agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
        match self.recipe().cost {
            Some(cost) => cost(agreement, message),
            None => Ok(Cost {
                message: self.encode(agreement, message)?.len() as u64,
                model: 0,
            }),
        }
    }

    /// The longest message that a [`Trace`] takes.
    pub fn reach(self, agreement: &Agreement<'_>) -> usize {
        match self.recipe().reach {
            Some(reach) => reach(agreement).min(Trace::MAX_SYMBOLS),
            None => Trace::MAX_SYMBOLS,
        }
    }
}
