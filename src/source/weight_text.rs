//! The notations of a weight: from its text to its exact value, and from a value to a decimal.

use dashu_base::UnsignedAbs;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::SourceError;
use super::maxima::{MAX_DIGITS, MAX_EXPONENT};
use crate::support::figures::with_decimal_point;

/// The value of a weight with or without a sign. An error may name only a part of `text`.
pub(super) fn value_of(text: &str) -> Result<RBig, SourceError> {
    // A large table is mostly counts.
    if text.len() <= MAX_DIGITS
        && let Ok(count) = text.parse::<u64>()
    {
        return Ok(count.into());
    }
    if let Some(rest) = text.strip_prefix(['-', '−'])
        && (rest.is_empty() || unsigned_value(rest).is_ok())
    {
        return Err(SourceError::Negative(text.into()));
    }
    unsigned_value(text.strip_prefix('+').unwrap_or(text))
}

/// The value of a percentage, a fraction or a decimal.
fn unsigned_value(text: &str) -> Result<RBig, SourceError> {
    if let Some(percent) = text.strip_suffix('%') {
        return Ok(decimal_value(percent.trim_end())? / RBig::from(100u8));
    }
    let Some((above, below)) = text.split_once('/') else {
        return decimal_value(text);
    };
    let numerator = decimal_value(above.trim_end())?;
    let denominator = decimal_value(below.trim_start())?;
    if denominator.is_zero() {
        return Err(SourceError::ZeroDenominator(text.into()));
    }
    Ok(numerator / denominator)
}

/// The value of a decimal number with an optional exponent.
fn decimal_value(text: &str) -> Result<RBig, SourceError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let power = exponent.strip_prefix(['-', '+']).unwrap_or(exponent);
    let all_digits = only_digits(whole) && only_digits(decimals) && only_digits(power);
    if !all_digits || (mantissa.is_empty() && !text.is_empty()) {
        return Err(SourceError::NotANumber(text.into()));
    }
    if mantissa.is_empty() || mantissa.ends_with('.') || power.is_empty() {
        return Err(SourceError::Unfinished(text.into()));
    }
    if whole.len() + decimals.len() > MAX_DIGITS {
        return Err(SourceError::TooManyDigits(text.into()));
    }
    let Ok(power @ ..=MAX_EXPONENT) = power.parse::<usize>() else {
        return Err(SourceError::Exponent(text.into()));
    };
    let Ok(mut numerator) = UBig::from_str_radix(&[whole, decimals].concat(), 10) else {
        return Err(SourceError::NotANumber(text.into()));
    };
    let ten = UBig::from(10u8);
    let mut denominator = ten.pow(decimals.len());
    if exponent.starts_with('-') {
        denominator *= ten.pow(power);
    } else {
        numerator *= ten.pow(power);
    }
    Ok(RBig::from_parts(numerator.into(), denominator))
}

fn only_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The shortest decimal that equals `value`, if a weight can hold it.
pub(super) fn decimal_text(value: &RBig) -> Option<String> {
    // A decimal ends only if the denominator is made of twos and fives.
    let twos = value.denominator().trailing_zeros().unwrap_or(0);
    let mut rest = value.denominator() >> twos;
    let mut fives = 0;
    while &rest % 5u8 == 0 {
        rest /= 5u8;
        fives += 1;
    }
    let places = twos.max(fives);
    if !rest.is_one() || places >= MAX_DIGITS {
        return None;
    }
    let scale = UBig::from(10u8).pow(places);
    let scaled = value.numerator().unsigned_abs() * scale / value.denominator();
    Some(with_decimal_point(&scaled, places))
}
