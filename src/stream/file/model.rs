//! The model at the start of a block: a number for each byte, its codeword length or its frequency.

use crate::stream::coders::CoderError;
use crate::stream::coders::bits::{BitReader, Bits};
use crate::stream::coders::shares::{SymbolSpan, quantise, spans};

/// Frequencies sum to 2 to this power.
pub(super) const PRECISION: u32 = 14;
pub(super) const TOTAL: usize = 1 << PRECISION;

/// How often each byte occurs in `block`.
pub(super) fn histogram(block: &[u8]) -> [u64; 256] {
    /// The length below which clearing and adding up the table of pairs costs more than it saves.
    const WORTH_PAIRS: usize = 1 << 18;
    let mut counts = [0; 256];
    let mut uncounted = block;
    if block.len() >= WORTH_PAIRS {
        let (groups, rest) = block.as_chunks::<8>();
        count_in_pairs(groups, &mut counts);
        uncounted = rest;
    }
    for &byte in uncounted {
        counts[usize::from(byte)] += 1;
    }
    counts
}

/// Counts two bytes at a time. That halves the stores, which are what takes the time.
fn count_in_pairs(groups: &[[u8; 8]], counts: &mut [u64; 256]) {
    let mut pair_counts = pair_table();
    for group in groups {
        let (pairs, _) = group.as_chunks::<2>();
        for &pair in pairs {
            pair_counts[pair_index(pair)] += 1;
        }
    }
    // The table has a row for each second byte, and a column for each first byte.
    let (rows, _) = pair_counts.as_chunks::<256>();
    let mut column_sums = [0u32; 256];
    for (second, row) in rows.iter().enumerate() {
        counts[second] += u64::from(row.iter().sum::<u32>());
        for (sum, count) in column_sums.iter_mut().zip(row) {
            *sum += count;
        }
    }
    for (count, sum) in counts.iter_mut().zip(column_sums) {
        *count += u64::from(sum);
    }
}

/// The place of two bytes in a [`pair_table`].
#[inline(always)]
pub(super) fn pair_index(pair: [u8; 2]) -> usize {
    u16::from_le_bytes(pair).into()
}

/// A table with a zero for each two bytes.
pub(super) fn pair_table() -> Box<[u32; 1 << 16]> {
    vec![0; 1 << 16]
        .try_into()
        .unwrap_or_else(|_| unreachable!("the length is the array's"))
}

/// Appends each number plus 1 in the gamma code, so that a byte that does not occur takes one bit.
pub(super) fn write_table(numbers: &[u32], payload: &mut Vec<u8>) {
    let mut bits = Bits::default();
    for &number in numbers {
        bits.put_gamma(number + 1);
    }
    payload.extend_from_slice(bits.bytes());
}

/// The numbers, none above `most`, and the bytes after them.
pub(super) fn read_table(payload: &[u8], most: u32) -> Result<([u32; 256], &[u8]), CoderError> {
    let mut reader = BitReader::new(payload);
    let mut numbers = [0; 256];
    for number in &mut numbers {
        *number = reader.take_gamma()? - 1;
        CoderError::malformed_unless(*number <= most, "a number of the model is too large")?;
    }
    Ok((numbers, reader.finish()?))
}

/// Each byte's share of [`TOTAL`].
pub(super) struct Frequencies {
    pub spans: [SymbolSpan; 256],
}

impl Frequencies {
    fn new(sizes: &[u32]) -> Self {
        let spans = spans(sizes);
        Self {
            spans: std::array::from_fn(|byte| spans[byte]),
        }
    }

    /// AdaptiveCounts `block`, and appends the table to `payload`.
    pub fn write(block: &[u8], payload: &mut Vec<u8>) -> Self {
        let sizes = quantise(&histogram(block), TOTAL as u32);
        write_table(&sizes, payload);
        Self::new(&sizes)
    }

    /// The frequencies that [`Self::write`] appended, and the bytes after them.
    pub fn read(payload: &[u8]) -> Result<(Self, &[u8]), CoderError> {
        let (sizes, rest) = read_table(payload, TOTAL as u32)?;
        CoderError::malformed_unless(
            sizes.iter().sum::<u32>() == TOTAL as u32,
            "the frequencies have the wrong sum",
        )?;
        Ok((Self::new(&sizes), rest))
    }

    /// The byte that owns each number below the total.
    pub fn owners(&self) -> [u8; TOTAL] {
        let mut owners = [0; TOTAL];
        for (byte, span) in (0..=u8::MAX).zip(&self.spans) {
            owners[span.start as usize..][..span.size as usize].fill(byte);
        }
        owners
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_block_is_counted_as_a_short_one_is() {
        for times in [1, 60_001] {
            let counts = histogram(&b"abaca".repeat(times));
            assert_eq!(
                counts[usize::from(b'a')..][..3],
                [3, 1, 1].map(|each| each * times as u64)
            );
            assert_eq!(counts.iter().sum::<u64>(), 5 * times as u64);
        }
    }
}
