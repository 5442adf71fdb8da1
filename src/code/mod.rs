//! Symbol and block codes: one file for each method, and the interface through which all are read.

mod block_code;
mod block_walk;
pub(crate) mod check;
mod codebook;
mod codeword;
mod design;
mod error;
#[cfg(test)]
mod expected_refusals;
pub(crate) mod methods;
mod pinned;
#[cfg(test)]
mod property_tests;
mod steps;
mod tie_choices;

pub(crate) use block_code::Code;
pub(crate) use block_walk::WalkedBlock;
pub(crate) use check::decodability::{Decodability, Verdict};
pub(crate) use check::digit_set::DigitSet;
pub(crate) use check::typed_code::OwnCode;
pub(crate) use check::word_list::{Parse, Parses, WordList};
pub(crate) use codebook::canonical::codewords as canonical_codewords;
pub(crate) use codebook::listing::MAX_LISTED;
pub(crate) use codebook::profile::Profile;
pub(crate) use codebook::{Reading, Subtree};
pub(crate) use codeword::{Codeword, Digit, Radix, digit_char, digits_text};
pub(crate) use design::{Design, WayByStep};
pub use design::{Labels, Method, Ties};
pub(crate) use error::CodeError;
#[cfg(test)]
pub(crate) use expected_refusals::code_unless_refused;
pub(crate) use methods::huffman::bare_weights::lengths as huffman_lengths;
pub(crate) use methods::huffman::depths::levels as huffman_levels;
pub(crate) use methods::huffman::forest::Forest;
pub(crate) use methods::huffman::queues::NodeOrigin;
pub(crate) use methods::huffman::tie_order::MergeTie;
pub(crate) use methods::integers::DIVISOR;
pub(crate) use methods::limited::MAX_LENGTH;
pub(crate) use methods::narration::{CodewordRule, RankedBlock};
pub(crate) use methods::parameter::ParameterValues;
pub(crate) use methods::recipe::{Guarantee, Labelling};
pub(crate) use methods::tunstall::WORD_LENGTH;
pub(crate) use steps::{RunMerge, Split, StepWindow, Steps};
pub(crate) use tie_choices::{MAX_STEPPED, MAX_WAYS, read_ways, write_ways};
