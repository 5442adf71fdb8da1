//! A message under a block code.
//!
//! The digits are never stored. An index of where every 64th codeword starts lets any window of
//! the stream be made again at once, however long the message.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

use super::codeword_reader::CodewordReader;
use crate::code::{Code, Digit, Reading};
use crate::source::{Message, SourceError, Symbol};
use crate::support::{Cancelled, Progress};

const STRIDE: usize = 64;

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

pub(crate) struct EncodedMessage {
    code: Arc<Code>,
    message: Message,
    /// The first symbol and the first digit of every [`STRIDE`]th block.
    index: Vec<(usize, u64)>,
    /// The length of each block's codeword, which at large n is slow to find again.
    lengths: Vec<u32>,
    digits: u64,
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
        let (mut index, mut lengths, mut digits) = (Vec::new(), Vec::new(), 0);
        let mut known = KnownLengths::new(code);
        let mut at = 0;
        while at < symbols.len() {
            if lengths.len() % STRIDE == 0 {
                index.push((at, digits));
                if code.design().n > 2 || index.len() % 256 == 0 {
                    progress.reached(at, symbols.len())?;
                }
            }
            let block = code.first_block(&symbols[at..]);
            at += block.len();
            let length = known.of(block);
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
        let each = self
            .code
            .radix()
            .digits_for(&self.code.source().sorted().len().into());
        (self.message.len() * each.max(1)) as u64
    }

    /// The pieces from the one that holds digit `position` on.
    pub fn pieces_from(&self, position: u64) -> impl Iterator<Item = EncodedBlock<'_>> {
        let entry = self
            .index
            .partition_point(|&(_, start)| start < position)
            .saturating_sub(1);
        let (mut at, mut start) = self.index.get(entry).copied().unwrap_or_default();
        let pieces = self.lengths[entry * STRIDE..].iter().map(move |&length| {
            let rest = &self.message.symbols()[at..];
            let block = self.code.first_block(rest);
            let piece = EncodedBlock {
                real: block.len().min(rest.len()),
                block,
                start,
                length: length as usize,
            };
            (at, start) = (at + piece.real, piece.end());
            piece
        });
        pieces.skip_while(move |piece| piece.end() <= position && piece.start < position)
    }

    /// The piece whose codeword holds digit `position`.
    pub fn piece_at(&self, position: u64) -> Option<EncodedBlock<'_>> {
        (position < self.digits).then(|| {
            self.pieces_from(position)
                .find(|piece| piece.end() > position)
        })?
    }

    /// The digits from `position` on.
    pub fn digits_from(&self, position: u64) -> impl Iterator<Item = Digit> {
        self.pieces_from(position).flat_map(move |piece| {
            let codeword = self.code.codeword(&piece.block).unwrap_or_default();
            codeword
                .0
                .into_iter()
                .skip(position.saturating_sub(piece.start) as usize)
        })
    }

    pub fn bytes(&self) -> usize {
        4 * (self.lengths.len() + self.message.len())
    }
}

/// Remembers the lengths of blocks that were seen before, up to a bound.
struct KnownLengths<'a> {
    code: &'a Code,
    /// For blocks of one or two symbols, by their number in dictionary order.
    short: Vec<Option<u32>>,
    long: HashMap<Cow<'a, [Symbol]>, u32>,
}

impl<'a> KnownLengths<'a> {
    const MOST: usize = 1 << 20;

    fn new(code: &'a Code) -> Self {
        let short = code
            .source()
            .len()
            .checked_pow(code.design().n as u32)
            .filter(|&blocks| blocks <= Self::MOST);
        Self {
            code,
            short: vec![None; short.unwrap_or(0)],
            long: HashMap::new(),
        }
    }

    fn of(&mut self, block: Cow<'a, [Symbol]>) -> u32 {
        let code = self.code;
        if !self.short.is_empty() && block.len() == code.design().n {
            let number = block.iter().fold(0, |number, &symbol| {
                number * code.source().len() + symbol as usize
            });
            return *self.short[number].get_or_insert_with(|| code.length(&block) as u32);
        }
        if self.long.len() == Self::MOST {
            self.long.clear();
        }
        *self
            .long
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
    let (reader, mut message, mut at) = (CodewordReader::new(code), Vec::new(), 0);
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
    use crate::code::{Design, Method, OwnCode, Radix};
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
            let Ok(code) = Code::new(&source, &design, &Progress::default()).map(Arc::new) else { return Ok(()) };
            let message = Message::sample(&source, length, 7);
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
