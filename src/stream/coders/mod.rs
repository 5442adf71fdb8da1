//! Message coders, one file each.
//!
//! A coder is a [`CoderRecipe`]: a function that writes bits to an [`Encoder`], and one that reads them
//! from a [`Decoder`]. Both mark the end of each step, so a [`Trace`] observes the very code that
//! does the work. The decoder is told the alphabet and the length of the message.

pub(crate) mod adaptive_arithmetic;
pub(crate) mod adaptive_tree;
mod arithmetic;
pub(crate) mod bits;
mod error;
mod exact_interval;
mod fgk;
mod hash_chains;
mod huffman;
mod lz77;
mod lz78;
mod lzw;
mod matcher;
mod phrase_dictionary;
#[cfg(test)]
mod property_tests;
mod rans;
mod rans_system;
mod run_length;
pub(crate) mod shares;
mod step;
mod trace;
mod tuning;
mod vitter;

pub(crate) use adaptive_tree::{NodeMove, TreeUpdate};
pub(crate) use arithmetic::{FinalInterval, Narrowing};
pub(crate) use error::CoderError;
pub(crate) use huffman::CodewordLookup;
pub(crate) use lz78::Lz78Token;
pub(crate) use lzw::LzwToken;
pub(crate) use matcher::WindowMatch;
pub(crate) use phrase_dictionary::NewEntry;
pub(crate) use rans::{FinalState, StateChange, ThreeStates};
pub(crate) use rans_system::RansSystem;
pub(crate) use run_length::RunToken;
pub(crate) use step::{CoderStep, Pass};
use step::{Decoder, Encoder};
pub(crate) use trace::Trace;
pub(crate) use tuning::Tuning;

use crate::source::{Source, Symbol};
use crate::support::{Progress, choices};
use bits::{BitReader, Bits, width_for};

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
        "Asymmetric numeral systems: one number grows by 1/p and sheds bits",
    Lz77(lz77::RECIPE) = "lz77":
        "Copies from a window of the symbols just seen",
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
    WindowMatch(WindowMatch),
    Lz78(Lz78Token),
    Lzw(LzwToken),
    Run(RunToken),
}

/// What encoder and decoder agree on beforehand.
#[derive(Clone, Copy)]
pub(crate) struct Agreement<'a> {
    /// The model of the coders that have a fixed one. The others use only its alphabet.
    pub source: &'a Source,
    pub tuning: Tuning,
    /// The most earlier places that LZ77 tries for each symbol, on average.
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
    /// For a coder that can be tuned: what its title says of the tuning, if anything.
    tuning_note: Option<fn(&Tuning) -> Option<String>>,
    /// The title for a narrow column, if the full one is too long for it.
    short_title: Option<&'static str>,
    /// The coder's number in the header of a coded file. It must never change.
    file_number: u8,
    /// Whether its output is read as tokens, such as `(2,4,z)`, as well as bits.
    has_tokens: bool,
    /// Whether the encoder goes from the end of the message to its start.
    encodes_backward: bool,
    encode: fn(&Agreement<'_>, &[Symbol], &mut Encoder<'_>) -> CoderResult,
    decode: fn(&Agreement<'_>, &mut Decoder<'_>) -> CoderResult,
    /// For a coder that has a model to send, or a quicker way to its length than to encode.
    cost: Option<CostFn>,
    /// The longest message that it can trace, where that depends on the source.
    reach: Option<fn(&Source) -> usize>,
}

impl Coder {
    pub fn title(self) -> &'static str {
        self.recipe().title
    }

    /// "LZ77, window 255, lookahead 16".
    pub fn title_with(self, tuning: &Tuning) -> String {
        if let Some(tuning_note) = self.recipe().tuning_note
            && let Some(note) = tuning_note(tuning)
        {
            return format!("{}, {note}", self.title());
        }
        self.title().into()
    }

    pub fn short_title(self) -> &'static str {
        self.recipe().short_title.unwrap_or(self.title())
    }

    pub fn file_number(self) -> u8 {
        self.recipe().file_number
    }

    pub fn has_tokens(self) -> bool {
        self.recipe().has_tokens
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
        let decoder = Decoder::run(self, agreement, reader.clone(), length, None)?;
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
    pub fn reach(self, source: &Source) -> usize {
        match self.recipe().reach {
            Some(reach) => reach(source).min(Trace::MAX_SYMBOLS),
            None => Trace::MAX_SYMBOLS,
        }
    }
}
