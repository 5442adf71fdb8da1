//! What can be wrong with a source or a message. Each error is one sentence that names the value.

use super::maxima::{MAX_DIGITS, MAX_EXPONENT, MAX_NAME, MAX_STATES, MAX_SYMBOLS};
use crate::support::quoted;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum SourceError {
    #[error("{} is not a weight: write 0.4, 2/5, 40%, 12 or 1e-3", quoted(.0))]
    NotANumber(String),
    #[error("{} is not a whole weight yet: a digit must follow", quoted(.0))]
    Unfinished(String),
    #[error("{} is negative: a weight is 0 or more", quoted(.0))]
    Negative(String),
    #[error("{} divides by zero", quoted(.0))]
    ZeroDenominator(String),
    #[error("{} is out of range: exponents run from -{MAX_EXPONENT} to {MAX_EXPONENT}", quoted(.0))]
    Exponent(String),
    #[error("{} is too long: a number has at most {MAX_DIGITS} digits", quoted(.0))]
    TooManyDigits(String),
    #[error("with {} the weights' common denominator grows too large: write them as decimals or counts", quoted(.0))]
    Denominator(String),
    #[error("{} lacks a closing bracket", quoted(.0))]
    OpenBracket(String),
    #[error("{} has a power that is not a whole number, so it cannot be kept exact", quoted(.0))]
    FractionalPower(String),
    #[error("{} is too large or too deeply nested to work out: a number has at most {MAX_DIGITS} digits", quoted(.0))]
    HugeExpression(String),
    #[error("{} is the only symbol, so its probability is always 1", quoted(.0))]
    OnlySymbol(String),
    #[error("every weight is 0: at least one must be positive")]
    AllZero,
    #[error("a source needs at least one symbol")]
    NoSymbols,
    #[error("there are more than {MAX_SYMBOLS} different symbols, which is the limit")]
    TooManySymbols,
    #[error("a symbol needs a name")]
    EmptyName,
    #[error("the name {} is too long: the limit is {MAX_NAME} characters", quoted(.0))]
    LongName(String),
    #[error("the name {} is used twice: each symbol needs its own", quoted(.0))]
    RepeatedName(String),
    #[error("{} is not a symbol of the source", quoted(.0))]
    UnknownSymbol(String),
    #[error("{} has weight 0, so it has no codeword", quoted(.0))]
    ImpossibleSymbol(String),
    #[error("the matrix is not square: it has {rows} rows, and row {row} has {entries} entries")]
    NotSquare {
        rows: usize,
        row: usize,
        entries: usize,
    },
    #[error("the row of {} is all zeros: some symbol must be able to follow it", quoted(.0))]
    ZeroRow(String),
    #[error("a chain may have at most {MAX_STATES} states, and this one has {0}")]
    TooManyStates(usize),
}

impl SourceError {
    /// The same complaint about a source, where that is this state's row of a matrix.
    pub fn in_row(self, state: &str) -> Self {
        if self == Self::AllZero {
            Self::ZeroRow(state.to_owned())
        } else {
            self
        }
    }

    /// The same complaint about a weight, naming it as the user wrote it.
    pub fn about(mut self, written: &str) -> Self {
        if let Self::NotANumber(text)
        | Self::Unfinished(text)
        | Self::Negative(text)
        | Self::ZeroDenominator(text)
        | Self::Exponent(text)
        | Self::TooManyDigits(text) = &mut self
        {
            written.clone_into(text);
        }
        self
    }
}
