//! Judging a code that the user typed.

pub(super) mod decodability;
pub(super) mod digit_set;
pub(crate) mod fano_code;
pub(crate) mod huffman_shape;
pub(crate) mod optimality;
#[cfg(test)]
mod property_tests;
pub(super) mod typed_code;
mod typed_words;
pub(super) mod word_list;
