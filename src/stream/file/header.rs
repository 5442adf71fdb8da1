//! The start of a coded file: all that the decoder must know before the first block.
//!
//! Invariant: the meaning of a version's bytes never changes, a coder's number included.

use super::FileError;
use crate::stream::coders::{Coder, CoderError, Tuning};
use crate::support::{Choice, HasSettings, Progress};

/// The high bit shows up a channel that is not safe for bytes.
pub(super) const MAGIC: [u8; 4] = *b"\x89ENT";
pub(super) const VERSION: u8 = 1;

/// How a file is coded.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ContainerHeader {
    pub coder: Coder,
    pub tuning: Tuning,
    /// Whether each byte is coded as its difference from the one before.
    pub delta: bool,
}

impl ContainerHeader {
    /// The bytes after the magic and the version.
    const FIELDS: usize = 11;

    /// Fails if the coder cannot work on bytes with this tuning.
    pub fn check(&self) -> Result<(), CoderError> {
        let progress = Progress::default();
        self.coder.encode(&self.agreement(&progress), &[])?;
        Ok(())
    }

    /// Whether a file records the setting with this `key` for `coder`. The others are for traces.
    pub fn records(coder: Coder, key: &str) -> bool {
        match key {
            "window" | "lookahead" => matches!(coder, Coder::Lz77 | Coder::Lzss),
            "min_match" => coder == Coder::Lzss,
            "index_bits" => coder == Coder::Lz78Primed,
            _ => false,
        }
    }

    /// The settings that the header records, and the usual ones for the rest.
    pub(super) fn recorded_tuning(&self) -> Tuning {
        let mut recorded = Tuning::FOR_FILES;
        for setting in Tuning::settings() {
            if Self::records(self.coder, setting.key) {
                setting.copy(&self.tuning, &mut recorded);
            }
        }
        recorded
    }

    /// A setting that the coder does not use is written as 0.
    pub(super) fn fields(&self) -> Vec<u8> {
        let mut small_setting = 0;
        let mut window = 0;
        let mut lookahead = 0;
        if Self::records(self.coder, "index_bits") {
            small_setting = self.tuning.index_bits.unwrap_or(0) as u8;
        }
        if Self::records(self.coder, "min_match") {
            small_setting = self.tuning.min_match as u8;
        }
        if Self::records(self.coder, "window") {
            window = self.tuning.window as u32;
            lookahead = self.tuning.lookahead as u32;
        }
        let mut fields = vec![self.coder.file_number(), self.delta.into(), small_setting];
        fields.extend(window.to_be_bytes());
        fields.extend(lookahead.to_be_bytes());
        fields
    }

    /// Undoes [`Self::fields`], and refuses all bytes that it would not write.
    pub(super) fn from_fields(fields: [u8; Self::FIELDS]) -> Result<Self, FileError> {
        let [number, flags, small_setting, w0, w1, w2, w3, lookahead @ ..] = fields;
        let Some(&coder) = Coder::ALL
            .iter()
            .find(|coder| coder.file_number() == number)
        else {
            return Err(damaged_header(format!("there is no coder {number}")));
        };
        let mut tuning = Tuning::FOR_FILES;
        if Self::records(coder, "index_bits") && small_setting > 0 {
            tuning.index_bits = Some(small_setting.into());
        }
        if Self::records(coder, "min_match") {
            tuning.min_match = small_setting.into();
        }
        if Self::records(coder, "window") {
            tuning.window = u32::from_be_bytes([w0, w1, w2, w3]) as usize;
            tuning.lookahead = u32::from_be_bytes(lookahead) as usize;
        }
        let header = Self {
            coder,
            tuning,
            delta: flags == 1,
        };
        header.check().map_err(damaged_header)?;
        if header.fields() != fields {
            return Err(damaged_header("a field that must be 0 is not"));
        }
        Ok(header)
    }
}

fn damaged_header(fault: impl std::fmt::Display) -> FileError {
    FileError::Damaged(format!("in the header, {fault}"))
}
