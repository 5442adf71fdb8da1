//! What comes in: typed weights, tables, texts and their encodings.

mod count;
mod input_file;
mod numerals;
mod recount;
mod table;
pub(crate) mod text_encoding;
mod weight_list;

pub(crate) use count::{Symbols, count};
pub(crate) use input_file::{InputFile, cannot};
pub(crate) use numerals::read_weight;
pub(crate) use recount::Recounts;
pub(crate) use table::{open_matrix, open_table, read_matrix, read_table, write_matrix};
pub(crate) use text_encoding::Encoding;
pub(crate) use weight_list::{read_list, read_words, write_list};
