//! Typical sets and codes that may fail, in words.

use std::ops::RangeInclusive;

use dashu_int::UBig;

use super::{Cell, ColumnKind, Page, Table, limit_charts};
use crate::code::Radix;
use crate::engine::Typicality;
use crate::support::{Fraction, figures, log2, visible};

/// A number of blocks with more bits than this is written as a power of ten.
const MAX_EXACT_BITS: f64 = 59.0;

/// A power of two with its value: "2^1.95 ≈ 3.86".
fn power_of_two(exponent: f64) -> String {
    let value = if exponent < 10.0 {
        format!("{:.2}", exponent.exp2())
    } else {
        figures::scientific(exponent * std::f64::consts::LOG10_2, 2)
    };
    format!("2^{exponent:.2} ≈ {value}")
}

fn block_count(count: &UBig) -> String {
    if log2(count) > MAX_EXACT_BITS {
        figures::count(count.clone())
    } else {
        figures::grouped(count)
    }
}

/// The size and the probability of a typical set beside their bounds, as labels and values.
pub(crate) fn typical_facts(typical: &Typicality) -> Vec<(&'static str, String)> {
    let share = Fraction::new(typical.count.clone(), typical.blocks.clone());
    let verdict = if typical.holds_likeliest {
        "typical"
    } else {
        "not typical"
    };
    let members = if typical.count.is_zero() {
        "none at this n".into()
    } else {
        block_count(&typical.count)
    };
    let fewest_members = if typical.log_count_floor.is_finite() {
        power_of_two(typical.log_count_floor)
    } else {
        "0, while nε² ≤ σ²".into()
    };
    let mut facts = vec![
        ("Members", members),
        ("  at least", fewest_members),
        ("  below", power_of_two(typical.log_count_bound)),
        ("Probability", figures::almost(&typical.probability)),
        ("  at least", figures::figure(typical.probability_bound)),
        ("σ²", figures::figure(typical.variance)),
    ];
    if !typical.counts.is_empty() {
        facts.push(("Counts", counts_text(typical)));
    }
    facts.extend([
        ("Its share", figures::probability(&share, 4)),
        ("  of all", figures::count(typical.blocks.clone())),
        ("Likeliest", verdict.into()),
        ("  its rate", figures::figure(typical.likeliest_rate)),
    ]);
    facts
}

/// Adds every digit of the number of members, if the facts give it only as a power of ten.
pub(crate) fn add_exact_count(page: &mut Page, typical: &Typicality) {
    if log2(&typical.count) > MAX_EXACT_BITS {
        page.facts([("Exactly", typical.count.to_string())]);
    }
}

/// How often each symbol occurs in a typical block: "A: 71–89, B: 11–29".
fn counts_text(typical: &Typicality) -> String {
    if typical.source.classes().len() == 1 {
        return "any".into();
    }
    let mut symbols = Vec::new();
    for one in &typical.counts {
        let name = visible(typical.source.alphabet().name(one.symbol));
        let stretches: Vec<String> = one.counts.iter().map(stretch_text).collect();
        symbols.push(format!("{name}: {}", stretches.join(" or ")));
    }
    if typical.counts.len() < typical.source.sorted().len() {
        symbols.push("and rarer ones".into());
    }
    symbols.join(", ")
}

fn stretch_text(counts: &RangeInclusive<usize>) -> String {
    if counts.start() == counts.end() {
        counts.start().to_string()
    } else {
        format!("{}–{}", counts.start(), counts.end())
    }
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
    let caveat = if typical.source.classes().len() > 2 {
        " Not every mix of the counts is typical."
    } else {
        ""
    };
    format!(
        "{rule} Numbering only those takes {typical_bits}, against {all_bits} for all blocks, \
         and covers a probability of {probability}. That tends to 1 as n grows.{caveat}"
    )
}

/// The size of the smallest set of blocks that keeps within the error: "20,457,889 blocks".
pub(crate) fn smallest_set(typical: &Typicality) -> String {
    figures::counted(typical.smallest_set.clone(), "blocks")
}

/// What each code that may fail costs, in bits for each symbol, as labels and values.
pub(crate) fn failing_costs(typical: &Typicality) -> Vec<(&'static str, String)> {
    let fixed = Fraction::new(typical.bits, typical.n);
    let mut costs = vec![
        ("Fixed", figures::decimal(&fixed, 4)),
        ("Variable", figures::decimal(&typical.variable_length, 4)),
    ];
    if let Some(bound) = typical.variable_length_bound {
        costs.push(("  bound", figures::figure(bound)));
    }
    costs.push(("H", figures::figure(typical.entropy)));
    costs
}

/// How the two codes that may fail work.
pub(crate) fn failing_reading(typical: &Typicality) -> String {
    format!(
        "Both codes give up the least likely blocks, with a probability of at most {}. \
         The fixed one numbers the rest, in {}. The variable one gives them the empty string, 0, 1, 00 and so \
         on by falling probability, and so cannot be strung together.",
        typical.error,
        figures::counted(typical.bits, "bits")
    )
}

/// The length of the shortest fixed-length code: "16 bits, 0.6400 a symbol".
fn bits_needed(typical: &Typicality) -> String {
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
    add_exact_count(&mut page, typical);
    page.chart(limit_charts::histogram(typical));
    page.heading(format!("Codes that may fail, with P = {}", typical.error));
    page.text(format!(
        "The smallest set of blocks with probability 1 − P or more has {}.",
        members_in_full(&typical.smallest_set)
    ));
    let costs = failing_costs(typical).into_iter();
    page.facts(costs.map(|(label, value)| (label, value + " bits/symbol")));
    page.text(failing_reading(typical));
    page.text(format!(
        "A fixed-length code that fails with probability at most {} needs {}.",
        typical.error,
        bits_needed(typical)
    ));
    page.table(error_table(typical));
    page.chart(limit_charts::error_chart(typical));
    if !typical.runs.is_empty() {
        page.heading("The blocks by their counts");
        page.table(run_table(typical));
    }
    page
}

fn members_in_full(count: &UBig) -> String {
    if count.is_one() {
        "1 member".into()
    } else {
        format!("{} members", block_count(count))
    }
}

/// For a source of two symbols, a row for each count of the rarer one.
fn run_table(typical: &Typicality) -> Table {
    let rarer = typical.source.alphabet().name(typical.source.sorted()[1]);
    let count_title = format!("count of {}", visible(rarer));
    let columns = [
        (count_title.as_str(), ColumnKind::Number),
        ("blocks", ColumnKind::Number),
        ("probability", ColumnKind::Number),
        ("rate", ColumnKind::Number),
        ("", ColumnKind::Text),
    ];
    let mut rows = Vec::new();
    for (count, run) in typical.runs.iter().enumerate() {
        rows.push(vec![
            Cell::from(count.to_string()),
            Cell::from(figures::grouped(&run.blocks)),
            Cell::from(figures::probability(&run.probability, 6)),
            Cell::from(figures::figure(run.rate)),
            Cell::from(if run.is_typical { "typical" } else { "" }),
        ]);
    }
    Table::new(&columns, rows)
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
            Cell::decimal(&rate),
            Cell::small(point.error),
        ]);
    }
    let columns = [
        ("bits", ColumnKind::Number),
        ("rate", ColumnKind::Number),
        ("least error", ColumnKind::Number),
    ];
    Table::new(&columns, rows)
}
