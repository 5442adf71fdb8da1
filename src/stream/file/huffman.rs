//! Huffman coding of a block of bytes: the code, and the encoder.
//!
//! Codewords are canonical and at most 11 bits long, however skewed the counts, so that one table
//! look-up always decodes at least one. The encoder looks up two bytes at a time.

use std::cmp::Reverse;

use super::lanes;
use super::model::{self, pair_index};
use crate::code::methods::limited::package_merge;
use crate::code::{Radix, canonical_codewords};

pub(super) const MAX_LENGTH: u32 = 11;

/// A byte and its codeword, whose bits are the lowest `length` bits of `value`.
#[derive(Debug, Clone, Copy)]
pub(super) struct ByteCodeword {
    pub byte: u8,
    pub value: u32,
    pub length: u32,
}

/// The optimal length for each byte within the limit; 0 for a byte that does not occur.
pub(super) fn lengths(counts: &[u64; 256]) -> [u32; 256] {
    let mut bytes: Vec<usize> = (0..256).filter(|&byte| counts[byte] > 0).collect();
    bytes.sort_by_key(|&byte| Reverse(counts[byte]));
    let weights: Vec<u64> = bytes.iter().map(|&byte| counts[byte]).collect();
    let used_lengths = if bytes.len() > 1 {
        package_merge::lengths(&weights, MAX_LENGTH as usize, Radix::BINARY)
    } else {
        vec![1]
    };
    let mut lengths = [0; 256];
    for (byte, length) in bytes.into_iter().zip(used_lengths) {
        lengths[byte] = length as u32;
    }
    lengths
}

/// The canonical codewords for `lengths`, whose Kraft sum is at most 1, in the order of the bytes.
pub(super) fn codewords(lengths: &[u32; 256]) -> Vec<ByteCodeword> {
    let mut used_bytes = Vec::new();
    let mut used_lengths = Vec::new();
    for (byte, &length) in (0..=u8::MAX).zip(lengths) {
        if length > 0 {
            used_bytes.push(byte);
            used_lengths.push(length as usize);
        }
    }
    let canonical = canonical_codewords(&used_lengths, Radix::BINARY);
    let mut codewords = Vec::new();
    for (byte, digits) in used_bytes.into_iter().zip(canonical) {
        let mut value = 0;
        for &digit in digits.iter() {
            value = 2 * value + u32::from(digit);
        }
        codewords.push(ByteCodeword {
            byte,
            value,
            length: digits.len() as u32,
        });
    }
    codewords
}

/// The number of bytes that are coded between two copies to the payload.
const BATCH: usize = 2048;
/// A power of two above what a batch can take, so that a mask keeps every index in bounds.
const ROOM: usize = 4096;

/// The most bits in one write: 64, less the 7 that an unfinished byte may hold.
const MAX_WRITE: u32 = 57;

/// Some codewords in a row, as the lowest `length` bits of `value`.
#[derive(Clone, Copy)]
struct JoinedCodewords {
    value: u64,
    length: u32,
}

/// Bits on their way into a small buffer.
struct BitSink<'a> {
    buffer: &'a mut [u8; ROOM + 8],
    /// The latest bits, of which those past the last whole byte are not final in the buffer.
    recent: u64,
    count: usize,
}

impl BitSink<'_> {
    /// Appends from 1 to [`MAX_WRITE`] bits.
    #[inline(always)]
    fn put(&mut self, value: u64, length: u32) {
        let at = self.count / 8 % ROOM;
        let held = (self.count % 8) as u32 + length;
        self.recent = self.recent << length | value;
        self.buffer[at..at + 8].copy_from_slice(&self.recent.rotate_right(held).to_be_bytes());
        self.count += length as usize;
    }
}

/// The codewords by table. An entry is `value << 8 | length`, so that one load gives both.
struct HuffmanEncoder {
    /// The codeword of each byte.
    singles: [u32; 256],
    /// The codewords of each two bytes, joined.
    pairs: Box<[u32; 1 << 16]>,
}

impl HuffmanEncoder {
    fn new(codewords: &[ByteCodeword]) -> Self {
        let mut encoder = Self {
            singles: [0; 256],
            pairs: model::pair_table(),
        };
        for second in codewords {
            encoder.singles[usize::from(second.byte)] = second.value << 8 | second.length;
            for first in codewords {
                let value = first.value << second.length | second.value;
                let length = first.length + second.length;
                encoder.pairs[pair_index([first.byte, second.byte])] = value << 8 | length;
            }
        }
        encoder
    }

    /// The codewords of four bytes.
    #[inline(always)]
    fn join_four(&self, bytes: &[u8]) -> JoinedCodewords {
        let first = self.pairs[pair_index([bytes[0], bytes[1]])];
        let second = self.pairs[pair_index([bytes[2], bytes[3]])];
        JoinedCodewords {
            // A wrapping shift looks only at the low bits of `second`, which are its length.
            value: u64::from(first >> 8).wrapping_shl(second) | u64::from(second >> 8),
            length: (first + second) & 0xff,
        }
    }

    fn encode_lane(&self, lane: &[u8], payload: &mut Vec<u8>) {
        let mut sink = BitSink {
            buffer: &mut [0; ROOM + 8],
            recent: 0,
            count: 0,
        };
        for batch in lane.chunks(BATCH) {
            let (groups, rest) = batch.as_chunks::<8>();
            for group in groups {
                let front = self.join_four(&group[..4]);
                let back = self.join_four(&group[4..]);
                let length = front.length + back.length;
                // Eight codewords nearly always fit one write.
                if length <= MAX_WRITE {
                    sink.put(front.value << back.length | back.value, length);
                } else {
                    sink.put(front.value, front.length);
                    sink.put(back.value, back.length);
                }
            }
            for &byte in rest {
                let entry = self.singles[usize::from(byte)];
                sink.put((entry >> 8).into(), entry & 0xff);
            }
            payload.extend_from_slice(&sink.buffer[..sink.count / 8]);
            sink.count %= 8;
        }
        if sink.count > 0 {
            payload.push((sink.recent << (8 - sink.count)) as u8);
        }
    }
}

pub(super) fn encode(block: &[u8], payload: &mut Vec<u8>) {
    let lengths = lengths(&model::histogram(block));
    model::write_table(&lengths, payload);
    let encoder = HuffmanEncoder::new(&codewords(&lengths));
    lanes::write(block, payload, |lane, payload| {
        encoder.encode_lane(lane, payload)
    });
}
