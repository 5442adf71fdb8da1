//! Arithmetic coding in finite precision: a range coder.
//!
//! The interval is `low` and `range`, seen through a window of 63 bits. When the range falls below
//! 2^31 the window moves on by a word of 32 bits. An interval that straddles a word's boundary
//! needs no special case: `low` later overflows the window, and the carry goes into earlier words.
//!
//! Invariant: between symbols, 2^31 ≤ range ≤ 2^63 and low + range ≤ 2^64.

use std::hint::select_unpredictable;

use super::ends_with_its_bytes;
use super::lanes::{self, LANES};
use super::model::{Frequencies, TOTAL};
use crate::stream::coders::CoderError;
use crate::stream::coders::bits::word_at;
use crate::stream::coders::shares::Span;

const WINDOW: u64 = 1 << 63;
const LEAST: u64 = 1 << 31;

/// Appends the code of some symbols, each given as its span and the total that this is a part of.
#[inline]
pub(super) fn write(symbols: impl ExactSizeIterator<Item = (Span, u32)>, payload: &mut Vec<u8>) {
    // Each word keeps its carry in bit 32 until the end.
    let (mut words, mut count) = (vec![0u64; symbols.len() + 1], 0);
    let (mut low, mut range) = (0, WINDOW);
    for (span, total) in symbols {
        let unit = range / u64::from(total);
        low += unit * u64::from(span.start);
        range = unit * u64::from(span.size);
        let is_narrow = range < LEAST;
        words[count] = low / LEAST;
        count += usize::from(is_narrow);
        low = select_unpredictable(is_narrow, (low % LEAST) << 32, low);
        range = select_unpredictable(is_narrow, range << 32, range);
    }
    // The first point of the interval that has only zeros after one more word.
    words[count] = low.div_ceil(LEAST);
    let (start, mut carry) = (payload.len(), 0);
    payload.resize(start + 4 * (count + 1), 0);
    for (bytes, word) in payload[start..]
        .as_chunks_mut()
        .0
        .iter_mut()
        .zip(&words[..=count])
        .rev()
    {
        *bytes = ((word + carry) as u32).to_be_bytes();
        carry = (word + carry) >> 32;
    }
}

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
    pub fn read(&mut self, total: u32, find: impl FnOnce(usize) -> (u8, Span)) -> u8 {
        let unit = self.range / u64::from(total);
        // Only damage puts the point past the last span.
        let (byte, span) = find((self.offset / unit).min(u64::from(total) - 1) as usize);
        let (offset, range) = (
            self.offset - unit * u64::from(span.start),
            unit * u64::from(span.size),
        );
        let (is_narrow, next) = (
            range < LEAST,
            word_at(self.coded, self.at) >> 1 & 0xffff_ffff,
        );
        self.offset = select_unpredictable(is_narrow, offset << 32 | next, offset);
        self.range = select_unpredictable(is_narrow, range << 32, range);
        self.at += 4 * usize::from(is_narrow);
        byte
    }

    pub fn finish(&self) -> Result<(), CoderError> {
        ends_with_its_bytes(self.at == self.coded.len() && self.offset < LEAST)
    }
}

pub(super) fn encode(block: &[u8], payload: &mut Vec<u8>) {
    let Frequencies(spans) = Frequencies::write(block, payload);
    lanes::write(block, payload, |lane, payload| {
        write(
            lane.iter()
                .map(|&byte| (spans[usize::from(byte)], TOTAL as u32)),
            payload,
        );
    });
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let (frequencies, rest) = Frequencies::read(payload)?;
    let (owners, mut decoders) = (
        frequencies.owners(),
        lanes::read(rest)?.map(RangeDecoder::new),
    );
    let find = |point: usize| (owners[point], frequencies.0[usize::from(owners[point])]);
    let mut quarters = lanes::quarters(block);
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
