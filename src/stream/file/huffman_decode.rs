//! Decoding a Huffman block by table: the next 11 bits give up to three bytes at once.
//!
//! Invariant: the tables have an entry for every string of 11 bits, so no input can stall a lane.

use super::huffman::{MAX_LENGTH, codewords};
use super::lanes::{self, LANES};
use super::{check_used_up, model};
use crate::stream::coders::CoderError;
use crate::stream::coders::bits::word_at;

const ENTRIES: usize = 1 << MAX_LENGTH;
/// A round is the look-ups that one load of 64 bits is enough for.
const LOOKUPS_PER_ROUND: usize = 5;
/// The most bytes that one look-up gives.
const BYTES_PER_LOOKUP: usize = 3;

/// A lane's next byte to write in the low half, and its next bit to read in the high half. One
/// addition moves both, and four lanes fit the processor's registers.
#[derive(Clone, Copy)]
struct LaneCursor(u64);

impl LaneCursor {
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

/// The first codeword of a string of bits: the byte that it stands for, and its length.
#[derive(Clone, Copy)]
struct FirstCodeword {
    byte: u8,
    length: u8,
}

/// What each string of 11 bits decodes to. Separate arrays keep each look-up to a plain index.
struct LookupTables {
    first: [FirstCodeword; ENTRIES],
    /// The bytes of the whole codewords in each string.
    bytes: [[u8; 4]; ENTRIES],
    /// What those codewords add to a [`LaneCursor`].
    moves: [u64; ENTRIES],
    /// The number of bits in those codewords.
    lengths: [u8; ENTRIES],
}

/// The lengths must fill the code tree, unless they are those of a lone byte.
fn check_lengths(lengths: &[u32; 256]) -> Result<(), CoderError> {
    let used: Vec<u32> = lengths
        .iter()
        .copied()
        .filter(|&length| length > 0)
        .collect();
    let covered: usize = used.iter().map(|length| ENTRIES >> length).sum();
    CoderError::malformed_unless(
        covered == ENTRIES || used == [1],
        "the codeword lengths are not those of a Huffman code",
    )
}

/// The first codeword of each string of 11 bits.
fn first_codewords(lengths: &[u32; 256]) -> [FirstCodeword; ENTRIES] {
    let codewords = codewords(lengths);
    // A lone byte has the codeword 0, and fills the other half of the table too.
    let mut first = [FirstCodeword {
        byte: codewords[0].byte,
        length: 1,
    }; ENTRIES];
    for codeword in codewords {
        let free_bits = MAX_LENGTH - codeword.length;
        let start = (codeword.value << free_bits) as usize;
        first[start..start + (1 << free_bits)].fill(FirstCodeword {
            byte: codeword.byte,
            length: codeword.length as u8,
        });
    }
    first
}

impl LookupTables {
    fn new(lengths: &[u32; 256]) -> Result<Self, CoderError> {
        check_lengths(lengths)?;
        let mut tables = Self {
            first: first_codewords(lengths),
            bytes: [[0; 4]; _],
            moves: [0; _],
            lengths: [0; _],
        };
        for string in 0..ENTRIES {
            for place in 0..BYTES_PER_LOOKUP {
                let rest = (string << tables.lengths[string]) % ENTRIES;
                let FirstCodeword { byte, length } = tables.first[rest];
                if u32::from(tables.lengths[string] + length) > MAX_LENGTH {
                    break;
                }
                tables.bytes[string][place] = byte;
                tables.moves[string] += LaneCursor::new(1, length.into()).0;
                tables.lengths[string] += length;
            }
        }
        Ok(tables)
    }

    /// Decodes the rest of one lane, up to the byte `end`. Returns the bit after its last codeword.
    fn finish_lane(&self, cursor: LaneCursor, end: usize, coded: &[u8], block: &mut [u8]) -> usize {
        let [cursor] = self.advance([cursor], [end], coded, block);
        let mut bit = cursor.bit();
        for byte in &mut block[cursor.byte()..end] {
            let bits = word_at(coded, bit / 8) << (bit % 8);
            let found = self.first[(bits >> (64 - MAX_LENGTH)) as usize];
            *byte = found.byte;
            bit += usize::from(found.length);
        }
        bit
    }

    /// Decodes lanes in turns, until one of them is within a round of its end or that of `coded`.
    #[inline(never)]
    fn advance<const N: usize>(
        &self,
        starts: [LaneCursor; N],
        ends: [usize; N],
        coded: &[u8],
        block: &mut [u8],
    ) -> [LaneCursor; N] {
        // A copy that is only indexed by constants can stay in registers.
        let mut cursors: [LaneCursor; N] = std::array::from_fn(|lane| starts[lane]);
        let Some(last) = block.len().checked_sub(4) else {
            return cursors;
        };
        loop {
            let mut rounds = usize::MAX;
            for lane in 0..N {
                // A look-up stores four bytes, of which only the first few count.
                let room = (ends[lane] - cursors[lane].byte()).saturating_sub(4 - BYTES_PER_LOOKUP);
                let writable = room / (LOOKUPS_PER_ROUND * BYTES_PER_LOOKUP);
                let readable = coded.len().saturating_sub(cursors[lane].bit() / 8) / 8;
                rounds = rounds.min(writable).min(readable);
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
                for _ in 0..LOOKUPS_PER_ROUND {
                    for lane in 0..N {
                        let string = (bits[lane] >> (64 - MAX_LENGTH)) as usize;
                        let at = cursors[lane].byte();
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
    let tables = LookupTables::new(&lengths)?;
    let coded_lanes = lanes::read(rest)?;

    // Each lane starts where the one before it ends, in the block and in the coded bytes.
    let mut starts = [LaneCursor::new(0, 0); LANES];
    let mut block_ends = [0; LANES];
    let mut coded_ends = [0; LANES];
    let mut block_end = 0;
    let mut coded_end = 0;
    for (lane, quarter) in lanes::quarters(block).into_iter().enumerate() {
        starts[lane] = LaneCursor::new(block_end, 8 * coded_end);
        block_end += quarter.len();
        coded_end += coded_lanes[lane].len();
        block_ends[lane] = block_end;
        coded_ends[lane] = coded_end;
    }
    let coded = &rest[rest.len() - coded_end..];

    let cursors = tables.advance(starts, block_ends, coded, block);
    for lane in 0..LANES {
        let end_bit = tables.finish_lane(cursors[lane], block_ends[lane], coded, block);
        check_used_up(end_bit.div_ceil(8) == coded_ends[lane])?;
    }
    Ok(())
}
