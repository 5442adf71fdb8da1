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
/// The size of the buffer that the lanes share: a power of two, so that a mask keeps every index in bounds.
const ROOM: usize = 4096;

struct Tables {
    /// The byte whose codeword starts each string, and its length.
    single: [(u8, u8); ENTRIES],
    /// The bytes of all whole codewords in each string, how many they are, and the bits they take.
    bytes: [[u8; 4]; ENTRIES],
    counts: [u32; ENTRIES],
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
    /// In bits, from the start of the first lane.
    position: usize,
    /// What is still to be filled.
    rest: &'a mut [u8],
}

/// Decodes `lanes` in turns, until one of them is within a round of its end.
fn advance<const N: usize>(lanes: &mut [Lane<'_>; N], coded: &[u8], tables: &Tables) {
    // Each look-up stores four bytes, of which only the first few count.
    let (mut buffer, share) = ([0; ROOM + 4], ROOM / N);
    loop {
        let rounds = lanes.iter().fold(share - 4, |room, lane| room.min(lane.rest.len())) / (LOOKUPS * MOST);
        if rounds == 0 {
            return;
        }
        let mut positions: [usize; N] = std::array::from_fn(|lane| lanes[lane].position);
        let mut ends: [u32; N] = std::array::from_fn(|lane| (lane * share) as u32);
        for _ in 0..rounds {
            // The lowest bit is a marker: how far it has moved up is how many bits were used.
            let mut bits = [0; N];
            for lane in 0..N {
                bits[lane] = (word_at(coded, positions[lane] / 8) | 1) << (positions[lane] % 8);
            }
            for _ in 0..LOOKUPS {
                for lane in 0..N {
                    let string = (bits[lane] >> (64 - MAX_LENGTH)) as usize;
                    buffer[ends[lane] as usize % ROOM..][..4].copy_from_slice(&tables.bytes[string]);
                    ends[lane] += tables.counts[string];
                    bits[lane] = bits[lane].wrapping_shl(tables.lengths[string].into());
                }
            }
            for lane in 0..N {
                positions[lane] = positions[lane] / 8 * 8 + bits[lane].trailing_zeros() as usize;
            }
        }
        for (index, lane) in lanes.iter_mut().enumerate() {
            let decoded = &buffer[index * share..ends[index] as usize];
            let (filled, rest) = std::mem::take(&mut lane.rest).split_at_mut(decoded.len());
            filled.copy_from_slice(decoded);
            *lane = Lane { position: positions[index], rest };
        }
    }
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let (lengths, rest) = model::read_table(payload, MAX_LENGTH)?;
    let (tables, sizes) = (Tables::new(&lengths)?, lanes::read(rest)?.map(<[u8]>::len));
    let start = |lane: usize| sizes[..lane].iter().sum::<usize>();
    let (coded, mut quarters) = (&rest[rest.len() - start(LANES)..], lanes::quarters(block));
    let mut lanes: [_; LANES] =
        std::array::from_fn(|lane| Lane { position: 8 * start(lane), rest: std::mem::take(&mut quarters[lane]) });
    advance(&mut lanes, coded, &tables);
    for (index, mut lane) in lanes.into_iter().enumerate() {
        advance(std::array::from_mut(&mut lane), coded, &tables);
        for byte in lane.rest {
            let bits = word_at(coded, lane.position / 8) << (lane.position % 8);
            let (found, length) = tables.single[(bits >> (64 - MAX_LENGTH)) as usize];
            *byte = found;
            lane.position += usize::from(length);
        }
        ends_with_its_bytes(lane.position.div_ceil(8) == start(index + 1))?;
    }
    Ok(())
}
