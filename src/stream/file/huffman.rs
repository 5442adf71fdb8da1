//! Huffman coding of a block of bytes: the code, and the encoder.
//!
//! Codewords are canonical and at most 11 bits long, however skewed the counts, so that one table
//! look-up always decodes at least one. The encoder looks up two bytes at a time.

use std::cmp::Reverse;

use super::{lanes, model};
use crate::code::methods::limited::package_merge;
use crate::code::{Radix, canonical_codewords};

pub(super) const MAX_LENGTH: u32 = 11;

#[derive(Debug, Clone, Copy)]
pub(super) struct Word {
    pub byte: u8,
    pub value: u32,
    pub length: u32,
}

/// The optimal length for each byte within the limit; 0 for a byte that does not occur.
pub(super) fn lengths(counts: &[u64; 256]) -> [u32; 256] {
    let mut bytes: Vec<usize> = (0..256).filter(|&byte| counts[byte] > 0).collect();
    bytes.sort_by_key(|&byte| Reverse(counts[byte]));
    let weights: Vec<u64> = bytes.iter().map(|&byte| counts[byte]).collect();
    let found = if bytes.len() > 1 {
        package_merge::lengths(&weights, MAX_LENGTH as usize, Radix::BINARY)
    } else {
        vec![1]
    };
    let mut lengths = [0; 256];
    bytes
        .into_iter()
        .zip(found)
        .for_each(|(byte, length)| lengths[byte] = length as u32);
    lengths
}

/// The canonical codewords for `lengths`, whose Kraft sum is at most 1, in the order of the bytes.
pub(super) fn words(lengths: &[u32; 256]) -> Vec<Word> {
    let (bytes, used): (Vec<u8>, Vec<usize>) = (0..=u8::MAX)
        .zip(lengths)
        .filter(|(_, length)| **length > 0)
        .map(|(byte, &length)| (byte, length as usize))
        .unzip();
    let word = |(byte, codeword): (u8, crate::code::Codeword)| {
        let value = codeword
            .iter()
            .fold(0, |value, &digit| 2 * value + u32::from(digit));
        Word {
            byte,
            value,
            length: codeword.len() as u32,
        }
    };
    bytes
        .into_iter()
        .zip(canonical_codewords(&used, Radix::BINARY))
        .map(word)
        .collect()
}

/// The bytes that are coded between two copies to the payload.
const BATCH: usize = 2048;
/// A power of two above what a batch can take, so that a mask keeps every index in bounds.
const ROOM: usize = 4096;

/// Bits on their way into a small buffer.
struct BitSink<'a> {
    buffer: &'a mut [u8; ROOM + 8],
    /// The latest bits, of which those past the last whole byte are not final in the buffer.
    recent: u64,
    count: usize,
}

impl BitSink<'_> {
    /// Appends from 1 to 57 bits.
    #[inline(always)]
    fn put(&mut self, value: u64, length: u32) {
        let (at, held) = (self.count / 8 % ROOM, (self.count % 8) as u32 + length);
        self.recent = self.recent << length | value;
        self.buffer[at..at + 8].copy_from_slice(&self.recent.rotate_right(held).to_be_bytes());
        self.count += length as usize;
    }
}

struct HuffmanEncoder {
    /// Codewords as value << 8 | length: of one byte, and of two by their little-endian value.
    singles: [u32; 256],
    pairs: Box<[u32; 1 << 16]>,
}

impl HuffmanEncoder {
    fn new(words: &[Word]) -> Self {
        let mut encoder = Self {
            singles: [0; 256],
            pairs: model::pair_table(),
        };
        for second in words {
            encoder.singles[usize::from(second.byte)] = second.value << 8 | second.length;
            for first in words {
                encoder.pairs[usize::from(u16::from_le_bytes([first.byte, second.byte]))] =
                    (first.value << second.length | second.value) << 8
                        | (first.length + second.length);
            }
        }
        encoder
    }

    /// The codewords of four bytes, joined, and their length.
    #[inline(always)]
    fn four(&self, bytes: &[u8]) -> (u64, u32) {
        let [first, second] = [0, 2]
            .map(|at| self.pairs[usize::from(u16::from_le_bytes([bytes[at], bytes[at + 1]]))]);
        (
            u64::from(first >> 8).wrapping_shl(second) | u64::from(second >> 8),
            (first + second) & 0xff,
        )
    }

    fn lane(&self, lane: &[u8], payload: &mut Vec<u8>) {
        let mut sink = BitSink {
            buffer: &mut [0; ROOM + 8],
            recent: 0,
            count: 0,
        };
        for batch in lane.chunks(BATCH) {
            let (groups, rest) = batch.as_chunks::<8>();
            for group in groups {
                let (front, back) = (self.four(&group[..4]), self.four(&group[4..]));
                // Eight codewords nearly always fit one write.
                if front.1 + back.1 <= 57 {
                    sink.put(front.0 << back.1 | back.0, front.1 + back.1);
                } else {
                    sink.put(front.0, front.1);
                    sink.put(back.0, back.1);
                }
            }
            for entry in rest.iter().map(|&byte| self.singles[usize::from(byte)]) {
                sink.put((entry >> 8).into(), entry & 0xff);
            }
            payload.extend_from_slice(&sink.buffer[..sink.count / 8]);
            sink.count %= 8;
        }
        payload.extend((sink.count > 0).then_some((sink.recent << (8 - sink.count)) as u8));
    }
}

pub(super) fn encode(block: &[u8], payload: &mut Vec<u8>) {
    let lengths = lengths(&model::histogram(block));
    model::write_table(&lengths, payload);
    let encoder = HuffmanEncoder::new(&words(&lengths));
    lanes::write(block, payload, |lane, payload| encoder.lane(lane, payload));
}
