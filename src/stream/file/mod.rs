//! Coding files: the container, and each coder's way with one block of bytes.
//!
//! The container is a header, blocks, and an end mark, each followed by a checksum of the whole
//! file so far. `docs/container.md` gives the bytes.
//!
//! A file is coded in blocks, each on its own, so memory does not grow with its size. The adaptive
//! Huffman, dictionary and run-length coders are those of [`super::coders`] over an alphabet of 256.
//! The others have a faster form here, which property tests tie to the one that a trace observes.

mod adaptive_range;
mod counted_input;
mod delta;
mod error;
mod header;
mod huffman;
mod huffman_decode;
mod lanes;
mod model;
mod pack;
#[cfg(test)]
mod property_tests;
mod range;
mod rans;
mod survey;
mod unpack;

use std::sync::LazyLock;

pub(crate) use error::FileError;
pub(crate) use header::ContainerHeader;
pub(crate) use pack::pack;
pub(crate) use survey::{CodedSize, Survey, survey};
pub(crate) use unpack::unpack;

use super::coders::bits::BitReader;
use super::coders::{Agreement, Coder, CoderError};
use crate::source::{Source, Symbol};
use crate::support::Progress;

/// The most bytes in a block, before and after coding.
pub(crate) const MAX_BLOCK: usize = 1 << 20;
const MAX_PAYLOAD: usize = 8 * MAX_BLOCK;
/// The places that LZ77 tries for each symbol, on average, which keeps its time linear on any bytes.
const PATIENCE: usize = 256;

/// The 256 bytes as an alphabet. The coders that get it do not use its weights.
static BYTE_SOURCE: LazyLock<Source> = LazyLock::new(|| {
    Source::from_rows(vec![(None, 1.into()); 256])
        .unwrap_or_else(|_| unreachable!("equal weights are a source"))
});

/// The number of bytes of a file, and of its container.
pub(crate) struct FileSizes {
    pub original: u64,
    pub coded: u64,
}

/// A coder's own way with a block of bytes, in place of the one that a trace observes.
struct FastForm {
    coder: Coder,
    encode: fn(&[u8], &mut Vec<u8>),
    decode: fn(&[u8], &mut [u8]) -> Result<(), CoderError>,
}

/// A coder that is not listed here codes a block as a message of bytes.
static FAST_FORMS: [FastForm; 4] = [
    FastForm {
        coder: Coder::Huffman,
        encode: huffman::encode,
        decode: huffman_decode::decode,
    },
    FastForm {
        coder: Coder::Arithmetic,
        encode: range::encode,
        decode: range::decode,
    },
    FastForm {
        coder: Coder::AdaptiveArithmetic,
        encode: adaptive_range::encode,
        decode: adaptive_range::decode,
    },
    FastForm {
        coder: Coder::Rans,
        encode: rans::encode,
        decode: rans::decode,
    },
];

fn fast_form(coder: Coder) -> Option<&'static FastForm> {
    FAST_FORMS.iter().find(|form| form.coder == coder)
}

impl ContainerHeader {
    fn agreement<'a>(&self, progress: &'a Progress) -> Agreement<'a> {
        Agreement {
            patience: PATIENCE,
            ..Agreement::new(&BYTE_SOURCE, self.recorded_tuning(), progress)
        }
    }

    /// Appends the payload for `block`, which has from 1 to [`MAX_BLOCK`] bytes.
    pub fn encode_block(&self, block: &[u8], payload: &mut Vec<u8>) -> Result<(), CoderError> {
        if let Some(form) = fast_form(self.coder) {
            (form.encode)(block, payload);
            return Ok(());
        }
        let progress = Progress::default();
        let message: Vec<Symbol> = block.iter().map(|&byte| byte.into()).collect();
        let bits = self.coder.encode(&self.agreement(&progress), &message)?;
        payload.extend_from_slice(bits.bytes());
        Ok(())
    }

    /// Fills `block` from its payload.
    pub fn decode_block(&self, payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
        if let Some(form) = fast_form(self.coder) {
            return (form.decode)(payload, block);
        }
        let progress = Progress::default();
        let mut reader = BitReader::new(payload);
        let message = self
            .coder
            .decode(&self.agreement(&progress), &mut reader, block.len())?;
        for (byte, symbol) in block.iter_mut().zip(message) {
            *byte = symbol as u8;
        }
        check_used_up(reader.finish()?.is_empty())
    }
}

/// A decoder must use up its bytes, no more and no fewer, just as it completes its part of a block.
fn check_used_up(is_used_up: bool) -> Result<(), CoderError> {
    CoderError::malformed_unless(is_used_up, "the coded bytes do not end where the data does")
}
