//! What is kept on disk: saved documents, resumable state, presets, and atomic writes.

mod atomic;
mod open;
mod presets;
#[cfg(test)]
mod property_tests;
pub(crate) mod resume;
mod saved;

pub(crate) use atomic::{AtomicFile, write_atomically};
pub(crate) use open::{Opened, open_any};
pub(crate) use presets::Preset;
pub(crate) use saved::Saved;
