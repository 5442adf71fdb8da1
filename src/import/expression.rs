//! A typed weight as an exact expression: `1-0.45`, `0.5*0.6`, `2^-3`, `(1/2)^4`.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed }
//! signed  = ("+" | "-") signed | atom [ "^" signed ]
//! atom    = number | "(" sum ")"
//! ```

use dashu_base::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

use crate::source::{SourceError, Weight};

const MAX_CHARACTERS: usize = 1000;
/// The most brackets, signs and powers inside one another.
const MAX_DEPTH: usize = 32;
/// The most bits in the numerator or the denominator of any value on the way. A weight can hold
/// numbers of this size.
const MAX_BITS: usize = 1300;
const OPERATORS: &str = "+-−*×/^()";

/// Whether `text` has only the characters of an expression, and an operator among them.
pub(super) fn is_expression(text: &str) -> bool {
    let is_operator = |character| OPERATORS.contains(character);
    let is_allowed = |character| is_operator(character) || "0123456789.eE%".contains(character);
    text.contains(is_operator)
        && text.contains(|character: char| character.is_ascii_digit())
        && text.chars().all(is_allowed)
}

/// The value of `typed`, written as a decimal if it has decimals and otherwise as a fraction.
pub(super) fn evaluate(typed: &str) -> Result<Weight, SourceError> {
    if typed.len() > MAX_CHARACTERS {
        return Err(SourceError::HugeExpression(typed.into()));
    }
    let text = typed.replace('−', "-").replace('×', "*");
    let mut parser = ExpressionParser {
        typed,
        rest: &text,
        depth: 0,
    };
    let value = parser.sum()?;
    if !parser.rest.trim().is_empty() {
        return Err(SourceError::NotANumber(typed.into()));
    }
    if value < RBig::ZERO {
        return Err(SourceError::Negative(typed.into()));
    }
    if text.contains(['.', '%']) {
        Ok(Weight::decimal(value))
    } else {
        Ok(Weight::fraction(value))
    }
}

/// A parser by recursive descent, with a function for each rule of the grammar.
struct ExpressionParser<'a> {
    /// The whole expression, for the errors.
    typed: &'a str,
    /// The part that is still to read.
    rest: &'a str,
    depth: usize,
}

impl ExpressionParser<'_> {
    /// Reads past `operator` if it comes next, and tells whether it did.
    fn takes(&mut self, operator: char) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(operator) else {
            return false;
        };
        self.rest = rest;
        true
    }

    fn sum(&mut self) -> Result<RBig, SourceError> {
        let mut value = self.product()?;
        loop {
            if self.takes('+') {
                value += self.product()?;
            } else if self.takes('-') {
                value -= self.product()?;
            } else {
                return Ok(value);
            }
            self.check_size(bits(&value))?;
        }
    }

    fn product(&mut self) -> Result<RBig, SourceError> {
        let mut value = self.signed()?;
        loop {
            if self.takes('*') {
                value *= self.signed()?;
            } else if self.takes('/') {
                let divisor = self.signed()?;
                value *= self.reciprocal(divisor)?;
            } else {
                return Ok(value);
            }
            self.check_size(bits(&value))?;
        }
    }

    /// Every kind of nesting passes through here.
    fn signed(&mut self) -> Result<RBig, SourceError> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(SourceError::HugeExpression(self.typed.into()));
        }
        let value = if self.takes('-') {
            -self.signed()?
        } else if self.takes('+') {
            self.signed()?
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(value)
    }

    fn power(&mut self) -> Result<RBig, SourceError> {
        let base = self.atom()?;
        if !self.takes('^') {
            return Ok(base);
        }
        let exponent = self.signed()?;
        if !exponent.is_int() {
            return Err(SourceError::FractionalPower(self.typed.into()));
        }
        let times = usize::try_from(exponent.numerator().unsigned_abs()).unwrap_or(usize::MAX);
        // The size is judged before the power is worked out, and exactly afterwards.
        self.check_size(times.saturating_mul(bits(&base).max(2) - 1))?;
        let mut value = RBig::ONE;
        for _ in 0..times {
            value *= &base;
        }
        self.check_size(bits(&value))?;
        if exponent < RBig::ZERO {
            self.reciprocal(value)
        } else {
            Ok(value)
        }
    }

    fn atom(&mut self) -> Result<RBig, SourceError> {
        if !self.takes('(') {
            return self.number();
        }
        let value = self.sum()?;
        if self.takes(')') {
            Ok(value)
        } else {
            Err(SourceError::OpenBracket(self.typed.into()))
        }
    }

    fn number(&mut self) -> Result<RBig, SourceError> {
        let text = self.rest.trim_start();
        let (number, rest) = text.split_at(number_length(text));
        self.rest = rest;
        if number.is_empty() && !rest.is_empty() {
            return Err(SourceError::NotANumber(self.typed.into()));
        }
        let value = match number.parse::<Weight>() {
            Ok(weight) => weight.value().clone(),
            Err(error) => return Err(error.about(self.typed)),
        };
        self.check_size(bits(&value))?;
        Ok(value)
    }

    fn reciprocal(&self, value: RBig) -> Result<RBig, SourceError> {
        if value.is_zero() {
            return Err(SourceError::ZeroDenominator(self.typed.into()));
        }
        Ok(RBig::ONE / value)
    }

    fn check_size(&self, bits: usize) -> Result<(), SourceError> {
        if bits > MAX_BITS {
            return Err(SourceError::HugeExpression(self.typed.into()));
        }
        Ok(())
    }
}

/// The length of the number that `text` starts with. A sign after its `e` belongs to it.
fn number_length(text: &str) -> usize {
    let mut previous = ' ';
    for (place, character) in text.char_indices() {
        let signs_exponent = matches!(character, '+' | '-') && matches!(previous, 'e' | 'E');
        if !signs_exponent && !matches!(character, '0'..='9' | '.' | 'e' | 'E' | '%') {
            return place;
        }
        previous = character;
    }
    text.len()
}

/// The bits of the numerator or the denominator, whichever is longer.
fn bits(value: &RBig) -> usize {
    let numerator = value.numerator().unsigned_abs();
    numerator.bit_len().max(value.denominator().bit_len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operators_bind_as_in_arithmetic() {
        for (text, value) in [
            ("1-0.45", "0.55"),
            ("1 − 2 × 0.1", "0.8"),
            ("1-1/2-1/4", "1/4"),
            ("1/2/3", "1/6"),
            ("2^-3", "1/8"),
            ("2^3^2", "512"),
            ("5-2^2", "1"),
            ("-2^2+5", "1"),
            ("3*(1/3)^2*(2/3)", "2/9"),
            ("1e-2+50%", "0.51"),
            ("0^0", "1"),
        ] {
            assert_eq!(evaluate(text).unwrap().text(), value, "{text}");
        }
    }

    #[test]
    fn each_fault_is_named() {
        let fault = |text: &str| evaluate(text).unwrap_err();
        assert_eq!(fault("1-"), SourceError::Unfinished("1-".into()));
        assert_eq!(fault("(1-0.3"), SourceError::OpenBracket("(1-0.3".into()));
        assert_eq!(fault("1-2"), SourceError::Negative("1-2".into()));
        assert_eq!(fault("0^-1"), SourceError::ZeroDenominator("0^-1".into()));
        assert_eq!(fault("2^0.5"), SourceError::FractionalPower("2^0.5".into()));
        for text in ["2*)", "2(3)", "1 2"] {
            assert_eq!(fault(text), SourceError::NotANumber(text.into()));
        }
    }

    #[test]
    fn what_is_huge_or_deep_is_refused() {
        let nested = format!("{}1{}", "(".repeat(100), ")".repeat(100));
        let signs = format!("{}1", "-".repeat(100));
        let long = "1+".repeat(10_000) + "1";
        for text in [
            "9^9^9",
            "1^99999999999",
            "2^1000*2^1000",
            &nested,
            &signs,
            &long,
        ] {
            assert_eq!(
                evaluate(text),
                Err(SourceError::HugeExpression(text.into()))
            );
        }
    }
}
