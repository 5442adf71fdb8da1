//! The fields of a coder's tokens, and how we print them.

use crate::support::visible;

/// The fields that one coder's tokens have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TokenShape {
    Entry,
    EntryAndSymbol,
    MatchAndSymbol,
    /// A 0 and a symbol, or a 1 and a match.
    Flagged,
    Run,
}

impl TokenShape {
    /// How a list of such tokens may look.
    pub fn examples(self) -> &'static str {
        match self {
            Self::Entry => "Tokens, such as 0 1 2 4, or bits",
            Self::EntryAndSymbol => "Tokens, such as (0,x)(0,y)(1,y), or bits",
            Self::MatchAndSymbol => "Tokens, such as (0,0,x)(0,0,y)(2,4,z), or bits",
            Self::Flagged => "Tokens, such as (0,x)(0,y)(1,2,4), or bits",
            Self::Run => "Tokens, such as (x,3)(y,2) or 3x2y, or bits",
        }
    }

    /// What to say of a text that is no such token.
    pub fn advice(self) -> &'static str {
        match self {
            Self::Entry => "a token is the number of an entry, such as 4",
            Self::EntryAndSymbol => "a token is an entry and a symbol, such as (2,x)",
            Self::MatchAndSymbol => "a token is a distance, a length and a symbol, such as (2,4,x)",
            Self::Flagged => {
                "a token is a symbol, as (0,x), or a distance and a length, as (1,2,4)"
            }
            Self::Run => "a token is a symbol and a count, such as (x,3)",
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum TokenField {
    Number(usize),
    /// The name of a symbol.
    Name(String),
}

/// A token as we print it: `(2,4,z)`, or a bare number for the shape that has nothing else.
pub(crate) fn token_text(fields: &[TokenField], shape: TokenShape) -> String {
    let mut texts = Vec::new();
    for field in fields {
        texts.push(match field {
            TokenField::Number(number) => number.to_string(),
            TokenField::Name(name) => visible(name),
        });
    }
    if shape == TokenShape::Entry {
        texts.concat()
    } else {
        format!("({})", texts.join(","))
    }
}
