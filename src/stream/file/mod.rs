//! Coding files: the container, and each coder's way with one block of bytes.
//!
//! A file is coded in blocks, each on its own, so memory does not grow with its size. The adaptive
//! Huffman, dictionary and run-length coders are those of [`super::coders`] over an alphabet of 256.
//! The others have a faster form here, which property tests tie to the one that a trace observes.

mod adaptive_range;
mod container;
mod error;
mod header;
mod huffman;
mod huffman_decode;
mod lanes;
mod model;
#[cfg(test)]
mod property_tests;
mod range;
mod rans;
mod survey;

use std::sync::LazyLock;

pub(crate) use container::{pack, unpack};
pub(crate) use error::FileError;
pub(crate) use header::ContainerHeader;
pub(crate) use survey::{Survey, survey};

use super::coders::bits::BitReader;
use super::coders::{Agreement, Coder, CoderError};
use crate::source::{Source, Symbol};
use crate::support::Progress;

/// The most bytes in a block, before and after coding.
pub(crate) const MAX_BLOCK: usize = 1 << 20;
const MAX_PAYLOAD: usize = 8 * MAX_BLOCK;
/// The places that LZ77 tries for a match, which keeps its time linear on any bytes.
const PATIENCE: usize = 256;

static BYTES: LazyLock<Source> = LazyLock::new(|| {
    Source::from_rows(vec![(None, 1.into()); 256])
        .unwrap_or_else(|_| unreachable!("equal weights are a source"))
});

impl ContainerHeader {
    fn task<'a>(&self, progress: &'a Progress) -> Agreement<'a> {
        Agreement {
            patience: PATIENCE,
            ..Agreement::new(&BYTES, self.tuning, progress)
        }
    }

    /// Appends the payload for `block`, which has from 1 to [`MAX_BLOCK`] bytes.
    pub fn encode_block(&self, block: &[u8], payload: &mut Vec<u8>) -> Result<(), CoderError> {
        match self.coder {
            Coder::Huffman => huffman::encode(block, payload),
            Coder::Arithmetic => range::encode(block, payload),
            Coder::AdaptiveArithmetic => adaptive_range::encode(block, payload),
            Coder::Rans => rans::encode(block, payload),
            coder => {
                let message: Vec<Symbol> = block.iter().map(|&byte| byte.into()).collect();
                payload.extend_from_slice(
                    coder
                        .encode(&self.task(&Progress::default()), &message)?
                        .bytes(),
                );
            }
        }
        Ok(())
    }

    /// Fills `block` from its payload.
    pub fn decode_block(&self, payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
        match self.coder {
            Coder::Huffman => huffman_decode::decode(payload, block),
            Coder::Arithmetic => range::decode(payload, block),
            Coder::AdaptiveArithmetic => adaptive_range::decode(payload, block),
            Coder::Rans => rans::decode(payload, block),
            coder => {
                let mut reader = BitReader::new(payload);
                let message =
                    coder.decode(&self.task(&Progress::default()), &mut reader, block.len())?;
                block
                    .iter_mut()
                    .zip(message)
                    .for_each(|(byte, symbol)| *byte = symbol as u8);
                ends_with_its_bytes(reader.finish()?.is_empty())
            }
        }
    }
}

/// A decoder must use up its bytes, no more and no fewer, just as it completes its part of a block.
fn ends_with_its_bytes(does: bool) -> Result<(), CoderError> {
    CoderError::unless(does, "the coded bytes do not end where the data does")
}
