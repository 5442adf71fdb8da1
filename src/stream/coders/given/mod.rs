//! What the user gives a decoder in place of our own bits, and how its text is read.

mod input;
mod symbol_name;
mod token_reader;
mod token_text;

pub(crate) use input::{CodedInput, GivenInput, InputForm};
pub(super) use token_reader::TokenReader;
pub(crate) use token_text::{GivenTokens, TokenField, TokenShape, token_text};
