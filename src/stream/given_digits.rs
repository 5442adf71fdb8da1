//! Decoding digits that came from anywhere, as far as they go.

use super::codeword_reader::CodewordReader;
use crate::code::{Code, Decodability, Digit, Reading};
use crate::source::Symbol;
use crate::support::{Cancelled, Progress};

/// The most symbols that are decoded. One digit may stand for thousands.
const MAX_SYMBOLS: usize = 1 << 20;

/// Why the decoder stopped before the end of the digits.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum DecoderStop {
    /// The digit at this position, counted from 0, is not one of the radix.
    NoSuchDigit(usize),
    /// So many digits lead to a branch that no codeword uses.
    Unused(usize),
    /// The digits end inside a codeword.
    Unfinished,
    /// The code is not prefix-free, and no string of codewords goes further.
    NoParse,
    /// The digits can be read in several ways.
    Ambiguous,
    /// The next codeword is that of this block, whose probability is 0.
    Impossible(Vec<Symbol>),
    TooManySymbols,
}

/// What some digits decode to.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct DecodedDigits {
    pub symbols: Vec<Symbol>,
    /// The number of digits that the codewords of `symbols` take.
    pub used: usize,
    /// None if they take all.
    pub stop: Option<DecoderStop>,
}

impl DecodedDigits {
    pub fn new(code: &Code, digits: &[Digit], progress: &Progress) -> Result<Self, Cancelled> {
        let foreign = digits.iter().position(|&digit| digit >= code.radix().get());
        let readable = &digits[..foreign.unwrap_or(digits.len())];
        let mut decoded = Self::default();
        let reader = CodewordReader::new(code);
        let Some(mut readings) = reader.read_all(readable) else {
            decoded.stop = Some(DecoderStop::Ambiguous);
            return Ok(decoded);
        };
        while decoded.used < readable.len() && decoded.stop.is_none() {
            progress.reached(decoded.used, readable.len())?;
            let reading = readings.next().unwrap_or(Reading::Unfinished);
            decoded.stop = decoded.take(reading, code).err();
        }
        if let Some(position) = foreign
            && matches!(decoded.stop, None | Some(DecoderStop::Unfinished))
        {
            decoded.stop = Some(DecoderStop::NoSuchDigit(position));
        }
        Ok(decoded)
    }

    /// Adds the block that was read, or says why decoding ends here.
    fn take(&mut self, reading: Reading, code: &Code) -> Result<(), DecoderStop> {
        let is_prefix_code = code.decodability() == Decodability::Prefix;
        let (block, length) = match reading {
            Reading::Block { length: 0, .. } => return Err(DecoderStop::Ambiguous),
            Reading::Block { block, length } => (block, length),
            Reading::Unused { length } if is_prefix_code => {
                return Err(DecoderStop::Unused(length));
            }
            Reading::Unused { .. } => return Err(DecoderStop::NoParse),
            Reading::Unfinished => return Err(DecoderStop::Unfinished),
        };
        if code.source().check_possible(&block).is_err() {
            return Err(DecoderStop::Impossible(block));
        }
        if self.symbols.len() + block.len() > MAX_SYMBOLS {
            return Err(DecoderStop::TooManySymbols);
        }
        self.symbols.extend(block);
        self.used += length;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::code::{Design, Method, code_unless_refused};
    use crate::source::Source;
    use crate::support::Choice;
    use crate::testing::seeded;

    #[test]
    fn a_few_digits_cannot_ask_for_unbounded_output() {
        let design = Design {
            n: 1000,
            ..Design::default()
        };
        let progress = Progress::default();
        let code = Code::new(&Source::of("1"), &design, &progress).unwrap();
        let decoded = DecodedDigits::new(&code, &[0; 5000], &progress).unwrap();
        assert_eq!(decoded.stop, Some(DecoderStop::TooManySymbols));
        assert_eq!(decoded.used, MAX_SYMBOLS / 1000);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn any_digits_are_read_as_a_search_of_the_codewords_reads_them(
            weights in prop::collection::vec(1u64..30, 2..=4),
            method in prop::sample::select(Method::ALL),
            n in 1usize..=2,
            digits in prop::collection::vec(0u8..2, 0..30),
        ) {
            let design = Design { method, n, ..Design::default() };
            let code = code_unless_refused(&Source::counted(&weights), &design);
            let Some(code) = code.filter(|code| code.decodability() == Decodability::Prefix) else {
                return Ok(());
            };
            let word = |block: &[Symbol]| code.codeword(block).unwrap();
            let mut symbols = Vec::new();
            let mut rest = &digits[..];
            while let Some(block) = code.all_blocks().find(|block| rest.starts_with(&word(block))) {
                rest = &rest[word(&block).len()..];
                symbols.extend(block);
            }
            let is_start = |start: &[Digit]| code.all_blocks().any(|block| word(&block).starts_with(start));
            let stop = match (1..=rest.len()).find(|&length| !is_start(&rest[..length])) {
                Some(length) => Some(DecoderStop::Unused(length)),
                None => (!rest.is_empty()).then_some(DecoderStop::Unfinished),
            };
            let expected = DecodedDigits { symbols, used: digits.len() - rest.len(), stop };
            prop_assert_eq!(DecodedDigits::new(&code, &digits, &Progress::default()).unwrap(), expected);
        }
    }
}
