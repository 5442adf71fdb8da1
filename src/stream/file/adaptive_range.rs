//! Adaptive arithmetic coding of a block: the range coder, driven by the counts that a trace uses.

use super::range::{self, RangeDecoder};
use crate::stream::coders::CoderError;
use crate::stream::coders::adaptive_arithmetic::Counts;

pub(super) fn encode(block: &[u8], payload: &mut Vec<u8>) {
    let mut counts = Counts::new(256);
    let share = |&byte: &u8| {
        let share = (counts.span_of(byte.into()), counts.sum());
        counts.count(byte.into());
        share
    };
    range::write(block.iter().map(share), payload);
}

pub(super) fn decode(payload: &[u8], block: &mut [u8]) -> Result<(), CoderError> {
    let (mut counts, mut decoder) = (Counts::new(256), RangeDecoder::new(payload));
    for byte in block {
        *byte = decoder.read(counts.sum(), |point| {
            let symbol = counts.holder(point as u32);
            (symbol as u8, counts.span_of(symbol))
        });
        counts.count((*byte).into());
    }
    decoder.finish()
}
