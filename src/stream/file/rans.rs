//! rANS on a block of bytes: four states take turns, and shed digits of 16 bits into one stream.
//!
//! Invariant: between bytes every state is from 2^32 to below 2^48. So a byte sheds at most one
//! digit, and a multiplication gives the exact quotient of a state by a frequency.

use std::hint::select_unpredictable;

use super::check_used_up;
use super::model::{Frequencies, PRECISION, TOTAL};
use crate::stream::coders::CoderError;
use crate::stream::coders::bits::word_at;
use crate::stream::coders::shares::SymbolSpan;

const STATES: usize = 4;
const FLOOR: u64 = 1 << 32;
/// The number of bytes in which a last state is sent.
const STATE_BYTES: usize = 6;

/// What encoding one byte takes, worked out beforehand.
#[derive(Clone, Copy)]
struct ByteEncoding {
    /// The least state that has to shed a digit first.
    limit: u64,
    /// ⌈2^63 / frequency⌉.
    reciprocal: u64,
    start: u64,
    /// The number of slots that other bytes own.
    others: u64,
}

impl ByteEncoding {
    fn new(SymbolSpan { start, size }: SymbolSpan) -> Self {
        let size = u64::from(size.max(1));
        let limit = ((FLOOR >> PRECISION) * size) << 16;
        Self {
            limit,
            reciprocal: (1u64 << 63).div_ceil(size),
            start: start.into(),
            others: TOTAL as u64 - size,
        }
    }

    /// Puts the byte into `state`. The low digit is always stored, but `count` moves past it only
    /// if it is shed.
    #[inline(always)]
    fn push(&self, state: &mut u64, digits: &mut [u16], count: &mut usize) {
        let sheds = *state >= self.limit;
        digits[*count] = *state as u16;
        *count += usize::from(sheds);
        let reduced = select_unpredictable(sheds, *state >> 16, *state);
        let quotient = ((u128::from(2 * reduced) * u128::from(self.reciprocal)) >> 64) as u64;
        *state = reduced + self.start + quotient * self.others;
    }
}

pub(super) fn encode(block: &[u8], payload: &mut Vec<u8>) {
    let encodings = Frequencies::write(block, payload)
        .spans
        .map(ByteEncoding::new);
    let mut digits = vec![0; block.len()];
    let mut count = 0;
    // The encoder goes backwards, so it starts with the bytes after the last whole group.
    let (groups, rest) = block.as_chunks::<STATES>();
    let mut first_states = [FLOOR; STATES];
    for (state, &byte) in first_states.iter_mut().zip(rest).rev() {
        encodings[usize::from(byte)].push(state, &mut digits, &mut count);
    }
    // A copy that is only indexed by constants can stay in registers.
    let mut states = first_states;
    for group in groups.iter().rev() {
        for turn in (0..STATES).rev() {
            encodings[usize::from(group[turn])].push(&mut states[turn], &mut digits, &mut count);
        }
    }
    for state in states {
        payload.extend_from_slice(&state.to_be_bytes()[8 - STATE_BYTES..]);
    }
    let last_digit_first = digits[..count].iter().rev();
    payload.extend(last_digit_first.flat_map(|digit| digit.to_be_bytes()));
}

/// The decoder's place among the digits that were shed.
struct DigitReader<'a> {
    coded: &'a [u8],
    at: usize,
    /// The coming digits, the next one highest.
    ahead: u64,
}

impl DigitReader<'_> {
    /// Loads four digits: enough for each state to take one.
    #[inline(always)]
    fn look_ahead(&mut self) {
        self.ahead = word_at(self.coded, self.at);
    }

    /// The state with one more digit if it is below the floor, and otherwise as it is.
    #[inline(always)]
    fn refill(&mut self, state: u64) -> u64 {
        let is_low = state < FLOOR;
        let refilled = select_unpredictable(is_low, state << 16 | self.ahead >> 48, state);
        self.ahead = select_unpredictable(is_low, self.ahead << 16, self.ahead);
        self.at += 2 * usize::from(is_low);
        refilled
    }
}

/// Takes the latest byte out of `state`. `owners` are those of the `frequencies`.
#[inline(always)]
fn pop(
    state: &mut u64,
    frequencies: &Frequencies,
    owners: &[u8; TOTAL],
    digits: &mut DigitReader<'_>,
) -> u8 {
    let slot = *state as usize % TOTAL;
    let byte = owners[slot];
    let SymbolSpan { start, size } = frequencies.spans[usize::from(byte)];
    let reduced = (*state >> PRECISION) * u64::from(size) + slot as u64 - u64::from(start);
    *state = digits.refill(reduced);
    byte
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let (frequencies, coded) = Frequencies::read(payload)?;
    let owners = frequencies.owners();
    let mut states: [u64; STATES] =
        std::array::from_fn(|turn| word_at(coded, STATE_BYTES * turn) >> 16);
    if states.iter().any(|&state| state < FLOOR) {
        return Err(CoderError::Malformed("a state is out of range"));
    }
    let mut digits = DigitReader {
        coded,
        at: STATE_BYTES * STATES,
        ahead: 0,
    };
    let (groups, rest) = block.as_chunks_mut::<STATES>();
    for group in groups {
        digits.look_ahead();
        for turn in 0..STATES {
            group[turn] = pop(&mut states[turn], &frequencies, &owners, &mut digits);
        }
    }
    // The last bytes work on a copy, so that the loop above can keep the states in registers.
    let mut last_states = states;
    digits.look_ahead();
    for (byte, state) in rest.iter_mut().zip(&mut last_states) {
        *byte = pop(state, &frequencies, &owners, &mut digits);
    }
    check_used_up(digits.at == coded.len() && last_states == [FLOOR; STATES])
}
