//! What a coder's `decode` reads from, writes its symbols to, and marks its steps on.
//!
//! A decoder asks for numbers and symbols. They come from bits, or from tokens that the user typed,
//! so one decoder serves both. Tokens are written down as the bits that would have carried them.

use std::ops::Range;

use super::bits::{BitReader, Bits};
use super::given::{GivenTokens, TokenReader};
use super::step::{StepLog, mirrored};
use super::{Agreement, Coder, CoderError, CoderResult, CoderStep, StepEvent};
use crate::source::{Alphabet, Symbol};
use crate::support::Fraction;

/// Where a decoder stops. With neither a length nor a last symbol, that is where its input ends.
#[derive(Debug, Clone, Copy)]
pub(super) struct MessageEnd {
    pub length: Option<usize>,
    /// The symbol that ends the message.
    pub until: Option<Symbol>,
    /// The most symbols that the input may ask for.
    pub most: usize,
}

impl MessageEnd {
    pub fn at_length(length: usize) -> Self {
        Self {
            length: Some(length),
            until: None,
            most: length,
        }
    }
}

pub(super) struct Decoder<'a> {
    /// The bits to decode. There are none if the input is tokens or a tag.
    pub bits: BitReader<'a>,
    tokens: Option<TokenReader<'a>>,
    /// The number that arithmetic coding decodes in place of bits.
    pub tag: Option<&'a Fraction>,
    /// The bits that stand for the tokens or the tag, as far as they have been read.
    pub implied_bits: Bits,
    pub message: Vec<Symbol>,
    /// Whether the coder finds the symbols from the last to the first.
    pub is_backward: bool,
    end: MessageEnd,
    has_met_last_symbol: bool,
    alphabet: &'a Alphabet,
    symbol_width: u32,
    log: StepLog<'a>,
}

impl<'a> Decoder<'a> {
    /// A decoder of `bits`, which appends its steps to `steps` if there is such a list.
    pub fn new(
        agreement: &Agreement<'a>,
        bits: BitReader<'a>,
        end: MessageEnd,
        steps: Option<Vec<CoderStep>>,
    ) -> Self {
        let length = end.length.unwrap_or(end.most).min(end.most);
        Self {
            bits,
            tokens: None,
            tag: None,
            implied_bits: Bits::default(),
            message: Vec::with_capacity(length),
            is_backward: false,
            end,
            has_met_last_symbol: false,
            alphabet: agreement.source.alphabet(),
            symbol_width: agreement.symbol_width(),
            log: StepLog::new(steps, length, agreement.progress),
        }
    }

    /// Makes `tokens` the input.
    pub fn read_tokens(&mut self, tokens: &'a GivenTokens) {
        self.tokens = Some(TokenReader::new(tokens));
    }

    /// Decodes. After a fault, all that the unfinished step wrote is gone again.
    pub fn run(&mut self, coder: Coder, agreement: &Agreement<'_>) -> CoderResult {
        agreement.tuning.check()?;
        let outcome = (coder.recipe().decode)(agreement, self);
        self.message.truncate(self.log.symbols_done);
        self.implied_bits.truncate(self.log.bits_done);
        if self.is_backward {
            self.message.reverse();
            for step in self.log.steps.iter_mut().flatten() {
                step.symbols = mirrored(&step.symbols, self.message.len());
            }
        }
        outcome
    }

    /// Whether only the end of the input can end the message.
    pub fn is_open_ended(&self) -> bool {
        self.end.length.is_none() && self.end.until.is_none()
    }

    /// Whether the message has its length, or its last symbol.
    pub fn is_complete(&self) -> bool {
        self.end.length == Some(self.message.len()) || self.has_met_last_symbol
    }

    /// Whether another step is to come.
    #[inline]
    pub fn has_more(&self) -> bool {
        if !self.is_open_ended() {
            return !self.is_complete();
        }
        match &self.tokens {
            Some(tokens) => tokens.has_more(),
            None => self.bits.remaining() > 0,
        }
    }

    /// Whether the input is tokens, and the one being read has no field left.
    pub fn is_token_used_up(&self) -> bool {
        self.tokens
            .as_ref()
            .is_some_and(TokenReader::is_token_used_up)
    }

    /// Whether the input has ended, with no length that asks for more.
    pub fn are_bits_used_up(&self) -> bool {
        self.tokens.is_none() && self.is_open_ended() && self.bits.remaining() == 0
    }

    /// Reads a number that was sent in `width` bits.
    #[inline]
    pub fn take_number(&mut self, width: u32) -> CoderResult<usize> {
        self.take_number_from(0, width)
    }

    /// Reads a number that was sent in `width` bits, less the `least` that it can be. A typed one
    /// may be any number, so the caller checks both of its bounds.
    #[inline]
    pub fn take_number_from(&mut self, least: usize, width: u32) -> CoderResult<usize> {
        let Some(tokens) = &mut self.tokens else {
            return Ok(least + self.bits.take(width)? as usize);
        };
        let number = tokens.take_number()?;
        let sent = number.saturating_sub(least) as u64 % (1 << width);
        self.implied_bits.put(sent, width);
        Ok(number)
    }

    /// Reads a count from 1 on, which was sent in the gamma code.
    pub fn take_count(&mut self) -> CoderResult<usize> {
        let Some(tokens) = &mut self.tokens else {
            return Ok(self.bits.take_gamma()? as usize);
        };
        let count = tokens.take_number()?;
        CoderError::malformed_unless(count > 0, "a run has at least one symbol")?;
        self.implied_bits
            .put_gamma(count.try_into().unwrap_or(u32::MAX));
        Ok(count)
    }

    /// Reads a symbol that was sent as it is.
    #[inline]
    pub fn take_symbol(&mut self) -> CoderResult<Symbol> {
        if let Some(tokens) = &mut self.tokens {
            let symbol = tokens.take_symbol(self.alphabet)?;
            self.implied_bits.put(symbol.into(), self.symbol_width);
            return Ok(symbol);
        }
        let symbol = self.bits.take(self.symbol_width)?;
        CoderError::malformed_unless(
            (symbol as usize) < self.alphabet.len(),
            "a symbol is not in the alphabet",
        )?;
        Ok(symbol)
    }

    /// Fails unless the message may grow by `count` symbols.
    pub fn check_room(&self, count: usize) -> CoderResult {
        let length = self.message.len().saturating_add(count);
        CoderError::malformed_unless(
            self.end.length.is_none_or(|whole| length <= whole),
            "a token runs past the end of the message",
        )?;
        if length > self.end.most {
            return Err(CoderError::LongMessage(self.end.most));
        }
        Ok(())
    }

    /// Repeats a stretch of the message, which may run on into what it adds.
    pub fn copy(&mut self, stretch: Range<usize>) -> CoderResult {
        self.check_room(stretch.len())?;
        for at in stretch {
            self.message.push(self.message[at]);
        }
        Ok(())
    }

    /// Ends a step.
    #[inline]
    pub fn step(&mut self, event: impl FnOnce() -> StepEvent) -> CoderResult {
        if self.message.len() > self.end.most {
            return Err(CoderError::LongMessage(self.end.most));
        }
        if let Some(last) = self.end.until {
            self.has_met_last_symbol |= self.message[self.log.symbols_done..].contains(&last);
        }
        if let Some(tokens) = &mut self.tokens {
            tokens.end_token();
        }
        // One of the two is 0.
        let bits_end = self.bits.position() + self.implied_bits.len();
        self.log.end_step(self.message.len(), bits_end, event)
    }

    /// The number of bits that the steps so far cover.
    pub fn bits_done(&self) -> usize {
        self.log.bits_done
    }

    pub fn take_steps(&mut self) -> Vec<CoderStep> {
        self.log.steps.take().unwrap_or_default()
    }
}
