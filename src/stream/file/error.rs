//! Why a file cannot be coded. A fault of its content reads as a sentence after the file's name.

use std::io;

use crate::stream::coders::CoderError;
use crate::support::Cancelled;

#[derive(Debug, thiserror::Error)]
pub(crate) enum FileError {
    #[error("is not a file that `entropane encode` wrote")]
    Foreign,
    #[error(
        "is damaged or from a later release: it has format version {0}, and this release reads version 1"
    )]
    Version(u8),
    #[error("is cut short: it ends after {0} bytes, before its end mark")]
    Cut(u64),
    #[error("is damaged: {0}")]
    Damaged(String),
    #[error(transparent)]
    Read(io::Error),
    #[error(transparent)]
    Write(io::Error),
    #[error(transparent)]
    Coder(#[from] CoderError),
}

impl From<Cancelled> for FileError {
    fn from(cancelled: Cancelled) -> Self {
        Self::Coder(cancelled.into())
    }
}
