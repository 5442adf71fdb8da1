//! The model at the start of a block: a number for each byte, its codeword length or its frequency.

use crate::stream::coders::CoderError;
use crate::stream::coders::bits::{BitReader, Bits};
use crate::stream::coders::shares::{Span, quantise, spans};

/// Frequencies sum to 2 to this power.
pub(super) const PRECISION: u32 = 14;
pub(super) const TOTAL: usize = 1 << PRECISION;

pub(super) fn histogram(block: &[u8]) -> [u64; 256] {
    /// Below this, clearing and adding up the table of pairs takes longer than it saves.
    const WORTH_PAIRS: usize = 1 << 18;
    let mut counts = [0; 256];
    let (groups, rest) = if block.len() < WORTH_PAIRS {
        (&[][..], block)
    } else {
        block.as_chunks::<8>()
    };
    rest.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    if !groups.is_empty() {
        // Counting two bytes at a time halves the stores, which are what takes the time.
        let mut pairs = pair_table();
        for group in groups {
            group
                .as_chunks()
                .0
                .iter()
                .for_each(|&pair| pairs[usize::from(u16::from_le_bytes(pair))] += 1);
        }
        let mut firsts = [0u32; 256];
        for (second, row) in pairs.as_chunks::<256>().0.iter().enumerate() {
            counts[second] += u64::from(row.iter().sum::<u32>());
            firsts
                .iter_mut()
                .zip(row)
                .for_each(|(sum, count)| *sum += count);
        }
        counts
            .iter_mut()
            .zip(firsts)
            .for_each(|(count, more)| *count += u64::from(more));
    }
    counts
}

/// A zero for each two bytes, by their little-endian value.
pub(super) fn pair_table() -> Box<[u32; 1 << 16]> {
    vec![0; 1 << 16]
        .try_into()
        .unwrap_or_else(|_| unreachable!("the length is the array's"))
}

/// Each number plus 1 in the gamma code, so that a byte that does not occur takes one bit.
pub(super) fn write_table(numbers: &[u32], payload: &mut Vec<u8>) {
    let mut bits = Bits::default();
    numbers
        .iter()
        .for_each(|&number| bits.put_gamma(number + 1));
    payload.extend_from_slice(bits.bytes());
}

/// The numbers, none above `most`, and the bytes after them.
pub(super) fn read_table(payload: &[u8], most: u32) -> Result<([u32; 256], &[u8]), CoderError> {
    let (mut reader, mut numbers) = (BitReader::new(payload), [0; 256]);
    for number in &mut numbers {
        *number = reader.take_gamma()? - 1;
        CoderError::unless(*number <= most, "a number of the model is too large")?;
    }
    Ok((numbers, reader.finish()?))
}

/// Each byte's share of [`TOTAL`].
pub(super) struct Frequencies(pub [Span; 256]);

impl Frequencies {
    fn new(sizes: &[u32]) -> Self {
        let mut spans = spans(sizes);
        Self(std::array::from_fn(|_| spans.next().unwrap_or_default()))
    }

    /// Counts `block`, and appends the table to `payload`.
    pub fn write(block: &[u8], payload: &mut Vec<u8>) -> Self {
        let sizes = quantise(&histogram(block), TOTAL as u32);
        write_table(&sizes, payload);
        Self::new(&sizes)
    }

    pub fn read(payload: &[u8]) -> Result<(Self, &[u8]), CoderError> {
        let (sizes, rest) = read_table(payload, TOTAL as u32)?;
        CoderError::unless(
            sizes.iter().sum::<u32>() == TOTAL as u32,
            "the frequencies have the wrong sum",
        )?;
        Ok((Self::new(&sizes), rest))
    }

    /// The byte that owns each number below the total.
    pub fn owners(&self) -> [u8; TOTAL] {
        let mut owners = [0; TOTAL];
        for (byte, span) in (0..=u8::MAX).zip(&self.0) {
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
