//! The start of a coded file: all that the decoder must know before the first block.
//!
//! Invariant: the meaning of a version's bytes never changes, a coder's number included.

use super::FileError;
use crate::stream::coders::{Coder, CoderError, Tuning};
use crate::support::{Choice, Progress};

/// The high bit shows up a channel that is not safe for bytes.
pub(super) const MAGIC: [u8; 4] = *b"\x89ENT";
pub(super) const VERSION: u8 = 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ContainerHeader {
    pub coder: Coder,
    pub tuning: Tuning,
    /// Whether each byte is coded as its difference from the one before.
    pub delta: bool,
}

fn number(coder: Coder) -> u8 {
    match coder {
        Coder::Huffman => 1,
        Coder::Fgk => 2,
        Coder::Vitter => 3,
        Coder::Arithmetic => 4,
        Coder::AdaptiveArithmetic => 5,
        Coder::Rans => 6,
        Coder::Lz77 => 7,
        Coder::Lz78 => 8,
        Coder::Lz78Primed => 9,
        Coder::Lzw => 10,
        Coder::RunLength => 11,
    }
}

impl ContainerHeader {
    /// The bytes after the magic and the version.
    pub(super) const FIELDS: usize = 11;

    /// Fails if the coder cannot work on bytes with this tuning.
    pub fn check(&self) -> Result<(), CoderError> {
        self.coder
            .encode(&self.task(&Progress::default()), &[])
            .map(drop)
    }

    /// A setting that the coder does not use is written as 0.
    pub(super) fn fields(&self) -> Vec<u8> {
        let Tuning {
            window,
            lookahead,
            index_bits,
        } = self.tuning;
        let index_bits = index_bits
            .filter(|_| self.coder == Coder::Lz78Primed)
            .unwrap_or(0);
        let sizes = if self.coder == Coder::Lz77 {
            [window, lookahead]
        } else {
            [0, 0]
        };
        let sizes = sizes
            .into_iter()
            .flat_map(|size| (size as u32).to_be_bytes());
        [number(self.coder), self.delta.into(), index_bits as u8]
            .into_iter()
            .chain(sizes)
            .collect()
    }

    pub(super) fn from_fields(fields: [u8; Self::FIELDS]) -> Result<Self, FileError> {
        let wrong =
            |what: &dyn std::fmt::Display| FileError::Damaged(format!("in the header, {what}"));
        let [coder, flags, index_bits, w0, w1, w2, w3, lookahead @ ..] = fields;
        let known = Coder::ALL
            .iter()
            .copied()
            .find(|&known| number(known) == coder);
        let coder = known.ok_or_else(|| wrong(&format!("there is no coder {coder}")))?;
        let mut tuning = Tuning {
            index_bits: (index_bits > 0).then_some(index_bits.into()),
            ..Tuning::FOR_FILES
        };
        if coder == Coder::Lz77 {
            tuning.window = u32::from_be_bytes([w0, w1, w2, w3]) as usize;
            tuning.lookahead = u32::from_be_bytes(lookahead) as usize;
        }
        let header = Self {
            coder,
            tuning,
            delta: flags == 1,
        };
        header.check().map_err(|error| wrong(&error))?;
        if header.fields() == fields {
            Ok(header)
        } else {
            Err(wrong(&"a field that must be 0 is not"))
        }
    }
}
