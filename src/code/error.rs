//! Why a code cannot be built or read.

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
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}
