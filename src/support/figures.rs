//! How every figure is written, on screen and on paper.

use std::f64::consts::LOG10_2;
use std::time::Duration;

use dashu_int::UBig;

use super::{Fraction, log2};

/// A measured figure, to four decimals.
pub(crate) fn figure(value: f64) -> String {
    format!("{value:.4}")
}

/// A figure that may be tiny: four decimals, or a power of ten where those would hide it.
pub(crate) fn small(value: f64) -> String {
    if value != 0.0 && value.abs() < 0.000_5 {
        format!("{value:.2e}")
    } else {
        figure(value)
    }
}

/// An exact value rounded to `places` decimals, half up, without passing through a float.
pub(crate) fn decimal(value: &Fraction, places: usize) -> String {
    let twice = value.numerator() * UBig::from(10u8).pow(places) * 2u8 / value.denominator();
    with_decimal_point(&((twice + 1u8) / 2u8), places)
}

/// `scaled` with a point before its last `places` digits: 25 and 3 give `0.025`.
pub(crate) fn with_decimal_point(scaled: &UBig, places: usize) -> String {
    let mut digits = format!("{scaled:0>width$}", width = places + 1);
    if places > 0 {
        digits.insert(digits.len() - places, '.');
    }
    digits
}

/// A probability with `places` decimals, or as a power of ten where those would hide it.
pub(crate) fn probability(value: &Fraction, places: usize) -> String {
    let exponent = value.log2() * LOG10_2;
    if value.is_zero() || exponent > -(places as f64) - 0.01 {
        decimal(value, places)
    } else {
        scientific(exponent, places.clamp(2, 4) - 2)
    }
}

/// The fewest decimals, from 2 to 4, that show every multiple of 1/`denominator` well.
pub(crate) fn places_for(denominator: &UBig) -> usize {
    for places in 2..4 {
        if (UBig::from(10u8).pow(places) % denominator).is_zero() {
            return places;
        }
    }
    4
}

/// A fraction in lowest terms, if that takes at most `width` characters.
pub(crate) fn exact(value: &Fraction, width: usize) -> Option<String> {
    if value.is_zero() || *value == Fraction::ONE {
        return Some(value.to_string());
    }
    // Reducing a long fraction takes a while, and it almost never becomes short.
    if log2(value.denominator()) >= 256.0 {
        return None;
    }
    let text = value.to_string();
    if text.len() <= width {
        Some(text)
    } else {
        None
    }
}

/// An exact value as a fraction if that is short, else as a probability.
pub(crate) fn brief(value: &Fraction) -> String {
    exact(value, 7).unwrap_or_else(|| almost(value))
}

/// Four decimals, marked where they would pass for exactly 1.
pub(crate) fn almost(value: &Fraction) -> String {
    let text = probability(value, 4);
    if text == "1.0000" && *value != Fraction::ONE {
        format!("≈{text}")
    } else {
        text
    }
}

/// A node's probability, as briefly as tells it from others: `0.35`, `5/11` or `0.1270`.
pub(crate) fn share(weight: &UBig, denominator: &UBig) -> String {
    if weight == denominator {
        return "1".into();
    }
    let places = places_for(denominator);
    if places >= 4 && *denominator < UBig::from(100u8) {
        return format!("{weight}/{denominator}");
    }
    probability(&Fraction::new(weight.clone(), denominator.clone()), places)
}

/// A number with the decimals that it has, up to four. One that only rounds to fewer is marked `≈`.
pub(crate) fn plain(value: &Fraction) -> String {
    if value.reduced().is_int() {
        return count(value.numerator() / value.denominator());
    }
    let magnitude = value.log2();
    if magnitude > 33.0 {
        return scientific(magnitude * LOG10_2, 2);
    }
    if magnitude < -10.0 {
        return probability(value, 4);
    }
    let text = decimal(value, 4);
    let trimmed = text.trim_end_matches('0').trim_end_matches('.');
    if trimmed != text && !has_four_decimals_at_most(value) {
        format!("≈{trimmed}")
    } else {
        trimmed.into()
    }
}

pub(crate) fn has_four_decimals_at_most(value: &Fraction) -> bool {
    (value.numerator() * 10_000u16 % value.denominator()).is_zero()
}

/// "16 blocks": `symbols` to the power `n`, without working out a number of millions of digits.
pub(crate) fn blocks(symbols: usize, n: usize) -> String {
    let exponent = n as f64 * (symbols as f64).log10();
    if exponent > 11.0 {
        format!("{} blocks", scientific(exponent, 2))
    } else {
        counted(UBig::from(symbols).pow(n), "blocks")
    }
}

/// A ratio in percent, with more decimals where two would round it to 100.
pub(crate) fn percent(ratio: f64) -> String {
    if !ratio.is_finite() {
        return "–".into();
    }
    let percentage = 100.0 * ratio;
    for places in 2..9 {
        let text = format!("{percentage:.places$} %");
        if ratio >= 1.0 || !text.starts_with("100") {
            return text;
        }
    }
    format!("{percentage:.9} %")
}

/// A count with its thousands apart, or from 10^10 on as a power of ten.
pub(crate) fn count(value: impl Into<UBig>) -> String {
    let value: UBig = value.into();
    if value >= UBig::from(10_000_000_000u64) {
        return scientific(log2(&value) * LOG10_2, 2);
    }
    grouped(&value)
}

/// All digits of a count, with its thousands apart.
pub(crate) fn grouped(value: &UBig) -> String {
    let mut text = value.to_string();
    let mut ungrouped = text.len();
    while ungrouped > 3 {
        ungrouped -= 3;
        text.insert(ungrouped, ',');
    }
    text
}

/// A count with its noun: "1 block", "4 blocks". `plural` ends in s.
pub(crate) fn counted(value: impl Into<UBig>, plural: &str) -> String {
    let value: UBig = value.into();
    let noun = if value.is_one() {
        plural.trim_end_matches('s')
    } else {
        plural
    };
    format!("{} {noun}", count(value))
}

/// An age in its largest whole unit: "3 hours ago".
pub(crate) fn ago(time: Duration) -> String {
    for (seconds, unit) in [(86_400, "days"), (3600, "hours"), (60, "minutes")] {
        if time.as_secs() >= seconds {
            return counted(time.as_secs() / seconds, unit) + " ago";
        }
    }
    "just now".into()
}

/// 10 to the power `exponent`, which may lie far outside the range of floats.
pub(crate) fn scientific(exponent: f64, places: usize) -> String {
    let whole = exponent.floor();
    let mantissa = format!("{:.places$}", 10f64.powf(exponent - whole));
    let rounded_up_to_ten = mantissa.starts_with("10");
    if rounded_up_to_ten {
        format!("{:.places$}e{}", 1.0, whole + 1.0)
    } else {
        format!("{mantissa}e{whole}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exact_halves_round_up_as_on_paper() {
        // The nearest float to 0.49255 lies below it.
        assert_eq!(decimal(&Fraction::new(49_255u32, 100_000u32), 4), "0.4926");
        assert_eq!(decimal(&Fraction::new(2u8, 3u8), 2), "0.67");
    }

    #[test]
    fn a_rounded_figure_does_not_pose_as_an_exact_one() {
        let unit = UBig::from(10u8).pow(21);
        assert_eq!(plain(&Fraction::new(&unit * 2u8 + 1u8, unit.clone())), "≈2");
        assert_eq!(plain(&Fraction::new(&unit / 2u8 - 1u8, unit)), "≈0.5");
        assert_eq!(plain(&Fraction::new(106u8, 100u8)), "1.06");
        assert_eq!(plain(&Fraction::new(2u8, 3u8)), "0.6667");
    }

    #[test]
    fn extremes_stay_readable() {
        let ten = UBig::from(10u8);
        assert_eq!(
            probability(&Fraction::new(1u8, ten.pow(1000)), 4),
            "1.00e-1000"
        );
        assert_eq!(
            probability(&Fraction::new(UBig::from(9u8).pow(1000), ten.pow(1000)), 4),
            "1.75e-46"
        );
        assert_eq!(probability(&Fraction::new(1u8, 100u8), 2), "0.01");
        assert_eq!(count(UBig::ONE << 1000), "1.07e301");
        assert_eq!(
            [count(999u32), count(1000u32), count(11_881_376u32)],
            ["999", "1,000", "11,881,376"]
        );
        assert_eq!(
            [percent(0.971_81), percent(0.999_987), percent(1.0)],
            ["97.18 %", "99.999 %", "100.00 %"]
        );
    }
}
