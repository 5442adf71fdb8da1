//! The bits, tokens, tag or state that the user gave, as typed and as read.

use std::sync::Arc;

use dashu_int::UBig;

use super::given_tokens::GivenTokens;
use super::token::TokenShape;
use crate::code::Digit;
use crate::source::Weight;
use crate::stream::coders::bits::Bits;
use crate::stream::coders::{Coder, CoderOutput, Tuning};
use crate::support::{
    Choice, Failure, Fraction, HasSettings, Setting, choices, figures, quoted, setting,
};

/// The most bytes of a text to decode.
const MAX_TEXT: usize = 200_000;
/// What may stand between bits.
const BIT_SEPARATORS: &str = ",|_";

choices! {
    /// The ways to write down what a coder sends.
    pub(crate) enum InputForm {
        Bits = "bits": "Zeros and ones",
        Tokens = "tokens": "The tokens of a dictionary or run-length coder",
        Tag = "tag": "A number in arithmetic coding's interval",
        State = "state": "The last state of unbounded rANS",
    }
}

/// What is to be decoded in place of the message's own bits, and where to stop.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct GivenInput {
    /// None if nothing is given.
    pub form: Option<InputForm>,
    pub text: Arc<str>,
    pub length: Option<usize>,
    /// The name of the symbol that ends the message. It may be empty.
    pub until: Arc<str>,
}

/// An input that has been read. A state is its binary digits.
#[derive(Debug, Clone)]
pub(crate) enum CodedInput {
    Bits(Bits),
    Tokens(GivenTokens),
    Tag(Fraction),
}

impl HasSettings for GivenInput {
    fn settings() -> Vec<Setting<Self>> {
        vec![
            Self::text_setting("from_bits", InputForm::Bits)
                .option("BITS", "Decode these bits, in place of coding a message"),
            Self::text_setting("from_tokens", InputForm::Tokens).option(
                "TOKENS",
                "Decode these tokens: 6 3 4, (0,0,x)(2,4,z) or <0,0,x>",
            ),
            Self::text_setting("from_tag", InputForm::Tag)
                .option("X", "Decode this decimal or fraction by arithmetic coding"),
            Self::text_setting("from_state", InputForm::State)
                .option("X", "Decode this state of rans, with --unbounded"),
            setting!(length).option("N", "Stop decoding after N symbols"),
            setting!(until).option("SYMBOL", "Stop decoding once this symbol has come"),
        ]
    }

    fn validate(&self) -> Result<(), Failure> {
        if self.text.len() > MAX_TEXT {
            let most = figures::count(MAX_TEXT);
            return Err(Failure::new(format!(
                "an input to decode has at most {most} characters"
            )));
        }
        Ok(())
    }
}

impl GivenInput {
    /// The setting that holds the text while the input has this `form`.
    fn text_setting(key: &'static str, form: InputForm) -> Setting<Self> {
        Setting::new(
            key,
            move |given: &Self| given.text_in(form),
            move |given: &mut Self, text| given.set_text(form, text),
        )
    }

    fn text_in(&self, form: InputForm) -> Arc<str> {
        if self.form == Some(form) {
            self.text.clone()
        } else {
            Arc::default()
        }
    }

    fn set_text(&mut self, form: InputForm, text: Arc<str>) -> Result<(), Failure> {
        if let Some(other) = self.form {
            let first = other.name();
            let second = form.name();
            return Err(Failure::new(format!(
                "give the {first} or the {second}, not both"
            )));
        }
        self.form = Some(form);
        self.text = text;
        Ok(())
    }

    pub fn has_stop(&self) -> bool {
        self.length.is_some() || !self.until.is_empty()
    }
}

impl InputForm {
    /// The form that `text` most likely has, for one who works with this coder.
    pub fn guess(text: &str, coder: Coder, tuning: &Tuning) -> Self {
        let text = text.trim();

        if text.contains(['.', '/']) && text.parse::<Weight>().is_ok() {
            return Self::Tag;
        }
        // Zeros and ones alone may be bits, or numbers.
        let looks_like_own_form = match coder.output() {
            CoderOutput::Tokens(TokenShape::Entry) => is_list_of_numbers(text),
            CoderOutput::State => tuning.unbounded && !text.starts_with('0'),
            CoderOutput::Bits | CoderOutput::Tokens(_) | CoderOutput::Tag => false,
        };
        if looks_like_own_form || read_bits(text).is_err() {
            coder.own_form()
        } else {
            Self::Bits
        }
    }

    /// Takes the name of a form from the start of `text`, as in `bits 101`.
    pub fn split_from(text: &str) -> (Option<Self>, &str) {
        let text = text.trim();
        let (word, rest) = text.split_once(' ').unwrap_or((text, ""));
        match Self::named(word) {
            Ok(form) => (Some(form), rest.trim_start()),
            Err(_) => (None, text),
        }
    }

    /// Reads `text` as an input of this form to `coder`.
    pub fn read(self, text: &str, coder: Coder) -> Result<CodedInput, Failure> {
        self.check_suits(coder)?;
        if self == Self::Bits {
            return read_bits(text).map(CodedInput::Bits);
        }
        match coder.output() {
            CoderOutput::Bits => read_bits(text).map(CodedInput::Bits),
            CoderOutput::Tokens(shape) => Ok(CodedInput::Tokens(GivenTokens::read(text, shape))),
            CoderOutput::Tag => read_tag(text).map(CodedInput::Tag),
            CoderOutput::State => read_state(text).map(CodedInput::Bits),
        }
    }

    /// Every coder takes bits, and its own form.
    pub fn check_suits(self, coder: Coder) -> Result<(), Failure> {
        if self == Self::Bits || self == coder.own_form() {
            return Ok(());
        }
        let mut takers = Vec::new();
        for other in Coder::ALL {
            if other.own_form() == self {
                takers.push(other.name());
            }
        }
        Err(Failure::new(format!(
            "{} has no {}: the coder must be {}",
            coder.name(),
            self.name(),
            takers.join(" or ")
        )))
    }
}

/// Whether `text` is several numbers, none with the leading zero that a group of bits may have.
fn is_list_of_numbers(text: &str) -> bool {
    let numbers: Vec<&str> = text
        .split([' ', ','])
        .filter(|number| !number.is_empty())
        .collect();
    let has_leading_zero = |number: &&str| number.len() > 1 && number.starts_with('0');
    numbers.len() > 1 && !numbers.iter().any(has_leading_zero)
}

/// Zeros and ones in any groups, or as the binary fraction `0.101`.
fn read_bits(text: &str) -> Result<Bits, Failure> {
    let text = text.trim();
    let digits = text.strip_prefix("0.").or(text.strip_prefix('.'));
    let mut bits = Bits::default();
    for character in digits.unwrap_or(text).chars() {
        if let Some(bit) = character.to_digit(2) {
            bits.extend([bit as Digit]);
        } else if !character.is_whitespace() && !BIT_SEPARATORS.contains(character) {
            return Err(Failure::new(format!(
                "bit {} is {}, but a bit is 0 or 1",
                bits.len() + 1,
                quoted(&character.to_string())
            )));
        }
    }
    Ok(bits)
}

fn read_tag(text: &str) -> Result<Fraction, Failure> {
    let text = text.trim();
    if let Ok(number) = text.replace(',', ".").parse::<Weight>() {
        let tag = Fraction::of(number.value().clone());
        if tag < Fraction::ONE {
            return Ok(tag);
        }
    }
    Err(Failure::new(format!(
        "{} is not a tag: write a number from 0 to below 1, such as 0.63 or 5/8",
        quoted(text)
    )))
}

/// The binary digits of a whole number, of which 0 has one.
fn read_state(text: &str) -> Result<Bits, Failure> {
    let Ok(state) = text.trim().replace(',', "").parse::<UBig>() else {
        let text = quoted(text);
        return Err(Failure::new(format!(
            "{text} is not a state: write a whole number"
        )));
    };
    Ok(Bits::of_number(&state))
}
