//! The message coders' results in words, as pages and as JSON.

pub(crate) mod comparison;
mod convention;
mod events;
mod fault_text;
mod json;
mod number_text;
mod outcome;
#[cfg(test)]
mod property_tests;
mod step_table;
mod traced_step;
pub(crate) mod verdict;

pub(crate) use convention::title;
pub(crate) use events::{sentence, token};
pub(crate) use json::json;
pub(crate) use number_text::{EndTexts, whole_text};
pub(crate) use outcome::{fault_report, summary};
pub(crate) use step_table::page;
pub(crate) use traced_step::step_bits;

use crate::support::{Fraction, figures};

/// "11 symbols, 23 bits: 2.0909 a symbol".
pub(crate) fn totals(symbols: usize, bits: usize) -> String {
    let counts = format!(
        "{}, {}",
        figures::counted(symbols, "symbols"),
        figures::counted(bits, "bits")
    );
    if symbols == 0 {
        return counts;
    }
    let each = figures::decimal(&Fraction::new(bits, symbols), 4);
    format!("{counts}: {each} a symbol")
}
