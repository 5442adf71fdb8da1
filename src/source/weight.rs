//! A weight as it was typed, with its exact value.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;
use std::sync::Arc;

use dashu_ratio::RBig;

use super::SourceError;
use super::maxima::MAX_DIGITS;
use super::short_text::ShortText;
use super::weight_text::{decimal_text, value_of};
use crate::support::{Fraction, figures, log2};

/// The most characters of a weight that are shown as they were typed.
const MAX_SHOWN: usize = 12;

/// A non-negative number written as `0.4`, `2/5`, `40%`, `12` or `1e-3`. Equal means typed alike.
#[derive(Debug, Clone)]
pub(crate) struct Weight {
    text: ShortText,
    value: RBig,
    /// The weight that the user typed, if sliding has moved it since.
    moved_from: Option<Arc<Weight>>,
}

impl Weight {
    pub fn value(&self) -> &RBig {
        &self.value
    }

    pub fn to_f64(&self) -> f64 {
        self.value.to_f64().value()
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text for a reader. A weight that was moved, or has a very long text, is rounded.
    pub fn shown(&self) -> String {
        let is_readable = self.text.len() <= MAX_SHOWN || self.value.is_int();
        if self.moved_from.is_none() && is_readable {
            return self.text.to_string();
        }
        if self.as_typed().is_percentage() {
            let percentage = Fraction::of(&self.value * RBig::from(100u8));
            return format!("{}%", figures::probability(&percentage, 2));
        }
        figures::probability(&Fraction::of(self.value.clone()), 4)
    }

    /// The weight as it was before it was moved.
    pub fn as_typed(&self) -> &Self {
        self.moved_from.as_deref().unwrap_or(self)
    }

    /// The weight after sliding has given it this `value`. Back where it began, it has its old text.
    pub fn moved_to(&self, value: RBig) -> Self {
        let typed = self.as_typed();
        if typed.value == value {
            return typed.clone();
        }
        Self {
            moved_from: Some(Arc::new(typed.clone())),
            ..typed.written_alike(value)
        }
    }

    /// `value` in this weight's notation.
    pub fn written_alike(&self, value: RBig) -> Self {
        if self.text.contains('/') {
            Self::fraction(value)
        } else if self.is_percentage() {
            Self::percent(value)
        } else {
            Self::decimal(value)
        }
    }

    /// Whether it was typed as a whole number.
    pub fn is_count(&self) -> bool {
        self.moved_from.is_none() && self.value.is_int() && !self.text.contains(['%', '/'])
    }

    fn is_percentage(&self) -> bool {
        self.text.ends_with('%')
    }

    /// Whether the denominator of `value` is one that a typed weight can have.
    pub fn can_hold(value: &RBig) -> bool {
        log2(value.denominator()) * std::f64::consts::LOG10_2 <= MAX_DIGITS as f64
    }

    fn written(text: impl AsRef<str>, value: RBig) -> Self {
        Self {
            text: ShortText::new(text.as_ref()),
            value,
            moved_from: None,
        }
    }

    /// `value`, which is not negative, written as a fraction.
    pub fn fraction(value: RBig) -> Self {
        Self::written(value.to_string(), value)
    }

    /// `value` written as a decimal, or as a fraction if its decimal would never end.
    pub fn decimal(value: RBig) -> Self {
        match decimal_text(&value) {
            Some(text) => Self::written(text, value),
            None => Self::fraction(value),
        }
    }

    /// `value` written in percent, or as a fraction if that would never end.
    pub fn percent(value: RBig) -> Self {
        match decimal_text(&(&value * RBig::from(100u8))) {
            Some(text) => Self::written(format!("{text}%"), value),
            None => Self::fraction(value),
        }
    }
}

impl From<u64> for Weight {
    fn from(count: u64) -> Self {
        Self::fraction(count.into())
    }
}

impl FromStr for Weight {
    type Err = SourceError;

    fn from_str(typed: &str) -> Result<Self, SourceError> {
        let text = typed.trim();
        let value = value_of(text).map_err(|error| error.about(text))?;
        Ok(Self::written(text, value))
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.text)
    }
}

impl PartialEq for Weight {
    fn eq(&self, other: &Self) -> bool {
        self.text() == other.text()
    }
}

impl Eq for Weight {}

impl Hash for Weight {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text().hash(state);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn value(text: &str) -> Result<String, SourceError> {
        text.parse::<Weight>()
            .map(|weight| weight.value.to_string())
    }

    #[test]
    fn every_notation_is_exact() {
        for text in [
            "0.4",
            ".4",
            "2/5",
            "40%",
            "40 %",
            "4e-1",
            "0.04E+1",
            "+0.4",
            " 0.2 / 0.5 ",
        ] {
            assert_eq!(value(text).as_deref(), Ok("2/5"), "{text}");
        }
    }

    #[test]
    fn half_typed_values_are_told_from_wrong_ones() {
        for text in ["", ".", "0.", "1/", "1e", "1e-"] {
            assert_eq!(value(text), Err(SourceError::Unfinished(text.into())));
        }
        for text in ["half", "e", "1.2.3", "1/2/3", "0x10", "nan", "--1", "1_0"] {
            assert_eq!(value(text), Err(SourceError::NotANumber(text.into())));
        }
        assert_eq!(value("-2"), Err(SourceError::Negative("-2".into())));
        assert_eq!(
            value("1/0"),
            Err(SourceError::ZeroDenominator("1/0".into()))
        );
        assert_eq!(
            value("1e-999999999"),
            Err(SourceError::Exponent("1e-999999999".into()))
        );
    }

    #[test]
    fn values_are_written_as_briefly_as_they_allow() {
        let ratio = |above: u32, below: u32| RBig::from_parts(above.into(), below.into());
        assert_eq!(Weight::decimal(ratio(1, 40)).text(), "0.025");
        assert_eq!(Weight::percent(ratio(1, 8)).text(), "12.5%");
        assert_eq!(Weight::decimal(ratio(1, 3)).text(), "1/3");
    }
}
