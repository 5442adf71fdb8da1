//! Keys, and the actions that they stand for.

pub(super) mod action;
pub(super) mod key;
