//! The numbers that the dictionary coders take, and their limits.

use super::{Coder, CoderError};
use crate::support::{Failure, HasSettings, Setting, setting};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Tuning {
    /// How far back an LZ77 match may start.
    pub window: usize,
    /// The most symbols in one LZ77 token: the match and the symbol after it.
    pub lookahead: usize,
    /// The fixed width of primed LZ78's indexes. Without one they grow with the dictionary.
    pub index_bits: Option<u32>,
}

impl HasSettings for Tuning {
    fn settings() -> Vec<Setting<Self>> {
        vec![
            setting!(window)
                .option("SYMBOLS", "How far back lz77 looks for a match [default: 255 in a trace, 32767 in a file]")
                .menu("Window", "How far back LZ77 looks for a match")
                .only_for(&[Coder::Lz77]),
            setting!(lookahead)
                .option("SYMBOLS", "The most symbols in one token of lz77 [default: 16 in a trace, 32 in a file]")
                .menu("Lookahead", "The most symbols in one token of LZ77")
                .only_for(&[Coder::Lz77]),
            setting!(index_bits)
                .option("BITS", "Fix the width of lz78-primed's indexes, and so the size of its dictionary [default: they grow]")
                .menu("Index bits", "The width of primed LZ78's indexes; if empty, they grow")
                .when_empty("growing")
                .only_for(&[Coder::Lz78Primed]),
        ]
    }

    fn validate(&self) -> Result<(), Failure> {
        Ok(self.check()?)
    }
}

impl Tuning {
    pub const FOR_MESSAGES: Self = Self {
        window: 255,
        lookahead: 16,
        index_bits: None,
    };
    pub const FOR_FILES: Self = Self {
        window: 32_767,
        lookahead: 32,
        index_bits: None,
    };

    /// The settings that `coder` uses, and the usual ones for the rest. So an answer is not worked
    /// out again for a setting that has no effect on it.
    pub fn used_by(self, coder: Coder) -> Self {
        let mut used = Self::FOR_MESSAGES;
        for setting in Self::settings() {
            if setting.is_used_by(coder) {
                setting.copy(&self, &mut used);
            }
        }
        used
    }

    /// Fails if a number is out of its range.
    pub fn check(&self) -> Result<(), CoderError> {
        check_range("the window", self.window, 1 << 20)?;
        check_range("the lookahead", self.lookahead, 1 << 16)?;
        if let Some(width) = self.index_bits {
            check_range("the index width", width as usize, 32)?;
        }
        Ok(())
    }
}

fn check_range(what: &'static str, value: usize, most: usize) -> Result<(), CoderError> {
    if (1..=most).contains(&value) {
        Ok(())
    } else {
        Err(CoderError::OutOfRange { what, value, most })
    }
}
