//! What the user gives a decoder in place of our own bits, and how its text is read.

mod given_tokens;
mod input;
mod symbol_name;
mod token;
mod token_reader;

pub(crate) use given_tokens::GivenTokens;
pub(crate) use input::{CodedInput, GivenInput, InputForm};
pub(crate) use token::{TokenField, TokenShape, token_text};
pub(super) use token_reader::TokenReader;
