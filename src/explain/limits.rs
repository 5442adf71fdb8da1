//! Typical sets, fixed-length codes with errors, and R(D), in words.

use super::{Cell, ColumnKind, Page, Table, limit_charts};
use crate::code::Radix;
use crate::engine::{DistortionAnalysis, Typicality};
use crate::support::{Fraction, figures, log2};
use crate::theory::DistortionMeasure;

/// A power of two with its value: "2^1.95 ≈ 3.86".
fn power_of_two(exponent: f64) -> String {
    let value = if exponent < 10.0 {
        format!("{:.2}", exponent.exp2())
    } else {
        figures::scientific(exponent * std::f64::consts::LOG10_2, 2)
    };
    format!("2^{exponent:.2} ≈ {value}")
}

/// The size and the probability of a typical set beside their bounds, as labels and values.
pub(crate) fn typical_facts(typical: &Typicality) -> Vec<(&'static str, String)> {
    let share = Fraction::new(typical.count.clone(), typical.blocks.clone());
    let verdict = if typical.holds_likeliest {
        "typical"
    } else {
        "not typical"
    };
    let is_long = log2(&typical.count) > 59.0;
    let members = if typical.count.is_zero() {
        "none at this n".into()
    } else if is_long {
        figures::count(typical.count.clone())
    } else {
        figures::grouped(&typical.count)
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
    if is_long {
        facts.push(("Exactly", typical.count.to_string()));
    }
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
    let typical_bits = figures::counted(Radix::BINARY.digits_for(&typical.count), "bits");
    let all_bits = figures::count(Radix::BINARY.digits_for(&typical.blocks));
    let probability = figures::almost(&typical.probability);
    format!(
        "{rule} Numbering only those takes {typical_bits}, against {all_bits} for all blocks, \
         and covers a probability of {probability}. That tends to 1 as n grows."
    )
}

/// The length of the shortest fixed-length code: "16 bits, 0.6400 a symbol".
pub(crate) fn bits_needed(typical: &Typicality) -> String {
    let bits = figures::counted(typical.bits, "bits");
    let rate = figures::decimal(&Fraction::new(typical.bits, typical.n), 4);
    format!("{bits}, {rate} a symbol")
}

pub(crate) fn typical_page(typical: &Typicality) -> Page {
    let mut page = Page::default();
    page.heading(format!(
        "The typical set for n = {} and ε = {}: H = {}",
        typical.n,
        typical.epsilon,
        figures::figure(typical.entropy)
    ));
    page.facts(typical_facts(typical));
    page.text(typical_reading(typical));
    page.chart(limit_charts::histogram(typical));
    page.text(format!(
        "A fixed-length code that fails with probability at most {} needs {}.",
        typical.error,
        bits_needed(typical)
    ));
    page.table(error_table(typical));
    page.chart(limit_charts::error_chart(typical));
    page
}

/// The least errors of the nine lengths around the one that is needed.
fn error_table(typical: &Typicality) -> Table {
    let needed = typical
        .errors
        .partition_point(|point| point.bits < typical.bits);
    let mut rows = Vec::new();
    for point in typical.errors.iter().skip(needed.saturating_sub(4)).take(9) {
        let rate = Fraction::new(point.bits, typical.n);
        rows.push(vec![
            Cell::from(point.bits.to_string()),
            Cell::new(figures::decimal(&rate, 4), rate.to_f64()),
            Cell::new(figures::small(point.error), point.error),
        ]);
    }
    let columns = [
        ("bits", ColumnKind::Number),
        ("rate", ColumnKind::Number),
        ("least error", ColumnKind::Number),
    ];
    Table::new(&columns, rows)
}

/// The rate at the cursor: "R(0.1) = 0.412295 bits".
pub(crate) fn rate_at(distortion: &DistortionAnalysis) -> String {
    format!("R({}) = {:.6} bits", distortion.at, distortion.rate)
}

/// The curve as a table, and after it the rate at the cursor if `with_rate`.
pub(crate) fn distortion_page(analysis: &DistortionAnalysis, with_rate: bool) -> Page {
    let measure = match analysis.measure {
        DistortionMeasure::Hamming => "Hamming",
        DistortionMeasure::Squared => "squared",
    };
    let largest = figures::small(analysis.largest());
    let columns = [
        ("distortion", ColumnKind::Number),
        ("rate", ColumnKind::Number),
    ];
    let mut rows = Vec::new();
    for point in &analysis.curve {
        rows.push(vec![
            Cell::new(figures::small(point.distortion), point.distortion),
            Cell::new(format!("{:.6}", point.rate), point.rate),
        ]);
    }

    let mut page = Page::default();
    page.heading(format!(
        "R(D) for {measure} distortion, 0 from D = {largest} on"
    ));
    page.table(Table::new(&columns, rows));
    page.chart(limit_charts::distortion_chart(analysis));
    if with_rate {
        page.text(rate_at(analysis));
    }
    page
}
