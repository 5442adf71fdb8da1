//! The `[code]` part of a saved document.

use serde::{Deserialize, Serialize};

use super::values::{choice, within};
use crate::code::{Codeword, DIVISOR, Design, MAX_LENGTH, OwnCode, Radix, WORD_LENGTH};
use crate::support::Choice;
use crate::support::Failure;

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct CodePart {
    method: Option<String>,
    n: Option<usize>,
    radix: Option<u32>,
    ties: Option<String>,
    labels: Option<String>,
    max_length: Option<usize>,
    word_length: Option<usize>,
    divisor: Option<usize>,
    /// The user's own code, in one of two forms, and the digits to parse under it.
    codewords: Option<String>,
    lengths: Option<String>,
    pub parse: Option<String>,
}

impl CodePart {
    pub fn of(design: &Design, digits: &Codeword) -> Self {
        let own = Some(design.own.to_string()).filter(|text| !text.is_empty());
        let (codewords, lengths) = if let OwnCode::Words(_) = design.own {
            (own, None)
        } else {
            (None, own)
        };
        Self {
            method: Some(design.method.name().into()),
            n: Some(design.n),
            radix: Some(design.radix.get().into()),
            ties: Some(design.ties.name().into()),
            labels: Some(design.labels.name().into()),
            max_length: design.parameters.get(&MAX_LENGTH),
            word_length: design.parameters.get(&WORD_LENGTH),
            divisor: design.parameters.get(&DIVISOR),
            codewords,
            lengths,
            parse: Some(digits.to_string()).filter(|text| !text.is_empty()),
        }
    }

    pub fn read(&self) -> Result<Design, Failure> {
        let default = Design::default();
        let mut parameters = default.parameters;
        for (parameter, value) in [
            (&MAX_LENGTH, self.max_length),
            (&WORD_LENGTH, self.word_length),
            (&DIVISOR, self.divisor),
        ] {
            if let Some(value) = value {
                parameters.set(parameter, value);
            }
        }
        Ok(Design {
            method: choice(self.method.as_ref())?,
            n: within("n", self.n, default.n, Design::MAX_SHOWN_N)?,
            radix: self.radix.map_or(Ok(default.radix), Radix::new)?,
            ties: choice(self.ties.as_ref())?,
            labels: choice(self.labels.as_ref())?,
            parameters,
            own: match (&self.codewords, &self.lengths) {
                (Some(_), Some(_)) => {
                    return Err(Failure::new("give codewords or lengths, not both"));
                }
                (_, Some(lengths)) => OwnCode::lengths(lengths)?,
                (words, None) => {
                    OwnCode::words(words.as_deref().unwrap_or_default(), Radix::LARGEST)?
                }
            },
        })
    }
}
