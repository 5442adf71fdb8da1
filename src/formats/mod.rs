//! What comes in (typed weights, tables, texts, presets) and what goes out (figures and pages).

mod atomic;
pub(crate) mod bounds;
mod count;
mod decode;
pub(crate) mod decoding;
mod escape;
pub(crate) mod export;
mod input;
pub(crate) mod limits;
mod list;
pub(crate) mod memory;
pub(crate) mod methods;
pub(crate) mod number;
mod numerals;
mod open;
mod page;
mod presets;
#[cfg(test)]
mod properties;
mod recount;
pub(crate) mod report;
pub(crate) mod review;
mod saved;
mod sketch;
pub(crate) mod state;
pub(crate) mod steps;
pub(crate) mod sweep;
mod table;
pub(crate) mod trace;
mod write;

pub(crate) use atomic::{AtomicFile, write_atomically};
pub(crate) use count::{Symbols, count};
pub(crate) use decode::Encoding;
pub(crate) use escape::escape_xml;
pub(crate) use input::{Input, cannot};
pub(crate) use list::{read_list, read_words, write_list};
pub(crate) use numerals::read_weight;
pub(crate) use open::{Opened, open_any};
pub(crate) use page::{Cell, Kind, Page, Part, Table};
pub(crate) use presets::Preset;
pub(crate) use recount::Recounts;
pub(crate) use saved::Saved;
pub(crate) use sketch::{Knot, Sketch};
pub(crate) use table::{open_matrix, open_table, read_matrix, read_table, write_matrix};
