//! What comes in (typed weights, tables, texts, presets) and what goes out (figures and pages).

mod atomic;
mod count;
mod decode;
pub(crate) mod decoding;
mod escape;
mod input;
mod list;
pub(crate) mod number;
mod numerals;
mod page;
mod plain;
mod presets;
pub(crate) mod report;
pub(crate) mod sweep;
pub(crate) mod trace;

pub(crate) use atomic::{AtomicFile, write_atomically};
pub(crate) use count::{Symbols, count};
pub(crate) use decode::Encoding;
pub(crate) use escape::escape_xml;
pub(crate) use input::{Input, cannot};
pub(crate) use list::{read_list, read_words, write_list};
pub(crate) use numerals::read_weight;
pub(crate) use page::{Cell, Kind, Page, Table};
pub(crate) use presets::Preset;
