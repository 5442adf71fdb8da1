//! Keys, and the actions that they stand for.
//!
//! `key` names the keys. `action` has the one table of bindings, from which the footer, the help
//! and the manual's list of keys are all made.

pub(super) mod action;
pub(super) mod key;
pub(super) mod search_words;
