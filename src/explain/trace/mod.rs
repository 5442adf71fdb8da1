//! The message coders' results in words, as pages and as JSON.

pub(crate) mod comparison;
mod events;
mod interval_text;
mod json;
mod step_table;
mod traced_step;

pub(crate) use events::{sentence, token};
pub(crate) use interval_text::decimal_ends;
pub(crate) use json::json;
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
