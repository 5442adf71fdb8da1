//! Why a message cannot be coded, or an input cannot be decoded.

use std::ops::RangeInclusive;

use crate::code::CodeError;
use crate::source::SourceError;
use crate::support::figures::count;
use crate::support::{Cancelled, quoted};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CoderError {
    #[error("{what} cannot be {value}: choose one from {least} to {most}")]
    OutOfRange {
        what: &'static str,
        value: usize,
        least: usize,
        most: usize,
    },
    #[error(
        "an index width of {width} is too small for the numbers up to {largest}: it must be at least {needed} bits"
    )]
    NarrowIndex {
        width: u32,
        largest: usize,
        needed: u32,
    },
    #[error("the message has more than {} contexts, which is the limit for this alphabet: choose a shorter context", count(*.0))]
    TooManyContexts(usize),
    #[error("{} is not among the {size} characters that the dictionary starts with", quoted(.name))]
    NotAByte { name: String, size: usize },
    #[error("in the chain, {} never follows {}, so the message has no interval", quoted(.symbol), quoted(.before))]
    ImpossiblePair { before: String, symbol: String },
    #[error("the bits end before the message does")]
    Short,
    /// An input that no encoder writes.
    #[error("{0}")]
    Malformed(&'static str),
    #[error("there is no entry {number}: the dictionary runs from {first} to {last} so far")]
    NoSuchEntry {
        number: usize,
        first: usize,
        last: usize,
    },
    #[error("a match cannot start {distance} back, since {bound} is {most}")]
    FarMatch {
        distance: usize,
        /// What sets the limit: the window, or the text so far.
        bound: &'static str,
        most: usize,
    },
    #[error("a match of {length} is too long for a lookahead of {lookahead}")]
    LongMatch { length: usize, lookahead: usize },
    #[error("the message would pass {} symbols, which is the limit here", count(*.0))]
    LongMessage(usize),
    #[error(transparent)]
    Source(#[from] SourceError),
    #[error(transparent)]
    Code(#[from] CodeError),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl CoderError {
    /// Fails with this `complaint` unless what was read `is_sound`.
    pub fn malformed_unless(is_sound: bool, complaint: &'static str) -> Result<(), Self> {
        if is_sound {
            Ok(())
        } else {
            Err(Self::Malformed(complaint))
        }
    }

    /// Fails unless the `value` of the setting called `what` lies in `range`.
    pub fn check_range(
        what: &'static str,
        value: usize,
        range: RangeInclusive<usize>,
    ) -> Result<(), Self> {
        if range.contains(&value) {
            return Ok(());
        }
        Err(Self::OutOfRange {
            what,
            value,
            least: *range.start(),
            most: *range.end(),
        })
    }

    /// Whether a decoder that fails so has met a fault in what it reads, and not in its settings.
    pub fn is_in_the_input(&self) -> bool {
        matches!(
            self,
            Self::Short
                | Self::Malformed(_)
                | Self::NoSuchEntry { .. }
                | Self::FarMatch { .. }
                | Self::LongMatch { .. }
                | Self::LongMessage(_)
                | Self::Source(SourceError::UnknownSymbol(_))
        )
    }
}
