//! Why a code cannot be built or read.

use super::Radix;
use super::codeword::DigitError;
use crate::support::{Cancelled, quoted};

/// The most codewords in a code that the user types.
pub(super) const MAX_WORDS: usize = 4096;
/// The most digits in one of them.
pub(super) const MAX_TYPED_LENGTH: usize = 1024;
/// The most digits in all of them together.
pub(super) const MAX_TYPED_DIGITS: usize = 1 << 17;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CodeError {
    #[error("a block holds at least one symbol, so n cannot be 0")]
    EmptyBlock,
    #[error(
        "n = {n} is past the limit on work: the largest n that fits this source and method is {largest}"
    )]
    TooLarge { n: usize, largest: usize },
    #[error("n = {n} has too many steps to show: they are shown up to n = {largest}")]
    TooManySteps { n: usize, largest: usize },
    #[error("{method} is a binary code, so it cannot be {radix}: choose radix 2 or another method")]
    BinaryOnly { method: &'static str, radix: Radix },
    #[error("the {0} cannot be {1}: it is a whole number from 1 on")]
    Parameter(&'static str, usize),
    #[error(
        "Tunstall's code makes its own blocks, of varying length, so n cannot be {0}: set n to 1"
    )]
    OwnBlocks(usize),
    #[error(
        "this method writes every codeword out, and {blocks} of them are too many: choose Huffman or Shannon"
    )]
    TooMany { blocks: String },
    #[error("{blocks} codewords do not fit a length of {length}: it must be at least {least}")]
    NoRoom {
        blocks: String,
        length: usize,
        least: usize,
    },
    #[error("a word length of {0} gives too many or too long phrases: choose a shorter one")]
    LongWords(usize),
    #[error("{} is not a length: write whole numbers from 1 to {MAX_TYPED_LENGTH}", quoted(.0))]
    NotALength(String),
    #[error(
        "a code of your own may have {MAX_WORDS} codewords of up to {MAX_TYPED_LENGTH} digits, and {MAX_TYPED_DIGITS} digits in all"
    )]
    OwnTooLarge,
    #[error("{} has no name, but other codewords have: write each as NAME=CODEWORD", quoted(.0))]
    Unnamed(String),
    #[error("{} has two codewords: give each name one", quoted(.0))]
    NamedTwice(String),
    #[error("{} cannot be a digit: a digit is a visible character one column wide", quoted(.0))]
    UnfitDigit(String),
    #[error("the codewords have {digits} different digits, which is too many for {radix}")]
    TooManyDigits { digits: usize, radix: Radix },
    #[error("{} is none of this code's digits, which are {}", quoted(.character), quoted(.digits))]
    NotOwnDigit { character: String, digits: String },
    #[error("no prefix code has these lengths: their Kraft sum is above 1")]
    Infeasible,
    #[error(
        "your own code has {words} codewords, but the source has {symbols} symbols: give one for each"
    )]
    WordCount { words: usize, symbols: usize },
    #[error("{} has no codeword: it had weight 0 in the source that the code was designed for", quoted(.0))]
    NotDesignedFor(String),
    #[error(
        "this method's code has too many blocks to use on another source: choose Huffman or Shannon, or a smaller n"
    )]
    CannotPin,
    #[error(transparent)]
    Digit(#[from] DigitError),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}
