//! A place in the tokens that the user typed, from which a decoder takes their fields.

use super::given_tokens::GivenTokens;
use super::token::TokenField;
use crate::source::{Alphabet, SourceError, Symbol};
use crate::stream::coders::CoderError;

pub(in crate::stream::coders) struct TokenReader<'a> {
    given: &'a GivenTokens,
    token: usize,
    /// The number of that token's fields that have been taken.
    field: usize,
}

impl<'a> TokenReader<'a> {
    pub fn new(given: &'a GivenTokens) -> Self {
        Self {
            given,
            token: 0,
            field: 0,
        }
    }

    /// Whether any text is left, be it a token or not.
    pub fn has_more(&self) -> bool {
        self.token < self.given.tokens.len() || self.given.unread.is_some()
    }

    pub fn is_token_used_up(&self) -> bool {
        let token = self.given.tokens.get(self.token);
        token.is_some_and(|token| self.field == token.fields.len())
    }

    /// Goes on to the next token.
    pub fn end_token(&mut self) {
        self.token += 1;
        self.field = 0;
    }

    pub fn take_number(&mut self) -> Result<usize, CoderError> {
        match self.take_field()? {
            TokenField::Number(number) => Ok(*number),
            TokenField::Name(_) => Err(CoderError::Malformed(self.given.shape.advice())),
        }
    }

    pub fn take_symbol(&mut self, alphabet: &Alphabet) -> Result<Symbol, CoderError> {
        match self.take_field()? {
            TokenField::Name(name) => {
                let symbol = alphabet.position(name);
                symbol.ok_or_else(|| SourceError::UnknownSymbol(name.clone()).into())
            }
            TokenField::Number(_) => Err(CoderError::Malformed(self.given.shape.advice())),
        }
    }

    fn take_field(&mut self) -> Result<&'a TokenField, CoderError> {
        CoderError::malformed_unless(self.has_more(), "the tokens end before the message does")?;
        let token = self.given.tokens.get(self.token);
        let field = token.and_then(|token| token.fields.get(self.field));
        self.field += 1;
        field.ok_or(CoderError::Malformed(self.given.shape.advice()))
    }
}
