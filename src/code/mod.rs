//! Symbol and block codes: one file for each method, and the interface through which all are read.

mod block_code;
mod canonical;
mod codebook;
mod codeword;
mod error;
mod fano;
mod forest;
mod huffman;
mod levels;
mod method;
mod ordered;
pub(crate) mod package_merge;
#[cfg(test)]
mod properties;
mod sfe;
mod shannon;
mod table;

pub(crate) use block_code::{Code, Labelling};
pub(crate) use canonical::codewords as canonical_codewords;
pub(crate) use codebook::{Node, Profile, Reading};
pub(crate) use codeword::{Codeword, Digit, Radix, digit_char, digits_text};
pub(crate) use error::CodeError;
pub(crate) use huffman::lengths as huffman_lengths;
pub(crate) use method::Design;
pub use method::{Labels, Method, Ties};
pub(crate) use table::MAX_LISTED;
