//! The explorer without a terminal, for `screen`, the tests and the pictures of the manual.

pub(super) mod picture;
pub(super) mod script;
