//! A message under a block code.
//!
//! The digits are never stored. An index of where every 64th codeword starts lets any window of
//! the stream be made again at once, however long the message.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

use super::codeword_reader::CodewordReader;
use crate::code::{Code, Codeword, Digit, Reading};
use crate::source::{Message, SourceError, Symbol};
use crate::support::{Cancelled, Progress};

/// The number of blocks from one entry of the index to the next.
const STRIDE: usize = 64;

/// Why a message cannot be encoded under a block code, or digits cannot be decoded.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum StreamError {
    #[error(transparent)]
    Source(#[from] SourceError),
    #[error("no codeword starts like the digits from position {0} on")]
    NoCodeword(usize),
    #[error("the digits end after {found} symbols, but the message has {expected}")]
    TooShort { found: usize, expected: usize },
    #[error("the message ends at digit {0}, but more digits follow")]
    TooLong(usize),
    #[error(
        "the code is not uniquely decodable, and these digits can be read in more than one way"
    )]
    Ambiguous,
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// A message, its code, and where its codewords lie in the stream.
pub(crate) struct EncodedMessage {
    code: Arc<Code>,
    message: Message,
    /// The start of every [`STRIDE`]th block.
    index: Vec<BlockStart>,
    /// The length of each block's codeword, which at large n is slow to find again.
    lengths: Vec<u32>,
    digits: u64,
}

/// Where a block starts in the message, and where its codeword starts in the stream.
#[derive(Clone, Copy, Default)]
struct BlockStart {
    symbol: usize,
    digit: u64,
}

/// One block of the message and the place of its codeword in the stream.
#[derive(Debug, Clone)]
pub(crate) struct EncodedBlock<'a> {
    pub block: Cow<'a, [Symbol]>,
    /// How many of the block's symbols are the message's; the rest is padding.
    pub real: usize,
    pub start: u64,
    pub length: usize,
}

impl EncodedBlock<'_> {
    pub fn end(&self) -> u64 {
        self.start + self.length as u64
    }
}

impl EncodedMessage {
    pub fn new(
        code: &Arc<Code>,
        message: &Message,
        progress: &Progress,
    ) -> Result<Self, StreamError> {
        let message = message.in_terms_of(code.source().alphabet())?;
        let symbols = message.symbols();
        code.source().check_possible(symbols)?;
        let mut index = Vec::new();
        let mut lengths = Vec::new();
        let mut digits = 0;
        let mut known = KnownLengths::new(code);
        let mut at = 0;
        while at < symbols.len() {
            if lengths.len() % STRIDE == 0 {
                index.push(BlockStart {
                    symbol: at,
                    digit: digits,
                });
                // Short blocks are so quick that a report at every stride would slow them.
                if code.design().n > 2 || index.len() % 256 == 0 {
                    progress.reached(at, symbols.len())?;
                }
            }
            let block = code.first_block(&symbols[at..]);
            at += block.len();
            let length = known.length_of(block);
            lengths.push(length);
            digits += u64::from(length);
        }
        Ok(Self {
            code: Arc::clone(code),
            message,
            index,
            lengths,
            digits,
        })
    }

    pub fn code(&self) -> &Arc<Code> {
        &self.code
    }

    pub fn message(&self) -> &Message {
        &self.message
    }

    /// The length of the stream.
    pub fn len(&self) -> u64 {
        self.digits
    }

    /// The length that the stream would have if every symbol took the same number of digits.
    pub fn fixed_len(&self) -> u64 {
        let possible_symbols = self.code.source().sorted().len();
        let each = self.code.radix().digits_for(&possible_symbols.into());
        (self.message.len() * each.max(1)) as u64
    }

    /// The blocks from the one whose codeword holds digit `position` on.
    pub fn sent_blocks_from(&self, position: u64) -> impl Iterator<Item = EncodedBlock<'_>> {
        let entries_before = self.index.partition_point(|start| start.digit < position);
        let entry = entries_before.saturating_sub(1);
        let mut next = self.index.get(entry).copied().unwrap_or_default();
        let lengths = self.lengths[entry * STRIDE..].iter();
        let blocks = lengths.map(move |&length| self.take_block(&mut next, length));
        blocks.skip_while(move |block| block.end() <= position && block.start < position)
    }

    /// The block that starts at `next` and has a codeword of this `length`. Moves `next` past it.
    fn take_block(&self, next: &mut BlockStart, length: u32) -> EncodedBlock<'_> {
        let rest = &self.message.symbols()[next.symbol..];
        let block = self.code.first_block(rest);
        let taken = EncodedBlock {
            real: block.len().min(rest.len()),
            block,
            start: next.digit,
            length: length as usize,
        };
        next.symbol += taken.real;
        next.digit = taken.end();
        taken
    }

    /// The block whose codeword holds digit `position`.
    pub fn sent_block_at(&self, position: u64) -> Option<EncodedBlock<'_>> {
        if position >= self.digits {
            return None;
        }
        self.sent_blocks_from(position)
            .find(|block| block.end() > position)
    }

    /// The digits from `position` on.
    pub fn digits_from(&self, position: u64) -> impl Iterator<Item = Digit> {
        let blocks = self.sent_blocks_from(position);
        blocks.flat_map(move |block| self.digits_of(&block, position))
    }

    /// The digits of a block's codeword, but for any that lie before `position`.
    fn digits_of(
        &self,
        block: &EncodedBlock<'_>,
        position: u64,
    ) -> impl Iterator<Item = Digit> + use<> {
        let Codeword(digits) = self.code.codeword(&block.block).unwrap_or_default();
        let skipped = position.saturating_sub(block.start);
        digits.into_iter().skip(skipped as usize)
    }

    /// Roughly the memory that it takes.
    pub fn bytes(&self) -> usize {
        4 * (self.lengths.len() + self.message.len())
    }
}

/// Remembers the lengths of blocks that were seen before, up to a bound.
struct KnownLengths<'a> {
    code: &'a Code,
    /// If the blocks are few enough: the length for each, by its number in dictionary order.
    by_number: Vec<Option<u32>>,
    /// The lengths for all other blocks.
    by_block: HashMap<Cow<'a, [Symbol]>, u32>,
}

impl<'a> KnownLengths<'a> {
    /// The most lengths that are remembered.
    const MOST: usize = 1 << 20;

    fn new(code: &'a Code) -> Self {
        let by_number = match code.source().len().checked_pow(code.design().n as u32) {
            Some(blocks) if blocks <= Self::MOST => vec![None; blocks],
            _ => Vec::new(),
        };
        Self {
            code,
            by_number,
            by_block: HashMap::new(),
        }
    }

    fn length_of(&mut self, block: Cow<'a, [Symbol]>) -> u32 {
        let code = self.code;
        if !self.by_number.is_empty() && block.len() == code.design().n {
            let mut number = 0;
            for &symbol in block.iter() {
                number = number * code.source().len() + symbol as usize;
            }
            return *self.by_number[number].get_or_insert_with(|| code.length(&block) as u32);
        }
        if self.by_block.len() == Self::MOST {
            self.by_block.clear();
        }
        *self
            .by_block
            .entry(block)
            .or_insert_with_key(|block| code.length(block) as u32)
    }
}

/// The message of `symbols` symbols that `digits` encode. Its length tells padding from data.
pub(crate) fn decode(
    code: &Code,
    digits: &[Digit],
    symbols: usize,
) -> Result<Vec<Symbol>, StreamError> {
    let reader = CodewordReader::new(code);
    let mut message = Vec::new();
    let mut at = 0;
    let mut readings = reader.read_all(digits).ok_or(StreamError::Ambiguous)?;
    while message.len() < symbols {
        match readings.next().unwrap_or(Reading::Unfinished) {
            Reading::Block { block, length } => {
                message.extend(block);
                at += length;
            }
            Reading::Unused { .. } => return Err(StreamError::NoCodeword(at + 1)),
            Reading::Unfinished => {
                return Err(StreamError::TooShort {
                    found: message.len(),
                    expected: symbols,
                });
            }
        }
    }
    if at < digits.len() {
        return Err(StreamError::TooLong(at));
    }
    message.truncate(symbols);
    Ok(message)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::code::{CodeError, Design, Method, OwnCode, Radix};
    use crate::source::Source;
    use crate::support::Choice;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn messages_come_back_and_any_window_matches_the_whole(
            weights in prop::collection::vec(1u64..30, 1..=3),
            method in prop::sample::select(Method::ALL),
            n in prop_oneof![Just(1), 1usize..=4, Just(21)],
            radix in prop_oneof![Just(2), 2u32..=5],
            length in 0usize..300,
        ) {
            let source = Source::counted(&weights);
            // Uniquely decodable, but its first codeword is told from the second only at the end of a run of ones.
            let own = OwnCode::words(["0", "0 01", "0 01 11"][weights.len() - 1], Radix::BINARY).unwrap();
            let design = Design { method, n, radix: Radix::new(radix).unwrap(), own, ..Design::default() };
            let code = match Code::new(&source, &design, &Progress::default()) {
                Ok(code) => Arc::new(code),
                Err(CodeError::BinaryOnly { .. }) if radix != 2 => return Ok(()),
                Err(CodeError::OwnBlocks(_)) if method == Method::Tunstall && n > 1 => return Ok(()),
                Err(CodeError::TooLarge { .. } | CodeError::TooMany { .. }) if n == 21 && method != Method::Huffman => return Ok(()),
                Err(error) => panic!("{method:?} fails at n = {n}, radix {radix}: {error:?}"),
            };
            let message = Message::sample(&source, length, 7, &Default::default());
            let encoded = EncodedMessage::new(&code, &message, &Progress::default()).unwrap();
            let digits: Vec<Digit> = encoded.digits_from(0).collect();
            prop_assert_eq!(digits.len() as u64, encoded.len());
            let expected = if method == Method::OneToOne { Err(StreamError::Ambiguous) } else { Ok(message.symbols().to_vec()) };
            prop_assert_eq!(decode(&code, &digits, length), expected);
            for from in [digits.len() / 3, digits.len() * 9 / 10, digits.len()] {
                prop_assert_eq!(encoded.digits_from(from as u64).collect::<Vec<_>>(), &digits[from..]);
            }
        }
    }
}
