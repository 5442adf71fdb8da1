//! What is kept on disk: saved documents, resumable state, presets, and atomic writes.

mod access;
mod atomic;
mod destination;
mod open;
mod presets;
#[cfg(test)]
mod property_tests;
pub(crate) mod resume;
mod saved;

pub(crate) use atomic::{AtomicFile, abandon_unfinished_files, write_atomically};
pub(crate) use destination::Destination;
pub(crate) use open::{Opened, open_any};
pub(crate) use presets::Preset;
pub(crate) use saved::Saved;
