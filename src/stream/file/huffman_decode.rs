//! Decoding a Huffman block by table: the next 11 bits give up to three bytes at once.
//!
//! Invariant: the tables have an entry for every string of 11 bits, so no input can stall a lane.

use super::huffman::{MAX_LENGTH, words};
use super::lanes::{self, LANES};
use super::{ends_with_its_bytes, model};
use crate::stream::coders::CoderError;
use crate::stream::coders::bits::word_at;

const ENTRIES: usize = 1 << MAX_LENGTH;
/// The look-ups that one load of 64 bits is enough for, and the most bytes that each gives.
const LOOKUPS: usize = 5;
const MOST: usize = 3;
/// What a round of look-ups may write to: a masked offset, and the four bytes that are stored there.
const WINDOW: usize = 16 + 4;

struct Tables {
    /// The byte whose codeword starts each string, and its length.
    single: [(u8, u8); ENTRIES],
    /// The bytes of all whole codewords in each string, how many they are, and the bits they take.
    bytes: [[u8; 4]; ENTRIES],
    counts: [u8; ENTRIES],
    lengths: [u8; ENTRIES],
}

impl Tables {
    fn new(lengths: &[u32; 256]) -> Result<Self, CoderError> {
        let used = || lengths.iter().filter(|&&length| length > 0);
        let is_complete = used().map(|length| ENTRIES >> length).sum::<usize>() == ENTRIES;
        CoderError::unless(is_complete || used().eq(&[1]), "the codeword lengths are not those of a Huffman code")?;
        let words = words(lengths);
        // A lone byte has the codeword 0, and fills the other half of the table too.
        let mut single = [(words[0].byte, 1); ENTRIES];
        for word in words {
            let free = MAX_LENGTH - word.length;
            single[(word.value << free) as usize..][..1 << free].fill((word.byte, word.length as u8));
        }
        let mut tables = Self { single, bytes: [[0; 4]; ENTRIES], counts: [0; ENTRIES], lengths: [0; ENTRIES] };
        for string in 0..ENTRIES {
            for place in 0..MOST {
                let (byte, length) = single[(string << tables.lengths[string]) % ENTRIES];
                if u32::from(tables.lengths[string] + length) > MAX_LENGTH {
                    break;
                }
                tables.bytes[string][place] = byte;
                tables.counts[string] += 1;
                tables.lengths[string] += length;
            }
        }
        Ok(tables)
    }
}

struct Lane<'a> {
    coded: &'a [u8],
    /// In bits.
    position: usize,
    /// What is still to be filled.
    rest: &'a mut [u8],
}

impl Lane<'_> {
    /// One round of look-ups, unless the lane is too near either of its ends.
    #[inline(always)]
    fn round(&mut self, tables: &Tables) -> Option<()> {
        let word = u64::from_be_bytes(*self.coded.get(self.position / 8..)?.first_chunk()?);
        let window = self.rest.first_chunk_mut::<WINDOW>()?;
        // The lowest bit is a marker: how far it has moved up is how many bits were used.
        let (mut bits, mut filled) = ((word | 1) << (self.position % 8), 0);
        for _ in 0..LOOKUPS {
            let string = (bits >> (64 - MAX_LENGTH)) as usize;
            window[filled % 16..][..4].copy_from_slice(&tables.bytes[string]);
            filled += usize::from(tables.counts[string]);
            bits = bits.wrapping_shl(tables.lengths[string].into());
        }
        self.position = self.position / 8 * 8 + bits.trailing_zeros() as usize;
        self.rest = &mut std::mem::take(&mut self.rest)[filled % 16..];
        Some(())
    }

    /// Decodes the rest, the last few bytes one at a time.
    fn finish(mut self, tables: &Tables) -> Result<(), CoderError> {
        while self.round(tables).is_some() {}
        for byte in self.rest {
            let bits = word_at(self.coded, self.position / 8) << (self.position % 8);
            let (found, length) = tables.single[(bits >> (64 - MAX_LENGTH)) as usize];
            *byte = found;
            self.position += usize::from(length);
        }
        ends_with_its_bytes(self.position.div_ceil(8) == self.coded.len())
    }
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let (lengths, rest) = model::read_table(payload, MAX_LENGTH)?;
    let (tables, coded) = (Tables::new(&lengths)?, lanes::read(rest)?);
    let mut quarters = lanes::quarters(block);
    let mut lanes: [_; LANES] =
        std::array::from_fn(|lane| Lane { coded: coded[lane], position: 0, rest: std::mem::take(&mut quarters[lane]) });
    while lanes.iter_mut().all(|lane| lane.round(&tables).is_some()) {}
    lanes.into_iter().try_for_each(|lane| lane.finish(&tables))
}
