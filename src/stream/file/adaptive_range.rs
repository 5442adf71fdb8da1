//! Adaptive arithmetic coding of a block: the range coder, driven by the counts that a trace uses.

use super::range::{self, RangeDecoder, Share};
use crate::stream::coders::CoderError;
use crate::stream::coders::adaptive_arithmetic::AdaptiveCounts;
use crate::stream::coders::shares::SymbolSpan;

pub(super) fn encode(block: &[u8], payload: &mut Vec<u8>) {
    let mut counts = AdaptiveCounts::new(256);
    let shares = block.iter().map(|&byte| share_and_count(&mut counts, byte));
    range::write(shares, payload);
}

/// The share that `byte` has before it is counted.
#[inline]
fn share_and_count(counts: &mut AdaptiveCounts, byte: u8) -> Share {
    let share = Share {
        span: counts.span_of(byte.into()),
        total: counts.sum(),
    };
    counts.count(byte.into());
    share
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let mut counts = AdaptiveCounts::new(256);
    let mut decoder = RangeDecoder::new(payload);
    for byte in block {
        *byte = decoder.read(counts.sum(), |point| owner_and_span(&counts, point));
        counts.count((*byte).into());
    }
    decoder.finish()
}

#[inline]
fn owner_and_span(counts: &AdaptiveCounts, point: usize) -> (u8, SymbolSpan) {
    let symbol = counts.owner_of(point as u32);
    (symbol as u8, counts.span_of(symbol))
}
