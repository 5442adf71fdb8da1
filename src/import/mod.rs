//! What comes in: typed weights, tables, texts and their encodings.

mod count;
mod encoding_guess;
mod input_file;
mod joint;
mod number_convention;
mod numerals;
mod recount;
mod symbol_counter;
mod table;
pub(crate) mod text_encoding;
mod weight_list;

pub(crate) use count::count;
pub(crate) use input_file::{InputFile, cannot};
pub(crate) use joint::{open_joint, read_joint, write_joint};
pub(crate) use numerals::read_weight;
pub(crate) use recount::Recounts;
pub(crate) use symbol_counter::Symbols;
pub(crate) use table::{open_matrix, open_table, read_matrix, read_table, write_matrix};
pub(crate) use text_encoding::Encoding;
pub(crate) use weight_list::{read_list, read_words, write_list};
