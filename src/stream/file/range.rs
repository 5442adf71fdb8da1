//! Arithmetic coding in finite precision: a range coder.
//!
//! The interval is `low` and `range`, seen through a window of 63 bits. When the range falls below
//! 2^31 the window moves on by a word of 32 bits. An interval that straddles a word's boundary
//! needs no special case: `low` later overflows the window, and the carry goes into earlier words.
//!
//! Invariant: between symbols, 2^31 ≤ range ≤ 2^63 and low + range ≤ 2^64.

use std::hint::select_unpredictable;

use super::check_used_up;
use super::lanes::{self, LANES};
use super::model::{Frequencies, TOTAL};
use crate::stream::coders::CoderError;
use crate::stream::coders::bits::word_at;
use crate::stream::coders::shares::SymbolSpan;

const WINDOW: u64 = 1 << 63;
const MIN_RANGE: u64 = 1 << 31;

/// A symbol's span, and the total that this is a part of.
pub(super) struct Share {
    pub span: SymbolSpan,
    pub total: u32,
}

/// Appends the code of the symbols that have these `shares`.
#[inline]
pub(super) fn write(shares: impl ExactSizeIterator<Item = Share>, payload: &mut Vec<u8>) {
    // Each word keeps its carry in bit 32 until the end.
    let mut words = vec![0u64; shares.len() + 1];
    let mut count = 0;
    let mut low = 0;
    let mut range = WINDOW;
    for Share { span, total } in shares {
        let unit = range / u64::from(total);
        low += unit * u64::from(span.start);
        range = unit * u64::from(span.size);
        // No processor can guess when the window moves, so there is no branch: the word is always
        // stored, and counted only if it does.
        let is_narrow = range < MIN_RANGE;
        words[count] = low / MIN_RANGE;
        count += usize::from(is_narrow);
        low = select_unpredictable(is_narrow, (low % MIN_RANGE) << 32, low);
        range = select_unpredictable(is_narrow, range << 32, range);
    }
    // The first point of the interval that has only zeros after one more word.
    words[count] = low.div_ceil(MIN_RANGE);
    append_with_carries(&words[..=count], payload);
}

/// Appends 32 bits of each word, and adds what it has above them to the word before.
fn append_with_carries(words: &[u64], payload: &mut Vec<u8>) {
    let start = payload.len();
    payload.resize(start + 4 * words.len(), 0);
    let (places, _) = payload[start..].as_chunks_mut::<4>();
    let mut carry = 0;
    for (place, word) in places.iter_mut().zip(words).rev() {
        let sum = word + carry;
        *place = (sum as u32).to_be_bytes();
        carry = sum >> 32;
    }
}

/// Reads what [`write()`] wrote, one symbol at a time.
pub(super) struct RangeDecoder<'a> {
    coded: &'a [u8],
    /// The first byte of the word that the window's last 31 bits come from.
    at: usize,
    /// The coded point less `low`.
    offset: u64,
    range: u64,
}

impl<'a> RangeDecoder<'a> {
    pub fn new(coded: &'a [u8]) -> Self {
        Self {
            coded,
            at: 4,
            offset: word_at(coded, 0) >> 1,
            range: WINDOW,
        }
    }

    /// Reads one symbol. `find` gives it and its span for a number below `total`.
    #[inline(always)]
    pub fn read(&mut self, total: u32, find: impl FnOnce(usize) -> (u8, SymbolSpan)) -> u8 {
        let unit = self.range / u64::from(total);
        // Only damage puts the point past the last span.
        let point = (self.offset / unit).min(u64::from(total) - 1);
        let (byte, span) = find(point as usize);
        let offset = self.offset - unit * u64::from(span.start);
        let range = unit * u64::from(span.size);
        let is_narrow = range < MIN_RANGE;
        let next = word_at(self.coded, self.at) >> 1 & 0xffff_ffff;
        self.offset = select_unpredictable(is_narrow, offset << 32 | next, offset);
        self.range = select_unpredictable(is_narrow, range << 32, range);
        self.at += 4 * usize::from(is_narrow);
        byte
    }

    pub fn finish(&self) -> Result<(), CoderError> {
        check_used_up(self.at == self.coded.len() && self.offset < MIN_RANGE)
    }
}

pub(super) fn encode(block: &[u8], payload: &mut Vec<u8>) {
    let frequencies = Frequencies::write(block, payload);
    lanes::write(block, payload, |lane, payload| {
        encode_lane(&frequencies, lane, payload)
    });
}

fn encode_lane(frequencies: &Frequencies, lane: &[u8], payload: &mut Vec<u8>) {
    let shares = lane.iter().map(|&byte| Share {
        span: frequencies.spans[usize::from(byte)],
        total: TOTAL as u32,
    });
    write(shares, payload);
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let (frequencies, rest) = Frequencies::read(payload)?;
    let owners = frequencies.owners();
    let mut decoders = lanes::read(rest)?.map(RangeDecoder::new);
    let find = |point: usize| (owners[point], frequencies.spans[usize::from(owners[point])]);
    let mut quarters = lanes::quarters(block);
    // The lanes take turns as far as the shortest goes. Then each ends on its own.
    let shared = quarters[LANES - 1].len();
    for at in 0..shared {
        for (quarter, decoder) in quarters.iter_mut().zip(&mut decoders) {
            quarter[at] = decoder.read(TOTAL as u32, find);
        }
    }
    for (mut decoder, quarter) in decoders.into_iter().zip(quarters) {
        quarter[shared..].fill_with(|| decoder.read(TOTAL as u32, find));
        decoder.finish()?;
    }
    Ok(())
}
