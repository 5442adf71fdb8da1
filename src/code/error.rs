//! Why a code cannot be built or read.

use super::own::{MAX_DIGITS, MAX_LENGTH, MAX_WORDS};
use super::{Radix, digit_char};
use crate::source::{Cancelled, quoted};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CodeError {
    #[error("there is no radix {0}: choose one from 2 to 16")]
    Radix(u32),
    #[error("a block holds at least one symbol, so n cannot be 0")]
    EmptyBlock,
    #[error("n = {n} is past the limit on work: the largest n that fits this source and method is {largest}")]
    TooLarge { n: usize, largest: usize },
    #[error("{method} is a binary code, so it cannot be {radix}: choose radix 2 or another method")]
    BinaryOnly { method: &'static str, radix: Radix },
    #[error("{} has {} in it, but {radix} digits run from 0 to {}", quoted(.word), quoted(&.digit.to_string()), digit_char(.radix.get() - 1))]
    NotADigit { word: String, digit: char, radix: Radix },
    #[error("the {0} cannot be {1}: it is a whole number from 1 on")]
    Parameter(&'static str, usize),
    #[error("Tunstall's code makes its own blocks, of varying length, so n cannot be {0}: set n to 1")]
    OwnBlocks(usize),
    #[error("{method} writes every codeword out, and {blocks} of them are too many: choose Huffman or Shannon")]
    TooMany { method: &'static str, blocks: String },
    #[error("{blocks} codewords do not fit a length of {length}: it must be at least {least}")]
    NoRoom { blocks: String, length: usize, least: usize },
    #[error("a word length of {0} gives too many or too long phrases: choose a shorter one")]
    LongWords(usize),
    #[error("{} is not a length: write whole numbers from 1 to {MAX_LENGTH}", quoted(.0))]
    NotALength(String),
    #[error(
        "a code of your own may have {MAX_WORDS} codewords of up to {MAX_LENGTH} digits, and {MAX_DIGITS} digits in all"
    )]
    OwnTooLarge,
    #[error("no prefix code has these lengths: their Kraft sum is above 1")]
    Infeasible,
    #[error("your own code has {words} codewords, but the source has {symbols} symbols: give one for each")]
    WordCount { words: usize, symbols: usize },
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}
