//! Why a message cannot be coded, or bits cannot be read.

use crate::code::CodeError;
use crate::source::SourceError;
use crate::support::Cancelled;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CoderError {
    #[error("{what} cannot be {value}: choose one from 1 to {most}")]
    OutOfRange {
        what: &'static str,
        value: usize,
        most: usize,
    },
    #[error(
        "an index width of {width} is too small to number {symbols} symbols: it must be at least {needed} bits"
    )]
    NarrowIndex {
        width: u32,
        symbols: usize,
        needed: u32,
    },
    #[error("the bits end before the message does")]
    Short,
    /// Bits that no encoder writes.
    #[error("{0}")]
    Malformed(&'static str),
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
}
