//! Judging a code that the user typed.

pub(super) mod decodability;
pub(crate) mod optimality;
pub(super) mod typed_code;
pub(super) mod word_list;
