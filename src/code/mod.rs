//! Symbol and block codes: one file for each method, and the interface through which all are read.

mod block_code;
mod canonical;
mod codebook;
mod codeword;
mod decodability;
mod error;
mod fano;
mod fixed;
mod forest;
mod huffman;
mod integers;
mod levels;
mod limited;
mod method;
mod one_to_one;
pub(crate) mod optimality;
mod ordered;
mod own;
pub(crate) mod package_merge;
#[cfg(test)]
mod properties;
mod sfe;
mod shannon;
mod steps;
mod table;
mod tunstall;
mod word_list;

pub(crate) use block_code::{Code, Labelling};
pub(crate) use codebook::{Node, Profile, Reading};
pub(crate) use codeword::{Codeword, Digit, Radix, digit_char, digits_text};
pub(crate) use decodability::{Decodability, Verdict};
pub(crate) use error::CodeError;
pub(crate) use forest::Forest;
pub(crate) use huffman::Group;
pub(crate) use huffman::{lengths as huffman_lengths, levels as huffman_levels};
pub(crate) use method::Design;
pub use method::{Labels, Method, Ties};
pub(crate) use own::OwnCode;
pub(crate) use steps::{MAX_STEPPED, RunMerge, Split, Steps, Window, is_from_lengths};
pub(crate) use table::MAX_LISTED;
pub(crate) use word_list::{Parse, Parses, WordList};
