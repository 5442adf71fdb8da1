//! Bits packed into bytes, the first in the highest place.
//!
//! Invariant: the unused bits of the last byte are zeros.

use std::ops::Range;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::CoderError;
use crate::code::{Digit, Radix};

/// ⌈log₂ count⌉: the bits that give `count` things a number each.
pub(crate) fn width_for(count: usize) -> u32 {
    count.next_power_of_two().trailing_zeros()
}

/// The length of Elias's gamma code for a number of `binary_digits` digits.
pub(super) fn gamma_length(binary_digits: usize) -> u64 {
    2 * binary_digits as u64 - 1
}

/// The bits of one number in a model's table. The number may be 0, so it is sent plus 1.
pub(super) fn table_entry_length(number: u64) -> u64 {
    gamma_length((number + 1).ilog2() as usize + 1)
}

/// The eight bytes from `at` on as one number, with zeros for those past the end.
#[inline]
pub(crate) fn word_at(bytes: &[u8], at: usize) -> u64 {
    let word = match bytes.get(at..at + 8).and_then(<[u8]>::first_chunk) {
        Some(whole) => *whole,
        None => padded_word_at(bytes, at),
    };
    u64::from_be_bytes(word)
}

#[cold]
fn padded_word_at(bytes: &[u8], at: usize) -> [u8; 8] {
    std::array::from_fn(|offset| bytes.get(at + offset).copied().unwrap_or(0))
}

/// A string of bits that grows at its end.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Bits {
    bytes: Vec<u8>,
    len: usize,
}

impl Bits {
    /// The binary digits of a whole number, of which 0 has one.
    pub fn of_number(number: &UBig) -> Self {
        let mut bits = Self::default();
        for place in (0..number.bit_len().max(1)).rev() {
            bits.put(number.bit(place).into(), 1);
        }
        bits
    }

    /// The whole number that has these binary digits.
    pub fn to_number(&self) -> UBig {
        Radix::BINARY.value(&self.to_digits())
    }

    pub fn to_digits(&self) -> Vec<Digit> {
        self.digits(0..self.len).collect()
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Appends `value`, which must fit in `width` bits, 56 at most.
    pub fn put(&mut self, value: u64, width: u32) {
        let used = (self.len % 8) as u32;
        // A last byte that is not full is taken off, and written again with the new bits.
        let head = self.bytes.pop_if(|_| used > 0).unwrap_or(0);
        let word = u64::from(head) << 56 | value.unbounded_shl(64 - used - width);
        self.len += width as usize;
        self.bytes.extend(word.to_be_bytes());
        self.bytes.truncate(self.len.div_ceil(8));
    }

    /// Elias's gamma code of `value`, from 1 on: a zero for each digit but the first, then the digits.
    pub fn put_gamma(&mut self, value: u32) {
        self.put(0, value.ilog2());
        self.put(value.into(), value.ilog2() + 1);
    }

    /// Keeps only the first `length` bits.
    pub fn truncate(&mut self, length: usize) {
        if length >= self.len {
            return;
        }
        self.len = length;
        self.bytes.truncate(length.div_ceil(8));
        let unused = 8 * self.bytes.len() - length;
        if let Some(last) = self.bytes.last_mut() {
            *last &= 0xff << unused;
        }
    }

    pub fn digits(&self, range: Range<usize>) -> impl DoubleEndedIterator<Item = Digit> {
        range.map(|at| self.bytes[at / 8] >> (7 - at % 8) & 1)
    }

    pub fn text(&self, range: Range<usize>) -> String {
        self.digits(range).map(crate::code::digit_char).collect()
    }

    pub fn reader(&self) -> BitReader<'_> {
        BitReader {
            bytes: &self.bytes,
            position: 0,
            end: self.len,
        }
    }
}

impl Extend<Digit> for Bits {
    fn extend<I: IntoIterator<Item = Digit>>(&mut self, digits: I) {
        for digit in digits {
            if self.len.is_multiple_of(8) {
                self.bytes.push(0);
            }
            self.bytes[self.len / 8] |= digit << (7 - self.len % 8);
            self.len += 1;
        }
    }
}

impl FromIterator<Digit> for Bits {
    fn from_iter<I: IntoIterator<Item = Digit>>(digits: I) -> Self {
        let mut bits = Self::default();
        bits.extend(digits);
        bits
    }
}

/// A place in a string of bits, from which numbers are read.
#[derive(Debug, Clone)]
pub(crate) struct BitReader<'a> {
    bytes: &'a [u8],
    position: usize,
    end: usize,
}

impl<'a> BitReader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self {
            bytes,
            position: 0,
            end: 8 * bytes.len(),
        }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn remaining(&self) -> usize {
        self.end - self.position
    }

    pub fn skip(&mut self, count: usize) -> Result<(), CoderError> {
        if count > self.remaining() {
            return Err(CoderError::Short);
        }
        self.position += count;
        Ok(())
    }

    /// Reads a number of `width` bits, 32 at most.
    #[inline]
    pub fn take(&mut self, width: u32) -> Result<u32, CoderError> {
        let word = word_at(self.bytes, self.position / 8) << (self.position % 8);
        self.skip(width as usize)?;
        Ok(word.unbounded_shr(64 - width) as u32)
    }

    /// Reads what [`Bits::put_gamma`] wrote.
    pub fn take_gamma(&mut self) -> Result<u32, CoderError> {
        for zeros in 0..32 {
            if self.take(1)? == 1 {
                return Ok(1 << zeros | self.take(zeros)?);
            }
        }
        Err(CoderError::Malformed("a count is too large"))
    }

    /// The bits that are left, without reading them.
    pub fn peek_all(&self) -> Vec<Digit> {
        let mut ahead = self.clone();
        let mut digits = Vec::new();
        while let Ok(bit) = ahead.take(1) {
            digits.push(bit as Digit);
        }
        digits
    }

    /// Reads the zeros that fill up a byte, and returns the bytes after it.
    pub fn finish(mut self) -> Result<&'a [u8], CoderError> {
        let padding = self.take((self.remaining() % 8) as u32)?;
        CoderError::malformed_unless(padding == 0, "the padding is not zero")?;
        Ok(&self.bytes[self.position.div_ceil(8)..])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bits_are_packed_from_the_highest_place_and_read_back() {
        let mut bits = Bits::default();
        bits.put(0b101, 3);
        bits.put(0, 0);
        bits.put_gamma(5);
        bits.extend([1, 1]);
        assert_eq!(
            (bits.bytes(), bits.len()),
            (&[0b1010_0101, 0b1100_0000][..], 10)
        );
        let mut reader = bits.reader();
        assert_eq!(
            (reader.take(3), reader.take(0), reader.take_gamma()),
            (Ok(5), Ok(0), Ok(5))
        );
        assert_eq!(
            reader.take(3),
            Err(CoderError::Short),
            "padding is not data"
        );
    }
}
