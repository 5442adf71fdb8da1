//! The numbers that the dictionary coders take, and their limits.

use super::{Coder, CoderError};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Tuning {
    /// How far back an LZ77 match may start.
    pub window: usize,
    /// The most symbols in one LZ77 token: the match and the symbol after it.
    pub lookahead: usize,
    /// The fixed width of primed LZ78's indexes. Without one they grow with the dictionary.
    pub index_bits: Option<u32>,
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

    /// The same with the settings that are given, if all are in range.
    pub fn with(
        self,
        window: Option<usize>,
        lookahead: Option<usize>,
        index_bits: Option<u32>,
    ) -> Result<Self, CoderError> {
        let tuning = Self {
            window: window.unwrap_or(self.window),
            lookahead: lookahead.unwrap_or(self.lookahead),
            index_bits: index_bits.or(self.index_bits),
        };
        tuning.check().map(|()| tuning)
    }

    /// The settings that `coder` uses, and the usual ones for the rest.
    pub fn used_by(self, coder: Coder) -> Self {
        match coder {
            Coder::Lz77 => Self {
                index_bits: None,
                ..self
            },
            Coder::Lz78Primed => Self {
                index_bits: self.index_bits,
                ..Self::FOR_MESSAGES
            },
            _ => Self::FOR_MESSAGES,
        }
    }

    pub fn check(&self) -> Result<(), CoderError> {
        let limits = [
            ("the window", self.window, 1 << 20),
            ("the lookahead", self.lookahead, 1 << 16),
            ("the index width", self.index_bits.unwrap_or(1) as usize, 32),
        ];
        match limits
            .into_iter()
            .find(|&(_, value, most)| !(1..=most).contains(&value))
        {
            Some((what, value, most)) => Err(CoderError::OutOfRange { what, value, most }),
            None => Ok(()),
        }
    }
}
