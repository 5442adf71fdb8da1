//! Typical sets, fixed-length codes with errors, and R(D), in words.

use super::{Cell, ColumnKind, Page, Table};
use crate::code::Radix;
use crate::engine::{DistortionAnalysis, Typicality};
use crate::support::figures;
use crate::support::{Choice, Fraction, log2};
use crate::theory::{DistortionPoint, ErrorPoint};

/// "2^1.95 ≈ 3.86".
fn power_of_two(exponent: f64) -> String {
    let value = match exponent {
        ..10.0 => format!("{:.2}", exponent.exp2()),
        _ => figures::scientific(exponent * std::f64::consts::LOG10_2, 2),
    };
    format!("2^{exponent:.2} ≈ {value}")
}

pub(crate) fn typical_facts(typical: &Typicality) -> Vec<(&'static str, String)> {
    let share = Fraction::new(typical.count.clone(), typical.blocks.clone());
    let verdict = if typical.holds_likeliest {
        "typical"
    } else {
        "not typical"
    };
    let is_long = log2(&typical.count) > 59.0;
    let members = match &typical.count {
        count if count.is_zero() => "none at this n".into(),
        count if is_long => figures::count(count.clone()),
        count => figures::grouped(count),
    };
    let mut facts = vec![
        ("Members", members),
        ("  below", power_of_two(typical.log_count_bound)),
        ("Probability", figures::almost(&typical.probability)),
        ("  at least", figures::figure(typical.probability_bound)),
        ("All blocks", figures::count(typical.blocks.clone())),
        ("Its share", figures::probability(&share, 4)),
        ("Likeliest", verdict.into()),
        ("  its rate", figures::figure(typical.likeliest_rate)),
    ];
    facts.extend(is_long.then(|| ("Exactly", typical.count.to_string())));
    facts
}

/// What the typical set is, and what a code for it alone would gain and risk.
pub(crate) fn typical_reading(typical: &Typicality) -> String {
    let rule = format!(
        "A block is typical if its rate, −(1/n) log2 P, is less than {} away from H.",
        typical.epsilon
    );
    if typical.count.is_zero() {
        return format!("{rule} None is that close: try a larger n or ε.");
    }
    format!(
        "{rule} Numbering only those takes {}, against {} for all blocks, and covers a probability of {}. That tends to 1 as n grows.",
        figures::counted(Radix::BINARY.digits_for(&typical.count), "bits"),
        figures::count(Radix::BINARY.digits_for(&typical.blocks)),
        figures::almost(&typical.probability),
    )
}

/// "16 bits, 0.6400 a symbol".
pub(crate) fn bits_needed(typical: &Typicality) -> String {
    format!(
        "{}, {} a symbol",
        figures::counted(typical.bits, "bits"),
        figures::decimal(&Fraction::new(typical.bits, typical.n), 4)
    )
}

pub(crate) fn typical_page(typical: &Typicality) -> Page {
    let (mut page, error) = (Page::default(), &typical.error);
    page.heading(format!(
        "The typical set for n = {} and ε = {}: H = {}",
        typical.n,
        typical.epsilon,
        figures::figure(typical.entropy)
    ));
    page.facts(typical_facts(typical))
        .text(typical_reading(typical));
    page.text(format!(
        "A fixed-length code that fails with probability at most {error} needs {}.",
        bits_needed(typical)
    ));
    // The rows around the answer.
    let at = typical
        .errors
        .partition_point(|point| point.bits < typical.bits);
    let row = |&ErrorPoint { bits, error }| {
        let rate = Fraction::new(bits, typical.n);
        vec![
            bits.to_string().into(),
            Cell::new(figures::decimal(&rate, 4), rate.to_f64()),
            Cell::new(figures::small(error), error),
        ]
    };
    page.table(Table::new(
        &["bits", "rate", "least error"].map(|title| (title, ColumnKind::Number)),
        typical
            .errors
            .iter()
            .skip(at.saturating_sub(4))
            .take(9)
            .map(row),
    ));
    page
}

pub(crate) fn rate_at(distortion: &DistortionAnalysis) -> String {
    format!("R({}) = {:.6} bits", distortion.at, distortion.rate)
}

pub(crate) fn distortion_page(distortion: &DistortionAnalysis, with_rate: bool) -> Page {
    let mut page = Page::default();
    let row = |&DistortionPoint {
                   distortion: at,
                   rate,
               }| {
        vec![
            Cell::new(figures::small(at), at),
            Cell::new(format!("{rate:.6}"), rate),
        ]
    };
    page.heading(format!(
        "R(D) for {} distortion, 0 from D = {} on",
        distortion.measure.name().replace('h', "H"),
        figures::small(distortion.largest())
    ));
    page.table(Table::new(
        &[
            ("distortion", ColumnKind::Number),
            ("rate", ColumnKind::Number),
        ],
        distortion.curve.iter().map(row),
    ));
    if with_rate {
        page.text(rate_at(distortion));
    }
    page
}
