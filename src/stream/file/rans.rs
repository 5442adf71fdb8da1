//! rANS on a block of bytes: four states take turns, and shed digits of 16 bits into one stream.
//!
//! Invariant: between bytes every state is from 2^32 to below 2^48. So a byte sheds at most one
//! digit, and a multiplication gives the exact quotient of a state by a frequency.

use std::hint::select_unpredictable;

use super::ends_with_its_bytes;
use super::model::{Frequencies, PRECISION, TOTAL};
use crate::stream::coders::CoderError;
use crate::stream::coders::bits::word_at;
use crate::stream::coders::shares::Span;

const STATES: usize = 4;
const FLOOR: u64 = 1 << 32;
const STATE_BYTES: usize = 6;

/// What encoding one byte takes, worked out beforehand.
#[derive(Clone, Copy)]
struct Push {
    /// The least state that has to shed a digit first.
    limit: u64,
    /// ⌈2^63 / frequency⌉.
    reciprocal: u64,
    start: u64,
    /// The slots that other bytes own.
    others: u64,
}

impl Push {
    fn new(Span { start, size }: Span) -> Self {
        let size = u64::from(size.max(1));
        let limit = ((FLOOR >> PRECISION) * size) << 16;
        Self {
            limit,
            reciprocal: (1u64 << 63).div_ceil(size),
            start: start.into(),
            others: TOTAL as u64 - size,
        }
    }

    /// The digit is always stored, but `count` moves past it only if it is shed.
    #[inline(always)]
    fn apply(&self, state: &mut u64, digits: &mut [u16], count: &mut usize) {
        let sheds = *state >= self.limit;
        digits[*count] = *state as u16;
        *count += usize::from(sheds);
        let reduced = select_unpredictable(sheds, *state >> 16, *state);
        let quotient = ((u128::from(2 * reduced) * u128::from(self.reciprocal)) >> 64) as u64;
        *state = reduced + self.start + quotient * self.others;
    }
}

pub(super) fn encode(block: &[u8], payload: &mut Vec<u8>) {
    let pushes = Frequencies::write(block, payload).0.map(Push::new);
    let (mut last, mut digits, mut count) = ([FLOOR; STATES], vec![0; block.len()], 0);
    let (groups, rest) = block.as_chunks::<STATES>();
    for (state, &byte) in last.iter_mut().zip(rest).rev() {
        pushes[usize::from(byte)].apply(state, &mut digits, &mut count);
    }
    // A copy that is only indexed by constants can stay in registers.
    let mut states = last;
    for group in groups.iter().rev() {
        for turn in (0..STATES).rev() {
            pushes[usize::from(group[turn])].apply(&mut states[turn], &mut digits, &mut count);
        }
    }
    payload.extend(
        states
            .into_iter()
            .flat_map(|state| state.to_be_bytes().into_iter().skip(8 - STATE_BYTES)),
    );
    payload.extend(
        digits[..count]
            .iter()
            .rev()
            .flat_map(|digit| digit.to_be_bytes()),
    );
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let (frequencies, coded) = Frequencies::read(payload)?;
    let owners = frequencies.owners();
    let mut states: [u64; STATES] =
        std::array::from_fn(|turn| word_at(coded, STATE_BYTES * turn) >> 16);
    CoderError::unless(
        states.iter().all(|&state| state >= FLOOR),
        "a state is out of range",
    )?;
    let mut at = STATE_BYTES * STATES;
    // `ahead` holds the coming digits, the next one highest.
    let pop = |state: &mut u64, ahead: &mut u64, at: &mut usize| {
        let slot = *state as usize % TOTAL;
        let Span { start, size } = frequencies.0[usize::from(owners[slot])];
        let reduced = (*state >> PRECISION) * u64::from(size) + slot as u64 - u64::from(start);
        let refills = reduced < FLOOR;
        *state = select_unpredictable(refills, reduced << 16 | *ahead >> 48, reduced);
        *ahead = select_unpredictable(refills, *ahead << 16, *ahead);
        *at += 2 * usize::from(refills);
        owners[slot]
    };
    let (groups, rest) = block.as_chunks_mut::<STATES>();
    for group in groups {
        let mut ahead = word_at(coded, at);
        for turn in 0..STATES {
            group[turn] = pop(&mut states[turn], &mut ahead, &mut at);
        }
    }
    let (mut ahead, mut last) = (word_at(coded, at), states);
    rest.iter_mut()
        .zip(&mut last)
        .for_each(|(byte, state)| *byte = pop(state, &mut ahead, &mut at));
    ends_with_its_bytes(at == coded.len() && last == [FLOOR; STATES])
}
