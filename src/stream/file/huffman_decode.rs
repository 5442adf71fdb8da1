//! Decoding a Huffman block by table: the next 11 bits give up to three bytes at once.
//!
//! Invariant: the tables have an entry for every string of 11 bits, so no input can stall a lane.

use super::huffman::{MAX_LENGTH, words};
use super::lanes::{self, LANES};
use super::{ends_with_its_bytes, model};
use crate::stream::coders::CoderError;
use crate::stream::coders::bits::word_at;

const ENTRIES: usize = 1 << MAX_LENGTH;
/// A round is the look-ups that one load of 64 bits is enough for. Each gives so many bytes at most.
const LOOKUPS: usize = 5;
const MOST: usize = 3;

/// A lane's next byte to write in the low half, and its next bit to read in the high half. One
/// addition moves both, and four lanes fit the processor's registers.
#[derive(Clone, Copy)]
struct Cursor(u64);

impl Cursor {
    fn new(byte: usize, bit: usize) -> Self {
        Self((bit as u64) << 32 | byte as u64)
    }

    fn byte(self) -> usize {
        self.0 as u32 as usize
    }

    fn bit(self) -> usize {
        (self.0 >> 32) as usize
    }
}

struct Tables {
    /// The byte whose codeword starts each string, and its length.
    single: [(u8, u8); ENTRIES],
    /// The bytes of all whole codewords in each string, how far they move a cursor, and their bits.
    bytes: [[u8; 4]; ENTRIES],
    moves: [u64; ENTRIES],
    lengths: [u8; ENTRIES],
}

impl Tables {
    fn new(lengths: &[u32; 256]) -> Result<Self, CoderError> {
        let used = || lengths.iter().filter(|&&length| length > 0);
        let is_complete = used().map(|length| ENTRIES >> length).sum::<usize>() == ENTRIES;
        CoderError::unless(
            is_complete || used().eq(&[1]),
            "the codeword lengths are not those of a Huffman code",
        )?;
        let words = words(lengths);
        // A lone byte has the codeword 0, and fills the other half of the table too.
        let mut single = [(words[0].byte, 1); ENTRIES];
        for word in words {
            let free = MAX_LENGTH - word.length;
            single[(word.value << free) as usize..][..1 << free]
                .fill((word.byte, word.length as u8));
        }
        let mut tables = Self {
            single,
            bytes: [[0; 4]; _],
            moves: [0; _],
            lengths: [0; _],
        };
        for string in 0..ENTRIES {
            for place in 0..MOST {
                let (byte, length) = single[(string << tables.lengths[string]) % ENTRIES];
                if u32::from(tables.lengths[string] + length) > MAX_LENGTH {
                    break;
                }
                tables.bytes[string][place] = byte;
                tables.moves[string] += Cursor::new(1, length.into()).0;
                tables.lengths[string] += length;
            }
        }
        Ok(tables)
    }

    /// Decodes lanes in turns, until one of them is within a round of its end or that of `coded`.
    #[inline(never)]
    fn advance<const N: usize>(
        &self,
        starts: [Cursor; N],
        ends: [usize; N],
        coded: &[u8],
        block: &mut [u8],
    ) -> [Cursor; N] {
        let mut cursors: [Cursor; N] = std::array::from_fn(|lane| starts[lane]);
        let Some(last) = block.len().checked_sub(4) else {
            return cursors;
        };
        loop {
            let mut rounds = usize::MAX;
            for lane in 0..N {
                // A look-up stores four bytes, of which only the first few count.
                let writable =
                    (ends[lane] - cursors[lane].byte()).saturating_sub(4 - MOST) / (LOOKUPS * MOST);
                rounds = rounds
                    .min(writable)
                    .min(coded.len().saturating_sub(cursors[lane].bit() / 8) / 8);
            }
            if rounds == 0 {
                return std::array::from_fn(|lane| cursors[lane]);
            }
            for _ in 0..rounds {
                let mut bits = [0; N];
                for lane in 0..N {
                    let bit = cursors[lane].bit();
                    let word = coded[bit / 8..bit / 8 + 8].try_into().unwrap_or_default();
                    bits[lane] = u64::from_be_bytes(word) << (bit % 8);
                }
                for _ in 0..LOOKUPS {
                    for lane in 0..N {
                        let (string, at) = (
                            (bits[lane] >> (64 - MAX_LENGTH)) as usize,
                            cursors[lane].byte(),
                        );
                        bits[lane] = bits[lane].wrapping_shl(self.lengths[string].into());
                        cursors[lane].0 += self.moves[string];
                        // `rounds` has made sure of this. Said so, the bound takes one comparison.
                        assert!(at <= last);
                        block[at..][..4].copy_from_slice(&self.bytes[string]);
                    }
                }
            }
        }
    }
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let (lengths, rest) = model::read_table(payload, MAX_LENGTH)?;
    let tables = Tables::new(&lengths)?;
    let (sizes, quarters) = (
        lanes::read(rest)?.map(<[u8]>::len),
        lanes::quarters(block).map(|quarter| quarter.len()),
    );
    let before = |parts: [usize; LANES], lane: usize| parts[..lane].iter().sum::<usize>();
    let coded = &rest[rest.len() - before(sizes, LANES)..];
    let starts =
        std::array::from_fn(|lane| Cursor::new(before(quarters, lane), 8 * before(sizes, lane)));
    let ends: [usize; LANES] = std::array::from_fn(|lane| before(quarters, lane + 1));
    for (lane, cursor) in tables
        .advance(starts, ends, coded, block)
        .into_iter()
        .enumerate()
    {
        let [cursor] = tables.advance([cursor], [ends[lane]], coded, block);
        let mut bit = cursor.bit();
        for byte in &mut block[cursor.byte()..ends[lane]] {
            let (found, length) =
                tables.single[(word_at(coded, bit / 8) << (bit % 8) >> (64 - MAX_LENGTH)) as usize];
            *byte = found;
            bit += usize::from(length);
        }
        ends_with_its_bytes(bit.div_ceil(8) == before(sizes, lane + 1))?;
    }
    Ok(())
}
