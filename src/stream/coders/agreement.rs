//! What encoder and decoder agree on beforehand.

use super::Tuning;
use super::bits::width_for;
use crate::source::{Chain, Source, Symbol};
use crate::support::Progress;

#[derive(Clone, Copy)]
pub(crate) struct Agreement<'a> {
    /// The model of the coders that have a fixed one. The others use only its alphabet.
    pub source: &'a Source,
    /// The model of arithmetic coding after the first symbol, if the source has memory.
    pub chain: Option<&'a Chain>,
    /// What a sliding window holds at the start.
    pub history: &'a [Symbol],
    pub tuning: Tuning,
    /// The most earlier places that LZ77 tries for each symbol, on average.
    pub patience: usize,
    pub progress: &'a Progress,
}

impl<'a> Agreement<'a> {
    pub fn new(source: &'a Source, tuning: Tuning, progress: &'a Progress) -> Self {
        Self {
            source,
            chain: None,
            history: &[],
            tuning,
            patience: usize::MAX,
            progress,
        }
    }

    /// ⌈log₂ m⌉: the bits of a symbol that is sent as it is.
    pub(super) fn symbol_width(&self) -> u32 {
        width_for(self.source.len())
    }
}
