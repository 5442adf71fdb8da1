//! The explorer without a terminal, for `screen`, the tests and the pictures of the manual.
//!
//! A `script` presses keys and waits for the answers. A `picture` is the frame that results.

mod animation;
pub(super) mod picture;
pub(super) mod script;
mod svg_frame;
